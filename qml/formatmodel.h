#pragma once

#include <ReadiumMime/FileScanner>
#include <ReadiumMime/FormatGroup>

#include <QtCore/QAbstractListModel>
#include <QtCore/QSet>
#include <QtCore/QUrl>
#include <QtQml/qqmlregistration.h>

/// Files, one in each row, grouped by format: a ListView shows the groups as sections.
class FormatModel : public QAbstractListModel
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(bool busy READ isBusy NOTIFY busyChanged FINAL)
    Q_PROPERTY(double progress READ progress NOTIFY progressChanged FINAL)
    Q_PROPERTY(bool publicationsOnly READ publicationsOnly WRITE setPublicationsOnly NOTIFY
                       publicationsOnlyChanged FINAL)
    Q_PROPERTY(int count READ rowCount NOTIFY groupsChanged FINAL)
    Q_PROPERTY(QVariantList groups READ groups NOTIFY groupsChanged FINAL)

public:
    explicit FormatModel(QObject *parent = nullptr);

    /// Adds the files and folders among \a urls, and returns how many those are. Rows that
    /// are there already get a new verdict, or go if a folder has lost their file.
    Q_INVOKABLE int add(const QList<QUrl> &urls);
    /// Removes the rows at or below \a urls, which may be just one, and returns how many went.
    Q_INVOKABLE int remove(const QVariant &urls);
    Q_INVOKABLE void cancel();
    Q_INVOKABLE void clear();

    [[nodiscard]] bool isBusy() const { return m_scanner.isBusy(); }
    [[nodiscard]] bool publicationsOnly() const { return m_publicationsOnly; }
    void setPublicationsOnly(bool only);
    [[nodiscard]] double progress() const;
    [[nodiscard]] QVariantList groups() const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QHash<int, QByteArray> roleNames() const override;

Q_SIGNALS:
    void busyChanged();
    void progressChanged();
    void groupsChanged();
    void publicationsOnlyChanged();

private:
    enum Role { FileName = Qt::DisplayRole, Url = Qt::UserRole, Type, Verdict, Group };

    struct Section
    {
        ReadiumMime::MediaType type;
        QList<ReadiumMime::Inspection> items = {};
        qint64 totalBytes = 0;
    };

    [[nodiscard]] bool isShown(const ReadiumMime::MediaType &type) const;
    /// The paths that are \a root or lie below it, and have a verdict.
    [[nodiscard]] QSet<QString> pathsBelow(const QString &root) const;
    void update(QList<ReadiumMime::Inspection> batch);
    void insert(const ReadiumMime::FormatGroup &arrivals);
    void removePaths(const QSet<QString> &paths);

    ReadiumMime::FileScanner m_scanner;
    QList<Section> m_sections; ///< Publications come first, so hidden ones are the last.
    QMap<QString, ReadiumMime::Inspection> m_verdicts; ///< By path.
    QSet<QString> m_unconfirmed; ///< What the scan under way has yet to find again.
    int m_count = 0;
    bool m_publicationsOnly = false;
};
