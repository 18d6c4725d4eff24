#include "languages.h"

#include "textkeys.h"

#include <QtCore/QLocale>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The codes of languages and of territories, by their folded names in English and in their own.
struct LocaleNames
{
    LocaleNames()
    {
        for (const QLocale &locale : QLocale::matchingLocales(
                     QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            if (locale.language() == QLocale::C)
                continue;
            const QString language = QLocale::languageToCode(locale.language());
            languages.insert(folded(QLocale::languageToString(locale.language())), language);
            languages.insert(folded(locale.nativeLanguageName()), language);
            const QString territory = QLocale::territoryToCode(locale.territory());
            territories.insert(folded(QLocale::territoryToString(locale.territory())), territory);
            territories.insert(folded(locale.nativeTerritoryName()), territory);
            territories.insert(folded(territory), territory);
        }
        languages.remove({});
        territories.remove({});
    }

    QHash<QString, QString> languages = { { u"norwegian"_s, u"no"_s }, { u"中文"_s, u"zh"_s } };
    QHash<QString, QString> territories = { { u"uk"_s, u"GB"_s }, { u"usa"_s, u"US"_s } };
};

QString tagOfName(const QString &text)
{
    static const LocaleNames names;
    const QString name = folded(text);
    const QString language = names.languages.value(name.section(u'(', 0, 0).trimmed());
    const QString territory = names.territories.value(name.section(u'(', 1).remove(u')').trimmed());
    return language.isEmpty() || territory.isEmpty() ? language : language + u'-' + territory;
}

} // namespace

QString languageTagOf(const QString &text)
{
    static const QRegularExpression more(uR"(\s*[,;/|].*|\.(?i:utf).*)"_s);
    // RFC 5646, 2.1: language, script, region, variants, then extensions or private use.
    static const QRegularExpression form(
            uR"(^([a-z]{2,3})((?:-[a-z]{3})?(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?)"
            uR"((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:-[a-z](?:-[a-z\d]{2,8})+)*)$)"_s,
            QRegularExpression::CaseInsensitiveOption);
    if (text.isEmpty())
        return {};
    const QString first = QString(text).remove(more).replace(u'_', u'-');
    const QRegularExpressionMatch tag = form.match(first);
    if (!tag.hasMatch())
        return tagOfName(first);
    const QString code = tag.captured(1).toLower();
    if (code == "und"_L1 || code == "xxx"_L1)
        return {};
    const QString shorter = code.size() == 3
            ? QLocale::languageToCode(QLocale::codeToLanguage(code), QLocale::ISO639Part1)
            : QString();
    return (shorter.size() == 2 ? shorter : code) + tag.captured(2);
}

} // namespace ReadiumMime::Internal
