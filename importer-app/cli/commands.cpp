#include "commands.h"

#include <ReadiumMime/FileWalker>

#include <csignal>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

CancelFlag isInterrupted = false;

/// The first signal ends the import cleanly. A second one kills it, which the shelf survives too.
void interrupt(int signal)
{
    isInterrupted = true;
    std::signal(signal, SIG_DFL);
}

QList<ImportItem> itemsOf(const Invocation &call)
{

    QList<ImportItem> items;
    for (const QString &argument : call.arguments) {
        ImportItem item = ImportItem::fromArgument(argument);
        item.isForced = call.isForced;
        if (item.path.isEmpty()) {
            items.append(item);
            continue;
        }
        ReadiumMime::walkFiles(argument, [&](const QString &path) {
            items.append({ .path = path, .isForced = call.isForced });
            return true;
        });
    }
    return items;
}

/// Runs \a command on the shelf, and reports what went wrong with the shelf itself.
int withShelf(const Invocation &call, const std::function<bool(Shelf &)> &command)
{
    Shelf shelf(call.shelf);
    const bool isDone = shelf.open(Shelf::Mode::Existing) && command(shelf);
    if (!shelf.error().isEmpty())
        Output::printError(shelf.error());
    return isDone && shelf.error().isEmpty() ? 0 : 1;
}

bool removeAndPrint(const Invocation &call, Shelf &shelf, const QList<Book> &books)
{
    bool isDone = true;
    for (const Change &change : shelf.remove(books)) {
        call.output.print(change);
        isDone = isDone && change.error.isEmpty();
    }
    return isDone;
}

} // namespace

int addCommand(const Invocation &call)
{
    const QList<ImportItem> items = itemsOf(call);
    std::signal(SIGINT, interrupt);
    std::signal(SIGTERM, interrupt);
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A limit on file size fails one book, not the program.
#endif

    qsizetype done = 0;
    bool hasFailed = false;
    const auto showProgress = [&] {
        Output::printProgress(u"Importing: %1 of %2"_s.arg(done).arg(items.size()));
    };
    showProgress();
    importItems(call.shelf, items, call.options, isInterrupted,
                [&](const QList<ImportResult> &results) {
                    Output::printProgress({});
                    for (const ImportResult &result : results) {
                        call.output.print(result);
                        hasFailed = hasFailed || result.outcome == ImportResult::Outcome::Failed;
                    }
                    done += results.size();
                    showProgress();
                });
    Output::printProgress({});
    if (done < items.size())
        Output::printError(u"Interrupted after %1 of %2 items."_s.arg(done).arg(items.size()));
    return hasFailed || done < items.size() ? 1 : 0;
}

int listCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        for (const Book &book : shelf.books()) {
            if ((!call.format.isValid() || call.format.contains(book.mediaType))
                && call.search.matches(searchKey(book)))
                call.output.print(book, shelf.layout());
        }
        return true;
    });
}

int undoCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        const QList<Book> books = shelf.booksOfImport();
        if (books.isEmpty() && shelf.error().isEmpty())
            Output::printError(u"There is no import to take back."_s);
        return removeAndPrint(call, shelf, books);
    });
}

int removeCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        QStringList ids = call.arguments;
        ids.removeDuplicates();
        QList<Book> books;
        for (const QString &id : std::as_const(ids)) {
            const QList<Book> found = shelf.booksWithIds({ id.toLongLong() });
            if (found.isEmpty())
                Output::printError(u"No book has the id %1."_s.arg(id));
            books += found;
        }
        return removeAndPrint(call, shelf, books) && books.size() == ids.size();
    });
}

int checkCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        const QList<Difference> differences = checkShelf(shelf);
        for (const Difference &difference : differences)
            call.output.print(difference);
        return differences.isEmpty();
    });
}

} // namespace Importer
