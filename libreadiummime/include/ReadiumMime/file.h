#pragma once

#include <ReadiumMime/mediatype.h>

#include <QtCore/QUrl>

namespace ReadiumMime {

struct FilePrivate;

/// A local file that remembers its type and where it was downloaded from.
///
/// Copies share the cached type. Every function is thread-safe.
class READIUMMIME_EXPORT File
{
    Q_GADGET
    /// \cond
    Q_PROPERTY(QString path READ path CONSTANT)
    Q_PROPERTY(QUrl sourceUrl READ sourceUrl CONSTANT)
    /// \endcond

public:
    /// An invalid file.
    File() = default;
    /// Refers to \a path without touching it. A user name and password in \a sourceUrl are dropped.
    explicit File(const QString &path, const QUrl &sourceUrl = {}, const Hints &hints = {},
                  const SnifferList &sniffers = MediaType::sniffers());

    [[nodiscard]] bool isValid() const noexcept { return d != nullptr; } ///< Whether it has a path.
    [[nodiscard]] QString path() const; ///< The path, as given.
    [[nodiscard]] QUrl sourceUrl() const; ///< Where it was downloaded from, if it was.
    /// What MediaType::ofFile() answers, found on the first call and kept.
    [[nodiscard]] MediaType mediaType() const;

    /// Moves the file or folder, across file systems if need be, and never overwrites.
    /// \return The file at \a destination with the same cached type; or an invalid file, with the
    /// cause in \a error and the original where it was.
    [[nodiscard]] File move(const QString &destination, QString *error = nullptr) const;

private:
    friend struct FilePrivate;
    std::shared_ptr<FilePrivate> d;
};

} // namespace ReadiumMime
