// Seeded sequences of all that can happen to a shelf. No content and no correction is ever lost,
// and each report agrees with the disk.

#include "common.h"

namespace {

/// One shelf, and what its owner has been told of it. A book is known by its bytes.
class Household
{
public:
    explicit Household(quint32 seed) : m_random(seed)
    {
        QDir(trash()).removeRecursively();
        m_desk.add({ inputOf(newBook()) });
        m_shelved = listing();
    }

    /// Takes one step, and holds the shelf against what it may have done.
    void step()
    {
        using Step = void (Household::*)();
        static const QList<Step> steps = {
            &Household::add,      &Household::add,          &Household::add,    &Household::edit,
            &Household::edit,     &Household::edit,         &Household::remove, &Household::undo,
            &Household::annotate, &Household::loseDatabase, &Household::send,   &Household::send
        };
        m_mayLeave.clear();
        m_mayChange = {};
        (this->*pick(steps))();
        if (!QTest::currentTestFailed())
            verify();
    }

    [[nodiscard]] QByteArray history() const { return m_history.join('\n').toUtf8(); }

private:
    using Listing = QMap<QByteArray, QJsonObject>;

    static QString trash() { return QDir::homePath() + "/.local/share/Trash"; }

    template<typename Value>
    Value pick(const QList<Value> &values)
    {
        return values.isEmpty() ? Value() : values[m_random.bounded(int(values.size()))];
    }

    QByteArray newBook()
    {
        // Few titles, so that books compete for names and works.
        const QByteArray title = pick<QByteArray>({ "Dunes", "Tides", "Reeds" });
        const QByteArray mark = QByteArray::number(m_contents.size());
        return m_contents.emplace_back(m_random.bounded(2)
                                               ? epub({ .title = title, .identifier = mark })
                                               : pdf({ title }) + "% " + mark + '\n');
    }

    QString inputOf(const QByteArray &book)
    {
        return m_desk.write(QString("in/book%1").arg(++m_inputs), book);
    }

    /// One run in four is killed.
    Run run(const QStringList &arguments)
    {
        const int call = m_random.bounded(4) == 0 ? 1 + m_random.bounded(120) : 0;
        m_history << arguments.join(' ') + (call ? QString(", killed at %1").arg(call) : QString());
        Run result = m_desk.shelf(arguments, call ? fault("kill", call) : QStringList());
        m_history << result.output + result.errors;
        return result;
    }

    [[nodiscard]] Listing listing() const
    {
        Listing books;
        for (const QJsonObject &book : m_desk.shelf({ "list" }).json())
            books.insert(readFile(book["path"].toString()), book);
        return books;
    }

    static QString idOf(const QJsonObject &book) { return book["id"].toVariant().toString(); }

    /// What its owner can correct.
    static QJsonArray valuesOf(const QJsonObject &book)
    {
        const QString cover = book["fullCoverPath"].toString();
        return { book["title"], book["tags"], book["rating"], book["series"],
                 cover.isEmpty() ? 0 : QImage::fromData(readFile(cover)).width() };
    }

    /// The owner moves an input, or may delete it as soon as the shelf says that it has it.
    void add()
    {
        const QByteArray book = m_random.bounded(3) == 0 ? pick(m_contents) : newBook();
        const QString input = inputOf(book);
        const bool moves = m_random.bounded(3) == 0;
        const Run result =
                run(QStringList{ "add", input } + (moves ? QStringList("--move") : QStringList()));
        const QString outcome = result.column("outcome").value(0);
        if (outcome.isEmpty())
            return;
        QCOMPARE(outcome, m_shelved.contains(book) ? "duplicate" : "imported");
        QVERIFY(listing().contains(book));
        QCOMPARE(result.column("original")[0], moves ? "trashed" : "kept");
        QCOMPARE(QFileInfo::exists(input), !moves);
        if (!moves && m_random.bounded(2))
            QVERIFY(QFile::remove(input));
    }

    void edit()
    {
        const QByteArray book = pick(m_shelved.keys());
        if (book.isEmpty())
            return;
        const int number = 1 + m_random.bounded(5);
        const QString word = "Word" + QString::number(m_random.bounded(3));
        const QList<std::pair<QStringList, QJsonValue>> edits = {
            { { "--title", word }, word },
            { { "--tag", word }, QJsonArray({ word }) },
            { { "--rating", QString::number(number) }, number },
            { { "--series", word }, word },
            { { "--cover", m_desk.write("cover.png", png(10 + number, 9)) }, 10 + number },
        };
        const int which = m_random.bounded(int(edits.size()));
        m_mayChange = { book, valuesOf(m_shelved[book]) };
        m_mayChange.second[which] = edits[which].second;
        const Run result = run(QStringList{ "edit", idOf(m_shelved[book]) } + edits[which].first);
        if (result.status == -1)
            return;
        QCOMPARE(result.column("outcome"), QStringList("edited"));
        QCOMPARE(valuesOf(listing().value(book)), m_mayChange.second);
    }

