#pragma once

#include "finders.h"

namespace Importer {

/// Finds the descriptions and the covers that lie beside the books of one folder, as calibre and
/// other programs leave them. They count whether or not they were dropped too.
class SidecarFinder
{
public:
    /// Whether a file of this \a name may be a sidecar, or have one.
    [[nodiscard]] static bool heeds(const QString &name);
    /// It needs only the names of \a items, which are all those of their folders that it heeds.
    void add(const Items &items);

    /// Whether the folder has no file that may be a sidecar.
    [[nodiscard]] bool isEmpty() const { return m_sidecars.isEmpty() && m_pictures.size() != 1; }
    /// Whether \a item is named as one, or is a picture that an audiobook may want.
    [[nodiscard]] bool isSidecar(const Item &item) const;
    /// Whether \a item is a sidecar, may have one, or may keep another book from having one.
    [[nodiscard]] bool mayConcern(const Item &item) const;
    /// Gives each of \a candidates, which are all the folder's books and are made of \a items, the
    /// sidecars that are its own.
    void attachTo(QList<Candidate> &candidates, const Items &items) const;

private:
    struct Neighbour
    {
        QString name;
        Item *item = nullptr; ///< Null if it was not dropped.
    };

    void addFolder(const QString &folder, const QList<Neighbour> &files);
    [[nodiscard]] const Neighbour *find(const QString &folder, const QStringList &stems,
                                        qsizetype kind) const;
    static void attach(Candidate &book, const Neighbour &file, Sidecar::Role role,
                       SidecarFormat format);
    [[nodiscard]] const Neighbour *onlyPicture() const;

    QHash<QString, Neighbour> m_sidecars; ///< By folder, folded stem and kind.
    QSet<QString> m_foldersWithShared;
    QList<Neighbour> m_pictures;
    QHash<QString, QSet<QString>> m_booksNotDropped; ///< Their folded stems, by folder.
};

} // namespace Importer
