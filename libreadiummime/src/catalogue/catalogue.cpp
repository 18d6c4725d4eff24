#include "catalogue/atom_p.h"
#include "content/encoding_p.h"
#include "manifest/hrefs_p.h"
#include "manifest/jsonforms_p.h"
#include "parsers/json_p.h"

#include <ReadiumMime/catalogue.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// PHP prints its notices, as text or as HTML, ahead of what the script has to say.
qsizetype lengthOfPhpNotices(const QByteArray &bytes)
{
    static const QRegularExpression notices(
            uR"(\A(?:\s|<(?!html)[^<>]*+>)*+(?:PHP )?(?:Deprecated|Notice|Warning|Strict Standards))"
            uR"((?s:.*?)(?=<\?xml|<feed\b|\{\s*"))"_s);
    return notices.match(QString::fromLatin1(bytes.left(64 * 1024))).capturedLength();
}

} // namespace

struct CataloguePrivate
{
    Q_DECLARE_TR_FUNCTIONS(Catalogue)

public:
    using Kind = Catalogue::Kind;

    QJsonObject json;
    QUrl url;
    Kind kind = Kind::Invalid;
    int version = 0;
    bool isComplete = false;

    /// Each returns the cause of a failure, or nothing.
    QString read(const QByteArray &bytes, QStringView charset)
    {
        const QByteArray text = narrowedText(bytes);
        return trimmed(view(text)).starts_with('{') ? readJson(view(text), charset)
                                                    : readAtom(bytes, charset);
    }

    QString readAtom(const QByteArray &bytes, QStringView charset)
    {
        const FeedElement root = readFeedTree(bytes, url, charset);
        if (root.name != "feed"_L1 && root.name != "entry"_L1)
            return root.name.compare("html"_L1, Qt::CaseInsensitive) == 0
                    ? tr("It is a web page, not an OPDS catalogue.")
                    : tr("It is not an OPDS catalogue.");
        kind = root.name == "feed"_L1 ? Kind::Feed : Kind::Publication;
        version = 1;
        isComplete = root.isClosed;
        json = kind == Kind::Feed ? opds2OfAtomFeed(root) : opds2OfAtomEntry(root);
        if (url.isEmpty())
            resolve(bytes.count("href"));
        return {};
    }

    QString readJson(Bytes text, QStringView charset)
    {
        const QJsonDocument document = JsonText(text).toDocument(charset);
        if (!document.isObject())
            return tr("The catalogue is not a whole JSON object.");
        json = document.object();
        kind = kindOfJson();
        if (kind == Kind::Invalid)
            return tr("It is not an OPDS catalogue.");
        version = 2;
        isComplete = true;
        resolve(qtView(text).count("href"));
        return {};
    }

    Kind kindOfJson() const
    {
        for (const auto role : { "navigation"_L1, "publications"_L1, "groups"_L1 }) {
            if (json[role].isArray())
                return Kind::Feed;
        }
        if (json.contains(u"authentication") && json.contains(u"title"))
            return Kind::Authentication;
        const MediaType self = linkWithRel(u"self").mediaType();
        if (self == MediaType::opds2())
            return Kind::Feed;
        const CatalogueEntry entry = CatalogueEntry::fromJson(json);
        const bool isAcquired = std::ranges::any_of(entry.links(), [](const Link &link) {
            return Acquisition::fromLink(link).isValid();
        });
        if (isAcquired || (entry.isValid() && self == MediaType::opds2Publication()))
            return Kind::Publication;
        // A page with nothing on it, such as a search that found nothing.
        const bool isPage = json[u"metadata"].toObject().contains(u"numberOfItems")
                || (json[u"metadata"].isObject() && linkWithRel(u"start").mediaType().isOpds());
        return isPage ? Kind::Feed : Kind::Invalid;
    }

    void resolve(qsizetype links)
    {
        if (const QUrl self = linkWithRel(u"self").url(); url.isEmpty() && !self.isRelative())
            url = self.adjusted(QUrl::RemoveUserInfo);
        if (!url.isEmpty() && isAffordableBase(url, links))
            json = withResolvedHrefs(json, url).toObject();
    }

