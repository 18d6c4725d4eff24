#include "fuzz.h"

#include <QtCore/QDir>
#include <QtCore/QTemporaryDir>

// The input is, in turn, each of the files that say what belongs to an unpacked book.
void fuzz(const QByteArray &input)
{
    static const QTemporaryDir folder;
    const auto write = [](const char *name, const QByteArray &bytes) {
        QFile file(folder.filePath(name));
        require(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    };
    require(QDir().mkpath(folder.filePath("META-INF")));
    write("other.pdf", "%PDF-");
    write("1.smil", input);
    for (const char *name : { "META-INF/container.xml", "ncc.html", "book.opf", "manifest.json" }) {
        write(name, input);
        const QStringList strays = ReadiumMime::strayItemsOf(folder.path());
        require(strays.isEmpty() || ReadiumMime::isUnpackedPublication(folder.path()));
        require(!ReadiumMime::inspectFile(folder.path()).reason().isEmpty());
        require(QFile::remove(folder.filePath(name)));
    }
}
