#include "summarypage.h"

#include "ui/common/words.h"

#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTextEdit>

namespace Importer {

SummaryPage::SummaryPage(QWidget *parent)
    : QWidget(parent),
      m_headline(plainLabel({}, 1.8)),
      m_counts(plainLabel()),
      m_reasons(makeReadingPane()),
      m_undo(new QPushButton(tr("&Undo")))
{
    auto *back = new QPushButton(tr("&Back to the list"));
    auto *shelf = new QPushButton(tr("Show the &shelf"));
    m_headline->setObjectName("headline");
    m_reasons->setObjectName("reasons");
    m_reasons->setAccessibleName(tr("Details"));
    m_reasons->setFrameShape(QFrame::StyledPanel);
    m_reasons->viewport()->setAutoFillBackground(true);
    m_reasons->document()->setDocumentMargin(14);
    m_undo->setObjectName("undo");
    back->setObjectName("back");
    shelf->setObjectName("showShelf");
    shelf->setDefault(true);
    setFocusProxy(shelf);

    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton *button : { m_undo, back, shelf }) {
        button->setMinimumSize(button->sizeHint() + QSize(20, 8));
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(48, 32, 48, 24);
    layout->setSpacing(14);
    layout->addStretch(1);
    for (QLabel *label : { m_headline, m_counts }) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    layout->addLayout(buttons);
    layout->addWidget(m_reasons, 100);
    layout->addStretch(1);

    connect(m_undo, &QPushButton::clicked, this, [this] { Q_EMIT undoRequested(m_importId); });
    connect(back, &QPushButton::clicked, this, &SummaryPage::backRequested);
    connect(shelf, &QPushButton::clicked, this, &SummaryPage::shelfRequested);
}

void SummaryPage::showResults(const QList<ImportResult> &results, qsizetype asked)
{
    using Outcome = ImportResult::Outcome;
    QList<ImportResult> failures;
    QList<ImportResult> duplicates;
    QList<ImportResult> noted;
    int imported = 0;
    m_importId = 0;
    for (const ImportResult &result : results) {
        if (result.outcome == Outcome::Imported) {
            ++imported;
            m_importId = result.importId;
            if (!result.reason.isEmpty())
                noted.append(result);
        } else {
            (result.outcome == Outcome::Duplicate ? duplicates : failures).append(result);
        }
    }

    m_headline->setText(imported > 0 ? tr("%Ln book(s) imported", nullptr, imported)
                                     : tr("Nothing was imported"));
    const auto left = int(asked - results.size());
    const QString failed = failures.isEmpty()
            ? QString()
            : tr("%Ln could not be imported", nullptr, int(failures.size()));
    const QString skipped = duplicates.isEmpty()
            ? QString()
            : tr("%Ln already on the shelf", nullptr, int(duplicates.size()));
    m_counts->setText(
            dotted({ failed, skipped, left > 0 ? tr("%Ln cancelled", nullptr, left) : QString() }));
    m_counts->setVisible(!m_counts->text().isEmpty());
    m_undo->setEnabled(imported > 0);

    m_reasons->clear();
    writeReasons(failed, failures);
    writeReasons(skipped, duplicates);
    writeReasons(tr("Good to know"), noted);
    m_reasons->setVisible(!m_reasons->document()->isEmpty());
}

/// Files with the same reason share it, which keeps a full disk to a few lines.
void SummaryPage::writeReasons(const QString &title, const QList<ImportResult> &results)
{
    constexpr qsizetype mostNames = 50;
    constexpr qsizetype mostReasons = 200;
    if (results.isEmpty())
        return;
    QMap<QString, QStringList> names;
    for (const ImportResult &result : results)
        names[result.reason].append(
                result.item.label().section(u'/', -1, -1, QString::SectionSkipEmpty));

    const auto more = [](qsizetype count) {
        return count > 0 ? tr("and %Ln more", nullptr, int(count)) : QString();
    };
    appendParagraph(m_reasons, Paragraph::Title, title);
    qsizetype left = results.size();
    for (const QString &reason : names.keys().mid(0, mostReasons)) {
        const QStringList files = names.value(reason);
        appendParagraph(m_reasons, Paragraph::Heading, reason);
        appendParagraph(m_reasons, Paragraph::Body,
                        dotted(files.mid(0, mostNames) << more(files.size() - mostNames)));
        left -= files.size();
    }
    appendParagraph(m_reasons, Paragraph::Heading, more(left));
}

} // namespace Importer
