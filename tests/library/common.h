#pragma once

#include "support/samples.h"
#include "support/testing.h"

using namespace ReadiumMime;
using namespace Samples;
using namespace Testing;
using Problem = Inspection::Problem;
using Protection = Inspection::Protection;

inline Hints extensionHint(const QString &extension)
{
    return { .fileExtensions = { extension } };
}

inline Hints typeHint(const QString &type)
{
    return { .mediaTypes = { type } };
}

/// The folder of public files that CI has beside the project; empty where there is none.
inline QString sharedFolder()
{
    return QFileInfo(qEnvironmentVariable("READIUMMIME_SHARED_DIR", SOURCE_DIR "/../shared"))
            .canonicalFilePath();
}
