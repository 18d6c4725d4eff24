#include "junktitles.h"

#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView placeholderTitles =
    u"untitled|untitled document|untitled book|untitled presentation|unnamed|unknown|unknown title|"
    u"unknown album|unknown book|no title|notitle|noname|no name|title|book title|document title|"
    u"main title|default|none|null|undefined|unspecified|n a|title here|title goes here|"
    u"your title here|insert title here|enter title here|no data|"
    u"unbenannt|unbenanntes dokument|unbekannt|unbekannter titel|unbekanntes album|ohne titel|"
    u"kein titel|titel|sans titre|document sans titre|sans nom|inconnu|inconnu e|titre|"
    u"titre inconnu|album inconnu|sin título|documento sin título|desconocido|título|"
    u"álbum desconocido|senza titolo|senza nome|documento senza titolo|sconosciuto|titolo|"
    u"sem título|documento sem título|desconhecido|naamloos|zonder titel|geen titel|onbekend|"
    u"namnlös|uten navn|uden titel|nimetön|bez tytułu|bez nazwy|nieznany|bez názvu|neznámý|"
    u"névtelen|adsız|başlıksız|без названия|без имени|без заголовка|безымянный|неизвестно|"
    u"неизвестный|неизвестный альбом|название|без назви|χωρίς τίτλο|بدون عنوان|ללא שם|"
    u"无标题|無標題|无标题文档|未命名|未命名文档|未知|未知标题|未知专辑|标题|书名|"
    u"無題|名称未設定|タイトルなし|無題のドキュメント|不明|제목 없음|무제|알 수 없음";

/// A title that has only these words, numbers and single letters names no particular book.
constexpr QStringView genericWords =
    u"document|doc|docs|file|book|ebook|audiobook|pdf|text|txt|page|pages|slide|slides|presentation|sheet|"
    u"workbook|publication|layout|print|printout|output|export|scan|scanned|scans|image|img|"
    u"copy|draft|temp|tmp|template|binder|merged|mergedfile|download|attachment|rev|untitled|"
    u"fulltext|cover|covers|frontmatter|prelims|title|titlepage|copyright|contents|toc|index|"
    u"preface|foreword|chapter|chap|ch|part|vol|volume|"
    u"dokument|datei|buch|hörbuch|mappe|folie|seite|präsentation|neues|entwurf|umschlag|titelei|inhalt|"
    u"inhaltsverzeichnis|vorwort|kapitel|teil|druck|"
    u"livre|fichier|classeur|diapositive|mise|en|nouveau|couverture|sommaire|chapitre|maquette|"
    u"documento|libro|livro|archivo|diapositiva|diapositivo|presentación|presentazione|"
    u"apresentação|maquetación|portada|cubierta|copertina|capa|miolo|índice|sumário|capítulo|"
    u"capitolo|impaginato|nuevo|nuovo|novo|opmaak|hoofdstuk|dia|slajd|prezentacja|rozdział|snímek|"
    u"документ|новый|книга|слайд|презентация|лист|макет|обложка|титул|содержание|оглавление|"
    u"предисловие|введение|глава|часть|скан|"
    u"文档|文件|新建|幻灯片|投影片|演示文稿|簡報|工作簿|封面|目录|目錄|前言|正文|扉页|版权页|书名页|第|章|"
    u"文書|スライド|プレゼンテーション|表紙|目次|문서|슬라이드|프레젠테이션|표지|목차";

/// These count beside one of the above, or in lower case. Alone, "Proof" or "Matter" is a title.
constexpr QStringView genericCompanions =
    u"new|final|blank|master|main|combined|paper|article|manuscript|proof|proofs|version|normal|"
    u"web|online|body|interior|front|back|matter|half|content|table|of|section|acrobat|word|photo|"
    u"picture";

constexpr QStringView partWords =
    u"chapter|chap|ch|track|audiotrack|audio|part|pt|disc|disk|cd|side|section|file|of|"
    u"kapitel|titel|teil|spur|von|chapitre|piste|partie|capítulo|pista|parte|faixa|capitolo|"
    u"traccia|hoofdstuk|deel|rozdział|część|глава|часть|дорожка|трек|第|章|集|回|音轨|トラック|트랙|장";

/// The headings that books have in common.
constexpr QStringView commonHeadings =
    /* en */ u"abstract|contents|table of contents|introduction|preface|foreword|prologue|summary|index|"
    u"acknowledgments|acknowledgements|dedication|copyright|copyright notice|about the author|notes|"
    /* de */ u"inhalt|inhaltsverzeichnis|einleitung|vorwort|zusammenfassung|impressum|"
    /* fr */ u"sommaire|table des matières|avant propos|résumé|remerciements|"
    /* es */ u"índice|índice general|contenido|tabla de contenidos|introducción|prólogo|resumen|"
    /* it */ u"sommario|introduzione|prefazione|"
    /* pt */ u"sumário|introdução|prefácio|resumo|"
    /* nl */ u"inhoud|inhoudsopgave|inleiding|"
    /* ru */ u"содержание|оглавление|введение|предисловие|аннотация|"
    /* zh, ja, ko */ u"目录|目錄|前言|摘要|目次|はじめに|목차";

