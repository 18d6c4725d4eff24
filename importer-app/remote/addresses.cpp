#include "addresses.h"

#include <QtCore/QRegularExpression>

#include <array>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

struct KnownPath
{
    enum Meaning { KeyInPath, OneBook, OneSeries, AllBooks };

    const char *server;
    Meaning meaning;
    QRegularExpression path;
    QRegularExpression otherSection = {}; ///< Tells this server from others with such a path.
};

const auto &knownPaths()
{
    using Pattern = QRegularExpression;
    static const auto paths = std::to_array<KnownPath>({
            { "Kavita", KnownPath::KeyInPath, Pattern(uR"((?i)/api/opds\K/[^/]+)"_s) },
            { "Kavita", KnownPath::OneSeries, Pattern(uR"(/api/opds/[^/]+/series/\d+$)"_s) },
            { "Kavita", KnownPath::AllBooks, Pattern(u"/api/opds/[^/]+/recently-added$"_s) },
            { "Project Gutenberg", KnownPath::OneBook, Pattern(uR"(/ebooks/\d+\.opds$)"_s) },
            // "Otitle", in hexadecimal.
            { "calibre-server", KnownPath::AllBooks, Pattern(u"/opds/navcatalog/4f7469746c65$"_s) },
            { "calibre-web", KnownPath::AllBooks, Pattern(u"/opds/new$"_s),
              Pattern(u"/opds/(discover|formats|hot)$"_s) },
            { "Komga", KnownPath::AllBooks, Pattern(uR"(/opds/v1\.2/books/latest$)"_s) },
    });
    return paths;
}

bool hasMeaning(const QUrl &url, KnownPath::Meaning meaning)
{
    return std::ranges::any_of(knownPaths(), [&url, meaning](const KnownPath &known) {
        return known.meaning == meaning && url.path().contains(known.path);
    });
}

} // namespace

bool isWebAddress(const QUrl &url)
{
    return url.isValid() && !url.host().isEmpty()
            && (url.scheme() == "http"_L1 || url.scheme() == "https"_L1);
}

QUrl originOf(const QUrl &url)
{
    QUrl origin;
    origin.setScheme(url.scheme());
    origin.setHost(url.host());
    if (url.port() != (url.scheme() == "https"_L1 ? 443 : 80))
        origin.setPort(url.port());
    return origin;
}

QUrl withoutSecrets(const QUrl &url)
{
    static const QRegularExpression secret(
            uR"(^([\w.-]*(api[_-]?key|access[_-]?key(id)?|token|secret|passw(or)?d|signature)"
            uR"(|credential|session(_?id)?)|key|auth(orization)?|jwt|pass|pwd|sig)=)"_s,
            QRegularExpression::CaseInsensitiveOption);
    QUrl bare = url.adjusted(QUrl::RemoveUserInfo);
    for (const KnownPath &known : knownPaths()) {
        if (QString path = bare.path(QUrl::FullyEncoded);
            known.meaning == KnownPath::KeyInPath && path.contains(known.path))
            bare.setPath(path.remove(known.path), QUrl::TolerantMode);
    }
    QStringList items = bare.query(QUrl::FullyEncoded).split(u'&');
    if (items.removeIf([](const QString &item) { return item.contains(secret); }) > 0)
        bare.setQuery(items.isEmpty() ? QString() : items.join(u'&'));
    return bare;
}

bool isFeedOfOneBook(const QUrl &url)
{
    return hasMeaning(url, KnownPath::OneBook);
}

bool isFeedOfOneSeries(const QUrl &url)
{
    return hasMeaning(url, KnownPath::OneSeries);
}

QUrl feedOfAllBooks(const QList<QUrl> &sections)
{
    const auto section = [&sections](const QRegularExpression &path) {
        const auto found = std::ranges::find_if(
                sections, [&path](const QUrl &url) { return url.path().contains(path); });
        return found == sections.end() ? QUrl() : *found;
    };
    for (const KnownPath &known : knownPaths()) {
        if (known.meaning == KnownPath::AllBooks && !section(known.path).isEmpty()
            && !section(known.otherSection).isEmpty())
            return section(known.path);
    }
    return {};
}

} // namespace Importer
