#pragma once

#include <QtCore/QStringList>
#include <QtCore/QThread>

#include <chrono>

namespace Importer {

/// What a start of the program was asked for.
struct Launch
{
    QStringList inputs = {}; ///< Absolute paths and links.
    QByteArray activationToken = {}; ///< With it, a Wayland compositor lets a window come forward.
};

/// Sends later starts to the window that is open, for one user, display and shelf.
///
/// The window holds a lock file, and listens on a local socket beside it. Only the lock's holder
/// makes the socket, so two starts at once agree on who is first, and a dead window's is replaced.
class SingleInstance : public QObject
{
    Q_OBJECT

public:
    explicit SingleInstance(QObject *parent = nullptr);
    ~SingleInstance() override;

    /// Returns whether an open window of \a shelf took \a launch. If none did within \a patience,
    /// this program is to open one. It blocks, so call it before the window is made.
    [[nodiscard]] bool handOver(const QString &shelf, const Launch &launch,
                                std::chrono::milliseconds patience = std::chrono::seconds(10));
    /// Listens for \a shelf from now on, unless another window does; for none if it is empty.
    void listenForShelf(const QString &shelf);

Q_SIGNALS:
    void launched(const Importer::Launch &launch);

private:
    class Listener;

    QThread m_thread;
    Listener *m_listener;
};

} // namespace Importer
