#include "text/markuptext_p.h"

#include <QtCore/QHash>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// The character that `&name;` stands for in HTML, if it is a common one and XML allows it; else 0.
char32_t characterOfEntity(QStringView name)
{
    static const QHash<QString, char32_t> named = [] {
        QHash<QString, char32_t> table;
        const auto add = [&table](QStringView characters, QStringView names) {
            for (qsizetype at = 0; const QStringView each : names.split(u' '))
                table.insert(each.toString(), characters[at++].unicode());
        };
        add(u"&<>\"'\u00a0\u00ad\u2002\u2003\u2009\u200c\u200d",
            u"amp lt gt quot apos nbsp shy ensp emsp thinsp zwnj zwj");
        add(u"©®™§¶†‡·•…¡¿ªº´",
            u"copy reg trade sect para dagger Dagger middot bull hellip iexcl iquest ordf ordm acute");
        add(u"–—‘’‚“”„«»‹›′″",
            u"ndash mdash lsquo rsquo sbquo ldquo rdquo bdquo laquo raquo lsaquo rsaquo prime Prime");
        add(u"£€¢¥°µ‰±−×÷", u"pound euro cent yen deg micro permil plusmn minus times divide");
        add(u"¹²³¼½¾←→∞", u"sup1 sup2 sup3 frac14 frac12 frac34 larr rarr infin");
        add(u"ßæÆœŒøØðÐþÞšŠŸ",
            u"szlig aelig AElig oelig OElig oslash Oslash eth ETH thorn THORN scaron Scaron Yuml");
        add(u"αβγδεζηθικλμνξοπρστυφχψω",
            u"alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi "
            "rho sigma tau upsilon phi chi psi omega");
        // The name of an accented letter is the letter and its accent.
        const QStringList accents = u"grave acute circ tilde uml ring cedil"_s.split(u' ');
        constexpr QStringView marks = u"\u0300\u0301\u0302\u0303\u0308\u030a\u0327";
        for (char16_t letter = u'À'; letter <= u'ÿ'; ++letter) {
            const QString parts = QChar(letter).decomposition();
            if (parts.size() == 2)
                table.insert(parts[0] + accents.value(marks.indexOf(parts[1])), letter);
        }
        return table;
    }();
    if (!name.startsWith(u'#'))
        return named.value(name.toString());
    const bool isHex = name.startsWith("#x"_L1, Qt::CaseInsensitive);
    const char32_t code = name.sliced(isHex ? 2 : 1).toUInt(nullptr, isHex ? 16 : 10);
    const bool isAllowed = code < 0x20 ? QChar::isSpace(code) && code != 0xb && code != 0xc
                                       : code <= QChar::LastValidCodePoint
                    && !QChar::isSurrogate(code) && !QChar::isNonCharacter(code);
    return isAllowed ? code : 0;
}

template<typename Replace>
QString withMatchesReplaced(const QString &text, const QRegularExpression &pattern, Replace replace)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(text)) {
        result.append(QStringView(text).sliced(done, match.capturedStart() - done));
        result.append(replace(match));
        done = match.capturedEnd();
    }
    return result.append(QStringView(text).sliced(done));
}

QString withMendedAmpersands(const QString &xml)
{
    static const QRegularExpression ampersand(uR"(&(?:(#?\w{1,10});)?)"_s);
    return withMatchesReplaced(xml, ampersand, [](const QRegularExpressionMatch &match) -> QString {
        if (const char32_t code = characterOfEntity(match.capturedView(1)))
            return u"&#%1;"_s.arg(uint(code));
        return match.capturedView(1).startsWith(u'#') ? QString()
                                                      : "&amp;"_L1 + match.captured().sliced(1);
    });
}

