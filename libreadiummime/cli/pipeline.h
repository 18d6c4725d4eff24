#pragma once

#include "report.h"

#include <QtCore/QThreadPool>

#include <deque>

/// Answers inputs in batches on several threads, and prints them in input order.
/// Only a few batches are under way at once, so memory does not grow with the number of inputs.
class Pipeline
{
public:
    explicit Pipeline(const Options &options);

    void add(const QString &input);
    /// Prints the rest. Returns whether every input could be read.
    bool finish();

private:
    struct Batch
    {
        QByteArray output;
        QList<Answer> answers; ///< Kept only to be grouped.
        bool hasUnreadable = false;
    };

    Batch answerAll(const QStringList &inputs) const;
    ReadiumMime::Inspection answer(const QString &input) const;
    void dispatch();
    void print(const Batch &batch);

    const Options &m_options;
    ReadiumMime::SnifferList m_sniffers = ReadiumMime::MediaType::sniffers();
    QStringList m_waiting;
    std::deque<QFuture<Batch>> m_running;
    QList<Answer> m_answers;
    bool m_hasUnreadable = false;
    QThreadPool m_pool;
};
