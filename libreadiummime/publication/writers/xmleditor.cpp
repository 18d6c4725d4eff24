#include "xmleditor.h"

#include "content/encoding_p.h"
#include "readers/xmltree.h"
#include "text/markuptext_p.h"

#include <ReadiumMime/Text>

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

const QRegularExpression &attributePattern()
{
    static const QRegularExpression pattern(
            uR"re(\s+([\w:.-]+)\s*=\s*(?|"([^"]*)"|'([^']*)'))re"_s);
    return pattern;
}

} // namespace

XmlEditor::XmlEditor(const QByteArray &bytes, QStringView last)
{
    static const QRegularExpression encoding(
            uR"(^[^<]{0,20}<\?xml[^>]*encoding\s*=\s*["']\K[^"']*)"_s);
    static const QRegularExpression token(
            uR"re(<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(/?)([A-Za-z_][\w:.-]*+)((?:[^<>"']++|"[^"]*+"|'[^']*+')*+)>)re"_s,
            QRegularExpression::DotMatchesEverythingOption);
    // UTF-16 and UTF-32 become UTF-8. Every other encoding writes markup as ASCII does.
    const bool isWide = TextForm::of(view(bytes)).isWide();
    m_markup = QString::fromLatin1(isWide ? decodeText(bytes).replace(encoding, u"UTF-8"_s).toUtf8()
                                          : bytes);
    const QString declared = encoding.match(m_markup.left(200)).captured().toLower();
    // Readers take valid UTF-8 for that, whatever is declared. A reference is right in any case.
    m_isUtf8 = isWide || ((declared.isEmpty() || declared == "utf-8"_L1) && bytes.isValidUtf8());

    QList<Element *> open;
    for (const QRegularExpressionMatch &match : token.globalMatch(m_markup)) {
        const QString name = localName(match.captured(2));
        if (match.capturedLength(1) > 0) {
            // An element that was never closed is passed over.
            if (std::ranges::find(open, name, &Element::name) == open.end())
                continue;
            while (open.last()->name != name)
                open.removeLast();
            open.last()->contentEnd = match.capturedStart();
            open.takeLast()->end = match.capturedEnd();
            if (name == last)
                break;
        } else if (!name.isEmpty()) {
            Element &element =
                    m_elements.emplace_back(Element{ name,
                                                     match.captured(2),
                                                     {},
                                                     open.isEmpty() ? nullptr : open.last(),
                                                     match.capturedStart(),
                                                     match.capturedEnd(),
                                                     -1,
                                                     match.capturedEnd() });
            for (const QRegularExpressionMatch &attribute :
                 attributePattern().globalMatch(match.captured(3)))
                element.attributes.insert(localName(attribute.captured(1)),
                                          attribute.captured(2).trimmed());
            if (!match.capturedView(3).endsWith(u'/'))
                open.append(&element);
        }
    }
}

QList<const XmlEditor::Element *> XmlEditor::all(QStringView name, const Element *parent) const
{
    QList<const Element *> found;
    for (const Element &element : m_elements) {
        if ((name.isEmpty() || element.name == name) && (!parent || element.parent == parent))
            found.append(&element);
    }
    return found;
}

const XmlEditor::Element *XmlEditor::first(QStringView name, const Element *parent) const
{
    return all(name, parent).value(0);
}

QString XmlEditor::markupOf(const Element *element) const
{
    return m_markup.sliced(element->start, element->end - element->start);
}

QString XmlEditor::textOf(const Element *element) const
{
    const QString content =
            m_markup.sliced(element->contentStart,
                            std::max<qsizetype>(element->contentEnd - element->contentStart, 0));
    return withoutReferences(decodeText(content.toLatin1())).simplified();
}

QString XmlEditor::escaped(const QString &text) const
{
    QString markup;
    for (const char32_t code : text.toHtmlEscaped().toUcs4()) {
        if (code < 0x20 || QChar::isNonCharacter(code))
            continue;
        markup += code < 0x80 || m_isUtf8
                ? QString::fromLatin1(QString::fromUcs4(&code, 1).toUtf8())
                : u"&#%1;"_s.arg(uint(code));
    }
    return markup;
}

QString XmlEditor::element(const QString &tag, const QString &text, const QString &attributes) const
{
    return text.isEmpty() ? text : u"<%1%2>%3</%1>"_s.arg(tag, attributes, escaped(text));
}

void XmlEditor::replace(const Element *element, const QString &markup)
{
    if (markup != markupOf(element))
        edit(element->start, element->end, markup);
}

void XmlEditor::insertBefore(const Element *element, const QString &markup)
{
    edit(element->start, element->start, markup);
}

void XmlEditor::prepend(const Element *parent, const QString &markup)
{
    if (parent->contentEnd < 0)
        append(parent, markup);
    else
        edit(parent->contentStart, parent->contentStart, markup);
}

void XmlEditor::append(const Element *parent, const QString &markup)
{
    if (parent->contentEnd >= 0)
        return edit(parent->contentEnd, parent->contentEnd, markup);
    // "<a/>" becomes "<a>", what is added, "</a" and ">".
    const qsizetype slash = parent->end - 2;
    if (markup.isEmpty() || m_markup[slash] != u'/')
        return;
    if (!m_opened.contains(parent)) {
        m_opened.append(parent);
        edit(slash, slash, u">"_s);
        edit(slash, slash + 1, "</"_L1 + parent->tag);
    }
    edit(slash, slash, markup);
}

void XmlEditor::appendToRoot(const QString &markup)
{
    if (const qsizetype at = m_markup.lastIndexOf("</"_L1); at >= 0)
        edit(at, at, markup);
}

void XmlEditor::setAttribute(const Element *element, const QString &name, const QString &markup)
{
    const QString tag = m_markup.sliced(element->start, element->contentStart - element->start);
    for (const QRegularExpressionMatch &match : attributePattern().globalMatch(tag)) {
        if (localName(match.captured(1)) == name && !match.captured(1).startsWith("xmlns"_L1)) {
            edit(element->start + match.capturedStart(), element->start + match.capturedEnd(),
                 markup.isEmpty() ? markup : uR"( %1="%2")"_s.arg(match.captured(1), markup));
        }
    }
}

void XmlEditor::edit(qsizetype start, qsizetype end, const QString &markup)
{
    if (end > start || !markup.isEmpty())
        m_edits.append({ start, end, markup });
}

QByteArray XmlEditor::bytes() const
{
    QList<Edit> edits = m_edits;
    std::ranges::stable_sort(edits, {},
                             [](const Edit &edit) { return std::pair(edit.start, edit.end); });
    QByteArray result;
    qsizetype done = 0;
    for (const Edit &edit : std::as_const(edits)) {
        if (edit.start < done) // It lies in what was replaced.
            continue;
        result += QStringView(m_markup).sliced(done, edit.start - done).toLatin1()
                + edit.markup.toLatin1();
        done = edit.end;
    }
    return result + QStringView(m_markup).sliced(done).toLatin1();
}

} // namespace ReadiumMime::Internal
