#include "icons.h"

#include "theme.h"

#include <QtGui/QGuiApplication>
#include <QtGui/QIconEngine>
#include <QtGui/QPainter>
#include <QtSvg/QSvgRenderer>

#include <array>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr QRgb amber = 0xd9951a;
constexpr QRgb blue = 0x4a8fd4;

struct Drawing
{
    const char *path; ///< SVG path data, on a square of 24.
    QRgb colour = 0; ///< Or that of text.
    bool isFilled = false;
    bool isRinged = false;
};

constexpr const char *starPath =
        "M12 3l2.7 5.9 6.3.7-4.7 4.4 1.3 6.3L12 17.1l-5.6 3.2L7.7 14 3 9.6l6.3-.7z";

/// In the order of Icon.
constexpr auto drawings = std::to_array<Drawing>({
        { "M6 19V5M3 8l3-3 3 3M13 6h3M13 12h5.5M13 18h8" },
        { "M6 5v14M3 16l3 3 3-3M13 6h8M13 12h5.5M13 18h3" },
        { "M4.5 11.5h1v1h-1zM11.5 11.5h1v1h-1zM18.5 11.5h1v1h-1z" },
        { "M6 9l6 6 6-6" },
        { "M6 15l6-6 6 6" },
        { "M7 7l10 10M17 7L7 17" },
        { starPath },
        { starPath, amber, true },
        { "M9.2 9.5c0-3.6 5.6-3.6 5.6 0c0 2-2.8 2-2.8 4.2M12 16.8v.1", blue, false, true },
        { "M12 11v5.5M12 7.6v.1", blue, false, true },
        { "M12 3.5L2.5 20h19zM12 9.5v4.7M12 17v.1", amber },
});

class DrawingEngine : public QIconEngine
{
public:
    explicit DrawingEngine(const Drawing &drawing) : m_drawing(drawing) { }

    [[nodiscard]] QIconEngine *clone() const override { return new DrawingEngine(m_drawing); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State) override
    {
        const QPalette palette = QGuiApplication::palette();
        QColor colour = m_drawing.colour != 0 ? QColor(m_drawing.colour) : quietText(palette);
        if (mode == QIcon::Disabled)
            colour = palette.color(QPalette::Disabled, QPalette::Text);
        else if (mode == QIcon::Selected)
            colour = palette.color(QPalette::HighlightedText);
        const QString svg =
                u"<svg viewBox='0 0 24 24'><g stroke='%1' fill='%2' stroke-width='1.7' "
                "stroke-linecap='round' stroke-linejoin='round'><path d='%3'/>%4</g></svg>"_s.arg(
                        colour.name(), m_drawing.isFilled ? colour.name() : u"none"_s,
                        QLatin1StringView(m_drawing.path),
                        m_drawing.isRinged ? "<circle cx='12' cy='12' r='9.5'/>"_L1 : ""_L1);
        QSvgRenderer(svg.toUtf8()).render(painter, rect);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap drawn(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        paint(&painter, drawn.rect(), mode, state);
        return drawn;
    }

private:
    Drawing m_drawing;
};

} // namespace

QIcon iconOf(Icon icon)
{
    return QIcon(new DrawingEngine(drawings.at(size_t(icon))));
}

} // namespace Importer
