// The title that a file's name gives.

#include "encodings.h"
#include "junktitles.h"
#include "metadata.h"
#include "tidy.h"

#include <ReadiumMime/Path>

#include <QtCore/QRegularExpression>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

QString titleFromFileName(const QString &fileName)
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
    return withoutSiteMark(
            oneLine(mended.isEmpty() ? title : mended).normalized(QString::NormalizationForm_C));
}

} // namespace ReadiumMime::Internal
