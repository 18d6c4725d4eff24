#include "facts.h"

#include <QtCore/QDebug>

namespace Importer {

QDebug operator<<(QDebug debug, const BookFacts &facts)
{
    const QDebugStateSaver saver(debug);
    const auto say = [&debug](bool isSo, const char *words) {
        if (isSo)
            debug << words;
    };
    if (facts.verdict.isValid())
        debug << facts.verdict;
    if (facts.foreignType)
        debug << "starts as" << *facts.foreignType;
    if (const auto *sound = std::get_if<SoundFacts>(&facts.content)) {
        debug << "tracks:" << sound->tracks << "seconds:" << sound->duration;
        say(sound->isMarkedAsBook, "marked-as-book");
        say(sound->isSpoken, "spoken");
        say(sound->isMusic, "music");
        say(sound->isNumbered, "numbered");
        say(sound->hasTitleAndAuthor, "title-and-author");
    } else if (const auto *pictures = std::get_if<PictureFacts>(&facts.content)) {
        debug << "pixels:" << pictures->size;
        say(pictures->countUp, "count-up");
        say(pictures->hasComicInfo, "comic-info");
        say(pictures->arePhotos, "photos");
        say(pictures->areIllustrations, "illustrations");
        say(pictures->areAmongOthers, "among-others");
    } else if (const auto *pdf = std::get_if<PdfFacts>(&facts.content)) {
        debug << "pages:" << pdf->pages << "points:" << pdf->pageSize;
        say(pdf->hasTitle, "title");
        say(pdf->hasAuthor, "author");
    }
    constexpr std::array closenesses = { "", "near", "within", "among the assets of" };
    if (facts.surroundings.closeness != Surroundings::Closeness::None)
        debug << closenesses.at(size_t(facts.surroundings.closeness)) << facts.surroundings.root;
    say(facts.naming != BookFacts::Naming::None, "named");
    say(facts.isDescribed, "sidecar");
    say(facts.isNote, "note");
    for (const QString &sentence : { facts.damage.sentence, facts.obstacleText }) {
        if (!sentence.isEmpty())
            debug << sentence;
    }
    return debug;
}

} // namespace Importer
