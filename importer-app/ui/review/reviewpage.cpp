#include "reviewpage.h"

#include "reviewsidebar.h"
#include "ui/common/focus.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtWidgets/QComboBox>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QSplitter>

namespace Importer {

ReviewPage::ReviewPage(ReviewModel *model, QWidget *parent)
    : QWidget(parent),
      m_model(model),
      m_covers(new CoverCache(this)),
      m_view(new ReviewView(model, m_covers)),
      m_actions(new ReviewActions(model, m_view)),
      m_details(new DetailsPane(&model->store(), m_covers, m_actions->ofKinds())),
      m_splitter(new QSplitter),
      m_search(makeSearchField()),
      m_losses(new NoticeBar),
      m_place(new ElidedLabel),
      m_mode(new QComboBox),
      m_clear(new QPushButton(tr("&Clear list"))),
      m_import(new QPushButton)
{
    auto *sidebar = new ReviewSidebar(model);
    auto *middle = new QWidget;
    auto *column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->addLayout(makeHeader());
    m_losses->setObjectName("losses");
    column->addWidget(m_losses);
    column->addWidget(m_view, 1);

    const int em = unitOf(font());
    m_splitter->addWidget(sidebar);
    m_splitter->addWidget(middle);
    m_splitter->addWidget(m_details);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setHandleWidth(9);
    m_splitter->setSizes({ 15 * em, 30 * em, 20 * em });
    m_splitter->handle(1)->setAccessibleName(tr("Width of the sidebar"));
    m_splitter->handle(2)->setAccessibleName(tr("Width of the details"));
    passFocus(this, m_view);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_splitter, 1);
    layout->addLayout(makeFooter());

    connect(model, &ReviewModel::contentChanged, this, &ReviewPage::updateImportButton);
    connect(model, &ReviewModel::layoutChanged, this, &ReviewPage::showLosses);
    connect(model, &ReviewModel::modelReset, this, [this] {
        m_covers->clear();
        m_losses->setText({});
        m_search->clear();
    });
    connect(sidebar, &ReviewSidebar::filtered, this, [this] {
        m_view->scrollToTop();
        m_view->selectFirst();
    });
    connect(m_actions, &ReviewActions::selectionChanged, m_details, &DetailsPane::showEntries);
    connect(m_actions, &ReviewActions::correctionRequested, m_details->editor(),
            &BookEditor::focusTitle);
    connect(m_details->editor(), &BookEditor::stepRequested, m_view, &ReviewView::stepToBook);
    connect(&model->store(), &EntryStore::revisited, this, &ReviewPage::reveal);
    updateImportButton();
}

QLayout *ReviewPage::makeHeader()
{
    auto *header = new QHBoxLayout;
    m_search->setObjectName("reviewSearch");
    m_search->setMinimumWidth(7 * fontMetrics().height());
    connect(m_search, &QLineEdit::textChanged, m_model, &ReviewModel::setSearch);
    header->addWidget(m_search, 1);

    auto *order = new QComboBox;
    order->setObjectName("reviewOrder");
    order->setAccessibleName(tr("Order"));
    order->addItems({ tr("By file name"), tr("By title"), tr("By author"), tr("By size") });
    connect(order, &QComboBox::currentIndexChanged, this,
            [this](int row) { m_model->setOrder(ReviewModel::Order(row)); });
    header->addWidget(order);
    return header;
}

QLayout *ReviewPage::makeFooter()
{
    m_clear->setObjectName("clear");
    connect(m_clear, &QPushButton::clicked, this, &ReviewPage::clearRequested);

    m_mode->setObjectName("mode");
    m_mode->setAccessibleName(tr("Where the books go"));
    m_mode->addItems({ tr("Copy to the shelf"), tr("Leave in place") });
    connect(m_mode, &QComboBox::currentIndexChanged, this, &ReviewPage::updateImportButton);
    m_place->setObjectName("shelfPlace");

    m_import->setObjectName("import");
    m_import->setDefault(true);
    m_import->setFont(scaledFont(font(), 1, true));
    m_import->setShortcut(Qt::CTRL | Qt::Key_Return);
    connect(m_import, &QPushButton::clicked, this, [this] {
        m_details->editor()->commit();
        Q_EMIT importRequested(m_model->tickedIds());
    });

    auto *footer = new QHBoxLayout;
    footer->addWidget(m_clear);
    footer->addWidget(m_place, 1);
    footer->addWidget(m_mode);
    footer->addWidget(m_import);
    return footer;
}

void ReviewPage::updateImportButton()
{
    const int ticked = m_model->tickedCount();
    // Setting the text would take the shortcut away.
    const QKeySequence shortcut = m_import->shortcut();
    const QString books = booksText(m_model->tickedWorks(), ticked);
    //: %1 is as "2 books", or "2 books in 5 files".
    const QString text = isInPlace() ? tr("List %1 in place") : tr("Import %1");
    m_import->setText(ticked > 0 ? text.arg(books) : tr("Nothing to import"));
    m_import->setShortcut(shortcut);
    const int em = fontMetrics().height();
    m_import->setMinimumWidth(std::max(12 * em, m_import->sizeHint().width() + 2 * em));
    m_import->setEnabled(ticked > 0 && !m_isImporting && !m_isShelfMissing);
}

/// What a calibre library would lose is said before the import, whichever rows are in view.
void ReviewPage::showLosses()
{
    QString text;
    for (const ReviewModel::Group *group : m_model->groups()) {
        for (const int id : group->section == Section::Attention ? group->found : QList<int>()) {
            const Decision &decision = m_model->store().at(id).candidate->decision;
            if (decision.reason() == Reason::LibraryLoss && text.isEmpty())
                text = ReadiumMime::escapeControlCharacters(decision.text());
        }
    }
    m_losses->setText(text);
}

void ReviewPage::setShelf(const QString &root, bool isMissing)
{
    m_isShelfMissing = isMissing;
    m_place->setFullText(
            (isMissing ? tr("The shelf is missing: %1") : tr("Shelf: %1")).arg(shownPath(root)));
    updateImportButton();
}

void ReviewPage::setImporting(bool isImporting)
{
    m_isImporting = isImporting;
    m_actions->setImporting(isImporting);
    m_clear->setEnabled(!isImporting);
    updateImportButton();
}

void ReviewPage::setBanner(QWidget *banner)
{
    static_cast<QVBoxLayout *>(m_view->parentWidget()->layout())->insertWidget(0, banner);
}

void ReviewPage::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void ReviewPage::reveal(const QList<int> &ids)
{
    const auto isInView = [&] { return ids.isEmpty() || m_model->indexOf(ids.first()).isValid(); };
    if (!isInView())
        m_model->setFilter({});
    if (!isInView())
        m_search->clear();
    m_view->selectIds(ids);
    m_view->selectFirst();
}

void ReviewPage::showAll()
{
    m_model->setFilter({});
    m_search->clear();
    m_view->scrollToTop();
}

bool ReviewPage::isInPlace() const
{
    return m_mode->currentIndex() == 1;
}

void ReviewPage::setInPlace(bool isInPlace)
{
    m_mode->setCurrentIndex(isInPlace ? 1 : 0);
}

} // namespace Importer
