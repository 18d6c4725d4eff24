#include "commands.h"
#include "language/translations.h"

#include <ReadiumMime/version.h>

#include <QtCore/QCommandLineParser>

#include <cstdio>

using namespace Importer;
using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace {

struct Command
{
    QLatin1StringView name;
    int (*run)(const Invocation &);
    bool takesArguments;
    QLatin1StringView options; ///< Beyond --shelf and --json.
};

constexpr auto commands = std::to_array<Command>({
        { "add"_L1, addCommand, true, "in-place dry-run force"_L1 },
        { "list"_L1, listCommand, false, "format search"_L1 },
        { "undo"_L1, undoCommand, false, {} },
        { "remove"_L1, removeCommand, true, {} },
        { "check"_L1, checkCommand, false, {} },
});

int wrongUsage(const QString &cause)
{
    Output::printError(cause);
    std::fputs("Try 'readium-shelf --help'.\n", stderr);
    return 2;
}

void describeUsage(QCommandLineParser &parser)
{
    parser.setApplicationDescription(u"Keeps a folder of books.\n\n"
                                     "  add PATH|URL...  Import files, folders and links.\n"
                                     "  list             Print the books.\n"
                                     "  undo             Take back the last import.\n"
                                     "  remove ID...     Take books off the shelf.\n"
                                     "  check            Compare the database with the files."_s);
    parser.addPositionalArgument(u"command"_s, u"One of the above."_s, u"COMMAND [ARGUMENT]..."_s);
    parser.addOptions({
            { { u"h"_s, u"help"_s }, u"Show this help."_s },
            { u"version"_s, u"Show the version."_s },
            { u"shelf"_s, u"Use DIR, not Bookshelf in the documents folder."_s, u"DIR"_s },
            { u"json"_s, u"Print one JSON object per line."_s },
            { u"in-place"_s, u"add: record files where they lie."_s },
            { u"dry-run"_s, u"add: say what would happen, and change nothing."_s },
            { u"force"_s, u"add: import what would be skipped, too."_s },
            { u"format"_s, u"list: only this media type or extension."_s, u"TYPE"_s },
            { u"search"_s, u"list: only books with all these words."_s, u"TEXT"_s },
    });
}

int run(const QCommandLineParser &parser)
{
    QStringList arguments = parser.positionalArguments();
    if (arguments.isEmpty())
        return wrongUsage(u"No command."_s);
    const QString name = arguments.takeFirst();
    const auto *command = std::ranges::find_if(
            commands, [&name](const Command &candidate) { return candidate.name == name; });
    if (command == commands.end())
        return wrongUsage(u"Unknown command '%1'."_s.arg(name));
    if (command->takesArguments == arguments.isEmpty())
        return wrongUsage(
                (arguments.isEmpty() ? u"%1 needs an argument."_s : u"%1 takes no argument."_s)
                        .arg(name));
    const QStringList allowed = QString("shelf json "_L1 + command->options).split(u' ');
    for (const QString &option : parser.optionNames()) {
        if (!allowed.contains(option))
            return wrongUsage(u"%1 has no option --%2."_s.arg(name, option));
    }

    const QString formatName = parser.value(u"format"_s);
    const MediaType format = formatName.contains(u'/')
            ? MediaType(formatName).canonicalized()
            : MediaType::of({ .fileExtensions = { formatName } });
    if (parser.isSet(u"format"_s) && !format.isValid())
        return wrongUsage(u"'%1' is no media type and no known extension."_s.arg(formatName));
    if (parser.isSet(u"shelf"_s) && parser.value(u"shelf"_s).isEmpty())
        return wrongUsage(u"--shelf needs a folder."_s);

    return command->run({
            .shelf = parser.isSet(u"shelf"_s) ? parser.value(u"shelf"_s) : Layout::defaultRoot(),
            .arguments = arguments,
            .output = Output(parser.isSet(u"json"_s)),
            .options = { parser.isSet(u"in-place"_s), parser.isSet(u"dry-run"_s) },
            .isForced = parser.isSet(u"force"_s),
            .format = format,
            .search = Search(parser.value(u"search"_s)),
    });
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName(u"readium-shelf"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(READIUMMIME_VERSION_STRING));
    installTranslations();

    QCommandLineParser parser;
    describeUsage(parser);
    if (!parser.parse(QCoreApplication::arguments()))
        return wrongUsage(parser.errorText());
    if (parser.isSet(u"help"_s))
        parser.showHelp();
    if (parser.isSet(u"version"_s))
        parser.showVersion();
    const int status = run(parser);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        std::perror("readium-shelf: standard output");
        return 1;
    }
    return status;
}
