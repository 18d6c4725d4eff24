#include "protocol.h"

#include "fields.h"

#include <QtCore/QDataStream>
#include <QtCore/QIODevice>
#include <QtCore/QtEndian>

namespace ReadiumMime::Internal {
namespace {

/// Writes or reads, as its stream does, so that each structure lists its fields once.
class Serializer
{
public:
    explicit Serializer(QByteArray *message) : m_stream(message, QIODevice::WriteOnly) { }
    explicit Serializer(const QByteArray &message) : m_stream(message) { }

    template<typename... Fields>
    void pass(Fields &...fields)
    {
        (passOne(fields), ...);
    }

private:
    template<typename Value>
    void passOne(Value &value)
    {
        if (m_stream.device()->isWritable())
            m_stream << value;
        else
            m_stream >> value;
    }

    template<typename Value>
    void passOne(std::optional<Value> &value)
    {
        bool isThere = value.has_value();
        pass(isThere);
        if (isThere)
            pass(value ? *value : value.emplace());
    }

    template<typename Value>
    void passOne(QList<Value> &list)
    {
        auto count = quint16(std::min<qsizetype>(list.size(), 10'000));
        pass(count);
        list.resize(count);
        for (Value &value : list)
            pass(value);
    }

    void passOne(WorkerJob &job)
    {
        pass(job.kind, job.path, job.mediaType, job.bytes, job.wantsCover, job.sidecar,
             job.milliseconds, job.options.largestCover);
    }

    /// Its source and type are the job's.
    void passOne(WriteRequest &request)
    {
        pass(request.target, request.book, request.fields, request.coverFile, request.trackTitle,
             request.trackNumber, request.trackCount);
    }

    void passOne(Description &book)
    {
        for (const FieldInfo &info : descriptionFields)
            std::visit([&](auto member) { pass(book.*member); }, info.member);
    }

    void passOne(Chapter &chapter) { pass(chapter.title, chapter.start); }

    void passOne(Track &track)
    {
        pass(track.title, track.album, track.artists, track.albumArtists, track.narrators,
             track.genre, track.disc, track.discCount, track.number, track.count, track.duration,
             track.chapters, track.isAudiobook, track.series, track.seriesIndex, track.language,
             track.identifier, track.summary, track.publisher, track.date, track.grouping,
             track.picture);
    }

    void passOne(Findings &findings)
    {
        pass(findings.descriptions, findings.track, findings.trackCount, findings.isAutomatic,
             findings.needsPassword, findings.playlist, findings.pageSize);
    }

    QDataStream m_stream;
};

} // namespace

QByteArray framed(const QByteArray &message)
{
    QByteArray header(frameHeaderSize, '\0');
    qToBigEndian(quint32(message.size()), header.data());
    return header + message;
}

qsizetype messageSizeOf(const QByteArray &header)
{
    return qFromBigEndian<quint32>(header.constData());
}

QByteArray toMessage(WorkerJob job)
{
    QByteArray message;
    Serializer(&message).pass(job);
    return message;
}

QByteArray toMessage(Findings findings)
{
    QByteArray message;
    Serializer(&message).pass(findings);
    return message;
}

QByteArray toMessage(WriteRequest request)
{
    QByteArray message;
    Serializer(&message).pass(request);
    return message;
}

WriteRequest writeRequestOf(const WorkerJob &job)
{
    WriteRequest request = { .source = job.path, .type = MediaType(job.mediaType) };
    Serializer(job.bytes).pass(request);
    return request;
}

QByteArray toMessage(TitlePage page)
{
    QByteArray message;
    Serializer(&message).pass(page.title, page.authors, page.text, page.hasBlankPage);
    return message;
}

TitlePage titlePageFromMessage(const QByteArray &message)
{
    TitlePage page;
    Serializer(message).pass(page.title, page.authors, page.text, page.hasBlankPage);
    return page;
}

WorkerJob jobFromMessage(const QByteArray &message)
{
    WorkerJob job;
    Serializer(message).pass(job);
    return job;
}

Findings findingsFromMessage(const QByteArray &message)
{
    Findings findings;
    Serializer(message).pass(findings);
    return findings;
}

} // namespace ReadiumMime::Internal
