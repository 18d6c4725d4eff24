#include "assemble.h"

#include "audiomanifest.h"
#include "discovery/packagecontents.h"
#include "naming/describe.h"
#include "packedfile.h"
#include "trees/kinds.h"
#include "trees/parts.h"
#include "trees/words.h"

#include <ReadiumMime/Archive>

#include <QtCore/QCryptographicHash>
#include <QtCore/QStringDecoder>

#include <numeric>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

QString extensionFor(const BookPart &part)
{
    return part.mediaType == MediaType::jpeg() ? u"jpg"_s
            : part.mediaType.isValid()         ? part.mediaType.fileExtensionFor(wholeNameOf(part))
                                               : u"bin"_s;
}

/// Numbers of one width sort in reading order in the simplest reader, and need no escaping.
QList<BookPart> numbered(QList<BookPart> parts)
{
    const int width = std::max(3, int(QString::number(parts.size()).size()));
    for (qsizetype index = 0; index < parts.size(); ++index)
        parts[index].packedName =
                u"%1."_s.arg(index + 1, width, 10, QChar(u'0')) + extensionFor(parts[index]);
    return parts;
}

bool hasMimetypeEntry(const MediaType &type)
{
    return type == MediaType::epub() || type == MediaType::ibooks();
}

/// OCF: `mimetype` comes first, is stored, and is exact.
QString addMimetype(PackedFile &zip, const MediaType &type)
{
    return hasMimetypeEntry(type) ? zip.add(u"mimetype"_s, type.toString().toLatin1(), true)
                                  : QString();
}

QString addManifest(PackedFile &zip, const Candidate &book, const QList<BookPart> &tracks,
                    const CancelFlag *cancelled)
{
    constexpr qint64 largestCover = 32 << 20;
    const std::optional<BookPart> beside = book.correction.coverFile.isEmpty()
            ? sidecarOf(book, Sidecar::Role::Cover)
            : BookPart{ book.correction.coverFile };
    const QByteArray picture = beside ? startOfPart(*beside, largestCover, cancelled)
                                      : readTrack(localCopyOf(tracks.first(), cancelled).path,
                                                  tracks.first().mediaType, cancelled, Cover::Read)
                                                .picture;
    std::optional<BookPart> cover;
    if (const MediaType type = MediaType::ofBytes(picture);
        type.isBitmap() && picture.size() < largestCover) {
        cover = { .mediaType = type };
        cover->packedName = "cover."_L1 + extensionFor(*cover);
    }
    const Description description =
            corrected(describe(book, Cover::Skip, cancelled), book.correction);
    const QString error =
            zip.add(u"manifest.json"_s, audiobookManifest(description, tracks, cover));
    return error.isEmpty() && cover ? zip.add(cover->packedName, picture) : error;
}

/// The checksums of the new file would vouch for a track that was cut before it went in.
Damage damageOf(const BookPart &part, const QString &path, QStringList &doubts,
                const CancelFlag *cancelled)
{
    const auto verdict = ReadiumMime::verifyFile(
            path, { .mediaTypes = { part.mediaType.toString() } }, MediaType::sniffers(),
            [cancelled](qint64, qint64) { return !cancelled || !*cancelled; });
    constexpr qsizetype mostDoubts = 5;
    for (const QString &doubt : doubtsIn(verdict).mid(0, mostDoubts - doubts.size()))
        doubts.append(Discovery::aboutPart(wholeNameOf(part), doubt));
    return { verdict.problem(),
             verdict.problem() == ReadiumMime::Inspection::Problem::None
                     ? QString()
                     : Discovery::aboutPart(wholeNameOf(part), verdict.problemText()) };
}

/// ComicInfo.xml tells of its pages by their places among the sorted names, which packing changes.
QByteArray withPlacesOf(const QList<BookPart> &pages, const QByteArray &comicInfo)
{
    QList<qsizetype> places(pages.size());
    std::iota(places.begin(), places.end(), 0);
    sortNaturally(places, [&pages](qsizetype place) { return wholeNameOf(pages[place]); });
    // Latin-1 gives back every byte of an encoding that has ASCII in it.
    const auto marked = QStringConverter::encodingForData(comicInfo);
    const auto encoding = marked.value_or(QStringConverter::Utf8) == QStringConverter::Utf8
            ? QStringConverter::Latin1
            : *marked;
    const QString text =
            QStringDecoder(encoding, QStringConverter::Flag::ConvertInitialBom)(comicInfo);
    static const QRegularExpression mark(uR"(<Page\s[^>]*?\bImage\s*=\s*["']\s*(\d{1,6}))"_s);
    QString renumbered;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : mark.globalMatch(text)) {
        const int place = match.capturedView(1).toInt();
        renumbered += text.mid(end, match.capturedStart(1) - end)
                + QString::number(places.value(place, place));
        end = match.capturedEnd(1);
    }
    return QStringEncoder(encoding)(QString(renumbered + text.mid(end)));
}

