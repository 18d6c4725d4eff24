#include "shelftab.h"

#include "bookactions.h"
#include "coverdelegate.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtWidgets/QComboBox>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QHeaderView>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QListView>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QStackedWidget>
#include <QtWidgets/QTreeView>

using ReadiumMime::FormatGroup;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

class RoomyRows : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 10);
    }
};

} // namespace

ShelfTab::ShelfTab(ShelfService *shelf, QWidget *parent)
    : QWidget(parent),
      m_model(new ShelfModel(this)),
      m_search(new QLineEdit),
      m_format(new QComboBox),
      m_viewMode(new QComboBox),
      m_count(plainLabel()),
      m_message(plainLabel()),
      m_grid(new QListView),
      m_list(new QTreeView),
      m_pages(new QStackedWidget)
{
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeHeader());
    layout->addWidget(m_pages, 1);
    makeViews();

    auto *actions = new BookActions(shelf, m_model, m_grid->selectionModel(), this);
    m_bookActions = actions->all();
    for (QAbstractItemView *view : std::array<QAbstractItemView *, 2>{ m_grid, m_list }) {
        view->setAccessibleName(tr("Books on the shelf"));
        view->setSelectionMode(QAbstractItemView::ExtendedSelection);
        view->setSelectionBehavior(QAbstractItemView::SelectRows);
        view->setDragDropMode(QAbstractItemView::DragOnly);
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
        view->addActions(m_bookActions);
        connect(view, &QAbstractItemView::activated, actions, &BookActions::open);
        m_pages->addWidget(view);
    }
    m_message->setObjectName("shelfMessage");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_pages->addWidget(m_message);

    connect(shelf, &ShelfService::changed, this, &ShelfTab::showShelf);
    connect(m_model, &ShelfModel::modelReset, this, &ShelfTab::updatePage);
    updatePage();
}

QLayout *ShelfTab::makeHeader()
{
    m_search->setObjectName("shelfSearch");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setAcceptDrops(false);
    m_format->setObjectName("shelfFormat");
    m_format->setAccessibleName(tr("Format"));
    m_format->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_viewMode->setObjectName("shelfView");
    m_viewMode->setAccessibleName(tr("View"));
    m_viewMode->addItems({ tr("Covers"), tr("List") });
    connect(m_search, &QLineEdit::textChanged, this, &ShelfTab::applyFilter);
    connect(m_format, &QComboBox::currentIndexChanged, this, &ShelfTab::applyFilter);
    connect(m_viewMode, &QComboBox::currentIndexChanged, this, &ShelfTab::updatePage);

    auto *header = new QHBoxLayout;
    header->addWidget(m_count, 1);
    header->addWidget(m_search, 1);
    header->addWidget(m_format);
    header->addWidget(m_viewMode);
    return header;
}

void ShelfTab::makeViews()
{
    auto *covers = new CoverCache(this);
    connect(covers, &CoverCache::coverLoaded, m_grid->viewport(), qOverload<>(&QWidget::update));
    m_grid->setObjectName("grid");
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(new CoverDelegate(m_model, covers, this));
    // A wrapping list, since the icon mode keeps a rectangle for every book.
    m_grid->setFlow(QListView::LeftToRight);
    m_grid->setWrapping(true);
    m_grid->setResizeMode(QListView::Adjust);
    m_grid->setUniformItemSizes(true);
    m_grid->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_grid->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_grid->verticalScrollBar()->setSingleStep(2 * fontMetrics().height());

    m_list->setObjectName("list");
    m_list->setModel(m_model);
    m_list->setSelectionModel(m_grid->selectionModel());
    m_list->setItemDelegate(new RoomyRows(this));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    QHeaderView *header = m_list->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(ShelfModel::Title, QHeaderView::Stretch);
    header->resizeSection(ShelfModel::Author, 14 * fontMetrics().height());
    header->resizeSection(ShelfModel::Format, 20 * fontMetrics().height());
    header->setSortIndicatorClearable(true);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    m_list->setSortingEnabled(true);
}

void ShelfTab::showShelf(const SnapshotPtr &shelf)
{
    QSet<MediaType> unique;
    for (const Book &book : shelf->books)
        unique.insert(book.mediaType);
    QList<MediaType> formats = unique.values();
    std::sort(formats.begin(), formats.end(), FormatGroup::comesBefore);

    const auto chosen = m_format->currentData().value<MediaType>();
    const QSignalBlocker blocker(m_format);
    m_format->clear();
    m_format->addItem(tr("All formats"));
    for (const MediaType &format : std::as_const(formats))
        m_format->addItem(FormatGroup::titleOf(format), QVariant::fromValue(format));
    m_format->setCurrentIndex(int(formats.indexOf(chosen)) + 1);

    m_model->setShelf(shelf);
    if (chosen.isValid() && !unique.contains(chosen))
        applyFilter();
}

void ShelfTab::applyFilter()
{
    m_model->setFilter(m_search->text(), m_format->currentData().value<MediaType>());
}

void ShelfTab::updatePage()
{
    const ShelfSnapshot &shelf = m_model->shelf();
    m_count->setText(dotted({ shelf.layout.root().section(u'/', -1),
                              tr("%Ln book(s)", nullptr, m_model->rowCount()) }));
    m_count->setToolTip(plainToolTip(QDir::toNativeSeparators(shelf.layout.root())));
    if (!shelf.error.isEmpty())
        m_message->setText(shelf.error);
    else
        m_message->setText(shelf.books.isEmpty() ? tr(
                                   "The shelf is empty. Drop books on this window to add them.")
                                                 : tr("No book matches."));
    m_pages->setCurrentIndex(m_model->rowCount() == 0 ? 2 : m_viewMode->currentIndex());
    setFocusProxy(m_pages->currentWidget());
}

bool ShelfTab::showsList() const
{
    return m_viewMode->currentIndex() == 1;
}

void ShelfTab::setShowsList(bool showsList)
{
    m_viewMode->setCurrentIndex(showsList ? 1 : 0);
}

void ShelfTab::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

} // namespace Importer
