// Names: in several languages, and of the people and things that metadata mentions.

#include "manifest/jsonforms_p.h"

#include <ReadiumMime/metadata.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime {

LocalizedString LocalizedString::fromJson(const QJsonValue &json)
{
    LocalizedString string;
    if (json.isString())
        string.m_translations.insert(QString(), json.toString());
    const QJsonObject map = json.toObject();
    for (auto it = map.begin(); it != map.end(); ++it) {
        if (it->isString())
            string.m_translations.insert(it.key(), it->toString());
    }
    return string;
}

QString LocalizedString::toString(QStringView language) const
{
    const auto primary = [](QStringView tag) { return tag.left(tag.indexOf(u'-')); };
    const auto same = [](QStringView a, QStringView b) {
        return a.compare(b, Qt::CaseInsensitive) == 0;
    };
    const auto fit = [&](QStringView tag) {
        if (same(tag, language))
            return 4;
        if (same(primary(tag), primary(language)))
            return 3;
        if (tag.isEmpty() || same(tag, u"und"))
            return 2;
        return same(primary(tag), u"en") ? 1 : 0;
    };
    const auto best =
            std::max_element(m_translations.keyBegin(), m_translations.keyEnd(),
                             [&](const QString &a, const QString &b) { return fit(a) < fit(b); });
    return best == m_translations.keyEnd() ? QString() : *best.base();
}

QList<Contributor> Contributor::listFromJson(const QJsonValue &json)
{
    QList<Contributor> contributors;
    for (const auto &item : asArray(json)) {
        Contributor contributor;
        contributor.m_json = item.isString() ? QJsonObject{ { u"name"_s, item } } : item.toObject();
        if (contributor.isValid())
            contributors.append(std::move(contributor));
    }
    return contributors;
}

bool Contributor::isValid() const
{
    return !name().toString().isEmpty();
}

LocalizedString Contributor::name() const
{
    return LocalizedString::fromJson(m_json[u"name"]);
}

LocalizedString Contributor::sortAs() const
{
    return LocalizedString::fromJson(m_json[u"sortAs"]);
}

QString Contributor::identifier() const
{
    return m_json[u"identifier"].toString();
}

QStringList Contributor::roles() const
{
    return asStrings(m_json[u"role"]);
}

std::optional<double> Contributor::position() const
{
    const QJsonValue position = m_json[u"position"];
    return position.isDouble() ? std::optional(position.toDouble()) : std::nullopt;
}

QString Contributor::code() const
{
    return m_json[u"code"].toString();
}

QString Contributor::scheme() const
{
    return m_json[u"scheme"].toString();
}

QList<Link> Contributor::links() const
{
    return Link::listFromJson(m_json[u"links"]);
}

} // namespace ReadiumMime
