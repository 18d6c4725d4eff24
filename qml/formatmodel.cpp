#include "formatmodel.h"

#include "arguments.h"
#include "urls.h"

#include <ReadiumMime/Text>

#include <QtCore/QDir>

using namespace Qt::StringLiterals;
using namespace ReadiumMime;

FormatModel::FormatModel(QObject *parent) : QAbstractListModel(parent)
{
    connect(&m_scanner, &FileScanner::busyChanged, this, [this] {
        if (!isBusy() && !m_unconfirmed.isEmpty()) {
            removePaths(std::exchange(m_unconfirmed, {}));
            Q_EMIT groupsChanged();
        }
        Q_EMIT busyChanged();
    });
    connect(&m_scanner, &FileScanner::progressChanged, this, &FormatModel::progressChanged);
    connect(&m_scanner, &FileScanner::inspected, this, &FormatModel::update);
}

int FormatModel::add(const QList<QUrl> &urls)
{
    QStringList paths;
    for (const QUrl &url : urls)
        paths.append(pathOf(resolvedFor(this, url)));
    paths.removeAll(QString());
    for (const QString &path : std::as_const(paths))
        m_unconfirmed += pathsBelow(path);
    if (!paths.isEmpty())
        m_scanner.rescan(paths);
    return int(paths.size());
}

int FormatModel::remove(const QVariant &urls)
{
    QSet<QString> paths;
    for (const QString &url : stringsOf(urls))
        paths += pathsBelow(pathOf(resolvedFor(this, QUrl(url))));
    const int before = m_count;
    removePaths(paths);
    const int removed = before - m_count;
    Q_EMIT groupsChanged();
    return removed;
}

void FormatModel::cancel()
{
    m_unconfirmed.clear();
    m_scanner.cancel();
}

void FormatModel::clear()
{
    cancel();
    beginResetModel();
    m_sections.clear();
    m_verdicts.clear();
    m_count = 0;
    endResetModel();
    Q_EMIT groupsChanged();
}

void FormatModel::setPublicationsOnly(bool only)
{
    if (only == m_publicationsOnly)
        return;
    beginResetModel();
    m_publicationsOnly = only;
    m_count = 0;
    for (const Section &section : std::as_const(m_sections))
        m_count += isShown(section.type) ? int(section.items.size()) : 0;
    endResetModel();
    Q_EMIT publicationsOnlyChanged();
    Q_EMIT groupsChanged();
}

bool FormatModel::isShown(const MediaType &type) const
{
    return !m_publicationsOnly || type.isPublication();
}

QSet<QString> FormatModel::pathsBelow(const QString &root) const
{
    if (root.isEmpty())
        return {};
    const QString path = QDir::cleanPath(root);
    const QString folder = path.endsWith(u'/') ? path : path + u'/';
    QSet<QString> paths;
    if (m_verdicts.contains(path))
        paths.insert(path);
    for (auto it = m_verdicts.lowerBound(folder);
         it != m_verdicts.end() && it.key().startsWith(folder); ++it)
        paths.insert(it.key());
    return paths;
}

void FormatModel::update(QList<Inspection> batch)
{
    QSet<QString> changed;
    batch.removeIf([&](const Inspection &inspection) {
        m_unconfirmed.remove(inspection.path());
        const Inspection earlier = m_verdicts.value(inspection.path());
        const bool isSame =
                earlier.hasSameVerdict(inspection) && earlier.size() == inspection.size();
        if (earlier.isValid() && !isSame)
            changed.insert(inspection.path());
        return isSame;
    });
    removePaths(changed);
    for (const FormatGroup &arrivals : FormatGroup::group(batch))
        insert(arrivals);
    Q_EMIT groupsChanged();
}

void FormatModel::insert(const FormatGroup &arrivals)
{
    const MediaType type = arrivals.mediaType();
    qsizetype place = 0;
    int row = 0;
    for (; place < m_sections.size() && FormatGroup::comesBefore(m_sections[place].type, type);
         ++place)
        row += int(m_sections[place].items.size());
    if (place == m_sections.size() || m_sections[place].type != type)
        m_sections.insert(place, { type });
    row += int(m_sections[place].items.size());

    const int added = isShown(type) ? int(arrivals.count()) : 0;
    if (added > 0)
        beginInsertRows({}, row, row + added - 1);
    m_sections[place].items += arrivals.items();
    m_sections[place].totalBytes += arrivals.totalBytes();
    for (const Inspection &inspection : arrivals.items())
        m_verdicts.insert(inspection.path(), inspection);
    m_count += added;
    if (added > 0)
        endInsertRows();
}

/// A handler of the signals may change the model, so each run of rows is looked for by its place.
void FormatModel::removePaths(const QSet<QString> &paths)
{
    const auto goes = [&paths](const Inspection &inspection) {
        return paths.contains(inspection.path());
    };
    for (qsizetype place = 0, from = 0; place < m_sections.size() && !paths.isEmpty();) {
        const QList<Inspection> &items = m_sections.at(place).items;
        const auto first =
                std::find_if(items.begin() + std::min(from, items.size()), items.end(), goes);
        const qsizetype count = std::find_if_not(first, items.end(), goes) - first;
        from = first - items.begin();
        if (count == 0) {
            ++place;
            from = 0;
            continue;
        }
        int row = int(from);
        for (qsizetype earlier = 0; earlier < place; ++earlier)
            row += int(m_sections.at(earlier).items.size());
        const bool hasRows = isShown(m_sections.at(place).type);
        if (hasRows)
            beginRemoveRows({}, row, row + int(count) - 1);
        Section &section = m_sections[place];
        for (const Inspection &inspection : section.items.mid(from, count)) {
            section.totalBytes -= std::max<qint64>(0, inspection.size());
            m_verdicts.remove(inspection.path());
        }
        section.items.remove(from, count);
        m_count -= hasRows ? int(count) : 0;
        if (hasRows)
            endRemoveRows();
    }
}

double FormatModel::progress() const
{
    return m_scanner.found() > 0 ? double(m_scanner.done()) / m_scanner.found() : 0;
}

QVariantList FormatModel::groups() const
{
    QVariantList list;
    for (const Section &section : m_sections) {
        if (isShown(section.type) && !section.items.isEmpty()) {
            list.append(QVariantMap{ { u"title"_s, FormatGroup::titleOf(section.type) },
                                     { u"mediaType"_s, QVariant::fromValue(section.type) },
                                     { u"count"_s, section.items.size() },
                                     { u"size"_s, section.totalBytes } });
        }
    }
    return list;
}

int FormatModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_count;
}

QVariant FormatModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= m_count)
        return {};
    qsizetype row = index.row();
    auto section = m_sections.begin();
    for (; row >= section->items.size(); ++section)
        row -= section->items.size();
    const Inspection &inspection = section->items[row];
    const QString path = inspection.path();
    switch (role) {
    case FileName:
        return escapeControlCharacters(path.section(u'/', -1, -1, QString::SectionSkipEmpty));
    case Url:
        return path.startsWith(u':') ? QUrl("qrc"_L1 + path) : QUrl::fromLocalFile(path);
    case Type:
        return QVariant::fromValue(inspection.mediaType());
    case Verdict:
        return QVariant::fromValue(inspection);
    case Group:
        return FormatGroup::titleOf(section->type);
    default:
        return {};
    }
}

QHash<int, QByteArray> FormatModel::roleNames() const
{
    return { { FileName, "fileName" },
             { Url, "fileUrl" },
             { Type, "mediaType" },
             { Verdict, "inspection" },
             { Group, "group" } };
}
