#include "content/content_p.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QPointer>

namespace ReadiumMime {
namespace {

/// Puts the device back as it found it: position, text mode, and closed if it was closed.
class DeviceContent final : public Content
{
    Q_DECLARE_TR_FUNCTIONS(DeviceContent)

public:
    explicit DeviceContent(QIODevice *device) : m_device(device) { }
    ~DeviceContent() override { close(); }
    Q_DISABLE_COPY_MOVE(DeviceContent)

    bool isPartial() override
    {
        return m_device && m_device->isSequential() && size() >= Limits::Document;
    }

    void close() override
    {
        if (std::exchange(m_openedHere, false) && m_device)
            m_device->close();
    }

private:
    qint64 measure() override
    {
        if (!ensureOpen())
            return 0;
        if (!m_device->isSequential())
            return m_device->size();
        peekUpTo(Limits::Document);
        return m_peeked.size();
    }

    QByteArray fetch(qint64 offset, qint64 length) override
    {
        if (!ensureOpen())
            return {};
        if (m_device->isSequential()) {
            peekUpTo(std::min(offset + length, Limits::Document));
            return m_peeked.mid(offset, length);
        }
        if (offset >= size())
            return {};
        const qint64 position = m_device->pos();
        QByteArray bytes;
        if (m_device->seek(offset))
            bytes = peek(std::min(length, size() - offset));
        else
            failWithDeviceError();
        m_device->seek(position);
        return bytes;
    }

    void peekUpTo(qint64 wanted)
    {
        // Each peek copies from the start, so grow by steps that keep the total small.
        while (!m_sawEnd && m_peeked.size() < wanted) {
            const qint64 step =
                    std::clamp<qint64>(m_peeked.size() * 8, Limits::Block, Limits::Document);
            m_peeked = peek(step);
            m_sawEnd = m_peeked.size() < step;
        }
    }

    QByteArray peek(qint64 length)
    {
        const bool textMode = m_device->isTextModeEnabled();
        m_device->setTextModeEnabled(false);
        QByteArray bytes(length, Qt::Uninitialized);
        const qint64 count = m_device->peek(bytes.data(), length);
        // A sequential device says -1 at its end too.
        if (count < 0 && !m_device->isSequential())
            failWithDeviceError();
        bytes.truncate(std::max<qint64>(count, 0));
        m_device->setTextModeEnabled(textMode);
        return bytes;
    }

    bool ensureOpen()
    {
        if (m_device && !m_device->isOpen() && !m_device->isSequential() && error().isEmpty()) {
            m_openedHere = m_device->open(QIODevice::ReadOnly);
            if (!m_openedHere)
                failWithDeviceError();
        }
        if (!m_device || !m_device->isReadable())
            fail(tr("The device is not open for reading."));
        return error().isEmpty();
    }

    void failWithDeviceError()
    {
        fail(QCoreApplication::translate("FileContent", "It could not be read: %1.")
                     .arg(m_device->errorString()));
    }

    QPointer<QIODevice> m_device;
    QByteArray m_peeked;
    bool m_sawEnd = false;
    bool m_openedHere = false;
};

} // namespace

ContentPtr deviceContent(QIODevice *device)
{
    return std::make_shared<DeviceContent>(device);
}

} // namespace ReadiumMime
