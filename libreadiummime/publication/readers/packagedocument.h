#pragma once

#include "readers.h"
#include "xmltree.h"

namespace ReadiumMime::Internal {

class Package;

/// An OPF file: of EPUB 2 or 3, of DAISY 3, or as calibre writes it.
class PackageDocument
{
public:
    explicit PackageDocument(const QString &xml);

    [[nodiscard]] Description description() const;
    /// The same, with what calibre notes for the owner of a library. Inside a book, that is
    /// someone else's.
    [[nodiscard]] Description descriptionInLibrary() const;
    /// What may be the cover, or a page that shows it, from the most likely on.
    [[nodiscard]] QStringList coverHrefs() const;
    /// The first few documents of the reading order.
    [[nodiscard]] QStringList firstHrefs() const;

private:
    [[nodiscard]] QString title() const;
    [[nodiscard]] QList<const XmlElement *> authorElements() const;
    [[nodiscard]] QStringList authors() const;
    [[nodiscard]] QStringList narrators() const;
    [[nodiscard]] QString identifier() const;
    [[nodiscard]] QMap<QString, QString> identifiers() const;
    [[nodiscard]] QString authorSort() const;
    [[nodiscard]] QString date() const;
    void readSeries(Description &book) const;

    [[nodiscard]] QString rolesOf(const XmlElement &person) const;
    [[nodiscard]] QStringList refinements(const XmlElement &element, const QString &property) const;
    /// The value of a `meta` about the whole book, in the form of EPUB 2 or of EPUB 3.
    [[nodiscard]] QString named(QLatin1StringView name) const;

    XmlTree m_tree;
    QList<const XmlElement *> m_metas;
    QHash<std::pair<QString, QString>, QStringList> m_refinements;
};

[[nodiscard]] QString packageDocumentNameOf(const Package &epub);

/// Reads the package document \a name of \a package, and the cover that it names.
[[nodiscard]] Reading readPackage(const Package &package, const QString &name);

} // namespace ReadiumMime::Internal
