#include "parsers/pdftrailer_p.h"

#include "content/zeros_p.h"
#include "parsers/pdfsyntax_p.h"

namespace ReadiumMime {
namespace {

Bytes upTo(Bytes text, Bytes end)
{
    return text.substr(0, text.find(end));
}

/// A linearised file states its length, and has an end marker after its first page too.
qint64 shortfall(Content &content)
{
    const Bytes dictionary = upTo(mid(content.head(), 0, 1024), "endobj");
    return has(dictionary, "/Linearized")
            ? Pdf::numberOf(Pdf::valueOf(dictionary, "/L")) - content.size()
            : 0;
}

/// After the first page's trailer, `startxref` is a dummy (annex F.3.4).
bool isFirstPageEnd(Bytes end)
{
    const Bytes pointer = mid(mid(end, end.rfind("startxref")), 9);
    return Pdf::numberOf(trimmed(pointer)) == 0;
}

/// The last bytes ahead of any padding, if the content is near enough to look for them.
QByteArray endBeforeZeros(Content &content)
{
    QByteArray end = content.readLast(Limits::Window);
    if (content.isRemote() || !trimmed(view(end)).empty())
        return end;
    const qint64 zeros = startOfLastZeros(content);
    return content.read(zeros - std::min(zeros, Limits::Block), std::min(zeros, Limits::Block));
}

/// The dictionary of the last trailer, or of the cross-reference stream that stands for it.
QByteArray trailerDictionary(Content &content, Bytes end)
{
    const size_t pointer = end.rfind("startxref");
    if (pointer == npos)
        return {};
    const Bytes before = end.substr(0, pointer);
    const Bytes last = mid(before, before.rfind("trailer"));
    if (has(last, "/Root") && !has(last, "endobj"))
        return qtView(last).toByteArray();

    // Offsets count from the header, whatever lies ahead of it.
    const qint64 offset = qint64(content.head().find("%PDF-"))
            + Pdf::numberOf(mid(end, skipSpace(end, pointer + 9)));
    QByteArray section = content.read(offset, Limits::KiB);
    if (!trimmed(view(section)).starts_with("xref"))
        return qtView(upTo(view(section), "stream")).toByteArray();
    if (!section.contains("startxref"))
        section = content.read(offset, Limits::Window);
    return qtView(upTo(mid(view(section), view(section).find("trailer")), "startxref"))
            .toByteArray();
}

QByteArray filterOf(Bytes dictionary)
{
    return qtView(Pdf::nameOf(Pdf::valueOf(dictionary, "/Filter"))).toByteArray();
}

QByteArray securityHandler(Content &content, Bytes encrypt)
{
    if (encrypt.starts_with("<<"))
        return filterOf(encrypt);
    const std::string label = std::string(Pdf::digitsOf(encrypt)) + " 0 obj";
    for (const qint64 offset :
         { std::max<qint64>(0, content.size() - Limits::Window), qint64(0) }) {
        const QByteArray bytes = content.read(offset, Limits::Window);
        const Bytes text = view(bytes);
        for (size_t at = text.find(label, 1); at != npos; at = text.find(label, at + 1)) {
            if (!isDigit(text[at - 1]))
                return filterOf(upTo(text.substr(at), "endobj"));
        }
    }
    return {};
}

} // namespace

PdfTrailer PdfTrailer::read(Content &content)
{
    PdfTrailer trailer;
    QByteArray longerEnd;
    Bytes end = content.tail();
    size_t marker = end.rfind("%%EOF");
    if (marker == npos) {
        longerEnd = endBeforeZeros(content);
        end = view(longerEnd);
        marker = end.rfind("%%EOF");
    }
    trailer.isShort = shortfall(content) > 16;
    // Objects after the last marker are the start of an update that never ended.
    trailer.isCut = marker == npos || has(end.substr(marker), " 0 obj")
            || (trailer.isShort && isFirstPageEnd(end));

    const QByteArray dictionary = trailerDictionary(content, end);
    const Bytes encrypt = Pdf::valueOf(view(dictionary), "/Encrypt");
    trailer.isEncrypted = encrypt.starts_with("<<") || !Pdf::digitsOf(encrypt).empty();
    if (trailer.isEncrypted)
        trailer.filter = securityHandler(content, encrypt);
    return trailer;
}

} // namespace ReadiumMime
