#include <ReadiumMime/Publication>
#include <ReadiumMime/PublicationReader>

#include <QtCore/QCoreApplication>
#include <QtCore/QFileInfo>
#include <QtCore/QTextStream>

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    for (const QString &path : QCoreApplication::arguments().mid(1)) {
        const ReadiumMime::Publication book = ReadiumMime::PublicationReader().read(path);
        QTextStream(stdout) << QFileInfo(path).fileName() << '|' << book.title() << '|'
                            << book.authors().join(u';')
                            << (book.cover().isNull() ? "|" : "|cover|") << book.errorString()
                            << '\n';
    }
    return 0;
}
