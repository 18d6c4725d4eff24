#include "detailspane.h"

#include "entrywords.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QDir>
#include <QtCore/QTimer>
#include <QtGui/QAction>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QVBoxLayout>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;

namespace Importer {

DetailsPane::DetailsPane(EntryStore *store, CoverCache *covers, const QList<QAction *> &actions,
                         QWidget *parent)
    : QWidget(parent),
      m_store(store),
      m_covers(covers),
      m_editor(new BookEditor),
      m_text(makeReadingPane()),
      m_actions(actions)
{
    setMinimumWidth(17 * fontMetrics().height());
    m_text->setObjectName("details");
    m_text->setAccessibleName(tr("Details"));
    m_text->document()->setDocumentMargin(0);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    m_editor->setContentsMargins(0, 0, 0, fontMetrics().height() / 2);
    layout->addWidget(m_editor);
    layout->addWidget(m_text, 1);
    for (QAction *action : actions) {
        QPushButton *button = m_buttons.emplace_back(new QPushButton(action->text()));
        button->setObjectName(action->objectName());
        layout->addWidget(button);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::changed, this, &DetailsPane::showButtons);
    }

    connect(store, &EntryStore::changed, this, &DetailsPane::refresh);
    connect(covers, &CoverCache::coverLoaded, this, &DetailsPane::showCover);
    connect(m_editor, &BookEditor::corrected, store, &EntryStore::correct);
    rewrite();
}

void DetailsPane::addWidget(QWidget *widget)
{
    auto *column = static_cast<QVBoxLayout *>(layout());
    column->insertWidget(column->indexOf(m_buttons.first()), widget);
}

void DetailsPane::showEntries(const QList<int> &ids)
{
    if (ids == m_ids)
        return;
    m_editor->commit();
    m_ids = ids;
    m_written = -1;
    // A large selection is painted first, and summed up a moment later.
    if (constexpr qsizetype many = 2000; ids.size() > many)
        QTimer::singleShot(40, this, &DetailsPane::refresh);
    else
        refresh();
    m_text->verticalScrollBar()->setValue(0);
}

void DetailsPane::refresh()
{
    // Writing it again would lose the reader's selection.
    qint64 revisions = 0;
    for (const int id : std::as_const(m_ids))
        revisions += m_store->at(id).revision;
    if (m_ids.size() == 1)
        revisions += m_store->versionsOf(m_ids.first()).size() << 32;
    if (std::exchange(m_written, revisions) != revisions)
        rewrite();
}

void DetailsPane::rewrite()
{
    QList<EditedBook> books;
    books.reserve(m_ids.size());
    // A book's versions must not get numbers of their own.
    QHash<int, int> firstOfWork;
    for (const int id : std::as_const(m_ids)) {
        const Entry &entry = m_store->at(id);
        const int first = firstOfWork.value(entry.work, id);
        if (!entry.isCorrectable()
            || (first != id && entry.sharesCorrectionsWith(m_store->at(first))))
            continue;
        firstOfWork.insert(entry.work, first);
        books.append({ id, std::make_shared<Description>(entry.description),
                       entry.nameWithExtension() });
    }
    m_editor->setBooks(books);
    m_editor->setVisible(!books.isEmpty());
    m_firstBook = books.isEmpty() ? -1 : int(books.first().id);
    showCover();
    showButtons();

    const int scrolled = m_text->verticalScrollBar()->value();
    m_text->clear();
    if (m_ids.isEmpty())
        appendParagraph(m_text, Paragraph::Body, tr("Select a file to see what it is, and why."));
    else if (m_ids.size() == 1)
        writeOne(m_ids.first());
    else
        writeSeveral();
    m_text->verticalScrollBar()->setValue(scrolled);
}

void DetailsPane::showCover()
{
    m_editor->setCover(m_firstBook < 0 ? QPixmap()
                                       : m_covers->cover(m_store->coverName(m_firstBook), coverSize,
                                                         m_store->coverReader(m_firstBook)));
}

