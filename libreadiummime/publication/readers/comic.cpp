// Comic archives: what their documents say, and the page that one names as the cover, or else the
// first.

#include "binaryfile.h"
#include "comicdocuments.h"
#include "metadata/covernames.h"
#include "package.h"
#include "readers.h"

namespace ReadiumMime::Internal {
namespace {

/// The comment that ends a ZIP file: all that follows its last record.
QByteArray zipCommentOf(const QString &path)
{
    constexpr qsizetype recordSize = 22;
    const BinaryFile file(path);
    const qint64 length = std::min<qint64>(file.content().size(), recordSize + 0xffff);
    const QByteArray tail = file.read(file.content().size() - length, length);
    const qsizetype record = tail.lastIndexOf("PK\x05\x06");
    return record < 0 ? QByteArray() : tail.mid(record + recordSize);
}

} // namespace

Reading readComic(const Source &source)
{
    const Package package(source.path);
    QStringList pages = package.namesInNaturalOrder();
    pages.removeIf([](const QString &name) { return !typeOfName(name).isBitmap(); });

    Findings findings;
    QStringList covers;
    for (const ComicDocument &document : comicDocumentsOf(package, pages)) {
        findings.descriptions.append(document.description);
        covers.append(document.cover);
    }
    findings.descriptions.append(descriptionOfComicBookInfo(zipCommentOf(source.path)));
    findings.descriptions.append(Description{ .pageCount = int(pages.size()) });
    // "cover.jpg" sorts behind the numbered pages. "024 cover.jpg" is a variant in its place.
    const QString named = frontCoverAmong(pages);
    if (std::ranges::none_of(named.section(u'/', -1), [](QChar c) { return c.isDigit(); }))
        covers.append(named);
    covers += pages.mid(0, 3);
    const auto drawCover = [package, covers] {
        for (const QString &name : covers) {
            if (QImage cover = package.readPicture(name); !cover.isNull())
                return cover;
        }
        return QImage();
    };
    return { findings, drawCover };
}

} // namespace ReadiumMime::Internal
