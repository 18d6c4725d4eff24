#pragma once

// One reader for each family of formats. Each gives what it finds; readMetadata() tidies it.

#include "metadata.h"

namespace Importer {

BookMetadata readAudio(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readComic(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readEpub(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readFictionBook(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readMobi(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readPdf(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readW3cPublication(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readWebPub(const QString &path, const ReadiumMime::MediaType &type);
BookMetadata readZippedAudio(const QString &path, const ReadiumMime::MediaType &type);

/// Splits at semicolons, at ampersands between spaces, and at each of \a separators.
QStringList splitNames(const QString &names, QStringView separators = {});
std::optional<double> toNumber(QStringView text);

} // namespace Importer
