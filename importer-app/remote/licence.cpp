#include "licence.h"

#include "offers.h"
#include "zip/zipwriter.h"

#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QDir>
#include <QtCore/QJsonDocument>
#include <QtCore/QLocale>
#include <QtCore/QTemporaryDir>

using namespace Qt::StringLiterals;
using ReadiumMime::Link;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Sections 3.5 and 3.6 of LCP 1.0. Each check returns the cause of a failure, or nothing.
class Licence
{
    Q_DECLARE_TR_FUNCTIONS(Licence)

public:
    explicit Licence(const QByteArray &bytes)
        : m_json(QJsonDocument::fromJson(ReadiumMime::decodeText(bytes).toUtf8()).object())
    {
        // Drafts of the specification keyed the links by their relation.
        const QJsonValue links = m_json.value(u"links");
        m_publication = Link::fromJson(links[u"publication"]);
        for (const Link &link : Link::listFromJson(links)) {
            if (!m_publication.isValid() && link.rels().contains("publication"_L1))
                m_publication = link;
        }
    }

    QUrl url() const { return webAddressOf(m_publication); }

    /// Negative if it states none. The specification's own example gives it as a string.
    qint64 length() const
    {
        const QJsonValue value = m_publication.toJson().value(u"length");
        const qint64 bytes = value.isString() ? value.toString().toLongLong() : value.toInteger();
        return bytes > 0 ? bytes : -1;
    }

    QString checkTerms() const
    {
        if (m_json.isEmpty())
            return tr("The licence is damaged. Download it again.");
        if (url().isEmpty())
            return tr("The licence has no http or https link to its book.");
        const QDateTime end =
                QDateTime::fromString(m_json[u"rights"][u"end"].toString(), Qt::ISODate);
        if (end.isValid() && end < QDateTime::currentDateTimeUtc())
            return tr("The licence expired on %1. Get a new one from the shop or the library.")
                    .arg(end.date().toString(Qt::ISODate));
        return {};
    }

    QString checkDownload(const FetchedBook &book, const CancelFlag *cancelled) const
    {
        if (!book.error.isEmpty())
            //: %1 is a sentence on the cause.
            return tr("The licence’s book could not be downloaded. %1").arg(book.error);
        if (book.inspection.mediaType().isHtml())
            return tr("The licence leads to a web page, not to its book.");
        if (const qint64 size = factsOf(book.path).size; length() >= 0 && size != length())
            return tr("The book’s length in bytes is %1, but its licence states %2.")
                    .arg(QLocale().toString(size), QLocale().toString(length()));
        if (const QString error = checkHash(book.path, cancelled); !error.isEmpty())
            return error;
        if (book.inspection.problem() != ReadiumMime::Inspection::Problem::None)
            return book.inspection.problemText();
        const MediaType type = book.inspection.mediaType();
        return type.isZip() && type.isPublication()
                ? QString()
                : tr("The licence leads to a file that is no EPUB and no Readium package.");
    }

private:
    /// The specification asks for base64, and its example and most servers give hexadecimal.
    QString checkHash(const QString &path, const CancelFlag *cancelled) const
    {
        const QByteArray stated =
                m_publication.toJson().value(u"hash").toString().trimmed().toLatin1();
        if (stated.isEmpty())
            return {};
        const Digest digest = digestOf(path, cancelled);
        if (!digest.error.isEmpty())
            return digest.error;
        const QByteArray hex = digest.sha256.toLatin1();
        const QByteArray decoded =
                QByteArray::fromBase64(QByteArray(stated).replace('-', '+').replace('_', '/'));
        return stated.toLower() == hex || decoded.toHex() == hex || decoded.toLower() == hex
                ? QString()
                : tr("The book does not have the hash that its licence states.");
    }

    QJsonObject m_json;
    Link m_publication;
};

/// Section 3.2 of LCP 1.0, and its notes on PDF and audiobooks.
QString licenceEntryIn(const MediaType &type)
{
    return type == MediaType::epub() || type == MediaType::ibooks() ? u"META-INF/license.lcpl"_s
                                                                    : u"license.lcpl"_s;
}

/// Copies the package at \a from to the new file \a to, with \a licence as its entry \a name.
/// Returns the cause of a failure, or nothing.
QString copyWithLicence(const QString &from, const QString &to, const QString &name,
                        const QByteArray &licence, const CancelFlag *cancelled)
{
    ZipWriter zip(to, cancelled);
    const auto isOther = [&name](const QString &entry) {
        return entry.compare(name, Qt::CaseInsensitive) != 0;
    };
    if (zip.copyEntries(from, isOther) && zip.add(name, licence) && zip.finish())
        return {};
    if (zip.error() == ZipWriter::Error::Write)
        return cannotWrite(zip.writeError());
    return zip.error() == ZipWriter::Error::Cancelled
            ? QCoreApplication::translate("Shelf", "The import was cancelled.")
            : QCoreApplication::translate("Licence", "The book’s package could not be read.");
}

} // namespace

FetchedBook fetchLicensedBook(const Connection &connection, const QString &path,
                              const QString &folder, const FetchProgress &progress)
{
    const RemoteDocument document = readLocalDocument(path);
    if (!document.error.isEmpty())
        return { .error = document.error };
    const Licence licence(document.bytes);
    if (const QString error = licence.checkTerms(); !error.isEmpty())
        return { .error = error };

    QDir().mkpath(folder);
    const QTemporaryDir bare(folder + "/bare-XXXXXX"_L1);
    if (!bare.isValid())
        return { .error = cannotWrite(bare.errorString()) };
    // The slack lets an error page or a slightly different file arrive, and be named as the cause.
    const qint64 limit = licence.length() < 0 ? -1 : std::max(licence.length(), documentSizeLimit);
    FetchedBook book = connection.download({ licence.url(), bare.path(), limit, progress });
    if (const QString error = licence.checkDownload(book, connection.cancelFlag());
        !error.isEmpty())
        return { .url = book.url, .error = error };

    // With its licence, a package of PDF or audio has another type, and so another extension.
    QTemporaryDir whole(folder + "/book-XXXXXX"_L1);
    const QString unnamed = whole.filePath(u"unnamed"_s);
    const QString error = !whole.isValid()
            ? cannotWrite(whole.errorString())
            : copyWithLicence(book.path, unnamed, licenceEntryIn(book.inspection.mediaType()),
                              document.bytes, connection.cancelFlag());
    if (!error.isEmpty())
        return { .url = book.url, .error = error };
    QFile file(unnamed);
    book.path = whole.filePath(ReadiumMime::safeFileName(
            QFileInfo(book.path).completeBaseName(),
            ReadiumMime::inspectFile(unnamed).mediaType().fileExtension()));
    if (book.path != unnamed && !file.rename(book.path))
        return { .url = book.url, .error = cannotWrite(file.errorString()) };
    whole.setAutoRemove(false);
    book.inspection = ReadiumMime::inspectFile(book.path);
    return book;
}

} // namespace Importer