constexpr QStringView numberedHeading =
    uR"(^(?:chapter|part|section|appendix|kapitel|teil|chapitre|partie|cap[ií]tulo|capitolo|parte|hoofdstuk|)"
    uR"(глава|часть) (?:\d+|(?-i:[IVXL]+|[A-H])|one|two|three|four|five)\W*$|^第.{1,3}[章部]$)";

/// The pages ahead of a book's title page.
constexpr QStringView frontMatter =
    uR"(^(?:(?:advance |more |early )?(?:praise|acclaim) for|also (?:by|from|available)|(?:other )?(?:books|titles) (?:by|from|in)|)"
    uR"(by the same author|du même auteur|vom (?:selben|gleichen) autor)\b|\b(?:intentionally (?:left )?|left )blank\b)";

constexpr QStringView periodicalsAndCourses =
    uR"(^(?:the )?(?:\w+ ){0,2}(?:journal|proceedings|transactions|annals|zeitschrift|revista) (?:of|on|für|de)\b)"
    uR"(|\bproceedings\b.*\d|\d.*\bproceedings\b|\b(?:symposium|conference) on$|\bissn\b|\barxiv:)"
    uR"(|\bvol(?:ume|\.) ?\d+\W+(?:no|nr|number|issue)\b|^(?-i:[A-Z]{2,4}) ?\d{3}[a-z]?(?:$|\W+(?:spring|fall|autumn|winter|summer|lecture)\b))";

/// The name of a program, ahead of the name of the file that it printed.
constexpr QStringView programPrefix =
    uR"(^\(?(?:(?:microsoft|ms)®? (?:office )?(?:word|powerpoint|excel|publisher|visio|outlook|works))"
    uR"((?: viewer(?: 97)?)?|wps (?:office|文字)|crystal reports|acrobat distiller|adobe indesign))"
    uR"( ?[-–] |^visio-|^preview of |^mhtml:)";

constexpr QStringView programNames =
    uR"(^(?:(?:new |neues |nouveau |nuevo |新建 ?|新規 ?)?(?:(?:document|dokument|documento|документ)(?: de| di| do)? )?)"
    uR"((?:microsoft (?:office )?)(?:word|powerpoint|excel)(?:[- ]?(?:document|dokument|文档|文書))?)"
    uR"(|(?:(?:pr[eéä]sent|apresent|prezent|презент)\w+ (?:de |do |di |standard di |programu |aplikace )?)powerpoint)"
    uR"(|powerpoint[- ]?(?:pr[eéä]sent\w+|演示文稿|簡報|プレゼンテーション|프레젠테이션|sunusu|bemutató))"
    uR"(|adobe (?:photoshop|illustrator|indesign|acrobat) (?:pdf|document)|coreldraw|quarkxpress)"
    uR"(|pdfcreator|pdf24|camscanner[\d .:-]*|ssreader print\.?|naps2|simple scan|gnuplot plot)"
    uR"(|r graphics output|matplotlib figure|tex output[\d .:]*|print preview|full page (?:photo|fax)(?: print)?)"
    uR"(|no (?:slide title|job name)|kein folientitel|about:blank|acrobat accessibility report)"
    uR"(|(?:scanned|created|converted|generated|printed) (?:by|with|using|from) .*(?:scan|pdf|xerox|print|djvu).*)"
    uR"(|paper title ?\(.*|\[(?:type|enter|insert|click|geben sie|tapez|escrib\w+|введите|键入).*\])"
    uR"(|click (?:here )?to (?:add|edit|enter) .*(?:title|text).*)(?: ?\(\d+\)|\d)?\W*$)"
    uR"(|^s?km(?:bt)?_c?\d|@ ?(?:normalize|preflight|hotfolder|pdfready|apogee))";

constexpr QStringView fileExtension =
    uR"((?<=\S)\.(?:docx?|dotx?|rtf|od[tpg]|sxw|txt|pdf|ind[dbt]|qx[dp]|p65|pm[d4-7]|dvi|tex|lyx|eps|pptx?|pps|)"
    uR"(xlsx?|x?html?|mht|cdr|psd|tiff?|jpe?g|png|bmp|djvu?|epub|mobi|azw3?|fb2|chm|wp[sd]|hwp|jtd|prn|tmp|)"
    uR"(pdg|vsdx?|mp3|m4[ab]|wav|wma|flac|zip|rar)(?:\W{0,2}| ?[\[(].{0,24}[\])]|[:,].{0,40}| - .*)$)";

