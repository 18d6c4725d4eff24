#include "commands.h"

#include "shelf/removing.h"

#include <csignal>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

CancelFlag wasInterrupted = false;

void interrupt(int signal)
{
    wasInterrupted = true;
    std::signal(signal, SIG_DFL);
}

/// Runs \a command on the shelf, and reports what went wrong with the shelf itself.
int withShelf(const Invocation &call, const std::function<bool(Shelf &)> &command)
{
    Shelf shelf(call.shelf);
    const bool isDone =
            shelf.open(call.options.dryRun ? Shelf::Mode::Untouched : Shelf::Mode::Existing)
            && command(shelf);
    if (!shelf.error().isEmpty())
        Output::printError(shelf.error());
    return isDone && shelf.error().isEmpty() ? 0 : 1;
}

bool printRemovals(const Invocation &call, const QList<Change> &changes)
{
    for (const Change &change : changes)
        call.output.print(change, change.isTrashed ? u"trashed"_s : u"removed"_s);
    return std::ranges::all_of(changes, &QString::isEmpty, &Change::error);
}

void showChecking(int done, int total)
{
    Output::printProgress(u"Checking: %1 of %2"_s.arg(done).arg(total));
}

} // namespace

int withBooks(const Invocation &call,
              const std::function<bool(Shelf &, const QList<Book> &)> &command)
{
    return withShelf(call, [&](Shelf &shelf) {
        QStringList ids = call.arguments;
        ids.removeDuplicates();
        QList<Book> books;
        for (const QString &id : std::as_const(ids)) {
            const QList<Book> found = shelf.booksWithIds({ id.toLongLong() });
            if (found.isEmpty())
                Output::printError(u"No book has the id %1."_s.arg(id));
            books += found;
        }
        return command(shelf, books) && books.size() == ids.size();
    });
}

const CancelFlag &catchInterrupts()
{
    std::signal(SIGINT, interrupt);
    std::signal(SIGTERM, interrupt);
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A limit on file size fails one book, not the program.
#endif
    return wasInterrupted;
}

int listCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        for (const Book &book : booksMatching(shelf, call.query))
            call.output.print(book, shelf.layout());
        return true;
    });
}

int editCommand(const Invocation &call)
{
    return withBooks(call, [&call](Shelf &shelf, const QList<Book> &books) {
        QList<Edit> edits;
        for (const Book &book : books)
            edits.emplace_back(call.edit).id = book.id;
        const QList<Change> changes = editBooks(shelf, edits);
        for (const Change &change : changes)
            call.output.print(change, u"edited"_s);
        return std::ranges::all_of(changes, &QString::isEmpty, &Change::error);
    });
}

int undoCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        const QList<Book> books = shelf.booksOfImport();
        if (books.isEmpty() && shelf.error().isEmpty())
            Output::printError(u"There is no import to take back."_s);
        return printRemovals(call, removeBooks(shelf, books, Removal::Undo));
    });
}

int removeCommand(const Invocation &call)
{
    return withBooks(call, [&call](Shelf &shelf, const QList<Book> &books) {
        return printRemovals(call, removeBooks(shelf, books, Removal::Final));
    });
}

int checkCommand(const Invocation &call)
{
    return withShelf(call, [&call](Shelf &shelf) {
        const QList<Difference> differences = checkShelf(shelf, nullptr, showChecking);
        Output::printProgress({});
        for (const Difference &difference : differences)
            call.output.print(difference);
        return differences.isEmpty();
    });
}

int repairCommand(const Invocation &call)
{
    const CancelFlag &isInterrupted = catchInterrupts();
    const RepairReport report =
            repairShelf(call.shelf, call.options.dryRun, &isInterrupted, showChecking);
    Output::printProgress({});
    for (const Repair &repair : report.repairs)
        call.output.print(repair);
    const QString error = isInterrupted ? u"Interrupted."_s : report.error;
    if (!error.isEmpty())
        Output::printError(error);
    return error.isEmpty() && std::ranges::all_of(report.repairs, &Repair::isMended) ? 0 : 1;
}

} // namespace Importer
