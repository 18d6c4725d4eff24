#pragma once

#include "names.h"

#include <QtCore/QCoreApplication>

namespace Importer {

/// The context of the sentences of discovery and packing, with those that several files say.
class Discovery
{
    Q_DECLARE_TR_FUNCTIONS(Discovery)

public:
    [[nodiscard]] static QString unreadablePart(const QString &name)
    {
        return tr("Its part “%1” could not be read.").arg(readableName(name));
    }

    [[nodiscard]] static QString overUnpackingLimit()
    {
        return tr("It would unpack to more than the limit for an archive of its size.");
    }

    /// \a sentence, said of the track or page \a name.
    [[nodiscard]] static QString aboutPart(const QString &name, const QString &sentence)
    {
        //: %1 is the name of a track or a page, and %2 a sentence on it.
        return tr("“%1”: %2").arg(readableName(lastNameOf(name)), sentence);
    }
};

} // namespace Importer
