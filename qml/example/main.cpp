#include <QtGui/QGuiApplication>
#include <QtQml/QQmlApplicationEngine>

using namespace Qt::StringLiterals;

int main(int argc, char *argv[])
{
    const QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    // Where the module lies in the build folder. One in Qt's own import path needs no such line.
    engine.addImportPath(QGuiApplication::applicationDirPath() + "/../qml"_L1);
    engine.load(QUrl(u"qrc:/Main.qml"_s));
    return engine.rootObjects().isEmpty() ? 1 : QGuiApplication::exec();
}
