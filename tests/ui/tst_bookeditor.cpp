#include "shelf/work.h"
#include "support/dragging.h"
#include "support/samples.h"
#include "support/testing.h"
#include "ui/details/bookeditor.h"
#include "ui/details/textfield.h"

#include <QtCore/QMimeData>
#include <QtGui/QAction>
#include <QtGui/QDropEvent>
#include <QtWidgets/QAbstractButton>
#include <QtWidgets/QApplication>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>

using namespace Importer;

namespace {

/// An editor, and an owner that applies its corrections.
struct EditorBench : Testing::Scratch
{
    struct Book
    {
        qint64 id = 0;
        Description description = {};
        QString fileName = {};
    };

    void showBooks()
    {
        QList<EditedBook> shown;
        for (const auto &[id, description, fileName] : std::as_const(books))
            shown.append({ id, std::make_shared<Description>(description), fileName });
        editor.setBooks(shown);
    }

    QList<Book> books = {
        { 7,
          { .title = "Draft", .authors = { "One" }, .titleSource = TitleSource::Embedded },
          "Salt Marsh.pdf" },
        { 9, { .title = "Dunes", .authors = { "Two" } }, "Low Water.epub" },
    };
    QList<QList<BookCorrection>> acts;
    BookEditor editor{ BookEditor::Scope::Whole };

    explicit EditorBench(int count)
    {
        books.resize(count);
        QObject::connect(&editor, &BookEditor::corrected, [this](const auto &corrections) {
            acts.append(corrections);
            for (const BookCorrection &each : corrections) {
                for (Book &book : books) {
                    if (book.id == each.id)
                        book.description = corrected(book.description, each.correction);
                }
            }
            showBooks();
        });
        showBooks();
        editor.show();
        QVERIFY(QTest::qWaitForWindowActive(&editor));
    }

    [[nodiscard]] TextField *field(const char *name) const
    {
        return editor.findChild<TextField *>(name);
    }
    [[nodiscard]] QString label(const char *name) const
    {
        return editor.findChild<QLabel *>(name)->text();
    }

    void type(const char *name, const QString &text, Qt::Key last = Qt::Key_Return) const
    {
        field(name)->setFocus();
        field(name)->selectAll();
        QTest::keyClick(field(name), Qt::Key_Delete);
        QTest::keyClicks(field(name), text);
        QTest::keyClick(field(name), last);
    }

    [[nodiscard]] bool dropOnCover(const QString &path) const
    {
        QMimeData data;
        data.setUrls({ QUrl::fromLocalFile(path) });
        auto *cover = editor.findChild<QWidget *>("editCover");
        const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
        QDragEnterEvent enter(Testing::DragPoint(5, 5), actions, &data, Qt::LeftButton,
                              Qt::ShiftModifier);
        QApplication::sendEvent(cover, &enter);
        QDropEvent drop({ 5, 5 }, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        return enter.isAccepted() && QApplication::sendEvent(cover, &drop)
                && drop.dropAction() == Qt::CopyAction;
    }
};

} // namespace

class BookEditorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesOnlyWhatWasChanged()
    {
        EditorBench bench(1);
        QCOMPARE(bench.label("titleSource"), "From the book");
        bench.type("editTitle", " <b>Tides</b> ");
        QCOMPARE(bench.acts.size(), 1);
        QCOMPARE(bench.acts[0][0].id, 7);
        QCOMPARE(bench.acts[0][0].correction, correctionOf(Field::Title, "<b>Tides</b>"));
        QCOMPARE(bench.label("titleSource"), "Corrected by you");

        bench.type("editAuthors", "Example Author, Jr.; Second Author;", Qt::Key_Tab);
        bench.type("editSeries", "Coasts", Qt::Key_Tab);
        QVERIFY(bench.field("editNumber")->hasFocus());
        bench.type("editNumber", "2.5");
        const Description &book = bench.books[0].description;
        QCOMPARE(book.authors, QStringList({ "Example Author, Jr.", "Second Author" }));
        QCOMPARE(book.series, "Coasts");
        QCOMPARE(book.seriesIndex, 2.5);
        bench.type("editNumber", "");
        QVERIFY(!book.seriesIndex);
    }

