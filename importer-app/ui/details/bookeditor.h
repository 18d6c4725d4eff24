#pragma once

#include "books/correction.h"
#include "disk/files.h"

#include <QtCore/QThreadPool>
#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QGridLayout)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

class CoverWell;
class StarField;
class TextField;
struct ShelfIndex;

struct EditedBook
{
    qint64 id = 0; ///< Whatever tells the editor's owner which book this is.
    /// With the corrections made so far. Shared, since a whole shelf may be selected.
    std::shared_ptr<const Description> description = std::make_shared<Description>();
    QString fileName = {};
};

struct BookCorrection
{
    qint64 id = 0;
    Correction correction = {};
};

/// Corrects the description and the cover of one book or several, in place. It stores
/// nothing: its owner applies corrected(), and calls setBooks() with the outcome.
class BookEditor : public QWidget
{
    Q_OBJECT

public:
    enum class Scope {
        Brief, ///< Title, authors, series and tags.
        Whole, ///< Also the rating, and more fields that unfold. It needs a pane that scrolls.
    };

    explicit BookEditor(Scope scope = Scope::Brief, QWidget *parent = nullptr);
    ~BookEditor() override;

    /// With the same ids as before, a field that is being typed in keeps its text. With others,
    /// that text is first given to the books that it was typed for.
    void setBooks(const QList<EditedBook> &books);
    /// What the same books have in the fields that unfold, which a list of books does not hold.
    void setMore(const QList<Description> &books);
    [[nodiscard]] bool showsMore() const;
    /// Where the names that it completes come from.
    void setShelf(const std::shared_ptr<const ShelfIndex> &shelf) { m_shelf = shelf; }
    /// The cover of the first book; without one, a cover is drawn.
    void setCover(const QPixmap &cover);
    void focusTitle();
    /// The last in the order of the Tab key.
    [[nodiscard]] QWidget *lastField() const { return m_last; }
    /// Gives what is being typed to its books now, as before an import by a shortcut.
    void commit();

Q_SIGNALS:
    /// One act of the person, with only what it changed. A cover's file is a sound picture.
    void corrected(const QList<Importer::BookCorrection> &corrections);
    /// The person wants the next book for 1, and the one before for -1. The focus stays here.
    void stepRequested(int step);
    void showsMoreChanged();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void addMainFields();
    void addMoreFields();
    QLabel *addRow(QWidget *control, const char *name, const QString &text, int columns = 2);
    TextField *makeField(Field field);
    void showBooks();
    void showField(Field field);
    void enableNumber();
    [[nodiscard]] QStringList completionsOf(Field field, const QString &typed) const;
    void commitField(Field field);
    void commitTags(const QStringList &tags);
    void correctAll(const Correction &correction);
    void correct(const QList<BookCorrection> &corrections);
    void commitNumber(const QString &typed);
    void useFileNames();
    void useCover(const QString &path);
    void complain(const QString &text);
    [[nodiscard]] static QString sourceText(TitleSource source);

    QList<EditedBook> m_books;
    QList<Description> m_more;
    std::shared_ptr<const ShelfIndex> m_shelf;
    QGridLayout *m_grid;
    CoverWell *m_cover;
    QMap<Field, TextField *> m_fields;
    StarField *m_stars = nullptr;
    QToolButton *m_unfold = nullptr;
    QWidget *m_last; ///< In the order of the Tab key.
    QLabel *m_source;
    QToolButton *m_useFileName;
    QLabel *m_complaint;
    CancelFlag m_isClosing = false;
    QThreadPool m_decoder;
};

} // namespace Importer
