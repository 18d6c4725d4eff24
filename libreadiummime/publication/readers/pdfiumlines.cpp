// Qt PDF gives a page's text and the boxes of its ink, but no sizes of type, and not which box has
// which text. Both come in the order of drawing, so the nth row of boxes is the nth line.

#include "pdfiumlines.h"

#include <QtCore/QRegularExpression>
#include <QtGui/QPolygonF>
#include <QtGui/QTransform>
#include <QtPdf/QPdfDocument>
#include <QtPdf/QPdfSelection>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

bool isTurned(const QRectF &box)
{
    return box.height() > 60 && box.height() > 4 * box.width();
}

bool sharesRow(const QRectF &row, const QRectF &box)
{
    const auto [lower, higher] = std::minmax({ row.height(), box.height() });
    const double overlap = std::min(row.bottom(), box.bottom()) - std::max(row.top(), box.top());
    // An accent or a comma can lie just outside the letters beside it.
    const bool isMark = lower < higher * 0.4 && std::min(row.width(), box.width()) < higher;
    return isTurned(row) == isTurned(box) && overlap > (isMark ? -higher / 4 : lower * 0.4);
}

/// A landscape page is often an upright one whose text lies on its side, and which viewers turn.
/// Qt PDF tells no page's rotation, so it is told from the \a boxes.
QTransform uprightOf(const QList<QPolygonF> &boxes, QSizeF page)
{
    if (page.width() <= page.height())
        return {};
    double across = 0;
    double along = 0;
    int rightward = 0;
    QRectF last;
    for (const QPolygonF &polygon : boxes) {
        const QRectF box = polygon.boundingRect();
        across += box.width();
        along += box.height();
        if (!last.isNull() && (box.left() > last.right() || box.right() < last.left()))
            rightward += box.left() > last.right() ? 1 : -1;
        last = box;
    }
    if (along < 2 * across)
        return {};
    return rightward >= 0 ? QTransform(0, 1, -1, 0, 0, 0)
                          : QTransform(0, -1, 1, 0, 0, page.height());
}

QList<QRectF> rowsOf(const QList<QPolygonF> &boxes, const QTransform &upright)
{
    QList<QRectF> rows;
    for (const QPolygonF &polygon : boxes) {
        const QRectF box = upright.mapRect(polygon.boundingRect());
        if (!rows.isEmpty() && sharesRow(rows.last(), box))
            rows.last() |= box;
        else if (box.height() > 0.1)
            rows.append(box);
    }
    return rows;
}

/// TeX's older fonts draw an accent as a glyph of its own, ahead of its letter or behind it.
QString withAccentsJoined(QString text)
{
    static const QString spacing = u"´`¨ˆ˜˚¯˘˝¸ˇ˙"_s;
    static const QString combining =
            u"\u0301\u0300\u0308\u0302\u0303\u030a\u0304\u0306\u030b\u0327\u030c\u0307"_s;
    constexpr qsizetype firstOfConsonants = 9;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const qsizetype kind = text[at].unicode() < 0x60 ? -1 : spacing.indexOf(text[at]);
        if (kind < 0)
            continue;
        const auto joined = [&](qsizetype place) {
            const QChar letter = place >= 0 && place < text.size() ? text[place] : u' ';
            return (QString(letter == u'ı' ? u'i' : letter) + combining[kind])
                    .normalized(QString::NormalizationForm_C);
        };
        const auto fit = [&](qsizetype place) {
            if (joined(place).size() != 1 || !text[place].isLetter())
                return 0;
            return u"aeiouyı"_s.contains(text[place].toLower()) == (kind < firstOfConsonants) ? 2
                                                                                              : 1;
        };
        const qsizetype next = text.mid(at + 1, 1) == u' ' && fit(at - 1) < 2 ? at + 2 : at + 1;
        // At the start of a word, a grave accent is a quote.
        const bool isQuote = text[at] == u'`' && text.indexOf(u'\'', at) > 0
                && (at == 0 || !text[at - 1].isLetter());
        if (fit(next) > 0 && fit(next) >= fit(at - 1) && !isQuote)
            text.replace(at, next - at + 1, joined(next));
        else if (fit(at - 1) > 0)
            text.replace(at - 1, 2, joined(at - 1));
    }
    return text;
}

