#pragma once

#include "books/correction.h"
#include "disk/files.h"

#include <QtCore/QThreadPool>
#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

class CoverWell;
class TextField;

struct EditedBook
{
    qint64 id = 0; ///< Whatever tells the editor's owner which book this is.
    Description description = {}; ///< With the corrections made so far.
    QString fileName = {};
};

struct BookCorrection
{
    qint64 id = 0;
    Correction correction = {};
};

/// Corrects the title, authors, series and cover of one book or several, in place. It stores
/// nothing: its owner applies corrected(), and calls setBooks() with the outcome.
class BookEditor : public QWidget
{
    Q_OBJECT

public:
    explicit BookEditor(QWidget *parent = nullptr);
    ~BookEditor() override;

    /// With the same ids as before, a field that is being typed in keeps its text. With others,
    /// that text is first given to the books that it was typed for.
    void setBooks(const QList<EditedBook> &books);
    /// The cover of the first book; without one, a cover is drawn.
    void setCover(const QPixmap &cover);
    /// In a pane that scrolls, the cover need not shrink to make room.
    void keepCoverSize();
    void focusTitle();
    /// The last in the order of the Tab key.
    [[nodiscard]] QWidget *lastField() const;
    /// Gives what is being typed to its books now, as before an import by a shortcut.
    void commit();

Q_SIGNALS:
    /// One act of the person, with only what it changed. A cover's file is a sound picture.
    void corrected(const QList<Importer::BookCorrection> &corrections);

private:
    void makeLayout();
    void showBooks();
    void correctAll(const Correction &correction);
    void correct(const QList<BookCorrection> &corrections);
    void commitNumber();
    void useFileNames();
    void useCover(const QString &path);
    void complain(const QString &text);
    [[nodiscard]] static QString sourceText(TitleSource source);

    QList<EditedBook> m_books;
    CoverWell *m_cover;
    TextField *m_title;
    TextField *m_authors;
    TextField *m_series;
    TextField *m_number;
    QLabel *m_source;
    QToolButton *m_useFileName;
    QLabel *m_complaint;
    CancelFlag m_isClosing = false;
    QThreadPool m_decoder;
};

} // namespace Importer
