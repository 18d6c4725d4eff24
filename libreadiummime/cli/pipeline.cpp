#include "pipeline.h"

#include "urls.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QTemporaryFile>

#include <cstdio>

using namespace ReadiumMime;
using namespace Qt::StringLiterals;

namespace {

constexpr qsizetype batchSize = 64;

/// A pipe has no end to seek to, and the end is where an archive's directory and most damage are.
std::unique_ptr<QIODevice> standardInput()
{
    auto input = std::make_unique<QFile>();
    if (!input->open(fileno(stdin), QIODevice::ReadOnly | QIODevice::Unbuffered)
        || !input->isSequential())
        return input;
    auto copy = std::make_unique<QTemporaryFile>();
    if (!copy->open())
        return input;
    constexpr qint64 step = 1 << 16;
    for (QByteArray bytes = input->read(step); !bytes.isEmpty(); bytes = input->read(step)) {
        if (copy->write(bytes) != bytes.size())
            return nullptr;
    }
    return copy;
}

} // namespace

Pipeline::Pipeline(const Options &options) : m_options(options)
{
    m_pool.setMaxThreadCount(options.threads);
}

void Pipeline::add(const QString &input)
{
    m_waiting.append(input);
    if (m_waiting.size() == batchSize || m_options.verify || isUrl(input))
        dispatch();
}

void Pipeline::dispatch()
{
    const QStringList inputs = std::exchange(m_waiting, {});
    if (m_options.threads == 1) {
        print(answerAll(inputs));
        return;
    }
    m_running.push_back(QtConcurrent::run(&m_pool, [this, inputs] { return answerAll(inputs); }));
    while (std::ssize(m_running) > 4 * m_options.threads
           || (!m_running.empty() && m_running.front().isFinished())) {
        print(m_running.front().result());
        m_running.pop_front();
    }
}

bool Pipeline::finish()
{
    const Batch last = answerAll(std::exchange(m_waiting, {}));
    for (; !m_running.empty(); m_running.pop_front())
        print(m_running.front().result());
    print(last);
    if (m_options.group)
        print({ .output = groupedReport(m_answers, m_options.form), .answers = {} });
    return !m_hasUnreadable;
}

Inspection Pipeline::answer(const QString &input) const
{
    const Hints &hints = m_options.hints;
    const bool hintsFirst = m_options.hintsFirst;
    if (input.isNull())
        return explainHints(hints, m_sniffers);
    if (m_options.verify && input == "-"_L1)
        return verifyDevice(standardInput().get(), hints, m_sniffers);
    if (m_options.verify)
        return verifyFile(isUrl(input) ? withoutCredentials(input) : input, hints, m_sniffers);
    if (isUrl(input))
        return answerUrl(input, m_options, m_sniffers);
    if (input == "-"_L1)
        return (hintsFirst ? explainDevice : inspectDevice)(standardInput().get(), hints,
                                                            m_sniffers);
    return (hintsFirst ? explainFile : inspectFile)(input, hints, m_sniffers);
}

Pipeline::Batch Pipeline::answerAll(const QStringList &inputs) const
{
    Batch batch;
    for (const QString &input : inputs) {
        const Answer result = { isUrl(input) ? QString() : input, answer(input) };
        batch.hasUnreadable |= result.inspection.problem() == Inspection::Problem::Unreadable;
        if (m_options.group)
            batch.answers.append(result);
        else
            appendLine(batch.output, result, m_options.form);
    }
    return batch;
}

void Pipeline::print(const Batch &batch)
{
    std::fwrite(batch.output.constData(), 1, size_t(batch.output.size()), stdout);
    m_answers += batch.answers;
    m_hasUnreadable |= batch.hasUnreadable;
}
