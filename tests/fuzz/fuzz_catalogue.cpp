#include "fuzz.h"

using namespace ReadiumMime;

namespace {

void readAll(const Catalogue &catalogue)
{
    for (const Link &link : catalogue.links() + catalogue.navigation())
        require(link.resolved(catalogue.url()).isValid() && link.mediaType().isValid());
    for (const CatalogueEntry &entry : catalogue.publications()) {
        require(entry.cover().isValid() == entry.thumbnail().isValid());
        for (const Acquisition &acquisition : entry.acquisitions())
            require(acquisition.isValid() && !acquisition.typeChains().isEmpty());
    }
}

} // namespace

void fuzz(const QByteArray &input)
{
    const QUrl base("https://example.org/opds/feed?page=1");
    QString error;
    const auto catalogue =
            Catalogue::fromBytes(input, input.size() % 4 ? base : QUrl(), {}, &error);
    require(catalogue.isValid() == error.isEmpty());
    readAll(catalogue);
    for (const Catalogue &part : catalogue.groups() + catalogue.facets())
        readAll(part);
    for (const CatalogueSearch &search : { CatalogueSearch::fromLink(catalogue.searchLink()),
                                           CatalogueSearch::fromOpenSearch(input, base) })
        require(search.url("salt & marsh").isEmpty() || search.isValid());
}
