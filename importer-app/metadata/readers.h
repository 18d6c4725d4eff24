#pragma once

// One reader for each family of formats. Each gives what it finds; readMetadata() tidies it.

#include "metadata.h"

namespace Importer {

struct Source
{
    QString path;
    ReadiumMime::MediaType type;
    bool wantsCover = true;
};

BookMetadata readAudio(const Source &source);
BookMetadata readComic(const Source &source);
BookMetadata readEpub(const Source &source);
BookMetadata readFictionBook(const Source &source);
BookMetadata readMobi(const Source &source);
BookMetadata readPdf(const Source &source);
BookMetadata readW3cPublication(const Source &source);
BookMetadata readWebPub(const Source &source);
BookMetadata readZippedAudio(const Source &source);

/// Splits at semicolons, at ampersands between spaces, and at each of \a separators.
QStringList splitNames(const QString &names, QStringView separators = {});
std::optional<double> toNumber(QStringView text);

} // namespace Importer
