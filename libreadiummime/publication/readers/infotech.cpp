// CHM and LIT, which share Microsoft's storage format. Both keep what describes the book in its
// section 0, which is neither compressed nor encrypted.

#include "fieldreader.h"
#include "readers.h"
#include "values.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Chunks of equal size, of which those that start with `mark` list files.
struct StorageDirectory
{
    QByteArray chunks;
    qint64 chunkSize = 0;
    QByteArray mark;
    qint64 chunkHeaderSize = 0;
    qint64 contentOffset = 0;
};

QByteArray storedFile(BinaryFile &file, const StorageDirectory &directory, const QByteArray &name)
{
    const qint64 step = directory.chunkSize;
    for (qint64 at = 0; step > directory.chunkHeaderSize && at < directory.chunks.size();
         at += step) {
        const QByteArray chunk = directory.chunks.mid(at, step);
        if (!chunk.startsWith(directory.mark))
            continue;
        const qint64 unused = littleEndianAt<quint32>(chunk, 4);
        FieldReader entries(
                chunk.left(std::max<qint64>(step - unused, 0)).mid(directory.chunkHeaderSize));
        while (!entries.atEnd()) {
            const bool isWanted = entries.takeCounted() == name;
            const qint64 section = entries.takeVariable();
            const qint64 offset = entries.takeVariable();
            const qint64 size = entries.takeVariable();
            if (isWanted && section == 0)
                return file.read(directory.contentOffset + offset, size);
        }
    }
    return {};
}

StorageDirectory directoryOfChm(BinaryFile &file)
{
    const QByteArray header = file.read(0, 0x60);
    const qint64 offset = littleEndianAt<quint32>(header, 0x48);
    const qint64 size = littleEndianAt<quint32>(header, 0x50);
    const QByteArray listing = file.read(offset, size);
    const bool statesContent = littleEndianAt<quint32>(header, 4) >= 3;
    return { listing.mid(littleEndianAt<quint32>(listing, 8)),
             littleEndianAt<quint32>(listing, 0x10), "PMGL", 20,
             statesContent ? littleEndianAt<quint32>(header, 0x58) : offset + size };
}

/// The header lists pieces, of which the second is the directory. A second header follows the list.
StorageDirectory directoryOfLit(BinaryFile &file)
{
    const QByteArray header = file.read(0, 4096);
    const qint64 pieces = littleEndianAt<quint32>(header, 12);
    const QByteArray listing = file.read(littleEndianAt<quint32>(header, pieces + 16),
                                         littleEndianAt<quint32>(header, pieces + 24));
    const qsizetype block =
            header.indexOf("ITSF", pieces + 16 * littleEndianAt<quint32>(header, 16));
    return { listing.mid(32), littleEndianAt<quint32>(listing, 8), "AOLL", 48,
             littleEndianAt<quint32>(header, block + 16) };
}

/// The elements of a LIT's package document, by the numbers that stand for their names.
enum class LitElement {
    Title = 2,
    Creator = 3,
    Description = 23,
    Publisher = 24,
    Date = 26,
    Identifier = 29,
    Language = 31,
};

/// A start tag is 0, flags, the element's number, attributes and 0. Its text runs to the next 0.
QStringList textsOf(const QString &package, LitElement element)
{
    const QRegularExpression tag(
            uR"(\x00[\x01\x05\x09\x0d]\x{%1}[^\x00]*\x00([^\x00]*))"_s.arg(int(element), 0, 16));
    QStringList texts;
    for (const QRegularExpressionMatch &match : tag.globalMatch(package))
        texts.append(match.captured(1));
    return texts;
}

} // namespace

Reading readChm(const Source &source)
{
    constexpr qint64 titleCode = 3;
    constexpr qint64 localeCode = 4;
    BinaryFile file(source.path);
    // After a version, records of a code, a size and a value.
    const QByteArray system = storedFile(file, directoryOfChm(file), "/#SYSTEM");
    Description book;
    for (qint64 at = 4; at < system.size(); at += 4 + littleEndianAt<quint16>(system, at + 2)) {
        if (littleEndianAt<quint16>(system, at) == titleCode)
            book.title =
                    QString::fromLatin1(system.mid(at + 4, littleEndianAt<quint16>(system, at + 2))
                                                .split('\0')
                                                .first());
        else if (littleEndianAt<quint16>(system, at) == localeCode)
            book.language = languageOfLocale(littleEndianAt<quint32>(system, at + 4));
    }
    return { { .descriptions = { book }, .isAutomatic = true } };
}

Reading readLit(const Source &source)
{
    BinaryFile file(source.path);
    const QString package = QString::fromUtf8(storedFile(file, directoryOfLit(file), "/meta"));
    const auto one = [&package](LitElement element) { return textsOf(package, element).value(0); };
    const Description book = { .title = one(LitElement::Title),
                               .authors = textsOf(package, LitElement::Creator),
                               .language = one(LitElement::Language),
                               .identifier = one(LitElement::Identifier),
                               .isbn = firstIsbn(textsOf(package, LitElement::Identifier)),
                               .summary = one(LitElement::Description),
                               .publisher = one(LitElement::Publisher),
                               .date = one(LitElement::Date) };
    return { { { book } } };
}

} // namespace ReadiumMime::Internal
