#include "workdetails.h"

#include "filerow.h"
#include "metadata/thumbnail.h"
#include "shelfdelegates.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/details/bookeditor.h"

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

/// What the first of \a versions that knows it says.
template<typename Value>
Value firstKnown(const QList<Book> &versions, Value Description::*member)
{
    for (const Book &book : versions) {
        if (const Description shown = book.description(); shown.*member != Value())
            return shown.*member;
    }
    return {};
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
    const QString own = isEnglish ? QString() : locale.nativeLanguageName();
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
      m_editor(new BookEditor),
      m_files(new QVBoxLayout),
      m_text(makeReadingPane())
{
    setObjectName("workDetails");
    setAccessibleName(tr("Details"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(18 * unitOf(font()));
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
    showRows({});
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

void WorkDetails::showRows(const QList<int> &rows)
{
    m_rows = rows;
    QList<EditedBook> books;
    books.reserve(rows.size());
    for (const int row : rows) {
        const ListedBook &book = m_model->bookAt(row);
        const ListedBook &first = m_model->shelf().books[m_model->workAt(row).files.first()];
        books.append({ first.id, book.outline(), book.originalName });
    }
    m_editor->setBooks(books);
    m_editor->setVisible(!rows.isEmpty());
    showCover();

    const QList<int> files = rows.size() == 1
            ? m_model->workAt(rows.first()).files.mid(0, mostFilesShown)
            : QList<int>();
    showFiles(files);
    QList<qint64> ids;
    for (const int file : files)
        ids.append(m_model->shelf().books[file].id);
    if (std::exchange(m_readIds, ids) != ids || ids.isEmpty()) {
        m_written.clear();
        m_text->clear();
        verticalScrollBar()->setValue(0);
    }
    if (rows.isEmpty()) {
        writeShelf();
    } else if (rows.size() > 1) {
        writeSeveral();
    } else {
        m_shelf->read(ids, [self = QPointer(this), ids](const QList<Book> &versions) {
            // Writing it again would lose the reader's selection.
            if (self && ids == self->m_readIds && versions != self->m_written)
                self->writeOne(versions);
        });
    }
}

void WorkDetails::showCover()
{
    m_editor->setCover(m_rows.isEmpty() ? QPixmap()
                                        : coverOfWork(*m_covers, m_model->shelf(),
                                                      m_model->workAt(m_rows.first()), coverSize));
}

void WorkDetails::showFiles(const QList<int> &files)
{
    const QList<ListedBook> &books = m_model->shelf().books;
    if (std::ranges::equal(std::as_const(m_fileRows), files, [&](const FileRow *row, int file) {
            return row->shows(books[file], *m_model);
        }))
        return;
    qDeleteAll(std::exchange(m_fileRows, {}));
    QWidget *previous = m_editor->lastField();
    for (const int file : files) {
        auto *row = m_fileRows.emplace_back(new FileRow(books[file], *m_model, m_actions));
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
        const int place = shelf.workOfBook.value(id, -1);
        if (place < 0)
            continue;
        const Work &work = shelf.works[place];
        const Description shown = shelf.books[work.described].outline();
        for (const int file : work.files) {
            const ListedBook &book = shelf.books[file];
            ofBooks.append({ book.id, correctionOfVersion(correction, shown, book.outline()) });
        }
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
    appendParagraph(
            m_text, Paragraph::Body,
            dotted({ tr("%Ln book(s)", nullptr, int(shelf.works.size())),
                     tr("%Ln file(s)", nullptr, int(shelf.books.size())), sizeText(size) }));
    appendParagraph(m_text, Paragraph::Body, tr("Select a book to see or correct its details."));
    appendParagraph(m_text, Paragraph::Heading, tr("Folder"));
    appendParagraph(m_text, Paragraph::Path, QDir::toNativeSeparators(shelf.layout.root()));
}

void WorkDetails::writeSeveral()
{
    qint64 size = 0;
    for (const int row : std::as_const(m_rows))
        size += m_model->workAt(row).size;
    appendParagraph(m_text, Paragraph::Heading,
                    dotted({ tr("%Ln selected", nullptr, int(m_rows.size())), sizeText(size) }));
    appendParagraph(m_text, Paragraph::Body, tr("A correction applies to each selected book."));
}

void WorkDetails::writeOne(const QList<Book> &versions)
{
    m_written = versions;
    m_text->clear();
    const auto write = [this](const QString &heading, Paragraph kind, QStringList lines) {
        lines.removeAll(QString());
        appendParagraph(m_text, Paragraph::Heading, lines.isEmpty() ? QString() : heading);
        for (const QString &line : std::as_const(lines))
            appendParagraph(m_text, kind, line);
    };
    const auto known = [&versions](auto member) { return firstKnown(versions, member); };
    const auto filled = [](const QString &pattern, const QString &value) {
        return value.isEmpty() ? value : pattern.arg(value);
    };
    if (const qsizetype more = m_model->workAt(m_rows.first()).files.size() - mostFilesShown;
        more > 0)
        appendParagraph(m_text, Paragraph::Body, tr("And %Ln more.", nullptr, int(more)));

    constexpr qsizetype mostParagraphs = 100;
    write(tr("Description"), Paragraph::Body,
          known(&Description::summary).split(u'\n', Qt::SkipEmptyParts).mid(0, mostParagraphs));
    const int pages = known(&Description::pageCount);
    write(tr("Edition"), Paragraph::Body,
          { dotted({ known(&Description::publisher), known(&Description::date).left(4) }),
            dotted({ nameOfLanguage(known(&Description::language)),
                     pages > 0 ? tr("%Ln page(s)", nullptr, pages) : QString(),
                     durationText(known(&Description::duration)) }),
            filled(tr("Read by %1"), known(&Description::narrators).join(", "_L1)),
            filled(u"ISBN %1"_s, known(&Description::isbn)) });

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
