// bench-peers hints       nanoseconds for a look-up by extension: ours, then QMimeDatabase's
// bench-peers canonical   each type on standard input under our name, so that aliases count as
// right

#include <ReadiumMime/MediaType>

#include <QtCore/QCoreApplication>
#include <QtCore/QElapsedTimer>
#include <QtCore/QMimeDatabase>

#include <iostream>

using namespace ReadiumMime;

namespace {

/// The best of several rounds.
double nanosecondsFor(const QStringList &inputs, const std::function<bool(const QString &)> &lookUp)
{
    constexpr int repeats = 500;
    qint64 best = std::numeric_limits<qint64>::max();
    for (int round = 0; round < 7; ++round) {
        QElapsedTimer timer;
        timer.start();
        for (int repeat = 0; repeat < repeats; ++repeat) {
            if (!std::ranges::all_of(inputs, lookUp))
                qFatal("A look-up failed.");
        }
        best = std::min(best, timer.nsecsElapsed());
    }
    return double(best) / repeats / double(inputs.size());
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().value(1) == "canonical") {
        for (std::string line; std::getline(std::cin, line);)
            std::cout << MediaType(line).canonicalized().toString().toStdString() << '\n';
        return 0;
    }

    const QStringList extensions =
            QString("epub pdf cbz cbr mobi fb2 djvu mp3 m4b jpg png html css zip txt").split(' ');
    QStringList names;
    for (const QString &extension : extensions)
        names.append("book." + extension);
    const QMimeDatabase database;
    const auto ours = [](const QString &extension) {
        return MediaType::of({ .fileExtensions = { extension } }).isValid();
    };
    const auto theirs = [&](const QString &name) {
        return database.mimeTypeForFile(name, QMimeDatabase::MatchExtension).isValid();
    };
    std::cout << nanosecondsFor(extensions, ours) << ' ' << nanosecondsFor(names, theirs) << '\n';
    return 0;
}
