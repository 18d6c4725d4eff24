#include "comicdocuments.h"

#include "loosejson.h"
#include "package.h"
#include "values.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// An issue without a title of its own is called by its series.
Description numbered(Description book, const QString &number)
{
    book.seriesIndex = toNumber(number);
    if (book.title.isEmpty() && !book.series.isEmpty())
        book.title = book.series + u' ' + number;
    return book;
}

ComicDocument readComicInfo(const XmlTree &info, const QStringList &pages)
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
    else
        book.seriesRun = std::max(volume, 0);
    book.tags = field(u"genre").split(u',') + field(u"tags").split(u',');
    for (const XmlElement *page : info.all(u"page")) {
        if ((*page)[u"type"].contains("FrontCover"_L1, Qt::CaseInsensitive))
            return { numbered(book, number), pages.value(toCount((*page)[u"image"])) };
    }
    return { numbered(book, number) };
}

/// The Advanced Comic Book Format, which is modelled on FictionBook.
ComicDocument readAcbf(const XmlTree &tree)
{
    const XmlElement *info = &tree.first(u"book-info");
    const XmlElement *print = &tree.first(u"publish-info");
    const XmlElement &series = tree.first(u"sequence", info);
    const XmlElement &date = tree.first(u"publish-date", print);
    Description book = { .title = tree.first(u"book-title", info).text.trimmed(),
                         .language = tree.first(u"text-layer")[u"lang"],
                         .identifier = tree.first(u"isbn", print).text,
                         .series = series[u"title"],
                         .summary =
                                 tree.texts(u"p", &tree.first(u"annotation", info)).join("\n\n"_L1),
                         .publisher = tree.first(u"publisher", print).text,
                         .date = date[u"value"] + u' ' + date.text };
    for (const XmlElement *author : tree.all(u"author", info).mid(0, 100)) {
        if (const QString activity = (*author)[u"activity"];
            activity.isEmpty() || activity == "Writer"_L1)
            book.authors.append(nameOfPerson(tree, author));
    }
    return { numbered(book, series.text.trimmed()),
             tree.first(u"image", &tree.first(u"coverpage"))[u"href"] };
}

ComicDocument readComet(const XmlTree &tree)
{
    const auto field = [&tree](QStringView name) { return tree.first(name).text.trimmed(); };
    const Description book = { .title = field(u"title"),
                               .authors = tree.texts(tree.all(u"writer").isEmpty() ? u"creator"_s
                                                                                   : u"writer"_s),
                               .language = field(u"language"),
                               .identifier = field(u"identifier"),
                               .series = field(u"series"),
                               .summary = field(u"description"),
                               .publisher = field(u"publisher"),
                               .date = field(u"date") };
    return { numbered(book, field(u"issue").isEmpty() ? field(u"volume") : field(u"issue")),
             field(u"coverimage") };
}

} // namespace

QList<ComicDocument> comicDocumentsOf(const Package &package, const QStringList &pages)
{
    QList<ComicDocument> documents;
    const auto add = [&](ComicDocument document, const QString &name) {
        document.cover = package.resolve(name, document.cover);
        documents.append(document);
    };
    if (const QString name = package.nameEndingIn(u"ComicInfo.xml"); !name.isEmpty())
        documents.append(readComicInfo(XmlTree(package.readXml(name)), pages));
    if (const QString name = package.nameEndingIn(u".acbf"); !name.isEmpty())
        add(readAcbf(XmlTree(package.readXml(name), u"meta-data")), name);
    // CoMet's file may have any name.
    for (const QString &name :
         { package.nameEndingIn(u"comet.xml"), package.nameEndingIn(u".xml") }) {
        if (name.endsWith("ComicInfo.xml"_L1, Qt::CaseInsensitive))
            continue;
        if (const XmlTree tree(package.readXml(name)); !tree.all(u"comet").isEmpty()) {
            add(readComet(tree), name);
            break;
        }
    }
    return documents;
}

Description descriptionOfComicInfo(const QByteArray &bytes)
{
    const XmlTree info(xmlOf(bytes));
    return info.all(u"comicinfo").isEmpty() ? Description() : readComicInfo(info, {}).description;
}

Description descriptionOfComicBookInfo(const QByteArray &comment)
{
    const QJsonObject info = looseObjectOf(comment).value("ComicBookInfo/1.0"_L1).toObject();
    const auto field = [&info](const char *key) {
        return jsonTexts(info.value(QLatin1StringView(key))).value(0);
    };
    Description book = { .title = field("title"),
                         .language = field("language"),
                         .series = field("series"),
                         .summary = field("comments"),
                         .publisher = field("publisher"),
                         .date = field("publicationYear") + u'-' + field("publicationMonth"),
                         .tags = field("genre").split(u',') + jsonTexts(info.value("tags"_L1)) };
    for (const QJsonValue credit : info.value("credits"_L1).toArray()) {
        if (credit["role"_L1].toString().contains("writer"_L1, Qt::CaseInsensitive))
            book.authors.append(credit["person"_L1].toString());
    }
    if (!field("issue").isEmpty())
        book.seriesRun = toCount(field("volume"));
    return info.isEmpty() ? Description()
                          : numbered(book, field(field("issue").isEmpty() ? "volume" : "issue"));
}

} // namespace ReadiumMime::Internal
