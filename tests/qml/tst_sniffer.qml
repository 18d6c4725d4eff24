import QtTest
import ReadiumMime
import Fixtures

TestCase {
    name: "Sniffer"

    Sniffer { id: sniffer }
    SignalSpy { id: finished; target: sniffer; signalName: "finished" }

    function init() {
        failOnWarning(/GUI thread/)
        sniffer.source = ""
        sniffer.fileExtensions = []
        finished.clear()
    }

    function test_inspectsAFile() {
        sniffer.source = Fixture.file("book.epub", "a #1.pdf")
        verify(sniffer.busy && !sniffer.mediaType.valid)
        finished.wait(30000)
        verify(!sniffer.busy && sniffer.mediaType === MediaType.epub)
        verify(sniffer.inspection.mismatch && sniffer.inspection.claimedType === MediaType.pdf)
        compare(sniffer.inspection.decidedBy, Inspection.DecidedBy.Content)
        compare(sniffer.inspection.protection, Inspection.Protection.None)
    }

    function test_probesALinkWithHints() {
        sniffer.source = Fixture.link("comic.cbz")
        sniffer.fileExtensions = ["epub"]
        finished.wait(30000)
        verify(sniffer.mediaType === MediaType.cbz && sniffer.inspection.mismatch)
    }

    function test_saysWhatItCannotRead() {
        for (const source of ["missing.epub", "mailto:reader@example.org"]) {
            sniffer.source = source
            tryCompare(sniffer, "busy", false, 30000)
            compare(sniffer.inspection.problem, Inspection.Problem.Unreadable)
        }
    }

    function test_dropsAStaleResult() {
        sniffer.source = Fixture.link("book.epub")
        finished.wait(30000)
        sniffer.source = Fixture.link("book.mobi")
        verify(!sniffer.inspection.valid)
        wait(0)
        sniffer.source = Fixture.file("book.pdf", "b")
        finished.clear()
        finished.wait(30000)
        wait(200)
        compare(finished.count, 1)
        verify(sniffer.mediaType === MediaType.pdf)
    }
}
