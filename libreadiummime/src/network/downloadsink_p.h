#pragma once

#include "inspection/inspection_p.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>
#include <QtCore/QMutex>

namespace ReadiumMime {

/// The disk's side of a download: a hidden partial file that is given its name or is removed.
/// Thread-safe. The functions that return text return the cause of a failure, or nothing.
class DownloadSink
{
    Q_DECLARE_TR_FUNCTIONS(DownloadSink)

public:
    /// A wrong extension is corrected only in a name that the server suggested.
    enum class Naming { Suggested, Given };

    explicit DownloadSink(QString folder) : m_folder(std::move(folder)) { }

    /// Makes \a bytes the end of the file. \a offset is its size, or zero to begin again.
    QString write(qint64 offset, const QByteArray &bytes);
    /// Inspects all that was written.
    InspectionPrivate inspect(const Hints &hints, const SnifferList &sniffers);
    /// Gives the file a free name, made from \a name and \a type.
    QString keep(const QString &name, Naming naming, const MediaType &type);
    QString keptPath();
    /// Removes the file, kept or not. Nothing is written afterwards.
    void discard();

private:
    QMutex m_mutex;
    QString m_folder;
    QFile m_file;
    QString m_keptPath;
    bool m_isDiscarded = false;
};

} // namespace ReadiumMime