/// Endings that are also words or domains.
constexpr QStringView doubtfulExtension =
    uR"((?<=\S)\.(?-i:fm|book|bk|ps|ai|pub|pages|key|vp|3d|s\d\d|xml|md|sla|chp|mif|fh\d+)$)";

constexpr QStringView filePath =
    uR"(^(?:[a-z]:[\\/]\S|\\\\\w|file:/|/(?:home|users|tmp|var|mnt|volumes)/|\.\.?[\\/]\w)|\w\\[\w .-]+\\\w)";

constexpr QStringView hashes =
    uR"(^\W*(?:urn:|uuid:)*(?=[^\d]*\d)(?:[\da-f]{16,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})[\W\d]*$)"
    uR"(|^<[\da-f]{6,}|(?:\\[0-3][0-7]{2}.{0,2}){3}|^(?-i:B0[\dA-Z]{8})(?:_\w+)?$)";

constexpr QStringView productionCodes =
    uR"(^\S*_\S*$|_.*_|\d_|_\d)"                              // joined as a file's name is
    uR"(|^(?!\d{4}[-–]\d{2,4}$|\d\d?[/.]\d\d?[/.]\d\d$)(?:[\x21-\x2f\x3a-\x7e]*\d){6}[\x21-\x7e]*$)"
    uR"(|^0\d[\x21-\x7e]*$|^(?:isbn\W*)?97[89][\d-]{10})"
    uR"(|^(?:doi|pii|arxiv|issn|isbn|job)\W+[\w.]?\d|^10\.\d{4,}/)"
    uR"(|\b[\divx]+ ?\.\. ?[\divx]+$|\b\d+\+\+$)"             // a typesetter's range of pages
    uR"(|^[\d\W]{0,2}\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\W+\d\d?[:.]\d\d)";

constexpr QStringView webAddress =
    uR"(https?://\S+|\bwww\.\S+|(?<![a-z\d])[a-z\d][a-z\d.-]*[a-z\d]\.(?:com|org|info|biz|xyz|club|blogspot\.\w+|)"
    uR"((?<=[a-z\d-]{3}\.)(?-i:net|edu|ru|su|ua|cn|tw|hk|jp|kr|de|fr|es|it|pl|cz|nl|br|ir|in|uk|eu|cc|me|to|io|co|ws|tk|tv|vn|)"
    uR"(top|vip|site|pro|lib|rs|is|se|sk))(?![a-z\d])(?:/\S*)?)";

constexpr QStringView advertisements =
    uR"(\b(?:downloaded (?:from|at)|(?:uploaded|scanned|ripped|shared|converted|digiti[sz]ed) by|free e-?books?|)"
    uR"(z-?lib(?:rary)?|libgen|library genesis|pdf ?drive|anna.s archive|ebooksgratuits|epublibre|)"
    uR"(descargado de|téléchargé (?:sur|de)|baixado d[eo]|скачано с|скачать бесплатно)\b)"
    uR"(|公众号|公眾號|微信号|加微信|关注微信|qq ?[群:：\d]|电子书(?:下载|网|论坛)|免费下载|更多.{0,8}(?:书|资源))"
    uR"(|扫描版|淘宝店|txt下载|小说网|书友|书屋$|论坛$|整理制作)";
// clang-format on

bool hasOnly(const WordList &list, const QString &title)
{
    QStringList words = wordsOf(title);
    words.removeIf([&list](const QString &word) {
        return word.size() == 1 && word[0].unicode() < 0x80 && !list.contains(word);
    });
    return !words.isEmpty()
            && std::ranges::all_of(words, [&list](const QString &w) { return list.contains(w); });
}

bool isGeneric(const QString &title)
{
    static const WordList generic(genericWords);
    static const WordList all(u"%1|%2"_s.arg(genericWords, genericCompanions));
    const auto isGenericWord = [](const QString &word) { return generic.contains(word); };
    return hasOnly(all, title)
            && (title.isLower() || std::ranges::any_of(wordsOf(title), isGenericWord));
}

} // namespace

bool isPlaceholderTitle(const QString &title)
{
    static const WordList placeholders(placeholderTitles);
    static const CaselessPattern filler(uR"(^[-_.?\s]*$)");
    return title.contains(filler) || placeholders.contains(wordsOf(title).join(u' '));
}

