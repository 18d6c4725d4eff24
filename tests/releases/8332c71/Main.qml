import QtQuick
import QtQuick.Controls
import ReadiumMime

ApplicationWindow {
    id: window

    readonly property FormatModel files: FormatModel {}

    width: 640
    height: 560
    visible: true
    title: qsTr("What are these files?")

    footer: ToolBar {
        visible: window.files.busy

        ProgressBar {
            anchors { left: parent.left; right: cancel.left; margins: 12; verticalCenter: parent.verticalCenter }
            value: window.files.progress
        }
        ToolButton {
            id: cancel
            anchors.right: parent.right
            text: qsTr("Cancel")
            onClicked: window.files.cancel()
        }
    }

    ListView {
        anchors { fill: parent; margins: 12 }
        model: window.files
        section.property: "group"
        section.delegate: Label {
            required property string section
            text: section
            textFormat: Text.PlainText
            font.bold: true
            topPadding: 10
        }
        delegate: Label {
            required property string fileName
            required property inspection inspection
            width: ListView.view.width
            text: fileName + ": " + (inspection.problemText || inspection.reason)
            textFormat: Text.PlainText
            elide: Text.ElideRight
        }
    }

    Label {
        anchors.centerIn: parent
        visible: window.files.count === 0
        font.bold: dropArea.containsDrag
        text: qsTr("Drop files or folders here")
    }

    DropArea {
        id: dropArea
        anchors.fill: parent
        onDropped: drop => {
            // Never as a move, after which a file manager would delete the files.
            if (window.files.add(drop.urls) > 0)
                drop.accept(Qt.CopyAction)
        }
    }
}
