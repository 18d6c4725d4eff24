#pragma once

// Servers put labels into summaries and marks into titles, for apps that show nothing else.

#include <QtCore/QHash>
#include <QtCore/QString>

namespace ReadiumMime {

/// The texts of one entry of an Atom feed.
struct EntryTexts
{
    QString title = {};
    QString preamble = {}; ///< The lines of the summary that stand ahead of its first paragraph.
    QString summary = {}; ///< The rest of it.
    QString feedAddress = {};
    QString hrefs = {}; ///< One on each line.
};

/// Takes the servers' additions out of \a texts. Returns what they said, under the keys `series`,
/// `position` and `tags`.
QHash<QString, QString> removeServersAdditions(EntryTexts &texts);

} // namespace ReadiumMime
