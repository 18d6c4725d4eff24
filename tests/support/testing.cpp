#include "testing.h"

#include <QtCore/QDirIterator>

namespace Testing {
namespace {

QMap<QString, QObject *(*)()> &registry()
{
    static QMap<QString, QObject *(*)()> tests;
    return tests;
}

} // namespace

qint64 peakBytesOf(qint64 processId)
{
    const QByteArray status = readFile(QString("/proc/%1/status").arg(processId));
    const qsizetype at = status.indexOf("VmHWM:");
    return at < 0 ? 0 : status.mid(at + 6, 20).simplified().split(' ').first().toLongLong() * 1024;
}

bool registerTest(const char *sourceFile, QObject *(*make)())
{
    registry().insert(QFileInfo(sourceFile).baseName().mid(4), make);
    return true;
}

int runTests(
        int argc, char **argv,
        const std::function<std::unique_ptr<QCoreApplication>(int &, char **)> &makeApplication)
{
    // Settings, the trash and the default shelf must not be those of whoever runs the tests.
    const Scratch home;
    qputenv("HOME", home.path().toLocal8Bit());
    for (const char *name : { "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "LANGUAGE",
                              "http_proxy", "https_proxy" })
        qunsetenv(name);
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
#ifdef __MINGW32__
    qputenv("QT_ENABLE_REGEXP_JIT", "0"); // As docs/limits.md asks of every app.
    // Without a console, Qt Test would print only to a debugger. Wine passes no QT_ variable on.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
#endif

    const auto application = makeApplication(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    const auto make = registry().value(arguments.value(1));
    if (!make) {
        qWarning("Name a test: %s", qPrintable(registry().keys().join(' ')));
        return 2;
    }
    arguments.removeAt(1);
    const std::unique_ptr<QObject> test(make());
    return QTest::qExec(test.get(), arguments);
}

QString Scratch::path(const QString &name) const
{
    return name.isEmpty() ? m_folder.path() : m_folder.filePath(name);
}

QString Scratch::write(const QString &name, const QByteArray &bytes) const
{
    return writeSparse(name, bytes, 0, {});
}

QString Scratch::unpack(const QString &folder, const Samples::Parts &parts) const
{
    for (const Samples::Part &part : parts)
        write(folder + '/' + part.name, part.data);
    return path(folder);
}

QString Scratch::writeSparse(const QString &name, const QByteArray &head, qint64 gap,
                             const QByteArray &tail) const
{
    QFile file(path(name));
    if (!QDir().mkpath(QFileInfo(file).path()) || !file.open(QIODevice::WriteOnly)
        || file.write(head) != head.size() || !file.resize(head.size() + gap)
        || !file.seek(head.size() + gap) || file.write(tail) != tail.size())
        qFatal("Cannot write %s: %s", qPrintable(name), qPrintable(file.errorString()));
    return file.fileName();
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList filesBelow(const QString &folder)
{
    QStringList names;
    QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
    while (files.hasNext())
        names.append(files.next().mid(folder.size() + 1));
    names.sort();
    return names;
}

QList<QJsonObject> Run::json() const
{
    QList<QJsonObject> objects;
    for (const QByteArray &line : output.split('\n')) {
        if (!line.isEmpty())
            objects.append(QJsonDocument::fromJson(line).object());
    }
    return objects;
}

QStringList Run::column(const QString &key) const
{
    QStringList values;
    for (const QJsonObject &object : json())
        values.append(object[key].toVariant().toString());
    return values;
}

QString programPath(const QString &name)
{
    return QDir(QCoreApplication::applicationDirPath()).filePath(name);
}

Run run(const QString &program, const QStringList &arguments, const QByteArray &input,
        const QStringList &environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString &variable : environment)
        variables.insert(variable.section('=', 0, 0), variable.section('=', 1));
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(programPath(program), arguments);
    process.waitForStarted();
    process.write(input);
    process.closeWriteChannel();

    Run result;
    while (process.state() != QProcess::NotRunning) {
        result.peakBytes = std::max(result.peakBytes, peakBytesOf(process.processId()));
        process.waitForFinished(5);
    }
    const bool hasExited = process.exitStatus() == QProcess::NormalExit
            && process.error() != QProcess::FailedToStart;
    result.status = hasExited ? process.exitCode() : -1;
    result.output = process.readAllStandardOutput();
    result.errors = process.readAllStandardError();
    return result;
}

bool canMeasureMemory()
{
#if defined(__SANITIZE_ADDRESS__) || defined(Q_OS_WIN)
    return false;
#else
    return QFile::exists("/proc/self/status");
#endif
}

} // namespace Testing
