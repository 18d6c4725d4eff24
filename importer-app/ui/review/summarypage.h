#pragma once

#include "import/import.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

/// What an import did, and why each of the others did not go in.
class SummaryPage : public QWidget
{
    Q_OBJECT

public:
    explicit SummaryPage(QWidget *parent = nullptr);

    /// \a asked is more than the results after a cancel.
    void showResults(const QList<ImportResult> &results, qsizetype asked);

Q_SIGNALS:
    void undoRequested(qint64 importId);
    void backRequested();
    void shelfRequested();

private:
    void writeReasons(const QString &title, const QList<ImportResult> &results);

    QLabel *m_headline;
    QLabel *m_counts;
    QTextEdit *m_reasons;
    QPushButton *m_undo;
    qint64 m_importId = 0;
};

} // namespace Importer
