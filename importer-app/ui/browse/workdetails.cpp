#include "workdetails.h"

#include "filerow.h"
#include "metadata/thumbnail.h"
#include "shelfdelegates.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/details/bookeditor.h"
#include "workedits.h"

#include <QtCore/QPointer>
#include <QtCore/QtMath>
#include <QtGui/QAbstractTextDocumentLayout>
#include <QtGui/QKeyEvent>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QVBoxLayout>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Hundreds of files with one title are a work too.
constexpr qsizetype mostFilesShown = 20;

/// In each field, what the first of \a versions that knows it says.
Description firstKnown(const QList<Book> &versions)
{
    Description known;
    for (const Book &book : versions) {
        const Description shown = book.description();
        for (const FieldInfo &info : descriptionFields) {
            if (!valueOf(known, info.field).isValid())
                setValue(known, info.field, valueOf(shown, info.field));
        }
    }
    return known;
}

QString nameOfLanguage(const QString &tag)
{
    const QLocale locale(tag);
    if (tag.isEmpty() || locale.language() == QLocale::C
        || !tag.startsWith(QLocale::languageToCode(locale.language()), Qt::CaseInsensitive))
        return tag;
    // Qt has the names in English and in the language itself, where its English is American.
    const bool isEnglish =
            QLocale().language() == QLocale::English || locale.language() == QLocale::English;
    QString own = isEnglish ? QString() : locale.nativeLanguageName();
    // "español de España" says more than the book does.
    if (const QString land = locale.nativeTerritoryName();
        !tag.contains(u'-') && own.endsWith(u' ' + land))
        own = own.section(u' ', 0, 0);
    return own.isEmpty() ? QLocale::languageToString(locale.language()) : own;
}

} // namespace

WorkDetails::WorkDetails(ShelfService *shelf, ShelfModel *model, CoverCache *covers,
                         BookActions *actions, QWidget *parent)
    : QScrollArea(parent),
      m_shelf(shelf),
      m_model(model),
      m_covers(covers),
      m_actions(actions),
      m_editor(new BookEditor(BookEditor::Scope::Whole)),
      m_files(new QVBoxLayout),
      m_text(makeReadingPane())
{
    setObjectName("workDetails");
    setAccessibleName(tr("Details"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(19 * unitOf(font()));
    m_text->setObjectName("workText");
    m_text->setAccessibleName(tr("Description"));
    m_text->document()->setDocumentMargin(0);
    m_text->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    m_files->setSpacing(4);
    layout->addWidget(m_editor);
    layout->addLayout(m_files);
    layout->addWidget(m_text);
    layout->addStretch();
    setWidget(content);

    connect(covers, &CoverCache::coverLoaded, this, &WorkDetails::showCover);
    connect(m_editor, &BookEditor::corrected, this, &WorkDetails::correct);
    connect(m_text->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged,
            this, &WorkDetails::fitText);
    connect(m_text, &QTextEdit::cursorPositionChanged, this, [this] {
        if (m_text->hasFocus())
            ensureVisible(0, m_text->y() + m_text->cursorRect().center().y());
    });
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, [this, layout](int, int most) {
        const int gap = most > 0 ? 6 : 0;
        layout->setContentsMargins(isRightToLeft() ? gap : 0, 0, isRightToLeft() ? 0 : gap, 0);
    });
    connect(m_editor, &BookEditor::showsMoreChanged, this, [this] {
        m_written.clear();
        readWholeRows();
    });
    showWorks({});
}

void WorkDetails::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Cancel))
        Q_EMIT dismissed();
    else
        QScrollArea::keyPressEvent(event);
}

void WorkDetails::fitText()
{
    m_text->setFixedHeight(qCeil(m_text->document()->size().height()));
}

void WorkDetails::showWorks(const QList<const Work *> &works)
{
    const ShelfSnapshot &shelf = m_model->shelf();
    m_works = works;
    QList<EditedBook> books;
    books.reserve(works.size());
    for (const Work *work : works) {
        const std::shared_ptr<const ListedBook> &book = shelf.books[work->described];
        EditedBook &edited = books.emplace_back(EditedBook{ book->id, book, book->originalName });
        if (work->files.size() == 1)
            continue;
        auto ofAll = std::make_shared<Description>(*book);
        ofAll->tags = shelf.tagsOf(*work);
        ofAll->rating = work->rating;
        edited.id = shelf.bookAt(work->files.first()).id;
        edited.description = std::move(ofAll);
    }
    m_editor->setBooks(books);
    m_editor->setVisible(!works.isEmpty());
    showCover();
    showFiles(works.size() == 1 ? works.first()->files.mid(0, mostFilesShown) : QList<int>());
    readWholeRows();
}

void WorkDetails::readWholeRows()
{
    // Of more books, the fields that unfold just say "Various".
    constexpr qsizetype mostRead = 200;
    const ShelfSnapshot &shelf = m_model->shelf();
    const bool isOne = m_works.size() == 1;
    QList<qint64> ids;
    if (isOne) {
        for (const int file : m_works.first()->files.mid(0, mostFilesShown))
            ids.append(shelf.bookAt(file).id);
    } else if (m_editor->showsMore() && m_works.size() <= mostRead) {
        for (const Work *work : std::as_const(m_works))
            ids.append(shelf.bookAt(work->described).id);
    }
    if (std::exchange(m_readIds, ids) != ids || !isOne) {
        m_written.clear();
        m_text->clear();
        if (!isAncestorOf(window()->focusWidget()))
            verticalScrollBar()->setValue(0);
    }
    if (m_works.isEmpty())
        writeShelf();
    else if (!isOne)
        writeSeveral();
    if (ids.isEmpty())
        return;
    m_shelf->read(ids, [self = QPointer(this), ids, isOne](const QList<Book> &rows) {
        if (!self || ids != self->m_readIds || isOne != (self->m_works.size() == 1))
            return;
        QList<Description> whole;
        for (const Book &book : isOne ? QList<Book>() : rows)
            whole.append(book.description());
        if (isOne)
            whole.append(firstKnown(rows));
        self->m_editor->setMore(whole);
        // Writing it again would lose the reader's selection.
        if (isOne && rows != self->m_written)
            self->writeOne(rows, whole.first());
    });
}

