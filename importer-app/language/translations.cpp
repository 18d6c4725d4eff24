#include "translations.h"

#include <ReadiumMime/Translations>

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>
#include <QtCore/QLibraryInfo>
#include <QtCore/QTranslator>

using namespace Qt::StringLiterals;

// A static library's resources are linked only if something names them, outside any namespace.
static void initImporterTranslations()
{
    Q_INIT_RESOURCE(importer_translations);
}

namespace Importer {

void installTranslations(const QLocale &locale)
{
    initImporterTranslations();
    const auto catalogOf = [](const QString &language) {
        return u":/importer/importer_%1.qm"_s.arg(language);
    };
    QString language = u"en"_s;
    for (const QString &tag : locale.uiLanguages()) {
        if (QFile::exists(catalogOf(tag.section(u'-', 0, 0)))) {
            language = tag.section(u'-', 0, 0);
            break;
        }
    }

    const QString name = u"importer"_s;
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(name));
    for (const QString &file :
         { QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_"_L1 + language,
           catalogOf(language) }) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName(name);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
    ReadiumMime::installTranslations(QLocale(language));
}

} // namespace Importer
