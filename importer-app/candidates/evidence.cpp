// What makes sounds, pictures or a PDF a book. What lies around them counts only where their own
// evidence is weak. docs/discovery.md states these figures.

#include "evidence.h"

namespace Importer {
namespace {

using Closeness = Surroundings::Closeness;
using Naming = BookFacts::Naming;

Reason weighSounds(const SoundFacts &sound, const BookFacts &facts)
{
    constexpr double minute = 60;
    // Whoever drops all that a folder holds does not mean each song in it.
    if (sound.isMarkedAsBook || facts.naming == Naming::Alone)
        return Reason::Book;
    if (sound.isMusic)
        return Reason::Music;
    if (facts.naming != Naming::None)
        return Reason::Book;
    const double each = sound.duration / std::max(sound.tracks, 1);
    if (each < minute / 2 || (sound.duration < minute && !sound.hasTitleAndAuthor))
        return Reason::ShortSounds;
    if (sound.isSpoken || facts.surroundings.closeness == Closeness::None)
        return Reason::Book;
    // A game's tunes are of a few minutes, and those of a large game have names of their own.
    const bool isLong = each >= 20 * minute || (sound.isNumbered && sound.duration >= 45 * minute);
    const bool isOnlyNear = facts.surroundings.closeness == Closeness::Near;
    return isLong || (isOnlyNear && each > 3.2 * minute) ? Reason::Book : Reason::ProgramSounds;
}

/// A newspaper's strip is low, but wide.
bool isIconOrSprite(QSize size)
{
    return size.width() <= 256 || (size.width() < 480 && size.height() < 400)
            || (size.width() == size.height() && size.width() <= 600);
}

/// A phone's screen is taller than paper, and a web comic's scroll much taller.
bool isPage(QSize size)
{
    const double shape = double(size.height()) / size.width();
    return size.width() >= 600 && ((shape >= 1.2 && shape <= 1.7) || shape >= 3);
}

Reason weighPictures(const PictureFacts &pictures, const BookFacts &facts)
{
    const bool hasSize = !pictures.size.isEmpty();
    if (pictures.hasComicInfo || facts.naming == Naming::Alone)
        return Reason::Book;
    if (pictures.arePhotos)
        return Reason::Photos;
    if (hasSize && isIconOrSprite(pictures.size) && facts.naming == Naming::None)
        return Reason::SmallPictures;
    if (!pictures.countUp || pictures.areIllustrations)
        return Reason::Pictures;
    if (hasSize && isPage(pictures.size))
        return Reason::Book;
    const bool isUpright = !hasSize || pictures.size.height() > pictures.size.width();
    const Closeness harmless = isUpright ? Closeness::Near : Closeness::None;
    return pictures.areAmongOthers || facts.surroundings.closeness > harmless ? Reason::Pictures
                                                                              : Reason::Book;
}

bool isPaper(QSizeF page)
{
    // A5, B5, A4, A3, Letter, Legal and Tabloid, in points. A scan is a little off.
    constexpr std::array papers = { QSizeF(420, 595),  QSizeF(499, 709), QSizeF(595, 842),
                                    QSizeF(842, 1191), QSizeF(612, 792), QSizeF(612, 1008),
                                    QSizeF(792, 1224) };
    const QSizeF upright = page.width() > page.height() ? page.transposed() : page;
    return std::ranges::any_of(papers, [upright](QSizeF paper) {
        return std::abs(upright.width() / paper.width() - 1) < 0.04
                && std::abs(upright.height() / paper.height() - 1) < 0.04;
    });
}

Reason weighPdf(const PdfFacts &pdf, const BookFacts &facts)
{
    // One that does not tell, as one with a password does not, is taken.
    if (facts.naming != Naming::None || pdf.pages == 0 || pdf.pageSize.isEmpty())
        return Reason::Book;
    const double length = std::max(pdf.pageSize.width(), pdf.pageSize.height());
    const bool isUpright = pdf.pageSize.height() > pdf.pageSize.width();
    const bool isSigned = pdf.hasTitle && pdf.hasAuthor;
    const Closeness closeness = facts.surroundings.closeness;
    bool isBook = false;
    if (pdf.pages > 1)
        isBook = length >= 100;
    else if (closeness == Closeness::AmongAssets)
        isBook = isSigned && isPaper(pdf.pageSize);
    else if (closeness != Closeness::None)
        isBook = isUpright && (isPaper(pdf.pageSize) || (isSigned && length >= 200));
    else
        isBook = isPaper(pdf.pageSize) || (isUpright && length >= (pdf.hasTitle ? 200 : 500))
                || (isSigned && length >= 200);
    return isBook ? Reason::Book : Reason::Figure;
}

} // namespace

Reason weighEvidence(const BookFacts &facts)
{
    if (facts.isDescribed)
        return Reason::Book;
    if (const auto *sound = std::get_if<SoundFacts>(&facts.content))
        return weighSounds(*sound, facts);
    if (const auto *pictures = std::get_if<PictureFacts>(&facts.content))
        return weighPictures(*pictures, facts);
    const auto *pdf = std::get_if<PdfFacts>(&facts.content);
    return pdf ? weighPdf(*pdf, facts) : Reason::Book;
}

} // namespace Importer
