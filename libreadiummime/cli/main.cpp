#include "pipeline.h"
#include "urls.h"

#include "content/errnotext_p.h"

#include <ReadiumMime/FileWalker>
#include <ReadiumMime/Path>
#include <ReadiumMime/Text>
#include <ReadiumMime/Translations>
#include <ReadiumMime/version.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>

#include <cstdio>
#include <fstream>
#include <iostream>
#include <span>

#ifdef Q_OS_WIN
#include <QtCore/qt_windows.h>

#include <fcntl.h>
#include <io.h>
#endif

using namespace Qt::StringLiterals;

namespace {

/// A name need not be UTF-8.
QString decodedName(const char *name)
{
#ifdef Q_OS_WIN
    return QByteArrayView(name).isValidUtf8() ? QString::fromUtf8(name)
                                              : QString::fromLocal8Bit(name);
#else
    return QByteArrayView(name).isValidUtf8() ? QFile::decodeName(name)
                                              : ReadiumMime::decodePath(name);
#endif
}

/// Text mode adds and drops carriage returns, and ends the input at 0x1A. All that we print is
/// UTF-8.
void prepareStreams()
{
#ifdef Q_OS_WIN
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    static const UINT usual = ::GetConsoleOutputCP();
    ::SetConsoleOutputCP(CP_UTF8);
    std::atexit([] {
        std::fflush(stdout);
        ::SetConsoleOutputCP(usual);
    });
#endif
}

QStringList argumentsOf([[maybe_unused]] std::span<char *> argv)
{
#ifdef Q_OS_UNIX
    QStringList arguments;
    for (const char *argument : argv)
        arguments.append(decodedName(argument));
    return arguments;
#else
    return QCoreApplication::arguments();
#endif
}

void addInput(Pipeline &pipeline, const Options &options, const QString &input)
{
    if (!options.recursive || isUrl(input) || input == "-"_L1) {
        pipeline.add(input);
        return;
    }
    ReadiumMime::walkFiles(input, [&pipeline](const QString &path) {
        pipeline.add(path);
        return true;
    });
}

bool addListedInputs(Pipeline &pipeline, const Options &options)
{
    std::ios::sync_with_stdio(false);
    std::ifstream file;
    if (options.filesFrom != "-"_L1)
        file.open(ReadiumMime::encodePath(options.filesFrom), std::ios::binary);
    std::istream &list = options.filesFrom == "-"_L1 ? std::cin : file;

    for (std::string line; std::getline(list, line, options.separator);) {
        // A list that was made on Windows has a byte-order mark and carriage returns.
        if (line.starts_with("\xef\xbb\xbf"))
            line.erase(0, 3);
        if (options.separator == '\n' && line.ends_with('\r'))
            line.pop_back();
        if (!line.empty())
            addInput(pipeline, options, line == "-" ? u"./-"_s : decodedName(line.c_str()));
    }
    if (!list.eof()) {
        std::fprintf(stderr, "readium-sniff: %s: %s\n",
                     qUtf8Printable(ReadiumMime::escapeControlCharacters(options.filesFrom)),
                     qUtf8Printable(ReadiumMime::Internal::errnoText(errno)));
    }
    return list.eof();
}

} // namespace

int main(int argc, char *argv[])
{
#ifdef __MINGW32__
    // GCC frees a thread's variables before it destroys Qt's stack for compiled patterns.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
    prepareStreams();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName(u"readium-sniff"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(READIUMMIME_VERSION_STRING));
    const Options options = Options::parse(argumentsOf({ argv, size_t(argc) }));
    if (const QString error = prepareForUrls(options, argv); !error.isEmpty()) {
        std::fprintf(stderr, "readium-sniff: %s\n",
                     qUtf8Printable(ReadiumMime::escapeControlCharacters(error)));
        return 1;
    }
    ReadiumMime::installTranslations();

    Pipeline pipeline(options);
    if (options.inputs.isEmpty() && options.filesFrom.isEmpty())
        pipeline.add(QString());
    for (const QString &input : options.inputs)
        addInput(pipeline, options, input.isNull() ? u""_s : input);
    const bool isListed = options.filesFrom.isEmpty() || addListedInputs(pipeline, options);
    const bool isRead = pipeline.finish();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        std::perror("readium-sniff: standard output");
        return 1;
    }
    return isListed && isRead ? 0 : 1;
}
