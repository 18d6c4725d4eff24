// The kinds of text that stand where a name belongs, and are none.

#include "authors.h"
#include "junktitles.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView placeholderNames =
    u"unknown|unknow|unkown|unknown author|author unknown|unknown artist|unknown publisher|author|"
    u"authors|author name|your name|name|firstname lastname|first last|artist|no artist|no author|"
    u"none|null|n a|undefined|unspecified|not specified|not available|default|noname|no name|"
    u"untitled|various artists|va|et al|others|"
    u"unbekannt|unbekannter autor|unbekannter künstler|unbekannter interpret|autor|verfasser|"
    u"inconnu|inconnu e|auteur|auteur inconnu|artiste inconnu|desconocido|autor desconocido|"
    u"artista desconocido|sconosciuto|autore|autore sconosciuto|artista sconosciuto|desconhecido|"
    u"autor desconhecido|onbekend|okänd|ukendt|ukjent|tuntematon|nieznany|autor nieznany|neznámý|"
    u"ismeretlen|bilinmiyor|bilinmeyen|necunoscut|неизвестно|неизвестный|неизвестен|автор|"
    u"неизвестный автор|автор неизвестен|неизвестный исполнитель|невідомий|невідомо|άγνωστος|"
    u"غير معروف|לא ידוע|未知|未知作者|未知艺术家|佚名|不详|不詳|作者|无|不明|作者不明|不明なアーティスト|"
    u"알 수 없음|작자 미상|"
    // Accounts
    u"administrator|administrateur|administrador|amministratore|administratör|beheerder|admin|"
    u"администратор|админ|管理员|管理員|管理者|관리자|user|username|benutzer|utilisateur|usuario|utente|"
    u"utilizador|gebruiker|użytkownik|uživatel|kullanıcı|пользователь|користувач|用户|使用者|"
    u"ユーザー|사용자|owner|besitzer|propriétaire|propietario|proprietario|владелец|"
    u"microsoft office user|microsoft office 用户|windows user|family given|"
    // Programs
    u"calibre|sigil|epubgen|kindlegen|mobipocket|fictionbook editor|python docx|openpyxl|"
    u"camscanner|pdfcreator|abbyy finereader|finereader|easypub|epubbuilder";

/// What an account or a machine is called, which a person might also take as a pen name.
constexpr QStringView accountWords =
    u"user|usuario|utilisateur|utente|benutzer|пользователь|admin|administrator|owner|customer|"
    u"client|cliente|guest|root|system|staff|student|teacher|operator|editor|designer|dtp|prepress|"
    u"typesetter|scanner|scan|test|temp|home|work|office|pc|computer|laptop|desktop|workstation|"
    u"server|mac|macbook|imac|pro|apple|windows|win|xp|winxp|microsoft|word|adobe|acrobat|latex|"
    u"tex|pdf|hp|dell|lenovo|thinkpad|acer|asus|toshiba|sony|vaio|samsung|compaq|canon|epson|"
    u"xerox|ricoh|oem|preferred|valued|registered|authorized|licensed|default|standard|local|my|"
    u"new|de|di|do|von|anonymous|anonym|account|дом|комп|xxx|abc|aaa|微软用户|微软中国|用户|雨林木风|"
    u"番茄花园|深度技术|深度完美|电脑|系统|微软系统|联想";

constexpr QStringView accountShapes =
    uR"(^(?-i:[a-z][a-z.'-]*|[A-Z]{1,2}|[A-Z]{2}[a-z]{3,})$)"  // jsmith, JS, JSmith
    uR"(|^[\x21-\x7e]*[\d_\\][\x21-\x7e]*$)"                   // pc07, DOMAIN\user
    uR"(|^\S+-(?:pc|пк)$|\b(?:pdf|djvu)\w*\b.*\d\.\d|\.(?:dll|exe)\b|\bversion \d)";
// clang-format on

} // namespace

bool isPlaceholderAuthor(const QString &name, bool isAutomatic)
{
    static const WordList placeholders(placeholderNames);
    static const WordList accounts(accountWords);
    static const CaselessPattern account(accountShapes);

    const QStringList words = wordsOf(name);
    if (words.isEmpty() || placeholders.contains(words.join(u' ')) || advertises(name)
        || name.compare("(anonymous)"_L1, Qt::CaseInsensitive) == 0)
        return true;
    if (junkIn(name, false) != JunkTitle::None)
        return true;
    const auto isAccountWord = [](const QString &word) { return accounts.contains(word); };
    return isAutomatic && (name.contains(account) || std::ranges::all_of(words, isAccountWord));
}

} // namespace ReadiumMime::Internal
