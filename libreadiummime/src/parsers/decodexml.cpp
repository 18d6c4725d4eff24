#include "content/encoding_p.h"
#include "parsers/markup_p.h"

#include <ReadiumMime/text.h>

namespace ReadiumMime {

QString decodeXml(QByteArrayView bytes, QStringView charset)
{
    const TextForm form = TextForm::of(view(bytes));
    const QByteArray text = form.narrowed(QByteArray::fromRawData(bytes.data(), bytes.size()));
    const Markup markup = Markup::parse(view(text));
    if (markup.name.empty())
        return {};

    // Valid UTF-8 beyond ASCII hardly ever happens by chance, whatever the declaration says.
    // ISO-2022 is all ASCII, with escapes.
    const QByteArrayView body = QByteArrayView(text).sliced(qsizetype(markup.rootOffset));
    if (form.isWide() || (body.isValidUtf8() && !body.contains('\x1b')))
        return QString::fromUtf8(body);
    const QString declared = latin1(markup.declaredEncoding);
    const QStringView name = charset.isEmpty() || isUnicodeName(charset) ? declared : charset;
    return decodeText(body, isUnicodeName(name) ? QStringView() : name);
}

} // namespace ReadiumMime
