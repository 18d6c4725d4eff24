#include "book.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr std::array titleSourceKeys = { ""_L1,          "file-name"_L1, "embedded"_L1,
                                         "sidecar"_L1,   "catalogue"_L1, "correction"_L1,
                                         "title-page"_L1 };

} // namespace

bool Book::hasChosenCover() const
{
    return coverPath.contains("-chosen"_L1);
}

QString Book::fullCover() const
{
    if (coverless == Coverless::Cleared)
        return {};
    return hasChosenCover() ? chosenCover : sidecarCover;
}

void Book::takeChoicesOf(const Book &other)
{
    found = other.found;
    correction = other.correction;
    isFoundKnown = other.isFoundKnown;
    isFoundMixed = other.isFoundMixed;
    for (QString Book::*file : coverFiles)
        this->*file = other.*file;
    coverless = other.coverless;
    isSeparate = other.isSeparate;
    joinKey = other.joinKey;
}

QString keyOf(TitleSource source)
{
    return titleSourceKeys.at(size_t(source));
}

TitleSource titleSourceFor(const QString &key)
{
    const auto *found = std::ranges::find_if(
            titleSourceKeys, [&key](QLatin1StringView known) { return known == key; });
    return found == titleSourceKeys.end() ? TitleSource::Unknown
                                          : TitleSource(found - titleSourceKeys.begin());
}

} // namespace Importer
