#pragma once

#include <ReadiumMime/inspection.h>

namespace ReadiumMime {

/// The inspections that share a format. Reentrant.
class READIUMMIME_EXPORT FormatGroup
{
public:
    /// An empty group for \a type. The invalid type stands for all that was not recognised.
    explicit FormatGroup(MediaType type = {});

    /// Sorts \a inspections into groups, in the order of comesBefore().
    [[nodiscard]] static QList<FormatGroup> group(const QList<Inspection> &inspections);
    /// A translated heading for \a type, which tells a manifest from the package of the same name.
    [[nodiscard]] static QString titleOf(const MediaType &type);
    /// The order of groups: publications, audio, other formats, and the unrecognised last.
    [[nodiscard]] static bool comesBefore(const MediaType &left, const MediaType &right);

    /// Adds \a inspection to the end.
    void append(const Inspection &inspection);
    [[nodiscard]] MediaType mediaType() const { return m_type; } ///< The group's format.
    [[nodiscard]] QString title() const { return titleOf(m_type); } ///< The group's heading.
    [[nodiscard]] const QList<Inspection> &items() const { return m_items; } ///< What it holds.
    [[nodiscard]] qsizetype count() const { return m_items.size(); } ///< How many items it has.
    [[nodiscard]] qint64 totalBytes() const { return m_size; } ///< The bytes of all items together.
    [[nodiscard]] qint64 size() const { return m_size; } ///< The same as totalBytes().

private:
    MediaType m_type;
    QList<Inspection> m_items;
    qint64 m_size = 0;
};

} // namespace ReadiumMime
