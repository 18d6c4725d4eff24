#pragma once

#include <ReadiumMime/FileScanner>
#include <ReadiumMime/FormatGroup>

#include <QtCore/QAbstractListModel>
#include <QtCore/QUrl>
#include <QtQml/qqmlregistration.h>

/// Files, one in each row, grouped by format: a ListView shows the groups as sections.
class FormatModel : public QAbstractListModel
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(bool busy READ isBusy NOTIFY busyChanged FINAL)
    Q_PROPERTY(double progress READ progress NOTIFY progressChanged FINAL)
    Q_PROPERTY(int count READ rowCount NOTIFY groupsChanged FINAL)
    Q_PROPERTY(QVariantList groups READ groups NOTIFY groupsChanged FINAL)

public:
    explicit FormatModel(QObject *parent = nullptr);

    /// Adds the files and folders among \a urls, and returns how many those are.
    Q_INVOKABLE int add(const QList<QUrl> &urls);
    Q_INVOKABLE void cancel() { m_scanner.cancel(); }
    Q_INVOKABLE void clear();

    [[nodiscard]] bool isBusy() const { return m_scanner.isBusy(); }
    [[nodiscard]] double progress() const;
    [[nodiscard]] QVariantList groups() const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QHash<int, QByteArray> roleNames() const override;

Q_SIGNALS:
    void busyChanged();
    void progressChanged();
    void groupsChanged();

private:
    enum Role { FileName = Qt::DisplayRole, Url = Qt::UserRole, Type, Verdict, Group };

    void insert(const ReadiumMime::FormatGroup &arrivals);

    ReadiumMime::FileScanner m_scanner;
    QList<ReadiumMime::FormatGroup> m_groups;
    int m_count = 0;
};
