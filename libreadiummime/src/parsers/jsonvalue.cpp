#include "parsers/json_p.h"

namespace ReadiumMime {
namespace {

size_t endOfContainer(Bytes text, size_t at)
{
    for (size_t depth = 0; at < text.size();) {
        const char c = text[at];
        at = c == '"' ? endOfJsonString(text, at) : at + 1;
        if (c == '{' || c == '[')
            ++depth;
        else if ((c == '}' || c == ']') && --depth == 0)
            return at;
        at = skipJsonSpace(text, at);
    }
    return text.size();
}

} // namespace

size_t endOfJsonString(Bytes text, size_t at)
{
    while ((at = text.find('"', at + 1)) != npos) {
        size_t backslashes = 0;
        while (text[at - 1 - backslashes] == '\\')
            ++backslashes;
        if (backslashes % 2 == 0)
            return at + 1;
    }
    return npos;
}

JsonValue JsonValue::take(size_t &at) const
{
    while (at < m_text.size()
           && (quint8(m_text[at]) <= ' ' || m_text[at] == ',' || m_text[at] == ':'))
        at = skipJsonSpace(m_text, at + 1);
    if (at >= m_text.size() || m_text[at] == '}' || m_text[at] == ']')
        return {};

    const size_t start = at;
    if (m_text[at] == '"')
        at = endOfJsonString(m_text, at);
    else if (m_text[at] == '{' || m_text[at] == '[')
        at = endOfContainer(m_text, at);
    else
        at = m_text.find_first_of(",}] \t\r\n", at);
    return at == npos ? JsonValue() : JsonValue(m_text.substr(start, at - start));
}

std::string JsonValue::string() const
{
    std::string result;
    if (!isString() || m_text.size() < 2 || !m_text.ends_with('"'))
        return result;
    Bytes rest = m_text.substr(1, m_text.size() - 2);
    for (size_t escape = rest.find('\\'); escape != npos; escape = rest.find('\\')) {
        result += rest.substr(0, escape);
        const auto kind = char(byteAt(rest, escape + 1));
        if (kind == 'u') {
            const uint code = qtView(mid(rest, escape + 2, 4)).toUInt(nullptr, 16);
            result += code < 0x80 ? char(code) : '?';
        } else {
            result += kind == '/' || kind == '"' || kind == '\\' ? kind : ' ';
        }
        rest = mid(rest, escape + (kind == 'u' ? 6 : 2));
    }
    return result += rest;
}

JsonValue JsonValue::operator[](Bytes key) const
{
    JsonValue found;
    anyMember([&](Bytes name, const JsonValue &value) {
        if (name == key)
            found = value;
        return found.exists();
    });
    return found;
}

bool JsonValue::holds(Bytes wanted) const
{
    return any([wanted](const JsonValue &item) { return item.string() == wanted; });
}

} // namespace ReadiumMime
