#pragma once

// online.cpp has these two. In the program that starts without Qt Network, handover.cpp has them.

#include "options.h"

#include <ReadiumMime/Inspection>

/// Call it before any input is read. Returns why URLs cannot be answered as asked; else nothing.
QString prepareForUrls(const Options &options, char **argv);
ReadiumMime::Inspection answerUrl(const QString &url, const Options &options,
                                  const ReadiumMime::SnifferList &sniffers);
