#include "catalogue/habits_p.h"

#include <QtCore/QRegularExpression>

#include <array>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

struct ServerHabit
{
    const char *server;
    QString EntryTexts::*text;
    /// Each match gives way to the replacement. Of a text with a group `keep`, only that stays.
    QRegularExpression addition;
    /// What tells this server's entries, in lines of the feed's address, the hrefs and the summary.
    QRegularExpression evidence = {};
    QString replacement = {};
};

const auto &serverHabits()
{
    const auto lines = [](const QString &pattern) {
        return QRegularExpression(pattern,
                                  QRegularExpression::MultilineOption
                                          | QRegularExpression::UseUnicodePropertiesOption);
    };
    constexpr auto title = &EntryTexts::title;
    constexpr auto preamble = &EntryTexts::preamble;
    constexpr auto summary = &EntryTexts::summary;
    // calibre-web follows calibre-server, which writes its labels in its own language.
    constexpr auto calibre = "calibre-server and calibre-web";
    static const QString sized = uR"([\w.+-]+ - [\d.,]+ ?(?:[KMGT]i?)?B\b)"_s;
    static const QRegularExpression kavitasFile = lines(u"^File Type: "_s);
    static const auto habits = std::to_array<ServerHabit>({
            { calibre, preamble, lines(uR"(^(?:RATING:|\w{2,15} ?[:：] ?★+)[ ★⯨]*$\n?)"_s) },
            { calibre, preamble,
              lines(uR"((?i)^(?:TAGS?|TAGGAR|SCHLAGWÖRTER|[EÉ]T[IİY]\w+|LABELS|ŠTÍTKY|ZNAČK.|CÍMKÉK)"
                    uR"(|MÆRKATER|EMNEORD|ТЕГИ|МІТКИ|タグ|태그|标签|標籤) ?[:：] ?(?<tags>.*)$\n?)"_s) },
            { calibre, preamble,
              lines(uR"((?i)^(?:S[EÉÈĒ]R[Iİ]\w+|CYKLE|SOROZAT|СЕРИИ|ЦИКЛИ|シリーズ|시리즈|丛书|系列))"
                    uR"( ?[:：] ?(?<series>.+) \[(?<position>-?[\d.]+)\]$\n?)"_s) },
            // The columns that the library's owner has added.
            { calibre, preamble, lines(uR"(^[^:\n]{1,60}:(?: .*)?$\n?)"_s),
              lines(uR"(/get/\w+/\d+|/opds/download/\d+/)"_s) },
            // How far the book was read, and the words ahead of the one to go on with.
            { "Kavita", title, lines(uR"(^[⭘◔◑◕⬤] (?=\S))"_s) },
            { "Kavita", title,
              lines(uR"((?i)^(?:.{1,60}? [⭘◔◑◕⬤] |Continue reading(?: from)?: ))"_s),
              lines(u"/api/opds/|^File Type: "_s) },
            // The series stands ahead of the title or the number. A lone book is its own series.
            { "Kavita", title,
              lines(uR"(^(?!.* - .* - )(?<series>.+) - (?!\k<series>$|\w+ #?[\d.]+$))"_s),
              kavitasFile },
            { "Kavita", title,
              lines(uR"(^(?=(?<series>.+) - (?:Volume |Issue #)(?<position>[\d.]+)$))"_s),
              kavitasFile },
            { "Kavita", title, lines(uR"(^(.+) - (?=\1$))"_s), kavitasFile },
            { "Kavita", summary, lines(uR"(\AFile Type: )"_s + sized + uR"((?:\s+Summary:)?)"_s) },
            // In all lists but that of a series.
            { "Komga", title, lines(uR"(^(?<series>.+?) (?<position>\d+(?:\.\d+)?): (?=\S))"_s),
              lines(uR"(\A(?!\S*/series/)\S+$[\s\S]*^)"_s + sized + u"(?:<br/>|$)"_s) },
            { "Komga", summary, lines(u"<br/>"_s), lines(u'^' + sized + u"<br/>"_s), u"\n"_s },
            { "Komga", summary, lines(uR"(\A)"_s + sized + u'$') },
            // The library's whole record, with a paragraph for each field.
            { "Project Gutenberg", summary,
              lines(uR"(\A(?:[\s\S]*?^Summary:\s*(?<keep>.*(?:\n(?![\w .]{2,25}:).*)*+))?[\s\S]*)"_s),
              lines(uR"(^This edition ha(?:s images|d all images removed)\.$|^E[Bb]ook No\.: \d+$)"_s) },
    });
    return habits;
}

} // namespace

QHash<QString, QString> removeServersAdditions(EntryTexts &texts)
{
    const QString entry = texts.feedAddress + u'\n' + texts.hrefs + u'\n' + texts.summary;
    QHash<QString, QString> facts;
    for (const ServerHabit &habit : serverHabits()) {
        QString &text = texts.*habit.text;
        const QRegularExpressionMatch first = habit.addition.match(text);
        if (!first.hasMatch() || !entry.contains(habit.evidence))
            continue;
        const QStringList groups = habit.addition.namedCaptureGroups();
        for (const QString &name : groups) {
            if (!name.isEmpty())
                facts.insert(name, first.captured(name));
        }
        text = groups.contains("keep"_L1) ? facts.take(u"keep"_s)
                                          : text.replace(habit.addition, habit.replacement);
    }
    return facts;
}

} // namespace ReadiumMime
