#pragma once

#include <ReadiumMime/mediatype.h>

#include <QtCore/QJsonObject>
#include <QtCore/QMap>
#include <QtCore/QUrl>

namespace ReadiumMime {

/// A Link Object of a Readium Web Publication Manifest. Immutable and thread-safe.
class READIUMMIME_EXPORT Link
{
    Q_GADGET
    /// \cond
    Q_PROPERTY(QString href READ href CONSTANT)
    Q_PROPERTY(QString title READ title CONSTANT)
    Q_PROPERTY(QStringList rels READ rels CONSTANT)
    Q_PROPERTY(ReadiumMime::MediaType mediaType READ mediaType CONSTANT)
    /// \endcond

public:
    /// An invalid link.
    Link() = default;
    /// Reads a link; invalid unless \a json is an object with an `href`.
    [[nodiscard]] static Link fromJson(const QJsonValue &json);
    /// Reads one link or an array of them, and drops the invalid ones.
    [[nodiscard]] static QList<Link> listFromJson(const QJsonValue &json);

    [[nodiscard]] bool isValid() const; ///< Whether it has an href().
    [[nodiscard]] QString href() const; ///< The URI or URI template, as written.
    [[nodiscard]] bool isTemplated() const; ///< Whether href() is a URI template.
    [[nodiscard]] QString type() const; ///< The media type, as written.
    [[nodiscard]] MediaType mediaType() const; ///< The canonical type(), or MediaType::binary().
    [[nodiscard]] QString title() const; ///< The title of the resource.
    [[nodiscard]] QStringList rels() const; ///< The relations to the parent collection.
    [[nodiscard]] QJsonObject properties() const; ///< The properties that profiles define.
    [[nodiscard]] std::optional<int> height() const; ///< In pixels.
    [[nodiscard]] std::optional<int> width() const; ///< In pixels.
    [[nodiscard]] std::optional<double> duration() const; ///< In seconds.
    [[nodiscard]] std::optional<double> bitrate() const; ///< In kilobits a second.
    [[nodiscard]] QStringList languages() const; ///< BCP 47 tags.
    [[nodiscard]] QList<Link> alternates() const; ///< Other forms of the resource.
    [[nodiscard]] QList<Link> children() const; ///< The links below this one.
    [[nodiscard]] QJsonObject toJson() const { return m_json; } ///< All of it, as it was read.

    /// This link, with its href and those below it resolved against \a base, as RFC 3986 says.
    /// A template stays a template. A user name and password in \a base are not passed on.
    [[nodiscard]] Link resolved(const QUrl &base) const;
    /// Where href() leads from \a base. A template is first expanded with \a values, as RFC 6570
    /// says for strings. The URL may have any scheme: check it before you follow it.
    [[nodiscard]] QUrl url(const QUrl &base = {}, const QMap<QString, QString> &values = {}) const;

    /// Whether the two were read from equal JSON.
    [[nodiscard]] bool operator==(const Link &other) const = default;

private:
    QJsonObject m_json;
};

} // namespace ReadiumMime
