#include "support/httpserver.h"
#include "support/samples.h"
#include "support/testing.h"

#include <QtCore/QMetaMethod>
#include <QtCore/QRegularExpression>
#include <QtQml/QQmlEngine>
#include <QtQuickTest/quicktest.h>
#include <QtTest/QAbstractItemModelTester>

/// What the tests reach as `Fixture`.
class Fixture : public QObject
{
    Q_OBJECT

public:
    /// Writes the sample \a name to \a path, and returns its URL.
    Q_INVOKABLE QUrl file(const QString &name, const QString &path)
    {
        return QUrl::fromLocalFile(m_scratch.write(path, Samples::named(name.toUtf8())));
    }

    /// The same, with only the first half of the sample.
    Q_INVOKABLE QUrl halfFile(const QString &name, const QString &path)
    {
        const QByteArray bytes = Samples::named(name.toUtf8());
        return QUrl::fromLocalFile(m_scratch.write(path, bytes.left(bytes.size() / 2)));
    }

    Q_INVOKABLE bool erase(const QString &path) { return QFile::remove(m_scratch.path(path)); }

    /// Makes the sample \a name a Qt resource, and returns its URL.
    Q_INVOKABLE static QUrl resource(const QString &name)
    {
        Testing::registerResources({ { name.toUtf8(), Samples::named(name.toUtf8()) } });
        return QUrl("qrc:/" + name);
    }

    Q_INVOKABLE QUrl folder(const QString &path)
    {
        return QUrl::fromLocalFile(m_scratch.path(path));
    }

    Q_INVOKABLE QUrl link(const QString &name)
    {
        return m_server.serve('/' + name.toUtf8().toHex(), { Samples::named(name.toUtf8()) });
    }

    /// A link that gives an EPUB to `Bearer secret`, and to others a 401 with a JSON body.
    Q_INVOKABLE QUrl guardedLink()
    {
        return m_server.handle("/loan", [](const Testing::HttpRequest &request) {
            return request.headers.value("authorization") == "Bearer secret"
                    ? Testing::HttpResponse{ Samples::epub() }
                    : Testing::HttpResponse{ R"({"title": "Bücherei"})",
                                             { "Content-Type: application/json" },
                                             401 };
        });
    }

    Q_INVOKABLE static void check(QAbstractItemModel *model)
    {
        new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     model);
    }

    /// The functions that the class of \a object adds.
    Q_INVOKABLE static QStringList functionsOf(QObject *object)
    {
        const QMetaObject *type = object->metaObject();
        QStringList names;
        for (int index = type->methodOffset(); index < type->methodCount(); ++index) {
            if (type->method(index).methodType() == QMetaMethod::Method)
                names.append(type->method(index).name());
        }
        return names;
    }

    /// The names of the constants that the C++ class has.
    Q_INVOKABLE static QStringList constants()
    {
        const QString header =
                Testing::readFile(SOURCE_DIR "/libreadiummime/include/ReadiumMime/mediatype.h");
        QStringList names;
        for (const auto &match :
             QRegularExpression("static MediaType (\\w+)\\(\\)").globalMatch(header))
            names.append(match.captured(1));
        return names;
    }

public Q_SLOTS:
    static void applicationAvailable()
    {
        qmlRegisterSingletonType<Fixture>("Fixtures", 1, 0, "Fixture",
                                          [](QQmlEngine *, QJSEngine *) { return new Fixture; });
    }

private:
    Testing::Scratch m_scratch;
    Testing::HttpServer m_server;
};

QUICK_TEST_MAIN_WITH_SETUP(qml, Fixture)
#include "main.moc"
