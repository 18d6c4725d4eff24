#include "decisioncards.h"

#include "outcomemodel.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QPushButton>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QLabel *cardLabel(const QString &text)
{
    QLabel *label = plainLabel(ReadiumMime::escapeControlCharacters(text));
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter
                        | (label->isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft));
    // A name without spaces must not widen the page.
    label->setMinimumWidth(1);
    return label;
}

} // namespace

DecisionCards::DecisionCards(const EntryStore *store, QWidget *parent)
    : QScrollArea(parent), m_store(store)
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void DecisionCards::showEntries(const QList<int> &ids)
{
    constexpr qsizetype mostCards = 20;
    QStringList sentences;
    QHash<QString, QList<int>> idsBySentence;
    for (const int id : ids) {
        const QString sentence = OutcomeModel::questionOf(m_store->at(id));
        if (!idsBySentence.contains(sentence))
            sentences.append(sentence);
        idsBySentence[sentence].append(id);
    }
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    column->setContentsMargins({});
    QList<int> rest;
    for (const QString &sentence : std::as_const(sentences)) {
        if (column->count() < mostCards)
            column->addWidget(makeCard(sentence, idsBySentence.value(sentence)));
        else
            rest += idsBySentence.value(sentence);
    }
    if (!rest.isEmpty()) {
        auto *more = new QPushButton(tr("Show %Ln more in the list", nullptr, int(rest.size())));
        more->setObjectName("showMore");
        connect(more, &QPushButton::clicked, this, [this, rest] { Q_EMIT listRequested(rest); });
        column->addWidget(more, 0, Qt::AlignLeft);
    }
    column->addStretch();
    // The button that asked for this may be on the old page.
    if (QWidget *old = takeWidget())
        old->deleteLater();
    setWidget(page);
}

QWidget *DecisionCards::makeCard(const QString &sentence, const QList<int> &ids)
{
    using Kind = EntryAction::Kind;
    constexpr qsizetype mostNames = 3;
    const int em = fontMetrics().height();
    QStringList names;
    for (const int id : ids.mid(0, mostNames)) {
        const Entry &entry = m_store->at(id);
        names.append(fontMetrics().elidedText(entry.fileName.isEmpty() ? entry.description.title
                                                                       : entry.fileName,
                                              Qt::ElideMiddle, 22 * em));
    }
    if (ids.size() > mostNames)
        names.append(tr("and %Ln more", nullptr, int(ids.size() - mostNames)));
    QLabel *title = cardLabel(joinWithDots(names));
    title->setFont(scaledFont(font(), 1, true));
    if (ids.size() == 1)
        title->setToolTip(plainToolTip(m_store->at(ids.first()).source()));

    auto *card = new QFrame;
    card->setObjectName("decision");
    card->setAccessibleName(title->text());
    card->setAccessibleDescription(sentence);
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    auto *layout = new QVBoxLayout(card);
    layout->addWidget(title);
    layout->addWidget(cardLabel(sentence));

    auto *buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    const auto addButton = [&](const QString &text, const char *name) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        button->setAccessibleDescription(title->text() + ": "_L1 + sentence);
        button->setMinimumWidth(button->sizeHint().width() + em);
        buttons->addWidget(button);
        return button;
    };
    for (const Kind kind : EntryAction::availableFor(*m_store, ids)) {
        if (kind <= Kind::ImportAnyway || (kind == Kind::ShowInFolder && ids.size() == 1))
            connect(addButton(EntryAction::text(kind), EntryAction::name(kind)),
                    &QPushButton::clicked, this,
                    [this, kind, ids] { Q_EMIT actionChosen(kind, ids); });
    }
    if (ids.size() > 1)
        connect(addButton(tr("Show in the list"), "showInList"), &QPushButton::clicked, this,
                [this, ids] { Q_EMIT listRequested(ids); });
    buttons->addStretch();
    return card;
}

} // namespace Importer
