// No parser is used, since a sloppy document needs its files no less.

#include "parsers/references_p.h"

#include "parsers/markup_p.h"
#include "parsers/package_p.h"

namespace ReadiumMime {
namespace {

/// A comment that never ends is taken for text.
std::string withoutComments(Bytes text, Bytes opening, Bytes closing)
{
    std::string kept;
    for (size_t at = text.find(opening); at != npos; at = text.find(opening)) {
        const size_t end = text.find(closing, at + opening.size());
        if (end == npos)
            break;
        kept += text.substr(0, at);
        text.remove_prefix(end + closing.size());
    }
    return kept.append(text);
}

/// What follows each \a keyword in CSS, in quotes or up to a bracket.
void addStyleLinks(std::vector<Bytes> &links, Bytes text, Bytes keyword)
{
    for (size_t at = text.find(keyword); at != npos; at = text.find(keyword)) {
        text = mid(text, skipSpace(text, at + keyword.size()));
        const bool isQuoted = text.starts_with('"') || text.starts_with('\'');
        const Bytes link = isQuoted ? text.substr(1, text.find(text.front(), 1) - 1)
                                    : text.substr(0, text.find_first_of("(); \t\r\n"));
        links.push_back(link);
        text.remove_prefix(link.size());
    }
}

bool isLocalLink(Bytes link)
{
    return !link.empty() && !link.starts_with("//") && !has(link.substr(0, link.find('/')), ":");
}

} // namespace

QByteArrayList referencesIn(Bytes name, Bytes text)
{
    const bool isStyleSheet = equalsIgnoringCase(extensionOf(name), "css");
    const std::string code =
            isStyleSheet ? withoutComments(text, "/*", "*/") : withoutComments(text, "<!--", "-->");
    std::vector<Bytes> links;
    for (TagReader tag(code); tag.next();) {
        for (const Bytes attribute :
             { "href"sv, "src"sv, "data"sv, "poster"sv, "altimg"sv, "textref"sv, "full-path"sv }) {
            if (const Bytes link = tag.attribute(attribute); !link.empty())
                links.push_back(link);
        }
    }
    addStyleLinks(links, code, "url(");
    addStyleLinks(links, code, "@import");

    // OCF: the paths in META-INF are relative to the root.
    const Bytes base = name.starts_with("META-INF/") ? Bytes() : name;
    QByteArrayList names;
    for (Bytes link : links) {
        link = trimmed(link.substr(0, link.find('?')));
        if (isLocalLink(link) && !link.starts_with('#'))
            names.append(resolveHref(link, base));
    }
    return names;
}

} // namespace ReadiumMime
