#include "reviewpage.h"

#include "ui/common/theme.h"

#include <QtWidgets/QComboBox>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QSplitter>
#include <QtWidgets/QToolButton>

namespace Importer {

ReviewPage::ReviewPage(ReviewModel *model, QWidget *parent)
    : QWidget(parent),
      m_model(model),
      m_covers(new CoverCache(this)),
      m_view(new ReviewView(model, m_covers)),
      m_details(new DetailsPane(model, m_covers)),
      m_splitter(new QSplitter),
      m_search(new QLineEdit),
      m_mode(new QComboBox),
      m_import(new QPushButton)
{
    m_splitter->addWidget(m_view);
    m_splitter->addWidget(m_details);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setSizes({ 700, 20 * fontMetrics().height() });
    setFocusProxy(m_view);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeHeader());
    layout->addWidget(m_splitter, 1);
    layout->addLayout(makeFooter());

    connect(model, &ReviewModel::contentChanged, this, &ReviewPage::updateCounts);
    connect(model, &ReviewModel::modelReset, this, [this] {
        m_covers->clear();
        m_search->clear();
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, m_details,
            &DetailsPane::showEntry);
    connect(m_details, &DetailsPane::importAnywayRequested, this,
            [this](const ImportItem &item) { Q_EMIT importRequested({ item }); });
    updateCounts();
}

QLayout *ReviewPage::makeHeader()
{
    auto *header = new QHBoxLayout;
    for (int section = 0; QToolButton * &button : m_counts) {
        button = new QToolButton;
        button->setAutoRaise(true);
        button->setFont(scaledFont(font(), 1, section < 2));
        button->setToolTip(tr("Go to these files"));
        connect(button, &QToolButton::clicked, this,
                [this, section] { m_view->goTo(ReviewModel::Section(section)); });
        header->addWidget(button);
        ++section;
    }
    header->addStretch(1);

    m_search->setObjectName("reviewSearch");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setAcceptDrops(false);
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
    auto *clear = new QPushButton(tr("&Clear list"));
    clear->setObjectName("clear");
    connect(clear, &QPushButton::clicked, this, &ReviewPage::clearRequested);

    m_mode->setObjectName("mode");
    m_mode->setAccessibleName(tr("Where the books go"));
    m_mode->addItems({ tr("Copy to the shelf"), tr("Leave in place") });

    m_import->setObjectName("import");
    m_import->setDefault(true);
    m_import->setFont(scaledFont(font(), 1, true));
    m_import->setMinimumHeight(2 * fontMetrics().height() + 2);
    m_import->setShortcut(Qt::CTRL | Qt::Key_Return);
    connect(m_import, &QPushButton::clicked, this,
            [this] { Q_EMIT importRequested(m_model->tickedItems()); });

    auto *footer = new QHBoxLayout;
    footer->addWidget(clear);
    footer->addStretch();
    footer->addWidget(m_mode);
    footer->addWidget(m_import);
    return footer;
}

void ReviewPage::updateCounts()
{
    using Section = ReviewModel::Section;
    const std::array counts = { m_model->count(Section::Books), m_model->count(Section::Attention),
                                m_model->count(Section::Other) };
    const std::array texts = { tr("%Ln book(s)", nullptr, counts[0]),
                               tr("%Ln need(s) attention", nullptr, counts[1]),
                               tr("%Ln other file(s)", nullptr, counts[2]) };
    for (size_t section = 0; section < counts.size(); ++section) {
        m_counts.at(section)->setText(texts.at(section));
        m_counts.at(section)->setVisible(section == 0 || counts.at(section) > 0);
        m_counts.at(section)->setEnabled(counts.at(section) > 0);
    }

    const int ticked = m_model->tickedCount();
    // Setting the text would take the shortcut away.
    const QKeySequence shortcut = m_import->shortcut();
    m_import->setText(ticked > 0 ? tr("Import %Ln book(s)", nullptr, ticked)
                                 : tr("Nothing to import"));
    m_import->setShortcut(shortcut);
    const int em = fontMetrics().height();
    m_import->setMinimumWidth(std::max(12 * em, m_import->sizeHint().width() + 2 * em));
    m_import->setEnabled(ticked > 0 && !m_isImporting);
}

void ReviewPage::setImporting(bool isImporting)
{
    m_isImporting = isImporting;
    m_details->setImporting(isImporting);
    updateCounts();
}

void ReviewPage::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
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
