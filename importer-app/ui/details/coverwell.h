#pragma once

#include "metadata/description.h"

#include <QtWidgets/QAbstractButton>

QT_FORWARD_DECLARE_CLASS(QMimeData)

namespace Importer {

/// Shows a cover, and takes another: a picture that is dropped on it, or chosen after a click.
class CoverWell : public QAbstractButton
{
    Q_OBJECT

public:
    explicit CoverWell(QWidget *parent = nullptr);

    /// \a book is the first of \a count, and gives the text of a cover that has to be drawn.
    void setBook(const Description &book, int count);
    void setCover(const QPixmap &cover);
    /// The one file in \a data, if a well would take it.
    [[nodiscard]] static QString pictureIn(const QMimeData &data);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The file has not been read yet.
    void fileChosen(const QString &path);

protected:
    void paintEvent(QPaintEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dragLeaveEvent(QDragLeaveEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void askForPicture();
    void setDropTarget(bool isTarget);

    Description m_book;
    int m_count = 0;
    QPixmap m_cover;
    bool m_isDropTarget = false;
};

} // namespace Importer
