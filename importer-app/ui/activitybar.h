#pragma once

#include "review/intake.h"
#include "services/shelfservice.h"

#include <QtWidgets/QStatusBar>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QProgressBar)
QT_FORWARD_DECLARE_CLASS(QPushButton)

namespace Importer {

/// Shows the scan, download or import that is under way, with a way to cancel it.
class ActivityBar : public QStatusBar
{
    Q_OBJECT

public:
    ActivityBar(Intake *intake, ShelfService *shelf, QWidget *parent = nullptr);

    void setWatchedFolder(const QString &folder);
    /// Shows \a text for a while.
    void tell(const QString &text);

private:
    void refresh();

    Intake *m_intake;
    ShelfService *m_shelf;
    QLabel *m_watched;
    QLabel *m_text;
    QProgressBar *m_bar;
    QPushButton *m_cancel;
    int m_imported = 0;
    int m_toImport = 0;
};

} // namespace Importer
