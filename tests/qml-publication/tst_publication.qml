import QtQuick
import QtTest
import Fixtures
import ReadiumMime.Publication

TestCase {
    id: test

    function read(url: url): Publication {
        const book = createTemporaryObject(element, test, { source: url }) as Publication
        verify(book.busy)
        tryCompare(book, "busy", false, 30000)
        return book
    }

    function test_readsABookAndShowsItsCover() {
        const book = read(Fixture.file("book.epub", "read/a #1.epub"))
        verify(book.valid)
        compare(book.error, Publication.Error.None)
        compare(book.title, "Salt Marsh")
        compare(book.titleSource, Publication.TitleSource.Embedded)
        compare(String(book.authors), "Example Author")
        compare(book.authorsText, "Example Author")
        compare(JSON.parse(JSON.stringify(book.metadata)).title, "Salt Marsh")
        compare(book.inspection.mediaType.name, "EPUB")

        picture.source = book.coverSource
        tryCompare(picture, "status", Image.Ready, 30000)
        compare(picture.implicitHeight, 9)

        book.source = ""
        compare(book.title, "")
        compare(String(book.coverSource), "")
    }

    function test_namesWhatWentWrong() {
        const missing = read(Fixture.folder("none.epub"))
        verify(!missing.valid)
        compare(missing.error, Publication.Error.Unreadable)
        verify(missing.errorString.length > 0)
        compare(String(missing.coverSource), "")
    }

    function test_theLastSourceCounts() {
        const book = createTemporaryObject(element, test) as Publication
        book.source = Fixture.file("book.epub", "last/a.epub")
        wait(0)
        book.source = Fixture.folder("none.epub")
        tryCompare(book, "error", Publication.Error.Unreadable, 30000)
        compare(book.title, "")
    }

    function test_theExampleShowsADroppedBook() {
        const example = Qt.createComponent("../../qml/publication/example/Main.qml")
        const window = createTemporaryObject(example, test)
        compare(window.books.add([Fixture.file("book.epub", "example/a.epub")]), 1)
        const grid = window.contentItem.children[0]
        tryCompare(grid, "count", 1)
        grid.forceLayout()
        tryCompare(grid.itemAtIndex(0).book, "title", "Salt Marsh", 30000)
    }

    name: "Publication"

    Image { id: picture }
    Component { id: element; Publication {} }
}
