#include <ReadiumMime/ReadiumMime>

#include <QtCore/QCoreApplication>
#include <QtCore/QTextStream>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const auto verdict = ReadiumMime::inspectFile(QCoreApplication::arguments().value(1));
    QTextStream(stdout) << "Found " << verdict.mediaType().toString() << '\n';
    return 0;
}
