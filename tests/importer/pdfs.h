#pragma once

// PDFs that Samples::pdf() cannot give.

#include "support/samples.h"

namespace Samples {

inline QByteArray pdfStream(const QByteArray &data)
{
    return "<< /Length " + QByteArray::number(data.size()) + " >>\nstream\n" + data + "\nendstream";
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
    QByteArray body = "%PDF-1.4\n";
    QByteArray table = "0000000000 65535 f \n";
    int count = 1;
    for (const QByteArray &object : objects + more) {
        table += QByteArray::number(body.size()).rightJustified(10, '0') + " 00000 n \n";
        body += QByteArray::number(count++) + " 0 obj\n" + object + "\nendobj\n";
    }
    const QByteArray size = QByteArray::number(count);
    return body + "xref\n0 " + size + '\n' + table + "trailer\n<< /Size " + size
            + " /Root 1 0 R /Info 5 0 R " + trailer + " >>\nstartxref\n"
            + QByteArray::number(body.size()) + "\n%%EOF\n";
}

/// It claims so many \a pages, up to nine, whose \a size in points is such as "612 792".
inline QByteArray pdfSized(const QByteArray &size, const QByteArray &info = {}, int pages = 1)
{
    // The box is padded to the length of the one it replaces, so that the offsets stay.
    return pdfOf(info, size)
            .replace("[0 0 600 900]", ("[0 0 " + size).leftJustified(12) + ']')
            .replace("[3 0 R] /Count 1", "[3 0 R] /Count " + QByteArray::number(pages));
}

/// Its first page has 300,000 curves, and takes minutes to draw.
inline QByteArray endlessPdf()
{
    return pdfOf("/Title (Endless Curves)",
                 "0 0 m "
                         + QByteArray("600 9 9 900 590 890 c 9 900 600 9 1 1 c\n").repeated(150'000)
                         + "B");
}

} // namespace Samples
