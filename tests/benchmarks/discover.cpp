// bench-discover FOLDER: finds the books in a folder, and prints how many are taken.

#include "discovery/discover.h"

#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QList<Importer::Candidate> found =
            Importer::discoverAll(QCoreApplication::arguments().mid(1));
    std::printf("%d\n",
                int(std::ranges::count_if(found, &Importer::Decision::isTaken,
                                          &Importer::Candidate::decision)));
}
