#include "companions.h"

#include <QtCore/QFileInfo>

namespace Importer {

QList<Companion> companionsOf(const LocalBook &book, const CancelFlag *cancelled)
{
    using Use = Companion::Use;
    // A package's companions are its own files, and an index's are its pages.
    QList<BookPart> parts = book.kind == LocalBook::Kind::Package || isIndex(book)
            ? QList<BookPart>()
            : book.companions;
    for (const Sidecar &sidecar : book.sidecars)
        parts.append(sidecar.part);
    const QString cover = wholeNameOf(sidecarOf(book, Sidecar::Role::Cover).value_or(BookPart()));
    QList<Companion> companions;
    QSet<QString> names;
    for (const BookPart &part :
         book.kind == LocalBook::Kind::Package ? book.parts : QList<BookPart>())
        names.insert(wholeNameOf(part));
    for (const BookPart &part : std::as_const(parts)) {
        const QString name = wholeNameOf(part);
        if (names.contains(name))
            continue;
        names.insert(name);
        Use use = name == cover ? Use::Cover : part.mediaType.isBitmap() ? Use::Picture : Use::Read;
        if (book.kind == LocalBook::Kind::Comic
            && std::ranges::count(book.extras, name, wholeNameOf) > 0)
            use = Use::Packed;
        companions.append(
                { name, part.entries.isEmpty() ? digestOf(part.path, cancelled).sha256 : QString(),
                  use });
    }
    return companions;
}

QMap<QString, QString> digestsOf(const QList<Companion> &companions)
{
    QMap<QString, QString> digests;
    for (const Companion &companion : companions) {
        if (!companion.sha256.isEmpty())
            digests.insert(QFileInfo(companion.name).absoluteFilePath(), companion.sha256);
    }
    return digests;
}

void accountFor(const QList<Companion> &companions, const Book &book, ImportResult &result)
{
    using Kind = ImportNote::Kind;
    using Use = Companion::Use;
    const QStringList known = book.companions.values();
    const bool isNew = result.outcome == ImportResult::Outcome::Imported;
    for (const auto &[name, sha256, use] : companions) {
        const bool wasUsed =
                known.contains(sha256) || (isNew && (sha256.isEmpty() || use == Use::Packed));
        const bool isKept =
                use == Use::Packed || (use == Use::Cover && !book.sidecarCover.isEmpty());
        if (!wasUsed)
            result.unkept.insert(name, { Kind::SidecarUnused, book.title() });
        else if (!isKept)
            result.unkept.insert(
                    name, { use == Use::Read ? Kind::SidecarRead : Kind::CoverOnly, book.title() });
    }
}

} // namespace Importer
