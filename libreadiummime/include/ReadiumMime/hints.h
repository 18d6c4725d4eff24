#pragma once

#include <QtCore/QList>
#include <QtCore/QStringList>

#include <functional>

/// Tells what a file, a byte stream or an HTTP reply is.
namespace ReadiumMime {

class MediaType;
class SnifferContext;

/// What a name, a header or a database says about some content. Reentrant.
struct Hints
{
    /// Media type strings, such as a Content-Type header. Those that do not parse are ignored.
    QStringList mediaTypes = {};
    /// File extensions, in any case, with or without their dot.
    QStringList fileExtensions = {};
};

/// Recognises formats. It returns an invalid MediaType for content that is not its own.
/// A sniffer may be called on several threads at once, each with a context of its own. If it
/// throws, that call has no type, and its Inspection is Inspection::Problem::Unreadable.
using Sniffer = std::function<MediaType(SnifferContext &)>;

/// Sniffers, in the order in which they are asked.
using SnifferList = QList<Sniffer>;

} // namespace ReadiumMime
