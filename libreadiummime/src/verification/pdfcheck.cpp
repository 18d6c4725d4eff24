// Walks a PDF (ISO 32000-1, sections 7.3.8 and 7.5) from stream to stream. It does not go by the
// cross-references, which are wrong in many a file that every reader repairs.

#include "content/cursor_p.h"
#include "parsers/pdfsyntax_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

class PdfCheck
{
public:
    PdfCheck(const ContentPtr &content, bool isEncrypted)
        : m_content(content),
          m_zeros(*content),
          m_cursor(*content),
          m_budget(256 * Limits::MiB + 16 * content->size()),
          m_isEncrypted(isEncrypted)
    {
    }

    Damage run()
    {
        const qint64 end = lastEndMarker();
        Damage damage;
        qint64 text = m_cursor.find("%PDF-", 0, end);
        for (qint64 at = text; at < end && !damage;) {
            const qint64 keyword = m_cursor.find("stream", at, end);
            const QByteArray dictionary = keyword < end ? dictionaryBefore(text, keyword) : "";
            at = keyword + 6;
            if (keyword < end && dictionary.isEmpty())
                continue;
            damage.add(checkObjects({ text, keyword }));
            if (keyword == end)
                break;
            const ByteSpan data = streamAfter(at, view(dictionary), end);
            damage.add(checkStream(data, view(dictionary)));
            text = at = std::max(at, data.end);
        }
        // A writer that ends its streams badly does so with all, and a blank picture deflates to
        // zeros.
        if (m_brokenAtZeros) {
            damage.add(m_hasSloppyStream ? Damage::doubtAt(m_brokenAtZeros->offset)
                                         : Damage::zeros(*m_content, *m_brokenAtZeros));
        }
        return damage;
    }

private:
    qint64 lastEndMarker()
    {
        const auto padding = m_zeros.at(m_content->size() - 1);
        const qint64 end = padding ? padding->offset : m_content->size();
        const qint64 start = std::max<qint64>(0, end - Limits::Window);
        const qsizetype marker = m_content->read(start, end - start).lastIndexOf("%%EOF");
        return marker < 0 ? m_content->size() : start + marker;
    }

    /// The end of the dictionary ahead of \a keyword; empty if there is none.
    QByteArray dictionaryBefore(qint64 from, qint64 keyword)
    {
        from = std::max(from, keyword - 2 * Limits::KiB);
        const Bytes text = trimmed(m_cursor.at(from, keyword - from));
        if (!text.ends_with(">>"))
            return {};
        const size_t start = text.rfind("obj");
        return qtView(start == npos ? text : text.substr(start)).toByteArray();
    }

    static qint64 statedLength(Bytes dictionary)
    {
        return Pdf::numberOf(Pdf::valueOf(dictionary, "/Length"));
    }

    ByteSpan streamAfter(qint64 keywordEnd, Bytes dictionary, qint64 limit)
    {
        const Bytes next = m_cursor.at(keywordEnd, 8);
        const size_t lineEnd = std::min(next.find_first_not_of(' '), next.size());
        const qint64 start = keywordEnd + qint64(lineEnd) + (hasAt(next, lineEnd, "\r\n") ? 2 : 1);
        const qint64 stated = start + statedLength(dictionary);
        if (trimmed(view(m_content->read(stated, 16))).starts_with("endstream"))
            return { start, stated };
        return { start, m_cursor.find("endstream", start, limit) };
    }

    bool isAttachment(ByteSpan data, Bytes dictionary)
    {
        return has(dictionary, "/EmbeddedFile")
                || trimmed(view(m_content->read(data.offset, 8))).starts_with("%PDF");
    }

    Damage checkStream(ByteSpan data, Bytes dictionary)
    {
        const Bytes filters = Pdf::valueOf(dictionary, "/Filter");
        const Bytes filter = Pdf::nameOf(mid(filters, filters.find_first_not_of("[ \r\n")));
        const auto run = m_zeros.firstIn(data, 256);
        if (filter == "FlateDecode" && !m_isEncrypted)
            return checkDeflated(data);
        if (!run)
            return {};
        // The zeros have swallowed the end of this stream, and the start of another object. But
        // an attachment may be or hold a PDF, with objects of its own.
        if (data.size() != statedLength(dictionary) && !isAttachment(data, dictionary)
            && m_cursor.find("endobj", run->end, data.end) < data.end) {
            return Damage::zeros(*m_content, *run);
        }
        if (m_isEncrypted || isOneOf(filter, "ascii85decode asciihexdecode lzwdecode"))
            return Damage::zeros(*m_content, *run);
        if (filter == "DCTDecode")
            return checkPicture(*m_content, m_zeros, data);
        return filter.empty() ? Damage() : checkCompressed(*m_content, m_zeros, data);
    }

