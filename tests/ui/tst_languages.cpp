#include "driver.h"
#include "language/translations.h"

#include <QtXml/QDomDocument>

class LanguagesTest : public QObject
{
    Q_OBJECT

    static QStringList placeholders(const QString &text)
    {
        QStringList found;
        for (const auto &match : QRegularExpression("%L?[0-9n]").globalMatch(text))
            found.append(match.captured());
        found.sort();
        return found;
    }

private Q_SLOTS:
    void speaksTheLocalesLanguage_data()
    {
        QTest::addColumn<QString>("one");
        QTest::addColumn<QString>("two");
        QTest::addColumn<QString>("format");
        QTest::newRow("de_AT") << "1 Buch importieren"
                               << "2 Bücher importieren"
                               << "Comic-Archiv";
        QTest::newRow("es_MX") << "Importar 1 libro"
                               << "Importar 2 libros"
                               << "Archivo de cómic";
        QTest::newRow("fr_CA") << "Importer 1 livre"
                               << "Importer 2 livres"
                               << "Archive de bande dessinée";
        QTest::newRow("ja_JP") << "1 冊をインポート"
                               << "2 冊をインポート"
                               << "コミックアーカイブ";
        QTest::newRow("fi_FI") << "Import 1 book"
                               << "Import 2 books"
                               << "Comic Book Archive";
    }

    void speaksTheLocalesLanguage()
    {
        installTranslations(QLocale(QTest::currentDataTag()));
        Driver app;
        QVERIFY(app.drop({ app.write("a", zip(pages())) }));
        QTEST(app.review->index(0, 0).data().toString(), "format");
        QTEST(app.find<QAbstractButton>("import")->text(), "one");
        QVERIFY(app.drop({ app.write("b", zip(comicParts())) }));
        QTEST(app.find<QAbstractButton>("import")->text(), "two");
    }

    void translationsKeepTheirPlaceholders()
    {
        for (const QString &name : filesBelow(SOURCE_DIR "/translations")) {
            QDomDocument catalog;
            QVERIFY(catalog.setContent(readFile(SOURCE_DIR "/translations/" + name)));
            const QDomNodeList messages = catalog.elementsByTagName("message");
            for (int number = 0; number < messages.size(); ++number) {
                const QStringList wanted =
                        placeholders(messages.at(number).firstChildElement("source").text());
                const QDomNode translation = messages.at(number).firstChildElement("translation");
                for (QDomNode form = translation.firstChild(); !form.isNull();
                     form = form.nextSibling())
                    QCOMPARE(placeholders(form.nodeValue() + form.toElement().text()), wanted);
            }
        }
    }

    void mirrorsForRightToLeft()
    {
        QApplication::setLayoutDirection(Qt::RightToLeft);
        Driver app;
        QVERIFY(app.drop({ app.write("a", epub()) }));
        const auto left = [&app](const char *name) {
            return app.find(name)->mapTo(&app.window, QPoint()).x();
        };
        QVERIFY(left("details") < left("review") && left("review") < left("reviewSidebar"));
        QVERIFY(left("import") < left("clear"));
        QTRY_VERIFY(app.details().contains(app.path("a")));
        const QTextCursor path = app.find<QTextEdit>("details")->document()->find(app.path("a"));
        QCOMPARE(path.blockFormat().layoutDirection(), Qt::LeftToRight);
    }
};

REGISTER_TEST(LanguagesTest)
#include "tst_languages.moc"