/// Makes text of each `<` that opens no tag: one that no name follows, that no `>` ends, or that an
/// end tag of another name follows, as in `<title>The <Salt> Beacon</title>`.
QString withMendedBrackets(QString xml)
{
    static const QRegularExpression bracket(
            uR"(<(?![\p{L}_/!?])|<(?![!?])(?![^<>]*+>))"
            uR"(|<(?!(?:br|hr|img|p|li)\b)(?=([\w:.-]++)[^<>]*+(?<!/)>[^<]*+</(?!\1\s*>)))"_s,
            QRegularExpression::UseUnicodePropertiesOption
                    | QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression value(uR"(="[^"<>]*+<[^">]{0,200}+"(?=\s|/?>))"_s);
    xml = withMatchesReplaced(xml, value, [](const QRegularExpressionMatch &match) {
        return match.captured().replace(u'<', "&lt;"_L1);
    });
    return withMatchesReplaced(xml, bracket, [](const auto &) { return "&lt;"_L1; });
}

QString withQuotedValues(const QString &xml)
{
    static const QRegularExpression tag(uR"(<[\w:.-]++\s[^<>]*+>)"_s,
                                        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression value(
            uR"(=\s*+(?:"[^"]*+"?|'[^']*+'?|([^\s>"]+?)(?=\s|/?>)))"_s);
    const auto quoted = [](const QRegularExpressionMatch &match) {
        return match.hasCaptured(1) ? u"=\"%1\""_s.arg(match.captured(1)) : match.captured();
    };
    return withMatchesReplaced(xml, tag, [&](const QRegularExpressionMatch &match) {
        return withMatchesReplaced(match.captured(), value, quoted);
    });
}

/// Closes what was left open when an element around it ends, and drops an end tag that ends
/// nothing. What is open at the end of the text stays so, since that is a cut.
QString withBalancedTags(const QString &xml)
{
    static const QRegularExpression tag(uR"(<!--(?s:.*?)(?:-->|\z)|<!\[CDATA\[(?s:.*?)(?:]]>|\z))"
                                        uR"(|<(/?)([\w:.-]++)(?:"[^"<]*+"|[^<>])*+>)"_s,
                                        QRegularExpression::UseUnicodePropertiesOption);
    static const QStringList voids = { u"br"_s, u"hr"_s, u"img"_s };
    QStringList open;
    QHash<QString, qsizetype> counts;
    return withMatchesReplaced(xml, tag, [&](const QRegularExpressionMatch &match) -> QString {
        const QString name = match.captured(2);
        const bool isEnd = match.capturedLength(1) > 0;
        if (name.isEmpty() || match.capturedView().endsWith("/>"_L1))
            return match.captured();
        if (voids.contains(name, Qt::CaseInsensitive))
            return isEnd ? QString() : match.captured().chopped(1) + "/>"_L1;
        if (!isEnd) {
            open.append(name);
            ++counts[name];
            return match.captured();
        }
        QString ends;
        for (const qsizetype before = counts[name]; before > 0 && counts[name] == before;) {
            --counts[open.last()];
            ends += "</"_L1 + open.takeLast() + u'>';
        }
        return ends;
    });
}

QString mendedXml(const QString &xml)
{
    QString mended;
    for (qsizetype at = 0; at < xml.size();) {
        const qsizetype start = xml.indexOf("<![CDATA["_L1, at);
        const qsizetype end = start < 0 ? -1 : xml.indexOf("]]>"_L1, start);
        mended += withQuotedValues(
                withMendedBrackets(withMendedAmpersands(xml.mid(at, end < 0 ? -1 : start - at))));
        if (end < 0)
            break;
        mended += QStringView(xml).sliced(start, end - start);
        at = end;
    }
    mended.removeIf([](QChar c) {
        return c < u' ' ? c != u'\t' && c != u'\n' && c != u'\r' : c.unicode() >= 0xfffe;
    });
    return withBalancedTags(mended);
}

} // namespace

void readSloppyXml(const QString &xml, qsizetype longestMended,
                   const std::function<bool(QXmlStreamReader &reader)> &read)
{
    const auto attempt = [&read](const QString &text) {
        QXmlStreamReader reader(text);
        reader.setNamespaceProcessing(false);
        return read(reader);
    };
    if (!attempt(xml))
        attempt(mendedXml(xml.left(longestMended)));
}

QString withoutReferences(const QString &text)
{
    static const QRegularExpression entity(uR"(&(#?\w{1,10});)"_s);
    if (!text.contains(u'&'))
        return text;
    return withMatchesReplaced(text, entity, [](const QRegularExpressionMatch &match) {
        const char32_t code = characterOfEntity(match.capturedView(1));
        return code ? QString::fromUcs4(&code, 1) : match.captured();
    });
}

QString textOfHtml(QString html)
{
    static const QRegularExpression tag(uR"(<[/!?]?+([A-Za-z-][\w:]*+)[^<>]*+>)"_s);
    static const QStringList blocks = u"p br div li tr h1 h2 h3 h4 h5 h6 blockquote"_s.split(u' ');
    html = withMatchesReplaced(html.simplified(), tag, [](const QRegularExpressionMatch &match) {
        return blocks.contains(match.captured(1).section(u':', -1).toLower()) ? u"\n"_s : QString();
    });
    QStringList lines;
    for (const QString &line : withoutReferences(html).split(u'\n')) {
        if (QString words = line.simplified(); !words.isEmpty())
            lines.append(std::move(words));
    }
    return lines.join(u'\n');
}

} // namespace ReadiumMime
