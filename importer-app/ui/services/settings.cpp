#include "settings.h"

#include "shelf/layout.h"

#include <QtCore/QSettings>
#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QStringList themeNames()
{
    return { u"system"_s, u"light"_s, u"dark"_s };
}

} // namespace

Settings Settings::load()
{
    const QSettings store;
    const qsizetype theme = themeNames().indexOf(store.value("theme").toString());
    return { .shelf = store.value("shelf", Layout::defaultRoot()).toString(),
             .watchedFolder = store.value("watchedFolder").toString(),
             .lastFolder = store.value("lastFolder").toString(),
             .inPlace = store.value("inPlace").toBool(),
             .showsList = store.value("showsList").toBool(),
             .theme = theme < 0 ? Theme::System : Theme(theme),
             .geometry = store.value("geometry").toByteArray(),
             .splitter = store.value("splitter").toByteArray(),
             .recentCatalogues = store.value("recentCatalogues").toStringList(),
             .shelfView = store.value("shelfView").toByteArray(),
             .wasShelfUsed = store.value("wasShelfUsed").toBool(),
             .showsShelf = store.value("showsShelf").toBool(),
             .watchRecord = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)
                     + "/watched-files"_L1 };
}

void Settings::save() const
{
    QSettings store;
    store.setValue("shelf", shelf);
    store.setValue("watchedFolder", watchedFolder);
    store.setValue("lastFolder", lastFolder);
    store.setValue("inPlace", inPlace);
    store.setValue("showsList", showsList);
    store.setValue("theme", themeNames().at(qsizetype(theme)));
    store.setValue("geometry", geometry);
    store.setValue("splitter", splitter);
    store.setValue("recentCatalogues", recentCatalogues);
    store.setValue("shelfView", shelfView);
    store.setValue("wasShelfUsed", wasShelfUsed);
    store.setValue("showsShelf", showsShelf);
}

} // namespace Importer
