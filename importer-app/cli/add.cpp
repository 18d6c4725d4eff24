#include "commands.h"
#include "import/links.h"
#include "metadata/workerpool.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Prints the results of candidates as lines for their inputs, in the order of those.
class InputLines
{
public:
    InputLines(const Output &output, QStringList inputs, const QList<Candidate> &candidates)
        : m_output(output),
          m_inputs(std::move(inputs)),
          m_candidates(candidates),
          m_results(candidates.size())
    {
        for (qsizetype place = 0; place < m_inputs.size(); ++place)
            m_places[m_inputs[place]].append(place);
        for (qsizetype index = 0; index < candidates.size(); ++index) {
            const Candidate &candidate = candidates[index];
            if (candidate.kind == Candidate::Kind::Link)
                m_owners[labelOf(candidate.remote.url)].append(index);
            for (const QString &input : inputsOf(candidate))
                m_owners[input].append(index);
        }
    }

    [[nodiscard]] static QString labelOf(const QUrl &url)
    {
        return url.toString(QUrl::RemoveUserInfo);
    }

    void add(const ImportResult &result) { m_results[result.index].append(result); }

    /// Prints up to the first input that is not done; with \a isFinal, all that there is.
    void print(bool isFinal)
    {
        const auto isDone = [this](qsizetype index) {
            return !m_results[index].isEmpty() && m_results[index].last().isLast;
        };
        for (; m_next < m_inputs.size(); ++m_next) {
            const QList<qsizetype> owners = ownersAt(m_next);
            if (!isFinal && !std::ranges::all_of(owners, isDone))
                return;
            for (const qsizetype owner : owners)
                print(m_inputs[m_next], owner);
        }
    }

private:
    /// Every candidate that the input at \a place is a part of. For a sidecar, the first that it
    /// belongs to. An input that is named twice has its candidates twice, and each place gets its
    /// own.
    [[nodiscard]] QList<qsizetype> ownersAt(qsizetype place) const
    {
        const QString &input = m_inputs[place];
        const QList<qsizetype> all = m_owners.value(input);
        QList<qsizetype> owners = all;
        if (all.size() > 1)
            owners.removeIf([&](qsizetype index) { return !isPart(input, m_candidates[index]); });
        if (owners.isEmpty())
            return all.mid(0, 1);
        const QList<qsizetype> places = m_places.value(input);
        const qsizetype share = owners.size() / places.size();
        return owners.size() % places.size() == 0 ? owners.mid(places.indexOf(place) * share, share)
                                                  : owners;
    }

    [[nodiscard]] static bool isPart(const QString &input, const Candidate &candidate)
    {
        return candidate.kind == Candidate::Kind::Link
                || std::ranges::any_of(candidate.parts,
                                       [&](const BookPart &part) { return part.path == input; });
    }

    void print(const QString &input, qsizetype owner) const
    {
        // Tracks that lie in the shelf are each a book, with the name of its file as the entry.
        const Candidate &candidate = m_candidates[owner];
        const bool isSplit = m_results[owner].size() > 1 && candidate.parts.size() > 1;
        for (ImportResult result : m_results[owner]) {
            if (isSplit && std::exchange(result.entry, {}) != input.section(u'/', -1))
                continue;
            m_output.print(input, result);
        }
    }

    const Output &m_output;
    QStringList m_inputs;
    const QList<Candidate> &m_candidates;
    QHash<QString, QList<qsizetype>> m_owners;
    QHash<QString, QList<qsizetype>> m_places;
    QList<QList<ImportResult>> m_results;
    qsizetype m_next = 0;
};

/// Finds the candidates of all arguments together, since tracks may be named one by one.
QList<Candidate> candidatesOf(const Invocation &call, const CancelFlag &cancelled,
                              QStringList &inputs)
{
    QStringList paths = call.arguments;
    paths.removeIf(isLink);
    QStringList files;
    QList<Candidate> candidates = discoverAll(paths, call.options.discovery, &cancelled, &files);

    qsizetype next = 0;
    for (const QString &argument : call.arguments) {
        if (isLink(argument)) {
            candidates.append(candidateOfLink(QUrl(argument)));
            inputs.append(InputLines::labelOf(candidates.last().remote.url));
        }
        while (next < files.size() && files[next].startsWith(argument))
            inputs.append(files[next++]);
    }
    inputs += files.mid(next);
    for (Candidate &candidate : candidates)
        candidate.isForced = call.isForced;
    return candidates;
}

} // namespace

int addCommand(const Invocation &call)
{
    const CancelFlag &isInterrupted = catchInterrupts();
    wakeWorker();
    Output::printProgress(u"Looking for books"_s);
    QStringList inputs;
    const QList<Candidate> candidates = candidatesOf(call, isInterrupted, inputs);
    InputLines lines(call.output, inputs, candidates);

    qsizetype done = 0;
    bool hasFailed = false;
    const auto report = [&](const QList<ImportResult> &results) {
        for (const ImportResult &result : results) {
            lines.add(result);
            done += result.isLast ? 1 : 0;
            hasFailed = hasFailed || result.outcome == ImportResult::Outcome::Failed;
        }
        Output::printProgress({});
        lines.print(false);
        Output::printProgress(u"Importing: %1 of %2"_s.arg(done).arg(candidates.size()));
    };
    report({});
    const bool isFound = !isInterrupted;
    if (isFound)
        importCandidates(call.shelf, candidates, call.options, isInterrupted, report);
    Output::printProgress({});
    lines.print(true);
    const bool isCut = !isFound || done < candidates.size();
    if (isCut)
        Output::printError(u"Interrupted after %1 of %2 items."_s.arg(done).arg(candidates.size()));
    return hasFailed || isCut ? 1 : 0;
}

} // namespace Importer
