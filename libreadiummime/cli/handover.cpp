// Loading Qt Network takes longer than answering for a hundred files. So this program has only the
// library's local layers, and where a URL may turn up it gives way to one that has them all.

#include "urls.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>
#include <QtCore/QFileInfo>

#include <cerrno>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace {

/// A pipe can be read only once, so what it holds is not known.
bool mayListUrls(const QString &path)
{
    QFile list(path);
    if (path == "-"_L1 || !QFileInfo(path).isFile() || !list.open(QIODevice::ReadOnly))
        return true;
    constexpr qint64 step = 1 << 16;
    for (QByteArray text = list.read(step);; text = text.right(2) + list.read(step)) {
        if (text.contains("://"))
            return true;
        if (list.atEnd() || list.error() != QFile::NoError)
            return false;
    }
}

} // namespace

QString prepareForUrls(const Options &options, char **argv)
{
    if (options.authorities.isEmpty() && std::ranges::none_of(options.inputs, isUrl)
        && (options.filesFrom.isEmpty() || !mayListUrls(options.filesFrom))) {
        return {};
    }
    QString program;
    for (const QString &folder : { u"."_s, QStringLiteral(ONLINE_PROGRAM_FOLDER) }) {
        program =
                QCoreApplication::applicationDirPath() + u'/' + folder + "/readium-sniff-online"_L1;
        ::execv(QFile::encodeName(program).constData(), argv);
    }
    const QString cause = qt_error_string(errno);
    return program + ": "_L1 + cause;
}

/// Only a list that was changed while it was read leads here.
ReadiumMime::Inspection answerUrl(const QString &url, const Options &options,
                                  const ReadiumMime::SnifferList &sniffers)
{
    return ReadiumMime::inspectFile(withoutCredentials(url), options.hints, sniffers);
}
