#include "browse.h"

#include "remote/listing.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QJsonArray>

#include <cstdio>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

void printListed(const Output &output, const Candidate &row)
{
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QJsonValue() : text; };
    const bool isCatalogue = row.decision.isCatalogue();
    const QStringList &authors = row.description.authors;
    const QString url = row.remote.url.toString(QUrl::FullyEncoded);
    QStringList words;
    if (!authors.isEmpty())
        words.append(authors.join(", "_L1) + u':');
    words << row.name << u'(' + ReadiumMime::FormatGroup::titleOf(row.mediaType) + u')' << url;
    if (!row.decision.text().isEmpty())
        words.append(row.decision.text());
    output.printLine({ { u"kind"_s, isCatalogue ? "catalogue"_L1 : "book"_L1 },
                       { u"title"_s, row.name },
                       { u"authors"_s, QJsonArray::fromStringList(authors) },
                       { u"mediaType"_s, orNull(row.mediaType.toString()) },
                       { u"url"_s, orNull(url) },
                       { u"reason"_s, orNull(row.decision.text()) } },
                     words.join(u' '));
}

} // namespace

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
            printListed(call.output, row);
        if (std::fflush(stdout) != 0)
            return 1;
        error = page.error;
    }
    if (!error.isEmpty())
        Output::printError(label + ": "_L1 + error);
    return error.isEmpty() ? 0 : 1;
}

} // namespace Importer
