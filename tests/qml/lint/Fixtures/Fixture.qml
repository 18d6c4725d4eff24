pragma Singleton
import QtQml

QtObject {
    function file(name: string, path: string): url {}
    function halfFile(name: string, path: string): url {}
    function erase(path: string): bool {}
    function resource(name: string): url {}
    function folder(path: string): url {}
    function link(name: string): url {}
    function guardedLink(): url {}
    function check(model: QtObject) {}
    function functionsOf(object: QtObject): var {}
    function constants(): var {}
}
