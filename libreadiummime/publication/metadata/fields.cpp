#include "fields.h"

namespace ReadiumMime::Internal {
namespace {

constexpr const FieldInfo &infoOf(Field field)
{
    return descriptionFields.at(size_t(field));
}

static_assert(std::ranges::all_of(descriptionFields, [](const FieldInfo &info) {
    return &infoOf(info.field) == &info;
}));

} // namespace

QString keyOf(Field field)
{
    return QString::fromLatin1(infoOf(field).key);
}

bool isList(Field field)
{
    return std::holds_alternative<QStringList Description::*>(infoOf(field).member);
}

QVariant valueOf(const Description &book, Field field)
{
    const auto read = [&book]<typename Value>(Value Description::*member) -> QVariant {
        const Value &value = book.*member;
        if (value == Value())
            return {};
        if constexpr (std::is_same_v<Value, std::optional<double>>)
            return value.value_or(0);
        else if constexpr (std::is_same_v<Value, QDateTime>)
            return value.toUTC().toString(Qt::ISODate);
        else if constexpr (std::is_same_v<Value, QMap<QString, QString>>)
            return toVariantMap(value);
        else
            return value;
    };
    return std::visit(read, infoOf(field).member);
}

void setValue(Description &book, Field field, const QVariant &value)
{
    const auto write = [&]<typename Value>(Value Description::*member) {
        if (value.isNull()) {
            book.*member = Value();
            return;
        }
        if constexpr (std::is_same_v<Value, std::optional<double>>)
            book.*member = value.toDouble();
        else if constexpr (std::is_same_v<Value, QDateTime>)
            book.*member = QDateTime::fromString(value.toString(), Qt::ISODate);
        else if constexpr (std::is_same_v<Value, QMap<QString, QString>>)
            book.*member = toTextMap(value.toMap());
        else
            book.*member = value.value<Value>();
    };
    std::visit(write, infoOf(field).member);
}

QVariantMap toVariantMap(const QMap<QString, QString> &texts)
{
    QVariantMap values;
    for (const auto &[key, text] : texts.asKeyValueRange())
        values.insert(key, text);
    return values;
}

QMap<QString, QString> toTextMap(const QVariantMap &values)
{
    QMap<QString, QString> texts;
    for (const auto &[key, value] : values.asKeyValueRange())
        texts.insert(key, value.toString());
    return texts;
}

} // namespace ReadiumMime::Internal
