#pragma once

#include <ReadiumMime/mediatype.h>

namespace ReadiumMime {

struct TypeRow;

struct MediaTypePrivate
{
    QString string;
    QString type;
    QString subtype;
    QMap<QString, QString> parameters;
    QString name;
    QString fileExtension;
    /// The first row of the table that contains this type. Aliases have none.
    const TypeRow *row = nullptr;
    /// Whether this is the row's own constant, whose name is translated on each use.
    bool isConstant = false;

    /// Fills in the string and its components, and nothing else.
    static std::optional<MediaTypePrivate> parse(QStringView text);
    static MediaType wrap(MediaTypePrivate data);
    static const MediaTypePrivate *of(const MediaType &type) { return type.d.get(); }

    QStringView essence() const
    {
        return QStringView(string).first(type.size() + 1 + subtype.size());
    }
    bool contains(const MediaTypePrivate &other) const;
};

/// Reads the HTTP quoted string that starts at \a position, and moves past it.
QString takeQuotedString(QStringView text, qsizetype &position);

} // namespace ReadiumMime
