#include "entrywords.h"

#include "trees/names.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;
using ReadiumMime::Inspection;

namespace Importer {
namespace {

QString shownName(const QString &path)
{
    return ReadiumMime::escapeControlCharacters(readableName(lastNameOf(path)));
}

QStringList withoutEmpty(QStringList texts)
{
    texts.removeAll(QString());
    return texts;
}

} // namespace

EntryWords::EntryWords(const EntryStore &store, int id)
    : m_store(store), m_id(id), m_entry(store.at(id)), m_candidate(*m_entry.candidate)
{
}

QString EntryWords::verdictOn(const Entry &entry)
{
    const QString text = entry.candidate->decision.text();
    return entry.isUnchanged ? tr("Nothing has changed. %1").arg(text) : text;
}

QString EntryWords::titleOf(const BookPart &part)
{
    if (!part.title.isEmpty())
        return part.title;
    return shownName(part.entries.isEmpty() ? part.path : part.entries.last());
}

QString EntryWords::titleOf(Section section)
{
    return QStringList{ QString(), tr("Offered"), tr("Needs attention"), tr("Other files") }.at(
            int(section));
}

QString EntryWords::titleOf(Trait trait)
{
    return QStringList{ tr("Just added"), tr("Duplicate"),          tr("Already on the shelf"),
                        tr("Protected"),  tr("Wrong extension"),    tr("Warning"),
                        tr("No author"),  tr("Title from the name") }
            .at(int(trait));
}

QList<Badge> EntryWords::badges() const
{
    using Tone = Badge::Tone;
    QList<Badge> list;
    if (!m_entry.failure.isEmpty())
        list.append({ tr("Not imported"), Tone::Bad });
    else if (m_candidate.decision.reason() == Reason::Unreadable)
        list.append({ tr("Unreadable"), Tone::Bad });
    else if (m_candidate.decision.isDamage())
        list.append({ tr("Damaged"), Tone::Bad });

    if (m_entry.shelved == Shelved::InPlace)
        list.append({ tr("Listed in place"), Tone::Good });
    else if (m_entry.isImported)
        list.append({ tr("Imported"), Tone::Good });
    else if (m_entry.isOnShelf())
        list.append({ tr("Already on the shelf"), Tone::Good });
    else if (m_entry.isCopy)
        list.append({ tr("Duplicate"), Tone::Neutral });
    else if (m_store.shelvedVersionOf(m_id))
        list.append({ tr("Another version on the shelf"), Tone::Neutral });
    else if (!m_store.versionsOf(m_id).isEmpty())
        list.append({ tr("Several versions"), Tone::Neutral });

    if (m_entry.has(Trait::Protected))
        list.append({ tr("Protected"), Tone::Neutral });
    if (m_entry.has(Trait::WrongExtension))
        list.append({ tr("Wrong extension"), Tone::Warning });
    if (m_entry.has(Trait::Warning))
        list.append({ tr("Warning"), Tone::Warning });
    return list;
}

QStringList EntryWords::extent() const
{
    const auto parts = int(m_candidate.parts.size());
    double duration = 0;
    for (const BookPart &part : m_candidate.parts)
        duration += part.duration;
    QString count;
    if (m_candidate.kind == Candidate::Kind::Audiobook)
        count = tr("%Ln track(s)", nullptr, parts);
    else if (m_candidate.kind == Candidate::Kind::Comic
             && !m_candidate.decision.heading().isEmpty())
        count = tr("%Ln picture(s)", nullptr, parts);
    else if (m_candidate.kind == Candidate::Kind::Comic)
        count = tr("%Ln page(s)", nullptr, parts);
    return withoutEmpty({ count, durationText(std::max(duration, m_entry.description.duration)) });
}

QString EntryWords::origin() const
{
    //: %1 is an archive or a server.
    const QString from = tr("From %1");
    if (!m_candidate.remote.catalogueUrl.host().isEmpty())
        return from.arg(m_candidate.remote.catalogueUrl.host());
    if (!m_candidate.parts.isEmpty() && !m_candidate.parts.first().entries.isEmpty())
        return from.arg(shownName(m_candidate.parts.first().path));
    if (!m_candidate.remote.url.isEmpty())
        return from.arg(m_candidate.remote.url.host());
    return {};
}

QStringList EntryWords::subtitle() const
{
    const QString size = sizeText(m_entry.size);
    const QString authors = m_entry.description.authors.join(", "_L1);
    const QString from = origin();
    if (!m_entry.failure.isEmpty())
        return { m_entry.failure };
    if (m_entry.section() == Section::Other)
        return withoutEmpty({ from, size });
    if (!m_entry.isBook() || m_entry.isLicence())
        return withoutEmpty(
                { m_entry.section() == Section::Attention ? from : authors, verdictOn(m_entry) });

    const QString name = m_entry.hasParts() ? QString() : m_entry.fileName;
    return withoutEmpty(QStringList(authors) << extent() << (from.isEmpty() ? name : from)
                                             << m_candidate.warnings.value(0, size));
}

QStringList EntryWords::warnings() const
{
    QStringList sentences = m_candidate.warnings;
    if (m_entry.isBook())
        sentences.append(m_candidate.inspection.problemText());
    sentences.append(m_entry.note);
    sentences.removeDuplicates();
    return withoutEmpty(sentences);
}

QStringList EntryWords::notes() const
{
    const Inspection &inspection = m_candidate.inspection;
    QStringList sentences;
    if (m_entry.has(Trait::Protected))
        sentences.append(inspection.protectionText());
    if (m_entry.shelved == Shelved::InPlace) {
        sentences.append(tr("The shelf lists this book where it lies, and has no copy of it."));
    } else if (m_entry.isOnShelf()) {
        sentences.append(tr("The shelf already has this very file."));
    } else if (const Entry *original = m_store.originalOf(m_id)) {
        sentences.append(tr("It is an exact copy of %1.").arg(original->source()));
    } else {
        if (const ListedBook *book = m_store.shelvedVersionOf(m_id))
            sentences.append(tr("The shelf has another version: “%1” (%2).")
                                     .arg(book->title, FormatGroup::titleOf(book->mediaType)));
        for (const Entry *other : m_store.versionsOf(m_id))
            sentences.append(tr("The list has another version: “%1” (%2).")
                                     .arg(other->fileName,
                                          FormatGroup::titleOf(other->candidate->mediaType)));
    }
    if (!m_entry.isBook())
        return withoutEmpty(sentences);

    if (m_entry.has(Trait::WrongExtension))
        sentences.append(tr("Its name says %1. The copy on the shelf gets the right extension.")
                                 .arg(FormatGroup::titleOf(inspection.claimedType())));
    if (m_entry.hasParts() || m_candidate.kind == Candidate::Kind::Package || inspection.isFolder()
        || inspection.problem() == Inspection::Problem::Wrapped)
        sentences.append(tr("The copy on the shelf is packed as reading apps expect."));
    return withoutEmpty(sentences);
}

} // namespace Importer
