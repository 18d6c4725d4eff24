#pragma once

#include "output.h"

#include <map>

namespace Importer {

/// Prints the results of candidates as lines for their inputs, in the order of those. It holds
/// only what cannot be printed yet.
class InputLines
{
public:
    /// What became of one candidate so far. A link may have several results.
    struct Results
    {
        QList<ImportResult> list = {};
        bool isGroup = false;
        bool hasOneLine = false;
    };

    explicit InputLines(const Output &output) : m_output(output) { }

    /// Gives \a candidate a line at each of \a places. Its results go into what is returned.
    [[nodiscard]] std::shared_ptr<Results> add(const Candidate &candidate,
                                               const QList<Place> &places);
    /// Prints up to the first input that is not done or not ahead of \a reached.
    void print(const Place &reached);
    /// Prints all results that there are.
    void flush();

private:
    struct Line
    {
        QList<std::shared_ptr<Results>> owners = {};
        qsizetype printed = 0; ///< Of the results of its first owner.
    };

    /// Returns whether that was all of it.
    bool print(const QString &input, Line &line, bool waits) const;

    const Output &m_output;
    std::map<Place, Line> m_lines;
};

} // namespace Importer
