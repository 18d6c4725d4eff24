#include "activitybar.h"

#include "common/words.h"

#include <ReadiumMime/Text>

#include <QtCore/QDir>
#include <QtGui/QAccessible>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QProgressBar>
#include <QtWidgets/QTabBar>
#include <QtWidgets/QTabWidget>
#include <QtWidgets/QToolButton>

namespace Importer {

ActivityBar::ActivityBar(Intake *intake, ShelfService *shelf, QTabWidget *tabs)
    : m_intake(intake),
      m_shelf(shelf),
      m_tabs(tabs),
      m_text(plainLabel()),
      m_bar(new QProgressBar),
      m_cancel(new QToolButton)
{
    const int em = fontMetrics().height();
    m_text->setObjectName("activity");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_bar->setObjectName("progress");
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(10 * em, em * 3 / 4);
    m_cancel->setObjectName("cancel");
    m_cancel->setText(tr("Cancel"));
    m_cancel->setShortcut(QKeySequence::Cancel);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(9, 0, 9, 2);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_bar);
    layout->addWidget(m_cancel);
    tabs->setCornerWidget(this);

    m_newsTimer.setSingleShot(true);
    m_newsTimer.setInterval(10'000);
    m_newsTimer.callOnTimeout(this, &ActivityBar::refresh);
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
    m_watched = ReadiumMime::escapeControlCharacters(QDir::toNativeSeparators(folder));
    refresh();
}

void ActivityBar::tell(const QString &text)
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

void ActivityBar::resizeEvent(QResizeEvent *)
{
    refresh();
}

void ActivityBar::refresh()
{
    constexpr int steps = 1000;
    const bool isImporting = m_shelf->isImporting();
    const bool isBusy = isImporting || m_intake->isBusy();
    // One large book has no steps to show.
    const double imported = m_imported > 0 ? double(m_imported) / m_toImport : -1;
    const double share = isImporting ? imported : m_intake->progress();
    const QString work = isImporting ? tr("Importing: %L1 of %L2").arg(m_imported).arg(m_toImport)
                                     : m_intake->progressText();
    m_bar->setAccessibleName(work);
    m_bar->setMaximum(share < 0 && isBusy ? 0 : steps);
    m_bar->setValue(int(std::max(0.0, share) * steps));
    m_bar->setVisible(isBusy);
    m_cancel->setVisible(isBusy);
    layout()->activate();

    QString text =
            dotted({ m_newsTimer.isActive() ? m_news : QString(), isBusy ? work : QString() });
    if (text.isEmpty() && !m_watched.isEmpty())
        text = tr("Watching %1").arg(u'\u2066' + m_watched + u'\u2069'); // Left to right.
    const QString shown = fontMetrics().elidedText(text, Qt::ElideMiddle, m_text->width());
    m_text->setText(shown);
    m_text->setAccessibleName(text);
    m_text->setToolTip(shown == text ? QString() : plainToolTip(text));
    m_text->setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter
                         | (isRightToLeft() ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace Importer