    Link linkWithRel(QStringView rel) const
    {
        for (const Link &link : Link::listFromJson(json[u"links"])) {
            if (link.rels().contains(rel))
                return link;
        }
        return {};
    }

    QList<Catalogue> parts(QStringView role) const
    {
        QList<Catalogue> found;
        for (const auto &item : asArray(json[role])) {
            if (!item.isObject())
                continue;
            auto part = std::make_shared<CataloguePrivate>(*this);
            part->json = item.toObject();
            part->kind = Kind::Feed;
            found.emplace_back().d = std::move(part);
        }
        return found;
    }
};

Catalogue::Catalogue() : d(std::make_shared<CataloguePrivate>()) { }

Catalogue Catalogue::fromBytes(const QByteArray &bytes, const QUrl &url, QStringView charset,
                               QString *error)
{
    auto data = std::make_shared<CataloguePrivate>();
    data->url = url.adjusted(QUrl::RemoveUserInfo);
    QString cause = data->read(bytes, charset);
    if (const qsizetype start = cause.isEmpty() ? 0 : lengthOfPhpNotices(bytes); start > 0)
        cause = data->read(bytes.sliced(start), charset);
    if (error)
        *error = cause;
    Catalogue catalogue;
    if (cause.isEmpty())
        catalogue.d = std::move(data);
    return catalogue;
}

bool Catalogue::isValid() const
{
    return d->kind != Kind::Invalid;
}

Catalogue::Kind Catalogue::kind() const
{
    return d->kind;
}

int Catalogue::version() const
{
    return d->version;
}

bool Catalogue::isComplete() const
{
    return d->isComplete;
}

QUrl Catalogue::url() const
{
    return d->url;
}

Metadata Catalogue::metadata() const
{
    return Metadata::fromJson(d->kind == Kind::Authentication ? d->json
                                                              : d->json[u"metadata"].toObject());
}

QList<Link> Catalogue::links() const
{
    return Link::listFromJson(d->json[u"links"]);
}

Link Catalogue::linkWithRel(QStringView rel) const
{
    return d->linkWithRel(rel);
}

QList<Link> Catalogue::navigation() const
{
    QList<Link> links = Link::listFromJson(d->json[u"navigation"]);
    // The registries of public libraries list their members so.
    for (const Catalogue &member : d->parts(u"catalogs")) {
        QJsonObject json = member.linkWithRel(u"http://opds-spec.org/catalog").toJson();
        json.insert(u"title", member.metadata().title().toString());
        links += Link::listFromJson(json);
    }
    return links;
}

QList<CatalogueEntry> Catalogue::publications() const
{
    QList<CatalogueEntry> entries;
    for (const auto &item :
         asArray(d->kind == Kind::Publication ? QJsonValue(d->json) : d->json[u"publications"])) {
        if (CatalogueEntry entry = CatalogueEntry::fromJson(item.toObject()); entry.isValid())
            entries.append(std::move(entry));
    }
    return entries;
}

QList<Catalogue> Catalogue::groups() const
{
    return d->parts(u"groups");
}

QList<Catalogue> Catalogue::facets() const
{
    return d->parts(u"facets");
}

Link Catalogue::nextPage() const
{
    return linkWithRel(u"next");
}

Link Catalogue::previousPage() const
{
    const Link previous = linkWithRel(u"previous");
    return previous.isValid() ? previous : linkWithRel(u"prev");
}

std::optional<int> Catalogue::numberOfItems() const
{
    const int number = d->json[u"metadata"][u"numberOfItems"].toInt(-1);
    return number >= 0 ? std::optional(number) : std::nullopt;
}

Link Catalogue::searchLink() const
{
    Link description;
    for (const Link &link : links()) {
        if (!link.rels().contains("search"_L1) || link.mediaType().isHtml())
            continue;
        if (CatalogueSearch::fromLink(link).isValid())
            return link;
        if (!description.isValid() || link.type().contains("opensearchdescription"_L1))
            description = link;
    }
    return description;
}

QJsonObject Catalogue::toJson() const
{
    return d->json;
}

} // namespace ReadiumMime
