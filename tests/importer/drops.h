#pragma once

// What the tests of discovery and packing share.

#include "common.h"

#include "discovery/discover.h"
#include "naming/describe.h"
#include "packing/produce.h"

namespace Drops {

using Importer::Candidate;

/// An MP3 of about so many \a seconds, with the text \a frames, whose sound differs with \a mark.
inline QByteArray track(const Parts &frames = {}, const QByteArray &mark = {}, int seconds = 61)
{
    // MPEG 2.5 at 8 kbit/s has frames of 72 bytes and as many milliseconds.
    const QByteArray header = "\xff\xe3\x18\xc4" + zeros(20);
    QByteArray sound;
    for (int at = 0; at < seconds * 1000 / 72; ++at)
        sound += header + mark.mid(at % 4 * 48, 48).leftJustified(48, '\1');
    return (frames.isEmpty() ? QByteArray() : id3(frames)) + sound;
}

/// A picture of a page's size and shape.
inline QByteArray page(quint32 rgb = 0x3366cc)
{
    return png(600, 900, rgb);
}

inline QByteArray albumTrack(const QByteArray &album, int number, const Parts &more = {})
{
    const QByteArray digits = QByteArray::number(number);
    return track(Parts{ { "TALB", album }, { "TRCK", digits }, { "TPE1", "Example Author" } }
                         + more,
                 album + digits);
}

/// Files that are named as \a pattern with each of \a numbers, and differ: pages or tracks.
inline Parts series(const QString &pattern, const QList<int> &numbers)
{
    Parts parts;
    for (const int number : numbers) {
        const QByteArray name = pattern.arg(number).toUtf8();
        parts.append({ name, name.endsWith(".mp3") ? track({}, name) : page(number) });
    }
    return parts;
}

/// A JPEG whose Exif data names \a maker.
inline QByteArray jpegBy(const QByteArray &maker)
{
    const QByteArray exif = "Exif" + zeros(2) + "II*" + zeros(1) + le<4>(8) + le<2>(1)
            + le<2>(0x10f) + le<2>(2) + le<4>(maker.size() + 1) + le<4>(26) + zeros(4) + maker
            + zeros(1);
    return jpeg()
            .replace(be<2>(8) + be<2>(8), be<2>(900) + be<2>(600))
            .insert(2, "\xff\xe1" + be<2>(exif.size() + 2) + exif);
}

/// "Name", "Name×parts", "?Offered" and "!Refused", in order and joined by commas.
inline QString outline(const QList<Candidate> &candidates)
{
    QStringList words;
    for (const Candidate &candidate : candidates) {
        const qsizetype parts = candidate.parts.size();
        words.append(QStringList{ "", "?", "!" }.at(int(candidate.decision.status()))
                     + candidate.name + (parts > 1 ? "×" + QString::number(parts) : QString()));
    }
    return words.join(", ");
}

inline QString partNames(const Candidate &candidate)
{
    QStringList names;
    for (const Importer::BookPart &part : candidate.parts)
        names.append(wholeNameOf(part).section('/', -1));
    return names.join(' ');
}

/// Title, authors, series, number and narrators, without the empty ones at the end.
inline QString fieldsOf(const Importer::Description &book)
{
    return QStringList{ book.title, book.authors.join(';'), book.series,
                        book.seriesIndex ? QString::number(*book.seriesIndex) : QString(),
                        book.narrators.join(';') }
            .join('|')
            .remove(QRegularExpression("\\|+$"));
}

/// A folder that is dropped, and a place for what is made of it.
struct Dropped : Scratch
{
    explicit Dropped(const Parts &files = {}) { unpack("Downloads", files); }

    /// QTemporaryDir cannot remove a name that is not UTF-8.
    ~Dropped()
    {
        std::error_code ignored;
        std::filesystem::remove_all(encodePath(folder), ignored);
    }
    Q_DISABLE_COPY_MOVE(Dropped)

    QString folder = path("Downloads");

    [[nodiscard]] QList<Candidate> found(const Importer::DiscoveryOptions &options = {}) const
    {
        return Importer::discoverAll({ folder }, options);
    }

    /// The fieldsOf() each book that is taken, sorted and joined by commas.
    [[nodiscard]] QString named() const
    {
        QStringList books;
        for (const Candidate &book : found()) {
            if (book.decision.isTaken())
                books.append(fieldsOf(Importer::describe(book, Importer::Cover::Skip, nullptr)));
        }
        books.sort();
        return books.join(", ");
    }

    [[nodiscard]] Importer::Produced make(const Candidate &candidate,
                                          const QString &name = "made") const
    {
        return Importer::produce(candidate, path(name), nullptr);
    }
};

} // namespace Drops
