#pragma once

#include "entrystore.h"
#include "ui/common/artwork.h"

namespace Importer {

/// What the window says of one entry.
class EntryWords
{
    Q_DECLARE_TR_FUNCTIONS(EntryWords)

public:
    EntryWords(const EntryStore &store, int id);

    [[nodiscard]] QList<Badge> badges() const;
    /// The phrases below the title of its row.
    [[nodiscard]] QStringList subtitle() const;
    /// The sentences on what is odd about it.
    [[nodiscard]] QStringList warnings() const;
    /// The sentences on its copies and versions, its protection, and what the import does to it.
    [[nodiscard]] QStringList notes() const;
    /// As `12 tracks` and `3 h 5 min`; nothing for one file without a length.
    [[nodiscard]] QStringList extent() const;

    /// Why \a entry is not simply taken.
    [[nodiscard]] static QString verdictOn(const Entry &entry);
    [[nodiscard]] static QString titleOf(const BookPart &part);
    [[nodiscard]] static QString titleOf(Section section);
    [[nodiscard]] static QString titleOf(Trait trait);

private:
    [[nodiscard]] QString origin() const;

    const EntryStore &m_store;
    int m_id;
    const Entry &m_entry;
    const Candidate &m_candidate;
};

} // namespace Importer
