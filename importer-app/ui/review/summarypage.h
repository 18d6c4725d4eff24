#pragma once

#include "remedies.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QScrollArea)
QT_FORWARD_DECLARE_CLASS(QVBoxLayout)

namespace Importer {

/// What an import has left to decide, each with its actions, and then what it did.
class SummaryPage : public QWidget
{
    Q_OBJECT

public:
    explicit SummaryPage(const EntryStore *store, QWidget *parent = nullptr);

    /// Forgets the imports so far.
    void reset();
    /// Adds an import of the entries \a ids, which are more than the \a results after a cancel.
    void addResults(const QList<int> &ids, const QList<ImportResult> &results);
    void setImporting(bool isImporting);

Q_SIGNALS:
    void remedyChosen(Importer::Remedy::Kind remedy, const QList<int> &ids);
    void undoRequested(qint64 importId);
    /// \a ids are the entries to select, if any.
    void backRequested(const QList<int> &ids);
    void shelfRequested();

private:
    /// The entries that share a sentence, which keeps a full disk to one card.
    struct Topic
    {
        QString sentence;
        QList<int> ids = {};
    };

    [[nodiscard]] QList<Topic> topicsOf(const std::function<QString(int id)> &sentenceOf) const;
    void write();
    void addTopics(QVBoxLayout *column, const QString &heading, const QList<Topic> &topics,
                   bool areDecisions);
    QWidget *makeCard(const Topic &topic, bool isDecision);

    const EntryStore *m_store;
    QScrollArea *m_area;
    QPushButton *m_undo;
    QPushButton *m_showShelf;
    ImportSummary m_summary;
    QHash<int, QString> m_notes; ///< On imported books, by entry.
    QSet<int> m_tried;
    QSet<int> m_duplicates;
    int m_cancelled = 0;
};

} // namespace Importer
