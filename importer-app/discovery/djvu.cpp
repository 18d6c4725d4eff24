// Indirect DjVu documents, in which each page is a file beside an index.

#include "finders.h"
#include "trees/names.h"

using ReadiumMime::Inspection;

namespace Importer {

QList<Candidate> findIndirectDjvus(const Items &items)
{
    QList<Candidate> found;
    for (Item *index : unsettled(items, [](const Item &item) {
             return item.inspection.role() == Inspection::Role::Index;
         })) {
        index->isSettled = true;
        Candidate &book = found.emplace_back(candidateOf(*index));
        for (Item *page : unsettled(items, [index](const Item &item) {
                 return item.inspection.role() != Inspection::Role::Whole
                         && item.inspection.role() != Inspection::Role::Index
                         && parentOf(item.name) == parentOf(index->name);
             })) {
            page->isSettled = true;
            book.companions.append(page->part);
        }
    }
    return found;
}

} // namespace Importer
