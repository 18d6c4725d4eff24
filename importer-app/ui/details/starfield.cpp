#include "starfield.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QtCore/QtMath>
#include <QtGui/QKeyEvent>
#include <QtGui/QPainter>
#include <QtWidgets/QStyle>

namespace Importer {
namespace {

constexpr int mostStars = 5;
constexpr int starMargin = 3;

} // namespace

StarField::StarField(QWidget *parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setToolTip(tr("Click a star, or type a number from 0 to 5."));
}

void StarField::setStars(double stars)
{
    m_stars = stars;
    setAccessibleDescription(tr("%Ln star(s)", nullptr, qFloor(stars)));
    update();
}

QSize StarField::sizeHint() const
{
    const int side = unitOf(font()) * 4 / 3;
    return { mostStars * side + 2 * starMargin, side + 2 * starMargin };
}

QRect StarField::rectOf(int star) const
{
    const int side = height() - 2 * starMargin;
    return QStyle::visualRect(layoutDirection(), rect(),
                              { starMargin + (star - 1) * side, starMargin, side, side });
}

void StarField::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    for (int star = 1; star <= mostStars; ++star) {
        const QRect room = rectOf(star);
        painter.setClipRect(room);
        if (star > m_stars)
            iconOf(Icon::Star).paint(&painter, room, Qt::AlignCenter, QIcon::Disabled);
        // calibre has half stars.
        const int filled = qRound(room.width() * std::clamp(m_stars - star + 1, 0.0, 1.0));
        painter.setClipRect(QStyle::alignedRect(layoutDirection(), Qt::AlignLeft,
                                                { filled, room.height() }, room));
        iconOf(Icon::FilledStar).paint(&painter, room);
    }
}

void StarField::choose(int stars)
{
    setStars(stars);
    Q_EMIT chosen(stars);
}

void StarField::mousePressEvent(QMouseEvent *event)
{
    for (int star = 1; star <= mostStars && event->button() == Qt::LeftButton; ++star) {
        if (rectOf(star).contains(event->pos()))
            choose(star == m_stars ? 0 : star);
    }
}

void StarField::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key >= Qt::Key_0 && key <= Qt::Key_0 + mostStars)
        choose(key - Qt::Key_0);
    else if (key == (isRightToLeft() ? Qt::Key_Left : Qt::Key_Right))
        choose(std::min(qFloor(m_stars) + 1, mostStars));
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        choose(std::max(qCeil(m_stars) - 1, 0));
    else
        QWidget::keyPressEvent(event);
}

} // namespace Importer
