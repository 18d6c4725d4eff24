#pragma once

#include "entrystore.h"

#include <QtCore/QAbstractTableModel>

namespace Importer {

/// What became of each entry of the review in an import. It shows the rows of one kind at a time.
class OutcomeModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    /// Each entry is of just one.
    enum class Kind { Copied, InPlace, AlreadyThere, LeftOut, Undecided };
    static constexpr int kindCount = int(Kind::Undecided) + 1;

    struct Row
    {
        int id = 0;
        const ImportResult *result = nullptr; ///< If it was imported. A link may have several.
    };

    OutcomeModel(const EntryStore *store, QObject *parent);

    void reset();
    /// Adds an import of the entries \a ids, which are more than the \a results after a cancel.
    void addResults(const QList<int> &ids, const QList<ImportResult> &results);
    void addMoves(const OriginalsMover::Outcomes &moves);
    /// Sorts the entries into their kinds anew.
    void refresh();
    void show(Kind kind);

    [[nodiscard]] const ImportSummary &summary() const { return m_summary; }
    [[nodiscard]] const QList<Row> &rows(Kind kind) const { return m_rows.at(size_t(kind)); }
    [[nodiscard]] int idAt(int row) const { return rows(m_shown).at(row).id; }
    [[nodiscard]] bool hasMoved() const { return m_moves.has_value(); }
    [[nodiscard]] bool wasTried(int id) const { return m_results.contains(id); }
    /// Whether the book went in with a note that its owner should read.
    [[nodiscard]] static bool hasWarning(const Row &row);
    /// Why \a entry waits for a decision; empty if it does not.
    [[nodiscard]] static QString questionOf(const Entry &entry);
    /// All entries that have files here, for ShelfService::moveOriginals().
    [[nodiscard]] QList<ShelfService::Original> originals() const;
    /// How many of the entries that the shelf has a copy of have their files in the trash, and how
    /// many have not.
    [[nodiscard]] std::pair<int, int> countMoves() const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation, int role) const override;

private:
    [[nodiscard]] Kind kindOf(int id) const;
    [[nodiscard]] bool isTrashed(const Entry &entry) const;
    [[nodiscard]] QString noteOn(const Row &row) const;

    const EntryStore *m_store;
    ImportSummary m_summary;
    std::map<int, QList<ImportResult>> m_results; ///< Of each entry that was handed to an import.
    std::optional<OriginalsMover::Outcomes> m_moves;
    std::array<QList<Row>, kindCount> m_rows;
    Kind m_shown = Kind::Copied;
};

} // namespace Importer
