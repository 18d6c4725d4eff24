// PDF. PDFium reads and draws the first pages. The metadata is read by qpdf, because Qt PDF gives
// neither XMP, nor a string's bytes, nor anything of a linearized file whose information is at its
// end.

#include "metadata/plainfile.h"
#include "pdfium.h"
#include "pdfstructure.h"
#include "readers.h"

namespace ReadiumMime::Internal {
namespace {

/// A file as one array of bytes, which the system reads as they are touched.
struct MappedFile
{
    explicit MappedFile(const QString &path)
    {
        const uchar *start =
                openPlainFile(file, path).isEmpty() ? file.map(0, file.size()) : nullptr;
        if (start)
            bytes = QByteArray::fromRawData(reinterpret_cast<const char *>(start), file.size());
        else if (file.isOpen())
            bytes = file.readAll();
    }

    QFile file;
    QByteArray bytes;
};

} // namespace

Reading readPdfStructure([[maybe_unused]] const QString &path)
{
    Reading reading;
#ifdef READIUMMIME_HAS_QPDF
    readWithQpdf(MappedFile(path).bytes, reading.findings);
#endif
    return reading;
}

Reading readPdf(const Source &source)
{
    const auto file = std::make_shared<MappedFile>(source.path);
    Reading reading = { { .isAutomatic = true } };
#ifdef READIUMMIME_HAS_QPDF
    readWithQpdf(file->bytes, reading.findings);
#endif
#ifdef READIUMMIME_HAS_QTPDF
    // The deleter keeps the bytes mapped for as long as the document lives.
    const std::shared_ptr<PdfiumDocument> pdf(
            new PdfiumDocument(file->bytes), [file](PdfiumDocument *document) { delete document; });
    if (reading.findings.descriptions.isEmpty())
        pdf->readInformation(reading.findings);
    QStringList authors;
    for (const Description &description : std::as_const(reading.findings.descriptions))
        authors += description.authors;
    if (reading.findings.isAutomatic)
        reading.readTitlePage = [pdf, authors] { return pdf->readTitlePage(authors); };
    reading.drawCover = [pdf] { return pdf->drawFirstPage(); };
#endif
    return reading;
}

} // namespace ReadiumMime::Internal
