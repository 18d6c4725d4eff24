#include "manifest/hrefs_p.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonObject>
#include <QtCore/QRegularExpression>

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// A row of the table in appendix A of RFC 6570.
struct TemplateOperator
{
    char sign;
    QLatin1StringView first;
    char separator;
    bool isNamed = false;
    bool keepsReserved = false;
};

constexpr TemplateOperator simpleExpansion{ '\0', {}, ',' };
constexpr auto templateOperators = std::to_array<TemplateOperator>({
        { '+', {}, ',', false, true },
        { '#', "#"_L1, ',', false, true },
        { '.', "."_L1, '.' },
        { '/', "/"_L1, '/' },
        { ';', ";"_L1, ';', true },
        { '?', "?"_L1, '&', true },
        { '&', "&"_L1, '&', true },
});

QString encodedValue(const QString &value, bool keepsReserved)
{
    static const QRegularExpression triplet(u"%25(?=[0-9A-Fa-f]{2})"_s);
    QString encoded = QString::fromLatin1(
            QUrl::toPercentEncoding(value, keepsReserved ? ":/?#[]@!$&'()*+,;=" : ""));
    return keepsReserved ? encoded.replace(triplet, u"%"_s) : encoded;
}

QString expandedExpression(QStringView expression, const QMap<QString, QString> &values)
{
    const auto *found = std::ranges::find_if(templateOperators, [&](const TemplateOperator &row) {
        return expression.startsWith(QLatin1Char(row.sign));
    });
    const TemplateOperator &rule = found == templateOperators.end() ? simpleExpansion : *found;
    QStringList items;
    for (QStringView variable : expression.sliced(rule.sign ? 1 : 0).split(u',')) {
        if (variable.endsWith(u'*'))
            variable.chop(1);
        const qsizetype colon = variable.indexOf(u':');
        const QString name = variable.left(colon).toString();
        if (!values.contains(name))
            continue;
        QString value = values[name];
        if (const int length = colon < 0 ? 0 : variable.sliced(colon + 1).toInt(); length > 0)
            value = QString::fromStdU32String(value.toStdU32String().substr(0, size_t(length)));
        value = encodedValue(value, rule.keepsReserved);
        if (rule.isNamed)
            value = value.isEmpty() && rule.sign == ';' ? name : QString(name + u'=' + value);
        items.append(value);
    }
    return items.isEmpty() ? QString()
                           : QString(rule.first + items.join(QLatin1Char(rule.separator)));
}

} // namespace

QUrl resolvedUrl(const QString &href, const QUrl &base)
{
    const QUrl url(href.trimmed());
    if (base.isEmpty() || (!url.isValid() && !href.trimmed().isEmpty()))
        return url;
    return base.adjusted(QUrl::RemoveUserInfo).resolved(url);
}

QString resolvedHref(const QString &href, bool isTemplated, const QUrl &base)
{
    static const QRegularExpression scheme(uR"(^\s*[A-Za-z][A-Za-z0-9+.-]*:)"_s);
    if (base.isEmpty() || href.isEmpty() || href.contains(scheme))
        return href;

    // QUrl would encode the braces, so only the text ahead of them is resolved. A digit stands in
    // for an expression that continues a part, as in `{name}.json`.
    const qsizetype brace = isTemplated ? href.indexOf(u'{') : -1;
    const QString rest = brace < 0 ? QString() : href.sliced(brace);
    const bool startsQuery = rest.startsWith("{?"_L1);
    const QString filler =
            rest.isEmpty() || startsQuery || rest.startsWith("{#"_L1) ? u""_s : u"0"_s;
    const QUrl url = resolvedUrl(href.left(brace) + filler,
                                 startsQuery ? base.adjusted(QUrl::RemoveQuery) : base);
    const QString start = url.toString(QUrl::FullyEncoded);
    return url.isValid() && start.endsWith(filler) ? QString(start.chopped(filler.size()) + rest)
                                                   : href;
}

QJsonValue withResolvedHrefs(const QJsonValue &json, const QUrl &base)
{
    if (json.isArray()) {
        QJsonArray items;
        for (const auto &item : json.toArray())
            items.append(withResolvedHrefs(item, base));
        return items;
    }
    if (!json.isObject())
        return json;
    const QJsonObject original = json.toObject();
    QJsonObject object;
    for (auto it = original.begin(); it != original.end(); ++it) {
        object.insert(it.key(),
                      it.key() == "href"_L1 && it->isString()
                              ? resolvedHref(it->toString(), original[u"templated"].toBool(), base)
                              : withResolvedHrefs(*it, base));
    }
    return object;
}

QString expandedTemplate(QStringView pattern, const QMap<QString, QString> &values)
{
    QString text;
    for (;;) {
        const qsizetype open = pattern.indexOf(u'{');
        const qsizetype close = open < 0 ? -1 : pattern.indexOf(u'}', open);
        if (close < 0)
            return text.append(pattern);
        text.append(pattern.first(open));
        QString expansion = expandedExpression(pattern.sliced(open + 1, close - open - 1), values);
        // Catalogues write `?library=1{?query}` and mean `{&query}`.
        if (pattern[open + 1] == u'?' && !expansion.isEmpty() && text.contains(u'?'))
            expansion[0] = u'&';
        text.append(expansion);
        pattern = pattern.sliced(close + 1);
    }
}

} // namespace ReadiumMime
