#include "repairdialog.h"

#include "ui/common/words.h"

#include <QtWidgets/QDialogButtonBox>
#include <QtWidgets/QLabel>
#include <QtWidgets/QProgressBar>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QVBoxLayout>

namespace Importer {

RepairDialog::RepairDialog(ShelfService *shelf, const Layout &layout, QWidget *parent)
    : QDialog(parent),
      m_shelf(shelf),
      m_layout(layout),
      m_headline(plainLabel({}, 1.25)),
      m_advice(plainLabel()),
      m_progress(new QProgressBar),
      m_findings(makeFindingsPane()),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel | QDialogButtonBox::Close)),
      m_repair(m_buttons->addButton(tr("&Repair"), QDialogButtonBox::ActionRole))
{
    setWindowTitle(tr("Check and Repair"));
    m_headline->setObjectName("repairHeadline");
    m_headline->setWordWrap(true);
    m_advice->setWordWrap(true);
    m_progress->setTextVisible(false);
    m_findings->setObjectName("findings");
    m_findings->setAccessibleName(tr("Findings"));
    m_repair->setObjectName("repair");
    setMinimumWidth(32 * fontMetrics().height());

    auto *column = new QVBoxLayout(this);
    column->setSpacing(9);
    column->addWidget(m_headline);
    column->addWidget(m_advice);
    column->addWidget(m_progress);
    column->addWidget(m_findings, 1);
    column->addWidget(m_buttons);

    connect(m_buttons, &QDialogButtonBox::rejected, this, &RepairDialog::reject);
    connect(m_repair, &QPushButton::clicked, this, [this] {
        m_isRepairing = true;
        showState(tr("Repairing the shelf…"), tr("No book is deleted."), true);
        m_shelf->repair();
    });
    connect(shelf, &ShelfService::taskProgress, this, [this](int done, int total) {
        m_progress->setMaximum(total);
        m_progress->setValue(done);
    });
    connect(shelf, &ShelfService::checked, this, &RepairDialog::showDifferences);
    connect(shelf, &ShelfService::repaired, this, &RepairDialog::showReport);
    showState(tr("Checking the shelf…"), tr("Each book is read and compared with its record."),
              true);
}

/// The findings change its size. Before the window manager has placed it, that would move it too.
void RepairDialog::paintEvent(QPaintEvent *)
{
    if (!std::exchange(m_hasStarted, true))
        m_shelf->check();
}

void RepairDialog::reject()
{
    m_shelf->cancelTask();
    QDialog::reject();
}

void RepairDialog::showState(const QString &headline, const QString &advice, bool isBusy)
{
    m_headline->setText(headline);
    m_advice->setText(advice);
    m_advice->setVisible(!advice.isEmpty());
    m_progress->setAccessibleName(headline);
    m_progress->setRange(0, isBusy ? 0 : 1);
    m_progress->setVisible(isBusy);
    m_findings->setVisible(!isBusy && !m_findings->document()->isEmpty());
    m_buttons->button(QDialogButtonBox::Cancel)->setVisible(isBusy);
    m_buttons->button(QDialogButtonBox::Close)->setVisible(!isBusy);
    const bool offersRepair = !m_isRepairing && !m_findings->isHidden();
    m_repair->setVisible(offersRepair);

    QPushButton *next = offersRepair
            ? m_repair
            : m_buttons->button(isBusy ? QDialogButtonBox::Cancel : QDialogButtonBox::Close);
    // A screen reader says the outcome along with the button.
    next->setAccessibleDescription(headline);
    next->setDefault(true);
    next->setFocus();
    layout()->activate();
    resize(width(), layout()->totalHeightForWidth(width()));
}

void RepairDialog::writeSection(const QString &heading, const QList<Finding> &findings)
{
    constexpr qsizetype mostListed = 100;
    if (findings.isEmpty())
        return;
    QTextCursor whole(m_findings->document());
    whole.beginEditBlock();
    const bool follows = !m_findings->document()->isEmpty();
    appendParagraph(m_findings, Paragraph::Title, heading);
    if (follows) {
        QTextBlockFormat apart;
        apart.setTopMargin(2 * fontMetrics().height());
        whole.movePosition(QTextCursor::End);
        whole.mergeBlockFormat(apart);
    }
    for (const Finding &finding : findings.mid(0, mostListed)) {
        appendParagraph(m_findings, Paragraph::Heading,
                        QDir::toNativeSeparators(m_layout.stored(finding.path)));
        appendParagraph(m_findings, Paragraph::Body, finding.reason);
    }
    if (const int more = int(findings.size() - mostListed); more > 0)
        appendParagraph(m_findings, Paragraph::Heading, tr("And %Ln more.", nullptr, more));
    whole.endEditBlock();
}

void RepairDialog::showDifferences(const QList<Difference> &differences)
{
    QList<Finding> findings;
    for (const Difference &difference : differences)
        findings.append({ difference.path, difference.reason });
    writeSection({}, findings);
    if (differences.isEmpty())
        showState(tr("The shelf is in order"), tr("Every book is there, and unchanged."), false);
    else
        showState(tr("%Ln problem(s) found", nullptr, int(differences.size())),
                  tr("Repair finds books that were renamed or moved, takes in those that are not "
                     "listed, draws lost covers and rebuilds a damaged database. It deletes no "
                     "book."),
                  false);
}

void RepairDialog::showReport(const RepairReport &report)
{
    // That of an earlier dialog, which was cancelled.
    if (!m_isRepairing)
        return;
    QList<Finding> mended;
    QList<Finding> left;
    for (const Repair &repair : report.repairs)
        (repair.isMended() ? mended : left).append({ repair.path, repair.reason });
    m_findings->clear();
    writeSection(tr("Left to you"), left);
    writeSection(left.isEmpty() ? QString() : tr("Repaired"), mended);
    if (!report.error.isEmpty())
        showState(tr("The shelf could not be repaired"), report.error, false);
    else if (!left.isEmpty())
        showState(tr("%Ln problem(s) left", nullptr, int(left.size())), {}, false);
    else
        showState(tr("The shelf is repaired"), {}, false);
}

} // namespace Importer
