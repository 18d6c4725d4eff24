#include "copying.h"

#include "content/errnotext_p.h"
#include "disk/disposal.h"
#include "disk/sha256.h"
#include "exportnames.h"
#include "metadata/metadata.h"
#include "packing/assemble.h"
#include "tracklist.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

#include <ReadiumMime/Path>

#include <QtCore/QBuffer>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr std::array writtenFields = { Field::Title, Field::Authors, Field::Language,
                                       Field::Series };

bool isCorrectedInWrittenField(const Book &book)
{
    const auto isCorrected = [&book](Field field) {
        return book.correction.values.contains(field);
    };
    return std::ranges::any_of(writtenFields, isCorrected) || isCorrected(Field::SeriesIndex);
}

/// Whether all that the shelf has of it came from the book. Reading it again to find out would take
/// far longer than copying it.
bool describesItself(const Book &book)
{
    return book.isFoundKnown && book.found.titleSource == TitleSource::Embedded
            && !book.isFoundMixed && !isCorrectedInWrittenField(book);
}

} // namespace

Copier::Copier(const Book &book, const Layout &layout, bool isAsIs, const CancelFlag *cancelled)
    : m_book(book), m_source(layout.absolute(book.path)), m_isAsIs(isAsIs), m_cancelled(cancelled)
{
    // A PDF has no cover, and a comic's becomes a page, so one that merely lay beside it stays out.
    const bool takesCover = book.mediaType != MediaType::pdf()
            && (book.mediaType != MediaType::cbz() || book.hasChosenCover());
    if (const QString cover = layout.absolute(book.fullCover());
        takesCover && !cover.isEmpty() && factsOf(cover).kind == FileFacts::Kind::File)
        m_cover = cover;
}

QString Copier::cannotExport(const QString &cause)
{
    return tr("The folder to export to could not be written to: %1").arg(cause);
}

bool Copier::canRewrite() const
{
    return !m_isAsIs && m_book.protection.isEmpty() && m_book.damage.isEmpty()
            && (isWritable(m_book.mediaType) || hasTrackList(m_book.mediaType));
}

bool Copier::unpacks() const
{
    return canRewrite() && hasTrackList(m_book.mediaType);
}

QString Copier::recipe() const
{
    if (m_isAsIs)
        return u"as-is"_s;
    const QStringList parts = { m_shown.title,
                                m_shown.authors.join(u'\t'),
                                m_shown.language,
                                m_shown.series,
                                valueOf(m_shown, Field::SeriesIndex).toString(),
                                m_cover.isEmpty() ? m_cover : digestOf(m_cover).sha256 };
    Sha256 hash;
    hash.add(parts.join(u'\n').toUtf8());
    return hash.finish();
}

/// What its owner corrected, and no copy of it can have.
QString Copier::shortfall() const
{
    if (m_isAsIs || (!isCorrectedInWrittenField(m_book) && !m_book.hasChosenCover()))
        return {};
    if (!m_book.protection.isEmpty())
        return tr("It is protected, so it was copied without the corrections.");
    if (!m_book.damage.isEmpty())
        return tr("It is damaged, so it was copied without the corrections.");
    if (!canRewrite())
        return tr("Corrections cannot be written into this format, so it was copied without them.");
    if (!m_book.hasChosenCover() || !m_cover.isEmpty())
        return {};
    return m_book.mediaType == MediaType::pdf()
            ? tr("A PDF has no place for the chosen cover.")
            : tr("The shelf has the chosen cover only as a thumbnail, so it was left out.");
}

WriteRequest Copier::requestFor(const QString &target) const
{
    WriteRequest request = { m_source, target, m_book.mediaType, m_shown };
    if (canRewrite())
        request.coverFile = m_cover;
    if (!canRewrite() || describesItself(m_book))
        return request;
    const Description own = describeBook(
            { .path = m_source, .type = m_book.mediaType, .cover = Cover::Skip }, m_cancelled);
    const auto differs = [&](Field field) {
        return valueOf(own, field) != valueOf(m_shown, field)
                || (field == Field::Series && own.seriesIndex != m_shown.seriesIndex);
    };
    // What was read off its pages is not in its metadata either.
    const bool isGuessed = own.titleSource != TitleSource::Embedded;
    for (const Field field : writtenFields) {
        if (differs(field) || (isGuessed && valueOf(m_shown, field).isValid()))
            request.fields.append(field);
    }
    // A PDF has its title and authors in two places, which may disagree, and may not be believed.
    for (const Field field : { Field::Title, Field::Authors }) {
        if (m_book.mediaType == MediaType::pdf() && !request.isEmpty() && !request.has(field))
            request.fields.append(field);
    }
    return request;
}

/// \a copy, or an error if its digest is not that of the book.
ExportedCopy Copier::checked(ExportedCopy copy) const
{
    if (copy.digest.error.isEmpty() && copy.digest.sha256 != m_book.sha256)
        return { { .error = tr("Its file has changed since it was imported. Check the shelf.") } };
    return copy;
}

ExportedCopy Copier::copyBytes(QIODevice &from, const QString &target) const
{
    QFile file(target);
    const bool isOpen =
            file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered);
    const Digest digest = isOpen ? pump(from, &file, m_cancelled) : Digest();
    if (isOpen && file.error() == QFile::NoError) {
        // The device then works while the next book is hashed. Small files are better written
        // together.
        if (digest.size >= 128 << 10)
            startSyncing(file);
        return { digest };
    }
    // FAT takes no file of 4 GiB, but may well take the next book.
    return { { .error = cannotExport(file.errorString()) },
             file.errorString() != errnoText(EFBIG) };
}

