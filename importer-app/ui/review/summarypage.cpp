#include "summarypage.h"

#include "ui/common/focus.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QScrollArea>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QLabel *wrappedLabel(const QString &text, qreal scale = 1)
{
    QLabel *label = plainLabel(ReadiumMime::escapeControlCharacters(text), scale);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter
                        | (label->isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft));
    // A name without spaces must not widen the page.
    label->setMinimumWidth(1);
    return label;
}

/// Why \a entry waits for a decision; empty if it does not.
QString questionOf(const Entry &entry)
{
    if (!entry.failure.isEmpty() || entry.isOnShelf())
        return entry.failure;
    return entry.section() == Section::Attention || entry.isLicence()
            ? entry.candidate->decision.text()
            : QString();
}

} // namespace

SummaryPage::SummaryPage(const EntryStore *store, QWidget *parent)
    : QWidget(parent),
      m_store(store),
      m_area(new QScrollArea),
      m_undo(new QPushButton(tr("&Undo"))),
      m_showShelf(new QPushButton(tr("Show the &shelf")))
{
    auto *back = new QPushButton(tr("&Back to the list"));
    m_area->setObjectName("summary");
    m_area->setAccessibleName(tr("Summary"));
    m_area->setWidgetResizable(true);
    m_area->setFrameShape(QFrame::NoFrame);
    m_area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_undo->setObjectName("undo");
    back->setObjectName("back");
    m_showShelf->setObjectName("showShelf");
    m_showShelf->setDefault(true);
    m_showShelf->setFont(scaledFont(font(), 1, true));
    m_showShelf->setMinimumWidth(std::max(
            12 * fontMetrics().height(), m_showShelf->sizeHint().width() + fontMetrics().height()));
    passFocus(this, m_showShelf);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_undo);
    buttons->addStretch();
    buttons->addWidget(back);
    buttons->addWidget(m_showShelf);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_area, 1);
    layout->addLayout(buttons);

    connect(m_undo, &QPushButton::clicked, this, [this] {
        m_undo->setEnabled(false);
        for (const qint64 importId : std::exchange(m_summary.importIds, {}))
            Q_EMIT undoRequested(importId);
    });
    connect(back, &QPushButton::clicked, this, [this] { Q_EMIT backRequested({}); });
    connect(m_showShelf, &QPushButton::clicked, this, &SummaryPage::shelfRequested);
}

void SummaryPage::reset()
{
    m_summary = {};
    m_notes.clear();
    m_tried.clear();
    m_duplicates.clear();
    m_cancelled = 0;
}

void SummaryPage::addResults(const QList<int> &ids, const QList<ImportResult> &results)
{
    using Outcome = ImportResult::Outcome;
    m_cancelled += int(ids.size() - std::ranges::count(results, true, &ImportResult::isLast));
    for (const ImportResult &result : results) {
        const int id = ids.at(result.index);
        m_tried.insert(id);
        m_summary.add(result);
        if (result.outcome != Outcome::Imported && result.isOnShelf())
            m_duplicates.insert(id);
        if (result.outcome == Outcome::Imported && !result.reason.isEmpty())
            m_notes.insert(id, result.reason);
    }
    m_undo->setEnabled(!m_summary.importIds.isEmpty());
    write();
}

void SummaryPage::setImporting(bool isImporting)
{
    m_area->setEnabled(!isImporting);
    m_undo->setEnabled(!isImporting && !m_summary.importIds.isEmpty());
}

QList<SummaryPage::Topic> SummaryPage::topicsOf(const std::function<QString(int)> &sentenceOf) const
{
    QList<Topic> topics;
    QHash<QString, qsizetype> places;
    for (int id = 0; id < m_store->size(); ++id) {
        const QString sentence = m_store->at(id).isGone ? QString() : sentenceOf(id);
        if (sentence.isEmpty())
            continue;
        const qsizetype place = places.value(sentence, topics.size());
        if (place == topics.size()) {
            places.insert(sentence, place);
            topics.append({ sentence });
        }
        topics[place].ids.append(id);
    }
    return topics;
}

