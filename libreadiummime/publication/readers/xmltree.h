#pragma once

#include <QtCore/QHash>
#include <QtCore/QXmlStreamReader>

#include <deque>

namespace ReadiumMime::Internal {

/// An element. Names have no prefix and are in lower case, since real books get both wrong.
struct XmlElement
{
    QString name;
    QHash<QString, QString> attributes;
    QString text; ///< With that of its descendants, up to a limit.
    const XmlElement *parent = nullptr;

    [[nodiscard]] QString operator[](QStringView attribute) const
    {
        return attributes.value(attribute.toString());
    }
};

/// The elements of a document that need not be well-formed: it keeps what precedes an error.
class XmlTree
{
public:
    /// Reads what xmlOf() gives, up to the end of the element \a last.
    explicit XmlTree(const QString &xml, QStringView last = {});
    Q_DISABLE_COPY_MOVE(XmlTree)
    ~XmlTree() = default;

    /// The elements called \a name, in order; with \a parent, only its children.
    [[nodiscard]] QList<const XmlElement *> all(QStringView name,
                                                const XmlElement *parent = nullptr) const;
    /// The first of all(), or an empty element.
    [[nodiscard]] const XmlElement &first(QStringView name,
                                          const XmlElement *parent = nullptr) const;
    /// The text of each of all().
    [[nodiscard]] QStringList texts(QStringView name, const XmlElement *parent = nullptr) const;

private:
    bool parse(QXmlStreamReader &reader, QStringView last);

    std::deque<XmlElement> m_elements;
};

/// \a qualifiedName without its prefix, and in lower case.
[[nodiscard]] QString localName(QStringView qualifiedName);

/// The name of an `author` of FictionBook or ACBF, from its parts.
[[nodiscard]] QString nameOfPerson(const XmlTree &tree, const XmlElement *person);

/// A document from its root element on, in the encoding that it declares or else seems to have.
[[nodiscard]] QString xmlOf(const QByteArray &bytes);

} // namespace ReadiumMime::Internal
