#pragma once

#include "ui/services/shelfservice.h"

#include <QtWidgets/QDialog>

QT_FORWARD_DECLARE_CLASS(QDialogButtonBox)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QProgressBar)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

/// Checks the shelf at once, lists what differs, and repairs that if the person says so.
class RepairDialog : public QDialog
{
    Q_OBJECT

public:
    RepairDialog(ShelfService *shelf, const Layout &layout, QWidget *parent);

    /// Stops what is under way.
    void reject() override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Finding
    {
        QString path;
        QString reason;
    };

    void showState(const QString &headline, const QString &advice, bool isBusy);
    void showDifferences(const QList<Difference> &differences);
    void showReport(const RepairReport &report);
    void writeSection(const QString &heading, const QList<Finding> &findings);

    ShelfService *m_shelf;
    Layout m_layout;
    QLabel *m_headline;
    QLabel *m_advice;
    QProgressBar *m_progress;
    QTextEdit *m_findings;
    QDialogButtonBox *m_buttons;
    QPushButton *m_repair;
    bool m_hasStarted = false;
    bool m_isRepairing = false;
};

} // namespace Importer
