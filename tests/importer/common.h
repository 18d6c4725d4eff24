#pragma once

#include "support/samples.h"
#include "support/testing.h"

using namespace ReadiumMime;
using namespace Samples;
using namespace Testing;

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

    /// The shelf's files, but for the database and the covers.
    [[nodiscard]] QStringList books() const
    {
        return filesBelow(root).filter(QRegularExpression("^(?!Covers/|shelf.sqlite)"));
    }
};
