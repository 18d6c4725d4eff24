// The value, and its JSON form.

#include "inspection/inspection_p.h"

#include <QtCore/QDebug>
#include <QtCore/QJsonArray>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

QJsonValue orNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

/// \a keys follow the order of the enumeration, whose first value is None.
template<typename Enum>
QJsonValue keyOf(Enum value, std::initializer_list<QLatin1StringView> keys)
{
    return value == Enum::None ? QJsonValue() : QJsonValue(keys.begin()[int(value) - 1]);
}

} // namespace

Inspection InspectionPrivate::wrap(InspectionPrivate data)
{
    Inspection inspection;
    inspection.d = std::make_shared<const InspectionPrivate>(std::move(data));
    return inspection;
}

const InspectionPrivate &InspectionPrivate::of(const Inspection &inspection)
{
    static const auto *const nothing = new InspectionPrivate;
    return inspection.d ? *inspection.d : *nothing;
}

Inspection InspectionPrivate::unreadable(const QString &path, const QString &cause, int httpStatus)
{
    InspectionPrivate data;
    data.path = path;
    data.finding = { .reason = { nullptr, cause }, .problem = Inspection::Problem::Unreadable };
    data.httpStatus = httpStatus;
    return wrap(std::move(data));
}

QString Inspection::path() const
{
    return InspectionPrivate::of(*this).path;
}

MediaType Inspection::mediaType() const
{
    return InspectionPrivate::of(*this).finding.type;
}

Inspection::Role Inspection::role() const
{
    return InspectionPrivate::of(*this).finding.role;
}

Inspection::DecidedBy Inspection::decidedBy() const
{
    return d && d->finding ? d->finding.source : DecidedBy::None;
}

QString Inspection::reason() const
{
    const InspectionPrivate &data = InspectionPrivate::of(*this);
    const QString place = data.placeOfDamage.toString();
    return data.finding.reason.toString() + (place.isEmpty() ? place : u' ' + place);
}

MediaType Inspection::claimedType() const
{
    return InspectionPrivate::of(*this).claimedType;
}

bool Inspection::isMismatch() const
{
    return InspectionPrivate::of(*this).isMismatch;
}

Inspection::Protection Inspection::protection() const
{
    return InspectionPrivate::of(*this).protection;
}

Inspection::Problem Inspection::problem() const
{
    return InspectionPrivate::of(*this).finding.problem;
}

qint64 Inspection::size() const
{
    return InspectionPrivate::of(*this).size;
}

bool Inspection::isFolder() const
{
    return InspectionPrivate::of(*this).isFolder;
}

qint64 Inspection::bytesRead() const
{
    return InspectionPrivate::of(*this).bytesRead;
}

int Inspection::httpStatus() const
{
    return InspectionPrivate::of(*this).httpStatus;
}

bool Inspection::hasSameVerdict(const Inspection &other) const
{
    const auto verdictOf = [](const Inspection &inspection) {
        const InspectionPrivate &data = InspectionPrivate::of(inspection);
        return std::tuple(inspection.isValid(), data.finding.type, data.claimedType,
                          data.isMismatch, data.protection, data.finding.problem, data.finding.role,
                          data.finding.quirks.toInt());
    };
    return verdictOf(*this) == verdictOf(other);
}

QJsonObject Inspection::toJson() const
{
    const MediaType type = mediaType();
    return {
        { u"bytesRead"_s, bytesRead() },
        { u"claimedType"_s, orNull(claimedType().toString()) },
        { u"decidedBy"_s, keyOf(decidedBy(), { "content"_L1, "hints"_L1, "system"_L1 }) },
        { u"fileExtension"_s, orNull(type.fileExtension()) },
        { u"mediaType"_s, orNull(type.toString()) },
        { u"mismatch"_s, isMismatch() },
        { u"name"_s, orNull(type.name()) },
        { u"path"_s, orNull(path()) },
        { u"problem"_s,
          keyOf(problem(),
                { "empty"_L1, "truncated"_L1, "corrupt"_L1, "wrapped"_L1, "unreadable"_L1,
                  "too-large"_L1, "split"_L1 }) },
        { u"protection"_s,
          keyOf(protection(),
                { "lcp"_L1, "adept"_L1, "fairplay"_L1, "kobo"_L1, "kindle"_L1, "password"_L1,
                  "unknown"_L1 }) },
        { u"reason"_s, orNull(reason()) },
        { u"warnings"_s, QJsonArray::fromStringList(warningKeys()) },
    };
}

QDebug operator<<(QDebug debug, const Inspection &inspection)
{
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "Inspection(" << inspection.path() << ", "
                           << inspection.mediaType().toString() << ", " << inspection.problem()
                           << ", " << inspection.protection() << ')';
}

} // namespace ReadiumMime
