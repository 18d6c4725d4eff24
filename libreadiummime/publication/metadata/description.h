#pragma once

#include <QtCore/QStringList>

#include <optional>

namespace ReadiumMime::Internal {

/// Where a title came from.
enum class TitleSource { Unknown, FileName, Embedded, Sidecar, Catalogue, Correction };

/// What is known of a book. Every string is plain text, and all but the summary are one line.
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
    TitleSource titleSource = TitleSource::Unknown;

    bool operator==(const Description &) const = default;
};

/// The files beside a book that describe it. Either may be empty.
struct Sidecars
{
    QString opf = {};
    QString cover = {};
};

} // namespace ReadiumMime::Internal
