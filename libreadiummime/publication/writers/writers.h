#pragma once

// One writer for each family of formats. Each changes what it is asked to, and keeps all else.

#include "metadata/writing.h"

namespace ReadiumMime::Internal {

class ZipWriter;

/// A JPEG or a PNG, which every format and every device takes.
struct CoverPicture
{
    QByteArray bytes = {};
    QString mediaType = {};
    QString extension = {};
};

/// Calls the writer for the type, and verifies what it wrote.
[[nodiscard]] WriteResult writeBook(const WriteRequest &request);

WriteResult writeAudio(const WriteRequest &request, const CoverPicture &cover);
WriteResult writeComic(const WriteRequest &request, const CoverPicture &cover);
WriteResult writeEpub(const WriteRequest &request, const CoverPicture &cover);
WriteResult writeFictionBook(const WriteRequest &request, const CoverPicture &cover);
WriteResult writePdf(const WriteRequest &request);

/// The place of \a book in its series, as in "2" or "2.5"; empty if it has none.
[[nodiscard]] QString seriesIndexText(const Description &book);

/// Copies the entries of the ZIP \a source, with \a replacements in the place of those of their
/// names or else at the end. An entry that \a zip has already is named by \a done.
[[nodiscard]] bool copyWithEntries(ZipWriter &zip, const QString &source,
                                   QMap<QString, QByteArray> replacements, QStringList done = {});

} // namespace ReadiumMime::Internal
