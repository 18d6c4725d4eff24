#include "metadata/manifestmetadata.h"
#include "publication_p.h"

#include <QtCore/QDebug>

namespace ReadiumMime {

Publication PublicationPrivate::wrap(PublicationPrivate data)
{
    Publication publication;
    publication.d = std::make_shared<const PublicationPrivate>(std::move(data));
    return publication;
}

bool Publication::isValid() const
{
    return d && d->isValid;
}

Publication::Error Publication::error() const
{
    return d ? d->error : Error::None;
}

QString Publication::errorString() const
{
    return d ? d->errorString : QString();
}

Inspection Publication::inspection() const
{
    return d ? d->inspection : Inspection();
}

QString Publication::title() const
{
    return d ? d->book.title : QString();
}

Publication::TitleSource Publication::titleSource() const
{
    // The two lists are in one order.
    static_assert(int(TitleSource::Correction) == int(Internal::TitleSource::Correction));
    return title().isEmpty() ? TitleSource::Unknown : TitleSource(d->book.titleSource);
}

QStringList Publication::authors() const
{
    return d ? d->book.authors : QStringList();
}

Metadata Publication::metadata() const
{
    return isValid() ? Metadata::fromJson(Internal::manifestMetadataOf(d->book)) : Metadata();
}

QString Publication::isbn() const
{
    return d ? d->book.isbn : QString();
}

QString Publication::publishedText() const
{
    return d ? d->book.date : QString();
}

bool Publication::hasCover() const
{
    return d && !d->book.cover.isNull();
}

QImage Publication::cover() const
{
    return d ? d->book.cover.toImage(d->coverSize) : QImage();
}

bool Publication::operator==(const Publication &other) const
{
    if (!d || !other.d)
        return d == other.d;
    return static_cast<const Internal::Description &>(d->book) == other.d->book
            && d->book.cover.jpeg == other.d->book.cover.jpeg && d->error == other.d->error;
}

QDebug operator<<(QDebug debug, const Publication &publication)
{
    const QDebugStateSaver saver(debug);
    debug.nospace() << "Publication(" << publication.title() << ", " << publication.authors();
    if (publication.error() != Publication::Error::None)
        debug << ", " << publication.errorString();
    return debug << ')';
}

} // namespace ReadiumMime
