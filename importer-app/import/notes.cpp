#include "notes.h"

#include <QtCore/QCoreApplication>

#include <array>

namespace Importer {
namespace {

struct NoteText
{
    const char *key;
    const char *sentence = nullptr; ///< With none, the note's value is the sentence.
};

/// In the order of ImportNote::Kind.
constexpr auto noteTexts = std::to_array<NoteText>({
        { "duplicate", QT_TRANSLATE_NOOP("ImportNote", "It is already on the shelf, as “%1”.") },
        { "own-file",
          QT_TRANSLATE_NOOP("ImportNote",
                            "It is the very file that the shelf has of “%1”. Keep it.") },
        { "relinked",
          QT_TRANSLATE_NOOP("ImportNote",
                            "It is “%1”, renamed or moved. The shelf knows where it is now.") },
        { "accepted",
          QT_TRANSLATE_NOOP(
                  "ImportNote",
                  "It is the file of “%1”, which has changed and is still whole. The shelf has accepted that.") },
        { "in-place",
          QT_TRANSLATE_NOOP(
                  "ImportNote",
                  "It is only listed where it lies, and the shelf has no copy. Keep the index and its pages.") },
        { "no-pages", QT_TRANSLATE_NOOP("ImportNote", "None of its pages came with it.") },
        { "damaged" },
        { "maybe-damaged" },
        { "protected" },
        { "incomplete" },
        { "not-read" },
        { "no-cover", QT_TRANSLATE_NOOP("ImportNote", "Its cover could not be stored. %1") },
        { "copied",
          QT_TRANSLATE_NOOP("ImportNote",
                            "It cannot be used where it lies, so the shelf has a copy.") },
        { "other-version", QT_TRANSLATE_NOOP("ImportNote", "It is another version of “%1”.") },
        { "database-lost",
          QT_TRANSLATE_NOOP(
                  "ImportNote",
                  "The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books.") },
        { "sidecar-read",
          QT_TRANSLATE_NOOP("ImportNote",
                            "It only served to describe “%1”, and the shelf has no copy of it.") },
        { "cover-only",
          QT_TRANSLATE_NOOP("ImportNote",
                            "It was taken for a cover of “%1”, and the shelf has no copy of it.") },
        { "sidecar-unused",
          QT_TRANSLATE_NOOP(
                  "ImportNote",
                  "It was not used, since the shelf had “%1” already, and the shelf has no copy of it.") },
});
static_assert(noteTexts.size() == size_t(ImportNote::Kind::SidecarUnused) + 1);

} // namespace

QLatin1StringView ImportNote::key() const
{
    return QLatin1StringView(noteTexts.at(size_t(kind)).key);
}

QString ImportNote::sentence() const
{
    const char *source = noteTexts.at(size_t(kind)).sentence;
    if (!source)
        return value;
    const QString pattern = QCoreApplication::translate("ImportNote", source);
    return pattern.contains(u"%1") ? pattern.arg(value) : pattern;
}

} // namespace Importer
