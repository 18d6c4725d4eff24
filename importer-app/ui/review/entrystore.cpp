#include "entrystore.h"

namespace Importer {

EntryStore::EntryStore(QObject *parent) : QObject(parent)
{
    connect(&m_describer, &Describer::found, this, &EntryStore::takeFindings);
}

int EntryStore::append(const Candidate &candidate)
{
    const int id = size();
    Entry &newcomer = m_entries.emplace_back(candidate);
    newcomer.isNew = m_marksNew;
    if (newcomer.isTicked && newcomer.size > 0) {
        const int first = m_firstOfSize.value(newcomer.size, id);
        if (first == id || at(first).isGone) {
            m_firstOfSize.insert(newcomer.size, id);
        } else {
            askForHash(first);
            askForHash(id);
            newcomer.mayBeCopy = true;
        }
    }
    if (newcomer.isBook() && !newcomer.isLicence() && !newcomer.mayBeCopy)
        m_describer.describe(id, newcomer, id);
    compare(id);
    return id;
}

void EntryStore::add(const QList<Candidate> &candidates)
{
    for (const Candidate &candidate : candidates)
        append(candidate);
    m_describer.noteScan(size());
    Q_EMIT added();
}

void EntryStore::markUnchanged(int id)
{
    entry(id).isUnchanged = true;
    ++entry(id).revision;
    Q_EMIT changed();
}

void EntryStore::beginDrop()
{
    m_marksNew = std::ranges::any_of(m_entries, std::logical_not(), &Entry::isGone);
    for (Entry &old : m_entries)
        old.isNew = false;
}

/// The copies of the entries \a ids find another original.
void EntryStore::forgetOriginals(const QList<int> &ids)
{
    bool hasLostOriginal = false;
    for (const int id : ids) {
        if (m_originals.value(at(id).sha256, -1) == id)
            hasLostOriginal = m_originals.remove(at(id).sha256);
    }
    for (int id = 0; hasLostOriginal && id < size(); ++id)
        compare(id);
}

void EntryStore::setGone(const QList<int> &ids, bool areGone)
{
    for (const int id : ids) {
        entry(id).isGone = areGone;
        entry(id).isTicked = false;
        compare(id);
    }
    if (areGone)
        forgetOriginals(ids);
}

QList<int> EntryStore::replace(const QList<int> &ids, const QList<Candidate> &candidates)
{
    setGone(ids, true);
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
    m_keyHolders.clear();
    m_works.clear();
    m_undoStack.clear();
    m_marksNew = false;
    m_entries.clear();
}

void EntryStore::setTicked(const QList<int> &ids, bool isTicked)
{
    for (const int id : ids)
        entry(id).isTicked = isTicked && at(id).isBook();
    Q_EMIT changed();
}

void EntryStore::setCorrections(const QList<BookCorrection> &corrections)
{
    // Their works may fall apart.
    QList<int> members;
    for (const BookCorrection &change : corrections) {
        Entry &subject = entry(int(change.id));
        subject.setCorrection(change.correction);
        if (subject.work >= 0)
            members += std::exchange(m_works[size_t(subject.work)], {});
    }
    for (const int id : std::as_const(members)) {
        entry(id).workKeys.clear();
        entry(id).work = -1;
    }
    for (const int id : std::as_const(members))
        joinWork(id, workFactsOf(*at(id).candidate, at(id).description).keys());
    Q_EMIT changed();
}

void EntryStore::setParts(int id, const QList<BookPart> &parts)
{
    Entry &subject = entry(id);
    Candidate book = *subject.candidate;
    book.parts = parts;
    subject.candidate = std::make_shared<const Candidate>(book);
    // In another order it has another digest.
    subject.isGone = true;
    forgetOriginals({ id });
    subject.isGone = false;
    subject.sha256.clear();
    subject.isHashAsked = false;
    setRedundant(id, Shelved::Unchecked, false);
    compare(id);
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
    subject.isImported &= subject.isOnShelf();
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
        // The one that its owner has catalogued is the original, or its description would be lost.
        // Else it is the shorter name: a browser names a second download "book (1).epub".
        const auto rank = [this](int of) {
            return std::tuple(!at(of).candidate->facts.isDescribed, at(of).fileName.size(), of);
        };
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
                    && (wasInPlace || isIndex(*subject.candidate))
                    && !result.notes.contains({ ImportNote::Kind::Copied });
            subject.isImported |= result.outcome == Outcome::Imported;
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

/// Of a work's entries only one holds each key, so that a thousand copies cost no more than one.
void EntryStore::joinWork(int id, const QStringList &keys)
{
    constexpr int mostLooks = 4;
    Entry &subject = entry(id);
    std::optional<WorkFacts> facts;
    const auto isVersion = [&](const Entry &other) {
        if (other.size == subject.size && other.description == subject.description)
            return true;
        if (!facts)
            facts = workFactsOf(*subject.candidate, subject.description);
        return facts->isVersionOf(workFactsOf(*other.candidate, other.description));
    };
    for (const QString &key : keys) {
        bool isHeld = false;
        auto [next, end] = m_keyHolders.equal_range(key);
        for (int looks = 0; next != end && looks < mostLooks && !isHeld; ++next, ++looks) {
            const Entry &other = at(*next);
            if (!other.workKeys.contains(key))
                continue;
            if (subject.work < 0 && isVersion(other))
                subject.work = other.work;
            isHeld = subject.work == other.work;
        }
        if (!isHeld) {
            m_keyHolders.insert(key, id);
            subject.workKeys.append(key);
        }
    }
    if (subject.work < 0) {
        subject.work = int(m_works.size());
        m_works.emplace_back();
    }
    m_works[size_t(subject.work)].append(id);
}

/// An exact copy is not read again. Its name counts only if the book has no title of its own.
void EntryStore::describeAfterHash(int id)
{
    Entry &subject = entry(id);
    const int first = subject.isCopy ? m_originals.value(subject.sha256, id) : id;
    const Entry &original = at(first);
    if (original.work < 0 || original.correction != Correction()
        || original.description.titleSource != TitleSource::Embedded
        || subject.candidate->facts.isDescribed) {
        const bool isReadAlike = original.candidate->mediaType == subject.candidate->mediaType
                && !subject.hasParts();
        m_describer.describe(id, subject, isReadAlike ? first : id);
        return;
    }
    subject.note = original.note;
    subject.needsPassword = original.needsPassword;
    subject.describe(original.description);
    subject.work = original.work;
    m_works[size_t(subject.work)].append(id);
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
            joinWork(finding.entry,
                     subject.correction == Correction()
                             ? finding.workKeys
                             : workFactsOf(*subject.candidate, subject.description).keys());
        }
        if (!finding.sha256.isEmpty()) {
            subject.sha256 = finding.sha256;
            compare(finding.entry);
        }
        if (!finding.book && std::exchange(subject.mayBeCopy, false) && !subject.isDescribed)
            describeAfterHash(finding.entry);
        hasWords |= !finding.sha256.isEmpty() || finding.shelved;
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
    // A row asks as it is painted, and a work may have thousands of entries.
    constexpr qsizetype mostLooks = 100;
    constexpr qsizetype mostVersions = 5;
    const Entry &subject = at(id);
    QList<const Entry *> versions;
    if (subject.work < 0)
        return versions;
    for (const int member : m_works[size_t(subject.work)].mid(0, mostLooks)) {
        const Entry &other = at(member);
        const bool isSame = member == id || other.isCopy
                || (!other.sha256.isEmpty() && other.sha256 == subject.sha256);
        if (!isSame && !other.isGone && other.isBook() && versions.size() < mostVersions)
            versions.append(&other);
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
            + at(id).correction.coverFile
            + (at(id).hasParts() ? wholeNameOf(at(id).candidate->parts.first()) : QString());
}

std::function<QImage()> EntryStore::coverReader(int id)
{
    return m_describer.coverReader(id, at(id));
}

} // namespace Importer
