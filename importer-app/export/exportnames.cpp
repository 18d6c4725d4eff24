#include "exportnames.h"

#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

const QRegularExpression &placeholderPattern()
{
    static const QRegularExpression pattern(uR"(\{([^{}]*)\}( - )?)"_s);
    return pattern;
}

QMap<QString, QString> placeholdersOf(const Description &book)
{
    const QString author = book.authors.value(0, u"Unknown"_s);
    QString index;
    if (book.seriesIndex && !book.series.isEmpty())
        index = (*book.seriesIndex >= 0 && *book.seriesIndex < 10 ? u"0"_s : QString())
                + QString::number(*book.seriesIndex, 'g', 12);
    return { { u"author"_s, author },
             { u"authors"_s, book.authors.size() > 1 ? book.authors.join(" & "_L1) : author },
             { u"title"_s, book.title },
             { u"series"_s, book.series },
             { u"index"_s, index },
             { u"year"_s, book.date.left(4) },
             { u"language"_s, book.language } };
}

} // namespace

QString faultOfPattern(const QString &pattern)
{
    const QStringList known = placeholdersOf({}).keys();
    for (const QRegularExpressionMatch &match : placeholderPattern().globalMatch(pattern)) {
        if (!known.contains(match.captured(1))) {
            return QCoreApplication::translate("Export",
                                               "The pattern has {%1}, which is none of {%2}.")
                    .arg(match.captured(1), known.join("}, {"_L1));
        }
    }
    if (const QString rest = QString(pattern).remove(placeholderPattern());
        rest.contains(u'{') || rest.contains(u'}'))
        return QCoreApplication::translate("Export",
                                           "The pattern has a brace without its partner.");
    if (pattern.isEmpty() || pattern.startsWith(u'/') || pattern.split(u'/').contains(".."_L1))
        return QCoreApplication::translate("Export",
                                           "The pattern must name a file inside the folder.");
    return {};
}

QStringList exportNameOf(const Description &book, const QString &pattern)
{
    const QMap<QString, QString> values = placeholdersOf(book);
    QStringList names;
    // Split first, so that a "/" in a title makes no folder.
    for (const QString &part : pattern.split(u'/')) {
        QString name;
        qsizetype done = 0;
        for (const QRegularExpressionMatch &match : placeholderPattern().globalMatch(part)) {
            const QString value = values.value(match.captured(1));
            name += part.sliced(done, match.capturedStart() - done)
                    + (value.isEmpty() ? value : value + match.captured(2));
            done = match.capturedEnd();
        }
        name += part.sliced(done);
        names.append((name.endsWith(" - "_L1) ? name.chopped(3) : name).simplified());
    }
    if (names.last().isEmpty())
        names.last() = book.title;
    const QString stem = names.takeLast();
    names.removeAll(QString());
    return names << stem;
}

QString deviceFileName(QString stem, const QString &extension, int number)
{
    return ReadiumMime::safeFileName(stem.remove(u'!').normalized(QString::NormalizationForm_C),
                                     extension, number);
}

} // namespace Importer
