#pragma once

#include <ReadiumMime/MediaType>

/// The command line of readium-sniff.
struct Options
{
    enum class Form { Line, Brief, Json };

    /// Prints help, the version or a usage error, and then exits.
    static Options parse(const QStringList &arguments);

    QStringList inputs;
    QString filesFrom;
    QStringList authorities;
    char separator = '\n';
    ReadiumMime::Hints hints;
    Form form = Form::Line;
    int threads = 1;
    bool hintsFirst = false;
    bool verify = false;
    bool recursive = false;
    bool group = false;
};

bool isUrl(const QString &input);
QString withoutCredentials(const QString &url);
