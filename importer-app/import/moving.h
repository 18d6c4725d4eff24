#pragma once

#include "import.h"

#include <QtCore/QSet>

namespace Importer {

/// Sends the inputs of an import to the trash, if the shelf now holds every byte of them.
class OriginalsMover
{
public:
    /// By input: why it could not go; empty for one that is in the trash.
    using Outcomes = QMap<QString, QString>;

    /// Only what lies at or below the \a dropped paths can go: a link in a folder may lead
    /// anywhere.
    explicit OriginalsMover(const QStringList &dropped);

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
        bool stays = false;
    };

    [[nodiscard]] bool wasDropped(const QString &path) const;

    QSet<QString> m_dropped; ///< Without links.
    QMap<QString, Input> m_inputs;
    QSet<qint64> m_newBooks; ///< Those that this import brought.
};

} // namespace Importer
