#pragma once

// What all tests share: registration, scratch folders, and running the programs.

#include "archives.h"

#include <ReadiumMime/ReadiumMime>

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>
#include <QtCore/QProcess>
#include <QtCore/QRandomGenerator>
#include <QtCore/QTemporaryDir>
#include <QtTest/QSignalSpy>
#include <QtTest/QTest>

// Qt waits for five seconds, in which a busy machine may not even start a worker.
#undef QTRY_VERIFY
#undef QTRY_VERIFY2
#undef QTRY_COMPARE
#define QTRY_VERIFY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, Testing::longestWaitMs)
#define QTRY_VERIFY2(condition, text)                                                              \
    QTRY_VERIFY2_WITH_TIMEOUT(condition, text, Testing::longestWaitMs)
#define QTRY_COMPARE(actual, expected)                                                             \
    QTRY_COMPARE_WITH_TIMEOUT(actual, expected, Testing::longestWaitMs)

namespace Testing {

/// How long a test waits for what is sure to come.
inline constexpr int longestWaitMs = 30'000;

bool registerTest(const char *sourceFile, QObject *(*make)());
/// Makes the class of a file tst_NAME.cpp run as the test NAME.
#define REGISTER_TEST(Class)                                                                       \
    [[maybe_unused]] static const bool is##Class##Registered =                                     \
            Testing::registerTest(__FILE__, []() -> QObject * { return new (Class); });

/// Runs the test that the first argument names, with a home folder of its own.
int runTests(
        int argc, char **argv,
        const std::function<std::unique_ptr<QCoreApplication>(int &, char **)> &makeApplication);

/// A folder that is deleted with all it holds.
class Scratch
{
public:
    [[nodiscard]] QString path(const QString &name = {}) const;
    /// Returns the path. Folders are made as needed.
    QString write(const QString &name, const QByteArray &bytes) const;
    /// Writes each of \a parts below \a folder, and returns the path of that.
    QString unpack(const QString &folder, const Samples::Parts &parts) const;
    /// Writes \a head and \a tail with a hole of \a gap zeros between them, which takes no room.
    [[nodiscard]] QString writeSparse(const QString &name, const QByteArray &head, qint64 gap,
                                      const QByteArray &tail) const;

private:
    QTemporaryDir m_folder;
};

/// Makes \a parts Qt resources, for good, so that `:/NAME` opens each.
bool registerResources(const Samples::Parts &parts);

QByteArray readFile(const QString &path);
/// The relative paths of all files below \a folder, hidden ones too, in order.
QStringList filesBelow(const QString &folder);

struct Run
{
    int status = -1; ///< -1 after a crash or a kill.
    QByteArray output;
    QByteArray errors;
    qint64 peakBytes = 0; ///< The most memory that it held, where the system tells.

    [[nodiscard]] QList<QJsonObject> json() const;
    /// The value of \a key on each line of JSON.
    [[nodiscard]] QStringList column(const QString &key) const;
};

QString programPath(const QString &name);
/// Runs one of the project's programs. Each of \a environment is NAME=VALUE.
Run run(const QString &program, const QStringList &arguments, const QByteArray &input = {},
        const QStringList &environment = {});

/// For a test that makes links, pipes, or names that are not UTF-8.
#ifdef Q_OS_WIN
#define NEEDS_POSIX_FILES()                                                                        \
    QSKIP("Windows has no FIFOs and no names of raw bytes, and links need a privilege.")
#else
#define NEEDS_POSIX_FILES() void()
#endif

/// The most memory that a process has held; 0 where the system does not tell.
qint64 peakBytesOf(qint64 processId);
/// Whether figures of memory mean anything: not under AddressSanitizer.
bool canMeasureMemory();

/// Runs the event loop until \a future has its result.
template<typename Value>
Value await(const QFuture<Value> &future)
{
    return QTest::qWaitFor([&] { return future.isFinished(); }, 60'000) && future.resultCount() > 0
            ? future.result()
            : Value();
}

} // namespace Testing
