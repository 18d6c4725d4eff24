#pragma once

#include <QtWidgets/QFrame>
#include <QtWidgets/QLabel>

namespace Importer {

/// \a path as people know it, with `~` for the home folder, and running from left to right.
[[nodiscard]] QString shownPath(const QString &path);

/// One line of plain text, which gives way in its middle and is whole in its tooltip.
class ElidedLabel : public QLabel
{
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget *parent = nullptr);
    void setFullText(const QString &text);

protected:
    void resizeEvent(QResizeEvent *event) override;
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