/// Makes the corrected copy, or else the plain one.
ExportedCopy Copier::write(const WriteRequest &request) const
{
    const WriteResult result =
            request.isEmpty() ? WriteResult::Needless : writeCopy(request, m_cancelled);
    if (result == WriteResult::Written)
        return { digestOf(request.target, m_cancelled) };
    if (result != WriteResult::Needless)
        eraseScratch(request.target);
    QFile file;
    if (const QString error = openForReading(file, request.source); !error.isEmpty())
        return { { .error = error } };
    ExportedCopy copy = copyBytes(file, request.target);
    copy.fellShort = result == WriteResult::Failed || result == WriteResult::Unverified;
    if (result == WriteResult::Signed)
        copy.note = tr("It is signed, so it was copied without the corrections.");
    else if (result == WriteResult::Unverified)
        copy.note = tr("It was copied without the corrections, because the corrected copy did not "
                       "verify.");
    else if (result == WriteResult::Failed)
        copy.note = tr("It was copied without the corrections, because they could not be written "
                       "into it.");
    return copy;
}

ExportedCopy Copier::rehearse() const
{
    ExportedCopy copy = checked({ digestOf(m_source, m_cancelled) });
    if (unpacks() || !requestFor({}).isEmpty())
        copy.digest.sha256.clear();
    copy.note = shortfall();
    return copy;
}

ExportedCopy Copier::copyTo(const QString &target) const
{
    WriteRequest request = unpacks() ? WriteRequest() : requestFor(target);
    const bool isFolder = factsOf(m_source).kind == FileFacts::Kind::Folder;
    // A plain copy is hashed on its way.
    const bool isPlain = !unpacks() && !isFolder && request.isEmpty();
    ExportedCopy copy =
            checked(isPlain ? write(request) : ExportedCopy{ digestOf(m_source, m_cancelled) });
    ScratchPath packed;
    if (isFolder && !unpacks() && copy.digest.error.isEmpty()) {
        packed = newScratchPath();
        request.source = packed ? *packed : QString();
        copy.digest = repack(m_source, m_book.mediaType, request.source, m_cancelled);
    }
    if (!isPlain && copy.digest.error.isEmpty())
        copy = unpacks() ? unpackTo(target) : write(request);
    if (copy.note.isEmpty())
        copy.note = shortfall();
    return copy;
}

ExportedCopy Copier::unpackTo(const QString &target) const
{
    const TrackList list = trackListOf(m_source, m_book.mediaType);
    if (list.tracks.isEmpty())
        return { { .error = tr("Its tracks are not all in its package. Export it as it is.") } };
    if (std::error_code error;
        !std::filesystem::create_directory(ReadiumMime::encodePath(target), error))
        return { { .error = cannotExport(QString::fromStdString(error.message())) }, true };
    const int width = std::max(2, int(QString::number(list.tracks.size()).size()));

    ExportedCopy book;
    QString playlist = u"#EXTM3U\n"_s;
    for (int number = 0; const TrackList::Item &item : list.tracks) {
        const LocalCopy plain = localCopyOf({ m_source, { item.entry } }, m_cancelled);
        if (!plain.error.isEmpty())
            return { { .error = plain.error } };
        const QString title = item.title.isEmpty() ? stemOf(item.entry) : item.title;
        const QString name = deviceFileName(
                u"%1 - "_s.arg(++number, width, 10, QChar(u'0')) + title, suffixOf(item.entry));
        ExportedCopy track = write({ .source = plain.path,
                                     .target = target + u'/' + name,
                                     .type = MediaType::ofFile(plain.path),
                                     .book = m_shown,
                                     .fields = { writtenFields.begin(), writtenFields.end() },
                                     .trackTitle = item.title,
                                     .trackNumber = number,
                                     .trackCount = int(list.tracks.size()) });
        if (!track.digest.error.isEmpty())
            return track;
        if (track.fellShort)
            book = track;
        playlist += u"#EXTINF:%1,%2\n%3\n"_s.arg(QString::number(item.seconds), title, name);
    }

    constexpr qint64 largestPicture = 64 << 20;
    const QByteArray picture = startOfPart(m_cover.isEmpty() ? BookPart{ m_source, { list.cover } }
                                                             : BookPart{ m_cover },
                                           largestPicture, m_cancelled);
    QMap<QString, QByteArray> extras = { { deviceFileName(m_shown.title, u"m3u"_s),
                                           playlist.toUtf8() } };
    if (const MediaType type = MediaType::ofBytes(picture); type.isBitmap())
        extras.insert("cover."_L1 + (type == MediaType::jpeg() ? u"jpg"_s : type.fileExtension()),
                      picture);
    for (auto [name, bytes] : extras.asKeyValueRange()) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        if (ExportedCopy extra = copyBytes(buffer, target + u'/' + name);
            !extra.digest.error.isEmpty())
            return extra;
    }
    book.digest = digestOfCopy(target, m_cancelled);
    return book;
}

Digest digestOfCopy(const QString &path, const CancelFlag *cancelled)
{
    if (factsOf(path).kind != FileFacts::Kind::Folder)
        return digestOf(path, cancelled);
    QStringList lines;
    std::error_code error;
    std::filesystem::directory_iterator item(ReadiumMime::encodePath(path), error);
    for (; !error && item != end(item); item.increment(error)) {
        const QString file = ReadiumMime::decodePath(item->path());
        // macOS adds such files to what is written to FAT.
        if (const QString name = lastNameOf(file); item->is_directory(error) || !isSystemFile(name))
            lines.append(name.normalized(QString::NormalizationForm_C)
                         + digestOf(file, cancelled).sha256);
    }
    if (error)
        return { .error = Copier::cannotExport(QString::fromStdString(error.message())) };
    lines.sort();
    Sha256 hash;
    hash.add(lines.join(u'/').toUtf8());
    return { hash.finish() };
}

} // namespace Importer
