#pragma once

// Which books are versions of one work. Merging different books is worse than leaving twins apart.

#include "metadata/description.h"

#include <ReadiumMime/MediaType>

namespace Importer {

/// What is known of a book's file, beside its description. All of it may be missing.
struct WorkOrigin
{
    ReadiumMime::MediaType mediaType = {};
    QString path = {}; ///< Of its original, if that was one file or one entry of an archive.
    QString name = {}; ///< Of its original.
    QString sha256 = {}; ///< Of its original, as it was first imported.
    qint64 importId = 0;
    QString foundTitle = {}; ///< Beneath a correction.
    QString foundLanguage = {}; ///< The same.

    bool operator==(const WorkOrigin &) const = default;
};

/// A book, reduced to what tells its work.
class WorkFacts
{
public:
    explicit WorkFacts(const Description &book, const WorkOrigin &origin = {});

    /// Versions of one work share at least one of these. The most telling come first.
    [[nodiscard]] QStringList keys() const;
    /// Whether something speaks for one work, and nothing against it.
    [[nodiscard]] bool isVersionOf(const WorkFacts &other) const;
    /// Whether they cannot be one work, not even through a third book that is like both.
    [[nodiscard]] bool isApartFrom(const WorkFacts &other) const;

    bool operator==(const WorkFacts &) const = default;

private:
    /// A text without its numbers, and those.
    struct Numbered
    {
        explicit Numbered(const QString &text);
        [[nodiscard]] bool differsOnlyInNumbers(const Numbered &other) const;
        bool operator==(const Numbered &) const = default;

        QString words;
        QStringList numbers;
    };

    [[nodiscard]] bool isSameEntryAs(const WorkFacts &other) const;
    [[nodiscard]] bool isTwinOf(const WorkFacts &other) const;
    [[nodiscard]] bool hasTitleLike(const WorkFacts &other) const;

    WorkOrigin m_origin;
    QString m_title; ///< Folded, and without a label for its edition.
    QString m_foundTitle;
    Numbered m_wholeTitle;
    Numbered m_name; ///< Without numbers, unless they count issues or volumes.
    QString m_stem;
    QString m_authors;
    QString m_series;
    std::optional<double> m_seriesIndex;
    int m_seriesRun;
    int m_pageCount;
    QString m_isbn;
    QString m_identifier;
    QString m_calibreUuid;
    bool m_isNamedAfterFile;
    bool m_namesAPart;
};

} // namespace Importer
