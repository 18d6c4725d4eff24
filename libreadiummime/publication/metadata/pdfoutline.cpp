#include "pdfoutline.h"

#include "authors.h"
#include "junktitles.h"
#include "workerpool.h"

namespace ReadiumMime::Internal {

PdfOutline readPdfOutline(const QString &path, const QString &fileName, const CancelFlag *cancelled)
{
    const WorkerJob job = { .kind = WorkerJob::Kind::PdfOutline,
                            .path = path,
                            .wantsCover = false };
    const Findings findings = runInWorker(job, cancelled).findings.value_or(Findings());
    PdfOutline outline = { .pageSize = findings.pageSize };
    for (const Description &book : findings.descriptions) {
        const QString title = book.title.simplified();
        const QString author = book.authors.value(0).simplified();
        outline.pageCount = std::max(outline.pageCount, book.pageCount);
        outline.hasAuthor |= !author.isEmpty() && !isPlaceholderAuthor(author);
        outline.hasTitle |= !title.isEmpty() && junkIn(title, true) == JunkTitle::None
                && (outline.hasAuthor || title != fileName.section(u'.', 0, -2));
    }
    return outline;
}

} // namespace ReadiumMime::Internal
