// What an ordinary application does with the library's values.

#include "common.h"

#include <QtCore/QSettings>

class InAnAppTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTypeConvertsInAVariant()
    {
        QCOMPARE(QVariant::fromValue(MediaType::epub()).toString(), "application/epub+zip");
        for (const MediaType &type : MediaType::knownTypes()) {
            const auto back = QVariant(type.toString()).value<MediaType>();
            QCOMPARE(back, type);
            QCOMPARE(back.name(), type.name());
        }
        QCOMPARE(QVariant("text/html;charset=utf-8").value<MediaType>().charset(), "UTF-8");
        QVERIFY(!QVariant("nonsense").value<MediaType>().isValid());
    }

    void settingsKeepAType()
    {
        const Scratch scratch;
        const QList<MediaType> types = { MediaType::xhtml(), MediaType("a/b", "Mine", "b"), {} };
        for (const MediaType &type : types) {
            QSettings(scratch.path("a"), QSettings::IniFormat)
                    .setValue("type", QVariant::fromValue(type));
            // A copy, since QSettings remembers a file that it has written.
            const QString copy = scratch.write(type.name() + ".ini", readFile(scratch.path("a")));
            const auto back =
                    QSettings(copy, QSettings::IniFormat).value("type").value<MediaType>();
            QCOMPARE(back, type);
            QCOMPARE(back.name(), type.name());
            QCOMPARE(back.fileExtensions(), type.fileExtensions());
        }
    }
};

REGISTER_TEST(InAnAppTest)
#include "tst_inanapp.moc"
