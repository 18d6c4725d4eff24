#include "summarypage.h"

#include "counttile.h"
#include "entrywords.h"
#include "notices.h"
#include "ui/common/focus.h"
#include "ui/common/sidebardelegate.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtWidgets/QButtonGroup>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QHeaderView>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTreeView>

namespace Importer {

SummaryPage::SummaryPage(const EntryStore *store, QWidget *parent)
    : QWidget(parent),
      m_store(store),
      m_outcomes(new OutcomeModel(store, this)),
      m_headline(plainLabel({}, 1.6)),
      m_place(plainLabel()),
      m_tiles(new QButtonGroup(this)),
      m_list(new QTreeView),
      m_cards(new DecisionCards(store)),
      m_undo(new QPushButton(tr("&Undo…"))),
      m_trash(new QPushButton(tr("Move the originals to the &trash…"))),
      m_showShelf(new QPushButton(tr("Show the &shelf")))
{
    setObjectName("summary");
    setAccessibleName(tr("Summary"));
    m_headline->setObjectName("headline");
    m_place->setObjectName("summaryPlace");
    m_place->setWordWrap(true);
    m_place->setMinimumWidth(1);
    const int em = unitOf(font());
    m_list->setObjectName("outcomes");
    m_list->setModel(m_outcomes);
    m_list->setItemDelegate(new SidebarDelegate(m_list));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->header()->resizeSection(0, 20 * em);
    m_list->header()->resizeSection(1, 18 * em);

    auto *sheet = new QVBoxLayout;
    sheet->setContentsMargins(2 * em, em, 2 * em, em / 2);
    sheet->addWidget(m_headline);
    sheet->addWidget(m_place);
    sheet->addSpacing(em / 2);
    sheet->addLayout(makeTiles());
    sheet->addWidget(m_list, 1);
    sheet->addWidget(m_cards, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(sheet, 1);
    layout->addLayout(makeButtons());
    passFocus(this, m_showShelf);

    connect(m_cards, &DecisionCards::actionChosen, this, &SummaryPage::actionChosen);
    connect(m_cards, &DecisionCards::listRequested, this, &SummaryPage::backRequested);
    connect(m_list, &QTreeView::activated, this, [this](const QModelIndex &index) {
        Q_EMIT backRequested({ m_outcomes->idAt(index.row()) });
    });
}

QLayout *SummaryPage::makeTiles()
{
    auto *row = new QHBoxLayout;
    for (const auto &[name, text] :
         { std::pair("copied", tr("Copied")), std::pair("inPlace", tr("Listed in place")),
           std::pair("alreadyThere", tr("Already on the shelf")),
           std::pair("leftOut", tr("Left out")), std::pair("undecided", tr("To decide")) }) {
        auto *tile = new CountTile(text);
        tile->setObjectName(name);
        m_tiles->addButton(tile, row->count());
        row->addWidget(tile, 1);
    }
    connect(m_tiles, &QButtonGroup::idToggled, this, [this](int kind, bool isChecked) {
        if (isChecked)
            showKind(kind);
    });
    return row;
}

QLayout *SummaryPage::makeButtons()
{
    auto *back = new QPushButton(tr("&Back to the list"));
    m_undo->setObjectName("undo");
    m_trash->setObjectName("trashOriginals");
    back->setObjectName("back");
    m_showShelf->setObjectName("showShelf");
    m_showShelf->setDefault(true);
    m_showShelf->setFont(scaledFont(font(), 1, true));
    m_showShelf->setMinimumWidth(std::max(
            12 * fontMetrics().height(), m_showShelf->sizeHint().width() + fontMetrics().height()));
    connect(m_undo, &QPushButton::clicked, this, &SummaryPage::undoRequested);
    connect(m_trash, &QPushButton::clicked, this, &SummaryPage::trashRequested);
    connect(back, &QPushButton::clicked, this, [this] { Q_EMIT backRequested({}); });
    connect(m_showShelf, &QPushButton::clicked, this, &SummaryPage::shelfRequested);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_undo);
    buttons->addWidget(m_trash);
    buttons->addStretch();
    buttons->addWidget(back);
    buttons->addWidget(m_showShelf);
    return buttons;
}

void SummaryPage::setBusy(bool isBusy)
{
    m_isBusy = isBusy;
    m_cards->setEnabled(!isBusy);
    m_undo->setEnabled(!isBusy && !m_outcomes->summary().importIds.isEmpty());
    m_trash->setEnabled(!isBusy && m_outcomes->countMoves().second > 0);
}

QString SummaryPage::remarkOn(Kind kind) const
{
    const QList<OutcomeModel::Row> &rows = m_outcomes->rows(kind);
    const auto warned = int(std::ranges::count_if(rows, &OutcomeModel::hasWarning));
    QStringList words(kind == Kind::InPlace ? tr("Keep the originals") : QString());
    if (warned > 0)
        words.append(tr("%Ln with a warning", nullptr, warned));
    std::optional<Reason> last;
    for (const OutcomeModel::Row &row : kind == Kind::LeftOut ? rows : QList<OutcomeModel::Row>()) {
        const Entry &entry = m_store->at(row.id);
        const Decision &decision = entry.candidate->decision;
        if (std::exchange(last, decision.reason()) == decision.reason())
            continue;
        if (entry.section() == Section::Books)
            words.append(tr("Books"));
        else
            words.append(decision.heading().isEmpty() ? EntryWords::titleOf(Section::Other)
                                                      : decision.heading());
    }
    words.removeDuplicates();
    words.removeAll(QString());
    return words.join(QLatin1StringView(", "));
}

void SummaryPage::write(bool keepsChoice)
{
    const ImportSummary &summary = m_outcomes->summary();
    const auto count = [this](Kind kind) { return int(m_outcomes->rows(kind).size()); };
    const bool isInPlace = count(Kind::InPlace) > 0 && count(Kind::Copied) == 0;
    const QString books = booksText(int(summary.works.size()), summary.imported);
    //: %1 is as "2 books", or "2 books in 5 files".
    const QString done = isInPlace ? tr("%1 listed in place") : tr("%1 imported");
    m_headline->setText(summary.imported > 0 ? done.arg(books) : tr("Nothing was imported"));
    m_showShelf->setAccessibleDescription(m_headline->text());
    const auto [trashed, kept] = m_outcomes->countMoves();
    m_place->setText(joinWithDots(
            { tr("Shelf: %1").arg(shownPath(m_root)),
              isInPlace ? tr("It has no copies of them, so keep the originals.") : QString(),
              m_outcomes->hasMoved() ? tr("%Ln original(s) in the trash", nullptr, trashed)
                                     : QString(),
              m_outcomes->hasMoved() && kept > 0 ? tr("%Ln kept", nullptr, kept) : QString() }));

    for (int number = 0; number < OutcomeModel::kindCount; ++number) {
        const auto kind = Kind(number);
        auto *tile = static_cast<CountTile *>(m_tiles->button(number));
        tile->setCount(count(kind), remarkOn(kind));
        tile->setVisible(count(kind) > 0 || (kind != Kind::InPlace && kind != Kind::Undecided));
    }
    // What went wrong just now is news; the rest was in the list already.
    QList<int> undecided;
    for (const OutcomeModel::Row &row : m_outcomes->rows(Kind::Undecided))
        undecided.append(row.id);
    std::stable_partition(undecided.begin(), undecided.end(), [this](int id) {
        return m_outcomes->wasTried(id) || m_store->at(id).isUnchanged;
    });
    m_cards->showEntries(undecided);
    QWidget *last = m_list;
    for (QPushButton *button : m_cards->widget()->findChildren<QPushButton *>())
        setTabOrder(std::exchange(last, button), button);

    Kind chosen = keepsChoice ? Kind(m_tiles->checkedId()) : Kind::Undecided;
    for (const Kind next : { Kind::Copied, Kind::InPlace, Kind::AlreadyThere, Kind::LeftOut })
        chosen = count(chosen) > 0 ? chosen : next;
    m_tiles->button(int(chosen))->setChecked(true);
    showKind(int(chosen));
    setBusy(m_isBusy);
    if (isVisible())
        setFocus();
}

void SummaryPage::showKind(int kind)
{
    m_outcomes->show(Kind(kind));
    m_list->setAccessibleName(m_tiles->button(kind)->text());
    m_list->setVisible(Kind(kind) != Kind::Undecided);
    m_cards->setVisible(Kind(kind) == Kind::Undecided);
}

} // namespace Importer
