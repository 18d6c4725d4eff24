#pragma once

// JSON as views on its text. QJsonDocument refuses a trailing comma, gives nothing for a cut file,
// and builds a tree several times the size of the text; the rules need a few keys.

#include "content/bytes_p.h"
#include "content/quirks_p.h"

#include <QtCore/QJsonDocument>

#include <string>
#include <vector>

namespace ReadiumMime {

/// One value, which may be cut short. A missing one has no text.
class JsonValue
{
public:
    JsonValue() = default;
    explicit JsonValue(Bytes text) : m_text(text) { }

    bool exists() const { return !m_text.empty(); }
    bool isObject() const { return m_text.starts_with('{'); }
    bool isArray() const { return m_text.starts_with('['); }
    bool isString() const { return m_text.starts_with('"'); }
    Bytes text() const { return m_text; }

    /// A string with its escapes resolved; those beyond ASCII become `?`. Else empty.
    std::string string() const;
    JsonValue operator[](Bytes key) const;

    /// Calls \a test with each member's key and value, until it returns true.
    template<typename Test>
    bool anyMember(Test test) const
    {
        for (size_t at = 1; isObject();) {
            const Bytes key = take(at).m_text;
            const JsonValue value = take(at);
            if (!value.exists())
                break;
            if (test(mid(key, 1, key.size() - 2), value))
                return true;
        }
        return false;
    }

    /// Calls \a test with each item of an array, or with a lone value, until it returns true.
    template<typename Test>
    bool any(Test test) const
    {
        if (!isArray())
            return exists() && test(*this);
        size_t at = 1;
        for (JsonValue item = take(at); item.exists(); item = take(at)) {
            if (test(item))
                return true;
        }
        return false;
    }

    /// Whether this is the string \a wanted, or an array that has it.
    bool holds(Bytes wanted) const;

private:
    /// The next key or value at or after \a at, which moves past it.
    JsonValue take(size_t &at) const;

    Bytes m_text;
};

/// A whole text, checked once, with the members of its root at hand.
class JsonText
{
public:
    enum class State { Whole, Cut, Broken };

    /// \a text must write ASCII as ASCII, and outlive this.
    explicit JsonText(Bytes text);

    State state() const { return m_state; }
    /// Whether enough of it is sound to call it JSON.
    bool isRecognisable() const { return m_state == State::Whole || m_hasStructure; }
    Quirks quirks() const { return m_quirks; }
    /// A member of the root, if it starts ahead of any damage.
    JsonValue operator[](Bytes key) const;
    bool hasKeys(Bytes keys) const;
    /// Null unless the state is Whole.
    QJsonDocument toDocument(QStringView charset = {}) const;

private:
    friend class JsonScanner;

    Bytes m_text;
    std::vector<std::pair<Bytes, JsonValue>> m_members;
    State m_state = State::Broken;
    Quirks m_quirks;
    bool m_hasStructure = false;
};

/// Indentation is a third of a typical document, so it is passed four bytes at a time.
inline size_t skipJsonSpace(Bytes text, size_t at)
{
    while (at < text.size() && quint8(text[at]) <= ' ' && isSpace(text[at])) {
        for (++at; at + 4 <= text.size() && qFromUnaligned<quint32>(&text[at]) == 0x20202020;)
            at += 4;
    }
    return at;
}

/// Where the string whose opening quote is at \a at ends; npos if it does not.
size_t endOfJsonString(Bytes text, size_t at);

} // namespace ReadiumMime
