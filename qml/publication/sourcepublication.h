#pragma once

#include "coverprovider.h"

#include <ReadiumMime/PublicationReader>

#include <QtCore/QFutureWatcher>
#include <QtCore/QLocale>
#include <QtCore/QPointer>
#include <QtQml/qqml.h>

/// The element `Publication`: reads a book in the background.
class SourcePublication : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")
    QML_NAMED_ELEMENT(Publication)
    QML_EXTENDED_NAMESPACE(ReadiumMime::Publication)
    Q_PROPERTY(QUrl source MEMBER m_source NOTIFY sourceChanged FINAL)
    Q_PROPERTY(QSize coverSize MEMBER m_coverSize NOTIFY coverSizeChanged FINAL)
    Q_PROPERTY(QString workerPath MEMBER m_workerPath NOTIFY workerPathChanged FINAL)
    Q_PROPERTY(bool busy READ isBusy NOTIFY changed FINAL)
    Q_PROPERTY(bool valid READ isValid NOTIFY changed FINAL)
    Q_PROPERTY(int error READ error NOTIFY changed FINAL)
    Q_PROPERTY(QString errorString READ errorString NOTIFY changed FINAL)
    Q_PROPERTY(ReadiumMime::Inspection inspection READ inspection NOTIFY changed FINAL)
    Q_PROPERTY(QString title READ title NOTIFY changed FINAL)
    Q_PROPERTY(int titleSource READ titleSource NOTIFY changed FINAL)
    Q_PROPERTY(QStringList authors READ authors NOTIFY changed FINAL)
    Q_PROPERTY(QString authorsText READ authorsText NOTIFY changed FINAL)
    Q_PROPERTY(QString isbn READ isbn NOTIFY changed FINAL)
    Q_PROPERTY(QString publishedText READ publishedText NOTIFY changed FINAL)
    Q_PROPERTY(QVariantMap metadata READ metadata NOTIFY changed FINAL)
    Q_PROPERTY(QUrl coverSource READ coverSource NOTIFY changed FINAL)

public:
    explicit SourcePublication(QObject *parent = nullptr);
    ~SourcePublication() override;

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    [[nodiscard]] bool isValid() const { return m_book.isValid(); }
    [[nodiscard]] int error() const { return int(m_book.error()); }
    [[nodiscard]] QString errorString() const { return m_book.errorString(); }
    [[nodiscard]] ReadiumMime::Inspection inspection() const { return m_book.inspection(); }
    [[nodiscard]] QString title() const { return m_book.title(); }
    [[nodiscard]] int titleSource() const { return int(m_book.titleSource()); }
    [[nodiscard]] QStringList authors() const { return m_book.authors(); }
    [[nodiscard]] QString authorsText() const { return QLocale().createSeparatedList(authors()); }
    [[nodiscard]] QString isbn() const { return m_book.isbn(); }
    [[nodiscard]] QString publishedText() const { return m_book.publishedText(); }
    [[nodiscard]] QVariantMap metadata() const { return m_book.metadata().toJson().toVariantMap(); }
    [[nodiscard]] QUrl coverSource() const { return m_coverSource; }

    /// Drops the result, and reads the source again.
    Q_INVOKABLE void reload();

Q_SIGNALS:
    void sourceChanged();
    void coverSizeChanged();
    void workerPathChanged();
    void changed();
    void finished();

private:
    void start();
    void drop();
    void show(const ReadiumMime::Publication &book, bool isBusy);

    QUrl m_source;
    QSize m_coverSize = ReadiumMime::PublicationReader().coverSize();
    QString m_workerPath;
    ReadiumMime::Publication m_book;
    QUrl m_coverSource;
    QPointer<CoverProvider> m_covers;
    QFutureWatcher<ReadiumMime::Publication> *m_watcher = nullptr;
    bool m_isBusy = false;
};
