#include "network/downloadsink_p.h"

#include "engine/systemdatabase_p.h"
#include "files/file_p.h"

#include <ReadiumMime/text.h>

#include <QtCore/QDir>
#include <QtCore/QUuid>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// A right extension stays. A wrong one may go, but not the "2" of "Volume 1.2".
std::pair<QString, QString> stemAndExtension(const QString &name, DownloadSink::Naming naming,
                                             const MediaType &type)
{
    const QString given = extensionsOf(name).value(0);
    const QString stem = given.isEmpty() ? name : name.chopped(given.size() + 1);
    QString right = type.fileExtension();
    if (right.isEmpty() && (type.isJson() || isBuiltOn(type, MediaType::xml())))
        right = type.isJson() ? u"json"_s : u"xml"_s;
    if (right.isEmpty() || type.fileExtensions().contains(given))
        return { stem, given };
    const bool isExtension = knownTypeForExtension(given).isValid()
            || (given.size() > 1 && given.front().isLetter()
                && SystemDatabase::forExtension(given).isValid());
    if (isExtension && naming == DownloadSink::Naming::Given)
        return { stem, given };
    return { isExtension ? stem : name, right };
}

} // namespace

QString DownloadSink::write(qint64 offset, const QByteArray &bytes)
{
    const QMutexLocker lock(&m_mutex);
    if (m_isDiscarded)
        return {};
    bool isReady = m_file.isOpen();
    if (!isReady) {
        QDir().mkpath(m_folder);
        m_file.setFileName(QDir(m_folder).filePath(
                u".%1.part"_s.arg(QUuid::createUuid().toString(QUuid::Id128))));
        isReady = m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered);
    } else if (offset != m_file.pos()) {
        isReady = m_file.resize(offset) && m_file.seek(offset);
    }
    if (isReady && m_file.write(bytes) == bytes.size())
        return {};
    return tr("It could not be saved in %1: %2.").arg(m_folder, m_file.errorString());
}

InspectionPrivate DownloadSink::inspect(const Hints &hints, const SnifferList &sniffers)
{
    const QMutexLocker lock(&m_mutex);
    auto context = SnifferContextPrivate::create(fileContent(m_file.fileName()), hints);
    return inspectContext(context, sniffers);
}

QString DownloadSink::keep(const QString &name, Naming naming, const MediaType &type)
{
    const QMutexLocker lock(&m_mutex);
    if (m_isDiscarded)
        return {};
    m_file.close();
    const auto [stem, extension] =
            stemAndExtension(name.isEmpty() ? u"download"_s : name, naming, type);
    for (int number = 1;; ++number) {
        const QFileInfo target(QDir(m_folder), safeFileName(stem, extension, number));
        QString error = moveWithoutReplacing(m_file.fileName(), target.filePath());
        if (error.isEmpty())
            m_keptPath = target.filePath();
        if (error.isEmpty() || !(target.exists() || target.isSymLink()))
            return error;
    }
}

QString DownloadSink::keptPath()
{
    const QMutexLocker lock(&m_mutex);
    return m_keptPath;
}

void DownloadSink::discard()
{
    const QMutexLocker lock(&m_mutex);
    if (std::exchange(m_isDiscarded, true))
        return;
    if (!m_keptPath.isEmpty())
        QFile::remove(m_keptPath);
    else if (!m_file.fileName().isEmpty())
        m_file.remove();
}

} // namespace ReadiumMime
