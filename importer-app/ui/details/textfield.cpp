#include "textfield.h"

#include "ui/common/sidebardelegate.h"

#include <QtCore/QMimeData>
#include <QtCore/QScopedValueRollback>
#include <QtCore/QStringListModel>
#include <QtCore/QtMath>
#include <QtGui/QAbstractTextDocumentLayout>
#include <QtGui/QKeyEvent>
#include <QtWidgets/QAbstractItemView>
#include <QtWidgets/QCompleter>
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

void TextField::setCompletion(const std::function<QStringList(const QString &)> &namesFor)
{
    m_completer = makeCompleter({}, this);
    m_completer->setWidget(this);
    connect(this, &QTextEdit::textChanged, this, [this, namesFor] {
        if (m_isCompleting)
            return;
        const QString typed = lastName().selectedText();
        QStringList names =
                hasFocus() && isEdited() && !typed.isEmpty() ? namesFor(typed) : QStringList();
        if (names == QStringList(typed))
            names.clear();
        offer(names);
    });
    // Nothing is taken unasked: a new name may be the start of a known one.
    connect(m_completer, qOverload<const QString &>(&QCompleter::highlighted), this,
            [this](const QString &name) {
                const QScopedValueRollback completing(m_isCompleting, true);
                if (!name.isEmpty())
                    lastName().insertText(name);
            });
}

QTextCursor TextField::lastName() const
{
    const QString text = toPlainText();
    qsizetype start = std::max(text.lastIndexOf(u';'), text.lastIndexOf(u'；')) + 1;
    while (start < text.size() && text[start].isSpace())
        ++start;
    QTextCursor cursor(document());
    cursor.setPosition(int(start));
    cursor.movePosition(QTextCursor::End, QTextCursor::KeepAnchor);
    return cursor;
}

void TextField::offer(const QStringList &names)
{
    static_cast<QStringListModel *>(m_completer->model())->setStringList(names);
    if (names.isEmpty())
        m_completer->popup()->hide();
    else
        m_completer->complete();
}

void TextField::allowParagraphs()
{
    m_hasParagraphs = true;
    setVerticalScrollBarPolicy(Qt::ScrollBarAsNeeded);
}

QString TextField::tidy(const QString &text) const
{
    return m_hasParagraphs ? text.trimmed() : text.simplified();
}

void TextField::setValue(const QString &value)
{
    m_value = tidy(value);
    if (isEdited() || toPlainText() == m_value)
        return;
    const bool wasSelected =
            hasFocus() && textCursor().selectedText().size() == toPlainText().size();
    revert();
    if (wasSelected)
        selectAll();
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
    const int mostLines = m_hasParagraphs ? 8 : 4;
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
        if (key->matches(QKeySequence::Redo)) {
            event->setAccepted(document()->isRedoAvailable());
            return true;
        }
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Cancel)) {
            event->setAccepted(isEdited());
            return true;
        }
    }
    if (event->type() == QEvent::KeyPress && m_completer && m_completer->popup()->isVisible()) {
        const int key = static_cast<QKeyEvent *>(event)->key();
        if (key == Qt::Key_Escape || key == Qt::Key_Tab || key == Qt::Key_Backtab)
            offer({});
        if (key == Qt::Key_Escape)
            return true;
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

bool TextField::leadsOut(const QKeyEvent &key) const
{
    if (key.modifiers() & ~Qt::KeypadModifier)
        return false;
    if (key.key() != Qt::Key_Up && key.key() != Qt::Key_Down)
        return key.key() == Qt::Key_PageUp || key.key() == Qt::Key_PageDown;
    QTextCursor cursor = textCursor();
    return !m_hasParagraphs
            && (cursor.selectedText() == toPlainText()
                || !cursor.movePosition(key.key() == Qt::Key_Up ? QTextCursor::Up
                                                                : QTextCursor::Down));
}

void TextField::keyPressEvent(QKeyEvent *event)
{
    if (leadsOut(*event)) {
        event->ignore();
        return;
    }
    const bool breaksLine = m_hasParagraphs && event->modifiers().testFlag(Qt::ShiftModifier);
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !breaksLine) {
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
            text.begin(), text.end(),
            [this](QChar letter) { return letter.isSpace() && !m_hasParagraphs; }, u' ');
    insertPlainText(text);
}

} // namespace Importer
