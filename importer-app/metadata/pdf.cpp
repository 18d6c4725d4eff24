#include "cover.h"
#include "readers.h"

#include <QtCore/QMutex>
#include <QtPdf/QPdfDocument>

namespace Importer {

Reading readPdf(const Source &source)
{
    // PDFium takes one call at a time, and Qt PDF does not guard them all.
    static QMutex mutex;
    const QMutexLocker lock(&mutex);

    Reading book;
    QPdfDocument document;
    if (document.load(source.path) != QPdfDocument::Error::None)
        return book;
    book.title = document.metaData(QPdfDocument::MetaDataField::Title).toString();
    book.authors = splitNames(document.metaData(QPdfDocument::MetaDataField::Author).toString());
    if (!source.wantsCover || document.pageCount() == 0)
        return book;
    const QSizeF page = document.pagePointSize(0);
    if (!page.isEmpty())
        book.cover = thumbnailOf(
                document.render(0, page.scaled(coverSize, Qt::KeepAspectRatio).toSize()));
    return book;
}

} // namespace Importer
