#include "artwork.h"

#include "theme.h"

#include <QtGui/QPainter>
#include <QtSvg/QSvgRenderer>
#include <QtWidgets/QStyle>

using namespace Qt::StringLiterals;

// A static library's resources are linked only if something names them, outside any namespace.
static void initArtwork()
{
    Q_INIT_RESOURCE(artwork);
}

namespace Importer {
namespace {

constexpr qreal badgeScale = 0.85;

/// One of a few colours that white text reads well on, the same for the same \a text.
QColor colourFor(const QString &text)
{
    constexpr std::array<QRgb, 8> colours = { 0x2f6690, 0x3a7d44, 0x9c4f2f, 0x6d4c9f,
                                              0x1f7a7a, 0xa23b5b, 0x7a6420, 0x46569e };
    return colours.at(qChecksum(text.toUtf8()) % colours.size());
}

void paintDrawnCover(QPainter &painter, const QRect &rect, const Description &book)
{
    const QColor colour = colourFor(book.title);
    painter.fillRect(rect, colour);
    painter.fillRect(rect.adjusted(0, 0, -rect.width() * 93 / 100, 0), colour.darker(135));
    const int margin = rect.width() / 8;
    const QRect inside = rect.adjusted(margin, margin, -margin * 2 / 3, -margin);

    QFont font = painter.font();
    const bool isTiny = rect.width() < 60;
    font.setBold(true);
    font.setPixelSize(std::max(1, isTiny ? rect.width() / 2 : rect.width() / 10));
    painter.setFont(font);
    painter.setPen(Qt::white);
    if (isTiny) {
        const qsizetype length = book.title.isEmpty() || !book.title[0].isHighSurrogate() ? 1 : 2;
        painter.drawText(inside, Qt::AlignCenter | Qt::TextDontClip,
                         book.title.left(length).toUpper());
        return;
    }
    QTextOption wrapping(Qt::AlignCenter);
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.setClipRect(inside, Qt::IntersectClip);
    painter.drawText(
            inside.adjusted(0, 0, 0, -inside.height() / 4),
            painter.fontMetrics().elidedText(book.title, Qt::ElideRight, 4 * inside.width()),
            wrapping);
    font.setBold(false);
    font.setPixelSize(rect.width() / 12);
    painter.setFont(font);
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignHCenter,
                     painter.fontMetrics().elidedText(book.authors.value(0), Qt::ElideRight,
                                                      inside.width()));
}

} // namespace

QIcon applicationIcon()
{
    initArtwork();
    QSvgRenderer drawing(u":/icons/org.readium.Importer.svg"_s);
    QIcon icon;
    for (const int size : { 16, 32, 48, 96, 256 }) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

QString formatMark(const ReadiumMime::MediaType &type)
{
    const QString extension = type.fileExtension().section(u'.', 0, 0).toUpper();
    if (extension.isEmpty())
        return type.isOpds() ? u"OPDS"_s : u"?"_s;
    // Four letters of "webpub" would name another format.
    return extension.size() <= 5 ? extension : extension.first(3);
}

void paintFormatIcon(QPainter &painter, const QRect &rect, const ReadiumMime::MediaType &type,
                     const QString &mark)
{
    const QString text = mark.isEmpty() ? formatMark(type) : mark;
    QColor colour = type.isPublication() || type.isAudio() ? colourFor(type.toString()) : 0x6b7078;
    if (mark == "!"_L1)
        colour = 0xb3541e;

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(rect, 4, 4);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(std::max(1, std::min(rect.height(), rect.width()) * 3 / 5));
    while (font.pixelSize() > 5 && QFontMetrics(font).horizontalAdvance(text) > rect.width() - 4)
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(rect, Qt::AlignCenter, text);
    painter.restore();
}

QRect paintCover(QPainter &painter, const QRect &rect, const QPixmap &cover,
                 const Description &book, Qt::Alignment alignment)
{
    const QSize shape = cover.isNull() ? coverSize : cover.size();
    const QRect target = QStyle::alignedRect(Qt::LeftToRight, alignment,
                                             shape.scaled(rect.size(), Qt::KeepAspectRatio), rect);
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    if (cover.isNull()) {
        paintDrawnCover(painter, target, book);
    } else {
        painter.drawPixmap(target, cover);
        painter.setPen(QColor(128, 128, 128, 110));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(target.adjusted(0, 0, -1, -1));
    }
    painter.restore();
    return target;
}

void paintPile(QPainter &painter, const QRect &cover, int sheets, QPoint step,
               const QPalette &palette)
{
    painter.setPen(mixed(palette.color(QPalette::Window), palette.color(QPalette::Text), 0.4F));
    painter.setBrush(palette.window());
    for (int sheet = sheets; sheet > 0; --sheet)
        painter.drawRect(cover.translated(sheet * step).adjusted(0, 0, -1, -1));
}

QSize badgeSize(const QFont &font, const Badge &badge)
{
    const QFontMetrics metrics(scaledFont(font, badgeScale, false));
    return { metrics.horizontalAdvance(badge.text) + metrics.height(), metrics.height() + 4 };
}

void paintBadge(QPainter &painter, const QRect &rect, const Badge &badge, const QPalette &palette)
{
    constexpr std::array<QRgb, 4> tones = { 0x5b7fb5, 0xd9951a, 0xd8483e, 0x3f9b57 };
    const QColor tone = tones.at(size_t(badge.tone));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(mixed(palette.color(QPalette::Base), tone, isDark(palette) ? 0.35F : 0.2F));
    painter.drawRoundedRect(rect, rect.height() / 2.0, rect.height() / 2.0);
    painter.setPen(mixed(tone, palette.color(QPalette::Text), 0.7F));
    painter.setFont(scaledFont(painter.font(), badgeScale, false));
    painter.drawText(rect, Qt::AlignCenter, badge.text);
    painter.restore();
}

} // namespace Importer
