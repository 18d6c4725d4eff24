#pragma once

#include "import/import.h"
#include "shelf/inventory.h"
#include "shelf/shelf.h"

#include <QtCore/QThreadPool>

namespace Importer {

/// A shelf at one moment, with what the interface needs worked out off its thread.
struct ShelfSnapshot
{
    struct Keys
    {
        QString search;
        QString title;
        QString author;
    };

    Layout layout{ {} };
    QList<Book> books;
    QList<Keys> keys; ///< One for each book.
    Inventory inventory;
    QString error;
};
using SnapshotPtr = std::shared_ptr<const ShelfSnapshot>;

/// Does all work on the shelf, one job after another, on a thread of its own.
class ShelfService : public QObject
{
    Q_OBJECT

public:
    using ImportDone = std::function<void(const QList<ImportResult> &)>;

    explicit ShelfService(QObject *parent = nullptr);
    /// Cancels the imports, and waits for the books that are being stored.
    ~ShelfService() override;

    void open(const QString &root);
    /// Reads the shelf again if another program has changed it.
    void refresh();
    void import(const QList<ImportItem> &items, const ImportOptions &options,
                const ImportDone &done);
    void cancelImports();
    void undo(qint64 importId);
    void remove(const QList<qint64> &ids);

    [[nodiscard]] bool isImporting() const { return m_imports > 0; }

Q_SIGNALS:
    void changed(const Importer::SnapshotPtr &snapshot);
    void importProgress(int done, int total);
    void importingChanged();
    void removed(int count, int trashed);
    void failed(const QString &cause);

private:
    void load(const QString &root, bool onlyIfChanged);
    void takeOff(const std::function<QList<Book>(Shelf &)> &choose);

    QString m_root;
    int m_imports = 0;
    std::shared_ptr<CancelFlag> m_cancelled = std::make_shared<CancelFlag>();
    QByteArray m_stamp; ///< The worker's alone.
    QThreadPool m_worker;
};

} // namespace Importer
