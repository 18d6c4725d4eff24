#include "writing.h"

#include "workerpool.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

bool isWritable(const MediaType &type)
{
    static const QList<MediaType> types = { MediaType::epub(),   MediaType::fb2(),
                                            MediaType::fb2Zip(), MediaType::pdf(),
                                            MediaType::cbz(),    MediaType::mp3() };
    return types.contains(type) || type.fileExtensions().contains("m4b"_L1)
            || type.fileExtensions().contains("m4a"_L1);
}

WriteResult writeCopy(const WriteRequest &request, const CancelFlag *cancelled)
{
    const QByteArray answer = runInWorker({ .kind = WorkerJob::Kind::Write,
                                            .path = request.source,
                                            .mediaType = request.type.toString(),
                                            .bytes = toMessage(request) },
                                          cancelled)
                                      .jpeg;
    return answer.size() == 1 ? WriteResult(answer.front()) : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal
