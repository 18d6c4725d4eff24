#pragma once

#include <ReadiumMime/link.h>

#include <QtCore/QDateTime>

namespace ReadiumMime {

/// A string, or a map from languages to strings. Immutable and thread-safe.
class READIUMMIME_EXPORT LocalizedString
{
    Q_GADGET

public:
    /// Reads a string or a language map; invalid for anything else.
    [[nodiscard]] static LocalizedString fromJson(const QJsonValue &json);

    /// Whether it has text in some language.
    [[nodiscard]] bool isValid() const { return !m_translations.isEmpty(); }
    /// The text in \a language (BCP 47), else in a variant of it, else in no stated language, else
    /// in English, else in the first language by tag.
    [[nodiscard]] QString toString(QStringView language = {}) const;
    /// The text by language tag. A plain string has the empty tag.
    [[nodiscard]] QMap<QString, QString> translations() const { return m_translations; }

private:
    QMap<QString, QString> m_translations;
};

/// A person, organisation, series or subject that metadata names. Immutable and thread-safe.
class READIUMMIME_EXPORT Contributor
{
    Q_GADGET

public:
    /// Reads a name, an object, or an array of either, and drops those without a name.
    [[nodiscard]] static QList<Contributor> listFromJson(const QJsonValue &json);

    [[nodiscard]] bool isValid() const; ///< Whether it has a name().
    [[nodiscard]] LocalizedString name() const; ///< The name to show.
    [[nodiscard]] LocalizedString sortAs() const; ///< The name to sort by.
    [[nodiscard]] QString identifier() const; ///< A URI.
    [[nodiscard]] QStringList roles() const; ///< The roles that it states.
    [[nodiscard]] std::optional<double> position() const; ///< The place in a series or collection.
    [[nodiscard]] QString code() const; ///< A subject's code in its scheme().
    [[nodiscard]] QString scheme() const; ///< The URI of a subject's vocabulary.
    [[nodiscard]] QList<Link> links() const; ///< Where to find more.
    [[nodiscard]] QJsonObject toJson() const { return m_json; } ///< All of it, as an object.

private:
    QJsonObject m_json;
};

/// The `metadata` of a manifest or a collection. Immutable and thread-safe.
class READIUMMIME_EXPORT Metadata
{
    Q_GADGET

public:
    /// The kinds of contributor that the default context defines, each under the key of its name.
    enum class Role {
        Author, ///< `author`
        Translator, ///< `translator`
        Editor, ///< `editor`
        Artist, ///< `artist`
        Illustrator, ///< `illustrator`
        Letterer, ///< `letterer`
        Penciler, ///< `penciler`
        Colorist, ///< `colorist`
        Inker, ///< `inker`
        Narrator, ///< `narrator`
        Contributor, ///< `contributor`
        Publisher, ///< `publisher`
        Imprint, ///< `imprint`
    };
    Q_ENUM(Role)

    /// Reads a `metadata` object.
    [[nodiscard]] static Metadata fromJson(const QJsonObject &json);

    [[nodiscard]] bool isValid() const; ///< Whether it has a title().
    [[nodiscard]] LocalizedString title() const; ///< The title.
    [[nodiscard]] LocalizedString subtitle() const; ///< The subtitle.
    [[nodiscard]] LocalizedString sortAs() const; ///< The title to sort by.
    [[nodiscard]] QString type() const; ///< The schema.org `@type`.
    [[nodiscard]] QStringList conformsTo() const; ///< The URIs of the declared profiles.
    [[nodiscard]] QString identifier() const; ///< A URI.
    [[nodiscard]] QStringList languages() const; ///< BCP 47 tags.
    [[nodiscard]] QString description() const; ///< Free text.
    [[nodiscard]] QDateTime published() const; ///< A date alone is its first moment in UTC.
    [[nodiscard]] QDateTime modified() const; ///< A date alone is its first moment in UTC.
    [[nodiscard]] QString readingProgression() const; ///< `ltr`, `rtl` and so on, as written.
    [[nodiscard]] std::optional<double> duration() const; ///< In seconds.
    [[nodiscard]] std::optional<int> numberOfPages() const; ///< The length in print.
    [[nodiscard]] QList<Contributor> authors() const; ///< The contributors of Role::Author.
    [[nodiscard]] QList<Contributor> contributors(Role role) const; ///< Those with \a role.
    [[nodiscard]] QList<Contributor> subjects() const; ///< What it is about.
    [[nodiscard]] QList<Contributor> series() const; ///< The series that it belongs to.
    [[nodiscard]] QList<Contributor> collections() const; ///< The collections that it belongs to.
    [[nodiscard]] QJsonObject toJson() const { return m_json; } ///< All of it, extensions too.

    /// Whether the two have the same toJson().
    [[nodiscard]] bool operator==(const Metadata &other) const { return m_json == other.m_json; }

private:
    QJsonObject m_json;
};

/// Writes \a metadata for debugging.
READIUMMIME_EXPORT QDebug operator<<(QDebug debug, const Metadata &metadata);

} // namespace ReadiumMime
