#pragma once

#include <QtCore/QByteArray>

#include <memory>

struct z_stream_s;

namespace ReadiumMime {

/// Undoes the content codings gzip and deflate. Unlike Qt, it tells whether the stream has ended.
class BodyDecoder
{
public:
    static bool knows(const QByteArray &encoding);

    /// Beyond \a threshold bytes, unless it is negative, a body may grow only as far as Qt lets it.
    BodyDecoder(const QByteArray &encoding, qint64 threshold);
    ~BodyDecoder();
    Q_DISABLE_COPY_MOVE(BodyDecoder)

    void feed(const QByteArray &bytes) { m_input += bytes; }
    /// Up to \a most bytes; none if it needs more input, or has failed.
    QByteArray read(qint64 most);

    [[nodiscard]] bool isWhole() const;
    [[nodiscard]] bool hasFailed() const { return m_state == State::Failed; }

private:
    enum class State { New, Inside, Ended, Failed };
    /// Starts on the next stream, if the input shows one.
    bool begin();

    std::unique_ptr<z_stream_s> m_stream;
    bool m_isGzip;
    qint64 m_threshold;
    State m_state = State::New;
    QByteArray m_input;
    qint64 m_consumed = 0;
    qint64 m_produced = 0;
};

} // namespace ReadiumMime
