#include "inputlines.h"

namespace Importer {

std::shared_ptr<InputLines::Results> InputLines::add(const Candidate &candidate,
                                                     const QList<Place> &places)
{
    auto results = std::make_shared<Results>(
            Results{ .isGroup = candidate.parts.size() > 1, .hasOneLine = places.size() == 1 });
    const bool isEnclosed = !candidate.parts.value(0).entries.isEmpty();
    for (const Place &place : places) {
        // An archive has a line for each book in it, and a sidecar only for the first that it has.
        QList<std::shared_ptr<Results>> &owners = m_lines[place].owners;
        const bool isOwn = isEnclosed || place == places.first();
        if (owners.isEmpty() || (isOwn && owners.last() != results))
            owners.append(results);
    }
    return results;
}

void InputLines::print(const Place &reached)
{
    auto line = m_lines.begin();
    while (line != m_lines.end() && line->first < reached
           && print(line->first.path, line->second, true))
        line = m_lines.erase(line);
}

void InputLines::flush()
{
    for (auto &[place, line] : std::exchange(m_lines, {}))
        print(place.path, line, false);
}

bool InputLines::print(const QString &input, Line &line, bool waits) const
{
    for (; !line.owners.isEmpty(); line.owners.removeFirst(), line.printed = 0) {
        Results &results = *line.owners.first();
        const bool isDone = !results.list.isEmpty() && results.list.last().isLast;
        if (results.isGroup && !isDone && waits)
            return false;
        // Tracks that lie in the shelf are each a book, with the name of its file as the entry.
        const bool isSplit = results.isGroup && results.list.size() > 1;
        for (; line.printed < results.list.size(); ++line.printed) {
            ImportResult result = results.list[line.printed];
            if (!isSplit || std::exchange(result.entry, {}) == input.section(u'/', -1))
                m_output.print(input, result);
        }
        // A catalogue may have no end.
        if (!isDone && results.hasOneLine)
            results.list.remove(0, std::exchange(line.printed, 0));
        if (!isDone && waits)
            return false;
    }
    return true;
}

} // namespace Importer
