// PDF, through qpdf. Some viewers show the document information and others XMP, so both are set.

#include "readers/pdfstructure.h"
#include "writers.h"
#include "xmleditor.h"

#include <ReadiumMime/Path>

#include <QtCore/QScopeGuard>
#include <QtCore/QStringEncoder>

#include <qpdf/qpdf-c.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Whether one of \a fields of a form, or of their descendants, holds a signature.
bool hasSignature(qpdf_data pdf, qpdf_oh fields, bool isSignature, int &budget)
{
    const int count = qpdf_oh_is_array(pdf, fields) ? qpdf_oh_get_array_n_items(pdf, fields) : 0;
    for (int index = 0; index < count; ++index) {
        const qpdf_oh field = qpdf_oh_get_array_item(pdf, fields, index);
        const auto entry = [&](const char *key) {
            return qpdf_oh_get_key_if_dict(pdf, field, key);
        };
        const bool isOne = isSignature || qpdf_oh_is_name_and_equals(pdf, entry("/FT"), "/Sig");
        if (--budget < 0 || (isOne && qpdf_oh_is_dictionary(pdf, entry("/V")))
            || hasSignature(pdf, entry("/Kids"), isOne, budget))
            return true;
    }
    return false;
}

QString xmpList(const XmlEditor &editor, const QString &property, const QString &kind,
                const QStringList &texts)
{
    QString items;
    for (const QString &text : texts)
        items += editor.element(u"rdf:li"_s, text,
                                kind == "Alt"_L1 ? u" xml:lang=\"x-default\""_s : QString());
    return items.isEmpty() ? items : u"<%1><rdf:%2>%3</rdf:%2></%1>"_s.arg(property, kind, items);
}

/// Empty if \a packet is no XMP.
QByteArray editedXmp(const QByteArray &packet, const WriteRequest &request)
{
    XmlEditor editor(packet);
    const XmlEditor::Element *root = editor.first(u"rdf");
    if (!root)
        return {};
    const auto subjects = editor.all(u"description", root);
    QString properties;
    const auto set = [&](Field field, const QStringList &names, const QString &markup) {
        if (!request.has(field))
            return;
        properties += markup;
        for (const XmlEditor::Element *subject : subjects) {
            for (const QString &name : names) {
                editor.setAttribute(subject, name, {});
                for (const XmlEditor::Element *old : editor.all(name, subject))
                    editor.replace(old);
            }
        }
    };
    const Description &book = request.book;
    set(Field::Title, { u"title"_s, u"title_sort"_s },
        xmpList(editor, u"dc:title"_s, u"Alt"_s, { book.title }));
    set(Field::Authors, { u"creator"_s, u"author"_s, u"author_sort"_s },
        xmpList(editor, u"dc:creator"_s, u"Seq"_s, book.authors));
    set(Field::Language, { u"language"_s },
        xmpList(editor, u"dc:language"_s, u"Bag"_s, { book.language }));
    const QString series = editor.element(u"rdf:value"_s, book.series)
            + editor.element(u"calibreSI:series_index"_s, seriesIndexText(book));
    set(Field::Series, { u"series"_s },
        series.isEmpty()
                ? series
                : u"<calibre:series xmlns:calibre=\"http://calibre-ebook.com/xmp-namespace\" "
                  "xmlns:calibreSI=\"http://calibre-ebook.com/xmp-namespace-series-index\" "
                  "rdf:parseType=\"Resource\">%1</calibre:series>"_s.arg(series));
    editor.append(
            root,
            u"<rdf:Description xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\" "
            "xmlns:dc=\"http://purl.org/dc/elements/1.1/\" rdf:about=\"%1\">%2</rdf:Description>"_s
                    .arg(subjects.isEmpty() ? QString() : (*subjects.first())[u"about"],
                         properties));
    return editor.bytes();
}

