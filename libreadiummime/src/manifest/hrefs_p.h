#pragma once

// From an href, which may be relative or a template, to a URL.

#include <QtCore/QJsonValue>
#include <QtCore/QMap>
#include <QtCore/QUrl>

namespace ReadiumMime {

QUrl resolvedUrl(const QString &href, const QUrl &base);
/// \a href as written if it is absolute, if it is no URL, or if there is no \a base.
QString resolvedHref(const QString &href, bool isTemplated, const QUrl &base);
/// \a json with the `href` of every object in it resolved.
QJsonValue withResolvedHrefs(const QJsonValue &json, const QUrl &base);
/// RFC 6570, for variables that are strings.
QString expandedTemplate(QStringView pattern, const QMap<QString, QString> &values);

} // namespace ReadiumMime
