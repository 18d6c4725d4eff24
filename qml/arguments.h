#pragma once

#include <QtCore/QVariant>
#include <QtQml/QJSValue>

/// The strings for which a value from QML stands, be it one or a list. What has none is left out.
inline QStringList stringsOf(const QVariant &value)
{
    const QVariant plain = value.metaType() == QMetaType::fromType<QJSValue>()
            ? value.value<QJSValue>().toVariant()
            : value;
    QStringList strings;
    if (plain.canConvert<QString>() && plain.metaType() != QMetaType::fromType<QStringList>()) {
        strings.append(plain.toString());
    } else {
        for (const QVariant &item : plain.value<QVariantList>())
            strings.append(item.toString());
    }
    strings.removeAll(QString());
    return strings;
}
