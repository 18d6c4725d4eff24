// DjVu, through DjVuLibre's programs. Its library would put the worker under the GPL.

#include "cover.h"
#include "readers.h"
#include "values.h"

#include <QtCore/QProcess>
#include <QtCore/QRegularExpression>
#include <QtCore/QStandardPaths>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#include <sys/time.h>
#endif

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// What \a name prints; nothing if it is not installed. It has the worker's limits.
QByteArray outputOf(const QString &name, const QStringList &arguments)
{
    const QString program = QStandardPaths::findExecutable(name);
    if (program.isEmpty())
        return {};
    QProcess process;
#ifdef Q_OS_LINUX
    itimerval timeLeft = {};
    getitimer(ITIMER_PROF, &timeLeft);
    process.setChildProcessModifier([timeLeft] {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        setitimer(ITIMER_PROF, &timeLeft, nullptr);
    });
#endif
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program, arguments, QIODevice::ReadOnly);
    process.waitForFinished(-1);
    // Its crash is the worker's, so that the book gets its note.
    if (process.exitStatus() == QProcess::CrashExit)
        std::abort();
    return process.readAllStandardOutput();
}

/// The bytes of a string with C's escapes, as Latin-1.
QString unescapedBytes(const QString &text)
{
    static const QRegularExpression piece(uR"(\\([0-7]{1,3})|\\([ntr])|\\?(.))"_s);
    QString bytes;
    for (const QRegularExpressionMatch &match : piece.globalMatch(text)) {
        if (match.hasCaptured(1))
            bytes += QChar(match.captured(1).toInt(nullptr, 8));
        else
            bytes += match.hasCaptured(2) ? u" "_s : match.captured(3);
    }
    return bytes;
}

} // namespace

Reading readDjvu(const Source &source)
{
    // The count of pages, then a line for each entry of the book's metadata, and of the first
    // page's.
    const QString output = QString::fromLatin1(outputOf(
            u"djvused"_s, { u"-e"_s, u"n; print-meta; select 1; print-meta"_s, source.path }));
    const auto field = [&output](QStringView keys) {
        const QRegularExpression line(uR"re(^(?:%1)\s+"(.*)"\s*$)re"_s.arg(keys),
                                      QRegularExpression::CaseInsensitiveOption
                                              | QRegularExpression::MultilineOption);
        return unescapedBytes(line.match(output).captured(1));
    };
    // The keys are BibTeX's, or those of PDF's document information.
    const Description book = { .title = field(u"title|booktitle"),
                               .authors = { field(u"author") },
                               .language = field(u"language"),
                               .series = field(u"series"),
                               .isbn = firstIsbn({ field(u"isbn") }),
                               .publisher = field(u"publisher"),
                               .date = field(u"year"),
                               .pageCount = toCount(output) };
    const auto drawCover = [path = source.path] {
        const QString size = u"-size=%1x%2"_s.arg(largestCover.width()).arg(largestCover.height());
        return thumbnailOf(QImage::fromData(
                outputOf(u"ddjvu"_s, { u"-format=ppm"_s, u"-page=1"_s, size, path }), "ppm"));
    };
    return { { .descriptions = { book }, .isAutomatic = true }, drawCover };
}

} // namespace ReadiumMime::Internal
