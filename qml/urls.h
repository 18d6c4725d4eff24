#pragma once

#include <QtQml/QQmlContext>
#include <QtQml/QQmlEngine>
#include <QtQml/QQmlFile>

/// \a url, relative to the QML file that made \a object.
inline QUrl resolvedFor(const QObject *object, const QUrl &url)
{
    const QQmlContext *context = qmlContext(object);
    return context && !url.isEmpty() ? context->resolvedUrl(url) : url;
}

/// The path of a `file:` or `qrc:` URL; empty for any other.
inline QString pathOf(const QUrl &url)
{
    return QQmlFile::urlToLocalFileOrQrc(url);
}
