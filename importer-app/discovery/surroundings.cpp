#include "surroundings.h"

#include "trees/kinds.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

using Closeness = Surroundings::Closeness;

/// A setup program is none of these: it lies in any folder of downloads.
bool marksProject(const QString &name)
{
    static const QSet<QString> names = setOfWords(
            u"makefile cmakelists.txt configure meson.build sconstruct package.json pyproject.toml "
            "cargo.toml go.mod pom.xml build.gradle project.godot androidmanifest.xml info.plist "
            "index.theme index.html index.htm _config.yml mkdocs.yml hugo.toml config.toml "
            "requirements.txt");
    static const QSet<QString> suffixes =
            setOfWords(u"dll so dylib sln csproj pro uproject tex bib rst rmd qmd ipynb typ adoc");
    return isSourceCode(name) || suffixes.contains(suffixOf(name))
            || names.contains(name.toLower());
}

/// What only a program or a data set calls a folder.
bool isTechnical(const QString &name)
{
    static const QSet<QString> names = setOfWords(
            u"src gfx sfx snd bgm sprites textures shaders tiles tilesets levels locale node_modules "
            "assets labels annotations masks train val valid testdata fixtures");
    return names.contains(name);
}

/// What a project calls the folders of its sounds, pictures and data. So may anyone.
bool holdsAssets(const QString &name)
{
    static const QSet<QString> names = setOfWords(
            u"audio music sound sounds voice voices speech samples media static public data res "
            "resources games themes img imgs image images pics pictures photos graphics art icons "
            "logos fig figs figure figures plots diagrams charts screenshots test tests");
    return (isTechnical(name) && name != "src"_L1) || names.contains(name)
            || name.endsWith("_files"_L1) || name.endsWith("_images"_L1);
}

bool isBundle(const QString &name)
{
    static const QSet<QString> suffixes = setOfWords(u"app framework bundle xcassets imageset");
    return suffixes.contains(suffixOf(name));
}

bool isProject(const Tree::Folder &folder)
{
    qsizetype marks = std::ranges::count_if(folder.folders, [](const QString &name) {
        return isTechnical(lastNameOf(name).toLower());
    });
    // Where there are as many e-books, it is a folder of downloads.
    for (const Tree::File &file : folder.files) {
        if (marksProject(file.name))
            ++marks;
        else if (isNamedAsBook(file.name) && suffixOf(file.name) != "pdf"_L1)
            --marks;
    }
    return marks > 0;
}

} // namespace

Surroundings surroundingsOf(const Tree::Folder &folder, bool isWhole, const Surroundings &above)
{
    if (above.closeness == Closeness::AmongAssets)
        return above;
    const QString name = lastNameOf(folder.name).toLower();
    const bool isInProject = above.closeness != Closeness::None;
    if ((isInProject && holdsAssets(name)) || suffixOf(name) == "xcassets"_L1)
        return { Closeness::AmongAssets, isInProject ? above.root : folder.name };
    if (above.closeness == Closeness::Within)
        return above;
    // The Filesystem Hierarchy Standard's places for what programs install.
    static const QRegularExpression installed(u"/usr(/local)?/(share|lib|games)$"_s);
    if (const auto match = installed.match(readableName(folder.name)); match.hasMatch())
        return { Closeness::Within, folder.name.chopped(match.capturedLength()) };
    if (isBundle(name))
        return { Closeness::Within, folder.name };
    static const QSet<QString> soundFolders = setOfWords(u"sounds sfx snd bgm");
    if (isProject(folder) || (isWhole && soundFolders.contains(name)))
        return { Closeness::Near, folder.name };
    return above;
}

} // namespace Importer
