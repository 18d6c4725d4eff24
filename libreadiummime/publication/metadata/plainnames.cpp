// A file's name as a person would write it.

#include "encodings.h"
#include "filenames.h"
#include "junktitles.h"
#include "metadata.h"
#include "tidy.h"
#include "wordlist.h"

#include <ReadiumMime/Path>

#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
/// What file managers call a copy.
constexpr QStringView copyWords =
    u"copy|kopie|copie|copia|cópia|kopia|kopi|másolat|копия|копія|副本|複製|コピー|복사본";

/// What shops and those who share files add in brackets.
constexpr QStringView releaseLabels =
    uR"(retail|e-?book|epub|mobi|azw3?|pdf|ocr|scan|v\d\.\d|(?:un)?abridged|ungekürzt|audiobook|hörbuch|)"
    uR"(mp3|m4b|\d{2,3} ?k(?:bps)?|(?-i:B0[\dA-Z]{8})|(?:97[89])?\d{9}[\dx])";
// clang-format on

QString withSpaces(QString name)
{
    static const QRegularExpression lostColon(uR"((?<=\S)_ )"_s);
    static const QRegularExpression dotted(uR"(\p{L}{2}\.(?:\p{Lu}\p{Ll}|\p{L}+\.[\p{L}\d]))"_s);
    static const QRegularExpression dot(uR"((?<!\d)\.|\.(?!\d\d?(?!\d)))"_s);
    static const QRegularExpression hyphenated(uR"(\p{L}-\p{L}+-\p{L})"_s);
    static const QRegularExpression hyphen(uR"((?<=[^\d-])-(?!-)|(?<=\d)-(?=[^\d-]))"_s);
    if (name.contains(u' '))
        return name.replace(lostColon, u": "_s).replace(u'_', u' ').simplified();
    const bool wasSlug = isSlug(name);
    if (name.contains(u'_'))
        name.replace(u'_', u' ');
    else if (name.contains(dotted))
        name.replace(dot, u" "_s);
    else if (wasSlug || name.contains(hyphenated))
        name.replace(hyphen, u" "_s);
    name = name.simplified();
    return wasSlug ? name.first(1).toUpper() + name.sliced(1) : name;
}

} // namespace

QString stemOfFileName(const QString &fileName)
{
    static const QRegularExpression extension(
            uR"((?<=.)(\.(fb2|kepub|epub|tar))?\.(?=\d*[a-z])[a-z\d]{1,9}$)"_s,
            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kindleCode(uR"((?<=.)(_|-asin_)B0[\dA-Z]{8}([_-].*)?$)"_s);
    static const QRegularExpression escapes(uR"(^\S*(%20|(%[89A-F][\dA-F]){2})\S*$)"_s);

    // A name that is not UTF-8 is in the code page of the machine that it came from.
    QString title = fileName.isValidUtf16()
            ? fileName
            : QString::fromLatin1(QByteArrayView(encodePath(fileName).string()));
    title.remove(extension).remove(kindleCode);
    if (title.contains(escapes))
        title = QUrl::fromPercentEncoding(title.toUtf8());
    QString mended = title;
    mendEncodings({ &mended }, {});
    // macOS takes accents apart from their letters.
    return oneLine(mended.isEmpty() ? title : mended).normalized(QString::NormalizationForm_C);
}

QString plainName(const QString &stem)
{
    static const CaselessPattern marks(
            uR"((?: [-–—] (?:%1)(?: ?\(\d+\)| \d+)?| ?\((?:\w+ )?(?:%1)(?: \d+)?\)| ?\([1-9]\d?\))"
            uR"(|(?-i: (?:copy|Kopie|copie))(?: \d+)?|のコピー)+$)"
            uR"(|^(?:%1)(?: \(\d+\))? (?:of|von|de|di|van) | ?[(\[](?:%2)[)\]])"
            uR"(|^_?[a-z\d-]+\.(?:com|org|net|pub)_)"_s.arg(copyWords, releaseLabels));
    const QString name = withSpaces(withoutSiteMark(stem).remove(marks));
    return name.isEmpty() ? stem : name;
}

bool isSlug(const QString &title)
{
    static const QRegularExpression slug(
            uR"(^(?=.*\p{L}{2})(?=.*(?:_|\p{L}-\p{L}|-.*\p{L}))[\p{Ll}\d][\p{Ll}\d._-]+$)"_s);
    return title.contains(slug);
}

QString titleFromFileName(const QString &fileName)
{
    return plainName(stemOfFileName(fileName));
}

} // namespace ReadiumMime::Internal
