#include "covers.h"

#include "disk/files.h"
#include "metadata/metadata.h"

using namespace Qt::StringLiterals;

namespace Importer {

QByteArray readCoverFile(const QString &path)
{
    constexpr qint64 largest = 32 << 20;
    QFile file;
    return openForReading(file, path).isEmpty() && file.size() <= largest ? file.readAll()
                                                                          : QByteArray();
}

CoverPicture CoverPicture::read(const QString &path)
{
    const QByteArray thumbnail = decodePicture(path).jpeg;
    return { thumbnail, thumbnail.isEmpty() ? QByteArray() : readCoverFile(path) };
}

QString StagedCover::write(const CoverPicture &picture, const QString &stagedPath)
{
    if (picture.thumbnail.isEmpty())
        return {};
    const QString small = stagedPath + ".jpg"_L1;
    if (QString error = writeDurably(small, picture.thumbnail); !error.isEmpty())
        return error;
    thumbnail = small;
    if (picture.full.isEmpty())
        return {};
    const QString extension = ReadiumMime::MediaType::ofBytes(picture.full).fileExtension();
    const QString large = stagedPath + ".full."_L1 + (extension.isEmpty() ? u"img"_s : extension);
    QString error = writeDurably(large, picture.full);
    if (error.isEmpty())
        full = large;
    return error;
}

void placeCover(Shelf &shelf, Book &book, const StagedCover &cover)
{
    const auto place = [&](QString &path, const QString &staged, const QString &fullExtension) {
        const QString former = std::exchange(path, {});
        if (!staged.isEmpty()) {
            path = shelf.freePath([&](int number) {
                return Layout::coverPathFor(book, cover.isChosen, number, fullExtension);
            });
            shelf.journal().placeCover(book.id, path, staged, former);
        }
        shelf.journal().discard(former, book.id);
    };
    place(book.coverPath, cover.thumbnail, {});
    const QString extension = cover.full.section(u'.', -1);
    place(book.chosenCover, cover.isChosen ? cover.full : QString(), extension);
    // The sidecar stays beneath a chosen cover.
    if (!cover.isChosen && !cover.full.isEmpty())
        place(book.sidecarCover, cover.full, extension);
}

} // namespace Importer
