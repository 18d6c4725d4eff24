#include "cataloguebar.h"

#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtGui/QAccessible>
#include <QtWidgets/QBoxLayout>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QToolButton>

namespace Importer {

CatalogueBar::CatalogueBar(QWidget *parent)
    : QFrame(parent),
      m_back(new QToolButton),
      m_title(new ElidedLabel(ElidedLabel::Kind::Title)),
      m_search(new QLineEdit),
      m_status(plainLabel()),
      m_more(new QPushButton)
{
    setObjectName("catalogueBar");
    setFrameShape(StyledPanel);
    m_back->setObjectName("catalogueBack");
    m_back->setText(tr("Back"));
    m_back->setShortcut(QKeySequence::Back);
    m_title->setObjectName("catalogueTitle");
    m_title->setFont(scaledFont(font(), 1.15, true));
    m_search->setObjectName("catalogueSearch");
    m_search->setPlaceholderText(tr("Search the whole catalogue"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setAcceptDrops(false);
    m_status->setObjectName("catalogueStatus");
    m_status->setWordWrap(true);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_more->setObjectName("catalogueMore");

    auto *heading = new QHBoxLayout;
    heading->addWidget(m_back);
    heading->addWidget(m_title, 1);
    auto *progress = new QHBoxLayout;
    progress->addWidget(m_status, 1);
    progress->addWidget(m_more);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(heading);
    layout->addWidget(m_search);
    layout->addLayout(progress);

    connect(m_back, &QToolButton::clicked, this, &CatalogueBar::backRequested);
    connect(m_more, &QPushButton::clicked, this, &CatalogueBar::moreRequested);
    connect(m_search, &QLineEdit::returnPressed, this,
            [this] { Q_EMIT searchRequested(m_search->text().simplified()); });
}

void CatalogueBar::setState(const State &state)
{
    const State before = std::exchange(m_state, state);
    if (before.keywords != state.keywords)
        m_search->setText(state.keywords);
    m_search->setVisible(state.canSearch);
    m_back->setEnabled(state.canGoBack);
    m_more->setText(state.error.isEmpty() ? tr("Load more") : tr("Try again"));
    m_more->setVisible(state.hasMore && (!state.isLoading || state.books + state.catalogues > 0));
    m_status->setText(statusText());
    m_title->setFullText(ReadiumMime::escapeControlCharacters(
            state.keywords.isEmpty() ? state.title : tr("Results for “%1”").arg(state.keywords)));
    if (before.isLoading && !state.isLoading) {
        QAccessibleEvent alert(m_status, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

QString CatalogueBar::statusText() const
{
    if (m_state.isLoading)
        return tr("Loading…");
    if (!m_state.error.isEmpty())
        return ReadiumMime::escapeControlCharacters(m_state.error);
    const int listed = m_state.books + m_state.catalogues;
    if (listed == 0)
        return m_state.keywords.isEmpty() ? tr("This page lists nothing.")
                                          : tr("Nothing was found.");
    return joinWithDots({
            m_state.books > 0 ? tr("%Ln book(s)", nullptr, m_state.books) : QString(),
            m_state.catalogues > 0 ? tr("%Ln sub-catalogue(s)", nullptr, m_state.catalogues)
                                   : QString(),
            m_state.hasMore && m_state.total > listed ? tr("%L1 in all").arg(m_state.total)
                                                      : QString(),
    });
}

} // namespace Importer
