#include "support/samples.h"
#include "support/testing.h"
#include "ui/details/bookeditor.h"
#include "ui/details/textfield.h"

#include <QtCore/QMimeData>
#include <QtGui/QAction>
#include <QtGui/QDropEvent>
#include <QtWidgets/QApplication>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>

using namespace Importer;

namespace {

/// An editor, and an owner that applies its corrections.
struct EditorBench : Testing::Scratch
{
    QList<EditedBook> books = {
        { 7,
          { .title = "Draft", .authors = { "One" }, .titleSource = TitleSource::Embedded },
          "Salt Marsh.pdf" },
        { 9, { .title = "Dunes", .authors = { "Two" } }, "Low Water.epub" },
    };
    QList<QList<BookCorrection>> acts;
    BookEditor editor;

    explicit EditorBench(int count)
    {
        books.resize(count);
        QObject::connect(&editor, &BookEditor::corrected, [this](const auto &corrections) {
            acts.append(corrections);
            for (const BookCorrection &each : corrections) {
                for (EditedBook &book : books) {
                    if (book.id == each.id)
                        book.description = corrected(book.description, each.correction);
                }
            }
            editor.setBooks(books);
        });
        editor.setBooks(books);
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
        QDragEnterEvent enter({ 5, 5 }, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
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

    void keepsWhatIsBeingTypedForItsBook()
    {
        EditorBench bench(1);
        bench.type("editTitle", "Tid", Qt::Key_E);
        bench.editor.setBooks(bench.books);
        QCOMPARE(bench.field("editTitle")->value(), "Tide");

        bench.editor.setBooks({ { 9, { .title = "Dunes" } } });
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
