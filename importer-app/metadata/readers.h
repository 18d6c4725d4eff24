#pragma once

// One reader for each family of formats. Each gives what it finds; describeBook() tidies it.

#include "metadata.h"

namespace Importer {

struct Reading : Description
{
    QImage cover;
};

struct Source
{
    QString path;
    ReadiumMime::MediaType type;
    bool wantsCover = true;
};

Reading readAudio(const Source &source);
Reading readComic(const Source &source);
Reading readEpub(const Source &source);
Reading readFictionBook(const Source &source);
Reading readMobi(const Source &source);
Reading readPdf(const Source &source);
Reading readW3cPublication(const Source &source);
Reading readWebPub(const Source &source);
Reading readZippedAudio(const Source &source);

/// Splits at semicolons, at ampersands between spaces, and at each of \a separators.
QStringList splitNames(const QString &names, QStringView separators = {});
std::optional<double> toNumber(QStringView text);

} // namespace Importer
