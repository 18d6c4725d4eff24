#pragma once

#include "metadata/cancelflag.h"

#include <QtCore/QFile>

#include <functional>
#include <memory>

class QuaZip;
struct QuaZipNewInfo;

namespace ReadiumMime::Internal {

/// Writes a new ZIP file as a stream. The same entries always give the same bytes. After a failure,
/// each function returns false and does nothing.
class ZipWriter
{
public:
    enum class Method { Deflated, Stored };
    enum class Error {
        None,
        Write, ///< writeError() has the cause.
        Read, ///< An entry's content, or the archive to copy from, was not all there.
        Cancelled,
    };

    explicit ZipWriter(const QString &path, const CancelFlag *cancelled = nullptr);
    ~ZipWriter();
    Q_DISABLE_COPY_MOVE(ZipWriter)

    /// Adds an entry of \a size bytes, which \a write writes. It returns whether it did.
    bool add(const QString &name, qint64 size, Method method,
             const std::function<bool(QIODevice &entry)> &write);
    bool add(const QString &name, const QByteArray &content, Method method = Method::Deflated);
    /// Copies those entries of the ZIP at \a path that \a keeps accepts, in their order and as they
    /// are packed, and its comment. \a keeps may call add(), to put another entry in that place.
    bool copyEntries(const QString &path, const std::function<bool(const QString &name)> &keeps);
    [[nodiscard]] QString comment() const { return m_comment; }
    void setComment(const QString &comment);
    /// Ends the archive. file() stays open, so that the caller can wait for the disk.
    bool finish();

    [[nodiscard]] QFile &file();
    [[nodiscard]] Error error() const { return m_error; }
    [[nodiscard]] QString writeError() const;

private:
    class File;
    struct Packing;

    bool addEntry(const QuaZipNewInfo &info, const Packing &packing,
                  const std::function<bool(QIODevice &entry)> &write);
    bool copyCurrentEntry(QuaZip &source, const std::function<bool(const QString &name)> &keeps);
    bool fail(Error error);

    const CancelFlag *m_cancelled;
    std::unique_ptr<File> m_file;
    std::unique_ptr<QuaZip> m_zip;
    QString m_comment;
    Error m_error = Error::None;
};

} // namespace ReadiumMime::Internal
