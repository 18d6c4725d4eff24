pragma Singleton
import QtQml

QtObject {
    function file(name: string, path: string): url {}
    function folder(path: string): url {}
    function link(name: string): url {}
    function guardedLink(): url {}
    function check(model: QtObject) {}
    function constants(): var {}
}
