#pragma once

// Text for the interface. What comes from a file is never taken for markup.

#include <QtCore/QString>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

[[nodiscard]] QString sizeText(qint64 bytes);
/// As `3 h 5 min`; empty for none.
[[nodiscard]] QString durationText(double seconds);
/// The parts that are not empty, with a dot between them.
[[nodiscard]] QString joinWithDots(QStringList parts);
/// As "2 books", or "2 books in 5 files" if the numbers differ.
[[nodiscard]] QString booksText(int books, int files);
/// \a text, marked so that it runs as its own script does in a window of either direction.
[[nodiscard]] QString inOwnDirection(const QString &text);
[[nodiscard]] QString plainToolTip(const QString &text);
/// A label for plain text, with a font of \a scale times the usual size.
[[nodiscard]] QLabel *plainLabel(const QString &text = {}, qreal scale = 1);
/// It leaves what is dropped on it to the window.
[[nodiscard]] QLineEdit *makeSearchField();

/// A read-only text that wraps anywhere and looks like part of the window.
[[nodiscard]] QTextEdit *makeReadingPane();
/// The same in a frame, for what a dialog has found.
[[nodiscard]] QTextEdit *makeFindingsPane();
enum class Paragraph {
    Title,
    Heading,
    Body,
    Path, ///< Runs from left to right in every language.
};
/// Adds plain \a text to \a pane, unless it is empty.
void appendParagraph(QTextEdit *pane, Paragraph kind, const QString &text);

} // namespace Importer
