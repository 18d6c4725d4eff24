#pragma once

#include "entrystore.h"
#include "metadata/textkeys.h"

#include <QtCore/QAbstractItemModel>

#include <deque>

namespace Importer {

/// The entries in groups, each of one section and format, or of one kind of offer and its project.
/// A book unfolds to its tracks or pages.
///
/// It sorts and filters by itself, from keys made once: a proxy model stalls on 50,000 rows.
class ReviewModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum class Order { FileName, Title, Author, Size };
    enum Role { SubtitleRole = Qt::UserRole }; ///< A list of phrases.

    /// The kinds of book under which the sidebar lists the formats.
    enum class Family { Books, Comics, Audio };

    struct Tally
    {
        int entries = 0;
        int books = 0;
        int ticked = 0;
        qint64 size = 0;

        Tally &operator+=(const Tally &more);
        /// A Qt::CheckState, or nothing if there is no book to tick.
        [[nodiscard]] QVariant checkState() const;
    };

    struct Group
    {
        Section section = Section::Books;
        Family family = Family::Books;
        ReadiumMime::MediaType type; ///< None for those that need attention.
        /// For offers, the plain word for them, which stands in place of the type.
        QString heading = {};
        QString project = {}; ///< The folder of the program, site or data set that they come from.
        int number = 0; ///< Stays the same until clear().
        int row = -1; ///< Negative while it is filtered out.
        int entries = 0;
        QList<int> found = {}; ///< Those that the search finds, in order.
        QList<int> shown = {}; ///< Those of them that have the filter's trait.
        Tally ofFound = {};
        Tally ofShown = {};
    };

    /// Some groups, or the entries that have a trait. What has no value takes any.
    struct Filter
    {
        std::optional<Section> section = {};
        std::optional<Family> family = {};
        std::optional<ReadiumMime::MediaType> type = {};
        std::optional<QString> heading = {};
        std::optional<int> number = {};
        std::optional<Trait> trait = {};

        [[nodiscard]] bool takes(const Group &group) const;
        bool operator==(const Filter &) const = default;
    };

    explicit ReviewModel(QObject *parent = nullptr);

    [[nodiscard]] EntryStore &store() { return m_store; }
    [[nodiscard]] const EntryStore &store() const { return m_store; }
    void clear();
    /// A search hides entries from the import as well as from view.
    void setSearch(const QString &query);
    /// A filter hides rows from view alone.
    void setFilter(const Filter &filter);
    void setOrder(Order order);
    /// Ticking leaves out what is on the shelf or a copy, unless there is nothing else to tick.
    /// Without a section it leaves out what is only offered.
    void setTicked(const Filter &filter, bool isTicked);

    [[nodiscard]] bool isEmpty() const { return m_sorted.isEmpty(); }
    /// Whether every entry has its group.
    [[nodiscard]] bool isFullyGrouped() const { return std::ssize(m_positions) == m_store.size(); }
    /// Whether every entry has its group, its title and its badges.
    [[nodiscard]] bool isDescribed() const;
    [[nodiscard]] const Filter &filter() const { return m_filter; }
    /// All that have an entry, in order, whatever the filter and the search.
    [[nodiscard]] QList<const Group *> groups() const;
    [[nodiscard]] Tally tally(const Filter &filter) const;
    /// The topmost entry that has \a trait; negative if there is none.
    [[nodiscard]] int firstWith(Trait trait) const;
    [[nodiscard]] int tickedCount() const { return tally({}).ticked; }
    /// How many books the ticked entries are versions of.
    [[nodiscard]] int tickedWorks() const { return m_tickedWorks; }
    [[nodiscard]] QList<int> tickedIds() const;

    /// Null unless \a index is a group's row.
    [[nodiscard]] const Group *groupAt(const QModelIndex &index) const;
    /// The entry of an entry's or a part's row; else negative.
    [[nodiscard]] int idAt(const QModelIndex &index) const;
    /// Null unless \a index is a part's row.
    [[nodiscard]] const BookPart *partAt(const QModelIndex &index) const;
    [[nodiscard]] QModelIndex indexOf(int id) const;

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
        bool lacksAuthor = false;
        qint64 smallness = 0;
        std::u16string_view author = {};
        std::u16string_view name = {};
        int id = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the generated code for a pointer
        auto operator<=>(const Place &) const = default;
    };

    struct RowPosition
    {
        Group *group = nullptr;
        int row = -1; ///< Negative while the search or the filter's trait hides it.
        bool isFound = false;
    };

    // In reviewmodel.cpp.
    [[nodiscard]] Place placeOf(int id) const;
    Group &groupFor(const Entry &entry);
    [[nodiscard]] bool matchesSearch(const Entry &entry);
    void show(Group &group, const QList<int> &ids);
    void groupNewcomers();
    void takeArrivals();
    void rearrange();
    void changeLayout(const std::function<void()> &change);
    void applyFilter();
    void recount();

    // In reviewrows.cpp.
    [[nodiscard]] QVariant groupData(const Group &group, int role) const;
    [[nodiscard]] QVariant entryData(int id, int role) const;
    void announceChanges();

    EntryStore m_store;
    std::vector<RowPosition> m_positions; ///< By id. Newcomers have none yet.
    std::deque<Group> m_groups; ///< By number.
    QList<Group *> m_sorted; ///< The groups that have an entry, in order.
    QList<Group *> m_rows; ///< Those of them that are in view.
    std::array<Tally, traitCount> m_traitTallies;
    int m_tickedWorks = 0;
    Search m_search;
    QHash<ulong, QString> m_badgeKeys; ///< What a search finds of each set of traits.
    Filter m_filter;
    Order m_order = Order::FileName;
    QTimer m_arrivalTimer;
    QTimer m_rearrangeTimer;
};

} // namespace Importer
