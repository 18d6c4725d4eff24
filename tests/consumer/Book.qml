import QtQml
import ReadiumMime.Publication

Publication {
    onFinished: {
        console.log("Read " + title + errorString)
        Qt.quit()
    }
}
