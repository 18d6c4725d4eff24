#include "common.h"
#include "metadata/authors.h"

using namespace Importer;

class AuthorsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesOneNameEach_data()
    {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("names");
        const auto add = [](const QString &names, const QStringList &fields) {
            for (const QString &field : fields)
                QTest::newRow(qUtf8Printable(field)) << field << names;
        };
        add("Ilse Varnow|Odo Pellam",
            { "Ilse Varnow; Odo Pellam", "Ilse Varnow & Odo Pellam", "Ilse Varnow and Odo Pellam",
              "Ilse Varnow, Odo Pellam", "Ilse Varnow und Odo Pellam", "Ilse Varnow/Odo Pellam",
              "Varnow, Ilse; Pellam, Odo;", "Varnow, Ilse & Pellam, Odo",
              "Varnow, Ilse and Pellam, Odo" });
        add("Ilse Varnow|Odo Pellam|Mira Tessel", { "Ilse Varnow, Odo Pellam, and Mira Tessel" });
        add("I. Varnow|O. P. Pellam", { "Varnow, I., Pellam, O. P.", "I. Varnow, O. P. Pellam" });
        add("Ilse Varnow",
            { "Varnow, Ilse", "by Ilse Varnow", "Varnow, Ilse, 1901-1980", "Ilse Varnow (Author)",
              "Ilse Varnow et al.", "Ilse Varnow, books.example.com",
              "Ilse Varnow (www.example.com)", "Ilse Varnow <ilse@example.com>",
              "Ilse Varnow; ilse varnow", "Ilse Varnow [Varnow, Ilse]",
              "Ilse Varnow; Odo Pellam (Translator)", "Ilse Varnow & books.example.com",
              "Ilse Varnow www.example.com", "Ilse Varnow, Odo Pellam - translator",
              "Ilse Varnow, übersetzt von Odo Pellam", "Ilse Varnow; Pellam, Odo (Translator)" });
        add("Ilse K. Le Varnow", { "Le Varnow, Ilse K." });
        add("Na Lin", { "Lin, Na" });
        add("Odo van Pellam", { "Pellam, Odo van", "van Pellam, Odo" });
        add("Ilse Varnow Tessel", { "Varnow Tessel, Ilse" });
        add("Odo Pellam, Jr.", { "Pellam, Odo, Jr.", "Pellam, Jr., Odo" });
        add("Odo Pellam, PhD|Ilse Varnow", { "Odo Pellam, PhD, Ilse Varnow" });
        add("林汐|周岸",
            { "林汐；周岸", "林汐、周岸", "林汐，周岸 编著", "林汐, 周岸", "林汐/周岸" });
        add("林汐", { "[美]林汐 著", "林汐著；周岸译", "作者：林汐" });
        add("Туманская В. И.|Береговой О. П.", { "Туманская В. И., Береговой О. П." });
        add("",
            { "Unknown", "Неизвестный автор", "未知", "Administrator", "www.example.com", "calibre",
              "ilse@example.com", "关注公众号：某某", "---", "N/A", "Unknown, Author" });
        for (const char *whole :
             { "Odo Pellam, Jr.", "Odo Pellam, III", "Varnow & Pellam", "Pellam Tools, Inc.",
               "Varnow, Pellam and Company", "Odo Pellam & Sons",
               "Department of Tides and Inland Waters", "Ilse and Odo Pellam",
               "Odo Pellam y Tessel", "Maria Varnow e Silva", "Homer", "Anonymous", "I.V.Varnow",
               "O.P.de Pellam", "tidewalker", "Ilse Press", "AC/DC",
               "Tide Office (Sull, Orra, Keel)", "Odo, Lord Pellam" })
            add(whole, { whole });
    }

    void givesOneNameEach()
    {
        QFETCH(QString, field);
        QFETCH(QString, names);
        QCOMPARE(namesIn({ field }).join('|'), names);
    }

    void anAccountIsNoAuthorOfAPdf()
    {
        for (const char *account :
             { "opellam", "OPellam", "pc07", "CORP\\odo", "HP", "Windows User",
               "Usuario de Windows", "Valued Acer Customer", "微软用户", "Odo-PC" })
            QCOMPARE(namesIn({ account }, { .isAutomatic = true }), QStringList());
        for (const char *name : { "Homer", "NASA", "Odo Pellam", "林汐", "Mac Pellam" })
            QCOMPARE(namesIn({ name }, { .isAutomatic = true }), QStringList(name));
    }

    void aJapaneseNameKeepsItsOrder()
    {
        QCOMPARE(namesIn({ "青葉, 蓮子" }, { .language = "ja" }), QStringList("青葉 蓮子"));
    }
};

REGISTER_TEST(AuthorsTest)
#include "tst_authors.moc"
