#pragma once

#include "content/bytes_p.h"

namespace ReadiumMime {

/// The prolog and the root tag of XML or HTML, as views on the text.
///
/// Qt's parsers give up ahead of the root on things that people's files have: blank lines before
/// the declaration, a lower-case doctype, an unquoted attribute. This one expands no entity.
struct Markup
{
    static Markup parse(Bytes text);

    Bytes qualifiedName;
    Bytes name; ///< The root's local name; empty if there is no root.
    Bytes namespaceUri;
    Bytes doctype;
    Bytes declaredEncoding;
    size_t rootOffset = 0;
    bool hasDeclaration = false;
    bool hasLeadingSpace = false; ///< Ahead of the declaration.
    bool hasComment = false;
    bool isWellFormed = true; ///< Nothing up to the end of the root tag breaks XML's syntax.
    bool isEmptyElement = false;
    bool needsMore = false; ///< The text ended before the root tag did.
};

/// The attributes of a tag, one at a time.
class AttributeReader
{
public:
    /// \a text starts after the tag's name.
    explicit AttributeReader(Bytes text) : m_text(text) { }
    /// Moves to the next attribute. Returns false at the end of the tag or of the text.
    bool next();

    Bytes name() const { return m_name; }
    Bytes value() const { return m_value; }
    bool isQuoted() const { return m_isQuoted; }
    /// What is left of the text: once next() has returned false, from the tag's end on.
    Bytes rest() const { return m_text; }

private:
    Bytes m_text;
    Bytes m_name;
    Bytes m_value;
    bool m_isQuoted = false;
};

/// The start tags of a document, one at a time. It does not know comments from markup.
class TagReader
{
public:
    explicit TagReader(Bytes text) : m_text(text) { }
    /// Moves to the next start tag. Returns false at the end of the text.
    bool next();

    Bytes name() const { return m_name; } ///< Without its prefix.
    /// The value of the attribute with the lower-case local \a name, as it is written.
    Bytes attribute(Bytes name) const;

private:
    Bytes m_text;
    Bytes m_name;
};

} // namespace ReadiumMime
