import QtQuick
import QtTest
import ReadiumMime
import Fixtures

TestCase {
    id: test
    name: "FormatModel"

    FormatModel { id: files }
    Instantiator {
        id: rows
        model: files
        QtObject {
            required property string fileName
            required property string group
            required property url fileUrl
            required property mediaType mediaType
            required property inspection inspection
        }
    }

    function initTestCase() {
        Fixture.check(files)
        Fixture.file("art.png", "in/a")
        Fixture.file("book.epub", "in/b")
        Fixture.file("book.epub", "in/deeper/c")
    }

    function init() {
        files.clear()
        files.publicationsOnly = false
    }

    function test_groupsByFormat() {
        compare(files.add([Fixture.folder("in"), "mailto:reader@example.org"]), 1)
        tryCompare(files, "busy", false, 30000)
        const late = Fixture.file("book.pdf", "late")
        files.add([late])
        tryCompare(files, "busy", false, 30000)
        compare(files.groups.map(group => group.title + " " + group.count), ["EPUB 2", "PDF 1", "PNG 1"])
        compare(files.progress, 1)
        compare(["fileName", "group", "fileUrl"].map(role => String(rows.objectAt(2)[role])), ["late", "PDF", String(late)])
    }

    function test_cancelsAndResumes() {
        files.add([Fixture.folder("in")])
        verify(files.busy)
        files.cancel()
        wait(100)
        verify(!files.busy && files.count === 0)
        files.add([Fixture.folder("in")])
        tryCompare(files, "count", 3, 30000)
    }

    function scan(urls: var): var {
        files.add(urls)
        tryCompare(files, "busy", false, 30000)
        return column("fileName")
    }

    function groups(): var {
        return Array.from(files.groups, group => group.title + " " + group.count)
    }

    function column(role: string): var {
        return Array.from({ length: rows.count }, (_, row) => rows.objectAt(row)[role])
    }

    function test_inspectsAgainWhatIsAddedAgain() {
        const book = Fixture.halfFile("book.epub", "again/a")
        Fixture.file("book.pdf", "again/b")
        Fixture.file("book.pdf", "again/c")
        Fixture.file("book.pdf", "again too")
        compare(scan([Fixture.folder("again"), Fixture.folder("again too")]).length, 4)
        compare(column("inspection")[0].problem, Inspection.Problem.Truncated)
        Fixture.file("book.epub", "again/a")
        compare(scan([book]).length, 4)
        compare(column("inspection")[0].problem, Inspection.Problem.None)
        verify(Fixture.erase("again/b"))
        compare(scan([Fixture.folder("again")]).sort(), ["a", "again too", "c"])

        files.add([Fixture.folder("again")])
        files.cancel()
        compare(files.count, 3)
    }

    function test_removesRows() {
        scan([Fixture.folder("in")])
        compare(files.remove(Fixture.folder("in/a")), 1)
        compare(files.remove([Fixture.folder("in/deeper"), Fixture.folder("in/de")]), 1)
        compare(column("fileName"), ["b"])
        compare(groups(), ["EPUB 1"])
        compare(scan([Fixture.folder("in")]).length, 3)
    }

    function test_showsOnlyPublications() {
        files.publicationsOnly = true
        // Within a group, the rows are in the order in which the threads were done.
        const books = scan([Fixture.folder("in")])
        compare(Array.from(books).sort(), ["b", "c"])
        compare(files.groups.length, 1)
        files.publicationsOnly = false
        compare(column("fileName"), books.concat("a"))
    }

    function test_readsAResource() {
        compare(scan([Fixture.resource("book.epub")]), ["book.epub"])
        compare(column("group"), ["EPUB"])
        compare(String(column("fileUrl")[0]), "qrc:/book.epub")
    }

    function test_theExampleRuns_data() {
        return [{ tag: "../../qml/example" }, { tag: "../releases/31907bf" }, { tag: "../releases/8332c71" }]
    }

    function test_theExampleRuns(folder: var) {
        failOnWarning(/Main.qml/)
        const example = createTemporaryObject(Qt.createComponent(folder.tag + "/Main.qml"), test)
        example.files.add([Fixture.folder("in")])
        tryCompare(example.files, "count", 3, 30000)
        wait(50)
    }
}