    void refusesWhatIsNoValue()
    {
        EditorBench bench(1);
        bench.type("editTitle", "Other", Qt::Key_Escape);
        QCOMPARE(bench.field("editTitle")->value(), "Draft");
        bench.type("editTitle", " ");
        QCOMPARE(bench.field("editTitle")->value(), "Draft");
        QVERIFY(bench.acts.isEmpty());

        bench.type("editSeries", "Coasts");
        bench.type("editNumber", "two");
        QCOMPARE(bench.acts.size(), 1);
        QCOMPARE(bench.label("editComplaint"), "“two” is not a number.");
    }

    void correctsSeveralBooksInOneAct()
    {
        EditorBench bench(2);
        QCOMPARE(bench.field("editAuthors")->placeholderText(), "Various");
        bench.field("editAuthors")->setFocus();
        QTest::keyClick(bench.field("editAuthors"), Qt::Key_Tab);
        QVERIFY(bench.acts.isEmpty());

        bench.type("editAuthors", "Example Author");
        QTest::mouseClick(bench.editor.findChild<QWidget *>("useFileName"), Qt::LeftButton);
        QCOMPARE(bench.acts.size(), 2);
        QCOMPARE(bench.books[1].description.authors, QStringList("Example Author"));
        QCOMPARE(bench.books[0].description.title, "Salt Marsh");
        QCOMPARE(bench.books[1].description.title, "Low Water");
    }

    void tabGoesFromTheTitleToTheAuthors()
    {
        EditorBench bench(1);
        bench.editor.focusTitle();
        for (const char key : QByteArray("Low Tide\tIlse Varnow\r"))
            QTest::keyClick(bench.editor.focusWidget(), key);
        QCOMPARE(bench.books[0].description.title, "Low Tide");
        QCOMPARE(bench.books[0].description.authors, QStringList("Ilse Varnow"));
    }

    void numbersSeveralBooksInTurn()
    {
        EditorBench bench(2);
        bench.type("editSeries", "Coasts");
        bench.type("editNumber", "4");
        QCOMPARE(bench.books[0].description.seriesIndex, 4);
        QCOMPARE(bench.books[1].description.seriesIndex, 5);
    }

    void eachBookKeepsTheTagsThatTheOthersLack()
    {
        EditorBench bench(2);
        bench.books[0].description.tags = { "Sea", "Unread" };
        bench.books[1].description.tags = { "Unread", "Sand" };
        bench.showBooks();
        QCOMPARE(bench.field("editTags")->value(), "Unread");
        bench.type("editTags", "Read; Sand");
        QCOMPARE(bench.books[0].description.tags, QStringList({ "Sea", "Read", "Sand" }));
        QCOMPARE(bench.books[1].description.tags, QStringList({ "Read", "Sand" }));
    }

    void correctsTheRatingAndTheFieldsThatUnfold()
    {
        EditorBench bench(1);
        const auto book = [&first = bench.books[0].description] { return first; };
        auto *stars = bench.editor.findChild<QWidget *>("editRating");
        QTest::keyClick(stars, Qt::Key_4);
        QTest::keyClick(stars, Qt::Key_Left);
        QCOMPARE(book().rating, 3);
        QTest::mouseClick(stars, Qt::LeftButton);
        QCOMPARE(book().rating, 0);

        bench.editor.findChild<QAbstractButton *>("moreFields")->click();
        bench.type("editIsbn", "978-0-306-40615-0");
        QCOMPARE(bench.label("editComplaint"), "“978-0-306-40615-0” is not a valid ISBN.");
        bench.type("editIsbn", "978-0-306-40615-7");
        bench.type("editLanguage", "pt-BR");
        bench.type("editDate", "2019-03");
        QCOMPARE(book().isbn + book().language + book().date, "9780306406157pt-BR2019-03");
        bench.type("editDescription", "On", Qt::Key_E);
        QTest::keyClick(bench.field("editDescription"), Qt::Key_Return, Qt::ShiftModifier);
        QTest::keyClicks(bench.field("editDescription"), "two\r");
        QCOMPARE(book().summary, "One\ntwo");
    }

