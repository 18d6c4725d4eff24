#include "neighbours.h"

#include "candidates/bookfolder.h"
#include "folders.h"
#include "metadata/filenames.h"
#include "metadata/junktitles.h"
#include "metadata/textkeys.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

namespace Importer {
namespace {

Description descriptionOfNeighbour(const BookPart &part, const CancelFlag *cancelled)
{
    const QString name = lastNameOf(wholeNameOf(part));
    const LocalCopy copy = localCopyOf(part, cancelled);
    return describeBook({ .path = copy.path,
                          .type = typeClaimedBy(name),
                          .fileName = name,
                          .cover = Cover::Skip },
                        cancelled);
}

QStringList authorsIn(const BookFolder &folder, const CancelFlag *cancelled)
{
    // An entry has to be unpacked first.
    constexpr int mostFiles = 100;
    constexpr int costOfEntry = 5;
    const std::lock_guard lock(folder.authorsMutex);
    if (folder.authors)
        return *folder.authors;
    QStringList authors;
    int cost = 0;
    for (const QList<BookPart> &formats : folder.books) {
        cost += formats.first().entries.isEmpty() ? 1 : costOfEntry;
        if (cost > mostFiles)
            break;
        authors += descriptionOfNeighbour(formats.first(), cancelled).authors;
    }
    if (!cancelled || !*cancelled)
        folder.authors = authors;
    return authors;
}

/// "book.pdf" and "download.epub" tell nothing, not even that two files are one book.
bool isGenericName(const QString &name)
{
    const JunkTitle junk = junkIn(plainName(name), true);
    return junk == JunkTitle::Generic || junk == JunkTitle::Placeholder;
}

/// What the files of the same name in other formats say.
QList<Description> descriptionsInOtherFormats(const LocalBook &book, const Description &own,
                                              const CancelFlag *cancelled)
{
    constexpr qsizetype mostFormats = 4;
    QList<Description> others;
    for (const BookPart &part :
         book.folder->books.value(bookStemOf(book.name)).mid(0, mostFormats)) {
        if (lastNameOf(wholeNameOf(part)) == book.name)
            continue;
        const Description other = descriptionOfNeighbour(part, cancelled);
        const bool isSameTitle = other.title == own.title;
        if (other.titleSource != TitleSource::FileName || isSameTitle)
            others.append({ .title = other.title,
                            .authors = other.authors,
                            .titleSource =
                                    isSameTitle ? TitleSource::FileName : TitleSource::TitlePage });
    }
    return others;
}

/// What the folder says of a book that may be named after it.
Description byOwnFolder(const BookFolder &folder, const QString &stem, const Description &own)
{
    Description book = descriptionOfFolder(folder.path);
    const QString name = plainName(stem);
    if (isGenericName(stem)
        || bareKey(name) == bareKey(plainName(readableName(lastNameOf(folder.path)))))
        return book;
    if (bareKey(book.title) != bareKey(own.title))
        return {};
    book.title = own.title;
    return book;
}

} // namespace

QString bookStemOf(const QString &name)
{
    const QString stem = stemOf(name).toCaseFolded();
    return typeClaimedBy(stem).isPublication() ? stemOf(stem) : stem;
}

Description withNeighbours(const LocalBook &book, const BookMetadata &own,
                           const CancelFlag *cancelled)
{
    if (!book.folder)
        return own;
    const BookFolder &folder = *book.folder;
    Evidence evidence = own.evidence;
    const QString stem = stemOfFileName(evidence.fileName);
    const bool isGroup =
            book.kind == LocalBook::Kind::Audiobook || book.kind == LocalBook::Kind::Comic;
    const bool isAlone = isGroup || (folder.isWhole && folder.books.size() == 1);
    const bool lacksTitle = own.titleSource == TitleSource::FileName;

    QList<Description> more;
    if (!isGroup && (lacksTitle || own.authors.isEmpty()) && !isGenericName(stem))
        more = descriptionsInOtherFormats(book, own, cancelled);
    if (evidence.isComic && !isGroup)
        more.append(seriesOfFolder(folder.path, descriptionOfComicName(stem)));
    if (isAlone && !evidence.isComic)
        more.append(byOwnFolder(folder, stem, own));
    if (own.authors.isEmpty() && !possibleAuthorsIn(stem).isEmpty()) {
        evidence.knownAuthors = authorsByFolder(folder.path, stem, isAlone);
        if (evidence.knownAuthors.isEmpty() && folder.books.size() > 1)
            evidence.knownAuthors = authorsIn(folder, cancelled);
    }
    more.removeAll(Description());
    if (more.isEmpty() && evidence.knownAuthors.isEmpty())
        return own;
    evidence.sources += more;
    return chooseDescription(evidence);
}

} // namespace Importer
