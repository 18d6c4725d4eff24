#pragma once

// The commands of readium-shelf. Each returns the program's exit status.

#include "metadata/textkeys.h"
#include "output.h"

namespace Importer {

struct Invocation
{
    QString shelf;
    QStringList arguments;
    Output output;
    ImportOptions options;
    bool isForced = false;
    ReadiumMime::MediaType format;
    Search search;
};

int addCommand(const Invocation &call);
int listCommand(const Invocation &call);
int undoCommand(const Invocation &call);
int removeCommand(const Invocation &call);
int checkCommand(const Invocation &call);

} // namespace Importer
