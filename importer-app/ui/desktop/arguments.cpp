#include "arguments.h"

#include "import/links.h"

#include <ReadiumMime/Path>

#include <QtCore/QCoreApplication>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;
using ReadiumMime::decodePath;
using ReadiumMime::encodePath;

namespace Importer {

QStringList argumentsOf([[maybe_unused]] int argc, [[maybe_unused]] char **argv)
{
#ifdef Q_OS_WIN
    return QCoreApplication::arguments();
#else
    QStringList arguments;
    for (int number = 0; number < argc; ++number)
        arguments.append(decodePath(argv[number]));
    return arguments;
#endif
}

QString absoluteInput(const QString &argument)
{
    if (isLink(argument))
        return argument;
    if (argument.startsWith("file:/"_L1, Qt::CaseInsensitive)) {
#ifdef Q_OS_WIN
        return QUrl(argument).toLocalFile();
#else
        const QByteArray url = QByteArray::fromStdString(encodePath(argument).native());
        const qsizetype start = url.sliced(5).startsWith("//") ? url.indexOf('/', 7) : 5;
        return decodePath(QByteArray::fromPercentEncoding(url.mid(start)).toStdString());
#endif
    }
    std::error_code error;
    const std::filesystem::path path = std::filesystem::absolute(encodePath(argument), error);
    return error ? argument : decodePath(path);
}

} // namespace Importer
