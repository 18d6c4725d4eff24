#pragma once

#include "import.h"

namespace Importer {

/// Sends the inputs of an import to the trash, if the shelf now holds every byte of them.
class OriginalsMover
{
public:
    /// By input: why it could not go; empty for one that is in the trash.
    using Outcomes = QMap<QString, QString>;

    /// Notes what became of the candidate that has the files \a inputs. Tell it of every candidate,
    /// also of those that are no books: an archive must stay for their sake.
    void note(const QStringList &inputs, const QList<ImportResult> &results);

    /// Reads each input and its books again, and then moves it. What lies in a shelf or in a
    /// calibre library stays, and so does a book in place. A dry run goes by the results alone.
    [[nodiscard]] Outcomes move(const QString &root, const ImportOptions &options,
                                const CancelFlag &cancelled) const;

private:
    struct Input
    {
        QList<qint64> books = {};
        QList<qint64> newBooks = {}; ///< Those of them that this import brought.
        bool stays = false;
    };

    QMap<QString, Input> m_inputs;
};

} // namespace Importer
