#pragma once

#include "entrystore.h"

namespace Importer {

/// What a person can do with entries, besides ticking and correcting them.
class Remedy
{
    Q_DECLARE_TR_FUNCTIONS(Remedy)

public:
    /// The most useful come first.
    enum class Kind {
        Fetch,
        OpenCatalogue,
        OpenInBrowser,
        TryAgain,
        ImportAnyway,
        Join,
        Split,
        ShowInFolder,
    };
    static constexpr int kindCount = int(Kind::ShowInFolder) + 1;

    /// Those that suit all of \a ids.
    [[nodiscard]] static QList<Kind> suiting(const EntryStore &store, const QList<int> &ids);
    [[nodiscard]] static bool startsImport(Kind kind);
    [[nodiscard]] static QString text(Kind kind);
    /// The object name of its buttons.
    [[nodiscard]] static const char *name(Kind kind);
};

} // namespace Importer
