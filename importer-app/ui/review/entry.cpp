#include "entry.h"

#include "metadata/textkeys.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;

namespace Importer {

Entry::Entry(ImportItem dropped, const Inspection &verdict)
    : item(std::move(dropped)),
      inspection(verdict),
      admission(verdict),
      fileName(ReadiumMime::escapeControlCharacters(
              item.path.isEmpty() ? item.label()
                                  : item.path.sliced(item.path.lastIndexOf(u'/') + 1))),
      isTicked(admission.isBook()),
      nameKey(sortKey(fileName)),
      titleKey(nameKey),
      wordsKey(folded(fileName))
{
    description.title = fileName;
}

void Entry::describe(const Description &newDescription)
{
    description = newDescription;
    isDescribed = true;
    titleKey = sortKey(description.title);
    authorKey = sortKey(description.authors.value(0));
    wordsKey = searchKey(description, fileName);
}

QList<Badge> Entry::badges() const
{
    using Problem = Inspection::Problem;
    QList<Badge> list;
    const Problem problem = inspection.problem();
    if (problem == Problem::Unreadable)
        list.append({ tr("Unreadable"), Badge::Tone::Bad });
    else if (problem != Problem::None && problem != Problem::Wrapped
             && problem != Problem::TooLarge)
        list.append({ tr("Damaged"), Badge::Tone::Bad });
    if (isOnShelf)
        list.append({ tr("Already on the shelf"), Badge::Tone::Good });
    if (inspection.protection() != Inspection::Protection::None)
        list.append({ tr("Protected"), Badge::Tone::Neutral });
    // A download has the right extension by now, whatever the server said.
    if (inspection.isMismatch() && inspection.mediaType().isValid() && item.url.isEmpty())
        list.append({ tr("Wrong extension"), Badge::Tone::Warning });
    return list;
}

QString Entry::subtitle() const
{
    const QString size = sizeText(inspection.size());
    if (admission.needsAttention())
        return dotted({ size, admission.advice() });
    if (!admission.isBook())
        return dotted({ ReadiumMime::FormatGroup::titleOf(inspection.mediaType()), size });
    return dotted({ description.authors.join(", "_L1), fileName, size });
}

} // namespace Importer
