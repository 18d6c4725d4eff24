#include "common.h"
#include "metadata/encodings.h"
#include "metadata/metadata.h"

#include <QtCore/QStringEncoder>

using namespace Importer;

class EncodingsTest : public QObject
{
    Q_OBJECT

    static QByteArray encoded(const QString &text, const char *codePage)
    {
        return QStringEncoder(codePage)(text);
    }

    /// What becomes of \a text when it is written in \a codePage, and read as Latin-1.
    static QString mended(const QString &text, const char *codePage,
                          const EncodingHints &hints = {})
    {
        QString misread = QString::fromLatin1(encoded(text, codePage));
        mendEncodings({ &misread }, hints);
        return misread;
    }

    static QString titleOf(const QByteArray &bytes, const MediaType &type)
    {
        const Scratch scratch;
        return readMetadata(scratch.write("book", bytes), type, "Name.bin", Cover::Skip).title;
    }

private Q_SLOTS:
    void detectsTheCodePage_data()
    {
        QTest::addColumn<QByteArray>("codePage");
        QTest::addColumn<QString>("text");
        const auto add = [](const char *codePage, const QString &texts) {
            for (const QString &text : texts.split('|'))
                QTest::addRow("%s %s", codePage, qUtf8Printable(text))
                        << QByteArray(codePage) << text;
        };
        add("windows-1251",
            "Тихая гавань|Глава 1|Основы работы в Linux|Зимові бджоли й інші|"
            "Отлив|лекции по гидрологии");
        add("KOI8-R", "Тихая гавань|Записки смотрителя маяка");
        add("windows-1250", "Příliš tichý přístav|Mały żeglarz i łódź|Książka o morzu");
        add("ISO-8859-2", "Książka o śledziach");
        add("windows-1254", "Kırmızı saçlı balıkçı");
        add("windows-1253", "Το ήσυχο λιμάνι|Ιστορίες της θάλασσας");
        add("windows-1255", "סיפורים מן הנמל הישן");
        add("windows-1256", "حكايات من الميناء القديم");
        add("GBK", "海边的灯塔|中国古代航海史|Java程序设计|数据结构与算法分析|Тихая гавань");
        add("Big5", "海邊的燈塔與我們的故事");
        add("Shift_JIS", "静かな港の物語|はじめてのプログラミング");
        add("EUC-KR", "조용한 항구 이야기");
        add("UTF-8",
            "Été à Noël|Příliš tichý přístav|Тихая гавань|海边的灯塔|A Sailor’s Knots|Café");
    }

    void detectsTheCodePage()
    {
        QFETCH(QByteArray, codePage);
        QFETCH(QString, text);
        QCOMPARE(mended(text, codePage), text);
    }

    void westernTextStays()
    {
        for (const QString &text :
             QString("Été à Noël|Ação e reação|¿Quién mató al capitán?|Größenwahn|Spaß…|NESCAFÉ®|"
                     "Søren et la théologie|Þjóðsögur|Hääyö|« Ça ira »|L’Œuvre|E=mc²|Hunter×Hunter|"
                     "ÉTÉ|À|Intel® Core™|5 × 5|½ Tide|La créée|Ångström, Gödel & Muñoz|Çà et là|"
                     "Col·lecció|It´s Late|Nº 7|20 °C|© 1999|Miloš Šimánek|„Grüße“|What? Why??")
                     .split('|')) {
            QCOMPARE(mended(text, "windows-1252"), text);
            QCOMPARE(mended(text, "UTF-8"), text);
        }
    }

    void shortTextIsRightOrLeftOut()
    {
        const auto check = [](const char *codePage, const QString &told, const QString &doubtful) {
            for (const QString &text : told.split('|'))
                QCOMPARE(mended(text, codePage), text);
            for (const QString &text : doubtful.split('|'))
                QVERIFY2(QStringList({ text, "" }).contains(mended(text, codePage)),
                         qUtf8Printable(text));
        };
        check("GBK", "灯塔|活着|三体|围城|史记|家书", "盐沼|红楼|论语|边城");
        check("windows-1251", "Идиот|Дар", "Мы|Мир|Оно|Нос|Бесы|море|СПИСОК|КОММЕНТАРИЙ");
    }

    void theFileNameAndTheLanguageAreHints()
    {
        QCOMPARE(mended("饕餮", "GBK"), "");
        QCOMPARE(mended("饕餮", "GBK", { "饕餮.pdf" }), "饕餮");
        QCOMPARE(mended("Kadın", "windows-1254", { "Kadın.pdf" }), "Kadın");
        QCOMPARE(mended("항구", "EUC-KR", { .language = "ko-KR" }), "항구");
    }

    void mendsUtf8ThatWasMisreadTwice()
    {
        QCOMPARE(mended(QString::fromLatin1(QString("Écluse d’été").toUtf8()), "UTF-8"),
                 "Écluse d’été");
    }

    void aWesternNameStaysBesideCyrillic()
    {
        QString title = QString::fromLatin1(encoded("Тихая гавань", "windows-1251"));
        QString reader = "Björn Åberg";
        mendEncodings({ &title, &reader }, {});
        QCOMPARE(title + reader, "Тихая гаваньBjörn Åberg");
    }

    void lostCharactersLoseToTheFileName()
    {
        for (const char *title :
             { "????? ??????", "Caf\xef\xbf\xbd", "P?\xc3\xadli? tich\xc3\xbd" })
            QCOMPARE(titleOf(epub({ title }), MediaType::epub()), "Name");
    }

    void readsDocumentsThatDeclareNothingOrTheWrongThing()
    {
        QCOMPARE(titleOf(fb2({ encoded("Тихая гавань", "windows-1251") }), MediaType::fb2()),
                 "Тихая гавань");
        // The second byte of 表 is a backslash.
        const QString json = R"({"metadata": {"title": "潮の時刻表"}, "readingOrder": []})";
        QCOMPARE(titleOf(encoded(json, "Shift_JIS"), MediaType::readiumWebPubManifest()),
                 "潮の時刻表");
    }

    void readsPdfStringsInAnyCodePage()
    {
        const auto title = [](const QByteArray &bytes) {
            return titleOf(pdf({ bytes }), MediaType::pdf());
        };
        QCOMPARE(title("Tides \x84 a Sailor\x90s Guide"), "Tides — a Sailor’s Guide");
        QCOMPARE(title("Tides \x96 a Sailor\x92s Guide"), "Tides – a Sailor’s Guide");
        QCOMPARE(title("Tich\xc3\xbd p\xc5\x99\xc3\xadstav"), "Tichý přístav");
        QCOMPARE(title(encoded("Эхо в гавани", "windows-1251")), "Эхо в гавани");
    }

    void readsFileNamesThatAreNotUtf8()
    {
        const QByteArray name = encoded("Тихая гавань.pdf", "windows-1251");
        QCOMPARE(titleFromFileName(decodePath(name.toStdString())), "Тихая гавань");
        QCOMPARE(titleFromFileName(decodePath("Caf\xe9.pdf")), "Café");
    }
};

REGISTER_TEST(EncodingsTest)
#include "tst_encodings.moc"
