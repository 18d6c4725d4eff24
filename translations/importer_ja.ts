<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Admission</name>
    <message>
        <source>%1 Download or copy it again.</source>
        <extracomment>%1 is a sentence on the damage.</extracomment>
        <translation>%1もう一度ダウンロードまたはコピーしてください。</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page. Sign in to the site and download the book again.</source>
        <translation>本の名前が付いたウェブページです。多くはログインページやエラーページです。サイトにログインして、本をもう一度ダウンロードしてください。</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1. Check where it came from.</source>
        <translation>名前は本のものですが、形式は %1 です。入手元を確認してください。</translation>
    </message>
    <message>
        <source>It is an archive with a password. Unpack it, then add what it holds.</source>
        <translation>パスワード付きのアーカイブです。展開してから中身を追加してください。</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book. Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>本そのものではなく、本の引換券です。Adobe DRM 対応のアプリで開くと本を取得できます。</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book. Open it in an app that supports LCP, which fetches the book.</source>
        <translation>本そのものではなく、本のライセンスです。LCP 対応のアプリで開くと本を取得できます。</translation>
    </message>
    <message>
        <source>It belongs to a catalogue of books. Add the catalogue’s address to a reading app.</source>
        <translation>本のカタログの一部です。カタログのアドレスを読書アプリに追加してください。</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>出版物ではありません。形式は %1 です。</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>既知の形式ではありません。</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>A newer version of this program made it. Update the program to open it.</source>
        <translation>このプログラムの新しいバージョンで作成されています。開くにはプログラムを更新してください。</translation>
    </message>
    <message>
        <source>Its database belongs to another program.</source>
        <translation>データベースが別のプログラムのものです。</translation>
    </message>
</context>
<context>
    <name>Entry</name>
    <message>
        <source>Unreadable</source>
        <translation>読み取り不可</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>本棚に登録済み</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>保護あり</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>拡張子が違います</translation>
    </message>
</context>
<context>
    <name>ImportRun</name>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>「%1」の別の版です。</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln 冊を本棚から取り除きました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln 冊をゴミ箱に移動しました</numerusform>
        </translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>%1 を監視中</translation>
    </message>
    <message>
        <source>Importing: %L1 of %L2</source>
        <translation>インポート中: %L1 / %L2</translation>
    </message>
