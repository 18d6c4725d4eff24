// Which books a query asks for.

#include "work.h"

#include "metadata/isbn.h"
#include "metadata/textkeys.h"
#include "origin.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QByteArrayList searchWordsOf(const QString &search)
{
    QByteArrayList words;
    for (const QString &word : folded(search).simplified().split(u' ', Qt::SkipEmptyParts)) {
        const QString isbn = word.contains(u'-') ? isbnOf(word) : QString();
        words.append((isbn.isEmpty() ? word : isbn).toUtf8());
    }
    return words;
}

bool hasWord(const ListedBook &book, const QByteArray &word)
{
    // Several times as fast as QByteArray::contains() of Qt 6.4.
    return std::string_view(book.searchKey.constData(), book.searchKey.size())
                   .find(word.constData(), 0, word.size())
            != std::string_view::npos;
}

bool passes(const ListedBook &book, const ShelfFilter &filter, const QSet<qint64> &missing)
{
    const auto isNamed = [&filter](const QString &name) { return sortKey(name) == filter.key; };
    switch (filter.kind) {
    case ShelfFilter::Kind::Missing:
        return missing.contains(book.id);
    case ShelfFilter::Kind::Format:
        return ReadiumMime::MediaType(filter.key).contains(book.mediaType);
    case ShelfFilter::Kind::Author:
        return std::ranges::any_of(book.authors, isNamed);
    case ShelfFilter::Kind::Series:
        return isNamed(book.series);
    case ShelfFilter::Kind::Tag:
        return std::ranges::any_of(book.tags, isNamed);
    case ShelfFilter::Kind::Rating:
        return isNamed(starsOf(book.rating));
    case ShelfFilter::Kind::Import:
        return book.importId == filter.key.toLongLong();
    case ShelfFilter::Kind::All:
        break;
    }
    return true;
}

/// Names and tags are those of a whole work.
bool isAboutFiles(const ShelfFilter &filter)
{
    using Kind = ShelfFilter::Kind;
    return filter.kind == Kind::Missing || filter.kind == Kind::Format
            || filter.kind == Kind::Import;
}

} // namespace

ListedBook::ListedBook(const Book &book, const ListedBook *earlier)
    : Description(book.description()),
      id(book.id),
      importId(book.importId),
      versionOf(book.versionOf),
      mediaType(book.mediaType),
      path(book.path),
      url(book.url),
      coverPath(book.coverPath),
      originalName(originalNameOf(book)),
      sha256(book.sha256),
      sourceSha256(book.sourceSha256 == sha256 ? sha256 : book.sourceSha256),
      size(book.size),
      sourceSize(book.sourceSize),
      isInPlace(book.isInPlace),
      isProtected(!book.protection.isEmpty()),
      isDamaged(!book.damage.isEmpty())
{
    added = book.added();
    const QStringList texts = { title,
                                series,
                                identifier,
                                isbn,
                                std::exchange(publisher, {}),
                                originalName,
                                std::exchange(summary, {}),
                                std::exchange(date, {}) };
    const QString text = (texts + authors + std::exchange(narrators, {}) + tags
                          + std::exchange(identifiers, {}).values())
                                 .join(u' ');
    searchedText = qHash(text);
    searchKey = earlier && earlier->searchedText == searchedText ? earlier->searchKey
                                                                 : folded(text).toUtf8();
    if (searchKey.capacity() > searchKey.size() + 32)
        searchKey.squeeze();
}

bool ShelfQuery::has(ShelfFilter::Kind kind) const
{
    return std::ranges::count(filters, kind, &ShelfFilter::kind) > 0;
}

QString starsOf(double rating)
{
    return QString(rating > 0 ? int(std::clamp(rating, 1.0, 5.0)) : 0, u'★');
}

QStringList ShelfIndex::tagsOf(const Work &work) const
{
    QStringList tags;
    for (const int file : work.files)
        tags += bookAt(file).tags;
    if (work.files.size() > 1)
        tags.removeDuplicates();
    return tags;
}

int ShelfIndex::placeOf(const ShelfFilter &filter) const
{
    const QList<ShelfGroup> ofKind = groups.value(filter.kind);
    const auto found = std::ranges::find(ofKind, filter.key, &ShelfGroup::key);
    return found == ofKind.end() ? -1 : int(found - ofKind.begin());
}

QList<int> ShelfIndex::select(const ShelfQuery &query, const QSet<qint64> &missing) const
{
    QList<int> chosen = orders.at(size_t(query.order));
    for (const ShelfFilter &filter : query.filters) {
        QList<bool> isWanted(works.size(), filter.kind == ShelfFilter::Kind::All);
        if (filter.kind == ShelfFilter::Kind::Missing) {
            for (const qint64 id : missing) {
                if (const int work = workOfBook.value(id, -1); work >= 0)
                    isWanted[work] = true;
            }
        }
        const ShelfGroup group = groups.value(filter.kind).value(placeOf(filter));
        for (const int work : group.works)
            isWanted[work] = true;
        chosen.removeIf([&isWanted](int work) { return !isWanted[work]; });
    }
    for (const QByteArray &word : searchWordsOf(query.search)) {
        chosen.removeIf([&](int work) {
            return std::ranges::none_of(works[work].files,
                                        [&](int file) { return hasWord(bookAt(file), word); });
        });
    }
    if (query.isReversed)
        std::reverse(chosen.begin(), chosen.end());
    return chosen;
}

QList<const ListedBook *> ShelfIndex::filesOf(const Work &work, const ShelfQuery &query,
                                              const QSet<qint64> &missing) const
{
    QList<const ListedBook *> files;
    for (const int file : work.files) {
        if (work.files.size() == 1
            || std::ranges::all_of(query.filters, [&](const ShelfFilter &filter) {
                   return !isAboutFiles(filter) || passes(bookAt(file), filter, missing);
               }))
            files.append(&bookAt(file));
    }
    std::stable_partition(files.begin(), files.end(),
                          [&](const ListedBook *book) { return !missing.contains(book->id); });
    return files;
}

QList<Book> booksMatching(Shelf &shelf, const ShelfQuery &query)
{
    const QByteArrayList words = searchWordsOf(query.search);
    const auto matches = [&](const ListedBook &book) {
        return std::ranges::all_of(query.filters,
                                   [&](const ShelfFilter &one) { return passes(book, one, {}); })
                && std::ranges::all_of(words,
                                       [&](const QByteArray &word) { return hasWord(book, word); });
    };
    const bool wantsAll = words.isEmpty() && query.filters.isEmpty();
    QList<Book> found;
    shelf.database().forEachBook([&](const Book &book) {
        if (wantsAll || matches(ListedBook(book)))
            found.append(book);
    });
    return found;
}

} // namespace Importer
