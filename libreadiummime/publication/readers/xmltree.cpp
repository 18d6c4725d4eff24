#include "xmltree.h"

#include "metadata/encodings.h"
#include "text/markuptext_p.h"

#include <ReadiumMime/Text>

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Books use HTML's entities without declaring them.
class HtmlEntities final : public QXmlStreamEntityResolver
{
public:
    QString resolveUndeclaredEntity(const QString &name) override
    {
        const QString text = withoutReferences(u'&' + name + u';');
        return text.startsWith(u'&') ? u" "_s : text;
    }
};

} // namespace

XmlTree::XmlTree(const QString &xml, QStringView last)
{
    constexpr qsizetype longestMended = 1 << 20;
    readSloppyXml(xml, longestMended, [&](QXmlStreamReader &reader) {
        m_elements.clear();
        return parse(reader, last) || m_elements.size() >= 1000;
    });
}

bool XmlTree::parse(QXmlStreamReader &reader, QStringView last)
{
    constexpr size_t mostElements = 50'000;
    constexpr qsizetype deepest = 64;
    constexpr qsizetype longestText = 6000;

    static HtmlEntities entities;
    reader.setEntityResolver(&entities);
    QList<XmlElement *> open;
    while (!reader.atEnd() && m_elements.size() < mostElements && open.size() < deepest) {
        reader.readNext();
        if (reader.isStartElement()) {
            XmlElement &element = m_elements.emplace_back();
            element.name = localName(reader.qualifiedName());
            element.parent = open.isEmpty() ? nullptr : open.last();
            for (const QXmlStreamAttribute &attribute : reader.attributes())
                element.attributes.insert(localName(attribute.qualifiedName()),
                                          attribute.value().trimmed().toString());
            open.append(&element);
        } else if (reader.isEndElement() && !open.isEmpty()) {
            if (open.takeLast()->name == last || open.isEmpty())
                return true;
        } else if (reader.isCharacters()) {
            for (XmlElement *element : std::as_const(open))
                element->text += reader.text().left(longestText - element->text.size());
        }
    }
    return !reader.hasError();
}

QList<const XmlElement *> XmlTree::all(QStringView name, const XmlElement *parent) const
{
    QList<const XmlElement *> found;
    for (const XmlElement &element : m_elements) {
        if (element.name == name && (!parent || element.parent == parent))
            found.append(&element);
    }
    return found;
}

const XmlElement &XmlTree::first(QStringView name, const XmlElement *parent) const
{
    static const XmlElement none;
    return *all(name, parent).value(0, &none);
}

QStringList XmlTree::texts(QStringView name, const XmlElement *parent) const
{
    QStringList found;
    for (const XmlElement *element : all(name, parent))
        found.append(element->text);
    return found;
}

QString localName(QStringView qualifiedName)
{
    return qualifiedName.sliced(qualifiedName.lastIndexOf(u':') + 1).toString().toLower();
}

QString nameOfPerson(const XmlTree &tree, const XmlElement *person)
{
    const QString name = tree.first(u"first-name", person).text + u' '
            + tree.first(u"middle-name", person).text + u' '
            + tree.first(u"last-name", person).text;
    return name.trimmed().isEmpty() ? tree.first(u"nickname", person).text : name;
}

QString xmlOf(const QByteArray &bytes)
{
    // Editors write UTF-8 or a Western code page into the declaration, whatever they save in.
    static const QRegularExpression telling(
            uR"(^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|iso-8859-1["']|latin-?1|windows-1252))"_s,
            QRegularExpression::CaseInsensitiveOption);
    const bool isDeclared = telling.match(QString::fromLatin1(bytes.left(200))).hasMatch();
    return decodeXml(bytes, isDeclared ? QString() : charsetOfDocument(bytes));
}

} // namespace ReadiumMime::Internal
