#pragma once

// What needs Qt PDF, which wraps PDFium.

#include "metadata/findings.h"

#include <QtGui/QImage>

#include <memory>

class QPdfDocument;

namespace ReadiumMime::Internal {

/// A PDF that is loaded when it is first asked for something.
class PdfiumDocument
{
public:
    explicit PdfiumDocument(const QByteArray &bytes);
    Q_DISABLE_COPY_MOVE(PdfiumDocument)
    ~PdfiumDocument();

    /// For a file that qpdf does not open. PDFium mends other kinds of damage.
    void readInformation(Findings &findings);
    [[nodiscard]] TitlePage readTitlePage(const QStringList &claimedAuthors);
    [[nodiscard]] QImage drawFirstPage();

private:
    struct Loaded;
    QPdfDocument &document();

    QByteArray m_bytes;
    std::unique_ptr<Loaded> m_loaded;
};

} // namespace ReadiumMime::Internal
