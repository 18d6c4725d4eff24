#pragma once

#include "metadata/metadata.h"

#include <QtCore/QTemporaryFile>

/// The importer reads files, so \a bytes go through one.
inline Importer::BookMetadata metadataOf(const QByteArray &bytes,
                                         const ReadiumMime::MediaType &type)
{
    static QTemporaryFile file;
    if (!file.open() || !file.seek(0) || file.write(bytes) < 0 || !file.resize(bytes.size()))
        qFatal("%s", qPrintable(file.errorString()));
    return Importer::readMetadata(file.fileName(), type, "name");
}