QString cleanLine(QString text)
{
    // One sign between words that the font does not map is a dash or a bullet.
    static const QRegularExpression unmapped(uR"( [\p{Cc}\p{Co}\x{fffd}] )"_s);
    text.replace(unmapped, u" "_s);
    text.removeIf([](QChar c) { return c.category() == QChar::Other_Format && c != u'\u00ad'; });
    for (qsizetype at = 0; at < text.size(); ++at) {
        // Adobe's private codes for small capitals and old-style figures follow ASCII.
        if (text[at] >= u'\uf730' && text[at] <= u'\uf77a')
            text[at] = QChar(text[at].unicode() - 0xf700);
        if (text[at] >= u'ﬀ' && text[at] <= u'ﬆ')
            text.replace(at, 1, QString(text[at]).normalized(QString::NormalizationForm_KC));
    }
    return withAccentsJoined(text).normalized(QString::NormalizationForm_C).simplified();
}

/// The share of the type's size that the ink of \a text is high.
double inkShareOf(const QString &text)
{
    static const QString tall = u"bdfhijklt/()[]!?&'’\"ßбйёф"_s;
    static const QString deep = u"gjpqyQ()[]@çруф"_s;
    double above = 0.5;
    double below = 0;
    for (const QChar c : text) {
        if (c.isLetter() && !c.isUpper() && !c.isLower())
            return 0.92;
        const bool hasAccent = c.decompositionTag() == QChar::Canonical;
        if (c.isUpper() || c.isDigit() || hasAccent || tall.contains(c))
            above = std::max(above, c.isUpper() && hasAccent ? 0.9 : 0.71);
        if (deep.contains(c))
            below = 0.21;
        else if (QStringView(u",;дцщДЦЩ").contains(c))
            below = std::max(below, 0.14);
    }
    return above + below;
}

} // namespace

PrintedPage linesOfPage(QPdfDocument &document, int page)
{
    constexpr qsizetype mostLines = 120;
    constexpr qsizetype rowsOfHead = 12;
    constexpr qsizetype longestLine = 300;
    // PDFium marks a hyphen at the end of a line, and starts no new one there.
    static const QRegularExpression lineEnd(uR"(\r\n|(?<=\x{ad}))"_s);
    const QPdfSelection all = document.getAllText(page);
    QString text = all.text().left(mostLines * longestLine);
    text.replace(QChar(0xfffe), u'\u00ad').replace(QChar(2), u'\u00ad');
    const auto linesOf = [](const QString &part) {
        QStringList lines = QString::fromUtf8(part.toUtf8()).split(lineEnd);
        lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
        return lines;
    };
    const QStringList lines = linesOf(text);
    const QTransform upright = uprightOf(all.bounds(), document.pagePointSize(page));
    const QList<QRectF> rows = rowsOf(all.bounds(), upright);

    // Formulas and tables put the two out of step. Each question costs as much as the whole page,
    // so only the highest of the first rows is asked for.
    qsizetype shift = 0;
    const auto highest = std::ranges::max_element(
            rows.begin(), rows.begin() + std::min(rows.size(), rowsOfHead), {},
            [](const QRectF &row) { return row.width() > 2 * row.height() ? row.height() : 0; });
    if (rows.size() != lines.size() && highest != rows.begin()) {
        const double middle = highest->center().y();
        const QLineF line = upright.inverted().map(
                QLineF(highest->left() + 1, middle, highest->right() - 1, middle));
        const QPdfSelection row = document.getSelection(page, line.p1(), line.p2());
        if (row.isValid())
            shift = linesOf(text.left(row.startIndex()) + u'x').size() - 1
                    - (highest - rows.begin());
    }

    PrintedPage printed;
    for (qsizetype at = 0; at < std::min(rows.size(), mostLines); ++at) {
        const QString line = cleanLine(
                lines.value(at + 2 < highest - rows.begin() ? at : at + shift).left(longestLine));
        const double size = rows[at].height() / inkShareOf(line);
        // A letter is about half as wide as its size. A drop cap makes a line of text high.
        const double byWidth = 2 * rows[at].width() / double(std::max<qsizetype>(line.size(), 1));
        // Turned text is narrower than its letters could be.
        if (byWidth > size / 4)
            printed.append({ line, line.size() > 12 && byWidth < size / 2 ? byWidth : size,
                             rows[at].top() });
    }
    return printed;
}

} // namespace ReadiumMime::Internal
