#include "engine/finding_p.h"

#include "content/bytes_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {

QString Reason::toString() const
{
    if (!sentence)
        return detail;
    const QString text = QCoreApplication::translate("Reason", sentence);
    return text.contains(u"%1") ? text.arg(detail) : text;
}

Reason Reasons::signature(const QString &name)
{
    return { QT_TRANSLATE_NOOP("Reason", "It starts with the %1 signature."), name };
}

Reason Reasons::component(const QString &format)
{
    return { QT_TRANSLATE_NOOP("Reason", "It is one of the several files of a %1 document."),
             format };
}

Reason Reasons::rootElement(std::string_view name)
{
    constexpr size_t longest = 60;
    return { QT_TRANSLATE_NOOP("Reason", "It is markup whose first element is “%1”."),
             QString::fromUtf8(qtView(mid(name, 0, longest))) };
}

Reason Reasons::packageEntry(std::string_view name)
{
    return { QT_TRANSLATE_NOOP("Reason", "It is a package with the entry %1."),
             QString::fromUtf8(qtView(name)) };
}

Reason Reasons::jsonKeys(const QString &keys)
{
    return { QT_TRANSLATE_NOOP("Reason", "It is a JSON object with the keys %1."), keys };
}

Reason Reasons::selfLink(const MediaType &type)
{
    return { QT_TRANSLATE_NOOP("Reason", "Its link to itself has the type %1."), type.toString() };
}

Reason Reasons::mediaTypeHint(const MediaType &hint)
{
    return { QT_TRANSLATE_NOOP("Reason", "It is declared as %1."), hint.toString() };
}

Reason Reasons::extensionHint(const QString &extension)
{
    return { QT_TRANSLATE_NOOP("Reason", "Its name ends in .%1."), extension };
}

} // namespace ReadiumMime