</context>
<context>
    <name>Importer::BookActions</name>
    <message>
        <source>&amp;Open</source>
        <translation>開く(&amp;O)</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>フォルダーに表示(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>取り除く(&amp;R)…</translation>
    </message>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 は移動または削除されています。</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>%1 を開けるアプリがありません。</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>%Ln 冊を本棚から取り除きますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>元のファイルはそのまま残ります。元のファイルがないコピーはゴミ箱に移動します。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>取り除く(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Import &amp;anyway</source>
        <translation>それでもインポート(&amp;A)</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Select a file to see what it is, and why.</source>
        <translation>ファイルを選ぶと、その形式と根拠が表示されます。</translation>
    </message>
    <message>
        <source>Why it stays out</source>
        <translation>インポートしない理由</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>まったく同じファイルがすでに本棚にあります。</translation>
    </message>
    <message>
        <source>Its name says %1. The copy on the shelf gets the right extension.</source>
        <translation>名前は %1 を示しています。本棚のコピーには正しい拡張子が付きます。</translation>
    </message>
    <message>
        <source>The copy on the shelf is packed as reading apps expect.</source>
        <translation>本棚のコピーは、読書アプリで開ける形にまとめられます。</translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>補足</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>根拠</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>入手元</translation>
    </message>
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>ドロップして形式を調べる</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message>
        <source>Looking at files: %L1 of %L2</source>
        <translation>ファイルを調べています: %L1 / %L2</translation>
    </message>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>%Ln 件のリンクをダウンロード中</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::MainWindow</name>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>本棚</translation>
    </message>
    <message>
        <source>&amp;Book</source>
        <translation>本(&amp;B)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>監視フォルダーから %Ln 冊をインポートしました</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the import and quit?</source>
        <translation>インポートを中止して終了しますか？</translation>
    </message>
    <message>
        <source>The books that are already on the shelf stay there.</source>
        <translation>すでに本棚にある本はそのまま残ります。</translation>
    </message>
    <message>
        <source>&amp;Stop and quit</source>
        <translation>中止して終了(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>ファイルを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add a &amp;folder…</source>
        <translation>フォルダーを追加(&amp;D)…</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>フォルダーを追加</translation>
    </message>
    <message>
        <source>Add a &amp;link…</source>
        <translation>リンクを追加(&amp;L)…</translation>
    </message>
    <message>
        <source>Choose another &amp;shelf…</source>
        <translation>別の本棚を選択(&amp;S)…</translation>
    </message>
    <message>
        <source>Choose a shelf</source>
        <translation>本棚を選択</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>フォルダーを監視(&amp;W)…</translation>
    </message>
    <message>
        <source>Watch a folder</source>
        <translation>フォルダーを監視</translation>
    </message>
    <message>
        <source>S&amp;top watching</source>
        <translation>監視を停止(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo the last import…</source>
        <translation>最後のインポートを元に戻す(&amp;U)…</translation>
    </message>
    <message>
        <source>&amp;Paste files or links</source>
        <translation>ファイルやリンクを貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>The clipboard holds no file and no link.</source>
        <translation>クリップボードにファイルもリンクもありません。</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>検索(&amp;F)</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>すべて解除(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Collapse all groups</source>
        <translation>すべてのグループを折りたたむ(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Expand all groups</source>
        <translation>すべてのグループを展開(&amp;E)</translation>
    </message>
    <message>
        <source>S&amp;ystem colours</source>
        <translation>システムの配色(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>このアプリについて(&amp;A)</translation>
    </message>
    <message>
        <source>Tells what your files really are, and puts the books on a shelf.</source>
        <translation>ファイルの本当の形式を調べ、本を本棚に並べます。</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>ファイルを追加</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>リンクを追加</translation>
    </message>
    <message>
        <source>The address of a book on the web:</source>
        <translation>ウェブ上の本のアドレス:</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 は http または https のアドレスではありません。</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message>
        <source>Needs attention</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Not publications</source>
        <translation>出版物以外</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln 個のファイル</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Go to these files</source>
        <translation>これらのファイルへ移動</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>並び順</translation>
    </message>
    <message>
        <source>By file name</source>
        <translation>ファイル名順</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>タイトル順</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>著者順</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>サイズ順</translation>
    </message>
    <message>
        <source>&amp;Clear list</source>
        <translation>リストをクリア(&amp;C)</translation>
    </message>
    <message>
        <source>Where the books go</source>
        <translation>本の保存先</translation>
    </message>
    <message>
        <source>Copy to the shelf</source>
        <translation>本棚にコピー</translation>
    </message>
    <message>
        <source>Leave in place</source>
        <translation>元の場所に残す</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) attention</source>
        <translation>
            <numerusform>要確認 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other file(s)</source>
        <translation>
            <numerusform>その他 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊をインポート</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>インポートするものはありません</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>形式別のファイル</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfModel</name>
    <message>
        <source>Protected</source>
        <translation>保護あり</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>著者</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>Books on the shelf</source>
        <translation>本棚の本</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>View</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>表紙</translation>
    </message>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>All formats</source>
        <translation>すべての形式</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>本棚は空です。このウィンドウに本をドロップして追加してください。</translation>
    </message>
    <message>
        <source>No book matches.</source>
        <translation>該当する本はありません。</translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Back to the list</source>
        <translation>リストに戻る(&amp;L)</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>本棚を表示(&amp;S)</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported</source>
        <translation>
            <numerusform>%Ln 冊をインポートしました</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>何もインポートされませんでした</translation>
    </message>
    <message numerus="yes">
        <source>%Ln could not be imported</source>
        <translation>
            <numerusform>%Ln 件はインポートできませんでした</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln already on the shelf</source>
        <translation>
            <numerusform>%Ln 件は本棚に登録済み</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cancelled</source>
        <translation>
            <numerusform>%Ln 件はキャンセル</numerusform>
        </translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>補足</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>ほか %Ln 件</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WelcomePage</name>
    <message>
        <source>Drop books, folders or links here</source>
        <translation>本、フォルダー、リンクをここにドロップ</translation>
    </message>
    <message>
        <source>See what each file really is, whatever its name.
Your originals are never changed.</source>
        <translation>名前に関係なく、各ファイルの本当の形式がわかります。
元のファイルが変更されることはありません。</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>「%1」としてすでに本棚にあります。</translation>
    </message>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>この本棚自体のデータベースです。</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>読み取り中に変更されました。ファイルが完成してからもう一度追加してください。</translation>
    </message>
</context>
<context>
    <name>Shelf</name>
    <message>
        <source>It has changed since it was imported.</source>
        <translation>インポート後に変更されています。</translation>
    </message>
    <message>
        <source>This cover is missing.</source>
        <translation>この表紙が見つかりません。</translation>
    </message>
    <message>
        <source>The database does not list it.</source>
        <translation>データベースに登録されていません。</translation>
    </message>
    <message>
        <source>It could not be read: %1</source>
        <translation>読み取れませんでした: %1</translation>
    </message>
    <message>
        <source>The shelf could not be written to: %1</source>
        <translation>本棚に書き込めませんでした: %1</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>インポートはキャンセルされました。</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>構成ファイル「%1」を読み取れませんでした。</translation>
    </message>
    <message>
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>%1 の本棚を開けません: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>本棚のデータベースでエラーが発生しました: %1</translation>
    </message>
</context>
</TS>