void SummaryPage::write()
{
    QList<Topic> decisions = topicsOf([this](int id) { return questionOf(m_store->at(id)); });
    // What went wrong just now is news; the rest was in the list already.
    std::stable_partition(decisions.begin(), decisions.end(), [this](const Topic &topic) {
        return m_tried.contains(topic.ids.first());
    });
    const QList<Topic> notes = topicsOf([this](int id) {
        return m_duplicates.contains(id) ? tr("The shelf already has this very file.")
                                         : m_notes.value(id);
    });
    int undecided = 0;
    for (const Topic &topic : std::as_const(decisions))
        undecided += int(topic.ids.size());

    QLabel *headline = wrappedLabel(
            m_summary.imported > 0 ? tr("%Ln book(s) imported", nullptr, m_summary.imported)
                                   : tr("Nothing was imported"),
            1.6);
    headline->setObjectName("headline");
    const auto duplicates = int(m_duplicates.size());
    QLabel *counts = wrappedLabel(dotted(
            { duplicates > 0 ? tr("%Ln already on the shelf", nullptr, duplicates) : QString(),
              m_cancelled > 0 ? tr("%Ln cancelled", nullptr, m_cancelled) : QString() }));

    const int em = fontMetrics().height();
    const bool isBrief = decisions.isEmpty() && notes.isEmpty();
    auto *sheet = new QWidget;
    sheet->setMaximumWidth(56 * em);
    auto *column = new QVBoxLayout(sheet);
    column->setContentsMargins(0, em, 0, em);
    column->addStretch(isBrief ? 1 : 0);
    for (QLabel *label : { headline, counts }) {
        column->addWidget(label);
        label->setVisible(!label->text().isEmpty());
        if (isBrief)
            label->setAlignment(Qt::AlignCenter);
    }
    addTopics(column, tr("%Ln need(s) a decision", nullptr, undecided), decisions, true);
    addTopics(column, tr("Good to know"), notes, false);
    column->addStretch(1);

    auto *page = new QWidget;
    auto *centre = new QHBoxLayout(page);
    centre->addWidget(sheet);
    // The button that asked for this may be on the old page.
    if (QWidget *old = m_area->takeWidget())
        old->deleteLater();
    m_area->setWidget(page);
    m_area->setAccessibleDescription(headline->text());
    m_showShelf->setAccessibleDescription(headline->text());

    QWidget *last = m_area;
    for (QPushButton *button : page->findChildren<QPushButton *>())
        setTabOrder(std::exchange(last, button), button);
    if (isVisible())
        setFocus();
}

void SummaryPage::addTopics(QVBoxLayout *column, const QString &heading, const QList<Topic> &topics,
                            bool areDecisions)
{
    constexpr qsizetype mostCards = 20;
    if (topics.isEmpty())
        return;
    column->addSpacing(fontMetrics().height());
    column->addWidget(wrappedLabel(heading, 1.15));
    QList<int> rest;
    for (qsizetype number = 0; number < topics.size(); ++number) {
        if (number < mostCards)
            column->addWidget(makeCard(topics.at(number), areDecisions));
        else
            rest += topics.at(number).ids;
    }
    if (!rest.isEmpty()) {
        auto *more = new QPushButton(tr("Show %Ln more in the list", nullptr, int(rest.size())));
        more->setObjectName("showMore");
        connect(more, &QPushButton::clicked, this, [this, rest] { Q_EMIT backRequested(rest); });
        column->addWidget(more, 0, Qt::AlignLeft);
    }
}

QWidget *SummaryPage::makeCard(const Topic &topic, bool isDecision)
{
    constexpr qsizetype mostNames = 3;
    const int em = fontMetrics().height();
    QStringList names;
    for (const int id : topic.ids.mid(0, mostNames)) {
        const Entry &entry = m_store->at(id);
        names.append(fontMetrics().elidedText(entry.fileName.isEmpty() ? entry.description.title
                                                                       : entry.fileName,
                                              Qt::ElideMiddle, 22 * em));
    }
    if (topic.ids.size() > mostNames)
        names.append(tr("and %Ln more", nullptr, int(topic.ids.size() - mostNames)));
    QLabel *title = wrappedLabel(dotted(names));
    title->setFont(scaledFont(font(), 1, true));

    if (topic.ids.size() == 1)
        title->setToolTip(plainToolTip(m_store->at(topic.ids.first()).source()));

    auto *card = new QFrame;
    card->setObjectName(isDecision ? "decision" : "note");
    card->setAccessibleName(title->text());
    card->setAccessibleDescription(topic.sentence);
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    auto *layout = new QVBoxLayout(card);
    layout->addWidget(title);
    layout->addWidget(wrappedLabel(topic.sentence));
    if (!isDecision)
        return card;

    auto *buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    const auto addButton = [&](const QString &text, const char *name) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        button->setAccessibleDescription(title->text() + ": "_L1 + topic.sentence);
        button->setMinimumWidth(button->sizeHint().width() + em);
        buttons->addWidget(button);
        return button;
    };
    for (const Remedy::Kind kind : Remedy::suiting(*m_store, topic.ids)) {
        const bool isAmbiguous = kind == Remedy::Kind::ShowInFolder && topic.ids.size() > 1;
        if (kind != Remedy::Kind::Join && kind != Remedy::Kind::Split && !isAmbiguous)
            connect(addButton(Remedy::text(kind), Remedy::name(kind)), &QPushButton::clicked, this,
                    [this, kind, ids = topic.ids] { Q_EMIT remedyChosen(kind, ids); });
    }
    if (topic.ids.size() > 1)
        connect(addButton(tr("Show in the list"), "showInList"), &QPushButton::clicked, this,
                [this, ids = topic.ids] { Q_EMIT backRequested(ids); });
    buttons->addStretch();
    return card;
}

} // namespace Importer
