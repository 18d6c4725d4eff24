#include "parsers/markup_p.h"

namespace ReadiumMime {
namespace {

bool isNameStart(char c)
{
    return (asciiLower(c) >= 'a' && asciiLower(c) <= 'z') || c == '_' || quint8(c) >= 0x80;
}

Bytes nameAt(Bytes text, size_t offset)
{
    size_t end = offset;
    while (end < text.size()
           && (isNameStart(text[end]) || isDigit(text[end]) || text[end] == ':' || text[end] == '-'
               || text[end] == '.')) {
        ++end;
    }
    return mid(text, offset, end - offset);
}

size_t endOf(Bytes text, size_t from, Bytes closing)
{
    const size_t at = text.find(closing, from);
    return at == npos ? npos : at + closing.size();
}

/// A doctype may hold `>` in quotes, and declarations and comments between brackets.
size_t endOfDoctype(Bytes text, size_t at)
{
    bool inSubset = false;
    while (at < text.size()) {
        const char c = text[at];
        if (c == '"' || c == '\'') {
            at = endOf(text, at + 1, text.substr(at, 1));
        } else if (inSubset && hasAt(text, at, "<!--")) {
            at = endOf(text, at + 4, "-->");
        } else if (c == '>' && !inSubset) {
            return at + 1;
        } else {
            inSubset = c == '[' || (inSubset && c != ']');
            ++at;
        }
    }
    return npos;
}

/// Reads the declaration, instruction, comment or doctype at \a at, and returns its end.
size_t readPrologItem(Markup &markup, Bytes text, size_t at)
{
    const Bytes item = text.substr(at);
    if (item.starts_with("<!--")) {
        markup.hasComment = true;
        return endOf(text, at + 2, "-->");
    }
    if (startsIgnoringCase(item, "<!doctype")) {
        markup.doctype = nameAt(item, skipSpace(item, 9));
        markup.isWellFormed = markup.isWellFormed && item.starts_with("<!DOCTYPE");
        return equalsIgnoringCase(markup.doctype, "html") && !has(mid(item, 0, item.find('>')), "[")
                ? endOf(text, at, ">")
                : endOfDoctype(text, at);
    }
    if (item.starts_with("<?xml") && isSpace(char(byteAt(item, 5))) && !markup.hasDeclaration) {
        markup.hasDeclaration = true;
        markup.hasLeadingSpace = at > 0;
        for (AttributeReader attribute(item.substr(5)); attribute.next();) {
            if (attribute.name() == "encoding")
                markup.declaredEncoding = attribute.value();
        }
        return endOf(text, at, ">");
    }
    return endOf(text, at, item.starts_with("<?") ? "?>" : ">");
}

void readRoot(Markup &markup, Bytes text, size_t at)
{
    const Bytes qualifiedName = nameAt(text, at + 1);
    const Bytes afterName = text.substr(at + 1 + qualifiedName.size());
    markup.needsMore = afterName.empty();
    if (afterName.empty() || !(isSpace(afterName[0]) || afterName[0] == '>' || afterName[0] == '/'))
        return;

    const size_t colon = qualifiedName.find(':');
    const Bytes prefix = colon == npos ? Bytes() : qualifiedName.substr(0, colon);
    markup.qualifiedName = qualifiedName;
    markup.name = qualifiedName.substr(colon + 1);
    markup.rootOffset = at;

    AttributeReader attribute(afterName);
    while (attribute.next()) {
        const Bytes name = attribute.name();
        if (prefix.empty() ? name == "xmlns"
                           : name.starts_with("xmlns:") && name.substr(6) == prefix)
            markup.namespaceUri = trimmed(attribute.value());
        markup.isWellFormed = markup.isWellFormed && attribute.isQuoted();
    }
    markup.needsMore = attribute.rest().empty();
    markup.isEmptyElement = attribute.rest().starts_with("/>");
}

} // namespace

bool AttributeReader::next()
{
    m_text = mid(m_text, skipSpace(m_text, 0));
    if (m_text.empty() || m_text.front() == '>' || m_text.starts_with("/>"))
        return false;

    size_t end = 1;
    while (end < m_text.size() && !isSpace(m_text[end]) && m_text[end] != '=' && m_text[end] != '>')
        ++end;
    m_name = m_text.substr(0, end);
    m_value = {};
    m_isQuoted = false;
    m_text = mid(m_text, skipSpace(m_text, end));
    if (!m_text.starts_with('='))
        return true;

    m_text = mid(m_text, skipSpace(m_text, 1));
    m_isQuoted = m_text.starts_with('"') || m_text.starts_with('\'');
    if (m_isQuoted) {
        m_value = m_text.substr(1, m_text.find(m_text.front(), 1) - 1);
        m_text = mid(m_text, m_value.size() + 2);
    } else {
        m_value = m_text.substr(0, m_text.find_first_of(" \t\r\n>"));
        m_text = mid(m_text, m_value.size());
    }
    return true;
}

bool TagReader::next()
{
    for (size_t at = m_text.find('<'); at != npos; at = m_text.find('<', at + 1)) {
        if (const Bytes name = nameAt(m_text, at + 1); !name.empty()) {
            m_name = name.substr(name.find(':') + 1);
            m_text = m_text.substr(at + 1 + name.size());
            return true;
        }
    }
    return false;
}

Bytes TagReader::attribute(Bytes name) const
{
    for (AttributeReader reader(m_text.substr(0, m_text.find('<'))); reader.next();) {
        if (equalsIgnoringCase(reader.name().substr(reader.name().find(':') + 1), name))
            return reader.value();
    }
    return {};
}

Markup Markup::parse(Bytes text)
{
    Markup markup;
    for (size_t at = skipSpace(text, 0); at < text.size();) {
        if (text[at] != '<')
            return markup;
        if (at + 1 == text.size())
            break;
        if (isNameStart(text[at + 1])) {
            readRoot(markup, text, at);
            return markup;
        }
        if (text[at + 1] != '!' && text[at + 1] != '?')
            return markup;
        at = skipSpace(text, readPrologItem(markup, text, at));
    }
    markup.needsMore = true;
    return markup;
}

} // namespace ReadiumMime
