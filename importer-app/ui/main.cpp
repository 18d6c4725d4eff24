#include "desktop/arguments.h"
#include "desktop/fileopenfilter.h"
#include "desktop/singleinstance.h"
#include "language/translations.h"
#include "mainwindow.h"

#include <ReadiumMime/version.h>

#include <QtCore/QCommandLineParser>
#include <QtWidgets/QApplication>

using namespace Importer;
using namespace Qt::StringLiterals;

namespace {

constexpr const char *tokenVariable = "XDG_ACTIVATION_TOKEN";

void bringForward(QWidget &window, const QByteArray &activationToken)
{
    // Qt's Wayland plugin takes it from there.
    if (!activationToken.isEmpty())
        qputenv(tokenVariable, activationToken);
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.raise();
    window.activateWindow();
}

} // namespace

int main(int argc, char *argv[])
{
    Launch launch = { .activationToken = qgetenv(tokenVariable) };
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"Readium"_s);
    QApplication::setApplicationName(u"readium-importer"_s);
    QApplication::setApplicationDisplayName(u"Readium Importer"_s);
    QApplication::setApplicationVersion(QStringLiteral(READIUMMIME_VERSION_STRING));
    QApplication::setDesktopFileName(u"org.readium.Importer"_s);
    installTranslations();

    QCommandLineParser parser;
    parser.setApplicationDescription(
            u"Shows what files really are, and puts the books on a shelf."_s);
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({ u"shelf"_s, u"Use the shelf in DIR, this time only."_s, u"DIR"_s });
    parser.addPositionalArgument(u"input"_s, u"Files, folders or links to review."_s,
                                 u"[PATH|URL]..."_s);
    parser.process(argumentsOf(argc, argv));
    for (const QString &argument : parser.positionalArguments())
        launch.inputs.append(absoluteInput(argument));

    Settings settings = Settings::load();
    const Settings usual = settings;
    const QString givenShelf = parser.value(u"shelf"_s);
    const bool isOtherShelf = !givenShelf.isEmpty() && givenShelf != usual.shelf;
    if (isOtherShelf) {
        settings.shelf = givenShelf;
        settings.wasShelfUsed = false;
    }

    SingleInstance instance;
    if (instance.handOver(settings.shelf, launch))
        return 0;

    QThreadPool settingsWriter;
    settingsWriter.setMaxThreadCount(1);
    MainWindow window(settings);
    QObject::connect(&window, &MainWindow::settingsChanged, [&](Settings changed) {
        instance.listenForShelf(changed.shelf);
        if (isOtherShelf && changed.shelf == givenShelf) {
            changed.shelf = usual.shelf;
            changed.wasShelfUsed = usual.wasShelfUsed;
        }
        settingsWriter.start([changed] { changed.save(); });
    });

    QObject::connect(&instance, &SingleInstance::launched, &window, [&](const Launch &later) {
        window.add(later.inputs);
        bringForward(window, later.activationToken);
    });
#ifdef Q_OS_MACOS
    QObject::connect(new FileOpenFilter(&window), &FileOpenFilter::opened, &window,
                     &MainWindow::add);
#endif
    // The window may take a while to end its work, and would drop what it is given meanwhile.
    QObject::connect(&application, &QApplication::aboutToQuit,
                     [&] { instance.listenForShelf({}); });

    window.add(launch.inputs);
    window.show();
    return QApplication::exec();
}
