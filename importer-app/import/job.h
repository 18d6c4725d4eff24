#pragma once

#include "companions.h"
#include "import.h"
#include "room.h"
#include "shelf/adding.h"
#include "shelf/downloads.h"

namespace Importer {

class Listing;

/// One candidate on its way to the shelf: one that was handed in, or one that such a one led to.
struct Job
{
    qsizetype index = 0; ///< Of the candidate that was handed in.
    Candidate candidate = {};
    QString entry = {}; ///< The link in the catalogue that led to it.
    std::shared_ptr<Listing> listing = {}; ///< Of a job that reads the next page of a catalogue.

    // Of what was downloaded.
    QUrl url = {}; ///< Without its secrets.
    QString validator = {};
    bool isPromised = false; ///< Whether a catalogue lists it as a book, so that less is a failure.
    std::shared_ptr<const QString> download = {}; ///< A folder, erased with its last owner.
    QByteArray catalogueCover = {};

    bool mayBeOnShelf = true; ///< By its size, when it was started.
};

/// What became of a job: a result; or a book whose result the database decides; or other jobs.
struct Prepared
{
    ImportResult result = {};
    std::optional<StagedBook> staged = {};
    QList<Job> successors = {};
    QList<Companion> companions = {};
    PastDownload download = {}; ///< To be remembered, if it has a validator and the book is kept.
    Room::Claim room = {};
    bool lacksRoom = false; ///< Whether it failed only for that, and can be tried again.
};

/// A result of \a job that is no success.
[[nodiscard]] inline Prepared ended(const Job &job, ImportResult::Outcome outcome,
                                    const QString &reason, const QString &key = {})
{
    return { .result = { .index = job.index,
                         .outcome = outcome,
                         .reason = reason,
                         .reasonKey = key,
                         .entry = job.entry.isEmpty() ? entryOf(job.candidate) : job.entry,
                         .mediaType = job.candidate.mediaType },
             .download = { job.url.toString(), job.validator, {} } };
}

/// The result of \a job, if the decision on its candidate keeps it off the shelf.
[[nodiscard]] ImportResult keptOut(const Job &job);

/// Completes \a result for the \a input of which the shelf has \a known already. People delete what
/// is called a duplicate, so the very file of \a known is none.
void markAsDuplicate(ImportResult &result, const Book &known, const Book &input,
                     const Layout &layout);

} // namespace Importer
