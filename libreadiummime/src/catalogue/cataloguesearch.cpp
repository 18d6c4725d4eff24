#include "catalogue/feedtree_p.h"
#include "manifest/hrefs_p.h"

#include <ReadiumMime/cataloguesearch.h>

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {

struct CatalogueSearchPrivate
{
    QString pattern; ///< A URI template.
    QString keywordsName;
    QMap<QString, QString> values;
};

namespace {

/// OpenSearch's parameters may have a prefix and a `?`. Those that a search by keywords has no
/// value for are left empty, as it asks of optional ones.
std::shared_ptr<CatalogueSearchPrivate> searchOfOpenSearchTemplate(QString pattern,
                                                                   const FeedElement &url = {})
{
    static const QRegularExpression encoded(uR"(%7[Bb]([\w:]++\??)%7[Dd])"_s);
    static const QRegularExpression filled(
            uR"(\{(?:\w++:)?(searchTerms|startIndex|startPage|(?:in|out)putEncoding)\??\})"_s);
    pattern.replace(encoded, uR"({\1})"_s).replace(filled, uR"({\1})"_s);
    if (!pattern.contains("{searchTerms}"_L1))
        return nullptr;
    const auto offset = [&url](QStringView name) {
        return url.attribute(name).isEmpty() ? u"1"_s : url.attribute(name);
    };
    return std::make_shared<CatalogueSearchPrivate>(
            CatalogueSearchPrivate{ resolvedHref(pattern, true, url.base),
                                    u"searchTerms"_s,
                                    { { u"startIndex"_s, offset(u"indexOffset") },
                                      { u"startPage"_s, offset(u"pageOffset") },
                                      { u"inputEncoding"_s, u"UTF-8"_s },
                                      { u"outputEncoding"_s, u"UTF-8"_s },
                                      { u"language"_s, u"*"_s },
                                      { u"count"_s, u"50"_s } } });
}

/// OPDS 2 calls it `query`. Servers that do not, put it first.
QString keywordsVariableIn(const QString &pattern)
{
    static const QRegularExpression query(uR"([{?&/,+;]query(?=[,}*]))"_s);
    static const QRegularExpression first(uR"(\{[?&/+;]?(\w++)[,}])"_s);
    return pattern.contains(query) ? u"query"_s : first.match(pattern).captured(1);
}

} // namespace

CatalogueSearch::CatalogueSearch() = default;

CatalogueSearch CatalogueSearch::fromLink(const Link &link)
{
    CatalogueSearch search;
    search.d = searchOfOpenSearchTemplate(link.href());
    if (const QString name = keywordsVariableIn(link.href()); !search.d && !name.isEmpty())
        search.d = std::make_shared<CatalogueSearchPrivate>(
                CatalogueSearchPrivate{ link.href(), name, {} });
    return search;
}

CatalogueSearch CatalogueSearch::fromOpenSearch(const QByteArray &description, const QUrl &url)
{
    CatalogueSearch search;
    int bestFit = 0;
    const FeedElement root = readFeedTree(description, url);
    for (const FeedElement &child : root.children) {
        const QString type = child.attribute(u"type");
        const QString rel = child.attribute(u"rel");
        const int fit = type.contains("opds"_L1) ? 2 : type.contains("atom"_L1) ? 1 : 0;
        if (child.name != "Url"_L1 || fit <= bestFit
            || !(rel.isEmpty() || rel.contains("results"_L1)))
            continue;
        if (auto found = searchOfOpenSearchTemplate(child.attribute(u"template"), child)) {
            search.d = std::move(found);
            bestFit = fit;
        }
    }
    return search;
}

bool CatalogueSearch::isValid() const
{
    return d != nullptr;
}

QUrl CatalogueSearch::url(const QString &keywords) const
{
    if (!d)
        return {};
    QMap<QString, QString> values = d->values;
    values.insert(d->keywordsName, keywords);
    return resolvedUrl(expandedTemplate(d->pattern, values), {});
}

} // namespace ReadiumMime
