// Comic archives: what their documents say, and the page that one names as the cover, or else the
// first.

#include "comicdocuments.h"
#include "package.h"
#include "readers.h"

namespace ReadiumMime::Internal {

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
    findings.descriptions.append(Description{ .pageCount = int(pages.size()) });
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
