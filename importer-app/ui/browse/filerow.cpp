#include "filerow.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

#include <QtGui/QPainter>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QMenu>
#include <QtWidgets/QStyle>
#include <QtWidgets/QToolButton>

namespace Importer {

FileRow::FileRow(const ListedBook &book, const ShelfModel &model, BookActions *actions,
                 QWidget *parent)
    : QWidget(parent), m_book(book), m_isMissing(model.isMissing(book))
{
    const QString format = ReadiumMime::FormatGroup::titleOf(book.mediaType);
    const QString place = book.path.isEmpty()
            ? book.url
            : QDir::toNativeSeparators(model.shelf().layout.absolute(book.path));
    m_facts =
            joinWithDots({ model.stateOf(book).text, m_isMissing ? QString() : sizeText(book.size),
                           book.isInPlace ? tr("In place") : QString() });
    // A copy's name only repeats the title. That of its original tells two versions apart.
    m_name = ReadiumMime::escapeControlCharacters(book.path.isEmpty() ? book.url
                                                                      : book.originalName);
    setAccessibleName(joinWithDots({ format, m_facts, m_name }));
    setToolTip(plainToolTip(joinWithDots({ format, m_facts }) + u'\n' + place + u'\n'
                            + tr("Imported as %1").arg(m_name)));
    setFixedHeight(2 * fontMetrics().height() + 4);

    auto *open = new QToolButton;
    m_firstButton = open;
    open->setObjectName("openFile");
    open->setText(m_isMissing ? tr("Locate…") : tr("Open"));
    open->setAccessibleDescription(accessibleName());
    connect(open, &QToolButton::clicked, this, [this, actions] { actions->open(m_book); });

    auto *more = new QToolButton;
    more->setObjectName("fileMenu");
    more->setIcon(iconOf(Icon::More));
    more->setAutoRaise(true);
    more->setAccessibleName(tr("More for this file"));
    more->setAccessibleDescription(accessibleName());
    more->setToolTip(more->accessibleName());
    // A new snapshot may delete this row while the menu or its question is open.
    connect(more, &QToolButton::clicked, this, [this, more, actions, &model] {
        auto *menu = new QMenu(window());
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const bool isThere = !m_isMissing && !m_book.path.isEmpty();
        menu->addAction(tr("Open &with…"), actions, [actions, file = m_book] {
                actions->open(file, Opening::Ask);
            })->setEnabled(isThere);
        menu->addAction(tr("Show in &folder"), actions, [actions, file = m_book] {
                actions->showFolderOf(file);
            })->setEnabled(isThere);
        menu->addAction(tr("&Make it a book of its own"), actions,
                        [actions, file = m_book] { actions->partFile(file); })
                ->setEnabled(model.shelf()
                                     .works.value(model.shelf().workOfBook.value(m_book.id))
                                     .files.size()
                             > 1);
        menu->addAction(tr("&Remove this file…"), actions,
                        [actions, file = m_book] { actions->removeFile(file); });
        menu->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addStretch();
    layout->addWidget(open);
    layout->addWidget(more);
    setTabOrder(open, more);
}

bool FileRow::shows(const ListedBook &book, const ShelfModel &model) const
{
    return book == m_book && model.isMissing(book) == m_isMissing;
}

void FileRow::paintEvent(QPaintEvent *)
{
    constexpr int gap = 6;
    const int line = fontMetrics().height();
    const auto placed = [this](const QRect &part) {
        return QStyle::visualRect(layoutDirection(), rect(), part);
    };
    QPainter painter(this);
    const QRect tile(0, 2, 2 * line, 2 * line);
    painter.setOpacity(m_isMissing ? 0.4 : 1);
    paintFormatIcon(painter, placed(tile), m_book.mediaType);
    painter.setOpacity(1);

    QRect text(tile.right() + 1 + gap, tile.top(), 0, line);
    text.setRight(placed(m_firstButton->geometry()).left() - gap);
    const auto drawLine = [&](const QString &words, Qt::TextElideMode mode, const QColor &colour) {
        painter.setPen(colour);
        painter.setLayoutDirection(words.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        painter.drawText(placed(text),
                         int(QStyle::visualAlignment(layoutDirection(), Qt::AlignLeft)),
                         fontMetrics().elidedText(words, mode, text.width()));
        text.translate(0, line);
    };
    drawLine(m_name, Qt::ElideMiddle, palette().color(QPalette::WindowText));
    drawLine(m_facts, Qt::ElideRight, quietText(palette()));
}

} // namespace Importer
