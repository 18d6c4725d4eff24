#include "shelf.h"

#include "disk/files.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

bool isExpendable(const Book &book, const QString &copy)
{
    const QFileInfo original(book.source);
    return original.isAbsolute() && original.exists()
            && original.canonicalFilePath() != QFileInfo(copy).canonicalFilePath()
            && digestOf(book.source).sha256 == book.sourceSha256
            && digestOf(copy).sha256 == book.sha256;
}

} // namespace

bool Shelf::open(Mode mode)
{
    const auto refuse = [this](const QString &cause) {
        //: %1 is a folder, and %2 the cause.
        m_error = tr("The shelf at %1 cannot be opened: %2")
                          .arg(QDir::toNativeSeparators(m_layout.root()), cause);
        return false;
    };
    const QFileInfo root(m_layout.root());
    if (root.exists() && !(root.isDir() && root.isReadable()))
        return refuse(qt_error_string(root.isDir() ? EACCES : ENOTDIR));
    const QString path = m_layout.absolute(Layout::databaseName);
    if (mode == Mode::Existing && !QFileInfo::exists(path))
        return true;
    if (!root.exists()) {
        std::error_code error;
        std::filesystem::create_directories(root.filesystemFilePath(), error);
        if (error)
            return refuse(QString::fromStdString(error.message()));
        syncFolder(root.path());
    }
    if (!m_database.open(path))
        return refuse(m_database.error());
    if (!m_journal.isEmpty() || QFileInfo::exists(m_layout.absolute(Layout::incomingFolder)))
        tidy();
    return true;
}

QString Shelf::error() const
{
    if (!m_error.isEmpty() || m_database.error().isEmpty())
        return m_error;
    return tr("The shelf’s database reported an error: %1").arg(m_database.error());
}

QList<Book> Shelf::books()
{
    return m_database.books(u"1"_s);
}

QList<Book> Shelf::booksWithIds(const QList<qint64> &ids)
{
    QList<Book> found;
    for (const qint64 id : ids)
        found += m_database.books(u"id = ?"_s, { id });
    return found;
}

QList<Book> Shelf::booksOfImport(qint64 importId)
{
    return importId != 0 ? m_database.books(u"import_id = ?"_s, { importId })
                         : m_database.books(u"import_id = (SELECT max(import_id) FROM books)"_s);
}

QList<Book> Shelf::twinsOf(const Book &book)
{
    return m_database.books(u"sha256 IN (?, ?) OR source_sha256 = ? OR url = ?"_s,
                            { book.sha256, book.sourceSha256, book.sourceSha256, book.url });
}

std::optional<Book> Shelf::findDuplicate(const Book &book)
{
    for (const Book &twin : twinsOf(book)) {
        const bool isComing =
                !m_database.rows(u"SELECT 1 FROM pending WHERE book_id = ?"_s, { twin.id })
                         .isEmpty();
        if (twin.path.isEmpty() || isComing || QFileInfo::exists(m_layout.absolute(twin.path)))
            return twin;
    }
    return std::nullopt;
}

bool Shelf::begin()
{
    m_error.clear();
    if (m_database.begin())
        m_journal.settle();
    return m_database.error().isEmpty();
}

QHash<qint64, QString> Shelf::tidy()
{
    QHash<qint64, QString> failures;
    if (!m_database.isOpen())
        return failures;
    if (m_database.begin())
        failures = m_journal.settle();
    if (m_database.error().isEmpty())
        Stage::sweep(m_layout);
    // The notes are still there after a failure, and the next writer tries again.
    m_database.commit();
    m_database.clearError();
    return failures;
}

void Shelf::whileLocked(const std::function<void(Database &)> &read)
{
    if (m_database.isOpen() && begin()) {
        read(m_database);
        m_database.commit();
        return;
    }
    m_database.commit();
    m_database.clearError();
    read(m_database);
}

