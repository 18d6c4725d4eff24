#include "options.h"

#include <ReadiumMime/Text>

#include <QtCore/QCommandLineParser>
#include <QtCore/QThread>
#include <QtCore/QUrl>

#include <cstdio>

using namespace Qt::StringLiterals;

namespace {

[[noreturn]] void failUsage(const QString &cause)
{
    std::fprintf(stderr, "readium-sniff: %s\nTry 'readium-sniff --help'.\n",
                 qUtf8Printable(ReadiumMime::escapeControlCharacters(cause)));
    std::exit(2); // NOLINT(concurrency-mt-unsafe): no thread has started
}

} // namespace

bool isUrl(const QString &input)
{
    return input.startsWith("http://"_L1, Qt::CaseInsensitive)
            || input.startsWith("https://"_L1, Qt::CaseInsensitive);
}

QString withoutCredentials(const QString &url)
{
    return QUrl(url).toDisplayString(QUrl::RemoveUserInfo);
}

Options Options::parse(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(u"Tells what each file, URL or stream really is."_s);
    parser.addPositionalArgument(u"input"_s,
                                 u"A path, an http or https URL, or - for standard input."_s,
                                 u"[PATH|URL|-]..."_s);
    parser.addOptions({
            { { u"h"_s, u"help"_s }, u"Show this help."_s },
            { u"version"_s, u"Show the version."_s },
            { u"hints-first"_s,
              u"Answer as Readium's specification does. With no input, resolve the hints alone."_s },
            { u"verify"_s, u"Read every byte of each file, and tell whether it is whole."_s },
            { u"type"_s, u"Add a media type hint. Repeatable."_s, u"T"_s },
            { u"extension"_s, u"Add an extension hint. Repeatable."_s, u"E"_s },
            { { u"r"_s, u"recursive"_s },
              u"Descend into folders. An unpacked publication is one item."_s },
            { u"files-from"_s, u"Read paths from FILE, or from standard input for -."_s,
              u"FILE"_s },
            { u"0"_s, u"Those paths are separated by NUL."_s },
            { u"cacert"_s, u"Trust the certificate authority in FILE too. Repeatable."_s,
              u"FILE"_s },
            { u"j"_s, u"Use N threads. The default is all cores."_s, u"N"_s },
            { u"group"_s, u"List the inputs under their formats."_s },
            { { u"b"_s, u"brief"_s }, u"Print the type alone."_s },
            { u"json"_s, u"Print one JSON object per line."_s },
    });
    if (!parser.parse(arguments))
        failUsage(parser.errorText());
    if (parser.isSet(u"help"_s))
        parser.showHelp();
    if (parser.isSet(u"version"_s))
        parser.showVersion();

    Options options;
    options.inputs = parser.positionalArguments();
    options.filesFrom = parser.value(u"files-from"_s);
    options.authorities = parser.values(u"cacert"_s);
    options.separator = parser.isSet(u"0"_s) ? '\0' : '\n';
    options.hints = { parser.values(u"type"_s), parser.values(u"extension"_s) };
    options.hintsFirst = parser.isSet(u"hints-first"_s);
    options.verify = parser.isSet(u"verify"_s);
    options.recursive = parser.isSet(u"recursive"_s);
    options.group = parser.isSet(u"group"_s);
    options.threads =
            parser.isSet(u"j"_s) ? parser.value(u"j"_s).toInt() : QThread::idealThreadCount();
    if (parser.isSet(u"json"_s))
        options.form = Form::Json;
    else if (parser.isSet(u"brief"_s))
        options.form = Form::Brief;

    const bool hasHints =
            !options.hints.mediaTypes.isEmpty() || !options.hints.fileExtensions.isEmpty();
    if (options.threads < 1 || options.threads > 1024)
        failUsage(u"-j needs a number from 1 to 1024."_s);
    if (parser.isSet(u"json"_s) && parser.isSet(u"brief"_s))
        failUsage(u"--json and --brief exclude each other."_s);
    if (options.verify && options.hintsFirst)
        failUsage(u"--verify and --hints-first exclude each other."_s);
    if (options.verify && std::ranges::any_of(options.inputs, isUrl))
        failUsage(u"--verify reads files. Download what a URL gives first."_s);
    if (options.inputs.count(u"-"_s) + (options.filesFrom == "-"_L1 ? 1 : 0) > 1)
        failUsage(u"Standard input can be read only once."_s);
    if (options.inputs.isEmpty() && options.filesFrom.isEmpty()
        && !(options.hintsFirst && hasHints))
        failUsage(u"No input. Name a path or a URL, or give --hints-first with a hint."_s);
    return options;
}
