#pragma once

#include <QtCore/QHash>
#include <QtCore/QString>

#include <deque>

namespace ReadiumMime::Internal {

/// Changes parts of an XML document, and leaves every other byte as it is. QDomDocument would drop
/// white space and reorder attributes.
///
/// Markup has one character for each byte of the document, so make text into markup with escaped().
/// Queries see the document as it was.
class XmlEditor
{
public:
    struct Element
    {
        QString name; ///< Without its prefix, and in lower case, as are those of attributes.
        QString tag; ///< As it is written.
        QHash<QString, QString> attributes; ///< As markup.
        const Element *parent = nullptr;
        qsizetype start = 0;
        qsizetype contentStart = 0;
        qsizetype contentEnd = -1; ///< -1 if it has no end tag.
        qsizetype end = 0;

        [[nodiscard]] QString operator[](QStringView attribute) const
        {
            return attributes.value(attribute.toString());
        }
        [[nodiscard]] QString prefix() const { return tag.left(tag.indexOf(u':') + 1); }
    };

    /// Looks at the document up to the end of the element \a last.
    explicit XmlEditor(const QByteArray &bytes, QStringView last = {});
    Q_DISABLE_COPY_MOVE(XmlEditor)
    ~XmlEditor() = default;

    /// The elements called \a name; with \a parent, only its children. An empty name is any.
    [[nodiscard]] QList<const Element *> all(QStringView name,
                                             const Element *parent = nullptr) const;
    [[nodiscard]] const Element *first(QStringView name, const Element *parent = nullptr) const;
    [[nodiscard]] QString markupOf(const Element *element) const;
    [[nodiscard]] QString textOf(const Element *element) const;
    /// Whether \a text is anywhere in the document, as an id that is taken would be.
    [[nodiscard]] bool contains(const QString &text) const { return m_markup.contains(text); }

    [[nodiscard]] QString escaped(const QString &text) const;
    /// The markup of an element that holds \a text; none if that is empty.
    [[nodiscard]] QString element(const QString &tag, const QString &text,
                                  const QString &attributes = {}) const;

    void replace(const Element *element, const QString &markup = {});
    void insertBefore(const Element *element, const QString &markup);
    void prepend(const Element *parent, const QString &markup);
    void append(const Element *parent, const QString &markup);
    /// Puts \a markup ahead of the last end tag, however far that lies.
    void appendToRoot(const QString &markup);
    /// Changes an attribute that \a element has. An empty \a markup removes it.
    void setAttribute(const Element *element, const QString &name, const QString &markup);

    [[nodiscard]] bool isChanged() const { return !m_edits.isEmpty(); }
    [[nodiscard]] QByteArray bytes() const;

private:
    struct Edit
    {
        qsizetype start;
        qsizetype end;
        QString markup;
    };

    void edit(qsizetype start, qsizetype end, const QString &markup);

    QString m_markup;
    bool m_isUtf8 = false;
    std::deque<Element> m_elements;
    QList<Edit> m_edits;
    QList<const Element *> m_opened;
};

} // namespace ReadiumMime::Internal
