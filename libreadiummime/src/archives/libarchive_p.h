#pragma once

#include "archives/archivereader_p.h"

#include <archive.h>
#include <archive_entry.h>

namespace ReadiumMime {

/// One pass of libarchive over some content.
class LibArchive
{
public:
    /// Without a \a kind, what a compressed stream holds is one record.
    LibArchive(Content &content, std::optional<ArchiveReader::Kind> kind, qint64 inputBudget);
    ~LibArchive();
    Q_DISABLE_COPY_MOVE(LibArchive)

    /// The next record; null at the end or on failure.
    archive_entry *next();
    /// The name of the record that next() gave last.
    const QByteArray &name() const { return m_name; }
    /// Up to \a maxSize more bytes of that record; 0 at its end, and -1 on failure.
    qint64 read(char *data, qint64 maxSize);
    /// How many records next() has given.
    quint32 records() const { return m_records; }
    /// Why next() or read() failed.
    EntryFault fault() const;

    bool isOpen() const { return m_isOpen; }
    bool hasFailed() const { return m_hasFailed; }
    bool isCompressed() const;
    bool isEncrypted() const;
    /// Whether the last read of input found the content's end.
    bool ranOut() const { return m_ranOut; }
    bool isOverBudget() const { return m_isOverBudget; }
    qint64 input() const { return m_input; }
    /// How far into the unpacked stream it is.
    qint64 output() const;
    /// Where in that stream the last call of next() looked for a header.
    qint64 headerPosition() const;
    void setInputBudget(qint64 budget) { m_inputBudget = budget; }

private:
    static la_ssize_t onRead(archive *handle, void *self, const void **buffer);
    static la_int64_t onSkip(archive *handle, void *self, la_int64_t request);
    static la_int64_t onSeek(archive *handle, void *self, la_int64_t offset, int whence);

    Content &m_content;
    archive *m_handle;
    QByteArray m_block;
    QByteArray m_name;
    qint64 m_position = 0;
    qint64 m_input = 0;
    qint64 m_inputBudget;
    quint32 m_records = 0;
    bool m_isOpen = false;
    bool m_hasFailed = false;
    bool m_ranOut = false;
    bool m_isOverBudget = false;
};

} // namespace ReadiumMime