void DetailsPane::showButtons()
{
    for (qsizetype kind = 0; kind < m_actions.size(); ++kind) {
        // The menus have what is seldom wanted.
        using Kind = EntryAction::Kind;
        const bool isOnlyInMenus = Kind(kind) == Kind::OpenWith || Kind(kind) == Kind::FirstPage
                || ((Kind(kind) == Kind::ShowInFolder || Kind(kind) == Kind::ChooseFile)
                    && m_firstBook >= 0)
                || (Kind(kind) == Kind::Open && m_firstBook < 0);
        m_buttons.at(kind)->setVisible(m_actions.at(kind)->isVisible() && !isOnlyInMenus);
        m_buttons.at(kind)->setEnabled(m_actions.at(kind)->isEnabled());
    }
}

void DetailsPane::writeSection(const QString &heading, QStringList lines)
{
    lines.removeAll(QString());
    appendParagraph(m_text, Paragraph::Heading, lines.isEmpty() ? QString() : heading);
    for (const QString &line : std::as_const(lines))
        appendParagraph(m_text, Paragraph::Body, line);
}

void DetailsPane::writeOne(int id)
{
    const Entry &entry = m_store->at(id);
    const Candidate &candidate = *entry.candidate;
    const EntryWords words(*m_store, id);
    if (m_firstBook < 0) {
        appendParagraph(m_text, Paragraph::Title, entry.description.title);
        appendParagraph(m_text, Paragraph::Body, entry.description.authors.join(", "_L1));
    }

    writeSection(tr("Why it was not imported"), { entry.failure });
    if (!entry.isOnShelf())
        writeSection(entry.isBook() ? tr("Why it is only offered") : tr("Why it stays out"),
                     { EntryWords::verdictOn(entry) });
    writeSection(tr("Warnings"), words.warnings());
    writeSection(tr("Good to know"), words.notes());
    if (!candidate.remote.catalogueUrl.isEmpty())
        writeSection(tr("Description"), candidate.description.summary.split(u'\n'));

    if (candidate.decision.reason() != Reason::Unreadable) {
        writeSection(tr("Format"),
                     { joinWithDots(QStringList(FormatGroup::titleOf(candidate.mediaType))
                                    << words.extent() << sizeText(entry.size)) });
        appendParagraph(m_text, Paragraph::Path, candidate.mediaType.toString());
        writeSection(tr("Evidence"),
                     QStringList(candidate.inspection.reason()) + candidate.inspection.warnings());
    }
    appendParagraph(m_text, Paragraph::Heading, tr("Source"));
    appendParagraph(m_text, Paragraph::Path,
                    candidate.remote.url.isEmpty() ? QDir::toNativeSeparators(entry.source())
                                                   : entry.source());
    if (const QString inside = entryOf(candidate); !inside.isEmpty()) {
        appendParagraph(m_text, Paragraph::Heading, tr("In the archive"));
        appendParagraph(m_text, Paragraph::Path, inside);
    }
}

void DetailsPane::writeSeveral()
{
    qint64 size = 0;
    for (const int id : std::as_const(m_ids))
        size += std::max<qint64>(0, m_store->at(id).size);
    appendParagraph(m_text, m_firstBook < 0 ? Paragraph::Title : Paragraph::Heading,
                    joinWithDots({ tr("%Ln selected", nullptr, int(m_ids.size())),
                                   size > 0 ? sizeText(size) : QString() }));
    if (m_firstBook >= 0)
        appendParagraph(m_text, Paragraph::Body, tr("A correction applies to each selected book."));
}

void DetailsPane::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::LayoutDirectionChange)
        QMetaObject::invokeMethod(this, &DetailsPane::rewrite, Qt::QueuedConnection);
    QWidget::changeEvent(event);
}

} // namespace Importer
