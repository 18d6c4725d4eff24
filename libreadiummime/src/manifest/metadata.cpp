#include "manifest/jsonforms_p.h"

#include <ReadiumMime/metadata.h>

#include <QtCore/QDebug>
#include <QtCore/QJsonDocument>
#include <QtCore/QMetaEnum>
#include <QtCore/QTimeZone>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

QDateTime asDateTime(const QJsonValue &value)
{
    const QString text = value.toString().trimmed();
    if (text.contains(u'T'))
        return QDateTime::fromString(text, Qt::ISODate);
    // ISO 8601 allows a year alone, or a year and a month.
    const QString date = text + u"0000-01-01"_s.mid(text.size());
    return QDate::fromString(date, Qt::ISODate).startOfDay(QTimeZone::utc());
}

QJsonValue belongsTo(const QJsonObject &metadata, QStringView kind)
{
    return metadata[metadata.contains(u"belongsTo") ? u"belongsTo"_s : u"belongs_to"_s][kind];
}

} // namespace

Metadata Metadata::fromJson(const QJsonObject &json)
{
    Metadata metadata;
    metadata.m_json = json;
    return metadata;
}

bool Metadata::isValid() const
{
    return title().isValid();
}

LocalizedString Metadata::title() const
{
    return LocalizedString::fromJson(m_json[u"title"]);
}

LocalizedString Metadata::subtitle() const
{
    return LocalizedString::fromJson(m_json[u"subtitle"]);
}

LocalizedString Metadata::sortAs() const
{
    return LocalizedString::fromJson(m_json[u"sortAs"]);
}

QString Metadata::type() const
{
    return asStrings(m_json[u"@type"]).value(0);
}

QStringList Metadata::conformsTo() const
{
    return asStrings(m_json[u"conformsTo"]);
}

QString Metadata::identifier() const
{
    return m_json[u"identifier"].toString();
}

QStringList Metadata::languages() const
{
    return asStrings(m_json[u"language"]);
}

QString Metadata::description() const
{
    return m_json[u"description"].toString();
}

QDateTime Metadata::published() const
{
    return asDateTime(m_json[u"published"]);
}

QDateTime Metadata::modified() const
{
    return asDateTime(m_json[u"modified"]);
}

QString Metadata::readingProgression() const
{
    return m_json[u"readingProgression"].toString();
}

std::optional<double> Metadata::duration() const
{
    return asPositive(m_json[u"duration"]);
}

std::optional<int> Metadata::numberOfPages() const
{
    return asCount(m_json[u"numberOfPages"]);
}

QList<Contributor> Metadata::authors() const
{
    return contributors(Role::Author);
}

QList<Contributor> Metadata::contributors(Role role) const
{
    const QString key = QString::fromLatin1(QMetaEnum::fromType<Role>().valueToKey(int(role)));
    return Contributor::listFromJson(m_json[key.toLower()]);
}

QList<Contributor> Metadata::subjects() const
{
    return Contributor::listFromJson(m_json[u"subject"]);
}

QList<Contributor> Metadata::series() const
{
    return Contributor::listFromJson(belongsTo(m_json, u"series"));
}

QList<Contributor> Metadata::collections() const
{
    return Contributor::listFromJson(belongsTo(m_json, u"collection"));
}

QDebug operator<<(QDebug debug, const Metadata &metadata)
{
    const QDebugStateSaver saver(debug);
    return debug.nospace().noquote()
            << "Metadata("
            << QString::fromUtf8(QJsonDocument(metadata.toJson()).toJson(QJsonDocument::Compact))
            << ')';
}

} // namespace ReadiumMime
