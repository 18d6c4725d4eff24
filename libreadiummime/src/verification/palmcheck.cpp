// The records of a Mobipocket, KF8, PalmDOC or eReader book.

#include "parsers/mobiheader_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

/// Some writers fill the last record of text up with zeros.
Damage checkTextRecord(Content &content, const ZeroMap &zeros, ByteSpan record, bool isLast)
{
    auto run = zeros.firstIn(record, 256);
    if (!run && record.size() >= 16)
        run = zeros.around(record);
    if (!run || (isLast && run->offset > record.offset && run->end == record.end))
        return {};
    return Damage::zeros(content, *zeros.at(run->offset));
}

/// A record can be blank on purpose, but then the zeros do not run on from the one before.
Damage checkOtherRecord(Content &content, const ZeroMap &zeros, ByteSpan record, ByteSpan previous)
{
    if (const auto run = record.size() >= 16 ? zeros.around(record) : std::nullopt) {
        const bool isHole = run->offset <= previous.offset && previous.size() >= 16;
        return isHole ? Damage::zeros(content, *run) : Damage::doubtAt(record.offset);
    }
    // All others start with a signature.
    if (const auto run = zeros.around({ record.offset - 1, record.offset + ZeroMap::shortest }))
        return Damage::zeros(content, *run);
    if (const QByteArray kind = content.read(record.offset, 4);
        isOneOf(view(kind), "font indx cdic"))
        return checkCompressed(content, zeros, record);
    const Damage damage = checkPicture(content, zeros, record);
    return damage && !zeros.firstIn(record) ? Damage::doubtAt(record.offset) : damage;
}

} // namespace

Damage checkPalmDatabase(Content &content)
{
    const ZeroMap zeros(content);
    const std::vector<ByteSpan> records = palmRecords(content);
    const bool hasTextCount = !hasAt(content.head(), 64, "PPrs");
    // Its text is a PDF, which can hold anything.
    const bool isPrintReplica = MobiHeader::read(content).isPrintReplica;
    Damage damage;
    size_t textLeft = 0;
    for (size_t index = 0; index < records.size() && !damage; ++index) {
        const ByteSpan record = records[index];
        if (record.offset > content.size() || record.end > content.size())
            return Damage::cutAt(content.size());
        if (record.size() < 0)
            return Damage::brokenAt(record.offset);
        if (textLeft > 0) {
            --textLeft;
            if (!isPrintReplica)
                damage.add(checkTextRecord(content, zeros, record, textLeft == 0));
            else if (zeros.around({ record.offset, content.size() }) && record.size() > 0)
                damage.add(Damage::zeros(content, *zeros.at(record.offset)));
            continue;
        }
        // A file for old and new readers holds a second book, with a header of its own.
        const QByteArray header = content.read(record.offset, std::min<qint64>(record.size(), 20));
        if (index == 0 || hasAt(view(header), 16, "MOBI")) {
            textLeft = hasTextCount ? bigEndian<quint16>(view(header), 8) : 0;
            if (const auto run = zeros.around({ record.offset, record.offset + 16 }))
                damage.add(Damage::zeros(content, *run));
        } else {
            damage.add(checkOtherRecord(content, zeros, record, records[index - 1]));
        }
    }
    if (textLeft > 0)
        damage.add(Damage::warning(Quirk::WrongLength));
    return damage;
}

} // namespace ReadiumMime
