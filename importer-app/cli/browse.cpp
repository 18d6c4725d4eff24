#include "commands.h"
#include "remote/listing.h"

#include <cstdio>

using namespace Qt::StringLiterals;

namespace Importer {

int browseCommand(const Invocation &call)
{
    const QString &argument = call.arguments.first();
    const bool isAddress = argument.contains("://"_L1);
    Listing listing = isAddress ? Listing(QUrl(argument)) : Listing::ofFile(argument);
    const QString label = isAddress ? withoutSecrets(listing.url()).toString() : argument;
    const Connection connection(*call.options.session, &catchInterrupts());

    QString error;
    if (const QString keywords = call.query.search.simplified(); !keywords.isEmpty()) {
        error = listing.readPage(connection).error;
        if (listing.pagesRead() > 0)
            error.clear();
        listing = listing.search(keywords);
    }
    while (error.isEmpty() && listing.hasMore()) {
        const CataloguePage page = listing.readPage(connection);
        for (const Candidate &row : page.catalogues + page.books)
            call.output.print(row);
        if (std::fflush(stdout) != 0)
            return 1;
        error = page.error;
    }
    if (!error.isEmpty())
        Output::printError(label + ": "_L1 + error);
    return error.isEmpty() ? 0 : 1;
}

} // namespace Importer
