// Each kind of request, under each habit that applications have with their manager.

#include "network.h"

#include <QtCore/QFutureWatcher>
#include <QtNetwork/QAuthenticator>
#include <QtNetwork/QNetworkDiskCache>
#include <QtNetwork/QSslSocket>

namespace Habits {

/// Hears "right", or what went wrong.
using HabitReport = std::function<void(const QString &)>;

struct HabitCase
{
    QNetworkAccessManager *manager;
    QNetworkRequest request;
    QString folder;
    QByteArray book;
    HabitReport report;
    std::chrono::milliseconds stallTimeout;

    void judge(const Inspection &verdict) const
    {
        const bool isRight =
                verdict.mediaType() == MediaType::epub() && verdict.problem() == Problem::None;
        report(isRight ? "right" : verdict.reason() + verdict.problemText());
    }

    template<typename Value, typename Then>
    void when(const QFuture<Value> &future, Then then) const
    {
        auto *watcher = new QFutureWatcher<Value>(manager);
        QObject::connect(watcher, &QFutureWatcherBase::finished, [=] { then(watcher->result()); });
        watcher->setFuture(future);
    }

    void judge(const QFuture<Inspection> &future) const
    {
        when(future, [*this](const Inspection &verdict) { judge(verdict); });
    }

    void judge(Download *download) const
    {
        download->setMaximumTries(1);
        download->setStallTimeout(stallTimeout);
        QObject::connect(download, &Download::finished, [*this, download] {
            const bool isRight =
                    download->file().isValid() && readFile(download->file().path()) == book;
            report(isRight ? "right" : "No right file. " + download->errorString());
            delete download;
        });
        download->start();
    }

    [[nodiscard]] QNetworkReply *get() const { return manager->get(request); }
};

const QMap<QString, void (*)(const HabitCase &)> requestKinds = {
    { "Download",
      [](const HabitCase &c) { c.judge(new Download(c.manager, c.request, c.folder)); } },
    { "Download of a reply", [](const HabitCase &c) { c.judge(new Download(c.get(), c.folder)); } },
    { "probeUrl",
      [](const HabitCase &c) {
          QNetworkRequest request = c.request;
          request.setTransferTimeout(int(c.stallTimeout.count()));
          c.judge(probeUrl(c.manager, request));
      } },
    { "inspectReplyAsync", [](const HabitCase &c) { c.judge(inspectReplyAsync(c.get())); } },
    { "inspectReplyEarly", [](const HabitCase &c) { c.judge(inspectReplyEarly(c.get())); } },
    { "sniffMediaTypeAsync",
      [](const HabitCase &c) {
          c.when(sniffMediaTypeAsync(c.get()), [c](const MediaType &type) {
              c.report(type == MediaType::epub() ? "right" : type.toString());
          });
      } },
    { "inspectReply and sniffMediaType",
      [](const HabitCase &c) {
          QNetworkReply *reply = c.get();
          QObject::connect(reply, &QNetworkReply::metaDataChanged, [reply] {
              QVERIFY(inspectReply(reply).problem() == Problem::None);
              QVERIFY(!sniffMediaType(reply).isHtml());
          });
          QObject::connect(reply, &QNetworkReply::readChannelFinished,
                           [c, reply] { c.judge(inspectReply(reply)); });
      } },
};

} // namespace Habits

using namespace Habits;

class HabitsTest : public QObject
{
    Q_OBJECT

    struct Habit
    {
        std::function<void(QNetworkAccessManager *)> adopt = [](QNetworkAccessManager *) {};
        HttpResponse response = { longEpub(1'500'000) };
        HttpServer::Scheme scheme = HttpServer::Scheme::Http;
        int atOnce = 1;
        int rounds = 1;
        QVariant cacheUse = {};
        QThread *thread = QThread::currentThread();
        std::chrono::milliseconds stallTimeout = 30s;
    };

    /// For the habits that make a request wait for longer than that.
    static constexpr std::chrono::milliseconds shortStall = 3s;

