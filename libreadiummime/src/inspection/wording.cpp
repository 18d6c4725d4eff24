// The sentences for problems, protection and quirks.

#include "inspection/inspection_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

struct QuirkWords
{
    Quirk quirk;
    Bytes key;
    const char *sentence;
};

// clang-format off
constexpr auto quirkWords = std::to_array<QuirkWords>({
    { Quirk::MimetypeMissing, "mimetype-missing", QT_TRANSLATE_NOOP("Inspection", "The mimetype entry is missing.") },
    { Quirk::MimetypeInexact, "mimetype-inexact", QT_TRANSLATE_NOOP("Inspection", "The mimetype entry is not exactly as it should be.") },
    { Quirk::MimetypeCompressed, "mimetype-compressed", QT_TRANSLATE_NOOP("Inspection", "The mimetype entry is compressed.") },
    { Quirk::MimetypeNotFirst, "mimetype-not-first", QT_TRANSLATE_NOOP("Inspection", "The mimetype entry is not the first.") },
    { Quirk::MimetypeDamaged, "mimetype-damaged", QT_TRANSLATE_NOOP("Inspection", "The mimetype entry is damaged.") },
    { Quirk::OddPaths, "odd-paths", QT_TRANSLATE_NOOP("Inspection", "Entry names have backslashes or a leading ./ or /.") },
    { Quirk::LegacyNames, "legacy-names", QT_TRANSLATE_NOOP("Inspection", "Entry names are not in UTF-8.") },
    { Quirk::LongNames, "long-names", QT_TRANSLATE_NOOP("Inspection", "Entry names are very long.") },
    { Quirk::Zip64, "zip64", QT_TRANSLATE_NOOP("Inspection", "The archive uses ZIP64.") },
    { Quirk::DataDescriptors, "data-descriptors", QT_TRANSLATE_NOOP("Inspection", "Entries give their sizes after their data.") },
    { Quirk::ArchiveComment, "archive-comment", QT_TRANSLATE_NOOP("Inspection", "The archive has a comment.") },
    { Quirk::ExtraFiles, "extra-files", QT_TRANSLATE_NOOP("Inspection", "Other files travel with the pages or tracks.") },
    { Quirk::LeadingBytes, "leading-bytes", QT_TRANSLATE_NOOP("Inspection", "There are stray bytes before the start.") },
    { Quirk::TrailingBytes, "trailing-bytes", QT_TRANSLATE_NOOP("Inspection", "There are stray bytes after the end.") },
    { Quirk::ByteOrderMark, "byte-order-mark", QT_TRANSLATE_NOOP("Inspection", "The text starts with a byte-order mark.") },
    { Quirk::WideEncoding, "wide-encoding", QT_TRANSLATE_NOOP("Inspection", "The text is in UTF-16 or UTF-32.") },
    { Quirk::LegacyEncoding, "legacy-encoding", QT_TRANSLATE_NOOP("Inspection", "The text is in a legacy encoding.") },
    { Quirk::WrongEncoding, "wrong-encoding", QT_TRANSLATE_NOOP("Inspection", "The text is not in the encoding that it declares.") },
    { Quirk::NamespacePrefix, "namespace-prefix", QT_TRANSLATE_NOOP("Inspection", "The root element has a namespace prefix.") },
    { Quirk::TrailingComma, "trailing-comma", QT_TRANSLATE_NOOP("Inspection", "The JSON has a trailing comma.") },
    { Quirk::PartlyRead, "partly-read", QT_TRANSLATE_NOOP("Inspection", "Only the first part was looked at.") },
    { Quirk::WrongLength, "wrong-length", QT_TRANSLATE_NOOP("Inspection", "A length that it declares is wrong, but nothing seems to be missing.") },
    { Quirk::NotChecked, "not-checked", QT_TRANSLATE_NOOP("Inspection", "Some of it could not be checked for damage.") },
    { Quirk::MaybeDamaged, "maybe-damaged", QT_TRANSLATE_NOOP("Inspection", "A part of it may be damaged or missing.") },
});

/// In the order of the enumerations.
constexpr auto protectionWords = std::to_array<const char *>({
    nullptr,
    QT_TRANSLATE_NOOP("Inspection", "It is protected by Readium LCP, and opens in a reading app that supports LCP."),
    QT_TRANSLATE_NOOP("Inspection", "It is protected by Adobe DRM, and opens in an app that is authorised with the buyer’s Adobe ID."),
    QT_TRANSLATE_NOOP("Inspection", "It is protected by Apple FairPlay, and opens only in Apple’s apps."),
    QT_TRANSLATE_NOOP("Inspection", "It is protected by Kobo’s DRM, and opens only in Kobo’s apps and readers."),
    QT_TRANSLATE_NOOP("Inspection", "It is protected by Kindle DRM, and opens only on the device that it was bought for."),
    QT_TRANSLATE_NOOP("Inspection", "It is protected by a password."),
    QT_TRANSLATE_NOOP("Inspection", "It is encrypted in a way that is not known here."),
});

constexpr auto problemWords = std::to_array<const char *>({
    nullptr,
    QT_TRANSLATE_NOOP("Inspection", "It is empty."),
    QT_TRANSLATE_NOOP("Inspection", "Its end is missing, as after an unfinished download."),
    QT_TRANSLATE_NOOP("Inspection", "Its structure is damaged."),
    QT_TRANSLATE_NOOP("Inspection", "It was zipped inside its folder, where reading apps do not look."),
    nullptr,
    QT_TRANSLATE_NOOP("Inspection", "It is too large or too intricate to look into."),
    QT_TRANSLATE_NOOP("Inspection", "It is one volume of a split archive. Unpack the whole set with an archiver first."),
});
// clang-format on

QString translatedWords(const char *sentence)
{
    return sentence ? QCoreApplication::translate("Inspection", sentence) : QString();
}

} // namespace

QString Inspection::protectionText() const
{
    return translatedWords(protectionWords.at(size_t(protection())));
}

QString Inspection::problemText() const
{
    if (problem() == Problem::None)
        return {};
    if (problem() == Problem::Unreadable)
        return reason();
    const QString general = translatedWords(problemWords.at(size_t(problem())));
    const QString place = d->placeOfDamage.toString();
    if (place.isEmpty() || problem() == Problem::Wrapped)
        return general;
    return problem() == Problem::Corrupt ? place : general + u' ' + place;
}

QStringList Inspection::warnings() const
{
    QStringList sentences;
    for (const QuirkWords &words : quirkWords) {
        if (d && d->finding.quirks.testFlag(words.quirk))
            sentences.append(translatedWords(words.sentence));
    }
    return sentences;
}

QStringList Inspection::warningKeys() const
{
    QStringList keys;
    for (const QuirkWords &words : quirkWords) {
        if (d && d->finding.quirks.testFlag(words.quirk))
            keys.append(latin1(words.key));
    }
    return keys;
}

} // namespace ReadiumMime
