#include "formatmodel.h"

#include "urls.h"

#include <ReadiumMime/Text>

using namespace Qt::StringLiterals;
using namespace ReadiumMime;

FormatModel::FormatModel(QObject *parent) : QAbstractListModel(parent)
{
    connect(&m_scanner, &FileScanner::busyChanged, this, &FormatModel::busyChanged);
    connect(&m_scanner, &FileScanner::progressChanged, this, &FormatModel::progressChanged);
    connect(&m_scanner, &FileScanner::inspected, this, [this](const QList<Inspection> &batch) {
        for (const FormatGroup &arrivals : FormatGroup::group(batch))
            insert(arrivals);
        Q_EMIT groupsChanged();
    });
}

int FormatModel::add(const QList<QUrl> &urls)
{
    QStringList paths;
    for (const QUrl &url : urls)
        paths.append(pathOf(resolvedFor(this, url)));
    paths.removeAll(QString());
    if (!paths.isEmpty())
        m_scanner.scan(paths);
    return int(paths.size());
}

void FormatModel::clear()
{
    m_scanner.forget();
    beginResetModel();
    m_groups.clear();
    m_count = 0;
    endResetModel();
    Q_EMIT groupsChanged();
}

void FormatModel::insert(const FormatGroup &arrivals)
{
    const MediaType type = arrivals.mediaType();
    qsizetype place = 0;
    int row = 0;
    for (; place < m_groups.size() && FormatGroup::comesBefore(m_groups[place].mediaType(), type);
         ++place)
        row += int(m_groups[place].items().size());
    if (place == m_groups.size() || m_groups[place].mediaType() != type)
        m_groups.emplace(place, type);
    row += int(m_groups[place].items().size());

    const int added = int(arrivals.items().size());
    beginInsertRows({}, row, row + added - 1);
    for (const Inspection &inspection : arrivals.items())
        m_groups[place].append(inspection);
    m_count += added;
    endInsertRows();
}

double FormatModel::progress() const
{
    return m_scanner.found() > 0 ? double(m_scanner.done()) / m_scanner.found() : 0;
}

QVariantList FormatModel::groups() const
{
    QVariantList list;
    for (const FormatGroup &group : m_groups)
        list.append(QVariantMap{ { u"title"_s, group.title() },
                                 { u"mediaType"_s, QVariant::fromValue(group.mediaType()) },
                                 { u"count"_s, group.items().size() },
                                 { u"size"_s, group.size() } });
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
    auto group = m_groups.begin();
    for (; row >= group->items().size(); ++group)
        row -= group->items().size();
    const Inspection &inspection = group->items()[row];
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
        return group->title();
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
