#include "bookactions.h"

#include "ui/common/dialogs.h"
#include "ui/common/words.h"

#include <QtCore/QEvent>
#include <QtWidgets/QFileDialog>

namespace Importer {

BookActions::BookActions(ShelfService *shelf, ShelfModel *model, ShelfViews *views)
    : QObject(views), m_shelf(shelf), m_model(model), m_views(views)
{
    add("openBook", tr("&Open"), {}, FileThere, [this] { open(bestFile()); });
    add("openBookWith", tr("Open &with…"), {}, LocalFile,
        [this] { open(bestFile(), Opening::Ask); });
    add("showBookInFolder", tr("Show in &folder"), {}, LocalFile,
        [this] { showFolderOf(bestFile()); });
    add("exportBooks", tr("&Export…"), Qt::CTRL | Qt::Key_E, AnyWork,
        [this] { Q_EMIT exportRequested(); });
    addSeparator();
    add("correctBooks", tr("&Correct"), Qt::Key_F2, AnyWork,
        [this] { Q_EMIT correctionRequested(); });
    add("resetBooks", tr("&Drop the corrections"), {}, AnyWork, [this] {
        m_shelf->correct(editsOf(m_views->selectedWorks(), { .resets = true }),
                         tr("Drop the corrections"));
    });
    add("joinVersions", tr("&Join as versions…"), Qt::CTRL | Qt::Key_J, SeveralWorks,
        [this] { joinSelected(); });
    add("partVersions", tr("&Part the versions"), Qt::CTRL | Qt::SHIFT | Qt::Key_J, SeveralVersions,
        [this] { partSelected(); });
    addSeparator();
    add("locateBook", tr("&Locate the file…"), {}, MissingFile,
        [this] { locate(*missingFileOf(*m_views->selectedWorks().first())); });
    add("removeBooks", tr("&Remove…"), QKeySequence::Delete, AnyWork, [this] { removeSelected(); });

    connect(views, &ShelfViews::selectionChanged, this, &BookActions::updateEnabled);
    connect(views, &ShelfViews::activated, this, &BookActions::activate);
    connect(shelf, &ShelfService::keptApart, this, &BookActions::offerToJoin);
    views->installEventFilter(this);
    updateEnabled();
}

void BookActions::add(const char *name, const QString &text, const QKeySequence &keys, Need need,
                      const std::function<void()> &run)
{
    QAction *action = m_actions.emplace_back(new QAction(text, this));
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setData(int(need));
    connect(action, &QAction::triggered, this, run);
}

void BookActions::addSeparator()
{
    m_actions.emplace_back(new QAction(this))->setSeparator(true);
}

bool BookActions::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Show) {
        updateEnabled();
    } else if (event->type() == QEvent::Hide) {
        for (QAction *action : all())
            action->setEnabled(false);
    }
    return false;
}

const ListedBook &BookActions::bestFile() const
{
    return *m_model->filesOf(*m_views->selectedWorks().first()).first();
}

const ListedBook *BookActions::missingFileOf(const Work &work) const
{
    for (const ListedBook *book : m_model->filesOf(work)) {
        if (m_model->isMissing(*book))
            return book;
    }
    return nullptr;
}

void BookActions::updateEnabled()
{
    const QList<const Work *> works =
            m_views->isVisible() ? m_views->selectedWorks() : QList<const Work *>();
    std::array<bool, NeedCount> has = {};
    has[AnyWork] = !works.isEmpty();
    has[FileThere] = works.size() == 1 && !m_model->isMissing(bestFile());
    has[LocalFile] = has[FileThere] && !bestFile().path.isEmpty();
    has[MissingFile] = works.size() == 1 && missingFileOf(*works.first());
    has[SeveralWorks] = works.size() > 1;
    has[SeveralVersions] =
            std::ranges::any_of(works, [](const Work *work) { return work->files.size() > 1; });
    for (QAction *action : all())
        action->setEnabled(has.at(action->data().toInt()));
}

void BookActions::activate(int row)
{
    if (m_model->countAt(row) > 1)
        Q_EMIT seriesRequested(m_model->bookAt(row).series);
    else
        open(m_model->bestFileAt(row));
}

