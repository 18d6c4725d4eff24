// bench-read PATH...: reads books as an app does, one after another, and unpacks each cover.

#include <ReadiumMime/PublicationReader>

#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const ReadiumMime::PublicationReader reader;
    int valid = 0;
    int covers = 0;
    for (const QString &path : QCoreApplication::arguments().mid(1)) {
        const ReadiumMime::Publication book = reader.read(path);
        valid += book.isValid();
        covers += !book.cover().isNull();
    }
    std::printf("we read %d, with %d covers\n", valid, covers);
    return 0;
}
