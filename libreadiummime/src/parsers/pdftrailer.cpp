#include "parsers/pdftrailer_p.h"

namespace ReadiumMime {
namespace {

/// What follows the name \a key in \a dictionary; empty if it is not there.
Bytes valueOf(Bytes dictionary, Bytes key)
{
    for (size_t at = dictionary.find(key); at != npos; at = dictionary.find(key, at + 1)) {
        const auto next = char(byteAt(dictionary, at + key.size()));
        if (isSpace(next) || next == '<' || next == '/')
            return mid(dictionary, skipSpace(dictionary, at + key.size()));
    }
    return {};
}

Bytes digitsOf(Bytes text)
{
    return text.substr(0, text.find_first_not_of("0123456789"));
}

qint64 numberOf(Bytes text)
{
    return qtView(mid(digitsOf(text), 0, 17)).toLongLong();
}

Bytes upTo(Bytes text, Bytes end)
{
    return text.substr(0, text.find(end));
}

/// A linearised file states its length, and has an end marker after its first page too.
bool isShorterThanStated(Content &content)
{
    const Bytes dictionary = upTo(mid(content.head(), 0, 1024), "endobj");
    return has(dictionary, "/Linearized")
            && numberOf(valueOf(dictionary, "/L")) > content.size() + 16;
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
    const qint64 offset =
            qint64(content.head().find("%PDF-")) + numberOf(mid(end, skipSpace(end, pointer + 9)));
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
    const Bytes name = mid(valueOf(dictionary, "/Filter"), 1);
    return qtView(name.substr(0, name.find_first_of(" \t\r\n/<>"))).toByteArray();
}

QByteArray securityHandler(Content &content, Bytes encrypt)
{
    if (encrypt.starts_with("<<"))
        return filterOf(encrypt);
    const std::string label = std::string(digitsOf(encrypt)) + " 0 obj";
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
        longerEnd = content.readLast(Limits::Window);
        end = view(longerEnd);
        marker = end.rfind("%%EOF");
    }
    // Objects after the last marker are the start of an update that never ended.
    trailer.isCut =
            marker == npos || has(end.substr(marker), " 0 obj") || isShorterThanStated(content);

    const QByteArray dictionary = trailerDictionary(content, end);
    const Bytes encrypt = valueOf(view(dictionary), "/Encrypt");
    trailer.isEncrypted = encrypt.starts_with("<<") || !digitsOf(encrypt).empty();
    if (trailer.isEncrypted)
        trailer.filter = securityHandler(content, encrypt);
    return trailer;
}

} // namespace ReadiumMime
