#pragma once

// Small, valid files of each format.

#include "archives.h"

#include <QtCore/QString>

namespace Samples {

// Pictures and sound, in media.cpp.
QByteArray png(int width = 6, int height = 9, quint32 rgb = 0x3366cc);
QByteArray jpeg();
QByteArray mp3Frames();
QByteArray aacFrames();
/// An ID3v2.4 tag of text frames, such as { "TIT2", "A title" }, and a front cover.
QByteArray id3(const Parts &frames, const QByteArray &cover = {});
QByteArray flac();
QByteArray ogg(const QByteArray &firstPacket);
QByteArray wav();
/// One track for each of \a handlers: `soun`, `vide` or `text`.
QByteArray mp4(const QByteArrayList &handlers, const QByteArray &sampleEntry = "mp4a");
/// One object in the header for each of \a objects: `audio`, `video` or `encryption`.
QByteArray asf(const QByteArrayList &objects);

// Publications, in books.cpp.
struct Facts
{
    QByteArray title = "Salt Marsh";
    QByteArray author = "Example Author";
    QByteArray cover = png();
    QByteArray identifier = {};
};

QByteArray opf(const QByteArray &metadata, const QByteArray &rest = {});
Parts epubParts(const Facts &facts = {});
QByteArray epub(const Facts &facts = {});
Parts pages();
Parts comicParts(const Facts &facts = {});
/// \a trailer goes into the trailer's dictionary, and \a gap is the length of a stream left out.
std::pair<QByteArray, QByteArray> pdfEnds(const Facts &facts, const QByteArray &trailer,
                                          qint64 gap);
QByteArray pdf(const Facts &facts = {}, const QByteArray &trailer = {});
QByteArray mobi(const Facts &facts = {}, int version = 6, int encryption = 0);
QByteArray palmDatabase(const QByteArray &typeAndCreator, const QByteArrayList &records);
/// A talking book of DAISY \a version 2 or 3.
Parts daisyParts(int version);
QByteArray fb2(const Facts &facts = {});
/// A Readium manifest whose reading order has one link for each of \a types.
QByteArray manifest(const QByteArrayList &types, const QByteArray &metadata = {},
                    const QByteArray &links = {});
QByteArray selfLink(const QByteArray &type);
QByteArray w3cManifest(const QByteArray &context = "pub-context");
QByteArray opdsFeed();
QByteArray lcpLicense();
QByteArray acsm();
QByteArray webPage();

struct Sample
{
    QByteArray name;
    QString type;
    QByteArray bytes;
};

/// At least one for each format that has a content rule.
const QList<Sample> &all();
QByteArray named(const QByteArray &name);
/// \a bytes, cut or with a few bytes changed, as \a seed decides.
QByteArray mutated(QByteArray bytes, quint32 seed);

} // namespace Samples