void WorkDetails::showCover()
{
    m_editor->setCover(m_works.isEmpty() ? QPixmap()
                                         : coverOfWork(*m_covers, m_model->shelf(),
                                                       *m_works.first(), coverSize));
}

void WorkDetails::showFiles(const QList<int> &files)
{
    const ShelfSnapshot &shelf = m_model->shelf();
    if (std::ranges::equal(std::as_const(m_fileRows), files, [&](const FileRow *row, int file) {
            return row->shows(shelf.bookAt(file), *m_model);
        }))
        return;
    qDeleteAll(std::exchange(m_fileRows, {}));
    QWidget *previous = m_editor->lastField();
    for (const int file : files) {
        auto *row = m_fileRows.emplace_back(new FileRow(shelf.bookAt(file), *m_model, m_actions));
        m_files->addWidget(row);
        row->show();
        for (QWidget *button : row->findChildren<QWidget *>())
            setTabOrder(std::exchange(previous, button), button);
    }
}

void WorkDetails::correct(const QList<BookCorrection> &corrections)
{
    const ShelfSnapshot &shelf = m_model->shelf();
    QList<Edit> ofBooks;
    for (const auto &[id, correction] : corrections) {
        if (const int place = shelf.workOfBook.value(id, -1); place >= 0)
            ofBooks += editsOfWork(shelf, shelf.works[place], correction);
    }
    if (!ofBooks.isEmpty())
        m_shelf->correct(ofBooks);
}

void WorkDetails::writeShelf()
{
    const ShelfSnapshot &shelf = m_model->shelf();
    qint64 size = 0;
    for (const Work &work : shelf.works)
        size += work.size;
    appendParagraph(m_text, Paragraph::Title, shelf.layout.root().section(u'/', -1));
    appendParagraph(m_text, Paragraph::Body,
                    joinWithDots({ booksText(int(shelf.works.size()), int(shelf.books.size())),
                                   sizeText(size) }));
    appendParagraph(m_text, Paragraph::Body, tr("Select a book to see or correct its details."));
    appendParagraph(m_text, Paragraph::Heading, tr("Folder"));
    appendParagraph(m_text, Paragraph::Path, QDir::toNativeSeparators(shelf.layout.root()));
}

void WorkDetails::writeSeveral()
{
    qint64 size = 0;
    for (const Work *work : std::as_const(m_works))
        size += work->size;
    appendParagraph(
            m_text, Paragraph::Heading,
            joinWithDots({ tr("%Ln selected", nullptr, int(m_works.size())), sizeText(size) }));
    appendParagraph(m_text, Paragraph::Body, tr("A correction applies to each selected book."));
}

void WorkDetails::writeOne(const QList<Book> &versions, const Description &known)
{
    m_written = versions;
    m_text->clear();
    const auto write = [this](const QString &heading, Paragraph kind, QStringList lines) {
        lines.removeAll(QString());
        appendParagraph(m_text, Paragraph::Heading, lines.isEmpty() ? QString() : heading);
        for (const QString &line : std::as_const(lines))
            appendParagraph(m_text, kind, line);
    };
    const auto filled = [](const QString &pattern, const QString &value) {
        return value.isEmpty() ? value : pattern.arg(value);
    };
    if (const qsizetype more = m_works.first()->files.size() - mostFilesShown; more > 0)
        appendParagraph(m_text, Paragraph::Body, tr("And %Ln more.", nullptr, int(more)));

    constexpr qsizetype mostParagraphs = 100;
    if (!m_editor->showsMore()) {
        write(tr("Description"), Paragraph::Body,
              known.summary.split(u'\n', Qt::SkipEmptyParts).mid(0, mostParagraphs));
        write(tr("Edition"), Paragraph::Body,
              { joinWithDots(
                        { known.publisher, known.date.left(4), nameOfLanguage(known.language) }),
                filled(u"ISBN %1"_s, known.isbn) });
    }
    write(tr("Length"), Paragraph::Body,
          { joinWithDots(
                    { known.pageCount > 0 ? tr("%Ln page(s)", nullptr, known.pageCount) : QString(),
                      durationText(known.duration) }),
            filled(tr("Read by %1"), known.narrators.join(", "_L1)) });

    QStringList dates;
    QStringList sources;
    for (const Book &book : versions) {
        dates.append(QLocale().toString(book.added().toLocalTime(), QLocale::ShortFormat));
        sources.append(QDir::isAbsolutePath(book.source) ? QDir::toNativeSeparators(book.source)
                                                         : book.source);
    }
    dates.removeDuplicates();
    sources.removeDuplicates();
    write(tr("Added"), Paragraph::Body, dates);
    write(tr("Source"), Paragraph::Path, sources);
}

} // namespace Importer
