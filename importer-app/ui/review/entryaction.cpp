#include "entryaction.h"

#include "discovery/regroup.h"

namespace Importer {
namespace {

bool suits(EntryAction::Kind chosen, const Entry &entry)
{
    const Candidate &candidate = *entry.candidate;
    const Decision &decision = candidate.decision;
    const Reason why = decision.reason();
    const ReadiumMime::MediaType &type = candidate.mediaType;
    const bool hasBytes = !candidate.parts.isEmpty() && decision.canBeForced();
    switch (chosen) {
    case EntryAction::Kind::Fetch:
        return entry.isLicence() && entry.failure.isEmpty() && !entry.isOnShelf();
    case EntryAction::Kind::OpenCatalogue:
        return decision.isCatalogue();
    case EntryAction::Kind::OpenInBrowser:
        return !entry.isBook() && !entry.webPage().isEmpty() && !decision.isCatalogue();
    case EntryAction::Kind::TryAgain:
        return !entry.failure.isEmpty()
                || (!entry.isOnShelf()
                    && (why == Reason::Unreadable || decision.isDamage() || why == Reason::WebPage
                        || why == Reason::Unpackable));
    case EntryAction::Kind::ChooseFile:
        return suits(EntryAction::Kind::TryAgain, entry);
    case EntryAction::Kind::Open:
    case EntryAction::Kind::OpenWith:
        // Nothing else is handed to the desktop, which would run a program.
        return hasBytes && !entry.isLicence() && candidate.kind != Candidate::Kind::Package
                && (entry.isBook() || type.isPublication() || type.isBitmap());
    case EntryAction::Kind::FirstPage:
        return hasBytes && candidate.parts.size() == 1 && type.isPublication() && !type.isAudio();
    case EntryAction::Kind::ImportAnyway:
        return !entry.isBook() && !entry.isOnShelf() && entry.failure.isEmpty() && hasBytes
                && !decision.isCatalogue() && why != Reason::LibraryLoss;
    case EntryAction::Kind::Join:
        return !entry.isOnShelf();
    case EntryAction::Kind::Split:
        return entry.hasParts();
    case EntryAction::Kind::ShowInFolder:
        return candidate.remote.url.isEmpty() && !candidate.parts.isEmpty();
    }
    return false;
}

/// By pairs, which spares copying a large selection to learn that its second entry is an EPUB.
bool areJoinable(const EntryStore &store, const QList<int> &ids)
{
    return ids.size() > 1 && std::all_of(ids.begin() + 1, ids.end(), [&](int id) {
               return canJoin({ *store.at(ids.first()).candidate, *store.at(id).candidate });
           });
}

} // namespace

QList<EntryAction::Kind> EntryAction::availableFor(const EntryStore &store, const QList<int> &ids)
{
    QList<Kind> kinds;
    for (int number = 0; number < kindCount && !ids.isEmpty(); ++number) {
        const auto kind = Kind(number);
        const bool takesOne = kind == Kind::OpenCatalogue || kind == Kind::OpenInBrowser
                || kind == Kind::ChooseFile || (kind >= Kind::Open && kind <= Kind::FirstPage);
        if ((!takesOne || ids.size() == 1)
            && std::ranges::all_of(ids, [&](int id) { return suits(kind, store.at(id)); })
            && (kind != Kind::Join || areJoinable(store, ids)))
            kinds.append(kind);
    }
    return kinds;
}

bool EntryAction::changesEntries(Kind kind)
{
    return kind == Kind::Fetch || (kind >= Kind::TryAgain && kind <= Kind::Split);
}

QString EntryAction::text(Kind kind)
{
    return QStringList{
        tr("Fetch the book"),     tr("Show its books"),       tr("Open in the browser"),
        tr("Try again"),          tr("Choose the new file…"), tr("Import anyway"),
        tr("Join into one book"), tr("Split into its files"), tr("Open"),
        tr("Open with…"),         tr("Show the first page"),  tr("Show in folder")
    }
            .at(int(kind));
}

const char *EntryAction::name(Kind kind)
{
    constexpr std::array<const char *, kindCount> names = {
        "fetchBook",  "openCatalogue", "openInBrowser", "tryAgain",
        "chooseFile", "importAnyway",  "join",          "split",
        "openEntry",  "openEntryWith", "firstPage",     "showSource",
    };
    return names.at(size_t(kind));
}

} // namespace Importer
