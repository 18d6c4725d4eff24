#pragma once

#include "entrystore.h"

namespace Importer {

/// What a person can do with entries, besides ticking and correcting them.
class EntryAction
{
    Q_DECLARE_TR_FUNCTIONS(EntryAction)

public:
    /// The most useful come first.
    enum class Kind {
        Fetch,
        OpenCatalogue,
        OpenInBrowser,
        TryAgain,
        ChooseFile,
        ImportAnyway,
        Join,
        Split,
        Open,
        OpenWith,
        FirstPage,
        ShowInFolder,
    };
    static constexpr int kindCount = int(Kind::ShowInFolder) + 1;

    /// Those that suit all of \a ids.
    [[nodiscard]] static QList<Kind> availableFor(const EntryStore &store, const QList<int> &ids);
    /// Whether it imports or replaces entries, rather than only showing them.
    [[nodiscard]] static bool changesEntries(Kind kind);
    [[nodiscard]] static QString text(Kind kind);
    /// The object name of its buttons.
    [[nodiscard]] static const char *name(Kind kind);
};

} // namespace Importer
