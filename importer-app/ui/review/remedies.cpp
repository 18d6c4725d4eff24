#include "remedies.h"

#include "discovery/regroup.h"

namespace Importer {
namespace {

bool suits(Remedy::Kind remedy, const Entry &entry)
{
    const Candidate &candidate = *entry.candidate;
    const Decision &decision = candidate.decision;
    const Reason why = decision.reason();
    const bool hasBytes = !candidate.parts.isEmpty() && decision.canBeForced();
    switch (remedy) {
    case Remedy::Kind::Fetch:
        return entry.isLicence() && entry.failure.isEmpty() && !entry.isOnShelf();
    case Remedy::Kind::OpenCatalogue:
        return decision.isCatalogue();
    case Remedy::Kind::OpenInBrowser:
        return !entry.isBook() && !entry.webPage().isEmpty() && !decision.isCatalogue();
    case Remedy::Kind::TryAgain:
        return !entry.failure.isEmpty()
                || (!entry.isOnShelf()
                    && (why == Reason::Unreadable || decision.isDamage() || why == Reason::WebPage
                        || why == Reason::Unpackable));
    case Remedy::Kind::ImportAnyway:
        return !entry.isBook() && !entry.isOnShelf() && entry.failure.isEmpty() && hasBytes
                && !decision.isCatalogue();
    case Remedy::Kind::Join:
        return !entry.isOnShelf();
    case Remedy::Kind::Split:
        return entry.hasParts();
    case Remedy::Kind::ShowInFolder:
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

QList<Remedy::Kind> Remedy::suiting(const EntryStore &store, const QList<int> &ids)
{
    QList<Kind> kinds;
    for (int number = 0; number < kindCount && !ids.isEmpty(); ++number) {
        const auto kind = Kind(number);
        const bool takesOne = kind == Kind::OpenCatalogue || kind == Kind::OpenInBrowser;
        if ((!takesOne || ids.size() == 1)
            && std::ranges::all_of(ids, [&](int id) { return suits(kind, store.at(id)); })
            && (kind != Kind::Join || areJoinable(store, ids)))
            kinds.append(kind);
    }
    return kinds;
}

bool Remedy::startsImport(Kind kind)
{
    return kind == Kind::Fetch || kind == Kind::TryAgain || kind == Kind::ImportAnyway;
}

QString Remedy::text(Kind kind)
{
    switch (kind) {
    case Kind::Fetch:
        return tr("Fetch the book");
    case Kind::OpenCatalogue:
        return tr("Show its books");
    case Kind::OpenInBrowser:
        return tr("Open in the browser");
    case Kind::TryAgain:
        return tr("Try again");
    case Kind::ImportAnyway:
        return tr("Import anyway");
    case Kind::Join:
        return tr("Join into one book");
    case Kind::Split:
        return tr("Split into its files");
    case Kind::ShowInFolder:
        return tr("Show in folder");
    }
    return {};
}

const char *Remedy::name(Kind kind)
{
    constexpr std::array<const char *, kindCount> names = {
        "fetchBook",    "openCatalogue", "openInBrowser", "tryAgain",
        "importAnyway", "join",          "split",         "showSource",
    };
    return names.at(size_t(kind));
}

} // namespace Importer