void setXmp(qpdf_data pdf, const WriteRequest &request)
{
    const qpdf_oh root = qpdf_get_root(pdf);
    uchar *data = nullptr;
    size_t size = 0;
    if (const qpdf_oh old = qpdf_oh_get_key_if_dict(pdf, root, "/Metadata");
        qpdf_oh_is_stream(pdf, old))
        qpdf_oh_get_stream_data(pdf, old, qpdf_dl_specialized, nullptr, &data, &size);
    const QScopedPointer<uchar, QScopedPointerPodDeleter> owner(data);
    QByteArray packet =
            editedXmp({ reinterpret_cast<const char *>(data), qsizetype(size) }, request);
    if (packet.isEmpty()) {
        packet = editedXmp("<?xpacket begin=\"\xef\xbb\xbf\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>"
                           "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
                           "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"/>"
                           "</x:xmpmeta><?xpacket end=\"w\"?>",
                           request);
    }
    const qpdf_oh stream = qpdf_oh_new_stream(pdf);
    const qpdf_oh none = qpdf_oh_new_null(pdf);
    qpdf_oh_replace_stream_data(pdf, stream, reinterpret_cast<const uchar *>(packet.constData()),
                                size_t(packet.size()), none, none);
    qpdf_oh_replace_key(pdf, qpdf_oh_get_dict(pdf, stream), "/Type",
                        qpdf_oh_new_name(pdf, "/Metadata"));
    qpdf_oh_replace_key(pdf, qpdf_oh_get_dict(pdf, stream), "/Subtype",
                        qpdf_oh_new_name(pdf, "/XML"));
    qpdf_oh_replace_key(pdf, root, "/Metadata", stream);
}

void setInformation(qpdf_data pdf, const WriteRequest &request)
{
    qpdf_oh info = qpdf_oh_get_key_if_dict(pdf, qpdf_get_trailer(pdf), "/Info");
    if (!qpdf_oh_is_dictionary(pdf, info)) {
        info = qpdf_make_indirect_object(pdf, qpdf_oh_new_dictionary(pdf));
        qpdf_oh_replace_key(pdf, qpdf_get_trailer(pdf), "/Info", info);
    }
    const auto set = [&](Field field, qpdf_oh dictionary, const char *key, const QString &text) {
        // qpdf would write PDFDocEncoding where it can, which readers take for other code pages.
        const bool isAscii = std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x7f; });
        const QByteArray bytes = isAscii
                ? text.toLatin1()
                : QByteArray(QStringEncoder(QStringEncoder::Utf16BE,
                                            QStringEncoder::Flag::WriteBom)(text));
        if (request.has(field)) // A null removes the key.
            qpdf_oh_replace_key(pdf, dictionary, key,
                                text.isEmpty() ? qpdf_oh_new_null(pdf)
                                               : qpdf_oh_new_binary_string(pdf, bytes.constData(),
                                                                           size_t(bytes.size())));
    };
    set(Field::Title, info, "/Title", request.book.title);
    set(Field::Authors, info, describedByKey, u"Readium MIME"_s);
    set(Field::Authors, info, "/Author", request.book.authors.join(" & "_L1));
    set(Field::Language, qpdf_get_root(pdf), "/Lang", request.book.language);
}

} // namespace

WriteResult writePdf(const WriteRequest &request)
{
    if (request.fields.isEmpty())
        return WriteResult::Needless;
    const auto nativeName = [](const QString &path) {
        const std::u8string name = encodePath(path).u8string();
        return std::string(name.begin(), name.end());
    };
    const std::string target = nativeName(request.target); // qpdf keeps only the pointer.
    qpdf_data pdf = qpdf_init();
    const auto cleanup = qScopeGuard([&pdf] { qpdf_cleanup(&pdf); });
    qpdf_silence_errors(pdf);
    qpdf_set_suppress_warnings(pdf, QPDF_TRUE);
    if ((qpdf_read(pdf, nativeName(request.source).c_str(), "") & QPDF_ERRORS) != 0)
        return WriteResult::Failed;

    const qpdf_oh root = qpdf_get_root(pdf);
    const qpdf_oh form = qpdf_oh_get_key_if_dict(pdf, root, "/AcroForm");
    // A form too large to search, or one that loops, may be signed.
    int budget = 10'000;
    if (hasSignature(pdf, qpdf_oh_get_key_if_dict(pdf, form, "/Fields"), false, budget)
        || qpdf_oh_is_dictionary(pdf, qpdf_oh_get_key_if_dict(pdf, root, "/Perms")))
        return budget < 0 ? WriteResult::Failed : WriteResult::Signed;

    setInformation(pdf, request);
    setXmp(pdf, request);
    if ((qpdf_init_write(pdf, target.c_str()) & QPDF_ERRORS) != 0)
        return WriteResult::Failed;
    qpdf_set_decode_level(pdf, qpdf_dl_none);
    qpdf_set_compress_streams(pdf, QPDF_FALSE);
    // An owner's lock stays, but its key depends on the ID.
    if (!qpdf_is_encrypted(pdf))
        qpdf_set_deterministic_ID(pdf, QPDF_TRUE);
    return (qpdf_write(pdf) & QPDF_ERRORS) == 0 ? WriteResult::Written : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal
