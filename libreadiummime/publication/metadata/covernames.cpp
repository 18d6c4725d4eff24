#include "covernames.h"

#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView frontWords =
    /* en */ u"(?:front|book|ebook)?cover(?:image|img|art|page)?|front|folder|"
    /* de */ u"umschlag|titelbild|vorderseite|"
    /* fr */ u"couverture|couv|"
    /* es */ u"portada|cubierta|carátula|"
    /* it */ u"copertina|"
    /* pt */ u"capa|"
    /* nl, sv */ u"omslag|voorkant|"
    /* pl */ u"ok[lł]adka|"
    /* ru */ u"обложка|oblozhka|"
    /* zh, ja, ko */ u"封面|表紙|표지";

constexpr QStringView otherSides =
    u"back|rear|inside|inner|spine|variant|matter|rück|hinten|dos|verso|quatri|4e|contra|trasera|retro|achter|задн|裏";
// clang-format on

} // namespace

bool namesFrontCover(const QString &name)
{
    static const CaselessPattern front(
            uR"((?<!\p{L})(?:%1)(?!\p{L})|(?-i:\p{Ll}Cover))"_s.arg(frontWords));
    static const CaselessPattern other(uR"((?<!\p{L})(?:%1))"_s.arg(otherSides));
    const QRegularExpressionMatch match = front.match(name);
    // "The Way Back - Cover" has the word too, but not right beside the other.
    const QStringList before = name.left(match.capturedStart() + 1).split(" - "_L1);
    return match.hasMatch() && !before.last().contains(other)
            && !name.mid(match.capturedEnd()).contains(other);
}

QString frontCoverAmong(const QStringList &paths)
{
    static const CaselessPattern picture(uR"(([^/]+)\.(?:jpe?g|png|gif|webp|bmp|avif|jxl)$)");
    QString best;
    qsizetype shortest = 0;
    for (const QString &path : paths) {
        const QString name = path.isValidUtf16() ? picture.match(path).captured(1) : QString();
        if ((best.isEmpty() || name.size() < shortest) && !name.isEmpty()
            && namesFrontCover(name)) {
            best = path;
            shortest = name.size();
        }
    }
    return best;
}

} // namespace ReadiumMime::Internal
