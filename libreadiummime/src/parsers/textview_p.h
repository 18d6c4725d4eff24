#pragma once

#include "content/content_p.h"
#include "content/encoding_p.h"
#include "parsers/json_p.h"
#include "parsers/markup_p.h"

#include <forward_list>

namespace ReadiumMime {

/// Content seen as text, whatever its encoding. It reads only as far as it is asked to.
class TextView
{
public:
    explicit TextView(Content &content);

    /// The text of at least the first \a length bytes. It lasts as long as this object.
    Bytes start(qint64 length);
    /// The text of about the last \a length bytes.
    QByteArray end(qint64 length);
    /// The first character that is not white space.
    char firstCharacter() const { return m_firstCharacter; }

    const Markup &markup();
    /// Null unless the text starts as JSON does and is within the size limit.
    const JsonText *json();
    /// Whether a limit kept markup() or json() from an answer.
    bool isTooLarge() const { return m_isTooLarge; }
    /// What was tolerated in the text that has been read.
    Quirks quirks() const;

private:
    bool hasMore() const { return m_length < m_content.size(); }

    Content &m_content;
    TextForm m_form;
    std::forward_list<QByteArray> m_buffers;
    Bytes m_text;
    qint64 m_length = 0;
    char m_firstCharacter = '\0';
    std::optional<Markup> m_markup;
    std::optional<JsonText> m_json;
    bool m_triedJson = false;
    bool m_isTooLarge = false;
};

} // namespace ReadiumMime
