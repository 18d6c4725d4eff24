#pragma once

#include "content/bytes_p.h"
#include "content/limits_p.h"

#include <ReadiumMime/progress.h>

#include <QtCore/QIODevice>

#include <functional>
#include <memory>
#include <optional>

namespace ReadiumMime {

/// Random-access bytes. Nothing is opened or read until it is asked for.
class Content
{
public:
    Content() = default;
    virtual ~Content() = default;
    Q_DISABLE_COPY_MOVE(Content)

    /// The first and the last block. They stay valid as long as the content.
    Bytes head();
    Bytes tail();
    /// Up to \a length bytes; fewer at the end or after an error.
    QByteArray read(qint64 offset, qint64 length);
    /// Up to \a length bytes from the end.
    QByteArray readLast(qint64 length);
    qint64 size();

    qint64 bytesRead() const { return m_bytesRead; }
    /// Why a read failed; empty if none did.
    const QString &error() const { return m_error; }

    /// Tells \a progress of each read from now on. Once it has refused, all reads fail.
    void watch(Progress progress) { m_progress = std::move(progress); }
    /// Asks the watcher whether to go on. It is for work that reads nothing for a long time.
    bool mayGoOn();
    bool isCancelled() const { return m_isCancelled; }

    /// The path, if this is a folder, which has entries and no bytes.
    virtual QString folderPath() { return {}; }
    /// Whether these bytes are only the start of something longer.
    virtual bool isPartial() { return false; }
    /// Whether each jump costs a request.
    virtual bool isRemote() const { return false; }
    virtual void close() { }

protected:
    virtual qint64 measure() = 0;
    /// Must clamp \a length to what exists before it allocates.
    virtual QByteArray fetch(qint64 offset, qint64 length) = 0;
    void fail(const QString &error);

private:
    QByteArray fetchCounted(qint64 offset, qint64 length);

    std::optional<QByteArray> m_head;
    std::optional<QByteArray> m_tail;
    std::optional<qint64> m_size;
    QByteArray m_recent; ///< Serves runs of small reads, such as a walk over headers.
    qint64 m_recentOffset = 0;
    qint64 m_bytesRead = 0;
    QString m_error;
    Progress m_progress;
    bool m_isCancelled = false;
};

using ContentPtr = std::shared_ptr<Content>;

/// Whether only Qt can open \a path, as a resource.
bool isVirtualPath(const QString &path);
ContentPtr fileContent(const QString &path);
ContentPtr bytesContent(std::function<QByteArray()> load);
/// The first bytes of something that is still arriving.
ContentPtr partialContent(const QByteArray &start);
ContentPtr deviceContent(QIODevice *device);

/// An open, read-only device on a part of \a content.
std::unique_ptr<QIODevice> openDevice(ContentPtr content, qint64 offset, qint64 size);

} // namespace ReadiumMime
