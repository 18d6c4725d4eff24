#pragma once

#include "parts.h"

#include <ReadiumMime/Archive>

#include <QtCore/QHash>
#include <QtCore/QMutex>

#include <deque>

namespace Importer {

/// An archive that all threads share, and whose entries can be asked for in any order. A file that
/// is only compressed is an archive of one entry.
///
/// Only a ZIP gives an entry without unpacking those before it. Of any other archive, what one pass
/// goes by is kept in scratch files, so that many books do not take as many passes.
class OpenArchive
{
public:
    explicit OpenArchive(BookPart archive) : m_part(std::move(archive)) { }

    [[nodiscard]] ArchiveListing list(const CancelFlag *cancelled);
    [[nodiscard]] std::optional<ReadiumMime::MediaType> foreignTypeOf(const QString &name,
                                                                      const CancelFlag *cancelled);
    [[nodiscard]] LocalCopy copyOf(const QString &name, const CancelFlag *cancelled);
    [[nodiscard]] QString read(const QString &name, const CancelFlag *cancelled,
                               const PartReader &reader);

private:
    QString ensureOpen(const CancelFlag *cancelled);
    ArchiveListing listCompressedFile();
    [[nodiscard]] qint64 sizeOf(const QString &name) const;
    void passOnTo(const QString &name);
    void pass(const QString &name);
    ScratchPath kept(const QString &name);
    bool makeRoom(qint64 size);
    void keep(const QString &name, const ScratchPath &copy);
    LocalCopy unpack(const QString &name);
    LocalCopy unpack(const QByteArray &start, QIODevice &rest, qint64 size);
    QString stream(const QString &name, const PartReader &reader);

    const BookPart m_part;
    QMutex m_mutex;
    const CancelFlag *m_cancelled = nullptr; ///< Of the call that holds the mutex.
    bool m_isOpen = false;
    bool m_wasInterrupted = false;
    LocalCopy m_file;
    ReadiumMime::Archive m_archive; ///< Invalid for a file that is only compressed.
    std::optional<ArchiveListing> m_compressedFile;
    bool m_isZip = false;
    QStringList m_names;
    QHash<QString, qsizetype> m_places;
    qsizetype m_passed = 0;
    QHash<QString, std::optional<ReadiumMime::MediaType>> m_foreignTypes;
    QHash<QString, ScratchPath> m_kept;
    std::deque<QString> m_keptNames; ///< The oldest first.
    qint64 m_keptSize = 0;
    qint64 m_mostUnpacked = 0;
};

} // namespace Importer
