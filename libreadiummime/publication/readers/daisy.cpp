// Talking books. DAISY 3 has a package document, and DAISY 2.02 a page of HTML with `meta` tags.

#include "package.h"
#include "packagedocument.h"
#include "text/markuptext_p.h"
#include "values.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// By their names in lower case. The page need not be well-formed.
QHash<QString, QStringList> metaTagsOf(const QString &page)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression tag(uR"(<meta\s(?:[^<>"']|"[^"]*"|'[^']*')*+>)"_s, anyCase);
    static const QRegularExpression name(uR"(\sname\s*=\s*["']?([\w:.]+))"_s, anyCase);
    static const QRegularExpression content(uR"(\scontent\s*=\s*(["'])(.*?)\1)"_s, anyCase);
    QHash<QString, QStringList> tags;
    for (const QRegularExpressionMatch &match : tag.globalMatch(page)) {
        tags[name.match(match.captured()).captured(1).toLower()].append(
                withoutReferences(content.match(match.captured()).captured(2)));
    }
    return tags;
}

} // namespace

Reading readDaisy(const Source &source)
{
    const Package package(source.path);
    const QByteArray page = package.read(package.nameEndingIn(u"ncc.html"))
            + package.read(package.nameEndingIn(u"ncc.htm"));
    if (page.isEmpty())
        return readPackage(package, package.nameEndingIn(u".opf"));

    const QHash<QString, QStringList> tags = metaTagsOf(xmlOf(page).left(1 << 16));
    const auto one = [&tags](const QString &name) { return tags.value(name).value(0); };
    const Description book = { .title = one(u"dc:title"_s),
                               .authors = tags.value(u"dc:creator"_s),
                               .language = one(u"dc:language"_s),
                               .identifier = one(u"dc:identifier"_s),
                               .summary = one(u"dc:description"_s),
                               .publisher = one(u"dc:publisher"_s),
                               .date = one(u"dc:date"_s),
                               .narrators = tags.value(u"ncc:narrator"_s),
                               .duration = toSeconds(one(u"ncc:totaltime"_s)) };
    return { { { book } } };
}

} // namespace ReadiumMime::Internal
