#pragma once

#include "discovery/admission.h"
#include "import/import.h"
#include "ui/common/artwork.h"

namespace Importer {

/// One dropped file or link.
struct Entry
{
    Q_DECLARE_TR_FUNCTIONS(Entry)

public:
    Entry(ImportItem dropped, const ReadiumMime::Inspection &verdict);

    void describe(const Description &newDescription);
    [[nodiscard]] QList<Badge> badges() const;
    /// What a row says below the title.
    [[nodiscard]] QString subtitle() const;

    ImportItem item;
    ReadiumMime::Inspection inspection;
    Admission admission;
    QString fileName;
    Description description; ///< Its title is the file's name until the file has been read.
    QString sha256; ///< Known only if the shelf has a book of this size.
    bool isTicked = false;
    bool isOnShelf = false;
    bool isDescribed = false;
    bool isHashAsked = false;

    QString nameKey;
    QString titleKey;
    QString authorKey;
    QString wordsKey;
};

} // namespace Importer
