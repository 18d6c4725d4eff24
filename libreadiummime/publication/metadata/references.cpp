#include "references.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

QString characterNamed(const QString &name)
{
    // Those from U+00C0 on, in order, then the common punctuation.
    static const QStringList letters =
            u"Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
            "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
            "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
            "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
            "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"_s
                    .split(u' ');
    static const QStringList marks =
            u"ndash mdash lsquo rsquo ldquo rdquo hellip laquo raquo copy reg oelig amp lt gt quot apos nbsp"_s
                    .split(u' ');
    if (const qsizetype at = letters.indexOf(name); at >= 0)
        return QChar(0xc0 + int(at));
    if (const qsizetype at = marks.indexOf(name); at >= 0)
        return QStringView(u"–—‘’“”…«»©®œ&<>\"' ").at(at);
    return {};
}

QString withoutReferences(const QString &text)
{
    static const QRegularExpression reference(
            uR"(&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w+));)"_s);
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : reference.globalMatch(text)) {
        const char32_t code = match.captured(1).toUInt() + match.captured(2).toUInt(nullptr, 16);
        const QString character = code > 0 && code <= QChar::LastValidCodePoint
                ? QString::fromUcs4(&code, 1)
                : characterNamed(match.captured(3));
        if (!character.isEmpty()) {
            result += text.mid(done, match.capturedStart() - done) + character;
            done = match.capturedEnd();
        }
    }
    return result + text.mid(done);
}

} // namespace ReadiumMime::Internal
