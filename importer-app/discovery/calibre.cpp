#include "calibre.h"

#include "trees/names.h"
#include "trees/words.h"

#include <QtCore/QDir>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto calibreDatabaseName = "metadata.db"_L1;

/// The name by which the innermost folder or archive knows \a part.
QString &innerNameOf(BookPart &part)
{
    return part.entries.isEmpty() ? part.path : part.entries.last();
}

QString warningAbout(const CalibreDatabase &database)
{
    //: %1 is a cause, such as "database is locked".
    return Discovery::tr(
                   "calibre’s metadata.db cannot be read (%1), so its OPF files are used, which "
                   "may be out of date.")
            .arg(database.error());
}

} // namespace

CalibreDatabase *CalibreLibraries::databaseAt(const BookPart &part)
{
    const auto [place, isNew] = m_databases.try_emplace(wholeNameOf(part));
    if (isNew && factsOf(part.path).kind == FileFacts::Kind::File) {
        if (LocalCopy copy = localCopyOf(part, m_cancelled); copy.error.isEmpty())
            place->second = std::make_unique<CalibreDatabase>(std::move(copy));
    }
    return place->second.get();
}

void CalibreLibraries::describe(Candidate &candidate)
{
    static const QRegularExpression bookFile(uR"(([^/]+/[^/]+ \(\d+\))/[^/]+$)"_s);
    if (candidate.parts.isEmpty())
        return;
    BookPart part = { candidate.parts.first().path, candidate.parts.first().entries };
    if (part.entries.isEmpty() && part.path.isValidUtf16())
        part.path = QDir::cleanPath(QDir::current().absoluteFilePath(part.path));
    QString &name = innerNameOf(part);

    if (lastNameOf(name) == calibreDatabaseName) {
        CalibreDatabase *database = databaseAt(part);
        if (!database)
            return;
        const QStringList losses = database->losses();
        const bool isRead = database->error().isEmpty();
        candidate.facts.obstacle = isRead && losses.isEmpty() ? BookFacts::Obstacle::Library
                                                              : BookFacts::Obstacle::LibraryLoss;
        candidate.facts.obstacleText = isRead ? losses.join(u' ') : warningAbout(*database);
        return;
    }

    if (!name.contains(")/"_L1) || !name.isValidUtf16())
        return;
    const QRegularExpressionMatch match = bookFile.match(QString(name));
    if (!match.hasMatch())
        return;
    name = name.first(match.capturedStart()) + calibreDatabaseName;
    CalibreDatabase *database = databaseAt(part);
    if (!database)
        return;
    if (const std::optional<Description> entry = database->bookIn(match.captured(1))) {
        candidate.sources.prepend(*entry);
        candidate.facts.isDescribed = true;
    } else if (!database->error().isEmpty()) {
        candidate.warnings.append(warningAbout(*database));
    }
}

} // namespace Importer
