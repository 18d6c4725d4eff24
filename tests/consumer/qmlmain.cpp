#include <QtCore/QCoreApplication>
#include <QtQml/QQmlApplicationEngine>

#ifdef STATIC_MODULE
#include <QtQml/QQmlExtensionPlugin>

Q_IMPORT_QML_PLUGIN(ReadiumMimePlugin)
#endif

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QQmlApplicationEngine engine;
    engine.setInitialProperties({ { "source", QUrl::fromLocalFile(arguments.value(2)) } });
    engine.load(arguments.value(1));
    return engine.rootObjects().isEmpty() ? 1 : QCoreApplication::exec();
}
