import QtTest
import ReadiumMime
import Fixtures

TestCase {
    id: testCase
    name: "Download"

    property bool dropsAtOnce: false

    Download {
        id: download
        onFirstVerdict: if (testCase.dropsAtOnce) download.cancel()
    }
    SignalSpy { id: finished; target: download; signalName: "finished" }

    function complete(): var {
        finished.clear()
        download.start()
        verify(download.busy && !download.mediaType.valid)
        finished.wait(30000)
        verify(!download.busy)
        return download.error
    }

    function init() {
        dropsAtOnce = false
        download.source = Fixture.link("book.epub")
        download.folder = Fixture.folder("saved")
        download.fileName = ""
        download.requestHeaders = {}
        download.sizeLimit = -1
    }

    function test_savesALink() {
        download.fileName = "Salt Marsh"
        compare(complete(), Download.Error.None)
        compare(download.fileUrl, Fixture.folder("saved/Salt Marsh.epub"))
        verify(download.mediaType === MediaType.epub)
        compare(download.finalUrl, download.source)
        compare(download.progress, 1)
        verify(download.received > 0 && download.received === download.total)
    }

    function test_keepsTheBodyOfARefusal() {
        download.source = Fixture.guardedLink()
        compare(complete(), Download.Error.Http)
        compare(download.httpStatus, 401)
        compare(download.responseHeader("content-type"), "application/json")
        compare(JSON.parse(download.errorBody).title, "Bücherei")
        download.requestHeaders = { Authorization: "Bearer secret" }
        compare(complete(), Download.Error.None)
    }

    function test_namesEachCause() {
        dropsAtOnce = true
        compare(complete(), Download.Error.Cancelled)
        verify(download.mediaType === MediaType.epub)
        download.sizeLimit = 10
        compare(complete(), Download.Error.TooLarge)
        download.source = "mailto:reader@example.org"
        compare(complete(), Download.Error.UnsupportedUrl)
        download.folder = "qrc:/books"
        compare(complete(), Download.Error.Write)
        verify(download.errorString !== "" && String(download.fileUrl) === "")
    }

    function test_aNewStartDropsTheOld() {
        download.start()
        download.source = Fixture.link("book.pdf")
        compare(complete(), Download.Error.None)
        verify(download.mediaType === MediaType.pdf)
        compare(finished.count, 1)
    }
}
