#pragma once

#include "mediatype/mediatype_p.h"
#include "mediatype/typetable_p.h"

namespace ReadiumMime {

/// A row of the table, named by its type. A name that the table lacks does not compile.
struct TypeId
{
    // NOLINTNEXTLINE(google-explicit-constructor): written as a string literal
    consteval TypeId(const char *type)
    {
        while (typeTable.at(index).type != type)
            ++index;
    }
    size_t index = 0;
};

/// The constant of a row.
const MediaType &known(TypeId id);
const MediaType &known(const TypeRow &row);

/// Adds a row of the application's, which must last for good. Returns its constant, or an invalid
/// type if it does not parse or is known already.
MediaType addKnownType(const TypeRow &row);

inline const TypeRow *rowOf(const MediaType &type)
{
    return type.isValid() ? MediaTypePrivate::of(type)->row : nullptr;
}

/// Whether \a type is the type of that row, leaving aside extra parameters.
inline bool is(const MediaType &type, TypeId id)
{
    return rowOf(type) == &typeTable[id.index];
}

inline bool hasTrait(const MediaType &type, unsigned trait)
{
    const TypeRow *row = rowOf(type);
    return row && (row->traits & trait) != 0;
}

const TypeRow *rowContaining(const MediaTypePrivate &type);
/// The constant that contains \a type or has it as an alias; else an invalid type.
MediaType knownTypeFor(const MediaType &type);
/// The constant for a lower-case \a extension; else an invalid type.
MediaType knownTypeForExtension(QStringView extension);

} // namespace ReadiumMime