std::unique_ptr<Stage> Shelf::makeStage()
{
    auto stage = begin() ? std::make_unique<Stage>(m_layout) : nullptr;
    if (!m_database.commit() || !stage)
        return nullptr;
    m_error = stage->error();
    return m_error.isEmpty() ? std::move(stage) : nullptr;
}

/// Names that differ only in case are one name on Windows and FAT, where the shelf may be moved.
QString Shelf::freePath(const std::function<QString(int)> &pathFor)
{
    for (int &number = m_lastNumbers[pathFor(1).toCaseFolded()];;) {
        QString path = pathFor(++number);
        const QFileInfo info(m_layout.absolute(path));
        if (!info.exists() && !info.isSymLink()
            && m_database.rows(u"SELECT 1 FROM books WHERE path_key = ?"_s, { path.toCaseFolded() })
                       .isEmpty())
            return path;
    }
}

void Shelf::forget(const Book &book)
{
    m_database.run(u"DELETE FROM books WHERE id = ?"_s, { book.id });
    m_journal.erase(book.id, book.coverPath);
}

Change Shelf::insert(const StagedBook &staged, qint64 &importId)
{
    if (const auto duplicate = findDuplicate(staged.book))
        return { .book = *duplicate, .isDuplicate = true };
    // Any twin has lost its file, and the new book takes its place.
    for (const Book &twin : twinsOf(staged.book))
        forget(twin);

    if (importId == 0)
        importId = m_database.run(u"INSERT INTO imports DEFAULT VALUES"_s);
    Book book = staged.book;
    book.importId = importId;
    book.versionOf = m_database.otherVersionOf(book);
    if (!staged.file.isEmpty())
        book.path = freePath([&](int n) { return Layout::pathFor(book, staged.originalName, n); });
    if (!staged.cover.isEmpty())
        book.coverPath = freePath([&](int n) { return Layout::coverPathFor(book, n); });
    book.id = m_database.insert(book);
    if (!staged.file.isEmpty())
        m_journal.place(book, staged.file);
    m_journal.placeCover(book, staged.cover);
    return { .book = book };
}

QList<Change> Shelf::add(const QList<StagedBook> &books, qint64 &importId)
{
    QList<Change> changes;
    qint64 id = importId;
    begin();
    for (const StagedBook &staged : books)
        changes.append(insert(staged, id));
    if (!m_database.commit()) {
        changes.fill({ .book = {}, .error = error() });
        m_database.clearError();
        return changes;
    }
    importId = id;

    const QHash<qint64, QString> failures = tidy();
    for (Change &change : changes) {
        change.error = failures.value(change.book.id);
        // Another process may have come first, and met the failure.
        if (change.error.isEmpty() && booksWithIds({ change.book.id }).isEmpty())
            change.error = cannotWrite(qt_error_string(EIO));
    }
    return changes;
}

QList<Change> Shelf::remove(const QList<Book> &books)
{
    // Hashing takes long, so it comes before the lock.
    QList<Change> changes;
    for (const Book &book : books) {
        const QString copy = m_layout.absolute(book.path);
        const bool hasCopy = !book.isInPlace && QFileInfo::exists(copy);
        changes.append({ .book = book, .isTrashed = hasCopy && !isExpendable(book, copy) });
    }
    if (changes.isEmpty())
        return changes;

    begin();
    for (const Change &change : std::as_const(changes)) {
        const Book &book = change.book;
        if (booksWithIds({ book.id }).isEmpty())
            continue; // Another process took it off, and its name may be another book's by now.
        forget(book);
        if (change.isTrashed)
            m_journal.trash(book.id, book.path);
        else if (!book.isInPlace)
            m_journal.erase(book.id, book.path);
    }
    if (!m_database.commit())
        return {};
    const QHash<qint64, QString> failures = tidy();
    for (Change &change : changes)
        change.error = failures.value(change.book.id);
    return changes;
}

} // namespace Importer
