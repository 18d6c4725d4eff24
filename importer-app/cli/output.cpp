#include "output.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

#include <QtCore/QJsonArray>
#include <QtCore/QJsonObject>

#include <cmath>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;
using ReadiumMime::escapeControlCharacters;

namespace Importer {
namespace {

QJsonValue jsonOf(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

QJsonValue jsonOf(qint64 id)
{
    return id == 0 ? QJsonValue() : id;
}

QString withReason(const QString &text, const QString &reason)
{
    return reason.isEmpty() ? text : text + ". "_L1 + reason;
}

} // namespace

void Output::print(const QString &input, const ImportResult &ofBook) const
{
    if (ofBook.isOnlyEnd)
        return;
    const ImportResult result =
            ofBook.about(ofBook.entry.isEmpty() ? input : input + u'/' + ofBook.entry);
    constexpr std::array names = { "imported"_L1, "duplicate"_L1, "skipped"_L1, "failed"_L1 };
    const QString outcome = names.at(size_t(result.outcome));
    const QString name = result.entry.isEmpty() ? input : input + " > "_L1 + result.entry;
    // A reason that has no key of its own only explains the outcome.
    const QString key = result.reasonKey.isEmpty() ? outcome : result.reasonKey;
    const bool isTrashed = m_moves.contains(input) && m_moves[input].isEmpty();
    printLine({ { u"path"_s, input },
                { u"original"_s, isTrashed ? u"trashed"_s : u"kept"_s },
                { u"entry"_s, jsonOf(result.entry) },
                { u"outcome"_s, outcome },
                { u"reason"_s, jsonOf(result.reason) },
                { u"reasonKey"_s, result.reason.isEmpty() ? QJsonValue() : key },
                { u"mediaType"_s, jsonOf(result.mediaType.toString()) },
                { u"id"_s, jsonOf(result.bookId) } },
              withReason(name + ": "_L1 + outcome + (isTrashed ? ", original trashed"_L1 : ""_L1),
                         result.reason));
}

void Output::print(const Book &book, const Layout &layout) const
{
    Description shown = book.description();
    shown.added = book.added();
    shown.duration = std::round(shown.duration * 1000) / 1000;
    if (!shown.isbn.isEmpty())
        shown.identifiers.insert(u"isbn"_s, shown.isbn);
    QJsonObject json = { { u"id"_s, book.id },
                         { u"mediaType"_s, book.mediaType.toString() },
                         { u"titleSource"_s, jsonOf(keyOf(shown.titleSource)) },
                         { u"path"_s, jsonOf(layout.absolute(book.path)) },
                         { u"url"_s, jsonOf(book.url) },
                         { u"inPlace"_s, book.isInPlace },
                         { u"coverPath"_s, jsonOf(layout.absolute(book.coverPath)) },
                         { u"fullCoverPath"_s, jsonOf(layout.absolute(book.fullCover())) },
                         { u"sha256"_s, book.sha256 },
                         { u"size"_s, book.size },
                         { u"protection"_s, jsonOf(book.protection) },
                         { u"damage"_s, jsonOf(book.damage) },
                         { u"source"_s, book.source },
                         { u"versionOf"_s, jsonOf(book.versionOf) } };
    for (const FieldInfo &info : descriptionFields) {
        QVariant value = valueOf(shown, info.field);
        if (isList(info.field))
            value = value.toStringList();
        else if (info.field == Field::Identifiers)
            value = value.toMap();
        json.insert(keyOf(info.field), QJsonValue::fromVariant(value));
    }

    const auto labelled = [](QLatin1StringView label, const QString &word) {
        return word.isEmpty() ? word : label + word;
    };
    const QString authors =
            shown.authors.isEmpty() ? QString() : shown.authors.join(", "_L1) + ": "_L1;
    printLine(json,
              u"%1  %2%3 (%4%5%6)"_s.arg(QString::number(book.id).rightJustified(5), authors,
                                         shown.title,
                                         ReadiumMime::FormatGroup::titleOf(book.mediaType),
                                         labelled(", protection: "_L1, book.protection),
                                         labelled(", damage: "_L1, book.damage)));
}

void Output::print(const Change &change, const QString &success) const
{
    const QString outcome = change.error.isEmpty() ? success : u"failed"_s;
    const QString reason = change.error.isEmpty() ? change.note : change.error;
    printLine({ { u"id"_s, change.book.id },
                { u"title"_s, change.book.title() },
                { u"outcome"_s, outcome },
                { u"reason"_s, jsonOf(reason) } },
              withReason(change.book.title() + ": "_L1 + outcome, reason));
}

void Output::print(const Repair &repair) const
{
    printLine({ { u"path"_s, repair.path },
                { u"action"_s, repair.action },
                { u"id"_s, jsonOf(repair.bookId) },
                { u"reason"_s, repair.reason } },
              withReason(repair.path + ": "_L1 + repair.action, repair.reason));
}

void Output::print(const Difference &difference) const
{
    printLine({ { u"path"_s, difference.path },
                { u"difference"_s, difference.kind },
                { u"id"_s, jsonOf(difference.bookId) },
                { u"reason"_s, difference.reason } },
              withReason(difference.path + ": "_L1 + difference.kind, difference.reason));
}

void Output::print(const Candidate &row) const
{
    const bool isCatalogue = row.decision.isCatalogue();
    const QStringList &authors = row.description.authors;
    const QString url = row.remote.url.toString(QUrl::FullyEncoded);
    QStringList words;
    if (!authors.isEmpty())
        words.append(authors.join(", "_L1) + u':');
    words << row.name << u'(' + ReadiumMime::FormatGroup::titleOf(row.mediaType) + u')' << url;
    if (!row.decision.text().isEmpty())
        words.append(row.decision.text());
    printLine({ { u"kind"_s, isCatalogue ? "catalogue"_L1 : "book"_L1 },
                { u"title"_s, row.name },
                { u"authors"_s, QJsonArray::fromStringList(authors) },
                { u"mediaType"_s, jsonOf(row.mediaType.toString()) },
                { u"url"_s, jsonOf(url) },
                { u"reason"_s, jsonOf(row.decision.text()) } },
              words.join(u' '));
}

void Output::print(const ExportResult &result) const
{
    constexpr std::array names = { "exported"_L1, "unchanged"_L1, "skipped"_L1, "failed"_L1 };
    const QString outcome = names.at(size_t(result.outcome));
    const QString name = result.path.isEmpty() ? result.title : result.path;
    printLine({ { u"id"_s, result.id },
                { u"path"_s, jsonOf(result.path) },
                { u"outcome"_s, outcome },
                { u"reason"_s, jsonOf(result.reason) } },
              withReason(name + ": "_L1 + outcome, result.reason));
}

void Output::printLine(const QJsonObject &json, const QString &text) const
{
    const QByteArray line =
            m_isJson ? ReadiumMime::toJsonLine(json) : escapeControlCharacters(text).toUtf8();
    std::puts(line.constData());
}

void Output::printError(const QString &message)
{
    std::fprintf(stderr, "readium-shelf: %s\n", qUtf8Printable(escapeControlCharacters(message)));
}

void Output::printProgress(const QString &text)
{
    std::fflush(stdout);
    if (isatty(fileno(stderr)) != 0)
        std::fprintf(stderr, "\r\x1b[K%s", qUtf8Printable(text));
}

} // namespace Importer
