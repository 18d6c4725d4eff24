#pragma once

#include "disk/files.h"

#include <QtCore/QHash>
#include <QtCore/QSet>

#include <filesystem>

namespace Importer {

/// Tells, from one look at a folder to the next, which files have arrived in it and are complete.
class Arrivals
{
public:
    /// How many looks in a row must find the same file, and the same folder of tracks or pages.
    static constexpr int looksForFile = 3;
    static constexpr int looksForSet = 8;

    explicit Arrivals(QString folder) : m_folder(std::move(folder)) { }

    /// The files, at any depth, that are ready now. The first look only notes what is there, and
    /// none of that is ever reported. It blocks.
    [[nodiscard]] QStringList look(const CancelFlag *cancelled = nullptr);
    /// Whether a look has found the folder.
    [[nodiscard]] bool hasBegun() const { return !m_identity.isEmpty(); }

private:
    struct Stamp
    {
        qint64 size = 0;
        std::filesystem::file_time_type written = {};

        bool operator==(const Stamp &) const = default;
    };

    struct WatchedFile
    {
        enum class State { Old, Growing, ReportedWhole, ReportedBroken };
        State state = State::Growing;
        Stamp stamp = {};
        int looks = 0; ///< That found it as it is.
        int absences = 0;
        QByteArray ending = {}; ///< Of a sound that was reported: its last bytes then.
    };

    [[nodiscard]] QHash<QString, Stamp> list(const CancelFlag *cancelled) const;
    void note(const QHash<QString, Stamp> &files, bool isFirst, bool isRemounted);
    [[nodiscard]] QStringList takeReady(const QSet<QString> &heldSets, const CancelFlag *cancelled);
    [[nodiscard]] QString companyOf(const QString &path) const;

    QString m_folder;
    QByteArray m_identity;
    std::filesystem::file_time_type m_start;
    QHash<QString, WatchedFile> m_files;
};

} // namespace Importer
