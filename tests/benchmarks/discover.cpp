// bench-discover FOLDER: finds the books in a folder, and prints how many are taken or offered.

#include "discovery/discover.h"

#include <QtCore/QCoreApplication>

#include <cstdio>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QList<Importer::Candidate> found =
            Importer::discoverAll(QCoreApplication::arguments().mid(1));
    const auto isBook = [](const Importer::Candidate &one) {
        return one.decision.status() != Importer::Status::Refused;
    };
    std::printf("%d\n", int(std::ranges::count_if(found, isBook)));
}
