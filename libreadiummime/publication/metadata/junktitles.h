#pragma once

// The kinds of text that stand where a title belongs, and are none.

#include <QtCore/QString>

namespace ReadiumMime::Internal {

enum class JunkTitle {
    None,
    Placeholder, ///< "Untitled", "Sans titre"
    Program, ///< "Microsoft Word - draft7", "PowerPoint Presentation"
    FileName, ///< "ch03.dvi", "C:\work\book"
    Hash, ///< A checksum, a UUID, or a string in hexadecimal.
    Site, ///< An address or an advertisement.
    // A person who fills in a title may mean the next two. A program does not.
    Generic, ///< "Document1", "Layout 1", "Chapter 3"
    Code, ///< "0471_fm_i-xii", "doi:10.1000/182"
};

/// \a isAutomatic tells that programs fill in this title, so that Generic and Code count.
[[nodiscard]] JunkTitle junkIn(const QString &title, bool isAutomatic);

/// Whether junkIn() would give JunkTitle::Placeholder.
[[nodiscard]] bool isPlaceholderTitle(const QString &title);

/// Whether \a title is as a typesetter would name a job: "hydro", "BK2e", "HB 2041-02".
[[nodiscard]] bool looksLikeJobName(const QString &title);

/// Whether \a title only numbers a part of a book: "Chapter 3", "Track 01", "07".
[[nodiscard]] bool namesAPart(const QString &title);

/// Whether \a title is a heading that many books have: "Contents", "PART II".
[[nodiscard]] bool isHeading(const QString &title);

/// Whether \a title is that of a journal, of proceedings or of a course: "CS 101".
[[nodiscard]] bool namesPeriodicalOrCourse(const QString &title);

/// The title in junk such as "Microsoft Word - Mending Nets.doc"; empty if there is none.
[[nodiscard]] QString titleInside(const QString &junk);

/// \a title without what a site has added to it, as in "Knots (books.example.com)".
[[nodiscard]] QString withoutSiteMark(const QString &title);

/// Whether \a text holds a web or mail address, or the words of an advertisement.
[[nodiscard]] bool advertises(const QString &text);

} // namespace ReadiumMime::Internal
