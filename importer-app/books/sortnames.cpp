#include "sortnames.h"

#include "metadata/wordlist.h"

#include <QtCore/QStringList>

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// By language. An underscore stands for the space after one.
constexpr auto articles = std::to_array<std::pair<QStringView, QStringView>>({
        { u"en", u"the_ a_ an_" },
        { u"de", u"der_ die_ das_ ein_ eine_" },
        { u"fr", u"le_ la_ les_ un_ une_ l' l’" },
        { u"es", u"el_ la_ los_ las_ un_ una_" },
        { u"it", u"il_ lo_ la_ i_ gli_ le_ un_ uno_ una_ l' l’" },
        { u"pt", u"o_ a_ os_ as_ um_ uma_" },
        { u"nl", u"de_ het_ een_" },
});

QString bareWord(const QString &word)
{
    return word.toLower().remove(u'.').remove(u',');
}

} // namespace

QString familyNameFirst(const QString &name)
{
    static const QSet<QString> suffixes = setOfWords(u"jr sr ii iii iv phd md"_s);
    // With a capital they begin the family name: "Le Guin", but "Beethoven, Ludwig van".
    static const QSet<QString> particles =
            setOfWords(u"Le La De Del Della Di Da Du Van Von Der St."_s);
    static const QSet<QString> bodies = setOfWords(
            u"association committee company consortium corporation council foundation group inc "
            "institute library ltd project society team university gmbh verlag"_s);

    QStringList words = name.split(u' ', Qt::SkipEmptyParts);
    if (std::ranges::any_of(std::as_const(words),
                            [](const QString &word) { return bodies.contains(bareWord(word)); }))
        return withoutArticle(name, {});
    while (words.size() > 2 && suffixes.contains(bareWord(words.last())))
        words.removeLast();
    // Chinese, Japanese and Korean put the family name first, and so does a comma.
    const QChar::Script script = name.isEmpty() ? QChar::Script_Unknown : name.front().script();
    if (words.size() < 2 || words.first(words.size() - 1).join(u' ').contains(u',')
        || script == QChar::Script_Han || script == QChar::Script_Hangul)
        return name;
    qsizetype family = words.size() - 1;
    while (family > 1 && particles.contains(words[family - 1]))
        --family;
    return words.sliced(family).join(u' ').remove(u',') + ", "_L1 + words.first(family).join(u' ');
}

QString withoutArticle(const QString &title, const QString &language)
{
    const QStringView code = language.isEmpty()
            ? QStringView(u"en")
            : QStringView(language).left(language.indexOf(u'-'));
    for (const auto &[ofLanguage, words] : articles) {
        if (code.compare(ofLanguage, Qt::CaseInsensitive) != 0)
            continue;
        for (const QStringView word : words.tokenize(u' ')) {
            const bool wantsSpace = word.endsWith(u'_');
            if (title.size() > word.size()
                && title.startsWith(word.chopped(wantsSpace ? 1 : 0), Qt::CaseInsensitive)
                && (!wantsSpace || title[word.size() - 1] == u' '))
                return title.sliced(word.size());
        }
    }
    return title;
}

} // namespace Importer
