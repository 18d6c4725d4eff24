#include "pdfium.h"

#include "cover.h"

#include <QtCore/QBuffer>
#include <QtPdf/QPdfDocument>

namespace ReadiumMime::Internal {
namespace {

template<typename Use>
auto withPdfium(const QByteArray &bytes, Use use)
{
    // PDFium lists the system's fonts anew whenever its last document has gone.
    [[maybe_unused]] static const auto *const keeper = new QPdfDocument;
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document;
    document.load(&buffer);
    return use(document);
}

} // namespace

void readWithPdfium(const QByteArray &bytes, Findings &findings)
{
    withPdfium(bytes, [&findings](const QPdfDocument &document) {
        using Field = QPdfDocument::MetaDataField;
        findings.needsPassword = document.error() == QPdfDocument::Error::IncorrectPassword;
        findings.descriptions.append({ .title = document.metaData(Field::Title).toString(),
                                       .authors = { document.metaData(Field::Author).toString() },
                                       .pageCount = document.pageCount() });
    });
}

QImage drawFirstPage(const QByteArray &bytes)
{
    return withPdfium(bytes, [](QPdfDocument &document) {
        const QSizeF page = document.pageCount() > 0 ? document.pagePointSize(0) : QSizeF();
        const QSize size = page.scaled(largestCover, Qt::KeepAspectRatio).toSize();
        return page.isEmpty() ? QImage() : thumbnailOf(document.render(0, size));
    });
}

} // namespace ReadiumMime::Internal
