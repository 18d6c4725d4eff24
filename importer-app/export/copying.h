#pragma once

#include "disk/files.h"
#include "metadata/writing.h"
#include "shelf/layout.h"

#include <QtCore/QCoreApplication>

namespace Importer {

struct ExportedCopy
{
    Digest digest = {};
    bool isDeviceAtFault = false; ///< Of an error: whether no other book would fare better.
    QString note = {}; ///< Why it lacks the corrections.
    bool fellShort = false; ///< Whether another try might do better.
};

/// Makes the copy of one book, with what the shelf says written into it.
class Copier
{
    Q_DECLARE_TR_FUNCTIONS(Export)

public:
    Copier(const Book &book, const Layout &layout, bool isAsIs, const CancelFlag *cancelled);

    /// Whether the book becomes a folder of tracks.
    [[nodiscard]] bool unpacks() const;
    /// A hash of all that goes into the copy, beside the book's bytes.
    [[nodiscard]] QString recipe() const;
    /// Makes the copy at the new path \a target. It does not wait for the disk.
    [[nodiscard]] ExportedCopy copyTo(const QString &target) const;
    /// Writes nothing. The copy has a hash only if it would have the book's bytes.
    [[nodiscard]] ExportedCopy rehearse() const;

    /// The sentence for a failed write to the folder or device.
    [[nodiscard]] static QString cannotExport(const QString &cause);

private:
    [[nodiscard]] bool canRewrite() const;
    [[nodiscard]] QString shortfall() const;
    [[nodiscard]] WriteRequest requestFor(const QString &target) const;
    [[nodiscard]] ExportedCopy checked(ExportedCopy copy) const;
    [[nodiscard]] ExportedCopy write(const WriteRequest &request) const;
    [[nodiscard]] ExportedCopy copyBytes(QIODevice &from, const QString &target) const;
    [[nodiscard]] ExportedCopy unpackTo(const QString &target) const;

    const Book &m_book;
    Description m_shown = m_book.description();
    QString m_source;
    QString m_cover; ///< The picture to write; empty to keep the book's own.
    bool m_isAsIs;
    const CancelFlag *m_cancelled;
};

/// The hash of a copy. That of a folder changes with any file that is put into it.
[[nodiscard]] Digest digestOfCopy(const QString &path, const CancelFlag *cancelled);

} // namespace Importer
