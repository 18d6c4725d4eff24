#include "common.h"
#include "metadata/dates.h"
#include "metadata/languages.h"

using namespace Importer;

class ValuesTest : public QObject
{
    Q_OBJECT

    /// Each of \a rows is "text=value".
    static void addRows(const QString &rows)
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("value");
        for (const QString &row : rows.split('|'))
            QTest::newRow(qUtf8Printable(row)) << row.section('=', 0, 0) << row.section('=', 1);
    }

private Q_SLOTS:
    void aLanguageIsATagOrNothing_data()
    {
        addRows("en=en|en-GB=en-GB|pt_BR=pt-BR|zh-Hant-TW=zh-Hant-TW|es-419=es-419|EN=en|deu=de|"
                "ger=de|eng-US=en-US|grc=grc|de-CH-1901=de-CH-1901|en_US.UTF-8=en-US|en, fr=en|"
                "English=en|english=en|English (US)=en-US|English (United Kingdom)=en-GB|"
                "English (UK)=en-GB|Chinese (Simplified)=zh|Deutsch=de|Français=fr|Español=es|"
                "русский=ru|日本語=ja|Thai=th|und=|XXX=|x-default=|unknown=|Not stated=|(US)=|1033=|=");
    }

    void aLanguageIsATagOrNothing()
    {
        QFETCH(QString, text);
        QTEST(languageTagOf(text), "value");
    }

    void aDateIsKeptAsFarAsItIsCertain_data()
    {
        addRows("2019=2019|2019-03=2019-03|2019-03-04T10:00:00Z=2019-03-04|2019/03/04=2019-03-04|"
                "2019.3.4=2019-03-04|2019年3月4日=2019-03-04|4 March 2019=2019-03-04|"
                "March 4th, 2019=2019-03-04|March 2019=2019-03|04-MAR-2019=2019-03-04|"
                "4. März 2019=2019-03-04|4 de marzo de 2019=2019-03-04|4 марта 2019=2019-03-04|"
                "25/03/2019=2019-03-25|03/25/2019=2019-03-25|04/04/2019=2019-04-04|04/03/2019=2019|"
                "04.03.2019=2019|2010/11=2010|1999-2001=1999|Spring 2019=2019|2019-02-30=2019-02|"
                "0101-01-01=|soon=");
    }

    void aDateIsKeptAsFarAsItIsCertain()
    {
        QFETCH(QString, text);
        QTEST(isoDateOf(text), "value");
    }

    void aPlaceInASeriesIsANumber_data()
    {
        addRows("12=12|12.5=12.5|12,5=12.5|#12=12|½=0.5|12½=12.5|１２=12|007=7|0=0|1,000=|12a=|#=");
    }

    void aPlaceInASeriesIsANumber()
    {
        QFETCH(QString, text);
        const auto placeIn = [](const Part &part, const MediaType &type) {
            const Scratch scratch;
            const auto place =
                    readMetadata(scratch.write("a", zip({ part })), type, "a").seriesIndex;
            return place ? QString::number(*place) : QString();
        };
        QTEST(placeIn({ "ComicInfo.xml",
                        "<ComicInfo><Series>Kelp</Series><Number>" + text.toUtf8()
                                + "</Number></ComicInfo>" },
                      MediaType::cbz()),
              "value");
        const QByteArray series =
                "\"belongsTo\": {\"series\": {\"name\": \"Kelp\", \"position\": \"" + text.toUtf8()
                + "\"}}";
        QTEST(placeIn({ "manifest.json", manifest({ "text/html" }, series) },
                      MediaType::readiumWebPub()),
              "value");
    }
};

REGISTER_TEST(ValuesTest)
#include "tst_values.moc"
