// EPUB 2 and 3, and calibre's HTMLZ and TXTZ, which have a package document too.

#include "package.h"
#include "packagedocument.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

QString packageDocumentNameOf(const Package &epub)
{
    const XmlTree container(epub.readXml(u"META-INF/container.xml"_s));
    for (const XmlElement *rootFile : container.all(u"rootfile")) {
        const QString type = (*rootFile)[u"media-type"];
        if (type.isEmpty() || type == "application/oebps-package+xml"_L1)
            return epub.resolve({}, (*rootFile)[u"full-path"]);
    }
    return epub.nameEndingIn(u".opf");
}

Reading readEpub(const Source &source)
{
    const Package package(source.path);
    return readPackage(package, packageDocumentNameOf(package));
}

Reading readZippedText(const Source &source)
{
    const Package package(source.path);
    Reading reading = readPackage(package, package.nameEndingIn(u".opf"));
    // That of a TXTZ has no manifest to name the cover in.
    reading.drawCover = [package, drawNamed = reading.drawCover] {
        const QImage cover = drawNamed();
        return cover.isNull() ? package.readPicture(u"cover.jpg"_s) : cover;
    };
    return reading;
}

} // namespace ReadiumMime::Internal
