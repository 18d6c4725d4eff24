#include "words.h"

#include "theme.h"

#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QLocale>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QToolButton>

using namespace Qt::StringLiterals;

namespace Importer {

QString sizeText(qint64 bytes)
{
    return bytes < 0 ? QString() : QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

QString durationText(double seconds)
{
    if (!(seconds > 0))
        return {};
    // A file may claim any length.
    const int whole = std::max(1, qRound(std::min(seconds, 1e9)));
    const int minutes = (whole + 30) / 60;
    if (whole < 60)
        return QCoreApplication::translate("Duration", "%L1 s").arg(whole);
    if (minutes < 60)
        return QCoreApplication::translate("Duration", "%L1 min").arg(minutes);
    return QCoreApplication::translate("Duration", "%L1 h %L2 min")
            .arg(minutes / 60)
            .arg(minutes % 60);
}

QString booksText(int books, int files)
{
    const QString ofBooks = QCoreApplication::translate("Words", "%Ln book(s)", nullptr, books);
    if (files <= books)
        return ofBooks;
    //: %1 is a number of books, such as "2 books".
    return QCoreApplication::translate("Words", "%1 in %Ln file(s)", nullptr, files).arg(ofBooks);
}

QString joinWithDots(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u"  ·  ");
}

QString inOwnDirection(const QString &text)
{
    return (text.isRightToLeft() ? u'\u2067' : u'\u2066') + text + u'\u2069';
}

QString plainToolTip(const QString &text)
{
    return "<p style='white-space:pre-wrap'>"_L1 + text.toHtmlEscaped() + "</p>"_L1;
}

QLabel *plainLabel(const QString &text, qreal scale)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (scale != 1)
        label->setFont(scaledFont(label->font(), scale, scale > 1));
    return label;
}

QLineEdit *makeSearchField()
{
    auto *field = new QLineEdit;
    field->setPlaceholderText(QCoreApplication::translate("Words", "Search"));
    field->setAccessibleName(field->placeholderText());
    field->setClearButtonEnabled(true);
    for (QToolButton *clear : field->findChildren<QToolButton *>())
        clear->setAccessibleName(QCoreApplication::translate("Words", "Clear the search"));
    field->setAcceptDrops(false);
    return field;
}

QTextEdit *makeReadingPane()
{
    auto *pane = new QTextEdit;
    pane->setReadOnly(true);
    pane->setAcceptDrops(false);
    pane->setUndoRedoEnabled(false);
    pane->setTabChangesFocus(true);
    pane->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    pane->setFrameShape(QFrame::NoFrame);
    pane->viewport()->setAutoFillBackground(false);
    return pane;
}

QTextEdit *makeFindingsPane()
{
    QTextEdit *pane = makeReadingPane();
    pane->setFrameShape(QFrame::StyledPanel);
    pane->viewport()->setAutoFillBackground(true);
    pane->document()->setDocumentMargin(8);
    pane->setMinimumHeight(16 * unitOf(pane->font()));
    return pane;
}

void appendParagraph(QTextEdit *pane, Paragraph kind, const QString &text)
{
    if (text.isEmpty())
        return;
    QTextBlockFormat block;
    // Each paragraph runs as its own script does, and all line up on the window's leading side.
    block.setLayoutDirection(kind != Paragraph::Path && text.isRightToLeft() ? Qt::RightToLeft
                                                                             : Qt::LeftToRight);
    block.setAlignment(Qt::AlignAbsolute
                       | (pane->isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft));
    block.setTopMargin(kind == Paragraph::Heading ? 12 : 2);
    QTextCharFormat letters;
    letters.setFont(scaledFont(pane->font(), kind == Paragraph::Title ? 1.25 : 1,
                               kind == Paragraph::Title || kind == Paragraph::Heading));

    QTextCursor cursor(pane->document());
    cursor.movePosition(QTextCursor::End);
    if (cursor.atStart())
        cursor.setBlockFormat(block);
    else
        cursor.insertBlock(block);
    cursor.insertText(ReadiumMime::escapeControlCharacters(text), letters);
    pane->moveCursor(QTextCursor::Start);
}

} // namespace Importer
