#pragma once

#include "review/intake.h"
#include "review/notices.h"
#include "services/shelfservice.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QProgressBar)
QT_FORWARD_DECLARE_CLASS(QTabWidget)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

/// Shows the scan, download or import that is under way, with a way to cancel it, and news.
///
/// It fills the room beside the tabs, so it takes none while there is nothing to say.
class ActivityBar : public QWidget
{
    Q_OBJECT

public:
    ActivityBar(Intake *intake, ShelfService *shelf, QTabWidget *tabs);

    void setWatchedFolder(const QString &folder);
    /// Shows \a text for a while, and has screen readers say it.
    void showMessage(const QString &text);

    [[nodiscard]] QSize sizeHint() const override;

private:
    [[nodiscard]] QString importText() const;
    void refresh();

    Intake *m_intake;
    ShelfService *m_shelf;
    QTabWidget *m_tabs;
    ElidedLabel *m_text;
    QProgressBar *m_bar;
    QToolButton *m_skip;
    QToolButton *m_cancel;
    QString m_watched;
    QString m_news;
    QTimer m_newsTimer;
    QTimer m_downloadTimer;
    std::weak_ptr<DownloadMonitor::Download> m_slow; ///< It is named, and Skip stops it.
    QString m_current;
    int m_imported = 0;
    int m_toImport = 0;
};

} // namespace Importer
