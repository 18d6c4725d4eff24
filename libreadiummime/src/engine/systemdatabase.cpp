#include "engine/systemdatabase_p.h"

#include "mediatype/knowntypes_p.h"

#include <QtCore/QHash>
#include <QtCore/QMimeDatabase>
#include <QtCore/QThreadStorage>

using namespace Qt::StringLiterals;

namespace ReadiumMime::SystemDatabase {
namespace {

using Cache = QHash<QString, MediaType>;
enum class Purpose { Canonical, ByName, ByExtension };

template<Purpose>
Cache &cacheOfThisThread()
{
#ifdef __MINGW32__
    // MinGW frees a thread_local before it runs its destructor. This must outlive every thread.
    static auto &caches = *new QThreadStorage<Cache>;
    return caches.localData();
#else
    thread_local Cache cache;
    return cache;
#endif
}

template<typename LookUp>
MediaType cached(QHash<QString, MediaType> &cache, const QString &key, LookUp lookUp)
{
    if (const auto found = cache.constFind(key); found != cache.cend())
        return *found;
    // The keys come from files, so there is no end to them.
    constexpr qsizetype capacity = 1024;
    if (cache.size() >= capacity)
        cache.clear();
    return *cache.insert(key, lookUp());
}

MediaType canonical(const QMimeType &type)
{
    // A backup or an unfinished download is a state of a file, not a format.
    if (!type.isValid()
        || isOneOf(view(type.name().toLatin1()),
                   "application/octet-stream text/plain application/x-zerosize application/x-trash "
                   "application/x-partial-download")) {
        return {};
    }
    Cache &cache = cacheOfThisThread<Purpose::Canonical>();
    return cached(cache, type.name(), [&type] {
        for (const QString &name : QStringList(type.name()) + type.aliases()) {
            if (MediaType ours = knownTypeFor(MediaType(name)); ours.isValid())
                return ours;
        }
        return MediaType(type.name(), type.comment(), type.preferredSuffix());
    });
}

QString essenceOf(const MediaType &type)
{
    return type.isValid() ? MediaTypePrivate::of(type)->essence().toString() : QString();
}

} // namespace

MediaType forMediaType(const MediaType &type)
{
    Cache &cache = cacheOfThisThread<Purpose::ByName>();
    const QString name = essenceOf(type);
    return cached(cache, name, [&] { return canonical(QMimeDatabase().mimeTypeForName(name)); });
}

MediaType forExtension(const QString &extension)
{
    Cache &cache = cacheOfThisThread<Purpose::ByExtension>();
    return cached(cache, extension, [&] {
        const QString name = "x."_L1 + extension;
        return canonical(QMimeDatabase().mimeTypeForFile(name, QMimeDatabase::MatchExtension));
    });
}

QList<MediaType> allForExtension(const QString &extension)
{
    QList<MediaType> types;
    for (const QMimeType &type : QMimeDatabase().mimeTypesForFileName("x."_L1 + extension)) {
        if (MediaType ours = canonical(type); ours.isValid())
            types.append(std::move(ours));
    }
    return types;
}

MediaType forContent(Bytes head)
{
    const QByteArray bytes = QByteArray::fromRawData(head.data(), qsizetype(head.size()));
    return canonical(QMimeDatabase().mimeTypeForData(bytes));
}

bool inherits(const MediaType &type, const MediaType &ancestor)
{
    return QMimeDatabase().mimeTypeForName(essenceOf(type)).inherits(essenceOf(ancestor));
}

} // namespace ReadiumMime::SystemDatabase