QString addComicInfo(PackedFile &zip, const Candidate &comic, const CancelFlag *cancelled)
{
    constexpr qint64 largest = 32 << 20;
    const BookPart &info = comic.extras.first();
    const QByteArray bytes = startOfPart(info, largest, cancelled);
    if (bytes.size() < info.size || bytes.size() == largest)
        return Discovery::unreadablePart(lastNameOf(wholeNameOf(info)));
    return zip.add(u"ComicInfo.xml"_s, withPlacesOf(comic.parts, bytes));
}

/// Adds \a part, unless \a zip is null, and returns its digest.
Digest addPart(PackedFile *zip, const BookPart &part, const BookPart &from,
               const CancelFlag *cancelled)
{
    Digest digest;
    bool isOpened = false;
    const QString error = readPart(from, cancelled, [&](QIODevice &device, qint64 size) {
        isOpened = true;
        digest = zip ? zip->add(part.packedName, device, size, part.mediaType.isAudio())
                     : pump(device, nullptr, cancelled);
        return digest.error;
    });
    return isOpened ? digest : Digest{ .error = Discovery::aboutPart(wholeNameOf(part), error) };
}

} // namespace

Produced assemble(const Candidate &candidate, const QString &path, const CancelFlag *cancelled)
{
    const bool isPackage = candidate.kind == Candidate::Kind::Package;
    const QList<BookPart> parts = isPackage ? candidate.parts : numbered(candidate.parts);
    PackedFile zip(path, cancelled);
    Produced made = { .error = candidate.kind == Candidate::Kind::Audiobook
                              ? addManifest(zip, candidate, parts, cancelled)
                              : addMimetype(zip, candidate.mediaType) };
    QList<Digest> digests;
    for (auto part = parts.begin(); part != parts.end() && made.error.isEmpty(); ++part) {
        const LocalCopy copy = isPackage ? LocalCopy() : localCopyOf(*part, cancelled);
        if (!copy.path.isEmpty() && made.damage.sentence.isEmpty())
            made.damage = damageOf(*part, copy.path, made.doubts, cancelled);
        if (!made.damage.sentence.isEmpty() && !candidate.isForced)
            return { .error = made.damage.sentence, .damage = made.damage };
        const bool isWritten =
                part->packedName == "mimetype"_L1 && hasMimetypeEntry(candidate.mediaType);
        digests.append(addPart(isWritten ? nullptr : &zip, *part,
                               copy.path.isEmpty() ? *part : BookPart{ copy.path }, cancelled));
        made.error = digests.last().error;
    }
    if (candidate.kind == Candidate::Kind::Comic && !candidate.extras.isEmpty()
        && made.error.isEmpty())
        made.error = addComicInfo(zip, candidate, cancelled);
    if (!made.error.isEmpty())
        return made;
    made.source = combined(digests);
    made.stored = zip.finish();
    made.error = made.stored.error;
    return made;
}

Digest repack(const QString &from, const MediaType &type, const QString &path,
              const CancelFlag *cancelled)
{
    const auto archive = ReadiumMime::Archive::open(from);
    QMap<QString, QString> files;
    if (factsOf(from).kind == FileFacts::Kind::Folder) {
        const PackageContents contents = packageContentsOf(PackageFolder::at(from));
        if (!contents.error.isEmpty())
            return { .error = contents.error };
        files = contents.files;
    } else if (archive.isComplete()) {
        const QString root = archive.packageRoot();
        for (const QString &name : archive.entryNames()) {
            if (name.startsWith(root) && !isSystemFile(name.sliced(root.size())))
                files.insert(name.sliced(root.size()), name);
        }
    }
    if (files.isEmpty())
        return { .error = Discovery::tr("Its archive could not be opened.") };
    if (hasMimetypeEntry(type))
        files.remove(u"mimetype"_s);

    PackedFile zip(path, cancelled);
    QString error = addMimetype(zip, type);
    for (auto file = files.cbegin(); file != files.cend() && error.isEmpty(); ++file) {
        if (const auto content = archive.openEntry(*file))
            error = zip.add(file.key(), *content, archive.entrySize(*file)).error;
        else if (error = archive.whyUnreadable(*file); error.isEmpty())
            error = Discovery::unreadablePart(*file);
    }
    return error.isEmpty() ? zip.finish() : Digest{ .error = error };
}

Digest combined(const QList<Digest> &parts)
{
    if (parts.size() == 1)
        return parts.first();
    QCryptographicHash hash(QCryptographicHash::Sha256);
    qint64 size = 0;
    for (const Digest &part : parts) {
        hash.addData(part.sha256.toLatin1());
        size += part.size;
    }
    return { QString::fromLatin1(hash.result().toHex()), size };
}

} // namespace Importer
