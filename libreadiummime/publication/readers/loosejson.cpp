#include "loosejson.h"

#include "metadata/encodings.h"

#include <ReadiumMime/Text>

#include <QtCore/QJsonDocument>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

QJsonObject looseObjectOf(const QByteArray &bytes)
{
    // The first branch passes over strings.
    static const QRegularExpression lastComma(
            uR"("(?:[^"\\]++|\\.)*+"(*SKIP)(*F)|,(?=\s*+[}\]]))"_s);
    QString text = decodeText(inUnicode(bytes));
    text.truncate(text.lastIndexOf(u'}') + 1);
    text.remove(0, std::max<qsizetype>(text.indexOf(u'{'), 0));
    const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
    return (document.isNull() ? QJsonDocument::fromJson(text.remove(lastComma).toUtf8()) : document)
            .object();
}

QStringList jsonTexts(const QJsonValue &value)
{
    QStringList texts;
    for (const QJsonValue item : value.isArray() ? value.toArray() : QJsonArray{ value }) {
        const QJsonValue text = item.isObject() ? item["name"_L1] : item;
        if (text.isString() || text.isDouble())
            texts.append(text.toVariant().toString());
    }
    return texts;
}

} // namespace ReadiumMime::Internal
