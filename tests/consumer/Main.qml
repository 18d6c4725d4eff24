import QtQml
import ReadiumMime

Sniffer {
    onFinished: {
        console.log("Found", mediaType.string)
        Qt.quit()
    }
}