    /// All kinds run side by side, each with a manager and a server of its own.
    static void runEachKind(const Habit &habit)
    {
        const Scratch scratch;
        QObject receiver;
        std::map<QString, HttpServer> servers;
        std::map<QString, std::unique_ptr<QNetworkAccessManager>> managers;
        for (const QString &kind : requestKinds.keys()) {
            servers.try_emplace(kind, habit.scheme).first->second.serve("/a", habit.response);
            managers[kind] = std::make_unique<QNetworkAccessManager>();
            habit.adopt(managers[kind].get());
            managers[kind]->moveToThread(habit.thread);
        }
        const auto onItsThread = [](QObject *object, auto job) {
            QMetaObject::invokeMethod(object, job,
                                      object->thread() == QThread::currentThread()
                                              ? Qt::DirectConnection
                                              : Qt::BlockingQueuedConnection);
        };

        QStringList reports;
        for (int round = 1; round <= habit.rounds; ++round) {
            for (const QString &kind : requestKinds.keys()) {
                QNetworkRequest request(servers.at(kind).url("/a"));
                request.setAttribute(QNetworkRequest::CacheLoadControlAttribute, habit.cacheUse);
                const HabitReport report = [&, kind](const QString &text) {
                    QMetaObject::invokeMethod(&receiver,
                                              [&, kind, text] { reports << kind + ": " + text; });
                };
                const HabitCase one = { managers[kind].get(), request, scratch.path(),
                                        habit.response.body,  report,  habit.stallTimeout };
                for (int count = 0; count < habit.atOnce; ++count)
                    onItsThread(one.manager, [&] { requestKinds[kind](one); });
            }
            const qsizetype due = round * habit.atOnce * requestKinds.size();
            if (!QTest::qWaitFor([&] { return reports.size() == due; }, 60'000))
                break;
        }
        for (const auto &entry : managers) {
            QNetworkAccessManager *manager = entry.second.get();
            onItsThread(manager, [&] { manager->moveToThread(receiver.thread()); });
        }
        // Qt hands running timers over in an event, and leaks them if that is never delivered.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
        managers.clear();
        QVERIFY2(reports.filter(": right").size()
                         == habit.rounds * habit.atOnce * requestKinds.size(),
                 qPrintable(reports.join('\n')));
    }

    static void deleteFinishedReplies(QNetworkAccessManager *manager)
    {
        connect(manager, &QNetworkAccessManager::finished,
                [](QNetworkReply *reply) { reply->deleteLater(); });
    }

private Q_SLOTS:
    void aDiskCache_data()
    {
        QTest::addColumn<QVariant>("cacheUse");
        QTest::addColumn<QByteArray>("lifetime");
        QTest::newRow("fresh") << QVariant() << QByteArray("max-age=600");
        QTest::newRow("stale") << QVariant() << QByteArray("max-age=0");
        QTest::newRow("preferred")
                << QVariant(QNetworkRequest::PreferCache) << QByteArray("max-age=600");
    }

    void aDiskCache()
    {
        QFETCH(QVariant, cacheUse);
        QFETCH(QByteArray, lifetime);
        const Scratch caches;
        int count = 0;
        int hits = 0;
        const auto adopt = [&](QNetworkAccessManager *manager) {
            auto *cache = new QNetworkDiskCache;
            cache->setCacheDirectory(caches.path(QString::number(++count)));
            manager->setCache(cache);
            connect(manager, &QNetworkAccessManager::finished, [&](QNetworkReply *reply) {
                hits += reply->attribute(QNetworkRequest::SourceIsFromCacheAttribute).toInt();
            });
        };
        runEachKind({ .adopt = adopt,
                      .response = { epub(), { "Cache-Control: " + lifetime } },
                      .rounds = 3,
                      .cacheUse = cacheUse });
        QVERIFY(hits > 0 || lifetime == "max-age=0");
    }

    void deleteLaterOnFinished() { runEachKind({ .adopt = deleteFinishedReplies, .rounds = 3 }); }

    void readAllOnFinished()
    {
        runEachKind({ .adopt = [](QNetworkAccessManager *manager) {
            connect(manager, &QNetworkAccessManager::finished,
                    [](QNetworkReply *reply) { reply->readAll(); });
            deleteFinishedReplies(manager);
        } });
    }

    void autoDelete()
    {
        runEachKind({ .adopt = [](QNetworkAccessManager *manager) {
            manager->setAutoDeleteReplies(true);
        } });
    }

    /// The second request of each manager waits behind the dialog of the first.
    void aSlowPasswordDialog()
    {
        const auto adopt = [](QNetworkAccessManager *manager) {
            deleteFinishedReplies(manager);
            connect(manager, &QNetworkAccessManager::authenticationRequired,
                    [](QNetworkReply *, QAuthenticator *authenticator) {
                        runDialog(shortStall + 1s);
                        authenticator->setUser("name");
                        authenticator->setPassword("secret");
                    });
        };
        runEachKind({ .adopt = adopt,
                      .response = { .body = longEpub(), .credentials = "name:secret" },
                      .atOnce = 2,
                      .stallTimeout = shortStall });
    }

    void aSlowCertificateDialog()
    {
        NEEDS_HTTPS_SERVER();
        // Loading the system's certificates takes a while, and is no part of the test.
        QVERIFY(QSslSocket::supportsSsl());
        QSslConfiguration::setDefaultConfiguration(QSslConfiguration::defaultConfiguration());
        const auto adopt = [](QNetworkAccessManager *manager) {
            connect(manager, &QNetworkAccessManager::sslErrors,
                    [isAsked = false](QNetworkReply *reply) mutable {
                        if (!std::exchange(isAsked, true))
                            runDialog(shortStall + 1s);
                        reply->ignoreSslErrors();
                    });
        };
        runEachKind({ .adopt = adopt,
                      .response = { longEpub() },
                      .scheme = HttpServer::Scheme::Https,
                      .stallTimeout = shortStall });
    }

    void aWorkerThread()
    {
        QThread thread;
        thread.start();
        runEachKind({ .thread = &thread });
        thread.quit();
        thread.wait();
    }

    /// Two wait in Qt's queue for longer than the stall timeout.
    void eightAtOnce()
    {
        runEachKind({ .response = { .body = longEpub(25'000), .pauseMs = 165 },
                      .atOnce = 8,
                      .stallTimeout = shortStall });
    }
};

REGISTER_TEST(HabitsTest)
#include "tst_habits.moc"
