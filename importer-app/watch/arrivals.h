#pragma once

#include "disk/files.h"

#include <QtCore/QHash>
#include <QtCore/QSet>

#include <filesystem>
#include <optional>

namespace Importer {

/// Tells, from one look at a folder to the next, which files have arrived in it and are complete.
class Arrivals
{
public:
    /// How many looks in a row must find the same file, and the same folder of tracks or pages.
    static constexpr int looksForFile = 3;
    static constexpr int looksForSet = 8;

    /// With a \a record of an earlier watch, the files that came since then count as new.
    explicit Arrivals(QString folder, const QByteArray &record = {});

    /// The files, at any depth, that are ready now. Without a record, the first look only notes
    /// what is there, and none of that is ever reported. It blocks.
    [[nodiscard]] QStringList look(const CancelFlag *cancelled = nullptr);
    /// The same as look(), but it reads only the folders whose times have changed, and new ones.
    [[nodiscard]] QStringList lookAtChanges(const CancelFlag *cancelled = nullptr);
    /// The same as look() while no folder hasChanged(), but it looks only at the files that are
    /// new and not yet ready.
    [[nodiscard]] QStringList lookAgain(const CancelFlag *cancelled = nullptr);
    /// Whether a name has come or gone since the last look, as far as the folders' times tell.
    [[nodiscard]] bool hasChanged() const;
    /// The sizes and times of the files that were there or have been reported, if there are more
    /// than at the last call.
    [[nodiscard]] std::optional<QByteArray> takeRecord();
    /// Whether the last look() found no folder.
    [[nodiscard]] bool isMissing() const { return m_isMissing; }
    /// Whether a look has found the folder.
    [[nodiscard]] bool hasBegun() const { return !m_identity.isEmpty(); }

private:
    struct Stamp
    {
        qint64 size = 0;
        std::filesystem::file_time_type written = {};

        [[nodiscard]] std::pair<qint64, qint64> key() const;
        bool operator==(const Stamp &) const = default;
    };

    struct WatchedFile
    {
        enum class State { Old, Growing, ReportedWhole, ReportedBroken };
        State state = State::Growing;
        bool isUnchanged = false; ///< During a look: whether it is settled, and there as it was.
        Stamp stamp = {};
        int looks = 0; ///< That found it as it is.
        int absences = 0;
        QByteArray ending = {}; ///< Of a sound that was reported: its last bytes then.
    };

    [[nodiscard]] static std::optional<Stamp> stampOfFile(const QString &path);
    [[nodiscard]] QStringList lookIn(const QStringList &folders, const CancelFlag *cancelled);
    [[nodiscard]] QHash<QString, Stamp> listUnsettled(const QStringList &folders,
                                                      const CancelFlag *cancelled);
    void note(const QHash<QString, Stamp> &files, bool isFirst, bool isRemounted);
    [[nodiscard]] QStringList takeReady(const CancelFlag *cancelled);
    [[nodiscard]] QString groupOf(const QString &path) const;

    QString m_folder;
    QByteArray m_identity;
    std::filesystem::file_time_type m_start;
    QHash<QString, WatchedFile> m_files;
    QHash<QString, FileFacts> m_folders; ///< As they were when read. Each ends in a slash.
    /// The sets of tracks or pages that wait, each with the paths of its partial downloads.
    QMultiHash<QString, QString> m_heldSets;
    QSet<std::pair<qint64, qint64>> m_record;
    qsizetype m_recordTaken = -1; ///< Its size then.
    bool m_catchesUp = false;
    bool m_isMissing = false;
};

} // namespace Importer
