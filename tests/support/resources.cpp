// Writes what rcc would, in version 1 of its format, since a test has no rcc at hand.

#include "testing.h"

#include <QtCore/QResource>

using namespace Samples;

namespace Testing {
namespace {

QByteArray resourceOf(const Part &part)
{
    const QStringList names = QString::fromUtf8(part.name).split('/');
    const auto folder = [](qsizetype name, int child) {
        return be<4>(name) + be<2>(2) + be<4>(1) + be<4>(child);
    };
    QByteArray tree = folder(0, 1);
    QByteArray nameTable;
    for (int depth = 1; const QString &name : names) {
        tree += depth < names.size()
                ? folder(nameTable.size(), depth + 1)
                : be<4>(nameTable.size()) + zeros(2) + be<2>(0) + be<2>(QLocale::C) + be<4>(0);
        nameTable += be<2>(name.size()) + be<4>(qt_hash(name));
        for (const QChar unit : name)
            nameTable += be<2>(unit.unicode());
        ++depth;
    }
    const QByteArray data = be<4>(part.data.size()) + part.data;
    constexpr qsizetype headerSize = 20;
    return "qres" + be<4>(1) + be<4>(headerSize) + be<4>(headerSize + tree.size())
            + be<4>(headerSize + tree.size() + data.size()) + tree + data + nameTable;
}

} // namespace

bool registerResources(const Parts &parts)
{
    static auto *const kept = new QByteArrayList;
    return std::ranges::all_of(parts, [](const Part &part) {
        return QResource::registerResource(
                reinterpret_cast<const uchar *>(kept->emplace_back(resourceOf(part)).constData()));
    });
}

} // namespace Testing
