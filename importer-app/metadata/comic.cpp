// Comic archives: ComicInfo.xml, and the first page.

#include "package.h"
#include "readers.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace Importer {

Reading readComic(const Source &source)
{
    const Package package(source.path);
    const QStringList names = package.namesInNaturalOrder();
    const auto infoName = std::ranges::find_if(names, [](const QString &name) {
        return name.section(u'/', -1).compare("ComicInfo.xml"_L1, Qt::CaseInsensitive) == 0;
    });
    const XmlTree info(infoName == names.end() ? QString() : package.readXml(*infoName));

    Reading book;
    book.title = info.first(u"title").text.trimmed();
    book.authors = splitNames(info.first(u"writer").text, u",");
    book.language = info.first(u"languageiso").text;
    book.identifier = info.first(u"gtin").text;
    book.series = info.first(u"series").text.trimmed();
    const QString number = info.first(u"number").text.trimmed();
    book.seriesIndex = toNumber(number);
    if (book.title.isEmpty() && !book.series.isEmpty())
        book.title = book.series + u' ' + number;

    if (!source.wantsCover)
        return book;
    int triesLeft = 3;
    for (const QString &name : names) {
        if (!typeOfName(name).isBitmap())
            continue;
        book.cover = package.readPicture(name);
        if (!book.cover.isNull() || --triesLeft == 0)
            break;
    }
    return book;
}

} // namespace Importer
