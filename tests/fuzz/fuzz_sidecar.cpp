#include "fuzz.h"
#include "metadata/choice.h"
#include "readers/comicdocuments.h"
#include "readers/sidecars.h"

using namespace ReadiumMime::Internal;

// The input is each kind of file beside a book, a page of text, and a file's name.
void fuzz(const QByteArray &input)
{
    Evidence evidence = { .sources = { descriptionOfComicBookInfo(input) }, .fileName = "name" };
    for (int format = 0; format <= int(SidecarFormat::Narrators); ++format)
        evidence.sources.append(descriptionOfSidecar(SidecarFormat(format), input));
    require(playlistOf(input).size() <= input.size());

    PrintedPage page;
    for (const QString &line : QString::fromUtf8(input.left(2000)).split(u'\n'))
        page.append({ line.mid(1).simplified(), double(qHash(line.left(1), 0) % 30),
                      20.0 * page.size() });
    TitlePageFinder finder({});
    finder.add(page);
    evidence.embedded.titlePage = finder.result();
    const Description book = chooseDescription(evidence);
    require(!book.title.isEmpty() && !book.authors.contains(QString()));

    for (const bool isComic : { false, true }) {
        const Description named = chooseDescription(
                { .fileName = QString::fromUtf8(input.left(255)), .isComic = isComic });
        require(!named.authors.contains(QString())
                && (!named.seriesIndex || !named.series.isEmpty()));
    }
}
