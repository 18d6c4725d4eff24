#pragma once

// The commands of readium-shelf. Each returns the program's exit status.

#include "output.h"
#include "shelf/editing.h"
#include "shelf/work.h"

namespace Importer {

struct Invocation
{
    QString shelf;
    QStringList arguments;
    Output output;
    ImportOptions options;
    bool isForced = false;
    bool moves = false;
    ShelfQuery query;
    Edit edit; ///< For each of the books that are named.
    ExportOptions exporting;
};

int addCommand(const Invocation &call);
/// Prints the sub-catalogues and books on all pages of a catalogue, or of a search in it. It does
/// not open the shelf.
int browseCommand(const Invocation &call);
int listCommand(const Invocation &call);
int editCommand(const Invocation &call);
int exportCommand(const Invocation &call);
int undoCommand(const Invocation &call);
int removeCommand(const Invocation &call);
int checkCommand(const Invocation &call);
int repairCommand(const Invocation &call);

/// Runs \a command on the books whose ids are the arguments, and reports those that none has.
int withBooks(const Invocation &call,
              const std::function<bool(Shelf &, const QList<Book> &)> &command);

/// From now on, Ctrl+C sets this flag. A second one kills the program, which the shelf survives.
const CancelFlag &catchInterrupts();

} // namespace Importer
