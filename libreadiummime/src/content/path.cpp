#include <ReadiumMime/path.h>

#include <QtCore/QFile>

namespace ReadiumMime {

#ifdef Q_OS_WIN

QString decodePath(const std::filesystem::path &path)
{
    return QString::fromStdWString(path.generic_wstring());
}

std::filesystem::path encodePath(const QString &path)
{
    return path.toStdWString();
}

#else

QString decodePath(const std::filesystem::path &path)
{
    QByteArrayView rest(path.native());
    if (rest.isValidUtf8())
        return QFile::decodeName(path.c_str());
    QString text;
    while (!rest.isEmpty()) {
        const auto lead = uchar(rest.front());
        const qsizetype length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        const bool isCharacter = length <= rest.size() && rest.first(length).isValidUtf8();
        text += isCharacter ? QString::fromUtf8(rest.first(length)) : QChar(0xdc00 + lead);
        rest = rest.sliced(isCharacter ? length : 1);
    }
    return text;
}

std::filesystem::path encodePath(const QString &path)
{
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype at = 0; at < path.size(); ++at) {
        const char16_t unit = path[at].unicode();
        if (unit < 0xdc80 || unit > 0xdcff || (at > 0 && path[at - 1].isHighSurrogate()))
            continue;
        bytes += QFile::encodeName(path.sliced(start, at - start)) + char(unit & 0xff);
        start = at + 1;
    }
    return (bytes + QFile::encodeName(path.mid(start))).toStdString();
}

#endif

} // namespace ReadiumMime
