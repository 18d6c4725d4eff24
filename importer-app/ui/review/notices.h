#pragma once

#include <QtWidgets/QLabel>

namespace Importer {

/// \a path as people know it, with `~` for the home folder, and running from left to right.
[[nodiscard]] QString shownPath(const QString &path);

/// One line of plain text, which gives way and is whole in its tooltip.
class ElidedLabel : public QLabel
{
    Q_OBJECT

public:
    enum class Kind {
        Status, ///< It keeps to the trailing side, and gives way in its middle.
        Title, ///< It gives way at its end.
    };

    explicit ElidedLabel(Kind kind = Kind::Status);
    void setFullText(const QString &text);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    Kind m_kind;
};

/// A sentence that should not be missed, with buttons. It is hidden while it has no text.
class NoticeBar : public QFrame
{
    Q_OBJECT

public:
    explicit NoticeBar(QWidget *parent = nullptr);
    void setText(const QString &text);
    void addButton(const QString &text, const char *name, const std::function<void()> &run);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_label;
};

} // namespace Importer
