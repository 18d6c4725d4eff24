#pragma once

#include "binaryfile.h"
#include "parsers/mobiheader_p.h"

namespace ReadiumMime::Internal {

/// What MOBI, PalmDOC and eReader books are.
class PalmDatabase
{
public:
    explicit PalmDatabase(const QString &path) : m_file(path) { }

    [[nodiscard]] QByteArray name() const { return m_file.read(0, 32).split('\0').first(); }
    [[nodiscard]] QByteArray record(qint64 index) const
    {
        return size_t(index) < m_records.size()
                ? m_file.read(m_records[index].offset, m_records[index].size())
                : QByteArray();
    }

private:
    BinaryFile m_file;
    std::vector<ByteSpan> m_records = palmRecords(m_file.content());
};

} // namespace ReadiumMime::Internal
