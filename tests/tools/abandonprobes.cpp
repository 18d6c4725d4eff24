// abandon-probes URL: ends the application while probes are under way and more are waiting, then
// prints how many of them say that they could not read.

#include <ReadiumMime/Network>

#include <QtCore/QCoreApplication>
#include <QtCore/QThread>

#include <cstdio>

using ReadiumMime::Inspection;

int main(int argc, char *argv[])
{
    QList<QFuture<Inspection>> probes;
    {
        const QCoreApplication application(argc, argv);
        while (probes.size() < 20)
            probes.append(ReadiumMime::probeUrl(QUrl(QCoreApplication::arguments().value(1))));
        QThread::msleep(200);
    }
    const auto isUnreadable = [](const QFuture<Inspection> &probe) {
        return probe.result().problem() == Inspection::Problem::Unreadable;
    };
    std::printf("%d\n", int(std::ranges::count_if(probes, isUnreadable)));
    return 0;
}
