#include "parsers/json_p.h"

#include <ReadiumMime/text.h>

namespace ReadiumMime {

/// Checks the grammar of RFC 8259 in one pass, without recursion, and forgives a trailing comma.
class JsonScanner
{
public:
    explicit JsonScanner(JsonText &json, std::vector<size_t> *trailingCommas = nullptr)
        : m_json(json), m_text(json.m_text), m_trailingCommas(trailingCommas)
    {
    }

    JsonText::State run()
    {
        do {
            m_at = skipJsonSpace(m_text, m_at);
            if (m_at >= m_text.size() || !step()) {
                m_at = std::min(m_at, m_text.size());
                endMember();
                return trimmed(m_text.substr(m_at)).empty() ? JsonText::State::Cut
                                                            : JsonText::State::Broken;
            }
        } while (!m_open.empty());
        return JsonText::State::Whole;
    }

    size_t position() const { return m_at; }

private:
    enum class Expect { Value, Key, Colon, Comma };
    static constexpr size_t maxDepth = 1024; // as QJsonDocument
    static constexpr size_t maxMembers = 1024;

    bool step()
    {
        const char c = m_text[m_at];
        if (c == '}' || c == ']')
            return close(c);
        switch (m_expect) {
        case Expect::Comma:
            m_comma = m_at;
            m_mayClose = true;
            m_expect = m_open.back() == '}' ? Expect::Key : Expect::Value;
            return take(',');
        case Expect::Colon:
            m_expect = Expect::Value;
            return take(':');
        case Expect::Key:
            return c == '"' && key();
        case Expect::Value:
            return value(c);
        }
        return false;
    }

    bool take(char wanted)
    {
        if (m_text[m_at] != wanted)
            return false;
        ++m_at;
        return true;
    }

    bool key()
    {
        const size_t start = std::exchange(m_at, endOfJsonString(m_text, m_at));
        if (m_at == npos)
            return false;
        if (m_open.size() == 1)
            m_key = m_text.substr(start + 1, m_at - start - 2);
        m_expect = Expect::Colon;
        m_mayClose = false;
        return true;
    }

    bool value(char c)
    {
        if (!m_open.empty() && m_open.back() == '}') {
            m_json.m_hasStructure = true;
            if (m_open.size() == 1)
                m_valueStart = m_at;
        }
        m_comma = npos;
        if (c == '{' || c == '[') {
            m_open += c == '{' ? '}' : ']';
            m_expect = c == '{' ? Expect::Key : Expect::Value;
            m_mayClose = true;
            return m_open.size() <= maxDepth && take(c);
        }
        if (c == '"')
            m_at = endOfJsonString(m_text, m_at);
        else if (!word())
            return false;
        return m_at != npos && endValue();
    }

    bool word()
    {
        const size_t start = m_at;
        while (m_at < m_text.size() && m_text[m_at] != ',' && m_text[m_at] != ']'
               && m_text[m_at] != '}' && quint8(m_text[m_at]) > ' ') {
            ++m_at;
        }
        const Bytes word = m_text.substr(start, m_at - start);
        const bool isNumber = isDigit(char(byteAt(word, word.starts_with('-') ? 1 : 0)))
                && word.find_first_not_of("0123456789+-.eE") == npos;
        return isNumber || word == "true" || word == "false" || word == "null";
    }

    bool close(char c)
    {
        if (m_open.empty() || m_open.back() != c || !m_mayClose)
            return false;
        if (m_comma != npos) {
            m_json.m_quirks |= Quirk::TrailingComma;
            if (m_trailingCommas)
                m_trailingCommas->push_back(m_comma);
        }
        m_comma = npos;
        m_open.pop_back();
        ++m_at;
        return endValue();
    }

    bool endValue()
    {
        if (m_open.size() == 1)
            endMember();
        m_expect = Expect::Comma;
        m_mayClose = true;
        return true;
    }

    void endMember()
    {
        if (m_valueStart != npos && m_json.m_members.size() < maxMembers)
            m_json.m_members.emplace_back(m_key, m_text.substr(m_valueStart, m_at - m_valueStart));
        m_valueStart = npos;
    }

    JsonText &m_json;
    Bytes m_text;
    std::vector<size_t> *m_trailingCommas;
    std::string m_open; ///< The closing bracket of each open container.
    Bytes m_key;
    size_t m_at = 0;
    size_t m_valueStart = npos;
    size_t m_comma = npos;
    Expect m_expect = Expect::Value;
    bool m_mayClose = false;
};

JsonText::JsonText(Bytes text) : m_text(mid(text, skipSpace(text, 0)))
{
    if (!m_text.starts_with('{') && !m_text.starts_with('['))
        return;
    m_members.reserve(8);
    JsonScanner scanner(*this);
    m_state = scanner.run();
    if (m_state != State::Whole)
        return;
    if (!trimmed(m_text.substr(scanner.position())).empty()) {
        // Prose may start with "[1]" or "{}".
        if (!m_hasStructure)
            m_state = State::Broken;
        m_quirks |= Quirk::TrailingBytes;
    }
    m_text = m_text.substr(0, scanner.position());
}

JsonValue JsonText::operator[](Bytes key) const
{
    const auto found = std::find_if(m_members.rbegin(), m_members.rend(),
                                    [key](const auto &member) { return member.first == key; });
    return found == m_members.rend() ? JsonValue() : found->second;
}

bool JsonText::hasKeys(Bytes keys) const
{
    while (!keys.empty()) {
        if (!(*this)[takeWord(keys)].exists())
            return false;
    }
    return true;
}

QJsonDocument JsonText::toDocument(QStringView charset) const
{
    if (m_state != State::Whole)
        return {};
    QByteArray text = qtView(m_text).toByteArray();
    if (m_quirks.testFlag(Quirk::TrailingComma)) {
        JsonText copy = *this;
        std::vector<size_t> commas;
        JsonScanner(copy, &commas).run();
        for (const size_t comma : commas)
            text[qsizetype(comma)] = ' ';
    }
    if (!text.isValidUtf8()) {
        const bool isUnicode = charset.startsWith(u"utf", Qt::CaseInsensitive);
        text = decodeText(text, isUnicode ? QStringView() : charset).toUtf8();
    }
    return QJsonDocument::fromJson(text);
}

} // namespace ReadiumMime
