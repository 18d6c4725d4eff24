#include "archives/libarchive_p.h"

#include <clocale>
#include <cstdio>
#ifdef Q_OS_DARWIN
#include <xlocale.h>
#endif

namespace ReadiumMime {
namespace {

/// libarchive converts names to the thread's locale, and drops those that the C locale lacks.
/// On Windows it keeps them as wide characters.
class Utf8Locale
{
#ifdef Q_OS_UNIX
public:
    Utf8Locale()
    {
        // Not every system has each name. With none, uselocale() changes nothing.
        static const locale_t utf8 = [] {
            locale_t found = nullptr;
            for (const char *name : { "C.UTF-8", "UTF-8", "en_US.UTF-8" })
                found = found ? found : newlocale(LC_CTYPE_MASK, name, nullptr);
            return found;
        }();
        m_previous = uselocale(utf8);
    }
    ~Utf8Locale()
    {
        uselocale(m_previous);
    }
    Q_DISABLE_COPY_MOVE(Utf8Locale)

private:
    locale_t m_previous;
#endif
};

/// A filter that libarchive was built without would start an external program.
void supportBuiltInFilters(archive *handle)
{
    if (archive_zlib_version())
        archive_read_support_filter_gzip(handle);
    if (archive_bzlib_version())
        archive_read_support_filter_bzip2(handle);
    if (archive_liblzma_version())
        archive_read_support_filter_xz(handle);
    if (archive_libzstd_version())
        archive_read_support_filter_zstd(handle);
}

} // namespace

LibArchive::LibArchive(Content &content, std::optional<ArchiveReader::Kind> kind,
                       qint64 inputBudget)
    : m_content(content), m_handle(archive_read_new()), m_inputBudget(inputBudget)
{
    [[maybe_unused]] const Utf8Locale locale;
    if (!kind) {
        archive_read_support_format_raw(m_handle);
        archive_read_support_format_empty(m_handle);
        supportBuiltInFilters(m_handle);
    } else if (kind == ArchiveReader::Kind::Rar) {
        archive_read_support_format_rar(m_handle);
        archive_read_support_format_rar5(m_handle);
    } else if (kind == ArchiveReader::Kind::SevenZip) {
        archive_read_support_format_7zip(m_handle);
    } else if (kind == ArchiveReader::Kind::Zip) {
        archive_read_support_format_zip_streamable(m_handle);
    } else {
        archive_read_support_format_tar(m_handle);
#ifdef Q_OS_WIN
        archive_read_set_options(m_handle, "hdrcharset=UTF-8");
#endif
        supportBuiltInFilters(m_handle);
    }
    archive_read_set_callback_data(m_handle, this);
    archive_read_set_read_callback(m_handle, &onRead);
    archive_read_set_skip_callback(m_handle, &onSkip);
    archive_read_set_seek_callback(m_handle, &onSeek);
    m_isOpen = archive_read_open1(m_handle) == ARCHIVE_OK;
    m_hasFailed = !m_isOpen;
}

LibArchive::~LibArchive()
{
    archive_read_free(m_handle);
}

archive_entry *LibArchive::next()
{
    if (m_hasFailed)
        return nullptr;
    [[maybe_unused]] const Utf8Locale locale;
    archive_entry *entry = nullptr;
    const int result = archive_read_next_header(m_handle, &entry);
    if (result != ARCHIVE_OK && result != ARCHIVE_WARN) {
        m_hasFailed = result != ARCHIVE_EOF;
        return nullptr;
    }
    ++m_records;
    const char *utf8 = archive_entry_pathname_utf8(entry);
    m_name = utf8 ? utf8 : archive_entry_pathname(entry);
#ifdef Q_OS_WIN
    // Its UTF-8 has come by way of the system's code page, which lacks most letters.
    if (const wchar_t *wide = archive_entry_pathname_w(entry))
        m_name = QString::fromWCharArray(wide).toUtf8();
#endif
    return entry;
}

qint64 LibArchive::read(char *data, qint64 maxSize)
{
    return std::max<qint64>(-1, archive_read_data(m_handle, data, size_t(maxSize)));
}

EntryFault LibArchive::fault() const
{
    if (!m_content.error().isEmpty())
        return EntryFault::Unreadable;
    // libarchive has one error number for what is damaged and for what it does not implement.
    const QByteArray message = QByteArray(archive_error_string(m_handle)).toLower();
    if (message.contains("encrypt"))
        return EntryFault::Encrypted;
    for (const char *word : { "support", "codec", "memory", "allocate", "initializ" }) {
        if (message.contains(word))
            return EntryFault::Unsupported;
    }
    return m_ranOut ? EntryFault::Cut : EntryFault::Damaged;
}

bool LibArchive::isCompressed() const
{
    return archive_filter_count(m_handle) > 1;
}

bool LibArchive::isEncrypted() const
{
    return archive_read_has_encrypted_entries(m_handle) > 0;
}

qint64 LibArchive::output() const
{
    return archive_filter_bytes(m_handle, 0);
}

qint64 LibArchive::headerPosition() const
{
    return archive_read_header_position(m_handle);
}

la_ssize_t LibArchive::onRead(archive * /*handle*/, void *self, const void **buffer)
{
    auto &that = *static_cast<LibArchive *>(self);
    if (that.m_input > that.m_inputBudget) {
        that.m_isOverBudget = true;
        return ARCHIVE_FATAL;
    }
    const bool isBudgeted = that.m_inputBudget < ArchiveReader::everything;
    that.m_block =
            that.m_content.read(that.m_position, isBudgeted ? Limits::Block : Limits::Window);
    that.m_position += that.m_block.size();
    that.m_input += that.m_block.size();
    that.m_ranOut = that.m_block.isEmpty();
    *buffer = that.m_block.constData();
    return that.m_block.size();
}

la_int64_t LibArchive::onSkip(archive * /*handle*/, void *self, la_int64_t request)
{
    auto &that = *static_cast<LibArchive *>(self);
    const qint64 left = std::max<qint64>(0, that.m_content.size() - that.m_position);
    const qint64 skipped = std::clamp<qint64>(request, 0, left);
    that.m_position += skipped;
    return skipped;
}

la_int64_t LibArchive::onSeek(archive * /*handle*/, void *self, la_int64_t offset, int whence)
{
    auto &that = *static_cast<LibArchive *>(self);
    const qint64 size = that.m_content.size();
    qint64 base = 0;
    if (whence != SEEK_SET)
        base = whence == SEEK_END ? size : that.m_position;
    if (offset < -base || offset > size - base)
        return ARCHIVE_FATAL;
    that.m_position = base + offset;
    return that.m_position;
}

} // namespace ReadiumMime
