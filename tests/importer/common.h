#pragma once

#include "metadata/metadata.h"
#include "support/samples.h"
#include "support/testing.h"

using namespace ReadiumMime;
using namespace Samples;
using namespace Testing;

inline Importer::BookMetadata readMetadata(const QString &path, const MediaType &type,
                                           const QString &fileName,
                                           Importer::Cover cover = Importer::Cover::Read)
{
    return Importer::describeBook(
            { .path = path, .type = type, .fileName = fileName, .cover = cover });
}

/// The environment in which tools/faults.cpp does its harm.
inline QStringList fault(const QString &kind, int call = -1)
{
    return { "LD_PRELOAD=" FAULTS_LIBRARY, "ASAN_OPTIONS=verify_asan_link_order=0", "FAULT=" + kind,
             call < 0 ? "FAULT_AT=" : "FAULT_AT=" + QString::number(call) };
}

/// How many changes to the disk a run under `fault("kill", 0)` made.
inline int changesIn(const Run &unharmed)
{
    return unharmed.errors.trimmed().split('\n').last().toInt();
}

/// A folder of originals and a shelf beside it, worked through readium-shelf.
struct Desk : Scratch
{
    QString root = path("shelf");

    Run shelf(const QStringList &arguments, const QStringList &environment = {}) const
    {
        return run("readium-shelf", arguments + QStringList{ "--json", "--shelf", root }, {},
                   environment);
    }

    /// Returns the outcomes, joined by spaces.
    QString add(const QStringList &arguments) const
    {
        return shelf(QStringList("add") + arguments).column("outcome").join(' ');
    }

    [[nodiscard]] QStringList listed(const QString &key) const
    {
        return shelf({ "list" }).column(key);
    }
    [[nodiscard]] bool isSound() const { return shelf({ "check" }).status == 0; }

    /// Makes the shelf a copy of the sample of format \a version.
    void useSampleShelf(int version) const
    {
        const QString kept = SOURCE_DIR "/tests/importer/shelves/" + QString::number(version);
        for (const QString &name : filesBelow(kept))
            write("shelf/" + name, readFile(kept + '/' + name));
    }

    /// The shelf's files, but for the database, the corrections and the covers.
    [[nodiscard]] QStringList books() const
    {
        return filesBelow(root).filter(
                QRegularExpression("^(?!Covers/|shelf.sqlite|shelf-corrections.jsonl)"));
    }
};
