#include "coverwell.h"

#include "ui/common/artwork.h"
#include "ui/common/inputs.h"
#include "ui/common/theme.h"
#include "ui/common/windowstyle.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QMimeData>
#include <QtCore/QUrl>
#include <QtGui/QDropEvent>
#include <QtGui/QPainter>
#include <QtWidgets/QFileDialog>

using namespace Qt::StringLiterals;

namespace Importer {

CoverWell::CoverWell(QWidget *parent) : QAbstractButton(parent)
{
    setText(tr("Change cover…"));
    setToolTip(tr("Click to choose a picture, or drop one here."));
    setAcceptDrops(true);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setProperty(drawsOwnFocus, true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(this, &QAbstractButton::clicked, this, &CoverWell::askForPicture);
}

void CoverWell::setBook(const Description &book, int count)
{
    m_book = book;
    m_count = count;
    update();
}

void CoverWell::setCover(const QPixmap &cover)
{
    if (std::exchange(m_cover, cover).cacheKey() != cover.cacheKey())
        update();
}

QString CoverWell::pictureIn(const QMimeData &data)
{
    // Counted first, since a drag of a whole library has many thousands.
    if (data.data(u"text/uri-list"_s).count('\n') > 1)
        return {};
    const QList<QUrl> urls = data.urls();
    if (urls.size() != 1 || !urls.first().isLocalFile())
        return {};
    const QString path = localPathOf(urls.first());
    const auto claimed =
            ReadiumMime::MediaType::of({ .fileExtensions = { path.section(u'.', -1) } });
    return claimed.isBitmap() ? path : QString();
}

QSize CoverWell::sizeHint() const
{
    return QSize(7, 10) * unitOf(font());
}

QSize CoverWell::minimumSizeHint() const
{
    return QSize(4, 6) * unitOf(font());
}

void CoverWell::paintEvent(QPaintEvent *)
{
    constexpr int step = 4;
    QPainter painter(this);
    const int sheets = std::clamp(m_count - 1, 0, 2);
    const QRect room = rect().adjusted(2, 2, -2 - sheets * step, -2 - sheets * step);
    const QSize shape = m_cover.isNull() ? coverSize : m_cover.size();
    QRect cover({}, shape.scaled(room.size(), Qt::KeepAspectRatio));
    cover.moveCenter(room.center());

    paintPile(painter, cover, sheets, { step, step }, palette());
    cover = paintCover(painter, cover, m_cover, m_book);
    if (!isEnabled() || !(m_isDropTarget || underMouse() || hasFocus()))
        return;

    painter.setFont(scaledFont(font(), 0.9, false));
    const QString label = m_isDropTarget ? tr("Use as cover") : text();
    const int flags = Qt::AlignCenter | Qt::TextWordWrap;
    QRect band = cover;
    band.setTop(cover.bottom() - painter.boundingRect(cover, flags, label).height() - 2 * step);
    painter.fillRect(band, palette().highlight());
    painter.setPen(palette().color(QPalette::HighlightedText));
    painter.drawText(band, flags, label);
    painter.setPen(QPen(palette().highlight(), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cover);
}

void CoverWell::setDropTarget(bool isTarget)
{
    m_isDropTarget = isTarget;
    update();
}

void CoverWell::dragEnterEvent(QDragEnterEvent *event)
{
    if (pictureIn(*event->mimeData()).isEmpty())
        return;
    dragMoveEvent(event);
    setDropTarget(event->isAccepted());
}

void CoverWell::dragMoveEvent(QDragMoveEvent *event)
{
    // After a move, a file manager would delete the picture.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(event->dropAction() == Qt::CopyAction);
}

void CoverWell::dragLeaveEvent(QDragLeaveEvent *)
{
    setDropTarget(false);
}

void CoverWell::dropEvent(QDropEvent *event)
{
    setDropTarget(false);
    event->setDropAction(Qt::CopyAction);
    event->accept();
    Q_EMIT fileChosen(pictureIn(*event->mimeData()));
}

void CoverWell::askForPicture()
{
    auto *dialog = new QFileDialog(this, tr("Choose a cover"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({ tr("Pictures") + " (*.jpg *.jpeg *.png *.webp *.gif *.bmp)"_L1,
                             tr("All files") + " (*)"_L1 });
    connect(dialog, &QFileDialog::fileSelected, this, &CoverWell::fileChosen);
    dialog->open();
}

} // namespace Importer
