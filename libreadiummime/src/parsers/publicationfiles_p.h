#pragma once

#include "parsers/package_p.h"

#include <QtCore/QSet>

namespace ReadiumMime {

/// What belongs to an unpacked publication, whose folder may hold other things too.
class PublicationFiles
{
public:
    explicit PublicationFiles(Package &package);

    /// Whether the folder holds more than the publication and what travels with one.
    bool isShared() const { return m_isShared; }
    /// Whether the file or folder with the relative \a name is the publication's.
    bool contains(Bytes name) const;

private:
    void add(const QByteArray &name);
    void addStrings(const QJsonValue &value);
    bool addManifests();
    void follow(Bytes extensions);
    bool isNamed(Bytes name) const;
    bool holdsForeignFile() const;

    Package &m_package;
    QSet<QByteArray> m_files; ///< All that the publication names.
    QByteArrayList m_unread;
    QSet<QString> m_tops; ///< The first parts of their names.
    bool m_isShared = false;
};

} // namespace ReadiumMime
