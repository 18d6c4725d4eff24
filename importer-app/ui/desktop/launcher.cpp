#include "launcher.h"

#include "disk/files.h"
#include "ui/common/dialogs.h"
#include "ui/common/inputs.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QCoreApplication>
#include <QtCore/QFutureWatcher>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QWidget>

namespace Importer {

void openInDesktop(QWidget *parent, const QUrl &url)
{
    // The desktop says nothing when a file is gone.
    auto *exists = new QFutureWatcher<bool>(parent);
    QObject::connect(exists, &QFutureWatcherBase::finished, parent, [parent, url, exists] {
        exists->deleteLater();
        const QString name = url.toDisplayString(QUrl::PreferLocalFile);
        QString problem;
        if (!exists->result())
            problem = QCoreApplication::translate("Launcher", "%1 has been moved or deleted.");
        else if (!QDesktopServices::openUrl(url))
            problem = QCoreApplication::translate("Launcher", "No app could open %1.");
        if (!problem.isEmpty())
            showWarning(parent, problem.arg(name));
    });
    exists->setFuture(QtConcurrent::run([url] {
        return !url.isLocalFile() || factsOf(localPathOf(url)).kind != FileFacts::Kind::Missing;
    }));
}

void showInFolder(QWidget *parent, const QString &path)
{
    openInDesktop(parent, urlOfPath(path.left(path.lastIndexOf(u'/', -2) + 1)));
}

} // namespace Importer
