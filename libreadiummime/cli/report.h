#pragma once

#include "options.h"

#include <ReadiumMime/Inspection>

/// One input and what was found.
struct Answer
{
    QString input;
    ReadiumMime::Inspection inspection;
};

/// Appends the line for \a answer to \a output.
void appendLine(QByteArray &output, const Answer &answer, Options::Form form);
/// The answers under their formats. As JSON, they are only put in that order.
QByteArray groupedReport(const QList<Answer> &answers, Options::Form form);
