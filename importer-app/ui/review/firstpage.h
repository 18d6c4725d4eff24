#pragma once

#include "candidates/candidate.h"

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

/// Shows the cover of \a book, which for a PDF is its first page, as large as the screen allows.
void showFirstPage(QWidget *parent, const Candidate &book);

} // namespace Importer
