#include "loans.h"

#include <ReadiumMime/Archive>
#include <ReadiumMime/Text>

#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace Importer {

Loan Loan::ofBook(const QString &path)
{
    constexpr qint64 longestLicence = 1 << 20;
    const auto package = ReadiumMime::Archive::open(path);
    for (const QString &name : { u"META-INF/license.lcpl"_s, u"license.lcpl"_s }) {
        const auto entry = package.openEntry(name);
        const QString text =
                entry ? ReadiumMime::decodeText(entry->read(longestLicence)) : QString();
        const QJsonObject json = QJsonDocument::fromJson(text.toUtf8()).object();
        if (json[u"id"].toString().isEmpty())
            continue;
        const auto time = [](const QJsonValue &value) {
            return QDateTime::fromString(value.toString(), Qt::ISODate);
        };
        const QDateTime end = time(json[u"rights"][u"end"]);
        return { json[u"provider"].toString() + u' ' + json[u"id"].toString(),
                 std::max(time(json[u"issued"]), time(json[u"updated"])),
                 end.isValid() ? end : QDate(9999, 1, 1).startOfDay() };
    }
    return {};
}

bool Loan::isRenewedBy(const Loan &other) const
{
    return !id.isEmpty() && id == other.id
            && (updated != other.updated ? updated < other.updated : end < other.end);
}

} // namespace Importer
