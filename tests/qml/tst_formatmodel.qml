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
    }

    function test_groupsByFormat() {
        compare(files.add([Fixture.folder("in"), "mailto:reader@example.org"]), 1)
        tryCompare(files, "busy", false)
        const late = Fixture.file("book.pdf", "late")
        files.add([late])
        tryCompare(files, "busy", false)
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
        tryCompare(files, "count", 3)
    }

    function test_theExampleRuns() {
        failOnWarning(/Main.qml/)
        const example = createTemporaryObject(Qt.createComponent("../../qml/example/Main.qml"), test)
        example.files.add([Fixture.folder("in")])
        tryCompare(example.files, "count", 3)
        wait(50)
    }
}
