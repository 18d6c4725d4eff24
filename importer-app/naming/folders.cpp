#include "folders.h"

#include "metadata/authors.h"
#include "metadata/filenames.h"
#include "metadata/junktitles.h"
#include "metadata/personnames.h"
#include "metadata/wordlist.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

// clang-format off
/// A name that has only these words is a place or a genre.
constexpr QStringView placeWords =
    /* en */ u"download|downloads|downloaded|desktop|documents|home|users|public|shared|media|files|folder|"
    u"music|pictures|audio|mp|m|b|k|kbps|flac|books|book|e|ebooks|ebook|audiobooks|audiobook|comics|comic|manga|"
    u"library|calibre|kindle|audible|pdf|pdfs|epub|epubs|cbz|cbr|temp|tmp|pages|images|scans|new|old|my|to|"
    u"read|reading|unread|list|later|inbox|incoming|import|misc|other|stuff|unsorted|sorted|archive|backup|"
    u"favorites|favourites|dropbox|onedrive|google|drive|usb|telegram|complete|completed|untitled|"
    u"unabridged|abridged|fiction|non|nonfiction|science|sci|fi|fantasy|horror|mystery|crime|true|thriller|"
    u"thrillers|romance|history|historical|biography|classics|poetry|novels|graphic|young|adult|children|"
    u"s|kids|self|help|short|stories|textbooks|papers|magazines|series|authors|and|"
    /* de */ u"dokumente|schreibtisch|bücher|hörbücher|hörbuch|hörspiele|meine|neuer|ordner|ungelesen|lesen|zu|"
    u"krimi|krimis|romane|sachbücher|bibliothek|"
    /* fr */ u"téléchargements|bureau|livres|mes|à|lire|nouveau|dossier|bd|bandes|dessinées|romans|policiers|"
    u"bibliothèque|"
    /* es */ u"descargas|escritorio|documentos|libros|audiolibros|mis|por|para|leer|nueva|carpeta|novelas|ciencia|"
    u"ficción|biblioteca|"
    /* it */ u"scaricati|scrivania|documenti|libri|audiolibri|fumetti|da|leggere|nuova|cartella|fantascienza|"
    /* pt */ u"transferências|livros|audiolivros|meus|quadrinhos|nova|pasta|"
    /* nl */ u"bureaublad|documenten|boeken|luisterboeken|mijn|strips|"
    /* pl */ u"pobrane|pulpit|dokumenty|książki|audiobooki|komiksy|"
    /* ru */ u"загрузки|рабочий|стол|документы|книги|аудиокниги|комиксы|манга|мои|новая|папка|фантастика|"
    u"детективы|библиотека|"
    /* zh, ja, ko */ u"下载|下載|桌面|文档|电子书|书籍|有声书|漫画|漫畫|小说|新建文件夹|ダウンロード|デスクトップ|書類|本|"
    u"マンガ|小説|다운로드|바탕|화면|만화|책";
// clang-format on

QString nameOfFolder(const QString &folder)
{
    return readableName(lastNameOf(folder)).normalized(QString::NormalizationForm_C);
}

/// Whether a person gave a folder this \a name, after what is in it.
bool namesContent(const QString &name)
{
    return !name.isEmpty() && !isCommonPlace(name) && !looksLikeJobName(name)
            && junkIn(name, true) == JunkTitle::None;
}

bool mayNameAuthor(const QString &name)
{
    return namesContent(name) && (looksLikePerson(name) || hasFormOfName(name));
}

} // namespace

bool isCommonPlace(const QString &name)
{
    static const WordList places(placeWords);
    const QStringList words = wordsOf(name);
    return name.isEmpty()
            || (!words.isEmpty() && std::ranges::all_of(words, [](const QString &word) {
                   return places.contains(word);
               }));
}

Description descriptionOfFolder(const QString &folder)
{
    // "1 - Title", "Book 2. Title", "1994 - Title" and "Vol 1 - 1994 - Title".
    static const CaselessPattern counted(
            uR"(^(?:(?:(?:%1)\.? ?|#)?(\d{1,3}(?:\.\d)?)(?: [-–]|\.) )?(?:\(?(1[5-9]\d\d|20\d\d)\)? [-–] )?(.+)$)"_s
                    .arg(volumeWords()));
    const QString parent = plainName(nameOfFolder(parentOf(folder)));
    const QString grandparent = plainName(nameOfFolder(parentOf(parentOf(folder))));
    const QRegularExpressionMatch parts = counted.match(plainName(nameOfFolder(folder)));
    // Without a folder above that they refer to, numbers are part of the title.
    const bool isCounted = namesContent(parent)
            && (parts.hasCaptured(1) || (parts.hasCaptured(2) && mayNameAuthor(parent)));
    const QString name = isCounted ? parts.captured(3) : nameOfFolder(folder);
    Description book = descriptionOfName(name, authorsByFolder(parentOf(folder), name, true));
    book.titleSource = TitleSource::FileName;
    if (!namesContent(book.title))
        return {};

    const bool isInSeries = isCounted && parts.hasCaptured(1) && !hasFormOfName(parent);
    if (isInSeries) {
        book.series = descriptionOfName(parent).title;
        book.seriesIndex = parts.captured(1).toDouble();
    }
    if (isCounted && parts.hasCaptured(2))
        book.date = parts.captured(2);
    // Two capitalised words could as well be a series or a genre, so the layout must be plain.
    const QString author = isInSeries ? grandparent : parent;
    const bool isLaidOut = isCounted || (!book.narrators.isEmpty() && !mayNameAuthor(grandparent));
    if (book.authors.isEmpty() && mayNameAuthor(author) && (isLaidOut || hasFormOfName(author)))
        book.authors = namesIn({ author });
    return book;
}

Description seriesOfFolder(const QString &folder, Description comic)
{
    static const QRegularExpression brackets(uR"( ?(?:\([^()]*\)|\[[^\[\]]*\]))"_s);
    static const QRegularExpression year(uR"(\(((?:19|20)\d\d)\))"_s);
    QString name = nameOfFolder(folder);
    // "Kelp Knight/Volume 2/Chapter 9.cbz"
    if (const Description own = descriptionOfComicName(name);
        own.seriesIndex && own.series.isEmpty())
        name = nameOfFolder(parentOf(folder));
    const QString series = plainName(name).remove(brackets).trimmed();
    if (!comic.seriesIndex || !namesContent(series))
        return {};
    if (comic.series.isEmpty()) {
        comic.series = series;
        if (!comic.title.contains(" - "_L1))
            comic.title = series + u' ' + comic.title;
    }
    if (comic.seriesRun == 0 && bareKey(comic.series) == bareKey(series))
        comic.seriesRun = year.match(name).captured(1).toInt();
    comic.titleSource = TitleSource::FileName;
    return comic;
}

QStringList authorsByFolder(const QString &folder, const QString &stem, bool isAlone)
{
    QStringList halves = possibleAuthorsIn(stem);
    const auto isNamedAfter = [](const QString &path, const QString &half) {
        return bareKey(namesIn({ nameOfFolder(path) }).value(0))
                == bareKey(namesIn({ half }).value(0));
    };
    // calibre's layout is "Author/Title/Title - Author.pdf".
    const bool isTelling = !isAlone || halves.size() == 1;
    halves.removeIf([&](const QString &half) {
        return isCommonPlace(half)
                || !(isNamedAfter(parentOf(folder), half)
                     || (isTelling && isNamedAfter(folder, half)));
    });
    return namesIn(halves.mid(halves.size() - 1));
}

} // namespace Importer
