#include "commands.h"

#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

void printExport(const Output &output, const ExportResult &result)
{
    constexpr std::array names = { "exported"_L1, "unchanged"_L1, "skipped"_L1, "failed"_L1 };
    const QString outcome = names.at(size_t(result.outcome));
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QJsonValue() : text; };
    const QString line = (result.path.isEmpty() ? result.title : result.path) + ": "_L1 + outcome;
    Output::printProgress({});
    output.printLine({ { u"id"_s, result.id },
                       { u"path"_s, orNull(result.path) },
                       { u"outcome"_s, outcome },
                       { u"reason"_s, orNull(result.reason) } },
                     result.reason.isEmpty() ? line : line + ". "_L1 + result.reason);
}

} // namespace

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
                    printExport(call.output, result);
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
