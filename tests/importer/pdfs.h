#pragma once

// PDFs that Samples::pdf() cannot give.

#include "support/samples.h"

namespace Samples {

inline QByteArray pdfStream(const QByteArray &data)
{
    return "<< /Length " + QByteArray::number(data.size()) + " >>\nstream\n" + data + "\nendstream";
}

/// A file of \a objects, of which the first is the catalogue and the fifth the information.
inline QByteArray pdfOfObjects(const QByteArrayList &objects, const QByteArray &trailer = {})
{
    QByteArray body = "%PDF-1.4\n";
    QByteArray table = "0000000000 65535 f \n";
    int count = 1;
    for (const QByteArray &object : objects) {
        table += QByteArray::number(body.size()).rightJustified(10, '0') + " 00000 n \n";
        body += QByteArray::number(count++) + " 0 obj\n" + object + "\nendobj\n";
    }
    const QByteArray size = QByteArray::number(count);
    return body + "xref\n0 " + size + '\n' + table + "trailer\n<< /Size " + size
            + " /Root 1 0 R /Info 5 0 R " + trailer + " >>\nstartxref\n"
            + QByteArray::number(body.size()) + "\n%%EOF\n";
}

/// One page that shows \a drawing. \a more are the objects from 6 on.
inline QByteArray pdfOf(const QByteArray &info, const QByteArray &drawing,
                        const QByteArray &catalogue = {}, const QByteArrayList &more = {},
                        const QByteArray &trailer = {})
{
    const QByteArrayList objects = {
        "<< /Type /Catalog /Pages 2 0 R " + catalogue + " >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 900] /Contents 4 0 R >>",
        pdfStream(drawing),
        "<< " + info + " >>",
    };
    return pdfOfObjects(objects + more, trailer);
}

/// A page for each of \a drawings, which may use the font /F.
inline QByteArray printedPdf(const QByteArray &info, const QByteArrayList &drawings,
                             int rotation = 0)
{
    QByteArray kids;
    QByteArrayList pages;
    for (const QByteArray &drawing : drawings) {
        kids += QByteArray::number(6 + pages.size()) + " 0 R ";
        pages.append(
                "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 900] /Resources 3 0 R /Contents "
                + QByteArray::number(7 + pages.size()) + " 0 R /Rotate "
                + QByteArray::number(rotation) + " >>");
        pages.append(pdfStream(drawing));
    }
    const QByteArrayList objects = {
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [" + kids + "] /Count " + QByteArray::number(drawings.size())
                + " >>",
        "<< /Font << /F 4 0 R >> >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
        "<< " + info + " >>",
    };
    return pdfOfObjects(objects + pages);
}

/// It claims so many \a pages, up to nine, whose \a size in points is such as "612 792".
inline QByteArray pdfSized(const QByteArray &size, const QByteArray &info = {}, int pages = 1)
{
    // The box is padded to the length of the one it replaces, so that the offsets stay.
    return pdfOf(info, size)
            .replace("[0 0 600 900]", ("[0 0 " + size).leftJustified(12) + ']')
            .replace("[3 0 R] /Count 1", "[3 0 R] /Count " + QByteArray::number(pages));
}

/// Its first page has 300,000 dashed curves, and takes more than a minute to draw. They are many
/// paths, since one would use up a worker's memory within seconds.
inline QByteArray endlessPdf()
{
    const QByteArray curves = "600 9 9 900 590 890 c 9 900 600 9 1 1 c\n";
    const QByteArray path = "0 0 m " + curves.repeated(100) + "B\n";
    return pdfOf("/Title (Endless Curves)", "[1 1] 0 d " + path.repeated(1500));
}

} // namespace Samples
