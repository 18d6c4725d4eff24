#pragma once

// One reader for each family of formats. They run in the worker, and only read: what they find is
// tidied and chosen from in metadata/choice.h.

#include "metadata/findings.h"

#include <ReadiumMime/MediaType>

#include <QtGui/QImage>

#include <functional>

namespace ReadiumMime::Internal {

struct Source
{
    QString path;
    MediaType type;
};

struct Reading
{
    Findings findings = {};
    /// Apart, because it is the slow and the risky part, and is not always wanted.
    std::function<QImage()> drawCover = {};
    std::function<TitlePage()> readTitlePage = {}; ///< Apart, because it is risky too.
};

/// Calls the reader for the type, if there is one. Throws std::bad_alloc, as drawCover does.
[[nodiscard]] Reading readBook(const Source &source);

Reading readAudible(const Source &source);
Reading readAudio(const Source &source);
Reading readChm(const Source &source);
Reading readComic(const Source &source);
Reading readDaisy(const Source &source);
Reading readDjvu(const Source &source);
Reading readEpub(const Source &source);
Reading readEReader(const Source &source);
Reading readFictionBook(const Source &source);
Reading readLit(const Source &source);
Reading readLrf(const Source &source);
Reading readMobi(const Source &source);
Reading readOpenDocument(const Source &source);
Reading readPalmDoc(const Source &source);
Reading readPdf(const Source &source);
/// All of a PDF that needs no page read.
Reading readPdfStructure(const QString &path);
Reading readRtf(const Source &source);
Reading readTopaz(const Source &source);
Reading readW3cPublication(const Source &source);
Reading readWebPub(const Source &source);
Reading readWordDocument(const Source &source);
Reading readZippedAudio(const Source &source);
Reading readZippedText(const Source &source);

} // namespace ReadiumMime::Internal
