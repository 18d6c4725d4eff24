#include "textfield.h"

#include <QtCore/QMimeData>
#include <QtCore/QtMath>
#include <QtGui/QAbstractTextDocumentLayout>
#include <QtGui/QKeyEvent>
#include <QtWidgets/QStyleOptionFrame>
#include <QtWidgets/QStylePainter>

namespace Importer {

TextField::TextField(QWidget *parent) : QTextEdit(parent)
{
    setAcceptRichText(false);
    setAcceptDrops(false);
    setTabChangesFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    viewport()->setAutoFillBackground(false);
    document()->setDocumentMargin(3);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

void TextField::setValue(const QString &value)
{
    m_value = value.simplified();
    if (!isEdited() && toPlainText() != m_value)
        revert();
}

void TextField::commit()
{
    if (!isEdited())
        return;
    const bool isNew = value() != m_value;
    m_value = value();
    revert();
    if (isNew)
        Q_EMIT committed();
}

void TextField::revert()
{
    setPlainText(m_value);
}

QSize TextField::sizeHint() const
{
    constexpr int mostLines = 4;
    const int margins = 2 * qCeil(document()->documentMargin());
    const int line = fontMetrics().height();
    // A fallback font makes a line a little higher.
    const int height = std::clamp(qCeil(document()->size().height()), line + margins,
                                  mostLines * (line + 1) + margins);
    return { 8 * line, height + 2 * frameWidth() };
}

QSize TextField::minimumSizeHint() const
{
    return { 2 * fontMetrics().height(), sizeHint().height() };
}

bool TextField::event(QEvent *event)
{
    if (event->type() == QEvent::Paint) {
        paintFrame();
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride) {
        // These keys are the field's while it has something to take back, and else the window's.
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Cancel)) {
            event->setAccepted(isEdited());
            return true;
        }
    }
    return QTextEdit::event(event);
}

void TextField::paintFrame()
{
    QStyleOptionFrame option;
    option.initFrom(this);
    option.lineWidth = style()->pixelMetric(QStyle::PM_DefaultFrameWidth, &option, this);
    option.state |= QStyle::State_Sunken;
    QStylePainter(this).drawPrimitive(QStyle::PE_PanelLineEdit, option);
}

void TextField::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
    } else if (event->matches(QKeySequence::Cancel) && isEdited()) {
        revert();
    } else {
        QTextEdit::keyPressEvent(event);
        return;
    }
    moveCursor(QTextCursor::End);
}

void TextField::focusInEvent(QFocusEvent *event)
{
    QTextEdit::focusInEvent(event);
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason
        || event->reason() == Qt::ShortcutFocusReason)
        selectAll();
    update();
}

void TextField::focusOutEvent(QFocusEvent *event)
{
    QTextEdit::focusOutEvent(event);
    // A menu, or a look at another window, does not end the typing.
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        commit();
        moveCursor(QTextCursor::Start);
    }
    update();
}

void TextField::insertFromMimeData(const QMimeData *source)
{
    QString text = source->text();
    std::replace_if(
            text.begin(), text.end(), [](QChar letter) { return letter.isSpace(); }, u' ');
    insertPlainText(text);
}

} // namespace Importer
