#include "mediatype/knowntypes_p.h"

#include "content/bytes_p.h"

#include <QtCore/QHash>

namespace ReadiumMime {
namespace {

struct TypeIndex
{
    QList<MediaType> constants;
    QHash<QStringView, QList<MediaType>> byEssence;
    QHash<QStringView, MediaType> byAlias;
    QHash<QStringView, MediaType> byExtension;
    QStringList keys; ///< Owns the text that the views above point to.

    TypeIndex()
    {
        for (const TypeRow &row : typeTable) {
            MediaTypePrivate data = MediaTypePrivate::parse(latin1(row.type)).value();
            data.fileExtension = latin1(row.extensions.substr(0, row.extensions.find(' ')));
            data.row = &row;
            data.isConstant = true;
            const MediaType type = constants.emplace_back(MediaTypePrivate::wrap(std::move(data)));
            byEssence[MediaTypePrivate::of(type)->essence()].append(type);
            add(byAlias, row.aliases, type);
            add(byExtension, row.extensions, type);
        }
    }

    void add(QHash<QStringView, MediaType> &hash, Bytes words, const MediaType &type)
    {
        while (!words.empty()) {
            const QStringView key = keys.emplace_back(latin1(takeWord(words)));
            if (!hash.contains(key))
                hash.insert(key, type);
        }
    }
};

const TypeIndex &typeIndex()
{
    // Never destroyed: pool threads may still sniff while the program exits.
    static const auto *const index = new TypeIndex;
    return *index;
}

} // namespace

const MediaType &known(TypeId id)
{
    return typeIndex().constants.at(qsizetype(id.index));
}

const MediaType &known(const TypeRow &row)
{
    return typeIndex().constants.at(&row - typeTable.data());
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
