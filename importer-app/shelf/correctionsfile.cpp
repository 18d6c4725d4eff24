#include "correctionsfile.h"

#include "columns.h"
#include "disk/disposal.h"
#include "disk/files.h"
#include "stage.h"

#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto isWorthALine = "reproducible IS NOT 1"_L1;

QByteArray lineOf(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

QByteArray lineOf(const Book &book)
{
    QJsonObject object = { { u"imported"_s, book.imported.toUTC().toString(Qt::ISODate) } };
    const Description shown = book.description();
    for (const Column &column : bookColumns()) {
        if (const QVariant value = column.read(book, shown); value.isValid())
            object.insert(QLatin1StringView(column.name), QJsonValue::fromVariant(value));
    }
    // These follow from the rest.
    for (const QLatin1StringView key : { "path_key"_L1, "reproducible"_L1, "version_of"_L1 })
        object.remove(key);
    return lineOf(object);
}

Book bookIn(const QJsonObject &object)
{
    Book book;
    for (const Column &column : bookColumns())
        column.write(book, object[QLatin1StringView(column.name)].toVariant());
    book.imported = QDateTime::fromString(object["imported"_L1].toString(), Qt::ISODate);
    return book;
}

} // namespace

QList<Book> readCorrectionsFile(const Layout &layout)
{
    QFile file(layout.absolute(Layout::correctionsName));
    if (factsOf(file.fileName()).kind != FileFacts::Kind::File || !file.open(QIODevice::ReadOnly))
        return {};
    QHash<QString, Book> latest;
    for (QByteArray line; !(line = file.readLine()).isEmpty();) {
        const QJsonObject object = QJsonDocument::fromJson(line).object();
        if (object.size() > 1)
            latest.insert(object["sha256"_L1].toString(), bookIn(object));
        else
            latest.remove(object["sha256"_L1].toString());
    }
    QList<Book> books = latest.values();
    std::ranges::sort(books, {}, &Book::id);
    return books;
}

QString appendToCorrectionsFile(Database &database, const Layout &layout,
                                const QStringList &digests)
{
    QFile file(layout.absolute(Layout::correctionsName));
    // A shelf may come from anywhere.
    if (QFileInfo(file).isSymLink())
        return renewCorrectionsFile(database, layout);
    if (!file.open(QIODevice::ReadWrite))
        return cannotWrite(file.errorString());
    // A kill may have cut the last line.
    if (file.size() > 0 && file.seek(file.size() - 1) && file.read(1) != "\n")
        file.write("\n");
    bool hasWithdrawn = false;
    for (const QString &digest : digests) {
        const QList<Book> books = database.books("sha256 = ? AND "_L1 + isWorthALine, { digest });
        if (!database.error().isEmpty())
            return database.error();
        hasWithdrawn = hasWithdrawn || books.isEmpty();
        const QByteArray line =
                books.isEmpty() ? lineOf({ { u"sha256"_s, digest } }) : lineOf(books.first());
        if (file.write(line) != line.size())
            return cannotWrite(file.errorString());
    }
    QString error = syncFile(file);
    constexpr qint64 quickToRead = 1 << 16;
    const bool mayBeEmpty = hasWithdrawn && file.size() < quickToRead;
    file.close();
    if (error.isEmpty() && mayBeEmpty && readCorrectionsFile(layout).isEmpty())
        eraseScratch(file.fileName());
    return error;
}

QString renewCorrectionsFile(Database &database, const Layout &layout)
{
    QByteArray lines;
    for (const Book &book : database.books(isWorthALine))
        lines += lineOf(book);
    const QString path = layout.absolute(Layout::correctionsName);
    if (!database.error().isEmpty())
        return database.error();
    if (lines.isEmpty()) {
        eraseScratch(path);
        return {};
    }
    if (QFile file; openForReading(file, path).isEmpty() && file.size() == lines.size()
        && file.readAll() == lines)
        return {};
    const QString draft = Stage::draftPath(layout);
    QString error = writeDurably(draft, lines);
    if (error.isEmpty())
        error = replaceDurably(draft, path);
    eraseScratch(draft);
    return error;
}

} // namespace Importer