    void takeOff(const QStringList &arguments)
    {
        const Run result = run(arguments);
        const Listing now = listing();
        for (const auto &[book, row] : m_shelved.asKeyValueRange()) {
            // Undo leaves a file that a repair adopted, and its owner takes that away.
            if (const QString path = row["path"].toString();
                !now.contains(book) && QFileInfo::exists(path)) {
                QVERIFY(arguments[0] == "undo");
                QVERIFY(result.status == -1 || result.column("reason").join(' ').contains(path));
                QVERIFY(QFile::exists(inputOf(book)) && QFile::remove(path));
            }
            if (result.status == -1 && m_mayLeave.contains(book))
                continue;
            QCOMPARE(now.contains(book), !result.column("id").contains(idOf(row)));
        }
    }

    void remove()
    {
        m_mayLeave = { pick(m_shelved.keys()) };
        if (!m_shelved.isEmpty())
            takeOff({ "remove", idOf(m_shelved[m_mayLeave.first()]) });
    }

    void undo()
    {
        m_mayLeave = m_shelved.keys();
        takeOff({ "undo" });
    }

    /// Copies go to one device, whose owner now and then writes in one of them.
    void send()
    {
        const Run result = run({ "export", "--to", m_desk.path("device") });
        for (const auto &[path, bytes] : m_marked.asKeyValueRange())
            QCOMPARE(readFile(path), bytes);
        if (result.status == -1)
            return;
        QCOMPARE(result.status, 0);
        const QList<QJsonObject> lines = result.json();
        QCOMPARE(lines.size(), m_shelved.size());
        for (const QJsonObject &row : std::as_const(m_shelved)) {
            const QJsonObject line = lines.value(result.column("id").indexOf(idOf(row)));
            const QString path = line["path"].toString();
            QCOMPARE(line["outcome"] == "skipped", m_marked.contains(path));
            if (m_marked.contains(path))
                continue;
            const auto copy = readMetadata(path, MediaType(row["mediaType"].toString()), "x",
                                           Importer::Cover::Skip);
            QCOMPARE(copy.title, row["title"].toString());
            QCOMPARE(copy.series, row["series"].toString());
        }
        if (const QString path = pick(result.column("path"));
            !path.isEmpty() && m_random.bounded(3) == 0) {
            m_marked[path] = readFile(path) + QByteArray::number(++m_inputs);
            m_desk.write(QDir(m_desk.path()).relativeFilePath(path), m_marked[path]);
        }
    }

    void repair()
    {
        if (run({ "repair" }).status != 0)
            QCOMPARE(m_desk.shelf({ "repair" }).status, 0);
    }

    /// The book goes on with other bytes, and its owner has given up the old ones.
    void annotate()
    {
        const QByteArray book = pick(m_shelved.keys());
        if (!book.startsWith("%PDF"))
            return;
        const QByteArray changed = book + "% note " + QByteArray::number(++m_inputs) + '\n';
        m_contents[m_contents.indexOf(book)] = changed;
        m_shelved.insert(changed, m_shelved.take(book));
        m_history << "annotate " + idOf(m_shelved[changed]);
        m_desk.write(QDir(m_desk.path()).relativeFilePath(m_shelved[changed]["path"].toString()),
                     changed);
        repair();
    }

    void loseDatabase()
    {
        if (m_shelved.isEmpty())
            return;
        m_history << "lose the database";
        if (m_random.bounded(2))
            m_desk.write("shelf/shelf.sqlite", "no database");
        else
            QVERIFY(QFile::remove(m_desk.root + "/shelf.sqlite"));
        repair();
    }

    void verify()
    {
        const Listing now = listing();
        const Run check = m_desk.shelf({ "check" });
        QVERIFY2(check.status == 0, check.output + check.errors);
        for (const auto &[book, row] : m_shelved.asKeyValueRange()) {
            if (!now.contains(book))
                QVERIFY(m_mayLeave.contains(book));
            else if (book != m_mayChange.first || valuesOf(now[book]) != m_mayChange.second)
                QCOMPARE(valuesOf(now[book]), valuesOf(row));
        }
        m_shelved = now;

        QByteArrayList somewhere = now.keys();
        for (const QString &folder : { m_desk.path("in"), trash() }) {
            for (const QString &name : filesBelow(folder))
                somewhere << readFile(folder + '/' + name);
        }
        for (const QByteArray &book : std::as_const(m_contents))
            QVERIFY(somewhere.contains(book));
    }

    Desk m_desk;
    QRandomGenerator m_random;
    QByteArrayList m_contents; ///< All that the owner has had.
    Listing m_shelved; ///< As it was after the last step.
    QByteArrayList m_mayLeave; ///< In this step.
    std::pair<QByteArray, QJsonArray> m_mayChange; ///< The same: a book, and its new values.
    QMap<QString, QByteArray> m_marked; ///< The copies on the device that were written in.
    int m_inputs = 0;
    QStringList m_history;
};

} // namespace

class SequencesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void nothingIsLost_data()
    {
        QTest::addColumn<int>("seed");
        const int seeds = std::max(qEnvironmentVariableIntValue("READIUMMIME_SEQUENCES"), 4);
        for (int seed = 1; seed <= seeds; ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void nothingIsLost()
    {
        QFETCH(int, seed);
        Household household(seed);
        for (int step = 0; step < 40 && !QTest::currentTestFailed(); ++step)
            household.step();
        if (QTest::currentTestFailed())
            qInfo("%s", household.history().right(1800).constData());
    }
};

REGISTER_TEST(SequencesTest)
#include "tst_sequences.moc"
