#include "pdfstructure.h"

#include "metadata/legibility.h"
#include "xmp.h"

#include <ReadiumMime/Text>

#include <QtCore/QRegularExpression>

#include <qpdf/qpdf-c.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// From the form D:YYYYMMDDHHmmSS+HH'mm, of which all after the year may be missing.
QDateTime timeOf(const QString &text)
{
    static const QRegularExpression form(uR"(^(?:D:)?(\d{4,14})(?:([-+]\d\d)'?(\d\d)?)?)"_s);
    const QRegularExpressionMatch match = form.match(text);
    const QString digits = match.captured(1) + u"00000101000000"_s.sliced(match.capturedLength(1));
    const QString zone = match.hasCaptured(2)
            ? match.captured(2) + u':' + match.captured(3).leftJustified(2, u'0')
            : u"Z"_s;
    return QDateTime::fromString(
            u"%1-%2-%3T%4:%5:%6%7"_s.arg(digits.left(4), digits.mid(4, 2), digits.mid(6, 2),
                                         digits.mid(8, 2), digits.mid(10, 2), digits.mid(12), zone),
            Qt::ISODate);
}

/// A PDF's objects, through qpdf's C interface: its C++ headers do not compile as C++20 in clang.
class PdfStructure
{
public:
    explicit PdfStructure(const QByteArray &bytes)
    {
        qpdf_silence_errors(m_pdf);
        qpdf_set_suppress_warnings(m_pdf, QPDF_TRUE);
        const int status =
                qpdf_read_memory(m_pdf, "", bytes.constData(), quint64(bytes.size()), "");
        m_isOpen = (status & QPDF_ERRORS) == 0;
    }
    Q_DISABLE_COPY_MOVE(PdfStructure)
    ~PdfStructure() { qpdf_cleanup(&m_pdf); }

    [[nodiscard]] QList<Description> descriptions() const
    {
        if (!m_isOpen)
            return {};
        const qpdf_oh info = entry(qpdf_get_trailer(m_pdf), "/Info");
        const qpdf_oh root = qpdf_get_root(m_pdf);
        Description book = { .title = text(entry(info, "/Title")),
                             .authors = { text(entry(info, "/Author")) },
                             .language = text(entry(root, "/Lang")) };
        qpdf_oh_get_value_as_int(m_pdf, entry(entry(root, "/Pages"), "/Count"), &book.pageCount);
        const Xmp xmp = readXmp(streamData(entry(root, "/Metadata")));
        // Some programs change only one of the two. One that writes both may take a moment.
        constexpr int moment = 60;
        const bool isXmpNewer = timeOf(text(entry(info, "/ModDate"))).secsTo(xmp.changed) > moment;
        return isXmpNewer ? QList{ xmp.description, book } : QList{ book, xmp.description };
    }

    [[nodiscard]] bool isDescribedOnPurpose() const
    {
        return m_isOpen
                && !text(entry(entry(qpdf_get_trailer(m_pdf), "/Info"), describedByKey)).isEmpty();
    }

    /// A page inherits its box from the nodes above it.
    [[nodiscard]] QSizeF firstPageSize() const
    {
        constexpr int deepest = 32;
        QSizeF size;
        qpdf_oh node = m_isOpen ? entry(qpdf_get_root(m_pdf), "/Pages") : 0;
        for (int depth = 0; m_isOpen && depth < deepest; ++depth) {
            if (const qpdf_oh box = entry(node, "/MediaBox"); lengthOf(box) == 4) {
                const auto at = [&](int index) {
                    return qpdf_oh_get_numeric_value(m_pdf,
                                                     qpdf_oh_get_array_item(m_pdf, box, index));
                };
                size = { std::abs(at(2) - at(0)), std::abs(at(3) - at(1)) };
            }
            const qpdf_oh kids = entry(node, "/Kids");
            if (lengthOf(kids) == 0)
                break;
            node = qpdf_oh_get_array_item(m_pdf, kids, 0);
        }
        return size;
    }

private:
    [[nodiscard]] int lengthOf(qpdf_oh array) const
    {
        return qpdf_oh_is_array(m_pdf, array) == QPDF_TRUE ? qpdf_oh_get_array_n_items(m_pdf, array)
                                                           : 0;
    }

    [[nodiscard]] qpdf_oh entry(qpdf_oh dictionary, const char *key) const
    {
        return qpdf_oh_get_key_if_dict(m_pdf, dictionary, key);
    }

    /// A string without a byte-order mark should be in PDFDocEncoding, but is often in the code
    /// page of the machine that wrote it.
    [[nodiscard]] QString text(qpdf_oh string) const
    {
        const char *data = nullptr;
        size_t size = 0;
        if (qpdf_oh_get_value_as_string(m_pdf, string, &data, &size) == QPDF_FALSE)
            return {};
        const QByteArray bytes(data, qsizetype(size));
        if (bytes.startsWith("\xfe\xff") || bytes.startsWith("\xff\xfe")
            || bytes.startsWith("\xef\xbb\xbf"))
            return decodeText(bytes);
        const QString standard = QString::fromUtf8(qpdf_oh_get_utf8_value(m_pdf, string));
        return !bytes.isValidUtf8() && isWestern(standard) ? standard : QString::fromLatin1(bytes);
    }

    [[nodiscard]] QByteArray streamData(qpdf_oh stream) const
    {
        constexpr size_t longest = 4 << 20;
        uchar *data = nullptr;
        size_t size = 0;
        if (qpdf_oh_is_stream(m_pdf, stream) == QPDF_TRUE)
            qpdf_oh_get_stream_data(m_pdf, stream, qpdf_dl_specialized, nullptr, &data, &size);
        const QScopedPointer<uchar, QScopedPointerPodDeleter> owner(data);
        return { reinterpret_cast<const char *>(data),
                 data ? qsizetype(std::min(size, longest)) : 0 };
    }

    qpdf_data m_pdf = qpdf_init();
    bool m_isOpen = false;
};

} // namespace

void readWithQpdf(const QByteArray &bytes, Findings &findings)
{
    const PdfStructure pdf(bytes);
    findings.descriptions = pdf.descriptions();
    findings.isAutomatic = findings.isAutomatic && !pdf.isDescribedOnPurpose();
    findings.pageSize = pdf.firstPageSize();
}

} // namespace ReadiumMime::Internal
