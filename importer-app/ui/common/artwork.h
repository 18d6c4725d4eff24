#pragma once

// What the importer draws itself, at any resolution.

#include "metadata/metadata.h"

#include <QtGui/QIcon>

QT_FORWARD_DECLARE_CLASS(QPalette)

namespace Importer {

[[nodiscard]] QIcon applicationIcon();

/// The few letters that stand for \a type.
[[nodiscard]] QString formatMark(const ReadiumMime::MediaType &type);
/// A coloured tile with the formatMark() of \a type, or with \a mark if that is given.
void paintFormatIcon(QPainter &painter, const QRect &rect, const ReadiumMime::MediaType &type,
                     const QString &mark = {});
/// Fits \a cover into \a rect. Without one it draws a cover from the title and the authors.
/// \return Where it was drawn.
QRect paintCover(QPainter &painter, const QRect &rect, const QPixmap &cover,
                 const Description &book, Qt::Alignment alignment = Qt::AlignCenter);
/// The edges of \a sheets more books behind the \a cover, each a \a step further.
void paintPile(QPainter &painter, const QRect &cover, int sheets, QPoint step,
               const QPalette &palette);

struct Badge
{
    enum class Tone { Neutral, Warning, Bad, Good };
    QString text;
    Tone tone = Tone::Neutral;
};

[[nodiscard]] QSize badgeSize(const QFont &font, const Badge &badge);
void paintBadge(QPainter &painter, const QRect &rect, const Badge &badge, const QPalette &palette);

} // namespace Importer
