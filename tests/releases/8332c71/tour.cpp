// example-tour FILE...: the calls that docs/library.md explains.

#include <ReadiumMime/ReadiumMime>

#include <QtCore/QCoreApplication>
#include <QtCore/QDebug>
#include <QtCore/QFutureWatcher>

using namespace Qt::StringLiterals;
using namespace ReadiumMime;

namespace {

void compareTypes()
{
    const MediaType page(u"text/html; charset=utf-8");
    qInfo() << page.toString(); // "text/html;charset=UTF-8"
    qInfo() << MediaType::html().contains(page); // true
    qInfo() << MediaType(u"application/x-cbz").canonicalized().name(); // "Comic Book Archive"
}

void trustHints(const QString &path)
{
    const MediaType comic = MediaType::of({ .fileExtensions = { u"cbz"_s } });
    const MediaType named = MediaType::ofFile(path);
    const MediaType lazy = MediaType::ofBytes([] { return "%PDF-1.7"_ba; });

    qInfo() << comic << named << lazy;
}

void lookInside(const QString &path)
{
    const Inspection verdict = inspectFile(path);
    qInfo() << verdict.mediaType().name() << verdict.reason();
    if (verdict.isMismatch())
        qInfo() << "It claims to be" << verdict.claimedType().name();
    if (verdict.problem() != Inspection::Problem::None)
        qInfo() << verdict.problemText();
}

void readManifest()
{
    const QByteArray json =
            R"({"metadata": {"title": "Salt Marsh"}, "readingOrder": [{"href": "1.mp3", "type": "audio/mpeg"}]})";

    const Manifest manifest = Manifest::fromJson(json);
    qInfo() << manifest.metadata().title().toString();
    qInfo() << manifest.readingOrder().value(0).mediaType().isAudio();
}

void inspectInTheBackground(const QStringList &paths, QObject *parent)
{
    auto *watcher = new QFutureWatcher<Inspection>(parent);
    QObject::connect(watcher, &QFutureWatcherBase::resultReadyAt,
                     [watcher](int index) { qInfo() << watcher->resultAt(index).path(); });
    watcher->setFuture(inspectFiles(paths));

    QObject::connect(watcher, &QFutureWatcherBase::finished, parent, &QCoreApplication::quit);
}

} // namespace

int main(int argc, char *argv[])
{
    QCoreApplication application(argc, argv);
    installTranslations();
    const QStringList paths = QCoreApplication::arguments().mid(1);
    compareTypes();
    trustHints(paths.value(0));
    lookInside(paths.value(0));
    readManifest();
    inspectInTheBackground(paths, &application);
    return QCoreApplication::exec();
}
