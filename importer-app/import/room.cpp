#include "room.h"

#include <ReadiumMime/Path>

#include <QtCore/QCoreApplication>
#include <QtCore/QLocale>

#include <filesystem>

namespace Importer {
namespace {

// SQLite first copies each page that it changes to its journal, and a row changes a dozen indexes.
constexpr qint64 roomForCommit = 256 << 10;
constexpr qint64 roomBesideBook = 128 << 10;

} // namespace

qint64 Room::available() const
{
    std::error_code error;
    const auto space = std::filesystem::space(ReadiumMime::encodePath(m_folder), error);
    return error || space.capacity == 0 ? std::numeric_limits<qint64>::max()
                                        : qint64(space.available);
}

Room::Claim Room::claim(qint64 size) const
{
    const qint64 needed = std::clamp<qint64>(size, 0, qint64(1) << 50) + roomBesideBook;
    for (qint64 claimed = m_counts->claimed;;) {
        if (claimed + needed + roomForCommit > available())
            return nullptr;
        if (m_counts->claimed.compare_exchange_weak(claimed, claimed + needed))
            break;
    }
    ++m_counts->grants;
    return { new qint64(needed), [counts = m_counts](const qint64 *bytes) {
                counts->claimed -= *bytes;
                delete bytes;
            } };
}

QString Room::lackFor(qint64 size) const
{
    return QCoreApplication::translate("Shelf",
                                       "It needs %1, and the shelf’s disk has only %2 free.")
            .arg(QLocale().formattedDataSize(size + roomBesideBook + roomForCommit),
                 QLocale().formattedDataSize(available()));
}

} // namespace Importer
