// Loads libarchive, and the libraries behind it, at its first use. Most files never need it.
// The linker reports any function that the library calls and this list lacks.

#include "content/lazylibrary_p.h"

#include <archive.h>
#include <archive_entry.h>

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
#define FORWARD(...) READIUMMIME_FORWARD(LIBARCHIVE_SONAME, __VA_ARGS__)

// clang-format off
FORWARD(const char *, archive_bzlib_version, (), ())
FORWARD(const char *, archive_liblzma_version, (), ())
FORWARD(const char *, archive_libzstd_version, (), ())
FORWARD(const char *, archive_zlib_version, (), ())
FORWARD(mode_t, archive_entry_filetype, (archive_entry *e), (e))
FORWARD(const char *, archive_entry_hardlink, (archive_entry *e), (e))
FORWARD(int, archive_entry_is_encrypted, (archive_entry *e), (e))
FORWARD(const char *, archive_entry_pathname, (archive_entry *e), (e))
FORWARD(const char *, archive_entry_pathname_utf8, (archive_entry *e), (e))
FORWARD(la_int64_t, archive_entry_size, (archive_entry *e), (e))
FORWARD(int, archive_entry_sparse_count, (archive_entry *e), (e))
FORWARD(const char *, archive_error_string, (archive *a), (a))
FORWARD(la_int64_t, archive_filter_bytes, (archive *a, int n), (a, n))
FORWARD(int, archive_filter_count, (archive *a), (a))
FORWARD(la_ssize_t, archive_read_data, (archive *a, void *data, size_t size), (a, data, size))
FORWARD(int, archive_read_free, (archive *a), (a))
FORWARD(int, archive_read_has_encrypted_entries, (archive *a), (a))
FORWARD(la_int64_t, archive_read_header_position, (archive *a), (a))
FORWARD(archive *, archive_read_new, (), ())
FORWARD(int, archive_read_next_header, (archive *a, archive_entry **e), (a, e))
FORWARD(int, archive_read_open1, (archive *a), (a))
FORWARD(int, archive_read_set_callback_data, (archive *a, void *data), (a, data))
FORWARD(int, archive_read_set_read_callback, (archive *a, archive_read_callback *f), (a, f))
FORWARD(int, archive_read_set_seek_callback, (archive *a, archive_seek_callback *f), (a, f))
FORWARD(int, archive_read_set_skip_callback, (archive *a, archive_skip_callback *f), (a, f))
FORWARD(int, archive_read_support_filter_bzip2, (archive *a), (a))
FORWARD(int, archive_read_support_filter_gzip, (archive *a), (a))
FORWARD(int, archive_read_support_filter_xz, (archive *a), (a))
FORWARD(int, archive_read_support_filter_zstd, (archive *a), (a))
FORWARD(int, archive_read_support_format_7zip, (archive *a), (a))
FORWARD(int, archive_read_support_format_empty, (archive *a), (a))
FORWARD(int, archive_read_support_format_raw, (archive *a), (a))
FORWARD(int, archive_read_support_format_rar, (archive *a), (a))
FORWARD(int, archive_read_support_format_rar5, (archive *a), (a))
FORWARD(int, archive_read_support_format_tar, (archive *a), (a))
FORWARD(int, archive_read_support_format_zip_streamable, (archive *a), (a))
// clang-format on
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
