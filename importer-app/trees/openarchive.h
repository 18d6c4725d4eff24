#pragma once

#include "parts.h"

#include <ReadiumMime/Archive>

#include <QtCore/QHash>
#include <QtCore/QMutex>

namespace Importer {

/// An archive that all threads share, and whose entries can be asked for in any order.
///
/// Only a ZIP gives an entry without unpacking those before it. Of any other archive, what one pass
/// goes by is kept in scratch files, so that many books do not take as many passes.
class OpenArchive
{
public:
    using Source = std::function<LocalCopy(const CancelFlag *)>;

    /// \a source is asked for the archive's file when that is first needed.
    explicit OpenArchive(Source source) : m_source(std::move(source)) { }

    [[nodiscard]] ArchiveListing list(const CancelFlag *cancelled);
    [[nodiscard]] LocalCopy copyOf(const QString &name, const CancelFlag *cancelled);
    [[nodiscard]] QString read(const QString &name, const CancelFlag *cancelled,
                               const PartReader &reader);

private:
    QString ensureOpen(const CancelFlag *cancelled);
    ScratchPath passOnTo(const QString &name);
    ScratchPath keep(const QString &name);
    LocalCopy unpack(const QString &name);
    QString stream(const QString &name, const PartReader &reader);

    Source m_source;
    QMutex m_mutex;
    const CancelFlag *m_cancelled = nullptr; ///< Of the call that holds the mutex.
    bool m_wasInterrupted = false;
    LocalCopy m_file;
    ReadiumMime::Archive m_archive;
    bool m_isZip = false;
    QStringList m_names;
    QHash<QString, qsizetype> m_places;
    qsizetype m_passed = 0;
    QHash<QString, ScratchPath> m_kept;
    qint64 m_keptSize = 0;
    qint64 m_mostKept = 0;
};

} // namespace Importer
