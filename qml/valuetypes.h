#pragma once

// The library's values, as the QML types `mediaType` and `inspection`.

#include <ReadiumMime/Inspection>

#include <QtQml/qqml.h>

struct MediaTypeValue
{
    Q_GADGET
    QML_FOREIGN(ReadiumMime::MediaType)
    QML_VALUE_TYPE(mediaType)
};

struct InspectionValue
{
    Q_GADGET
    QML_FOREIGN(ReadiumMime::Inspection)
    QML_VALUE_TYPE(inspection)
};

/// A value type cannot lend its name to enumerators, as in `Inspection.Problem.Empty`.
class InspectionEnums : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")
    QML_NAMED_ELEMENT(Inspection)
    QML_EXTENDED_NAMESPACE(ReadiumMime::Inspection)
    QML_UNCREATABLE("An inspection comes from a Sniffer, a Download or a FormatModel.")
};
