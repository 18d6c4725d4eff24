#include "catalogue/feedtree_p.h"

#include "manifest/hrefs_p.h"
#include "text/markuptext_p.h"

#include <ReadiumMime/text.h>

#include <QtCore/QRegularExpression>
#include <QtCore/QXmlStreamReader>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

class FeedTreeReader
{
public:
    FeedTreeReader(QXmlStreamReader &reader, qsizetype links) : m_reader(reader), m_links(links) { }

    FeedElement readRoot(const QUrl &url)
    {
        if (!m_reader.readNextStartElement())
            return {};
        m_rootPrefix = prefixOf(m_reader.qualifiedName()).toString();
        return readElement(isAffordableBase(url, m_links) ? url : QUrl(), 0);
    }

private:
    static QStringView prefixOf(QStringView name) { return name.first(name.indexOf(u':') + 1); }
    static QString localNameOf(QStringView name)
    {
        return name.sliced(prefixOf(name).size()).toString();
    }

    FeedElement readElement(const QUrl &base, int depth)
    {
        constexpr int deepest = 12;
        constexpr qsizetype mostElements = 1'000'000;
        static const QStringList texts =
                u"title subtitle summary content description"_s.split(u' ');

        FeedElement element;
        element.name = localNameOf(m_reader.qualifiedName());
        element.hasRootPrefix = prefixOf(m_reader.qualifiedName()) == m_rootPrefix;
        element.base = base;
        for (const QXmlStreamAttribute &attribute : m_reader.attributes()) {
            const QString value = attribute.value().trimmed().toString();
            if (attribute.qualifiedName() == "xml:base"_L1) {
                element.base = resolvedUrl(value, base);
                if (!isAffordableBase(element.base, m_links))
                    m_reader.raiseError();
            } else if (!attribute.qualifiedName().startsWith("xmlns"_L1)) {
                element.attributes.emplace_back(localNameOf(attribute.qualifiedName()), value);
            }
        }
        if (++m_elements > mostElements)
            m_reader.raiseError();

        if (depth == deepest || texts.contains(element.name)) {
            const QString type = element.attribute(u"type");
            readText(element, type == "html"_L1 || type == "text/html"_L1);
        } else {
            while (!m_reader.atEnd() && m_reader.readNext() != QXmlStreamReader::EndElement) {
                if (m_reader.isStartElement())
                    element.children.push_back(readElement(element.base, depth + 1));
                else if (m_reader.isCharacters())
                    element.text += m_reader.text();
            }
            element.text = element.text.simplified();
        }
        element.isClosed = !m_reader.hasError();
        return element;
    }

    /// Reads to the end of an element that holds text, escaped HTML or XHTML.
    void readText(FeedElement &element, bool isEscapedHtml)
    {
        QString text;
        QString html;
        bool hasTags = false;
        for (qsizetype open = 1; open > 0 && !m_reader.atEnd();) {
            m_reader.readNext();
            if (m_reader.isCharacters()) {
                text += m_reader.text();
                html += isEscapedHtml ? m_reader.text().toString()
                                      : m_reader.text().toString().toHtmlEscaped();
            } else if (m_reader.isStartElement() || m_reader.isEndElement()) {
                open += m_reader.isStartElement() ? 1 : -1;
                hasTags = hasTags || m_reader.isStartElement();
                html += u'<' + localNameOf(m_reader.qualifiedName()) + u'>';
            }
        }
        element.text = isEscapedHtml || hasTags ? textOfHtml(html) : text.trimmed();
        static const QRegularExpression brokenLines(uR"(\A\s*+(?:<div>)?(?:[^<]*+<br ?/?>)++)"_s);
        if (isEscapedHtml || hasTags)
            element.preambleSize = textOfHtml(brokenLines.match(html).captured()).size();
    }

    QXmlStreamReader &m_reader;
    QString m_rootPrefix;
    qsizetype m_links;
    qsizetype m_elements = 0;
};

} // namespace

QString FeedElement::attribute(QStringView localName) const
{
    for (const auto &[key, value] : attributes) {
        if (key == localName)
            return value;
    }
    return {};
}

const FeedElement &FeedElement::child(QStringView localName) const
{
    static const FeedElement none;
    const FeedElement *found = &none;
    for (const FeedElement &element : children) {
        if (element.name == localName && element.hasRootPrefix)
            return element;
        if (element.name == localName && found == &none)
            found = &element;
    }
    return *found;
}

FeedElement readFeedTree(const QByteArray &bytes, const QUrl &url, QStringView charset)
{
    const QString xml = decodeXml(bytes, charset);
    const qsizetype links = xml.count("href"_L1) + xml.count("xml:base"_L1);
    FeedElement root;
    readSloppyXml(xml, xml.size(), [&](QXmlStreamReader &reader) {
        root = FeedTreeReader(reader, links).readRoot(url);
        return root.isClosed;
    });
    return root;
}

bool isAffordableBase(const QUrl &base, qsizetype links)
{
    constexpr qint64 mostCharacters = qint64(128) << 20;
    return qint64(base.toEncoded().size()) * links <= mostCharacters;
}

} // namespace ReadiumMime
