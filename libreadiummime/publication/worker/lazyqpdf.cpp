// Loads qpdf, and the TLS library behind it, at the first PDF.
// A function that this list lacks has it loaded at the start again, which a test reports.

#ifdef QPDF_SONAME

#include "content/lazylibrary_p.h"

#include <qpdf/qpdf-c.h>

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
#define FORWARD(...) READIUMMIME_FORWARD(QPDF_SONAME, __VA_ARGS__)

// clang-format off
FORWARD(void, qpdf_cleanup, (qpdf_data *q), (q))
FORWARD(qpdf_oh, qpdf_get_root, (qpdf_data q), (q))
FORWARD(qpdf_oh, qpdf_get_trailer, (qpdf_data q), (q))
FORWARD(qpdf_data, qpdf_init, (), ())
FORWARD(qpdf_oh, qpdf_oh_get_array_item, (qpdf_data q, qpdf_oh o, int n), (q, o, n))
FORWARD(int, qpdf_oh_get_array_n_items, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(qpdf_oh, qpdf_oh_get_key_if_dict, (qpdf_data q, qpdf_oh o, const char *key), (q, o, key))
FORWARD(double, qpdf_oh_get_numeric_value, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_ERROR_CODE, qpdf_oh_get_stream_data, (qpdf_data q, qpdf_oh o, qpdf_stream_decode_level_e level, QPDF_BOOL *filtered, unsigned char **data, size_t *size), (q, o, level, filtered, data, size))
FORWARD(const char *, qpdf_oh_get_utf8_value, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_BOOL, qpdf_oh_get_value_as_int, (qpdf_data q, qpdf_oh o, int *value), (q, o, value))
FORWARD(QPDF_BOOL, qpdf_oh_get_value_as_string, (qpdf_data q, qpdf_oh o, const char **value, size_t *size), (q, o, value, size))
FORWARD(QPDF_BOOL, qpdf_oh_is_array, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_BOOL, qpdf_oh_is_stream, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_ERROR_CODE, qpdf_read_memory, (qpdf_data q, const char *name, const char *data, unsigned long long size, const char *password), (q, name, data, size, password))
FORWARD(void, qpdf_set_suppress_warnings, (qpdf_data q, QPDF_BOOL value), (q, value))
FORWARD(void, qpdf_silence_errors, (qpdf_data q), (q))
// For the writer.
FORWARD(QPDF_ERROR_CODE, qpdf_read, (qpdf_data q, const char *name, const char *password), (q, name, password))
FORWARD(QPDF_ERROR_CODE, qpdf_init_write, (qpdf_data q, const char *name), (q, name))
FORWARD(QPDF_ERROR_CODE, qpdf_write, (qpdf_data q), (q))
FORWARD(QPDF_BOOL, qpdf_is_encrypted, (qpdf_data q), (q))
FORWARD(void, qpdf_set_decode_level, (qpdf_data q, qpdf_stream_decode_level_e level), (q, level))
FORWARD(void, qpdf_set_compress_streams, (qpdf_data q, QPDF_BOOL value), (q, value))
FORWARD(void, qpdf_set_deterministic_ID, (qpdf_data q, QPDF_BOOL value), (q, value))
FORWARD(qpdf_oh, qpdf_make_indirect_object, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_BOOL, qpdf_oh_is_dictionary, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(QPDF_BOOL, qpdf_oh_is_name_and_equals, (qpdf_data q, qpdf_oh o, const char *name), (q, o, name))
FORWARD(qpdf_oh, qpdf_oh_get_dict, (qpdf_data q, qpdf_oh o), (q, o))
FORWARD(qpdf_oh, qpdf_oh_new_stream, (qpdf_data q), (q))
FORWARD(qpdf_oh, qpdf_oh_new_null, (qpdf_data q), (q))
FORWARD(qpdf_oh, qpdf_oh_new_dictionary, (qpdf_data q), (q))
FORWARD(qpdf_oh, qpdf_oh_new_name, (qpdf_data q, const char *name), (q, name))
FORWARD(qpdf_oh, qpdf_oh_new_binary_string, (qpdf_data q, const char *text, size_t size), (q, text, size))
FORWARD(void, qpdf_oh_replace_key, (qpdf_data q, qpdf_oh o, const char *key, qpdf_oh value), (q, o, key, value))
FORWARD(void, qpdf_oh_replace_stream_data, (qpdf_data q, qpdf_oh o, const unsigned char *data, size_t size, qpdf_oh filter, qpdf_oh parameters), (q, o, data, size, filter, parameters))
// clang-format on
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

#endif
