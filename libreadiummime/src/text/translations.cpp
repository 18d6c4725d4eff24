#include <ReadiumMime/translations.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QPointer>
#include <QtCore/QTranslator>

using namespace Qt::StringLiterals;

// A static library's resources are linked only if something names them, outside any namespace.
static void initReadiumMimeTranslations()
{
#ifdef READIUMMIME_HAS_TRANSLATIONS
    Q_INIT_RESOURCE(readiummime_translations);
#endif
}

namespace ReadiumMime {

bool installTranslations(const QLocale &locale)
{
    initReadiumMimeTranslations();
    static QPointer<QTranslator> translator;
    delete translator;
    translator = new QTranslator(QCoreApplication::instance());
    // By language, in the order of preference: English must not give way to a second choice.
    for (const QString &tag : locale.uiLanguages()) {
        const QString language = tag.section(u'-', 0, 0);
        if (language == "en"_L1)
            break;
        if (translator->load(u":/readiummime/readiummime_%1.qm"_s.arg(language)))
            return QCoreApplication::installTranslator(translator);
    }
    return false;
}

} // namespace ReadiumMime
