#pragma once

// The manifest lets most keys hold one value or an array of them.

#include <QtCore/QJsonArray>
#include <QtCore/QStringList>

#include <optional>

namespace ReadiumMime {

inline QJsonArray asArray(const QJsonValue &value)
{
    if (value.isArray())
        return value.toArray();
    return value.isUndefined() || value.isNull() ? QJsonArray() : QJsonArray{ value };
}

inline QStringList asStrings(const QJsonValue &value)
{
    QStringList strings;
    for (const auto &item : asArray(value)) {
        if (item.isString())
            strings.append(item.toString());
    }
    return strings;
}

inline std::optional<double> asPositive(const QJsonValue &value)
{
    return value.toDouble() > 0 ? std::optional(value.toDouble()) : std::nullopt;
}

inline std::optional<int> asCount(const QJsonValue &value)
{
    return value.toInt() > 0 ? std::optional(value.toInt()) : std::nullopt;
}

} // namespace ReadiumMime
