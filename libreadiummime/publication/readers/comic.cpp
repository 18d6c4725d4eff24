// Comic archives: ComicInfo.xml, and the page that it names as the cover, or else the first.

#include "package.h"
#include "readers.h"
#include "values.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

Description descriptionOfComic(const XmlTree &info)
{
    const auto field = [&info](QStringView name) { return info.first(name).text.trimmed(); };
    Description book = { .title = field(u"title"),
                         .authors = field(u"writer").split(u','),
                         .language = field(u"languageiso"),
                         .identifier = field(u"gtin"),
                         .series = field(u"series"),
                         .summary = field(u"summary"),
                         .publisher = field(u"publisher"),
                         .date = field(u"year") + u'-' + field(u"month") + u'-' + field(u"day") };

    // Of American comics, Volume is the year that the series began. -1 stands for none.
    constexpr int firstYear = 1800;
    QString number = field(u"number");
    if (const int volume = toCount(field(u"volume"));
        number.isEmpty() && volume > 0 && volume < firstYear)
        number = field(u"volume");
    book.seriesIndex = toNumber(number);
    if (book.title.isEmpty() && !book.series.isEmpty())
        book.title = book.series + u' ' + number;
    return book;
}

} // namespace

Reading readComic(const Source &source)
{
    const Package package(source.path);
    const XmlTree info(package.readXml(package.nameEndingIn(u"ComicInfo.xml")));
    QStringList pages = package.namesInNaturalOrder();
    pages.removeIf([](const QString &name) { return !typeOfName(name).isBitmap(); });

    Description book = descriptionOfComic(info);
    book.pageCount = int(pages.size());

    QStringList covers = pages.mid(0, 3);
    for (const XmlElement *page : info.all(u"page")) {
        if ((*page)[u"type"].contains("FrontCover"_L1, Qt::CaseInsensitive)) {
            covers.prepend(pages.value(toCount((*page)[u"image"])));
            break;
        }
    }
    const auto drawCover = [package, covers] {
        for (const QString &name : covers) {
            if (QImage cover = package.readPicture(name); !cover.isNull())
                return cover;
        }
        return QImage();
    };
    return { { { book } }, drawCover };
}

} // namespace ReadiumMime::Internal
