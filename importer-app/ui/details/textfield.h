#pragma once

#include <QtWidgets/QTextEdit>

#include <functional>

QT_FORWARD_DECLARE_CLASS(QCompleter)

namespace Importer {

/// A line edit whose text wraps, so that a long title can be read whole in a narrow pane. Return
/// and leaving the field commit what was typed, and Esc takes it back. The keys that would
/// lead out of it upward or downward are left to its parent.
class TextField : public QTextEdit
{
    Q_OBJECT

public:
    explicit TextField(QWidget *parent = nullptr);

    /// Offers what \a namesFor gives for the text after the last semicolon.
    void setCompletion(const std::function<QStringList(const QString &)> &namesFor);
    /// Keeps line breaks, which Shift+Return makes.
    void allowParagraphs();

    [[nodiscard]] QString value() const { return tidy(toPlainText()); }
    /// Shows \a value, unless something else is being typed.
    void setValue(const QString &value);
    void commit();
    void revert();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The person has given it another value.
    void committed();

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void insertFromMimeData(const QMimeData *source) override;

private:
    [[nodiscard]] bool isEdited() const { return document()->isUndoAvailable(); }
    [[nodiscard]] QString tidy(const QString &text) const;
    [[nodiscard]] bool leadsOut(const QKeyEvent &key) const;
    /// Selects the name that is being typed.
    [[nodiscard]] QTextCursor lastName() const;
    void offer(const QStringList &names);
    void paintFrame();

    QString m_value;
    QCompleter *m_completer = nullptr;
    bool m_hasParagraphs = false;
    bool m_isCompleting = false;
};

} // namespace Importer
