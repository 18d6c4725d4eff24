#include "language/translations.h"
#include "mainwindow.h"

#include <ReadiumMime/version.h>

#include <QtCore/QCommandLineParser>
#include <QtWidgets/QApplication>

using namespace Importer;
using namespace Qt::StringLiterals;

int main(int argc, char *argv[])
{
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
    parser.process(application);

    Settings settings = Settings::load();
    const QString usualShelf = settings.shelf;
    const QString givenShelf = parser.value(u"shelf"_s);
    if (!givenShelf.isEmpty())
        settings.shelf = givenShelf;

    QThreadPool settingsWriter;
    settingsWriter.setMaxThreadCount(1);
    MainWindow window(settings);
    QObject::connect(&window, &MainWindow::settingsChanged, [&](Settings changed) {
        if (changed.shelf == givenShelf)
            changed.shelf = usualShelf;
        settingsWriter.start([changed] { changed.save(); });
    });

    QList<ImportItem> items;
    for (const QString &argument : parser.positionalArguments()) {
        // A desktop entry passes files as URLs.
        items.append(ImportItem::fromArgument(
                argument.startsWith("file:"_L1) ? QUrl(argument).toLocalFile() : argument));
    }
    window.add(items);
    window.show();
    return QApplication::exec();
}
