#include "drops.h"

using namespace Drops;

class GroupingTest : public QObject
{
    Q_OBJECT

    /// An untagged track or a page for each of \a names, which `|` parts.
    static Parts filesNamed(const QString &names, const QByteArray &suffix)
    {
        Parts files;
        for (const QByteArray &name : names.toUtf8().split('|'))
            files.append({ "Ebb/" + name + suffix,
                           suffix == ".mp3" ? track({}, name, 200) : page(files.size()) });
        return files;
    }

    /// The parts of the only book among \a files, as filesNamed() takes them.
    static QString orderOf(const Parts &files)
    {
        const Dropped drop(files);
        const QList<Candidate> found = drop.found();
        if (found.size() != 1)
            return outline(found);
        QStringList names;
        for (const Importer::BookPart &part : found.first().parts)
            names.append(wholeNameOf(part).section("/Ebb/", -1).chopped(4));
        return names.join('|');
    }

private Q_SLOTS:
    void ordersTracks_data()
    {
        QTest::addColumn<QString>("names");
        for (const char *names :
             { "Chapter One|Chapter Two|Chapter Three|Chapter Four",
               "Chapter Nineteen|Chapter Twenty|Chapter Twenty-One|Chapter Twenty Two",
               "Erstes Kapitel|Zweites Kapitel|Drittes Kapitel", "Part VIII|Part IX|Part X",
               "VIII|IX|X|XI", "第九章|第十章|第十一章", "1 Two Gulls|2 One Gull|3 Part One",
               "Opening Credits|Foreword|Prologue|Chapter 1|Chapter 2|Epilogue|End Credits",
               "Part 00/1|Part 00/2|Part 01 - Flood/1|Part 01 - Flood/2",
               "Disc One/1|Disc One/2|Disc Two/1|Disc Three/1" })
            QTest::newRow(names) << QString(names);
    }

    void ordersTracks()
    {
        QFETCH(QString, names);
        QCOMPARE(orderOf(filesNamed(names, ".mp3")), names);
    }

    void ordersPages()
    {
        const QString names =
                "Front cover|title|iv|v|ix|1|2|3|4|5|6|7|8|9|10|11|12|13|14|15|16|17|18|19|20|notes|back";
        QCOMPARE(orderOf(filesNamed(names, ".png")), names);
    }

    void aPlaylistOrdersWhatHasNoNumbers()
    {
        const Parts tracks = filesNamed("Weir|Low Water|Mud", ".mp3");
        for (const Part &list :
             Parts{ { "Ebb/a.m3u",
                      "\xef\xbb\xbf#EXTM3U\r\nC:\\a\\weir.wav\r\nLow%20Water.mp3\r\nMud.mp3" },
                    { "Ebb/a.pls",
                      "[playlist]\nFile3=Mud.mp3\nFile1=Weir.mp3\nFile2=Low Water.mp3" } })
            QCOMPARE(orderOf(tracks + Parts{ list }), "Weir|Low Water|Mud");
        QCOMPARE(orderOf(filesNamed("1|2|3", ".mp3")
                         + Parts{ { "Ebb/a.m3u", "3.mp3\n1.mp3\n2.mp3" } }),
                 "1|2|3");
    }

    void anAlbumMayBeSpelledInSeveralWays()
    {
        QCOMPARE(Dropped({ { "1.mp3", albumTrack("Winter Bees", 1) },
                           { "2.mp3", albumTrack("Winter Beas", 2) },
                           { "3.mp3", albumTrack("Winter Bees", 3) } })
                         .named(),
                 "Winter Bees|Example Author");
        QCOMPARE(outline(Dropped({ { "a/CD1/1.mp3", albumTrack("Winter Bees", 1) },
                                   { "a/CD1/2.mp3", albumTrack("Winter Bees", 2) },
                                   { "a/CD2/1.mp3", albumTrack("Pellam: Winter Bees II", 1) } })
                                 .found()),
                 "Winter Bees×3");
    }

    void anAlbumThatStartsAgainIsTheSeries()
    {
        const Parts album = { { "1.mp3", albumTrack("Estuary", 1) },
                              { "2.mp3", albumTrack("Estuary", 2) } };
        QCOMPARE(Dropped(prefixed(album, "Glass Roads/") + prefixed(album, "Winter Bees/")).named(),
                 "Glass Roads|Example Author|Estuary, Winter Bees|Example Author|Estuary");
    }

    void theUnsetGenreOfId3v1IsNoMusic()
    {
        Parts files = series("%1.mp3", { 1, 2, 3 });
        for (Part &file : files)
            file.data += "TAG" + zeros(60) + QByteArray("Mudflats").leftJustified(65, '\0');
        QCOMPARE(outline(Dropped(files).found()), "Mudflats×3");
    }
};

REGISTER_TEST(GroupingTest)
#include "tst_grouping.moc"
