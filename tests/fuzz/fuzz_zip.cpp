#include "fuzz.h"

void fuzz(const QByteArray &input)
{
    if (!input.startsWith("PK"))
        return;
    auto context = ReadiumMime::SnifferContext::fromBytes(input);
    const ReadiumMime::Archive archive = context.contentAsArchive();
    for (const QString &name : archive.entryNames().mid(0, 8))
        require(archive.read(name, 100'000).value_or(QByteArray()).size() <= 100'000);
}
