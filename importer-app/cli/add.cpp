#include "commands.h"
#include "import/following.h"
#include "import/importrun.h"
#include "import/links.h"
#include "inputlines.h"
#include "metadata/workerpool.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Imports while it searches. Candidates go to the shelf, and lines are printed, in the order of
/// the inputs.
class AddCommand
{
public:
    AddCommand(const Invocation &call, const CancelFlag &isInterrupted)
        : m_call(call),
          m_isInterrupted(isInterrupted),
          m_output(call.output),
          m_lines(m_output),
          m_shelf(below(realPathOf(call.shelf), {}))
    {
    }

    int run()
    {
        // All paths are searched together, since tracks may be named one by one.
        QStringList paths;
        for (int argument = 0; const QString &input : m_call.arguments) {
            if (isLink(input)) {
                const Candidate link = candidateOfLink(QUrl(input));
                take(link, { { argument, withoutSecrets(link.remote.url).toString() } });
            } else {
                paths.append(input);
                m_arguments.append(argument);
                m_holdsShelf = m_holdsShelf || m_shelf.startsWith(below(realPathOf(input), {}));
            }
            ++argument;
        }
        discover(paths, m_call.options.discovery, &m_isInterrupted,
                 [this](const QList<Candidate> &batch, const Place &reached) {
                     for (const Candidate &candidate : batch)
                         take(candidate, placesOf(candidate));
                     advanceTo(amongArguments(reached));
                 });
        const bool isFound = !m_isInterrupted;
        m_holdsShelf = false;
        if (isFound) {
            advanceTo(Place::end());
            started();
        }
        if (m_import)
            m_import->finish();
        if (m_call.moves && !m_isInterrupted)
            moveOriginals();
        Output::printProgress({});
        m_lines.flush();
        const bool isCut = !isFound || m_done < m_found;
        if (isCut)
            Output::printError(u"Interrupted after %1 of %2 items."_s.arg(m_done).arg(m_found));
        return m_hasFailed || isCut ? 1 : 0;
    }

private:
    using Results = std::shared_ptr<InputLines::Results>;

    static QString realPathOf(const QString &path)
    {
        const QFileInfo file(path);
        return file.exists() ? file.canonicalFilePath() : QDir::cleanPath(file.absoluteFilePath());
    }

    [[nodiscard]] Place amongArguments(Place place) const
    {
        place.argument = m_arguments.value(place.argument, Place::end().argument);
        return place;
    }

    [[nodiscard]] QList<Place> placesOf(const Candidate &candidate) const
    {
        QList<Place> places;
        for (const BookPart &part : inputPartsOf(candidate))
            places.append(amongArguments(placeOf(part)));
        return places;
    }

    /// Most files of a large folder are plainly no books, and need neither the shelf nor a queue.
    [[nodiscard]] bool isPlainlyNoBook(const Candidate &candidate) const
    {
        const Reason reason = candidate.decision.reason();
        return (reason == Reason::NoPublication || reason == Reason::UnknownFormat)
                && !m_call.isForced && !leadsToTheWeb({ .candidate = candidate }, m_call.options)
                && !(candidate.mediaType.isBitmap()
                     && realPathOf(sourceOf(candidate)).startsWith(m_shelf));
    }

    void take(Candidate candidate, const QList<Place> &places)
    {
        ++m_found;
        const Results results = m_lines.add(candidate, places);
        // Its line comes only after those of the library's books.
        if (candidate.decision.reason() == Reason::LibraryLoss && !m_call.options.dryRun)
            Output::printError(sourceOf(candidate) + ": "_L1 + candidate.decision.text());
        if (m_call.moves)
            m_toMove.append({ inputsOf(candidate), results });
        if (isPlainlyNoBook(candidate)) {
            // Their lines may have to wait for an earlier one, so those that read alike are shared.
            const ImportResult result = keptOut({ .candidate = candidate });
            QList<ImportResult> &alike = m_noBooks[result.mediaType];
            if (alike.isEmpty() || alike.first().reason != result.reason
                || alike.first().entry != result.entry)
                alike = { result };
            results->list = alike;
            ++m_done;
            return;
        }
        candidate.isForced = m_call.isForced;
        m_waiting.emplace(*std::min_element(places.begin(), places.end()),
                          std::pair(std::move(candidate), results));
    }

    void advanceTo(const Place &reached)
    {
        m_reached = reached;
        // The search would meet the books that go in meanwhile.
        QList<Candidate> ready;
        while (!m_holdsShelf && !m_waiting.empty() && m_waiting.begin()->first < reached) {
            auto [candidate, results] = std::move(m_waiting.extract(m_waiting.begin()).mapped());
            m_unfinished.insert(m_imported++, results);
            ready.append(std::move(candidate));
        }
        if (m_import || !ready.isEmpty())
            started().add(ready);
        show();
    }

    ImportRun &started()
    {
        if (!m_import) {
            m_import.emplace(m_call.shelf, m_call.options, m_isInterrupted,
                             [this](const QList<ImportResult> &results) { note(results); });
        }
        return *m_import;
    }

    void note(const QList<ImportResult> &results)
    {
        for (const ImportResult &result : results) {
            m_unfinished.value(result.index)->list.append(result);
            m_hasFailed = m_hasFailed || result.outcome == ImportResult::Outcome::Failed;
            if (result.isLast) {
                m_unfinished.remove(result.index);
                ++m_done;
            }
        }
        show();
    }

    void moveOriginals()
    {
        Output::printProgress(u"Moving the originals"_s);
        OriginalsMover mover(m_call.arguments);
        for (const auto &[inputs, results] : std::as_const(m_toMove))
            mover.note(inputs, results->list);
        const OriginalsMover::Outcomes moves =
                mover.move(m_call.shelf, m_call.options, m_isInterrupted);
        for (const auto &[input, error] : moves.asKeyValueRange()) {
            if (error.isEmpty())
                continue;
            Output::printError(u"%1 could not be moved to the trash. %2"_s.arg(input, error));
            m_hasFailed = true;
        }
        m_output.setMoves(moves);
    }

    void show()
    {
        Output::printProgress({});
        // A line says where its input went.
        if (!m_call.moves)
            m_lines.print(m_reached);
        Output::printProgress(u"Importing: %1 of %2"_s.arg(m_done).arg(m_found));
    }

    const Invocation &m_call;
    const CancelFlag &m_isInterrupted;
    Output m_output;
    InputLines m_lines;
    QList<std::pair<QStringList, Results>> m_toMove; ///< The inputs of each candidate.
    const QString m_shelf; ///< With a final slash.
    bool m_holdsShelf = false; ///< Whether a folder that is being searched does.
    QList<int> m_arguments; ///< The place of each path among all arguments.
    QHash<ReadiumMime::MediaType, QList<ImportResult>> m_noBooks;
    Place m_reached;
    std::multimap<Place, std::pair<Candidate, Results>> m_waiting;
    QHash<qsizetype, Results> m_unfinished; ///< By their numbers in the import.
    qsizetype m_imported = 0;
    qsizetype m_found = 0;
    qsizetype m_done = 0;
    bool m_hasFailed = false;
    std::optional<ImportRun> m_import;
};

} // namespace

int addCommand(const Invocation &call)
{
    const CancelFlag &isInterrupted = catchInterrupts();
    wakeWorkers(call.arguments.size() > 1 || QFileInfo(call.arguments.value(0)).isDir() ? 2 : 1);
    Output::printProgress(u"Looking for books"_s);
    return AddCommand(call, isInterrupted).run();
}

} // namespace Importer
