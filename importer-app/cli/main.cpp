#include "commands.h"
#include "editoptions.h"
#include "language/translations.h"
#include "metadata/textkeys.h"
#include "passwordprompt.h"
#include "remote/fetch.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/version.h>

#include <QtCore/QCommandLineParser>

#include <cstdio>
#include <span>

using namespace Importer;
using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace {

struct Command
{
    QLatin1StringView name;
    int (*run)(const Invocation &);
    std::optional<bool> takesArguments; ///< None if it may or may not.
    QLatin1StringView options; ///< Beyond --shelf and --json.
};

constexpr auto commands = std::to_array<Command>({
        { "add"_L1, addCommand, true,
          "in-place move dry-run force offered documents fetch cacert"_L1 },
        { "browse"_L1, browseCommand, true, "search cacert"_L1 },
        { "list"_L1, listCommand, false, "format search tag"_L1 },
        { "edit"_L1, editCommand, true, {} },
        { "export"_L1, exportCommand, {}, "to pattern as-is dry-run format search tag"_L1 },
        { "undo"_L1, undoCommand, false, {} },
        { "remove"_L1, removeCommand, true, {} },
        { "check"_L1, checkCommand, false, {} },
        { "repair"_L1, repairCommand, false, "dry-run"_L1 },
});

int wrongUsage(const QString &cause)
{
    Output::printError(cause);
    std::fputs("Try 'readium-shelf --help'.\n", stderr);
    return 2;
}

void describeUsage(QCommandLineParser &parser)
{
    parser.setApplicationDescription(
            u"Keeps a folder of books.\n\n"
            "  add PATH|URL...  Import files, folders and links.\n"
            "  browse URL       List an OPDS catalogue.\n"
            "  list             Print the books.\n"
            "  edit ID...       Correct books.\n"
            "  export [ID...]   Copy books out, with their corrections.\n"
            "  undo             Take back the last import.\n"
            "  remove ID...     Take books off the shelf.\n"
            "  check            Compare the database with the files.\n"
            "  repair           Make the database agree with the files."_s);
    parser.addPositionalArgument(u"command"_s, u"One of the above."_s, u"COMMAND [ARGUMENT]..."_s);
    parser.addOptions({
            { { u"h"_s, u"help"_s }, u"Show this help."_s },
            { u"version"_s, u"Show the version."_s },
            { u"shelf"_s, u"Use DIR, not Bookshelf in the documents folder."_s, u"DIR"_s },
            { u"json"_s, u"Print one JSON object per line."_s },
            { u"in-place"_s, u"add: record files where they lie."_s },
            { u"move"_s, u"add: then trash each input that the shelf holds."_s },
            { u"dry-run"_s, u"add, export, repair: say what would happen, and change nothing."_s },
            { u"force"_s, u"add: import what would be skipped, too."_s },
            { u"offered"_s, u"add: take what is offered too, but nothing damaged."_s },
            { u"documents"_s, u"add: take TXT, RTF, DOCX and ODT too."_s },
            { u"fetch"_s, u"add: follow licences and catalogues to their books."_s },
            { u"cacert"_s, u"add, browse: trust the authority in FILE too."_s, u"FILE"_s },
            { u"format"_s, u"list, export: only this media type or extension."_s, u"TYPE"_s },
            { u"search"_s, u"list, export, browse: only books with these words."_s, u"TEXT"_s },
            { u"to"_s, u"export: the folder or device to copy to."_s, u"DIR"_s },
            { u"pattern"_s, u"export: the names, by default %1."_s.arg(defaultExportPattern),
              u"P"_s, defaultExportPattern.toString() },
            { u"as-is"_s, u"export: keep each book's bytes."_s },
    });
    parser.addOptions(editOptions());
}

/// QCoreApplication::arguments() loses the bytes of a name that is not UTF-8.
QStringList exactArguments([[maybe_unused]] std::span<char *> given)
{
    QStringList arguments = QCoreApplication::arguments();
#ifdef Q_OS_UNIX
    arguments.clear();
    for (const char *argument : given)
        arguments.append(ReadiumMime::decodePath(argument));
#endif
    return arguments;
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
    QStringList allowed = QString("shelf json "_L1 + command->options).split(u' ');
    for (const QCommandLineOption &option :
         name == "edit"_L1 ? editOptions() : QList<QCommandLineOption>())
        allowed += option.names();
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

    if (name == "export"_L1 && parser.value(u"to"_s).isEmpty())
        return wrongUsage(u"export needs --to and a folder."_s);
    if (const QString cause =
                name == "export"_L1 ? faultOfPattern(parser.value(u"pattern"_s)) : QString();
        !cause.isEmpty())
        return wrongUsage(cause);

    ShelfQuery query = { .search = parser.value(u"search"_s) };
    if (format.isValid())
        query.filters.append({ ShelfFilter::Kind::Format, format.toString() });
    for (const QString &tag : parser.values(u"tag"_s))
        query.filters.append({ ShelfFilter::Kind::Tag, sortKey(tag.simplified()) });

    Edit edit;
    if (const QString cause = name == "edit"_L1 ? readEdit(parser, edit) : QString();
        !cause.isEmpty())
        return wrongUsage(cause);
    for (const QString &file : parser.values(u"cacert"_s)) {
        if (const QString cause = trustAuthority(file); !cause.isEmpty()) {
            Output::printError(cause);
            return 1;
        }
    }

    if (name == "browse"_L1 && arguments.size() > 1)
        return wrongUsage(u"browse takes one address."_s);

    const ImportOptions options = {
        .inPlace = parser.isSet(u"in-place"_s),
        .dryRun = parser.isSet(u"dry-run"_s),
        .fetches = parser.isSet(u"fetch"_s),
        .discovery = { { parser.isSet(u"documents"_s), parser.isSet(u"offered"_s) } },
        .session = sessionOnTheTerminal(),
    };
    const ExportOptions exporting = { parser.value(u"to"_s), parser.value(u"pattern"_s),
                                      parser.isSet(u"as-is"_s), options.dryRun };
    return command->run({
            .shelf = parser.isSet(u"shelf"_s) ? parser.value(u"shelf"_s) : Layout::defaultRoot(),
            .arguments = arguments,
            .output = Output(parser.isSet(u"json"_s)),
            .options = options,
            .isForced = parser.isSet(u"force"_s),
            .moves = parser.isSet(u"move"_s),
            .query = query,
            .edit = edit,
            .exporting = exporting,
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
    if (!parser.parse(exactArguments({ argv, size_t(argc) })))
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