    /// The quick way, which most sound streams pass. Any other is then read piece by piece.
    bool inflatesAtOnce(ByteSpan data)
    {
        constexpr qint64 largestInflated = 8 * Limits::MiB;
        if (data.size() > largestInflated / 2)
            return false;
        m_inflated.resize(largestInflated);
        const auto size = inflateZlibInto(m_inflated, m_content->read(data.offset, data.size()));
        m_budget -= size.value_or(0);
        return size.has_value();
    }

    Damage checkDeflated(ByteSpan data)
    {
        constexpr qint64 shortestStream = 8;
        if (data.size() < shortestStream)
            return {};
        if (m_budget <= 0) {
            Damage damage = checkCompressed(*m_content, m_zeros, data);
            damage.quirks |= Quirk::NotChecked;
            return damage;
        }
        if (inflatesAtOnce(data))
            return {};
        const EntryStreamPtr stream =
                inflatedStream(m_content, data.offset, data.size(), Wrapping::Zlib);
        m_budget -= stream->skip(m_budget);
        if (stream->fault() == EntryFault::None)
            return {};
        if (const auto run = m_zeros.firstIn(data)) {
            m_brokenAtZeros = m_brokenAtZeros.value_or(*run);
            return {};
        }
        m_hasSloppyStream = true;
        return Damage::doubtAt(data.offset);
    }

    /// Outside streams, zeros are white space between objects, or a part of a string.
    Damage checkObjects(ByteSpan text)
    {
        constexpr qint64 longestPalette = Limits::KiB;
        constexpr qint64 context = 32;
        for (ByteSpan rest = text; const auto run = m_zeros.firstIn(rest, longestPalette + 1);) {
            rest.offset = run->end;
            const QByteArray before = m_content->read(run->offset - context, context);
            const QByteArray after = m_content->read(run->end, context);
            const bool followsObject = trimmed(view(before)).ends_with("endobj")
                    || trimmed(view(before)).ends_with("%%EOF");
            const bool leadsToObject =
                    Pdf::startsWithObject(view(after)) || trimmed(view(after)).starts_with("xref");
            if (!(followsObject && leadsToObject) && !after.startsWith(')'))
                return Damage::zeros(*m_content, *run);
        }
        if (!m_zeros.firstIn({ 0, m_content->size() }))
            return {};
        Damage damage;
        for (qint64 at = m_cursor.find("xref", text.offset, text.end); at < text.end && !damage;
             at = m_cursor.find("xref", at, text.end)) {
            at += 4;
            damage = checkReferences(at, text.end);
        }
        return damage;
    }

    /// An object is lost if the table points at zeros, and is right about the object before.
    Damage checkReferences(qint64 &at, qint64 limit)
    {
        std::array<qint64, 2> numbers = {};
        qint64 previous = -1;
        while (at < limit) {
            const Bytes text = m_cursor.at(at, 64);
            const size_t start = skipSpace(text, 0);
            const Bytes digits = Pdf::digitsOf(mid(text, start));
            const quint8 kind = byteAt(text, start);
            if (digits.empty() && kind != 'n' && kind != 'f')
                break;
            at += qint64(start + std::max<size_t>(digits.size(), 1));
            if (!digits.empty())
                numbers = { numbers[1], Pdf::numberOf(digits) };
            if (kind != 'n')
                continue;
            const auto run = m_zeros.around({ numbers[0], numbers[0] + 16 });
            if (run && Pdf::startsWithObject(view(m_content->read(previous, 32))))
                return Damage::zeros(*m_content, *run);
            previous = numbers[0];
        }
        return {};
    }

    ContentPtr m_content;
    ZeroMap m_zeros;
    Cursor m_cursor;
    qint64 m_budget; ///< How much more may be inflated.
    QByteArray m_inflated;
    bool m_isEncrypted;
    bool m_hasSloppyStream = false;
    std::optional<ByteSpan> m_brokenAtZeros;
};

} // namespace

Damage checkPdf(const ContentPtr &content, bool isEncrypted)
{
    return PdfCheck(content, isEncrypted).run();
}

} // namespace ReadiumMime
