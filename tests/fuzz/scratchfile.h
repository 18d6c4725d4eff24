#pragma once

#include "metadata/choice.h"
#include "readers/readers.h"

#include <QtCore/QTemporaryFile>

/// The importer reads files, so \a bytes go through one. No worker stands between, so that the
/// fuzzer sees the readers.
inline Importer::Description metadataOf(const QByteArray &bytes, const ReadiumMime::MediaType &type)
{
    static QTemporaryFile file;
    if (!file.open() || !file.seek(0) || file.write(bytes) < 0 || !file.resize(bytes.size()))
        qFatal("%s", qPrintable(file.errorString()));
    Importer::Reading reading;
    try {
        reading = Importer::readBook({ file.fileName(), type });
        if (reading.drawCover)
            reading.drawCover();
    } catch (const std::bad_alloc &) {
        // A picture over the limit.
    }
    return Importer::chooseDescription({ .embedded = reading.findings, .fileName = "name" });
}
