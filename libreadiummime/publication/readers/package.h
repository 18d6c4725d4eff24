#pragma once

#include <ReadiumMime/Archive>
#include <ReadiumMime/MediaType>

#include <QtGui/QImage>

namespace ReadiumMime::Internal {

/// The files of a packaged publication, by their names below its root, zipped or not.
class Package
{
public:
    explicit Package(const QString &path);

    /// The folder, with its final `/`, that it was zipped inside; normally empty.
    [[nodiscard]] QString root() const { return m_root; }
    /// The entry's bytes, or none. A name that differs in case or in Unicode form is found too.
    [[nodiscard]] QByteArray read(const QString &name) const;
    /// The entry as xmlOf() gives it.
    [[nodiscard]] QString readXml(const QString &name) const;
    /// The thumbnail of a bitmap, or of the first one that a page or an SVG file shows.
    [[nodiscard]] QImage readPicture(const QString &name, int depth = 0) const;
    [[nodiscard]] std::unique_ptr<QIODevice> open(const QString &name) const;
    /// The names of the files that are not ignored, with `2` before `10`.
    [[nodiscard]] QStringList namesInNaturalOrder() const;
    /// The least deep of the names that end in \a ending, in any case; empty if there is none.
    [[nodiscard]] QString nameEndingIn(QStringView ending) const;

    /// The name of the entry that \a href refers to from the entry \a base.
    [[nodiscard]] QString resolve(const QString &base, const QString &href) const;

private:
    Archive m_archive;
    QString m_root;
};

/// The type that the extension of \a name stands for, if it is one that the library knows.
[[nodiscard]] MediaType typeOfName(const QString &name);

} // namespace ReadiumMime::Internal
