#pragma once

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QFutureWatcher>

namespace Importer {

/// Runs \a work on another thread, and gives \a done its result, unless \a owner is gone by then.
template<typename Work, typename Done>
void runInBackground(QObject *owner, const Work &work, const Done &done)
{
    auto *watcher = new QFutureWatcher<std::invoke_result_t<Work>>(owner);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, [watcher, done] {
        watcher->deleteLater();
        done(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(work));
}

} // namespace Importer
