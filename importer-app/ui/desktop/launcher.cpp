#include "launcher.h"

#include "apps.h"
#include "disk/files.h"
#include "filetoopen.h"
#include "ui/common/background.h"
#include "ui/common/dialogs.h"
#include "ui/common/inputs.h"
#include "ui/common/theme.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QDir>
#include <QtCore/QMimeDatabase>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QInputDialog>

namespace Importer {
namespace {

class Launcher
{
    Q_DECLARE_TR_FUNCTIONS(Launcher)
};

void openUsually(QWidget *parent, const QUrl &url)
{
    if (!QDesktopServices::openUrl(url))
        showWarning(parent,
                    Launcher::tr("No app could open %1.")
                            .arg(url.toDisplayString(QUrl::PreferLocalFile)));
}

void askForApp(QWidget *parent, const QString &path, const QList<DesktopApp> &apps)
{
    QStringList names;
    for (const DesktopApp &app : apps)
        names.append(app.name);
    auto *dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Launcher::tr("Open with"));
    dialog->setLabelText(apps.isEmpty() ? Launcher::tr("No app says that it opens this format.")
                                        : Launcher::tr("These apps open this format:"));
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(names + QStringList(Launcher::tr("Another program…")));
    dialog->setTextValue(dialog->comboBoxItems().first());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [=](const QString &name) {
        DesktopApp app = apps.value(names.indexOf(name));
        if (app.command.isEmpty()) {
            app.name = QFileDialog::getOpenFileName(parent, Launcher::tr("Open with"));
            app.command.append(app.name);
        }
        if (!app.name.isEmpty() && !app.open(path))
            showWarning(parent, Launcher::tr("%1 could not be started.").arg(app.name));
    });
    dialog->resize(QSize(28, 18) * unitOf(dialog->font()));
    dialog->open();
}

} // namespace

void openInDesktop(QWidget *parent, const QUrl &url)
{
    // The desktop says nothing when a file is gone.
    const auto exists = [url] {
        return !url.isLocalFile() || factsOf(localPathOf(url)).kind != FileFacts::Kind::Missing;
    };
    runInBackground(parent, exists, [parent, url](bool isThere) {
        if (isThere)
            openUsually(parent, url);
        else
            showWarning(parent,
                        Launcher::tr("%1 has been moved or deleted.")
                                .arg(url.toDisplayString(QUrl::PreferLocalFile)));
    });
}

void openBook(QWidget *parent, const QUrl &url, const ReadiumMime::MediaType &type, Opening opening)
{
    if (url.isLocalFile())
        openParts(parent, { { .path = localPathOf(url), .mediaType = type } }, opening);
    else
        openInDesktop(parent, url);
}

void openParts(QWidget *parent, const QList<BookPart> &parts, Opening opening)
{
    struct Plan
    {
        OpenableFile file = {};
        std::optional<QList<DesktopApp>> choice = {};
        std::optional<DesktopApp> player = {};
    };
    const auto prepare = [parts, opening] {
        Plan plan = { fileToOpen(parts) };
        const QMimeType type = QMimeDatabase().mimeTypeForFile(plan.file.path);
        if (opening == Opening::Ask || isOpenedByImporter(type))
            plan.choice = appsFor(type);
        // Outside the large desktops, xdg-open takes a playlist for text, and starts a browser.
        else if (plan.file.path.endsWith(u".m3u"))
            plan.player = usualAppFor(type);
        return plan;
    };
    const QString name = QDir::toNativeSeparators(wholeNameOf(parts.first()));
    runInBackground(parent, prepare, [parent, name](const Plan &plan) {
        const OpenableFile &file = plan.file;
        if (!file.error.isEmpty())
            showWarning(parent, Launcher::tr("%1 cannot be opened. %2").arg(name, file.error));
        else if (plan.choice)
            askForApp(parent, file.path, *plan.choice);
        else if (!plan.player || !plan.player->open(file.path))
            openUsually(parent, urlOfPath(file.path));
    });
}

void showInFolder(QWidget *parent, const QString &path)
{
    openInDesktop(parent, urlOfPath(path.left(path.lastIndexOf(u'/', -2) + 1)));
}

} // namespace Importer