    void completesANameOnlyWhenOneIsChosen()
    {
        EditorBench bench(1);
        const auto shelf = std::make_shared<ShelfIndex>();
        shelf->groups[ShelfFilter::Kind::Author] = { { "ilse varnow", "Ilse Varnow", {} } };
        bench.editor.setShelf(shelf);
        bench.type("editAuthors", "One; va", Qt::Key_R);
        QWidget *popup = QApplication::activePopupWidget();
        QVERIFY(popup);
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Return);
        QCOMPARE(bench.books[0].description.authors, QStringList({ "One", "Ilse Varnow" }));
        QVERIFY(!popup->isVisible());

        bench.type("editAuthors", "Ils", Qt::Key_E);
        QVERIFY(popup->isVisible());
        QTest::keyClick(popup, Qt::Key_Tab);
        QCOMPARE(bench.books[0].description.authors, QStringList("Ilse"));
        QVERIFY(bench.field("editSeries")->hasFocus());
    }

    void theArrowsStoreTheTextAndAskForAnotherBook()
    {
        EditorBench bench(1);
        const QSignalSpy steps(&bench.editor, &BookEditor::stepRequested);
        bench.type("editTitle", "Tide", Qt::Key_Down);
        QTest::keyClick(bench.field("editTitle"), Qt::Key_PageUp);
        QCOMPARE(bench.books[0].description.title, "Tide");
        QCOMPARE(steps, (QList<QVariantList>{ { 1 }, { -1 } }));
    }

    void keepsWhatIsBeingTypedForItsBook()
    {
        EditorBench bench(1);
        bench.type("editTitle", "Tid", Qt::Key_E);
        bench.showBooks();
        QCOMPARE(bench.field("editTitle")->value(), "Tide");

        bench.editor.setBooks({ { 9, std::make_shared<Description>(Description{ "Dunes" }) } });
        QCOMPARE(bench.books[0].description.title, "Tide");
        QCOMPARE(bench.field("editTitle")->value(), "Dunes");
    }

    void leavesUndoToTheWindowOnceCommitted()
    {
        EditorBench bench(1);
        const QSignalSpy undone(bench.editor.addAction("Undo", QKeySequence::Undo),
                                &QAction::triggered);
        bench.type("editTitle", "Tid", Qt::Key_E);
        QTest::keySequence(bench.field("editTitle"), QKeySequence::Undo);
        QCOMPARE(undone.size(), 0);
        bench.type("editTitle", "Tide");
        QTest::keySequence(bench.field("editTitle"), QKeySequence::Undo);
        QCOMPARE(undone.size(), 1);
    }

    void takesADroppedPicture()
    {
        EditorBench bench(2);
        QVERIFY(!bench.dropOnCover(bench.write("book.epub", Samples::epub())));
        QVERIFY(bench.dropOnCover(bench.write("text.png", "no picture")));
        QTRY_COMPARE(bench.label("editComplaint"), "text.png cannot be read as a picture.");

        const QString picture = bench.write("front.png", Samples::png());
        QVERIFY(bench.dropOnCover(picture));
        QTRY_COMPARE(bench.acts.size(), 1);
        QCOMPARE(bench.acts[0].size(), 2);
        QCOMPARE(bench.acts[0][1].correction, Correction{ .coverFile = picture });
        QCOMPARE(bench.label("editComplaint"), "");
    }

    void takesAChosenPicture()
    {
        EditorBench bench(1);
        const QString picture = bench.write("front", Samples::png());
        QTest::keyClick(bench.editor.findChild<QWidget *>("editCover"), Qt::Key_Space);
        auto *dialog = bench.editor.findChild<QFileDialog *>();
        QVERIFY(dialog);
        dialog->findChild<QLineEdit *>("fileNameEdit")->setText(picture);
        static_cast<QDialog *>(dialog)->accept();
        QTRY_COMPARE(bench.acts.size(), 1);
        QCOMPARE(bench.acts[0][0].correction.coverFile, picture);
    }
};

REGISTER_TEST(BookEditorTest)
#include "tst_bookeditor.moc"
