#include "ledger.h"

#include "content/errnotext_p.h"
#include "disk/files.h"
#include "shelf/layout.h"

#include <QtCore/QFileInfo>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto ledgerKeys = std::to_array<std::pair<QStringView, QString Ledger::Record::*>>({
        { u"book", &Ledger::Record::book },
        { u"recipe", &Ledger::Record::recipe },
        { u"pattern", &Ledger::Record::pattern },
        { u"name", &Ledger::Record::name },
        { u"path", &Ledger::Record::path },
        { u"sha256", &Ledger::Record::sha256 },
});

QByteArray linesOf(const QList<Ledger::Record> &records)
{
    QByteArray lines;
    for (const Ledger::Record &record : records) {
        QJsonObject json;
        for (const auto &[key, member] : ledgerKeys)
            json.insert(key, record.*member);
        // The line break comes first, so that a line that was cut spoils no other.
        lines += '\n' + QJsonDocument(json).toJson(QJsonDocument::Compact);
    }
    return lines;
}

} // namespace

QString Ledger::read(const QString &folder)
{
    m_path = folder + u'/' + fileName;
    if (QFileInfo(m_path).isSymLink())
        return errnoText(ELOOP);
    QFile file;
    if (factsOf(m_path).kind == FileFacts::Kind::Missing)
        return {};
    if (QString error = openForReading(file, m_path); !error.isEmpty())
        return error;
    const QByteArray lines = file.readAll();
    if (file.error() != QFile::NoError)
        return file.errorString();
    for (const QByteArray &line : lines.split('\n')) {
        const QJsonObject json = QJsonDocument::fromJson(line).object();
        Record record;
        for (const auto &[key, member] : ledgerKeys)
            record.*member = json.value(key).toString();
        // A device may come from anywhere.
        if (!record.path.isEmpty() && !record.sha256.isEmpty() && Layout::isInside(record.path)) {
            m_records.insert(record.book, record);
            m_hashes.insert(record.sha256);
        }
    }
    return {};
}

QString Ledger::add(const QList<Record> &records)
{
    const QByteArray lines = linesOf(records);
    QFile file(m_path);
    if (!file.open(QIODevice::Append | QIODevice::Unbuffered))
        return file.errorString();
    if (const qint64 size = file.size(), written = file.write(lines); written != lines.size()) {
        // QFile has no cause for a write that was cut short. The part would take the room that
        // the next try needs.
        QString cause = written < 0 ? file.errorString() : errnoText(ENOSPC);
        file.resize(size);
        return cause;
    }
    for (const Record &record : records)
        m_records.insert(record.book, record);
    return {};
}

void Ledger::keepOnly(const Record &record)
{
    QList<Record> others = m_records.values(record.book);
    m_hasDropped |=
            others.removeIf([&](const Record &other) { return record.replaces(other); }) > 1;
    m_records.remove(record.book);
    for (const Record &kept : others << record)
        m_records.insert(record.book, kept);
}

QString Ledger::compact(const QString &temporary)
{
    if (!m_hasDropped)
        return {};
    QList<Record> records = m_records.values();
    std::ranges::reverse(records);
    const QString error = writeDurably(temporary, linesOf(records));
    return error.isEmpty() ? replaceDurably(temporary, m_path) : error;
}

} // namespace Importer
