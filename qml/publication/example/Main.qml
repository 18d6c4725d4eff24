import QtQuick
import QtQuick.Controls
import ReadiumMime
import ReadiumMime.Publication

ApplicationWindow {
    id: window

    readonly property FormatModel books: FormatModel { publicationsOnly: true }

    width: 920
    height: 640
    visible: true
    title: qsTr("Drop a folder of books here")

    GridView {
        anchors.fill: parent
        cellWidth: 180
        cellHeight: 300
        model: window.books
        ScrollBar.vertical: ScrollBar {}

        // Only the books in sight are read.
        delegate: Column {
            id: cell
            required property url fileUrl
            readonly property Publication book: Publication { source: cell.fileUrl }

            padding: 10
            Image {
                width: 160
                height: 230
                fillMode: Image.PreserveAspectFit
                verticalAlignment: Image.AlignBottom
                source: cell.book.coverSource
            }
            Label {
                width: 160
                text: cell.book.title + "\n" + (cell.book.errorString || cell.book.authorsText)
                textFormat: Text.PlainText
                elide: Text.ElideRight
            }
        }
    }

    DropArea {
        anchors.fill: parent
        onDropped: drop => {
            // Never as a move, after which a file manager would delete the files.
            if (window.books.add(drop.urls) > 0)
                drop.accept(Qt.CopyAction)
        }
    }
}
