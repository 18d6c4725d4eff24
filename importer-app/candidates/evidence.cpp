#include "evidence.h"

namespace Importer {

Reason weighEvidence(const BookFacts &facts)
{
    if (const auto *sound = std::get_if<SoundFacts>(&facts.content); sound && sound->isMusic)
        return Reason::Music;
    const auto *pictures = std::get_if<PictureFacts>(&facts.content);
    if (!pictures || pictures->hasComicInfo)
        return Reason::Book;
    if (pictures->arePhotos)
        return Reason::Photos;
    return !pictures->countUp || pictures->areIllustrations || pictures->areAmongOthers
            ? Reason::Pictures
            : Reason::Book;
}

} // namespace Importer
