#pragma once

#include "describer.h"
#include "metadata/textkeys.h"
#include "ui/services/shelfservice.h"

#include <QtCore/QAbstractItemModel>

#include <deque>

namespace Importer {

/// The dropped entries in groups: one for each format of book, then two for what stays out.
///
/// It sorts and filters by itself, from keys made once: a proxy model stalls on 50,000 rows.
class ReviewModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum class Order { FileName, Title, Author, Size };
    enum class Section { Books, Attention, Other };
    enum Role { SubtitleRole = Qt::UserRole };

    struct Group
    {
        Section section = Section::Books;
        ReadiumMime::MediaType type; ///< Of books alone.
        QList<int> entries = {};
        QList<int> shown = {}; ///< Those that the search finds, in order.
        qint64 size = 0; ///< Of those shown.
        int ticked = 0; ///< Of those shown.
    };

    explicit ReviewModel(QObject *parent = nullptr);

    void add(const QList<Entry> &entries);
    void clear();
    void setSearch(const QString &query);
    void setOrder(Order order);
    void setAllTicked(bool isTicked);
    /// Marks and unticks the entries that are on the shelf, and ticks those that left it.
    void setShelf(const SnapshotPtr &shelf);
    /// Takes the digests that an import has found, to save reading the files again.
    void noteResults(const QList<ImportResult> &results);

    [[nodiscard]] bool isEmpty() const { return m_entries.empty(); }
    [[nodiscard]] bool isDescribed() const { return m_describer.isIdle(); }
    [[nodiscard]] int count(Section section) const;
    /// A search hides entries from the import as well as from view.
    [[nodiscard]] int tickedCount() const;
    [[nodiscard]] QList<ImportItem> tickedItems() const;
    [[nodiscard]] QModelIndex firstGroupOf(Section section) const;
    /// Null unless \a index is a group's row.
    [[nodiscard]] const Group *groupAt(const QModelIndex &index) const;
    /// Null unless \a index is an entry's row.
    [[nodiscard]] const Entry *entryAt(const QModelIndex &index) const;
    [[nodiscard]] std::function<QImage()> coverReader(const QModelIndex &index);

    [[nodiscard]] QModelIndex index(int row, int column,
                                    const QModelIndex &parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex &child) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex & = {}) const override { return 1; }
    [[nodiscard]] bool hasChildren(const QModelIndex &parent = {}) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    /// Tells that counts, ticks or descriptions changed.
    void contentChanged();

private:
    /// What orders an entry in its group. Sorting these is several times as fast as sorting
    /// entries.
    struct Place
    {
        bool isUnknown = false;
        bool lacksAuthor = false;
        qint64 smallness = 0;
        std::u16string_view author = {};
        std::u16string_view name = {};
        int id = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the generated code for a pointer
        auto operator<=>(const Place &) const = default;
    };

    [[nodiscard]] int idAt(const QModelIndex &index) const;
    [[nodiscard]] Place placeOf(int id) const;
    [[nodiscard]] QVariant groupData(const Group &group, int role) const;
    Group &groupFor(const Entry &entry);
    void show(Group &group, const QList<int> &ids);
    void changeLayout(const std::function<void()> &change);
    void rearrange();
    void compareWithShelf(int id);
    void takeFindings(const QList<Describer::Finding> &findings);
    void announceChanges();

    std::deque<Entry> m_entries;
    std::deque<Group> m_groups;
    QList<Group *> m_rows; ///< The groups that show an entry, in order.
    Search m_search;
    Order m_order = Order::FileName;
    SnapshotPtr m_shelf = std::make_shared<ShelfSnapshot>();
    Describer m_describer;
    QTimer m_rearrangeTimer;
};

} // namespace Importer
