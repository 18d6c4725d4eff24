#pragma once

#include "arguments.h"

#include <ReadiumMime/MediaType>

#include <QtQml/qqmlregistration.h>

#define READIUMMIME_QML_CONSTANT(name)                                                             \
    Q_PROPERTY(ReadiumMime::MediaType name READ name CONSTANT)                                     \
    static ReadiumMime::MediaType name()                                                           \
    {                                                                                              \
        return ReadiumMime::MediaType::name();                                                     \
    }

/// The singleton `MediaType`: the constants, and the look-ups that read no content.
class MediaTypes : public QObject
{
    Q_OBJECT
    QML_NAMED_ELEMENT(MediaType)
    QML_SINGLETON

public:
    using QObject::QObject;

    Q_INVOKABLE static ReadiumMime::MediaType parse(const QString &string)
    {
        return ReadiumMime::MediaType(string);
    }

    /// \a hints has the keys of ReadiumMime::Hints, each with one value or a list.
    Q_INVOKABLE static ReadiumMime::MediaType of(const QVariantMap &hints)
    {
        return ReadiumMime::MediaType::of(
                { stringsOf(hints.value(QStringLiteral("mediaTypes"))),
                  stringsOf(hints.value(QStringLiteral("fileExtensions"))) });
    }

    Q_INVOKABLE static QVariantList knownTypes()
    {
        return QVariant::fromValue(ReadiumMime::MediaType::knownTypes()).value<QVariantList>();
    }

    Q_INVOKABLE static QStringList nameFilters() { return ReadiumMime::MediaType::nameFilters(); }

    /// \a types are values or strings.
    Q_INVOKABLE static QStringList nameFilters(const QVariant &types)
    {
        QList<ReadiumMime::MediaType> list;
        for (const QString &type : stringsOf(types))
            list.emplace_back(type);
        return ReadiumMime::MediaType::nameFilters(list);
    }

    READIUMMIME_QML_CONSTANT(aa)
    READIUMMIME_QML_CONSTANT(aac)
    READIUMMIME_QML_CONSTANT(aax)
    READIUMMIME_QML_CONSTANT(acsm)
    READIUMMIME_QML_CONSTANT(aiff)
    READIUMMIME_QML_CONSTANT(atom)
    READIUMMIME_QML_CONSTANT(avi)
    READIUMMIME_QML_CONSTANT(avif)
    READIUMMIME_QML_CONSTANT(binary)
    READIUMMIME_QML_CONSTANT(bmp)
    READIUMMIME_QML_CONSTANT(cb7)
    READIUMMIME_QML_CONSTANT(cbr)
    READIUMMIME_QML_CONSTANT(cbt)
    READIUMMIME_QML_CONSTANT(cbz)
    READIUMMIME_QML_CONSTANT(chm)
    READIUMMIME_QML_CONSTANT(css)
    READIUMMIME_QML_CONSTANT(daisy)
    READIUMMIME_QML_CONSTANT(divina)
    READIUMMIME_QML_CONSTANT(divinaManifest)
    READIUMMIME_QML_CONSTANT(djvu)
    READIUMMIME_QML_CONSTANT(epub)
    READIUMMIME_QML_CONSTANT(eReader)
    READIUMMIME_QML_CONSTANT(fb2)
    READIUMMIME_QML_CONSTANT(fb2Zip)
    READIUMMIME_QML_CONSTANT(flac)
    READIUMMIME_QML_CONSTANT(gif)
    READIUMMIME_QML_CONSTANT(gz)
    READIUMMIME_QML_CONSTANT(html)
    READIUMMIME_QML_CONSTANT(htmlz)
    READIUMMIME_QML_CONSTANT(ibooks)
    READIUMMIME_QML_CONSTANT(javaScript)
    READIUMMIME_QML_CONSTANT(jpeg)
    READIUMMIME_QML_CONSTANT(json)
    READIUMMIME_QML_CONSTANT(jxl)
    READIUMMIME_QML_CONSTANT(kf8)
    READIUMMIME_QML_CONSTANT(kfx)
    READIUMMIME_QML_CONSTANT(lcpLicenseDocument)
    READIUMMIME_QML_CONSTANT(lcpProtectedAudiobook)
    READIUMMIME_QML_CONSTANT(lcpProtectedPdf)
    READIUMMIME_QML_CONSTANT(lcpStatusDocument)
    READIUMMIME_QML_CONSTANT(lit)
    READIUMMIME_QML_CONSTANT(lpf)
    READIUMMIME_QML_CONSTANT(lrf)
    READIUMMIME_QML_CONSTANT(mobi)
    READIUMMIME_QML_CONSTANT(mp3)
    READIUMMIME_QML_CONSTANT(mp4Audio)
    READIUMMIME_QML_CONSTANT(mpeg)
    READIUMMIME_QML_CONSTANT(ncx)
    READIUMMIME_QML_CONSTANT(ogg)
    READIUMMIME_QML_CONSTANT(ogv)
    READIUMMIME_QML_CONSTANT(opds1)
    READIUMMIME_QML_CONSTANT(opds1Entry)
    READIUMMIME_QML_CONSTANT(opds2)
    READIUMMIME_QML_CONSTANT(opds2Publication)
    READIUMMIME_QML_CONSTANT(opdsAuthentication)
    READIUMMIME_QML_CONSTANT(opus)
    READIUMMIME_QML_CONSTANT(otf)
    READIUMMIME_QML_CONSTANT(palmDoc)
    READIUMMIME_QML_CONSTANT(pdf)
    READIUMMIME_QML_CONSTANT(pmlz)
    READIUMMIME_QML_CONSTANT(png)
    READIUMMIME_QML_CONSTANT(printReplica)
    READIUMMIME_QML_CONSTANT(rar)
    READIUMMIME_QML_CONSTANT(readiumAudiobook)
    READIUMMIME_QML_CONSTANT(readiumAudiobookManifest)
    READIUMMIME_QML_CONSTANT(readiumWebPub)
    READIUMMIME_QML_CONSTANT(readiumWebPubManifest)
    READIUMMIME_QML_CONSTANT(sevenZip)
    READIUMMIME_QML_CONSTANT(smil)
    READIUMMIME_QML_CONSTANT(svg)
    READIUMMIME_QML_CONSTANT(tar)
    READIUMMIME_QML_CONSTANT(text)
    READIUMMIME_QML_CONSTANT(tiff)
    READIUMMIME_QML_CONSTANT(topaz)
    READIUMMIME_QML_CONSTANT(ttf)
    READIUMMIME_QML_CONSTANT(txtz)
    READIUMMIME_QML_CONSTANT(w3cWpubManifest)
    READIUMMIME_QML_CONSTANT(wav)
    READIUMMIME_QML_CONSTANT(webmAudio)
    READIUMMIME_QML_CONSTANT(webmVideo)
    READIUMMIME_QML_CONSTANT(webp)
    READIUMMIME_QML_CONSTANT(wma)
    READIUMMIME_QML_CONSTANT(woff)
    READIUMMIME_QML_CONSTANT(woff2)
    READIUMMIME_QML_CONSTANT(xhtml)
    READIUMMIME_QML_CONSTANT(xml)
    READIUMMIME_QML_CONSTANT(zab)
    READIUMMIME_QML_CONSTANT(zip)
};

#undef READIUMMIME_QML_CONSTANT
