#include <ReadiumMime/formatgroup.h>

#include "mediatype/knowntypes_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

int groupRank(const MediaType &type)
{
    if (type.isPublication())
        return hasTrait(type, Trait::Declared) ? 1 : 0;
    if (type.isAudio())
        return 2;
    return type.isValid() ? 3 : 4;
}

} // namespace

FormatGroup::FormatGroup(MediaType type) : m_type(std::move(type)) { }

QList<FormatGroup> FormatGroup::group(const QList<Inspection> &inspections)
{
    QList<FormatGroup> groups;
    QHash<MediaType, qsizetype> places;
    for (const Inspection &inspection : inspections) {
        const MediaType type = inspection.mediaType();
        if (!places.contains(type)) {
            places.insert(type, groups.size());
            groups.emplace_back(type);
        }
        groups[places.value(type)].append(inspection);
    }
    std::ranges::sort(groups, comesBefore, &FormatGroup::mediaType);
    return groups;
}

QString FormatGroup::titleOf(const MediaType &type)
{
    if (!type.isValid())
        return QCoreApplication::translate("Format", "Unrecognised");
    const QString name = type.name().isEmpty() ? type.toString() : type.name();
    if (type.isPublication() && type.isJson())
        return QCoreApplication::translate("Format", "%1 (manifest)").arg(name);
    return name;
}

bool FormatGroup::comesBefore(const MediaType &left, const MediaType &right)
{
    if (groupRank(left) != groupRank(right))
        return groupRank(left) < groupRank(right);
    // The table lists the most usual formats first.
    if (groupRank(left) == 0 && rowOf(left) != rowOf(right))
        return std::less()(rowOf(left), rowOf(right));
    const int order = titleOf(left).compare(titleOf(right), Qt::CaseInsensitive);
    return order != 0 ? order < 0 : left.toString() < right.toString();
}

void FormatGroup::append(const Inspection &inspection)
{
    m_items.append(inspection);
    m_size += std::max<qint64>(0, inspection.size());
}

} // namespace ReadiumMime
