#pragma once

#include <ReadiumMime/Inspection>

#include <QtCore/QCoreApplication>

namespace Importer {

/// Whether something belongs on the shelf, and what a person can do if it does not.
class Admission
{
    Q_DECLARE_TR_FUNCTIONS(Admission)

public:
    enum class Kind {
        Book, ///< A publication or audio.
        Unreadable,
        Damaged,
        WebPage, ///< Under a book's name.
        Impostor, ///< Something else under a book's name.
        Locked, ///< An archive that does not show what it holds.
        Volume, ///< One volume of a split archive.
        OverLimit, ///< An archive that is too deep or too large to look into.
        Index, ///< Of a document whose pages are other files.
        Unpackable, ///< A package with a file that cannot be packed.
        AdobeTicket,
        LcpTicket,
        Catalogue,
        Music,
        Pictures, ///< Photos or screenshots, rather than pages.
        Document,
        Other,
    };

    explicit Admission(const ReadiumMime::Inspection &inspection);

    [[nodiscard]] Kind kind() const { return m_kind; }
    [[nodiscard]] bool isBook() const { return m_kind == Kind::Book; }
    /// Whether it stays out although the person probably wants it as a book.
    [[nodiscard]] bool needsAttention() const { return needsAttention(m_kind); }
    [[nodiscard]] static bool needsAttention(Kind kind)
    {
        return kind != Kind::Book && kind < Kind::Catalogue;
    }
    /// Why it stays out and what to do, translated; empty for a book.
    [[nodiscard]] QString advice() const;
    /// The advice on something of \a type that is simply no book.
    [[nodiscard]] static QString noPublication(const ReadiumMime::MediaType &type);

private:
    ReadiumMime::Inspection m_inspection;
    Kind m_kind;
};

} // namespace Importer
