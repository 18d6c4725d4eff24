#include "result.h"

namespace Importer {

void ImportResult::setNotes(const QList<ImportNote> &all)
{
    QList<ImportNote> sorted = all;
    std::ranges::stable_sort(sorted, {}, &ImportNote::kind);
    notes.clear();
    QStringList sentences;
    for (const ImportNote &note : std::as_const(sorted)) {
        if (const QString sentence = note.sentence();
            !sentence.isEmpty() && !sentences.contains(sentence)) {
            notes.append(note);
            sentences.append(sentence);
        }
    }
    reason = sentences.join(u' ');
    reasonKey = notes.isEmpty() ? QString() : notes.first().key();
}

ImportResult ImportResult::about(const QString &name) const
{
    ImportResult result = *this;
    if (const auto note = unkept.find(name); note != unkept.end()) {
        result.setNotes({ *note });
        if (note->kind == ImportNote::Kind::SidecarUnused)
            result.outcome = Outcome::Skipped;
    }
    return result;
}

void ImportSummary::add(const ImportResult &result)
{
    if (result.outcome != ImportResult::Outcome::Imported) {
        ++(result.isOnShelf()                                        ? alreadyThere
                   : result.outcome == ImportResult::Outcome::Failed ? failed
                                                                     : leftOut);
        return;
    }
    ++imported;
    works.insert(result.workId);
    if (!importIds.contains(result.importId))
        importIds.prepend(result.importId);
}

} // namespace Importer
