#include "common.h"
#include "remote/fetch.h"
#include "support/feeds.h"

#include <QtCore/QCryptographicHash>

using namespace Importer;

class TestLicence : public QObject
{
    Q_OBJECT

    static FetchedBook fetch(const Scratch &scratch, const QByteArray &licence)
    {
        const Candidate candidate = { { .kind = Candidate::Kind::Licence,
                                        .parts = { { scratch.write("loan.lcpl", licence) } } } };
        Session session;
        return fetchBook({ session, nullptr }, candidate, { .folder = scratch.path("stage") });
    }

    static QByteArray entryOf(const QString &path, const QString &name)
    {
        const auto entry = Archive::open(path).openEntry(name);
        return entry ? entry->readAll() : QByteArray();
    }

private Q_SLOTS:
    void theLicenceGoesWhereItsFormatWantsIt_data()
    {
        QTest::addColumn<Parts>("parts");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("name");
        const auto package = [](const QByteArray &type) {
            return Parts{ { "manifest.json", manifest({ type }), true }, { "é/1", "locked" } };
        };
        QTest::newRow("EPUB") << epubParts() << "META-INF/license.lcpl"
                              << "book.epub";
        QTest::newRow("EPUB with an older licence")
                << with(epubParts(), { "META-INF/license.lcpl", "{}" }) << "META-INF/license.lcpl"
                << "book.epub";
        QTest::newRow("PDF") << package("application/pdf") << "license.lcpl"
                             << "book.lcpdf";
        QTest::newRow("audiobook") << package("audio/mpeg") << "license.lcpl"
                                   << "book.lcpa";
    }

    void theLicenceGoesWhereItsFormatWantsIt()
    {
        QFETCH(Parts, parts);
        QFETCH(QString, place);
        QFETCH(QString, name);
        HttpServer server;
        const Scratch scratch;
        const QByteArray licence =
                licenceFor(server.serve("/book", { zip(parts, { .descriptors = true }) }));
        const FetchedBook book = fetch(scratch, licence);
        QCOMPARE(book.error, QString());
        QCOMPARE(QFileInfo(book.path).fileName(), name);
        QCOMPARE(book.inspection.protection(), Inspection::Protection::Lcp);
        QCOMPARE(verifyFile(book.path).problem(), Inspection::Problem::None);
        QCOMPARE(book.inspection.warningKeys(), QStringList());

        parts = with(parts, { place.toUtf8(), licence });
        QCOMPARE(Archive::open(book.path).entryNames().size(), parts.size());
        for (const Part &part : parts)
            QCOMPARE(entryOf(book.path, part.name), part.data);
        QCOMPARE(readFile(fetch(scratch, licence).path), readFile(book.path));
    }

    void theBookIsHeldToLengthAndHash_data()
    {
        QTest::addColumn<QJsonObject>("link");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *name, const char *key, const QJsonValue &value,
                            const char *cause = "") {
            QTest::newRow(name) << QJsonObject{ { key, value } } << cause;
        };
        const auto sha256 = [](const QByteArray &bytes) {
            return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
        };
        const QByteArray book = lockedEpub();
        row("hex", "hash", QString(sha256(book).toHex()));
        row("capitals", "hash", QString(sha256(book).toHex().toUpper()));
        row("base64", "hash", QString(sha256(book).toBase64()));
        row("another hex", "hash", QString(sha256("x").toHex()), "hash");
        row("another base64", "hash", QString(sha256("x").toBase64()), "hash");
        row("length", "length", book.size());
        row("length as text", "length", QString::number(book.size()));
        row("longer", "length", book.size() + 1, "length");
        row("shorter", "length", QString::number(book.size() - 1), "length");
    }

    void theBookIsHeldToLengthAndHash()
    {
        QFETCH(QJsonObject, link);
        QFETCH(QString, cause);
        HttpServer server;
        const Scratch scratch;
        const FetchedBook book =
                fetch(scratch, licenceFor(server.serve("/book", { lockedEpub() }), link));
        QCOMPARE(book.error.isEmpty(), cause.isEmpty());
        QVERIFY2(book.error.contains(cause), qPrintable(book.error));
        QCOMPARE(filesBelow(scratch.path("stage")).size(), cause.isEmpty() ? 1 : 0);
    }

    void anExpiredLicenceMakesNoRequest()
    {
        HttpServer server;
        const QUrl url = server.serve("/book", { lockedEpub() });
        const QString error = fetch({}, licenceFor(url, {}, "2020-03-04T05:06:07+01:00")).error;
        QVERIFY2(error.contains("expired on 2020-03-04"), qPrintable(error));
        QVERIFY(server.requests().isEmpty());
        QCOMPARE(fetch({}, licenceFor(url, {}, "2999-01-01T00:00:00.123456Z")).error, QString());
    }

    void aFailureGetsItsCause()
    {
        HttpServer server;
        const Scratch scratch;
        const QList<std::pair<QByteArray, QString>> cases = {
            { licenceFor(server.url("/gone")), "404" },
            { licenceFor(server.serve("/page", { webPage() })), "web page" },
            { licenceFor(server.serve("/pdf", { pdf() })), "no EPUB" },
            { licenceFor(QUrl::fromLocalFile(scratch.write("a.epub", epub()))), "no http" },
            { lcpLicense(), "no http" },
            { lcpLicense().chopped(9), "damaged" },
        };
        for (const auto &[licence, cause] : cases) {
            const FetchedBook book = fetch(scratch, licence);
            QVERIFY2(book.path.isEmpty() && book.error.contains(cause), qPrintable(book.error));
        }
    }
};

REGISTER_TEST(TestLicence)
#include "tst_licence.moc"
