#include "detailspane.h"

#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtGui/QPainter>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QVBoxLayout>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;
using ReadiumMime::Inspection;

namespace Importer {

DetailsPane::DetailsPane(ReviewModel *model, CoverCache *covers, QWidget *parent)
    : QWidget(parent),
      m_model(model),
      m_covers(covers),
      m_coverSpace(new QWidget),
      m_text(makeReadingPane()),
      m_importAnyway(new QPushButton(tr("Import &anyway")))
{
    setMinimumWidth(15 * fontMetrics().height());
    m_coverSpace->setMinimumHeight(5 * fontMetrics().height());
    m_coverSpace->setMaximumHeight(14 * fontMetrics().height());
    m_text->setObjectName("details");
    m_text->setAccessibleName(tr("Details"));
    m_importAnyway->setObjectName("importAnyway");

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 8, 0);
    layout->addWidget(m_coverSpace, 2);
    layout->addWidget(m_text, 3);
    layout->addWidget(m_importAnyway);

    connect(model, &ReviewModel::contentChanged, this, &DetailsPane::refresh);
    connect(covers, &CoverCache::coverLoaded, this, qOverload<>(&QWidget::update));
    connect(m_importAnyway, &QPushButton::clicked, this, [this] {
        if (const Entry *entry = m_model->entryAt(m_index))
            Q_EMIT importAnywayRequested({ entry->item.path, entry->item.url, true });
    });
    refresh();
}

void DetailsPane::showEntry(const QModelIndex &index)
{
    m_index = index;
    refresh();
}

void DetailsPane::setImporting(bool isImporting)
{
    m_importAnyway->setEnabled(!isImporting);
}

void DetailsPane::refresh()
{
    // Writing it again would lose the reader's place and selection.
    const Entry *entry = m_model->entryAt(m_index);
    const std::tuple state(entry, entry && entry->isDescribed, entry && entry->isOnShelf);
    if (std::exchange(m_written, state) == state)
        return;

    m_coverSpace->setVisible(entry && entry->admission.isBook());
    m_importAnyway->setVisible(entry && !entry->admission.isBook() && !entry->isOnShelf
                               && entry->admission.kind() != Admission::Kind::Unreadable);
    m_text->clear();
    if (entry)
        write(*entry);
    else
        appendParagraph(m_text, Paragraph::Body, tr("Select a file to see what it is, and why."));
    update();
}

void DetailsPane::write(const Entry &entry)
{
    const auto section = [this](const QString &heading, QStringList lines) {
        lines.removeAll(QString());
        appendParagraph(m_text, Paragraph::Heading, lines.isEmpty() ? QString() : heading);
        for (const QString &line : std::as_const(lines))
            appendParagraph(m_text, Paragraph::Body, line);
    };
    const Inspection &inspection = entry.inspection;
    const Description &book = entry.description;
    appendParagraph(m_text, Paragraph::Title, book.title);
    appendParagraph(m_text, Paragraph::Body, book.authors.join(", "_L1));
    appendParagraph(
            m_text, Paragraph::Body,
            dotted({ book.series,
                     book.seriesIndex ? locale().toString(*book.seriesIndex) : QString() }));

    section(tr("Why it stays out"), { entry.admission.advice() });
    QStringList notes = { inspection.protectionText() };
    if (entry.isOnShelf)
        notes.append(tr("The shelf already has this very file."));
    if (entry.admission.isBook() && inspection.isMismatch() && entry.item.url.isEmpty())
        notes.append(tr("Its name says %1. The copy on the shelf gets the right extension.")
                             .arg(FormatGroup::titleOf(inspection.claimedType())));
    if (entry.admission.isBook())
        notes.append(inspection.problemText());
    if (entry.admission.isBook()
        && (inspection.isFolder() || inspection.problem() == Inspection::Problem::Wrapped))
        notes.append(tr("The copy on the shelf is packed as reading apps expect."));
    section(tr("Good to know"), notes);

    if (entry.admission.kind() != Admission::Kind::Unreadable) {
        section(tr("Format"),
                { FormatGroup::titleOf(inspection.mediaType()),
                  inspection.mediaType().toString() });
        section(tr("Evidence"), QStringList(inspection.reason()) + inspection.warnings());
    }
    section(tr("Source"),
            { entry.item.url.isEmpty() ? QDir::toNativeSeparators(entry.item.path)
                                       : entry.item.label(),
              sizeText(inspection.size()) });
}

void DetailsPane::paintEvent(QPaintEvent *)
{
    const Entry *entry = m_model->entryAt(m_index);
    if (!entry || !m_coverSpace->isVisible())
        return;
    QPainter painter(this);
    paintCover(painter, m_coverSpace->geometry(),
               m_covers->cover(entry->item.path, coverSize, m_model->coverReader(m_index)),
               entry->description);
}

} // namespace Importer
