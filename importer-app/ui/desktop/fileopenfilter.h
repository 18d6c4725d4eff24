#pragma once

#include <QtCore/QStringList>
#include <QtCore/QTimer>

namespace Importer {

/// Hears of what macOS hands to the program as events, not as arguments: files that are opened with
/// it in the Finder or dropped on its icon in the Dock, and `opds:` links.
class FileOpenFilter : public QObject
{
    Q_OBJECT

public:
    /// It installs itself on the application.
    explicit FileOpenFilter(QObject *parent = nullptr);

Q_SIGNALS:
    /// Each file has an event of its own. Those of one drop come together here, as they may be one
    /// book.
    void opened(const QStringList &inputs);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QStringList m_inputs;
    QTimer m_batchTimer;
};

} // namespace Importer