JunkTitle junkIn(const QString &title, bool isAutomatic)
{
    struct Rule
    {
        JunkTitle kind;
        CaselessPattern pattern;
        bool isForAll = true;
    };
    static const QList<Rule> rules = {
        { JunkTitle::Program, CaselessPattern(programPrefix) },
        { JunkTitle::Program, CaselessPattern(programNames) },
        { JunkTitle::FileName, CaselessPattern(fileExtension) },
        { JunkTitle::FileName, CaselessPattern(filePath) },
        { JunkTitle::FileName, CaselessPattern(doubtfulExtension), false },
        { JunkTitle::Hash, CaselessPattern(hashes) },
        { JunkTitle::Site, CaselessPattern(uR"(^\W*(?:https?://|www\.)\S+$)") },
        { JunkTitle::Site, CaselessPattern(u"^\\W*(?:%1)\\W*$"_s.arg(webAddress)), false },
        { JunkTitle::Site, CaselessPattern(u"^.{0,8}(?:%1)"_s.arg(advertisements)), false },
        { JunkTitle::Code, CaselessPattern(productionCodes), false },
    };

    if (isPlaceholderTitle(title))
        return JunkTitle::Placeholder;
    for (const Rule &rule : rules) {
        if ((rule.isForAll || isAutomatic) && title.contains(rule.pattern))
            return rule.kind;
    }
    return isAutomatic && isGeneric(title) ? JunkTitle::Generic : JunkTitle::None;
}

bool looksLikeJobName(const QString &title)
{
    static const QRegularExpression jobName(
            uR"(^(?:[a-z\d][a-z\d.-]*[a-z][a-z\d.-]*|[A-Za-z]{2,}\d+[a-z]?|[A-Z]+-?\d{3,}\S*|\d{1,2}|\d{5}|[a-z]|\W+)"
            uR"(|[A-Z]\d+|[a-z]+ \d[\w.-]*|(?=(?:\D*\d){4})(?=.*[A-Z])[A-Z\d ]*\d[ .-]+[A-Z\d .-]*\d[a-zA-Z]?|[A-Z]+[ -]\d+[.-][\w.-]+)$)"_s);
    return title.contains(jobName)
            && std::ranges::all_of(title, [](QChar c) { return c < u'\x80'; });
}

bool namesAPart(const QString &title)
{
    static const WordList parts(partWords);
    static const QRegularExpression number(uR"(^\W*(?:\d\d?|0\d+)(?:\W+\d+)*\W*$)"_s);
    return (wordsOf(title).isEmpty() && title.contains(number)) || hasOnly(parts, title);
}

bool isHeading(const QString &title)
{
    static const WordList headings(commonHeadings);
    static const CaselessPattern numbered(numberedHeading);
    static const CaselessPattern front(frontMatter);
    return title.contains(front)
            || (title.size() < 40
                && (headings.contains(wordsOf(title).join(u' ')) || title.contains(numbered)));
}

bool namesPeriodicalOrCourse(const QString &title)
{
    static const CaselessPattern pattern(periodicalsAndCourses);
    return title.contains(pattern);
}

QString titleInside(const QString &junk)
{
    static const CaselessPattern wrapping(
            u"%1|^.*[\\\\/]|%2|%3"_s.arg(programPrefix, fileExtension, doubtfulExtension));
    // A printer driver leaves a PostScript string as it is: "(Caf\351.rtf)".
    static const QRegularExpression escape(uR"(\\([23][0-7]{2}))"_s);
    QString title = junk.startsWith(u'(') && junk.endsWith(u')') ? junk.sliced(1).chopped(1) : junk;
    for (const QRegularExpressionMatch &match : escape.globalMatch(junk))
        title.replace(match.captured(), QChar(match.captured(1).toInt(nullptr, 8)));
    title = title.remove(wrapping).replace(u'_', u' ').simplified();
    // One word of an alphabet is more often a job's name than a title.
    const auto isWord = [](const QString &word) { return word.size() > 2; };
    const bool isWordy = std::ranges::count_if(wordsOf(title), isWord) > 1
            || (title.size() > 2 && title[0].script() == QChar::Script_Han);
    return isWordy && !title[0].isDigit() && junkIn(title, true) == JunkTitle::None ? title
                                                                                    : QString();
}

QString withoutSiteMark(const QString &title)
{
    static const CaselessPattern bracketed(uR"([(\[【（{][^()\[\]【】（）{}]*[)\]】）}])");
    static const CaselessPattern appended(
            uR"((?: [-–|] |_| @ ?)(?:(?:https?://|www\.)\S+|[\w-]+\.(?:com|org|net|ru|cn|li))$)"
            uR"(|^(?:https?://|www\.)\S+ [-–|] )");
    QString rest = title;
    for (const QRegularExpressionMatch &match : bracketed.globalMatch(title)) {
        if (advertises(match.captured()))
            rest.remove(match.captured());
    }
    rest = rest.remove(appended).simplified();
    return rest.isEmpty() ? title : rest;
}

bool advertises(const QString &text)
{
    static const CaselessPattern pattern(u"\\w@\\w+\\.\\w|%1|%2"_s.arg(webAddress, advertisements));
    return text.contains(pattern);
}

} // namespace ReadiumMime::Internal
