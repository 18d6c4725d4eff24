#include "writers.h"

#include "readers/binaryfile.h"
#include "readers/cover.h"
#include "readers/readers.h"
#include "zip/zipwriter.h"

#include <ReadiumMime/Inspection>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

CoverPicture coverPictureAt(const QString &path)
{
    const QByteArray bytes = path.isEmpty() ? QByteArray() : startOfFile(path);
    const MediaType type = MediaType::ofBytes(bytes);
    if (type == MediaType::png())
        return { bytes, type.toString(), u"png"_s };
    largestCover = { 4096, 4096 };
    return { type == MediaType::jpeg() ? bytes : encodeCover(decodeCover(bytes)),
             MediaType::jpeg().toString(), u"jpg"_s };
}

WriteResult writeByType(const WriteRequest &request)
{
    const CoverPicture cover = coverPictureAt(request.coverFile);
    if (cover.bytes.isEmpty() && !request.coverFile.isEmpty())
        return WriteResult::Failed;
    if (request.type == MediaType::epub())
        return writeEpub(request, cover);
    if (request.type == MediaType::cbz())
        return writeComic(request, cover);
    if (request.type == MediaType::fb2() || request.type == MediaType::fb2Zip())
        return writeFictionBook(request, cover);
#ifdef READIUMMIME_HAS_QPDF
    if (request.type == MediaType::pdf())
        return writePdf(request);
#endif
#ifdef READIUMMIME_HAS_TAGLIB
    if (request.type.isAudio())
        return writeAudio(request, cover);
#endif
    return WriteResult::Failed;
}

/// Whether the copy says what was to be written, before any tidying.
bool readsBack(const WriteRequest &request)
{
    const Findings found = readBook({ request.target, request.type }).findings;
    // qpdf mends what it finds broken, and may drop a page over that.
    const auto pagesIn = [](const QString &path) {
        int pages = 0;
        for (const Description &offer : readPdfStructure(path).findings.descriptions)
            pages = std::max(pages, offer.pageCount);
        return pages;
    };
    if (request.type == MediaType::pdf() && pagesIn(request.source) != pagesIn(request.target))
        return false;
    QList<Description> offers = found.descriptions;
    if (found.track)
        offers.append({ .title = found.track->album,
                        .authors = found.track->authors(),
                        .series = found.track->series });
    const auto says = [&](Field field) {
        const QStringList words = valueOf(request.book, field)
                                          .toStringList()
                                          .join(u' ')
                                          .split(u' ', Qt::SkipEmptyParts);
        return std::ranges::any_of(offers, [&](const Description &offer) {
            const QString text = valueOf(offer, field).toStringList().join(u',');
            return std::ranges::all_of(
                    words, [&text](const QString &word) { return text.contains(word); });
        });
    };
    return std::ranges::all_of(
            request.fields, [&](Field field) { return field == Field::Language || says(field); });
}

} // namespace

WriteResult writeBook(const WriteRequest &request)
{
    QFile::remove(request.target); // What a worker left that died over it.
    const WriteResult result = writeByType(request);
    if (result != WriteResult::Written)
        return result;
    const Inspection verdict =
            verifyFile(request.target, { .mediaTypes = { request.type.toString() } });
    const bool isSound =
            verdict.problem() == Inspection::Problem::None && verdict.mediaType() == request.type;
    return isSound && readsBack(request) ? result : WriteResult::Unverified;
}

QString seriesIndexText(const Description &book)
{
    return book.seriesIndex && !book.series.isEmpty() ? QString::number(*book.seriesIndex, 'g', 12)
                                                      : QString();
}

bool copyWithEntries(ZipWriter &zip, const QString &source, QMap<QString, QByteArray> replacements,
                     QStringList done)
{
    zip.copyEntries(source, [&](const QString &name) {
        if (replacements.contains(name)) {
            zip.add(name, replacements.take(name));
            done.append(name);
        }
        return !done.contains(name);
    });
    for (const auto &[name, bytes] : replacements.asKeyValueRange())
        zip.add(name, bytes);
    return zip.error() == ZipWriter::Error::None;
}

} // namespace ReadiumMime::Internal
