#include "commands.h"

using namespace Qt::StringLiterals;

namespace Importer {

int exportCommand(const Invocation &call)
{
    const CancelFlag &isInterrupted = catchInterrupts();
    return withBooks(call, [&](Shelf &shelf, const QList<Book> &named) {
        QList<Book> books = call.arguments.isEmpty() || call.query != ShelfQuery()
                ? booksMatching(shelf, call.query)
                : named;
        if (!call.arguments.isEmpty()) {
            QSet<qint64> ids;
            for (const Book &book : named)
                ids.insert(book.id);
            books.removeIf([&ids](const Book &book) { return !ids.remove(book.id); });
        }
        if (books.isEmpty() && shelf.error().isEmpty())
            Output::printError(u"There is no book to export."_s);
        bool hasFailed = false;
        const QString error = exportBooks(
                shelf, books, call.exporting,
                [&](const ExportResult &result) {
                    hasFailed = hasFailed || result.outcome == ExportResult::Outcome::Failed;
                    Output::printProgress({});
                    call.output.print(result);
                },
                [&books](int done) {
                    Output::printProgress(u"Exporting: %1 of %2"_s.arg(done).arg(books.size()));
                },
                &isInterrupted);
        Output::printProgress({});
        if (!error.isEmpty())
            Output::printError(error);
        return error.isEmpty() && !hasFailed;
    });
}

} // namespace Importer
