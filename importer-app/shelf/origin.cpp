#include "origin.h"

#include "packing/produce.h"
#include "trees/names.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QUrl>

namespace Importer {

QList<BookPart> originalPartsOf(const Book &book)
{
    if (book.sourceParts.isEmpty())
        return { { .path = book.source } };
    QList<BookPart> parts;
    for (const auto part : QJsonDocument::fromJson(book.sourceParts.toUtf8()).array()) {
        const QStringList names = part.toVariant().toStringList();
        parts.append({ .path = names.value(0), .entries = names.mid(1) });
    }
    return parts;
}

QString sourcePartsOf(const Candidate &candidate)
{
    if (candidate.parts.size() == 1 && candidate.parts.first().entries.isEmpty())
        return {};
    QJsonArray parts;
    for (const BookPart &part : candidate.parts) {
        const QString path = QFileInfo(part.path).absoluteFilePath();
        parts.append(QJsonArray::fromStringList(QStringList(path) + part.entries));
    }
    return QString::fromUtf8(QJsonDocument(parts).toJson(QJsonDocument::Compact));
}

QString originalPathOf(const Book &book)
{
    const QList<BookPart> parts = originalPartsOf(book);
    return parts.size() == 1 && QDir::isAbsolutePath(book.source) ? wholeNameOf(parts.first())
                                                                  : QString();
}

QString originalNameOf(const Book &book)
{
    if (!book.sourceName.isEmpty())
        return book.sourceName;
    const QList<BookPart> parts =
            book.sourceParts.isEmpty() ? QList<BookPart>() : originalPartsOf(book);
    if (parts.size() == 1 && !parts.first().entries.isEmpty())
        return lastNameOf(parts.first().entries.last());
    return QDir::isAbsolutePath(book.source) ? lastNameOf(book.source)
                                             : QUrl(book.source).fileName();
}

bool isStartOf(const Book &start, const Book &whole, const Layout &layout)
{
    if (!start.sourceParts.isEmpty()) {
        QSet<QString> names;
        for (const BookPart &part : originalPartsOf(whole))
            names.insert(wholeNameOf(part));
        return start.found.title == whole.found.title
                && std::ranges::all_of(originalPartsOf(start), [&names](const BookPart &part) {
                       return names.contains(wholeNameOf(part));
                   });
    }
    QFile shorter;
    QFile longer;
    if (!openForReading(shorter, layout.absolute(start.path)).isEmpty()
        || !openForReading(longer, whole.source).isEmpty())
        return false;
    for (QByteArray block; !(block = shorter.read(1 << 18)).isEmpty();) {
        if (longer.read(block.size()) != block)
            return false;
    }
    return true;
}

SameContentCheck compareWithOriginals(const Book &book, const Layout &layout)
{
    const QList<BookPart> parts = originalPartsOf(book);
    QStringList paths;
    for (const BookPart &part : parts) {
        // What lies in the shelf may be about to go too.
        if (!QDir::isAbsolutePath(part.path) || layout.holds(part.path))
            return {};
        paths.append(part.path);
    }
    const QString copy = layout.absolute(book.path);
    const SameContentCheck check(copy, paths);
    const bool agree = check.holdsFor(copy)
            && digestOfSource(parts, nullptr).sha256 == book.sourceSha256
            && digestOf(copy).sha256 == book.sha256;
    return agree ? check : SameContentCheck();
}

SameContentCheck compareWithSidecarCover(const Book &book, const Layout &layout)
{
    const QString copy = layout.absolute(book.sidecarCover);
    const QString sha256 = copy.isEmpty() ? QString() : digestOf(copy).sha256;
    const QString original = book.companions.key(sha256);
    if (sha256.isEmpty() || original.isEmpty() || layout.holds(original))
        return {};
    const SameContentCheck check(copy, { original });
    return digestOf(original).sha256 == sha256 ? check : SameContentCheck();
}

} // namespace Importer
