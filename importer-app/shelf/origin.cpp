#include "origin.h"

#include "packing/produce.h"
#include "trees/names.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QUrl>

namespace Importer {
namespace {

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

} // namespace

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

QString originalNameOf(const Book &book)
{
    const QList<BookPart> parts =
            book.sourceParts.isEmpty() ? QList<BookPart>() : originalPartsOf(book);
    if (parts.size() == 1 && !parts.first().entries.isEmpty())
        return lastNameOf(parts.first().entries.last());
    return QDir::isAbsolutePath(book.source) ? lastNameOf(book.source)
                                             : QUrl(book.source).fileName();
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

} // namespace Importer
