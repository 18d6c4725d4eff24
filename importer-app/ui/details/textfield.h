#pragma once

#include <QtWidgets/QTextEdit>

namespace Importer {

/// A line edit whose text wraps, so that a long title can be read whole in a narrow pane. Return
/// and leaving the field commit what was typed, and Esc takes it back.
class TextField : public QTextEdit
{
    Q_OBJECT

public:
    explicit TextField(QWidget *parent = nullptr);

    [[nodiscard]] QString value() const { return toPlainText().simplified(); }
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
    void paintFrame();

    QString m_value;
};

} // namespace Importer
