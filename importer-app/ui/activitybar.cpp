#include "activitybar.h"

#include "common/words.h"

#include <ReadiumMime/Text>

#include <QtGui/QAccessible>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QProgressBar>
#include <QtWidgets/QTabBar>
#include <QtWidgets/QTabWidget>
#include <QtWidgets/QToolButton>

namespace Importer {

ActivityBar::ActivityBar(Intake *intake, ShelfService *shelf, QTabWidget *tabs)
    : m_intake(intake),
      m_shelf(shelf),
      m_tabs(tabs),
      m_text(new ElidedLabel),
      m_bar(new QProgressBar),
      m_skip(new QToolButton),
      m_cancel(new QToolButton)
{
    const int em = fontMetrics().height();
    m_text->setObjectName("activity");
    m_bar->setObjectName("progress");
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(10 * em, em * 3 / 4);
    m_skip->setObjectName("skip");
    m_skip->setText(tr("Skip"));
    m_cancel->setObjectName("cancel");
    m_cancel->setText(tr("Cancel"));
    m_cancel->setShortcut(QKeySequence::Cancel);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(9, 0, 9, 2);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_bar);
    layout->addWidget(m_skip);
    layout->addWidget(m_cancel);
    tabs->setCornerWidget(this);

    m_newsTimer.setSingleShot(true);
    m_newsTimer.setInterval(10'000);
    m_newsTimer.callOnTimeout(this, &ActivityBar::refresh);
    connect(intake, &Intake::progressChanged, this, &ActivityBar::refresh);
    connect(shelf, &ShelfService::importingChanged, this, &ActivityBar::refresh);
    connect(shelf, &ShelfService::importProgress, this,
            [this](int done, int total, const QString &name) {
                m_imported = done;
                m_toImport = total;
                m_current = name;
                if (!m_downloadTimer.isActive())
                    m_downloadTimer.start(400);
                refresh();
            });
    connect(shelf, &ShelfService::removed, this, [this](int count, int trashed) {
        showMessage(joinWithDots(
                { tr("%Ln file(s) taken off the shelf", nullptr, count),
                  trashed > 0 ? tr("%Ln moved to the trash", nullptr, trashed) : QString() }));
    });
    m_downloadTimer.callOnTimeout(this, [this] {
        constexpr qint64 patience = 1500;
        m_slow.reset();
        if (const auto oldest = m_shelf->oldestDownload();
            oldest && oldest->age.hasExpired(patience))
            m_slow = oldest;
        if (!m_shelf->isImporting())
            m_downloadTimer.stop();
        refresh();
    });
    connect(m_skip, &QToolButton::clicked, this, [this] {
        if (const auto slow = m_slow.lock())
            slow->isStopped = true;
    });
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        if (m_shelf->isImporting())
            m_shelf->cancelImports();
        else
            m_intake->cancel();
    });
    refresh();
}

void ActivityBar::setWatchedFolder(const QString &folder)
{
    m_watched = folder.isEmpty() ? QString() : shownPath(folder);
    refresh();
}

void ActivityBar::showMessage(const QString &text)
{
    m_news = ReadiumMime::escapeControlCharacters(text);
    m_newsTimer.start();
    refresh();
    QAccessibleEvent alert(m_text, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QSize ActivityBar::sizeHint() const
{
    const QSize tabs = m_tabs->tabBar()->sizeHint();
    return { std::max(0, m_tabs->width() - tabs.width() - fontMetrics().height()), tabs.height() };
}

QString ActivityBar::importText() const
{
    if (m_toImport == 0)
        return tr("Comparing the originals with the shelf");
    QStringList phrases = { tr("Importing: %L1 of %L2").arg(m_imported).arg(m_toImport),
                            m_current };
    if (const auto slow = m_slow.lock()) {
        phrases.last() = slow->title;
        //: Both are sizes.
        const QString share = tr("%1 of %2").arg(sizeText(slow->received), sizeText(slow->total));
        phrases.append(slow->total > 0 ? share : sizeText(slow->received));
    }
    return ReadiumMime::escapeControlCharacters(joinWithDots(phrases));
}

void ActivityBar::refresh()
{
    constexpr int steps = 1000;
    const bool isImporting = m_shelf->isImporting();
    const bool isBusy = isImporting || m_intake->isBusy();
    // One large book has no steps to show.
    const double imported = m_imported > 0 ? double(m_imported) / m_toImport : -1;
    const double share = isImporting ? imported : m_intake->progress();
    const QString work = isImporting ? importText() : m_intake->progressText();
    m_bar->setAccessibleName(work);
    m_bar->setMaximum(share < 0 && isBusy ? 0 : steps);
    m_bar->setValue(int(std::max(0.0, share) * steps));
    m_bar->setVisible(isBusy);
    m_skip->setVisible(!m_slow.expired());
    m_cancel->setVisible(isBusy);
    layout()->activate();

    QString text = joinWithDots(
            { m_newsTimer.isActive() ? m_news : QString(), isBusy ? work : QString() });
    if (text.isEmpty() && !m_watched.isEmpty())
        text = tr("Watching %1").arg(m_watched);
    m_text->setFullText(text);
}

} // namespace Importer
