#include "fileopenfilter.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QUrl>
#include <QtGui/QFileOpenEvent>

#include <utility>

namespace Importer {

FileOpenFilter::FileOpenFilter(QObject *parent) : QObject(parent)
{
    m_batchTimer.setSingleShot(true);
    m_batchTimer.setInterval(std::chrono::milliseconds(100));
    m_batchTimer.callOnTimeout(this, [this] { Q_EMIT opened(std::exchange(m_inputs, {})); });
    QCoreApplication::instance()->installEventFilter(this);
}

bool FileOpenFilter::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    const QUrl url = static_cast<QFileOpenEvent *>(event)->url();
    m_inputs.append(url.isLocalFile() ? url.toLocalFile() : url.toString(QUrl::FullyEncoded));
    m_batchTimer.start();
    return true;
}

} // namespace Importer
