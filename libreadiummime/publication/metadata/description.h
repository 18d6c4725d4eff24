#pragma once

#include <QtCore/QDateTime>
#include <QtCore/QMap>
#include <QtCore/QStringList>

#include <optional>

namespace ReadiumMime::Internal {

/// Where a title came from.
enum class TitleSource { Unknown, FileName, Embedded, Sidecar, Catalogue, Correction, TitlePage };

/// What is known of a book. Every string is plain text, and all but the summary are one line.
/// A new field gets a row in fields.h.
struct Description
{
    QString title = {};
    QStringList authors = {};
    QString language = {};
    QString identifier = {};
    QString series = {};
    std::optional<double> seriesIndex = {};
    QString isbn = {}; ///< Its 13 digits, from any of the book's identifiers.
    QString summary = {};
    QString publisher = {};
    QString date = {}; ///< Of publication: YYYY, YYYY-MM or YYYY-MM-DD.
    QStringList narrators = {};
    int pageCount = 0;
    double duration = 0; ///< In seconds.
    QStringList tags = {}; ///< Its subjects, or what its owner files it under.
    double rating = 0; ///< Its owner's, in stars up to 5; 0 for none.
    /// By scheme in lower case, such as `doi`. `calibre` is its UUID in its owner's library.
    QMap<QString, QString> identifiers = {};
    QString titleSort = {}; ///< As in "Crossing, The", where a source states it.
    QString authorSort = {}; ///< As in "Varnow, Ilse".
    int seriesRun = 0; ///< The year or volume in which a comic's series began to count anew.
    QDateTime added = {}; ///< When it came into the library that its owner kept before.
    TitleSource titleSource = TitleSource::Unknown;

    bool operator==(const Description &) const = default;
};

} // namespace ReadiumMime::Internal
