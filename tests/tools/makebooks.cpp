// make-books FOLDER: writes a book of each format, and prints what a reader must find in each.

#include "support/described.h"

#include <QtCore/QDir>
#include <QtCore/QFile>

#include <cstdio>

using namespace Samples;

int main(int argc, char *argv[])
{
    if (argc != 2 || !QDir().mkpath(argv[1]))
        return 2;
    QMap<QByteArray, std::pair<QByteArray, QByteArray>> books;
    for (const Sample &sample : illustrated())
        books.insert(sample.name, { sample.bytes, "Salt Marsh|Example Author|cover" });
    for (const Sample &sample : described()) {
        const bool hasAuthor = sample.name != "palmdoc" && sample.name != "chm";
        books.insert(
                sample.name,
                { sample.bytes, QByteArray("Marais salé|") + (hasAuthor ? "Zoé Marélle" : "") });
    }
    for (const auto &[name, book] : books.asKeyValueRange()) {
        QFile file(QDir(argv[1]).filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(book.first) != book.first.size())
            return 1;
        std::puts(QByteArray(name + '|' + book.second).constData());
    }
    return 0;
}
