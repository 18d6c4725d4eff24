#pragma once

#include "entryaction.h"

#include <QtWidgets/QScrollArea>

namespace Importer {

/// The entries that wait for a decision, with what can be done. Those that share a sentence share
/// a card, which keeps a full disk to one.
class DecisionCards : public QScrollArea
{
    Q_OBJECT

public:
    explicit DecisionCards(const EntryStore *store, QWidget *parent = nullptr);

    void showEntries(const QList<int> &ids);

Q_SIGNALS:
    void actionChosen(Importer::EntryAction::Kind action, const QList<int> &ids);
    void listRequested(const QList<int> &ids);

private:
    QWidget *makeCard(const QString &sentence, const QList<int> &ids);

    const EntryStore *m_store;
};

} // namespace Importer
