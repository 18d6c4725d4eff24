// resources/desktop/readium-mime.xml against the table of types.

#include "common.h"

#include <QtCore/QMimeDatabase>
#include <QtCore/QStandardPaths>

class MimePackageTest : public QObject
{
    Q_OBJECT

    QMap<QString, QDomElement> m_types;

private Q_SLOTS:
    void initTestCase()
    {
        QDomDocument package;
        QVERIFY(package.setContent(readFile(SOURCE_DIR "/resources/desktop/readium-mime.xml")));
        for (auto type = package.documentElement().firstChildElement(); !type.isNull();
             type = type.nextSiblingElement())
            m_types.insert(type.attribute("type"), type.cloneNode().toElement());
    }

    void saysWhatTheTableSays()
    {
        for (const auto &[name, element] : m_types.asKeyValueRange()) {
            const MediaType type = MediaType(name).canonicalized();
            QVERIFY2(MediaType::knownTypes().contains(type), qPrintable(name));
            QCOMPARE(type.toString(), name);
            QCOMPARE(element.firstChildElement("comment").text(), type.name());
            const QString parent = element.firstChildElement("sub-class-of").attribute("type");
            QCOMPARE(parent == "application/zip", type.isZip());
            QCOMPARE(parent == "application/json", type.isJson());
            // Not every JSON file is a manifest.
            const bool hasOwnExtension =
                    !type.fileExtension().isEmpty() && type.fileExtension() != "json";
            QCOMPARE(element.firstChildElement("glob").attribute("pattern"),
                     hasOwnExtension ? "*." + type.fileExtension() : QString());
        }
    }

    void hasEachPublicationThatTheSystemLacks()
    {
        if (QStandardPaths::locate(QStandardPaths::GenericDataLocation, "mime/mime.cache")
                    .isEmpty())
            QSKIP("The package adds to shared-mime-info, which is not here.");
        for (const MediaType &type : MediaType::knownTypes()) {
            const QString name = type.toString();
            if ((type.isPublication() || type.isOpds()) && type.parameters().isEmpty())
                QVERIFY2(m_types.contains(name) || QMimeDatabase().mimeTypeForName(name).isValid(),
                         qPrintable(name));
        }
    }
};

REGISTER_TEST(MimePackageTest)
#include "tst_mimepackage.moc"
