// example-acsm FILE: the specification's example of a custom sniffer, for Adobe's ACSM files.

#include <ReadiumMime/ReadiumMime>

#include <QtCore/QCoreApplication>
#include <QtCore/QTextStream>

using namespace Qt::StringLiterals;
using namespace ReadiumMime;

namespace {

MediaType sniffAcsm(SnifferContext &context)
{
    const MediaType acsm(u"application/vnd.adobe.adept+xml", u"Adobe ticket"_s, u"acsm"_s);
    if (context.hasMediaType(acsm) || context.hasFileExtension(u"acsm"))
        return acsm;
    // In the round of hints there is no content, and the name is empty.
    return context.xmlRootName() == "fulfillmentToken"_L1 ? acsm : MediaType();
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QString path = QCoreApplication::arguments().value(1);

    const MediaType once = MediaType::ofFile(path, {}, { sniffAcsm }); // This sniffer alone.
    MediaType::addSniffer(sniffAcsm); // For every later call, on any thread.
    const MediaType always = MediaType::ofFile(path);

    QTextStream(stdout) << once.name() << '\n' << always.name() << '\n';
    return 0;
}
