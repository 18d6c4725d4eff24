// bench-generic floor LIST   opens each file, and reads its first and last 4 KiB
// bench-generic qt LIST      prints what QMimeDatabase makes of each file's content

#include <QtCore/QCoreApplication>
#include <QtCore/QMimeDatabase>

#include <array>
#include <fstream>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace {

qint64 readEnds(const char *path)
{
    std::array<char, 4096> block{};
    const int file = open(path, O_RDONLY);
    struct stat facts = {};
    qint64 count = fstat(file, &facts) == 0 ? pread(file, block.data(), block.size(), 0) : 0;
    if (facts.st_size > qint64(block.size()))
        count += pread(file, block.data(), block.size(), facts.st_size - qint64(block.size()));
    close(file);
    return count;
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const bool isFloor = QCoreApplication::arguments().value(1) == "floor";
    std::ifstream list(QCoreApplication::arguments().value(2).toStdString());
    const QMimeDatabase database;
    for (std::string path; std::getline(list, path);) {
        if (isFloor)
            std::printf("%lld\n", readEnds(path.c_str()));
        else
            std::puts(qPrintable(
                    database.mimeTypeForFile(path.c_str(), QMimeDatabase::MatchContent).name()));
    }
    return list.is_open() ? 0 : 1;
}
