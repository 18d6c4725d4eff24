#include "outcomemodel.h"

#include "entrywords.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtGui/QFont>

namespace Importer {

OutcomeModel::OutcomeModel(const EntryStore *store, QObject *parent)
    : QAbstractTableModel(parent), m_store(store)
{
}

void OutcomeModel::reset()
{
    beginResetModel();
    m_summary = {};
    m_rows = {};
    m_results.clear();
    m_moves.reset();
    endResetModel();
}

void OutcomeModel::addResults(const QList<int> &ids, const QList<ImportResult> &results)
{
    for (const int id : ids)
        m_results[id].clear();
    for (const ImportResult &result : results) {
        m_results[ids.at(result.index)].append(result);
        m_summary.add(result);
    }
    refresh();
}

void OutcomeModel::addMoves(const OriginalsMover::Outcomes &moves)
{
    OriginalsMover::Outcomes all = m_moves.value_or(OriginalsMover::Outcomes());
    all.insert(moves);
    m_moves = all;
}

QString OutcomeModel::questionOf(const Entry &entry)
{
    if (!entry.failure.isEmpty() || entry.isOnShelf())
        return entry.failure;
    return entry.section() == Section::Attention || entry.isLicence() ? EntryWords::verdictOn(entry)
                                                                      : QString();
}

OutcomeModel::Kind OutcomeModel::kindOf(int id) const
{
    const Entry &entry = m_store->at(id);
    const Entry *original = m_store->originalOf(id);
    if (!questionOf(entry).isEmpty())
        return Kind::Undecided;
    // People delete what is called already there.
    if (entry.shelved == Shelved::InPlace)
        return Kind::InPlace;
    return entry.isOnShelf() || (original && original->shelved == Shelved::AsCopy)
            ? Kind::AlreadyThere
            : Kind::LeftOut;
}

void OutcomeModel::refresh()
{
    beginResetModel();
    m_rows = {};
    for (int id = 0; id < m_store->size(); ++id) {
        if (m_store->at(id).isGone)
            continue;
        const Kind kind = kindOf(id);
        bool isImported = false;
        if (const auto found = m_results.find(id); found != m_results.end()) {
            for (const ImportResult &result : std::as_const(found->second)) {
                if (result.outcome != ImportResult::Outcome::Imported)
                    continue;
                m_rows.at(size_t(kind == Kind::InPlace ? kind : Kind::Copied))
                        .append({ id, &result });
                isImported = true;
            }
        }
        if (!isImported || kind == Kind::Undecided)
            m_rows.at(size_t(kind)).append(Row{ id });
    }
    for (QList<Row> &rows : m_rows) {
        std::ranges::stable_sort(rows, {}, [this](const Row &row) {
            const Entry &entry = m_store->at(row.id);
            return std::tuple(!hasWarning(row), entry.section(),
                              entry.candidate->decision.reason());
        });
    }
    endResetModel();
}

void OutcomeModel::show(Kind kind)
{
    beginResetModel();
    m_shown = kind;
    endResetModel();
}

bool OutcomeModel::hasWarning(const Row &row)
{
    using Note = ImportNote::Kind;
    return row.result && std::ranges::any_of(row.result->notes, [](const ImportNote &note) {
               return note.kind == Note::NoPages || note.kind == Note::Damaged
                       || note.kind == Note::MaybeDamaged || note.kind == Note::Incomplete
                       || note.kind == Note::NotRead || note.kind == Note::DatabaseLost;
           });
}

QList<ShelfService::Original> OutcomeModel::originals() const
{
    QList<ShelfService::Original> all;
    for (int id = 0; id < m_store->size(); ++id) {
        const Entry &entry = m_store->at(id);
        if (entry.isGone || entry.isRemote() || isTrashed(entry))
            continue;
        const QList<ImportResult> results = wasTried(id) ? m_results.at(id) : QList<ImportResult>();
        all.append({ entry.candidate, results,
                     results.isEmpty() && kindOf(id) == Kind::AlreadyThere });
    }
    return all;
}

bool OutcomeModel::isTrashed(const Entry &entry) const
{
    return m_moves && std::ranges::all_of(entry.candidate->parts, [this](const BookPart &part) {
               return m_moves->contains(part.path) && m_moves->value(part.path).isEmpty();
           });
}

std::pair<int, int> OutcomeModel::countMoves() const
{
    std::pair<int, int> counts;
    for (const Row &row : rows(Kind::Copied) + rows(Kind::AlreadyThere)) {
        if (const Entry &entry = m_store->at(row.id); !entry.isRemote())
            ++(isTrashed(entry) ? counts.first : counts.second);
    }
    return counts;
}

QString OutcomeModel::noteOn(const Row &row) const
{
    const Entry &entry = m_store->at(row.id);
    if (m_shown == Kind::LeftOut) {
        if (wasTried(row.id))
            return tr("The import was cancelled.");
        if (entry.section() != Section::Books)
            return entry.candidate->decision.text();
        return entry.isTicked ? tr("The search hid it, or it came later.")
                              : tr("It was not ticked.");
    }
    QStringList sentences(row.result ? row.result->reason : QString());
    if (const Entry *original = m_store->originalOf(row.id))
        sentences.append(tr("It is an exact copy of %1.").arg(original->fileName));
    if (m_moves && m_shown != Kind::InPlace && !entry.isRemote()) {
        sentences.prepend(m_moves->value(entry.candidate->parts.value(0).path));
        sentences.prepend(isTrashed(entry) ? tr("The original is in the trash.")
                                           : tr("The original stays."));
    }
    return sentences.join(u' ').simplified();
}

int OutcomeModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(rows(m_shown).size());
}

int OutcomeModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : 3;
}

QVariant OutcomeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = rows(m_shown).at(index.row());
    const Entry &entry = m_store->at(row.id);
    if (role == Qt::FontRole && index.column() == 2 && hasWarning(row)) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString file = row.result && entry.isRemote() && !row.result->entry.isEmpty()
            ? row.result->entry
            : role == Qt::ToolTipRole ? entry.source()
                                      : entry.fileName;
    const QString text = ReadiumMime::escapeControlCharacters(
            QStringList{ entry.description.title, file, noteOn(row) }.at(index.column()));
    return role == Qt::DisplayRole || text.isEmpty() ? text : plainToolTip(text);
}

QVariant OutcomeModel::headerData(int column, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{ tr("Title"), tr("File"),
                        m_shown == Kind::LeftOut ? tr("Reason") : tr("Note") }
            .value(column);
}

} // namespace Importer
