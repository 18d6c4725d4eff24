#include "entrystore.h"

#include "books/works.h"

namespace Importer {

EntryStore::EntryStore(QObject *parent) : QObject(parent)
{
    connect(&m_describer, &Describer::found, this, &EntryStore::takeFindings);
}

int EntryStore::append(const Candidate &candidate)
{
    const int id = size();
    const Entry &newcomer = m_entries.emplace_back(candidate);
    if (newcomer.isBook() && !newcomer.isLicence())
        m_describer.describe(id, newcomer);
    if (newcomer.isTicked && newcomer.size > 0) {
        const int first = m_firstOfSize.value(newcomer.size, id);
        if (first == id || at(first).isGone) {
            m_firstOfSize.insert(newcomer.size, id);
        } else {
            askForHash(first);
            askForHash(id);
        }
    }
    compare(id);
    return id;
}

void EntryStore::add(const QList<Candidate> &candidates)
{
    for (const Candidate &candidate : candidates)
        append(candidate);
    Q_EMIT added();
}

QList<int> EntryStore::replace(const QList<int> &ids, const QList<Candidate> &candidates)
{
    bool hasLostOriginal = false;
    for (const int id : ids) {
        Entry &leaver = entry(id);
        leaver.isGone = true;
        leaver.isTicked = false;
        if (m_originals.value(leaver.sha256, -1) == id)
            hasLostOriginal = m_originals.remove(leaver.sha256);
    }
    for (int id = 0; hasLostOriginal && id < size(); ++id)
        compare(id);

    QList<int> newIds;
    for (const Candidate &candidate : candidates)
        newIds.append(append(candidate));
    Q_EMIT regrouped();
    return newIds;
}

void EntryStore::clear()
{
    ++m_round;
    m_describer.reset();
    m_firstOfSize.clear();
    m_originals.clear();
    m_works.clear();
    m_entries.clear();
}

void EntryStore::setTicked(const QList<int> &ids, bool isTicked)
{
    for (const int id : ids)
        entry(id).isTicked = isTicked && at(id).isBook();
    Q_EMIT changed();
}

void EntryStore::correct(const QList<BookCorrection> &corrections)
{
    for (const BookCorrection &change : corrections) {
        const auto id = int(change.id);
        entry(id).correct(change.correction);
        setWorkKeys(id, WorkFacts(at(id).description).keys());
    }
    Q_EMIT wordsChanged();
    Q_EMIT changed();
}

void EntryStore::askForHash(int id)
{
    if (at(id).sha256.isEmpty() && !std::exchange(entry(id).isHashAsked, true))
        m_describer.hash(id, at(id));
}

void EntryStore::setRedundant(int id, Shelved shelved, bool isCopy)
{
    Entry &subject = entry(id);
    if (subject.shelved == shelved && subject.isCopy == isCopy)
        return;
    const bool wasRedundant = subject.isRedundant();
    subject.shelved = shelved;
    subject.isCopy = isCopy;
    ++subject.revision;
    if (subject.isRedundant() != wasRedundant)
        subject.isTicked = wasRedundant && subject.candidate->decision.isTaken();
}

void EntryStore::compare(int id)
{
    const Entry &subject = at(id);
    if (subject.isGone)
        return;
    if (subject.sha256.isEmpty()) {
        if (subject.size > 0 && m_shelf->inventory.hasSize(subject.size))
            askForHash(id);
        return;
    }

    bool isCopy = false;
    if (subject.candidate->decision.isTaken()) {
        // The shorter name is the original: a browser names a second download "book (1).epub".
        const auto rank = [this](int of) { return std::pair(at(of).fileName.size(), of); };
        const int rival = m_originals.value(subject.sha256, id);
        isCopy = rank(rival) < rank(id);
        if (!isCopy)
            m_originals.insert(subject.sha256, id);
        if (!isCopy && rival != id)
            setRedundant(rival, at(rival).shelved, true);
    }
    const bool needsLook =
            subject.shelved == Shelved::Unchecked && m_shelf->inventory.hasDigest(subject.sha256);
    if (needsLook)
        m_describer.lookOnShelf(id, subject, m_shelf);
    setRedundant(id, needsLook ? Shelved::BeingChecked : subject.shelved, isCopy);
}

void EntryStore::setShelf(const SnapshotPtr &shelf)
{
    m_shelf = shelf;
    for (int id = 0; id < size(); ++id) {
        if (at(id).shelved == Shelved::No || !shelf->inventory.hasDigest(at(id).sha256))
            setRedundant(id, Shelved::Unchecked, at(id).isCopy);
        compare(id);
        ++entry(id).revision;
    }
    Q_EMIT changed();
}

void EntryStore::noteResults(const QList<int> &ids, const QList<ImportResult> &results,
                             bool wasInPlace)
{
    using Outcome = ImportResult::Outcome;
    bool hasRefused = false;
    for (const ImportResult &result : results) {
        const int id = ids.at(result.index);
        Entry &subject = entry(id);
        subject.failure = result.outcome == Outcome::Failed ? result.reason : QString();
        ++subject.revision;
        if (result.isOnShelf()) {
            const bool hasStayed = subject.candidate->kind == Candidate::Kind::File
                    && (wasInPlace || isIndex(*subject.candidate));
            subject.sha256 = result.sha256;
            setRedundant(id, hasStayed ? Shelved::InPlace : Shelved::AsCopy, subject.isCopy);
            subject.isTicked = false;
        }
        // A link may lead to a bundle, whose other files are no news.
        if (result.outcome == Outcome::Skipped && !(result.isUnwanted && subject.isOnShelf())) {
            subject.refuse(result);
            hasRefused = true;
        }
        compare(id);
    }
    if (hasRefused)
        Q_EMIT regrouped();
    Q_EMIT changed();
}

void EntryStore::setWorkKeys(int id, const QStringList &keys)
{
    for (const QString &key : keys) {
        if (!at(id).workKeys.contains(key))
            m_works.insert(key, id);
    }
    entry(id).workKeys = keys;
}

void EntryStore::takeFindings(const QList<Describer::Finding> &findings)
{
    bool hasWords = false;
    for (const Describer::Finding &finding : findings) {
        Entry &subject = entry(finding.entry);
        if (finding.book && !subject.isDescribed) {
            hasWords = true;
            subject.note = finding.book->note;
            subject.needsPassword = finding.book->needsPassword;
            subject.describe(*finding.book);
            setWorkKeys(finding.entry,
                        subject.correction == Correction() ? finding.workKeys
                                                           : WorkFacts(subject.description).keys());
        }
        if (!finding.sha256.isEmpty()) {
            subject.sha256 = finding.sha256;
            compare(finding.entry);
        }
        if (finding.shelved && subject.shelved == Shelved::BeingChecked)
            setRedundant(finding.entry, *finding.shelved, subject.isCopy);
    }
    if (hasWords)
        Q_EMIT wordsChanged();
    Q_EMIT changed();
}

const Entry *EntryStore::originalOf(int id) const
{
    return at(id).isCopy ? &at(m_originals.value(at(id).sha256, id)) : nullptr;
}

QList<const Entry *> EntryStore::versionsOf(int id) const
{
    // A row asks as it is painted, and thousands of entries may share a key.
    constexpr int mostLooks = 100;
    constexpr qsizetype mostVersions = 5;
    const Entry &subject = at(id);
    QList<const Entry *> versions;
    for (const QString &key : subject.workKeys) {
        auto [next, end] = m_works.equal_range(key);
        for (int looks = 0; next != end && looks < mostLooks; ++next, ++looks) {
            if (versions.size() == mostVersions)
                return versions;
            const Entry &other = at(*next);
            const bool isSame = *next == id || other.isCopy
                    || (!other.sha256.isEmpty() && other.sha256 == subject.sha256);
            if (!isSame && !other.isGone && other.isBook() && other.workKeys.contains(key)
                && !versions.contains(&other)
                && WorkFacts(subject.description).isVersionOf(WorkFacts(other.description)))
                versions.append(&other);
        }
    }
    return versions;
}

const ListedBook *EntryStore::shelvedVersionOf(int id) const
{
    if (!at(id).isDescribed || at(id).isOnShelf())
        return nullptr;
    // The shelf's record of this very file is no other version, even if its bytes are gone.
    const ListedBook *book = m_shelf->inventory.otherVersionOf(at(id).description);
    return book && book->sourceSha256 != at(id).sha256 ? book : nullptr;
}

QString EntryStore::coverName(int id) const
{
    return QString::number(m_round) + u' ' + QString::number(id) + u' '
            + at(id).correction.coverFile;
}

std::function<QImage()> EntryStore::coverReader(int id)
{
    return m_describer.coverReader(id, at(id));
}

} // namespace Importer
