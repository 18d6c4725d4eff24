#include "activitybar.h"

#include "common/words.h"

#include <QtWidgets/QLabel>
#include <QtWidgets/QProgressBar>
#include <QtWidgets/QPushButton>

namespace Importer {

ActivityBar::ActivityBar(Intake *intake, ShelfService *shelf, QWidget *parent)
    : QStatusBar(parent),
      m_intake(intake),
      m_shelf(shelf),
      m_watched(plainLabel()),
      m_text(plainLabel()),
      m_bar(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel")))
{
    setSizeGripEnabled(false);
    setContentsMargins(8, 0, 8, 2);
    m_bar->setObjectName("progress");
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(14 * fontMetrics().height(), fontMetrics().height());
    m_cancel->setObjectName("cancel");
    m_cancel->setShortcut(QKeySequence::Cancel);
    // So that the window's content stays where it is when work starts.
    setMinimumHeight(m_cancel->sizeHint().height() + 8);
    addWidget(m_watched);
    addPermanentWidget(m_text);
    addPermanentWidget(m_bar);
    addPermanentWidget(m_cancel);

    connect(intake, &Intake::progressChanged, this, &ActivityBar::refresh);
    connect(shelf, &ShelfService::importingChanged, this, &ActivityBar::refresh);
    connect(shelf, &ShelfService::importProgress, this, [this](int done, int total) {
        m_imported = done;
        m_toImport = total;
        refresh();
    });
    connect(shelf, &ShelfService::removed, this, [this](int count, int trashed) {
        tell(dotted({ tr("%Ln book(s) taken off the shelf", nullptr, count),
                      trashed > 0 ? tr("%Ln moved to the trash", nullptr, trashed) : QString() }));
    });
    connect(m_cancel, &QPushButton::clicked, this, [this] {
        if (m_shelf->isImporting())
            m_shelf->cancelImports();
        else
            m_intake->cancel();
    });
    refresh();
}

void ActivityBar::setWatchedFolder(const QString &folder)
{
    const QString path = QDir::toNativeSeparators(folder);
    const QString shown =
            fontMetrics().elidedText(path, Qt::ElideLeft, 16 * fontMetrics().height());
    m_watched->setText(folder.isEmpty() ? QString() : tr("Watching %1").arg(shown));
    m_watched->setToolTip(folder.isEmpty() ? QString() : plainToolTip(path));
}

void ActivityBar::tell(const QString &text)
{
    constexpr int shownMs = 10'000;
    showMessage(text, shownMs);
}

void ActivityBar::refresh()
{
    constexpr int steps = 1000;
    const bool isImporting = m_shelf->isImporting();
    const bool isBusy = isImporting || m_intake->isBusy();
    // One large book has no steps to show.
    const double imported = m_imported > 0 ? double(m_imported) / m_toImport : -1;
    const double share = isImporting ? imported : m_intake->progress();
    m_text->setText(isImporting ? tr("Importing: %L1 of %L2").arg(m_imported).arg(m_toImport)
                                : m_intake->progressText());
    m_bar->setAccessibleName(m_text->text());
    m_bar->setMaximum(share < 0 ? 0 : steps);
    m_bar->setValue(int(std::max(0.0, share) * steps));
    for (QWidget *widget : std::array<QWidget *, 3>{ m_text, m_bar, m_cancel })
        widget->setVisible(isBusy);
}

} // namespace Importer
