#include "pdfium.h"

#include "cover.h"
#include "pdfiumlines.h"

#include <QtCore/QBuffer>
#include <QtPdf/QPdfDocument>

namespace ReadiumMime::Internal {

struct PdfiumDocument::Loaded
{
    QBuffer buffer;
    QPdfDocument document;
};

PdfiumDocument::PdfiumDocument(const QByteArray &bytes) : m_bytes(bytes) { }

PdfiumDocument::~PdfiumDocument() = default;

QPdfDocument &PdfiumDocument::document()
{
    // PDFium lists the system's fonts anew whenever its last document has gone.
    [[maybe_unused]] static const auto *const keeper = new QPdfDocument;
    if (!m_loaded) {
        m_loaded = std::make_unique<Loaded>();
        m_loaded->buffer.setData(m_bytes);
        m_loaded->buffer.open(QIODevice::ReadOnly);
        m_loaded->document.load(&m_loaded->buffer);
    }
    return m_loaded->document;
}

void PdfiumDocument::readInformation(Findings &findings)
{
    using Field = QPdfDocument::MetaDataField;
    const QPdfDocument &pdf = document();
    findings.needsPassword = pdf.error() == QPdfDocument::Error::IncorrectPassword;
    findings.descriptions.append({ .title = pdf.metaData(Field::Title).toString(),
                                   .authors = { pdf.metaData(Field::Author).toString() },
                                   .pageCount = pdf.pageCount() });
}

TitlePage PdfiumDocument::readTitlePage(const QStringList &claimedAuthors)
{
    TitlePageFinder finder(claimedAuthors);
    for (int page = 0; page < document().pageCount(); ++page) {
        if (!finder.add(linesOfPage(document(), page)))
            break;
    }
    return finder.result();
}

QImage PdfiumDocument::drawFirstPage()
{
    const QSizeF page = document().pageCount() > 0 ? document().pagePointSize(0) : QSizeF();
    const QSize size = page.scaled(largestCover, Qt::KeepAspectRatio).toSize();
    return page.isEmpty() ? QImage() : thumbnailOf(document().render(0, size));
}

} // namespace ReadiumMime::Internal