void BookActions::open(const ListedBook &book, Opening opening)
{
    if (m_model->isMissing(book))
        locate(book);
    else
        openBook(m_views, m_model->urlOf(book), book.mediaType, opening);
}

QList<Edit> BookActions::editsOf(const QList<const Work *> &works, Edit pattern) const
{
    QList<Edit> edits;
    for (const Work *work : works) {
        for (const int file : work->files) {
            pattern.id = m_model->shelf().bookAt(file).id;
            edits.append(pattern);
        }
    }
    return edits;
}

void BookActions::joinSelected()
{
    const QList<const Work *> works = m_views->selectedWorks();
    const qint64 first = m_model->shelf().bookAt(works.first()->files.first()).id;
    const QList<Edit> edits = editsOf(works, { .versionOf = first });
    if (confirm(m_views, tr("Join %Ln book(s) as versions of one?", nullptr, int(works.size())),
                tr("The shelf then shows one book with all their files. They can be parted again."),
                tr("&Join")))
        m_shelf->correct(edits, tr("Join as versions"));
}

void BookActions::offerToJoin(const QList<QList<qint64>> &lookalikes)
{
    constexpr qsizetype mostNamed = 5;
    QList<Edit> edits;
    QStringList lines = { tr("Are these versions of one book?") };
    for (const QList<qint64> &ids : lookalikes) {
        const ShelfSnapshot &shelf = m_model->shelf();
        if (const int work = shelf.workOfBook.value(ids.first(), -1);
            work >= 0 && lines.size() <= mostNamed) {
            const ListedBook &book = shelf.bookAt(shelf.works[work].described);
            lines.append(joinWithDots({ book.title, book.authors.value(0) }));
        }
        for (const qint64 id : ids)
            edits.append({ .id = id, .versionOf = ids.first() });
    }
    // Without mnemonics: the person may still be typing.
    if (confirm(m_views, lines.join(u'\n'),
                tr("After this correction, books on the shelf have the same title and authors, or the same ISBN. Joined, they are shown as one book with several files."),
                tr("Join"), tr("Keep apart")))
        m_shelf->correct(edits, tr("Join as versions"));
}

void BookActions::partSelected()
{
    QList<const Work *> works = m_views->selectedWorks();
    works.removeIf([](const Work *work) { return work->files.size() == 1; });
    m_shelf->correct(editsOf(works, { .separates = true }), tr("Part the versions"));
}

void BookActions::partFile(const ListedBook &book)
{
    m_shelf->correct({ { .id = book.id, .separates = true } }, tr("Part the versions"));
}

void BookActions::showFolderOf(const ListedBook &book)
{
    showInFolder(m_views, m_model->shelf().layout.absolute(book.path));
}

void BookActions::locate(const ListedBook &book)
{
    //: %1 is the name of a file that is missing.
    auto *dialog = new QFileDialog(m_views, tr("Locate %1").arg(book.path.section(u'/', -1)),
                                   m_model->shelf().layout.root());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, id = book.id](const QString &path) { m_shelf->locate(id, path); });
    dialog->open();
}

void BookActions::removeSelected()
{
    const QList<const Work *> works = m_views->selectedWorks();
    QList<qint64> ids;
    qsizetype versions = 0;
    for (const Work *work : works) {
        versions += work->files.size();
        for (const ListedBook *book : m_model->filesOf(*work))
            ids.append(book->id);
    }
    const QString question = ids.size() < versions
            ? tr("Remove %Ln file(s) from the shelf? The other versions stay.", nullptr,
                 int(ids.size()))
            : tr("Remove %1 from the shelf?").arg(booksText(int(works.size()), int(ids.size())));
    remove(question, ids);
}

void BookActions::removeFile(const ListedBook &book)
{
    remove(tr("Remove %1 from the shelf?")
                   .arg(book.path.isEmpty() ? book.url : book.path.section(u'/', -1)),
           { book.id });
}

void BookActions::remove(const QString &question, const QList<qint64> &ids)
{
    if (confirm(m_views, question, tr("Copies go to the trash, and originals stay where they are."),
                tr("&Remove")))
        m_shelf->remove(ids);
}

} // namespace Importer
