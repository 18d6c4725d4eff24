#include "parsers/textview_p.h"

namespace ReadiumMime {

TextView::TextView(Content &content) : m_content(content), m_form(TextForm::of(content.head()))
{
    for (const qint64 length : { Limits::Block, Limits::Window, Limits::Prolog }) {
        const Bytes text = start(length);
        const size_t first = skipSpace(text, 0);
        m_firstCharacter = char(byteAt(text, first));
        if (first < text.size() || !hasMore())
            break;
    }
}

Bytes TextView::start(qint64 length)
{
    if (length > m_length && (m_length == 0 || hasMore())) {
        QByteArray bytes = m_content.read(0, length);
        m_length = length;
        m_text = view(m_buffers.emplace_front(m_form.narrowed(std::move(bytes))));
    }
    return m_text;
}

QByteArray TextView::end(qint64 length)
{
    if (!hasMore())
        return QByteArray::fromRawData(m_text.data(), qsizetype(m_text.size()));
    if (!m_form.isWide())
        return m_content.readLast(length);
    const qint64 offset = std::max<qint64>(0, m_content.size() - length) / 4 * 4;
    return m_form.narrowedPiece(m_content.read(offset, length + 4));
}

const Markup &TextView::markup()
{
    if (m_markup)
        return *m_markup;
    m_markup.emplace();
    if (m_firstCharacter != '<')
        return *m_markup;
    for (const qint64 length : { Limits::Block, Limits::Window, Limits::Prolog }) {
        m_markup = Markup::parse(start(length));
        if (!m_markup->needsMore || !hasMore())
            return *m_markup;
    }
    m_isTooLarge = m_markup->name.empty();
    return *m_markup;
}

const JsonText *TextView::json()
{
    if (!std::exchange(m_triedJson, true) && (m_firstCharacter == '{' || m_firstCharacter == '[')) {
        // The first block tells JSON from other text that starts with a bracket. A small object
        // is hardly ever anything else, and is scanned only once.
        const bool isSmallObject = m_firstCharacter == '{' && !m_content.isRemote()
                && m_content.size() <= Limits::Window;
        m_json.emplace(isSmallObject ? start(Limits::Window) : m_text);
        if (m_json->state() == JsonText::State::Cut && hasMore()) {
            m_isTooLarge = m_content.size() > Limits::Document;
            if (m_isTooLarge)
                m_json.reset();
            else
                m_json.emplace(start(Limits::Document));
        }
    }
    return m_json ? &*m_json : nullptr;
}

Quirks TextView::quirks() const
{
    Quirks quirks = m_form.quirks();
    const Bytes declared = m_markup ? m_markup->declaredEncoding : Bytes();
    const bool saysWide =
            startsIgnoringCase(declared, "utf-16") || startsIgnoringCase(declared, "utf-32");
    const bool saysUtf8 = isOneOf(declared, "utf-8 utf8");
    const bool saysLegacy = !declared.empty() && !saysWide && !saysUtf8;
    if (m_form.isWide()) {
        quirks.setFlag(Quirk::WrongEncoding, saysUtf8 || saysLegacy);
    } else if (!isUtf8Prefix(mid(m_text, 0, Limits::Block))) {
        quirks |= saysUtf8 || saysWide ? Quirk::WrongEncoding : Quirk::LegacyEncoding;
    } else if (saysWide) {
        quirks |= Quirk::WrongEncoding;
    } else if (saysLegacy && !isOneOf(declared, "us-ascii ascii")) {
        quirks |= Quirk::LegacyEncoding;
    }

    if (m_markup) {
        quirks.setFlag(Quirk::LeadingBytes, m_markup->hasLeadingSpace);
        quirks.setFlag(Quirk::NamespacePrefix, m_markup->name != m_markup->qualifiedName);
    }
    return m_json ? quirks | m_json->quirks() : quirks;
}

} // namespace ReadiumMime
