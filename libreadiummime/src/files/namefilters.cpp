#include "mediatype/knowntypes_p.h"

#include <ReadiumMime/formatgroup.h>

#include <QtCore/QCoreApplication>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// Qt Quick's dialog takes the first bracket for the start of the patterns.
QString nameFilter(QString title, const QStringList &extensions)
{
    return u"%1 (*.%2)"_s.arg(title.replace(" ("_L1, ", "_L1).remove(u')'),
                              extensions.join(" *."_L1));
}

QStringList filtersFor(const QList<MediaType> &types, const QString &titleOfAll)
{
    QStringList filters;
    QStringList all;
    for (const MediaType &given : types) {
        MediaType type = given.fileExtension().isEmpty() ? knownTypeFor(given) : given;
        if (!type.isValid())
            type = given.canonicalized();
        if (type.fileExtension().isEmpty())
            continue;
        filters.append(nameFilter(FormatGroup::titleOf(type), type.fileExtensions()));
        if (type.fileExtension() != "json"_L1 || type == MediaType::json())
            all += type.fileExtensions();
    }
    filters.removeDuplicates();
    all.removeDuplicates();
    if (filters.size() > 1 && !all.isEmpty())
        filters.prepend(nameFilter(titleOfAll, all));
    return filters;
}

} // namespace

QStringList MediaType::nameFilters()
{
    QList<MediaType> types = knownTypes();
    types.removeIf([](const MediaType &type) {
        return !type.isPublication() || type.fileExtension() == "json"_L1;
    });
    return filtersFor(types, QCoreApplication::translate("Format", "All publications"));
}

QStringList MediaType::nameFilters(const QList<MediaType> &types)
{
    return filtersFor(types, QCoreApplication::translate("Format", "All supported files"));
}

} // namespace ReadiumMime
