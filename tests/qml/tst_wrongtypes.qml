import QtQuick
import QtTest
import ReadiumMime
import Fixtures

// JavaScript lets an app pass anything. A function may throw a TypeError, but never crashes or says yes.
TestCase {
    id: test
    name: "WrongTypes"

    readonly property var strangers: [undefined, null, true, 0, -1.5, NaN, "", "nonsense", [], [null, 1, {}, [[]]], {},
        { mediaTypes: null, fileExtensions: { a: 1 } }, test, Math.abs, new Date(), /a/, new ArrayBuffer(4), Symbol("a"),
        Qt.point(1, 2), Qt.url("mailto:a"), sniffer.inspection, sniffer.mediaType]

    Sniffer { id: sniffer }
    Download { id: download; folder: Fixture.folder("wrong") }
    FormatModel { id: files }

    function callWithEach(owner: var, names: var) {
        for (const name of names) {
            for (const stranger of strangers) {
                try {
                    verify(owner[name](stranger) !== true, name)
                } catch (error) {
                    if (!(error instanceof TypeError))
                        throw error
                }
            }
        }
    }

    function test_aValuesFunctions() {
        for (const type of [MediaType.epub, MediaType.parse("*/*"), sniffer.mediaType])
            callWithEach(type, ["contains", "matches", "canonicalized", "fileExtensionFor", "toString"])
    }

    function test_theElementsFunctions() {
        for (const owner of [MediaType, sniffer, download, files]) {
            verify(Fixture.functionsOf(owner).length > 0)
            callWithEach(owner, Fixture.functionsOf(owner))
        }
        tryCompare(files, "busy", false, 30000)
    }

    function test_aStringIsAType() {
        verify(MediaType.epub.matches("application/epub+zip") && !MediaType.epub.matches("application/pdf"))
        verify(MediaType.html.contains("text/html; charset=utf-8") && !MediaType.html.contains("text/plain"))
    }

    function test_aTypeIsAHint() {
        verify(MediaType.of({ mediaTypes: [MediaType.epub] }) === MediaType.epub)
        verify(MediaType.of({ mediaTypes: MediaType.pdf }) === MediaType.pdf)
    }
}
