import QtTest
import ReadiumMime
import Fixtures

TestCase {
    name: "MediaType"

    property mediaType held: MediaType.epub

    function test_isAValue() {
        compare(held.string, "application/epub+zip")
        compare(held.fileExtension, "epub")
        verify(held.isPublication && held.isZip && !held.isAudio)
        verify(held === MediaType.epub && held !== MediaType.pdf)
    }

    function test_hasEveryConstant() {
        verify(Fixture.constants().length > 70)
        for (const constant of Fixture.constants())
            verify(MediaType[constant].valid, constant)
    }

    function test_parsesAndCompares() {
        const page = MediaType.parse("TEXT/html; charset=utf-8")
        compare(page.toString(), "text/html;charset=UTF-8")
        verify(MediaType.html.contains(page) && !page.contains(MediaType.html))
        verify(page.matches(MediaType.html))
        verify(MediaType.parse("application/x-cbz").canonicalized() === MediaType.cbz)
        verify(!MediaType.parse("nonsense").valid)
    }

    function test_givesNameFilters() {
        verify(/^All publications \(\*\.epub /.test(MediaType.nameFilters()[0]))
        compare(MediaType.nameFilters([MediaType.pdf, "image/png"]).join("|"),
                "All supported files (*.pdf *.png)|PDF (*.pdf)|PNG (*.png)")
        compare(MediaType.djvu.fileExtensions.join(" "), "djvu djv")
        verify(MediaType.knownTypes().some(type => type.name === "EPUB"))
    }

    function test_looksUpHints() {
        verify(MediaType.of({ fileExtensions: ["CBZ"] }) === MediaType.cbz)
        verify(MediaType.of({ mediaTypes: "application/pdf" }) === MediaType.pdf)
        verify(!MediaType.of({}).valid)
    }
}
