#include "mediatype/knowntypes_p.h"

#include "content/bytes_p.h"

#include <QtCore/QHash>
#include <QtCore/QMutex>

#include <atomic>

namespace ReadiumMime {
namespace {

struct TypeIndex
{
    QList<MediaType> constants;
    QHash<QStringView, QList<MediaType>> byEssence;
    QHash<QStringView, MediaType> byAlias;
    QHash<QStringView, MediaType> byExtension;
    QStringList keys; ///< Owns the text that the views above point to.
    const TypeIndex *earlier = nullptr; ///< Keeps it reachable, so that it counts as no leak.

    void add(const TypeRow &row)
    {
        MediaTypePrivate data = MediaTypePrivate::parse(latin1(row.type)).value();
        data.fileExtension =
                QString::fromUtf8(qtView(row.extensions.substr(0, row.extensions.find(' '))));
        data.row = &row;
        data.isConstant = true;
        const MediaType type = constants.emplace_back(MediaTypePrivate::wrap(std::move(data)));
        byEssence[MediaTypePrivate::of(type)->essence()].append(type);
        add(byAlias, row.aliases, type);
        add(byExtension, row.extensions, type);
    }

    void add(QHash<QStringView, MediaType> &hash, Bytes words, const MediaType &type)
    {
        while (!words.empty()) {
            const QStringView key = keys.emplace_back(QString::fromUtf8(qtView(takeWord(words))));
            if (!hash.contains(key))
                hash.insert(key, type);
        }
    }
};

/// A declaration makes a new index, so that readers need no lock. None is ever destroyed: pool
/// threads may still sniff while the program exits.
std::atomic<const TypeIndex *> &currentIndex()
{
    static std::atomic<const TypeIndex *> current = [] {
        auto *index = new TypeIndex;
        for (const TypeRow &row : typeTable)
            index->add(row);
        return index;
    }();
    return current;
}

const TypeIndex &typeIndex()
{
    return *currentIndex().load(std::memory_order_acquire);
}

} // namespace

const MediaType &known(TypeId id)
{
    return typeIndex().constants.at(qsizetype(id.index));
}

const MediaType &known(const TypeRow &row)
{
    const QList<MediaType> &constants = typeIndex().constants;
    if ((row.traits & Trait::Declared) != 0)
        return *std::ranges::find(constants, &row, rowOf);
    return constants.at(&row - typeTable.data());
}

MediaType addKnownType(const TypeRow &row)
{
    static QBasicMutex mutex;
    const QMutexLocker lock(&mutex);
    const MediaType type(latin1(row.type));
    if (!type.isValid() || knownTypeFor(type).isValid())
        return {};
    auto *index = new TypeIndex(typeIndex());
    index->earlier = &typeIndex();
    index->add(row);
    currentIndex().store(index, std::memory_order_release);
    return index->constants.constLast();
}

const TypeRow *rowContaining(const MediaTypePrivate &type)
{
    const auto &byEssence = typeIndex().byEssence;
    const auto candidates = byEssence.constFind(type.essence());
    if (candidates == byEssence.cend())
        return nullptr;
    for (const MediaType &candidate : *candidates) {
        if (MediaTypePrivate::of(candidate)->contains(type))
            return rowOf(candidate);
    }
    return nullptr;
}

MediaType knownTypeFor(const MediaType &type)
{
    if (const TypeRow *row = rowOf(type))
        return known(*row);
    if (!type.isValid())
        return {};
    return typeIndex().byAlias.value(MediaTypePrivate::of(type)->essence());
}

MediaType knownTypeForExtension(QStringView extension)
{
    return typeIndex().byExtension.value(extension);
}

QList<MediaType> MediaType::knownTypes()
{
    return typeIndex().constants;
}

} // namespace ReadiumMime
