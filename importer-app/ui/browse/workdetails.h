#pragma once

#include "bookactions.h"

#include <QtWidgets/QScrollArea>

QT_FORWARD_DECLARE_CLASS(QTextEdit)
QT_FORWARD_DECLARE_CLASS(QVBoxLayout)

namespace Importer {

class BookEditor;
class FileRow;
struct BookCorrection;

/// The details pane of the shelf. It corrects the selected works, and of one work it shows the
/// files, the description and where it came from.
class WorkDetails : public QScrollArea
{
    Q_OBJECT

public:
    WorkDetails(ShelfService *shelf, ShelfModel *model, CoverCache *covers, BookActions *actions,
                QWidget *parent = nullptr);

    /// \a works are the model's, so this is called again whenever that changes.
    void showWorks(const QList<const Work *> &works);
    [[nodiscard]] BookEditor *editor() const { return m_editor; }

Q_SIGNALS:
    /// Esc was pressed with nothing to take back.
    void dismissed();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void showCover();
    void readWholeRows();
    void showFiles(const QList<int> &files);
    void correct(const QList<BookCorrection> &corrections);
    void writeShelf();
    void writeSeveral();
    void writeOne(const QList<Book> &versions, const Description &known);
    void fitText();

    ShelfService *m_shelf;
    ShelfModel *m_model;
    CoverCache *m_covers;
    BookActions *m_actions;
    BookEditor *m_editor;
    QVBoxLayout *m_files;
    QTextEdit *m_text;
    QList<FileRow *> m_fileRows;
    QList<const Work *> m_works;
    QList<qint64> m_readIds; ///< The books whose whole rows are wanted.
    QList<Book> m_written;
};

} // namespace Importer
