#pragma once

#include "export/export.h"
#include "import/moving.h"
#include "shelf/repair.h"

namespace Importer {

/// Prints one line for each thing: JSON, or text with its control characters escaped.
class Output
{
public:
    explicit Output(bool isJson) : m_isJson(isJson) { }

    /// The lines of inputs then tell of \a moves.
    void setMoves(const OriginalsMover::Outcomes &moves) { m_moves = moves; }

    void print(const QString &input, const ImportResult &ofBook) const;
    void print(const Book &book, const Layout &layout) const;
    /// \a success is the outcome of a change that has no error.
    void print(const Change &change, const QString &success) const;
    void print(const Difference &difference) const;
    void print(const Repair &repair) const;
    /// A book or a sub-catalogue that a catalogue lists.
    void print(const Candidate &row) const;
    void print(const ExportResult &result) const;

    static void printError(const QString &message);
    /// Rewrites one line on standard error, if that is a terminal. Empty text clears it.
    static void printProgress(const QString &text);

private:
    void printLine(const QJsonObject &json, const QString &text) const;

    bool m_isJson;
    OriginalsMover::Outcomes m_moves;
};

} // namespace Importer
