#pragma once

#include "metadata/choice.h"
#include "readers/readers.h"

#include <QtCore/QTemporaryFile>

/// The importer reads files, so \a bytes go through one. No worker stands between, so that the
/// fuzzer sees the readers.
inline ReadiumMime::Internal::Description metadataOf(const QByteArray &bytes,
                                                     const ReadiumMime::MediaType &type)
{
    static QTemporaryFile file;
    if (!file.open() || !file.seek(0) || file.write(bytes) < 0 || !file.resize(bytes.size()))
        qFatal("%s", qPrintable(file.errorString()));
    ReadiumMime::Internal::Reading reading;
    try {
        reading = ReadiumMime::Internal::readBook({ file.fileName(), type });
        if (reading.readTitlePage)
            reading.findings.titlePage = reading.readTitlePage();
        if (reading.drawCover)
            reading.drawCover();
    } catch (const std::bad_alloc &) {
        // A picture over the limit.
    }
    return ReadiumMime::Internal::chooseDescription(
            { .embedded = reading.findings, .fileName = "name" });
}
