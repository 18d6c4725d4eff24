#include "apps.h"

#include <QtCore/QFile>
#include <QtCore/QHash>
#include <QtCore/QLocale>
#include <QtCore/QProcess>
#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto importerEntry = "org.readium.Importer.desktop"_L1;

/// The keys of the first group. QSettings would take `;`, `,` and `/` for its own syntax.
QHash<QString, QString> firstGroupOf(const QString &path)
{
    QHash<QString, QString> keys;
    QFile file(path);
    if (path.isEmpty() || !file.open(QIODevice::ReadOnly))
        return keys;
    for (const QString &line : QString::fromUtf8(file.read(4 << 20)).split(u'\n')) {
        if (line.startsWith(u'[') && !keys.isEmpty())
            break;
        if (line.contains(u'=') && !line.startsWith(u'#'))
            keys.insert(line.section(u'=', 0, 0).trimmed(), line.section(u'=', 1).trimmed());
    }
    return keys;
}

QStringList entriesFor(const QMimeType &type)
{
    QStringList entries;
    for (const QString &path :
         QStandardPaths::locateAll(QStandardPaths::ApplicationsLocation, u"mimeinfo.cache"_s)) {
        const QHash<QString, QString> cache = firstGroupOf(path);
        for (const QString &name : QStringList(type.name()) + type.aliases())
            entries += cache.value(name).split(u';', Qt::SkipEmptyParts);
    }
    entries.removeDuplicates();
    return entries;
}

QString usualEntryFor(const QMimeType &type)
{
    QProcess query;
    query.start(u"xdg-mime"_s, { u"query"_s, u"default"_s, type.name() });
    query.waitForFinished(5000);
    const QString usual = QString::fromUtf8(query.readAllStandardOutput()).trimmed();
    return usual.isEmpty() ? entriesFor(type).value(0) : usual;
}

/// Nothing for the importer, and for an app that has no window of its own.
std::optional<DesktopApp> appOf(const QString &entry)
{
    const QString locale = QLocale().name();
    const QHash<QString, QString> keys =
            firstGroupOf(QStandardPaths::locate(QStandardPaths::ApplicationsLocation, entry));
    QString name = keys.value(u"Name"_s);
    for (const QString &language : { locale.section(u'_', 0, 0), locale })
        name = keys.value("Name["_L1 + language + u']', name);
    const QStringList command = QProcess::splitCommand(keys.value(u"Exec"_s));
    if (entry == importerEntry || command.isEmpty() || keys.value(u"Hidden"_s) == "true"_L1
        || keys.value(u"Terminal"_s) == "true"_L1)
        return std::nullopt;
    return DesktopApp{ name, command };
}

} // namespace

bool DesktopApp::open(const QString &path) const
{
    QStringList words;
    bool hasFile = false;
    for (const QString &word : command) {
        const QString code = word.toLower();
        const bool isFile = code == "%f"_L1 || code == "%u"_L1;
        hasFile |= isFile;
        if (isFile)
            words.append(path);
        else if (word.size() != 2 || !word.startsWith(u'%'))
            words.append(word);
    }
    if (!hasFile)
        words.append(path);
    return words.size() > 1 && QProcess::startDetached(words.first(), words.mid(1));
}

QList<DesktopApp> appsFor(const QMimeType &type)
{
    QList<DesktopApp> apps;
    for (const QString &entry : entriesFor(type)) {
        if (const std::optional<DesktopApp> app = appOf(entry))
            apps.append(*app);
    }
    return apps;
}

std::optional<DesktopApp> usualAppFor(const QMimeType &type)
{
    return entriesFor(type).isEmpty() ? std::nullopt : appOf(usualEntryFor(type));
}

bool isOpenedByImporter(const QMimeType &type)
{
    return entriesFor(type).contains(importerEntry) && usualEntryFor(type) == importerEntry;
}

} // namespace Importer
