#include "discover.h"

#include "finders.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/walk.h"

#include <QtCore/QDir>

#include <deque>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// The files of a drop.
class Drop
{
public:
    Drop(const QStringList &paths, const DiscoveryOptions &options, const CancelFlag *cancelled)
        : m_search{ options, cancelled }
    {
        for (const QString &path : paths) {
            walkDrop(
                    path, cancelled, [this](const QString &file) { add(file); },
                    [this](const QString &folder) {
                        m_search.wholeFolders.insert(absoluteName(folder), folder);
                        return true;
                    });
        }
    }

    [[nodiscard]] const std::deque<Item> &items() const { return m_items; }
    [[nodiscard]] QString absoluteName(const QString &path) const
    {
        return QDir::cleanPath(QDir::isAbsolutePath(path) ? path : below(m_here, path));
    }

    void search(const CandidateSink &sink)
    {
        m_search.sink = sink;
        Items items;
        for (Item &item : m_items) {
            if (!isShelfDatabase(item))
                items.append(&item);
            else if (!m_search.isCancelled())
                sink({ obstructed(candidateOf(item), BookFacts::Obstacle::ShelfFile) });
        }
        findBooks(items, m_search);
    }

private:
    /// Closing any handle on it would drop the locks that this process holds through SQLite.
    static bool isShelfDatabase(const Item &item)
    {
        return lastNameOf(item.name).startsWith("shelf.sqlite"_L1);
    }

    void add(const QString &path)
    {
        const QString name = absoluteName(path);
        // A book that is named twice is a duplicate, but a track or a page must come only once.
        if (const auto type = typeClaimedBy(name); isTrack(type) || type.isBitmap()) {
            if (m_parts.contains(name))
                return;
            m_parts.insert(name);
        }
        m_items.push_back({ { path }, name });
    }

    const QString m_here = QDir::currentPath();
    SearchContext m_search;
    std::deque<Item> m_items;
    QSet<QString> m_parts;
};

} // namespace

void discover(const QStringList &paths, const DiscoveryOptions &options,
              const CancelFlag *cancelled, const CandidateSink &sink)
{
    Drop(paths, options, cancelled).search(sink);
}

QList<Candidate> discoverAll(const QStringList &paths, const DiscoveryOptions &options,
                             const CancelFlag *cancelled, QStringList *files)
{
    Drop drop(paths, options, cancelled);
    QList<Candidate> found;
    drop.search([&found](const QList<Candidate> &batch) { found += batch; });

    QHash<QString, QList<qsizetype>> candidatesByInput;
    QHash<QString, QString> packages;
    for (qsizetype index = 0; index < found.size(); ++index) {
        for (const QString &input : inputsOf(found[index]))
            candidatesByInput[input].append(index);
        if (found[index].kind == Candidate::Kind::File && found[index].inspection.isFolder())
            packages.insert(drop.absoluteName(sourceOf(found[index])), sourceOf(found[index]));
    }
    // An unpacked publication is one input, which stands where its first file does.
    const auto inputOf = [&](const Item &item) {
        if (candidatesByInput.contains(item.part.path))
            return item.part.path;
        QString folder = parentOf(item.name);
        while (folder.size() > 1 && !packages.contains(folder))
            folder = parentOf(folder);
        return packages.take(folder);
    };

    QList<Candidate> sorted;
    sorted.reserve(found.size());
    std::vector<bool> isPlaced(size_t(found.size()));
    for (const Item &item : drop.items()) {
        const QString input = inputOf(item);
        if (files && candidatesByInput.contains(input))
            files->append(input);
        for (const qsizetype index : candidatesByInput.value(input)) {
            if (!isPlaced[size_t(index)])
                sorted.append(std::move(found[index]));
            isPlaced[size_t(index)] = true;
        }
    }
    return sorted;
}

Candidate candidateOf(const ReadiumMime::Inspection &inspection, const DiscoveryOptions &options)
{
    const BookPart part = { .path = inspection.path(),
                            .mediaType = inspection.mediaType(),
                            .size = std::max<qint64>(inspection.size(), 0) };
    Candidate candidate = candidateOf(Item{ part, part.path, inspection });
    candidate.decision = decide(candidate.facts, options);
    return candidate;
}

} // namespace Importer
