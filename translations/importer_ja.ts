<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Committer</name>
    <message>
        <source>The temporary folder %1 cannot be written to.</source>
        <translation>一時フォルダー %1 に書き込めません。</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>It holds no certificate.</source>
        <translation>証明書が含まれていません。</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 がユーザー名またはパスワードを拒否しました。</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 がユーザー名とパスワードを求めています。</translation>
    </message>
    <message>
        <source>There is no temporary folder: %1.</source>
        <translation>一時フォルダーがありません: %1。</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>%1 does not answer over https.</source>
        <translation>%1 は https で応答しません。</translation>
    </message>
    <message>
        <source>Its last answer was %1.</source>
        <translation>最後の応答は %1 でした。</translation>
    </message>
    <message>
        <source>The download was cancelled.</source>
        <translation>ダウンロードはキャンセルされました。</translation>
    </message>
    <message>
        <source>%1 stays busy, or limits downloads. Try again later.</source>
        <translation>%1 は混雑が続いているか、ダウンロードを制限しています。後でもう一度お試しください。</translation>
    </message>
    <message>
        <source>%1 does not answer over https. To send the password or the key unencrypted, begin the address with http://.</source>
        <translation>%1 は https で応答しません。パスワードやキーを暗号化せずに送るには、アドレスを http:// で始めてください。</translation>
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
    <message>
        <source>Its database is empty.</source>
        <translation>データベースが空です。</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Download or copy it again.</source>
        <translation>もう一度ダウンロードするかコピーしてください。</translation>
    </message>
    <message>
        <source>It is a document, which may or may not be a book.</source>
        <translation>文書ファイルです。本であるとは限りません。</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>文書</translation>
    </message>
    <message>
        <source>It seems to be music or a recording, not an audiobook.</source>
        <translation>オーディオブックではなく、音楽または録音のようです。</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>音楽</translation>
    </message>
    <message>
        <source>It is too short for an audiobook, or for its chapters.</source>
        <translation>オーディオブックやその章にしては短すぎます。</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>サウンド</translation>
    </message>
    <message>
        <source>It seems to be the sound of a program or a site, not an audiobook.</source>
        <translation>オーディオブックではなく、プログラムやサイトの音声のようです。</translation>
    </message>
    <message>
        <source>These seem to be photos or screenshots, not the pages of a book.</source>
        <translation>本のページではなく、写真かスクリーンショットのようです。</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>These pictures are too small for the pages of a book.</source>
        <translation>これらの画像は本のページにしては小さすぎます。</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>These pictures seem to belong to something other than a book.</source>
        <translation>これらの画像は本以外のものの一部のようです。</translation>
    </message>
    <message>
        <source>It seems to be a figure or an icon, not a book.</source>
        <translation>本ではなく、図かアイコンのようです。</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>図</translation>
    </message>
    <message>
        <source>Its pages are separate files, so a copy of it would have none.</source>
        <translation>ページが別々のファイルのため、コピーにはページが含まれません。</translation>
    </message>
    <message>
        <source>Add it in place, or save it as one bundled file in a DjVu viewer.</source>
        <translation>元の場所のまま追加するか、DjVu ビューアーで 1 つのファイルにまとめて保存してください。</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book.</source>
        <translation>本そのものではなく、本のライセンスです。</translation>
    </message>
    <message>
        <source>The book can be fetched with it.</source>
        <translation>これを使って本を取得できます。</translation>
    </message>
    <message>
        <source>It is a catalogue, not a book.</source>
        <translation>本ではなくカタログです。</translation>
    </message>
    <message>
        <source>The books that it lists can be fetched.</source>
        <translation>掲載されている本を取得できます。</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page.</source>
        <translation>本の名前が付いたウェブページです。多くはログインページかエラーページです。</translation>
    </message>
    <message>
        <source>Sign in to the site and download the book again.</source>
        <translation>サイトにログインして、本をもう一度ダウンロードしてください。</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1.</source>
        <translation>名前は本を示していますが、形式は %1 です。</translation>
    </message>
    <message>
        <source>Check where it came from.</source>
        <translation>入手元を確認してください。</translation>
    </message>
    <message>
        <source>It is an archive with a password.</source>
        <translation>パスワード付きのアーカイブです。</translation>
    </message>
    <message>
        <source>Unpack it, then add what it holds.</source>
        <translation>展開してから中身を追加してください。</translation>
    </message>
    <message>
        <source>It is one volume of a split archive.</source>
        <translation>分割アーカイブの 1 つです。</translation>
    </message>
    <message>
        <source>Unpack the whole set, then add what it holds.</source>
        <translation>全体を展開してから中身を追加してください。</translation>
    </message>
    <message>
        <source>If you trust it, unpack it, then add what it holds.</source>
        <translation>信頼できるものなら、展開してから中身を追加してください。</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book.</source>
        <translation>本そのものではなく、本の引換券です。</translation>
    </message>
    <message>
        <source>Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Adobe DRM に対応したアプリで開くと、本を取得できます。</translation>
    </message>
    <message>
        <source>It only leads to a book, and cannot do so from inside an archive.</source>
        <translation>本への案内にすぎず、アーカイブの中からは使えません。</translation>
    </message>
    <message>
        <source>Unpack the archive, then add what it holds.</source>
        <translation>アーカイブを展開してから中身を追加してください。</translation>
    </message>
    <message>
        <source>The archive also holds an earlier file of this name, which is left out.</source>
        <translation>アーカイブには同じ名前の古いファイルもあり、そちらは除外されます。</translation>
    </message>
    <message>
        <source>To get at it, unpack the archive with a program that keeps both.</source>
        <translation>取り出すには、両方を残せるプログラムで展開してください。</translation>
    </message>
    <message>
        <source>It is the database of a shelf.</source>
        <translation>本棚のデータベースです。</translation>
    </message>
    <message>
        <source>It is a hidden file.</source>
        <translation>隠しファイルです。</translation>
    </message>
    <message>
        <source>It is only a part of a document.</source>
        <translation>文書の一部にすぎません。</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>既知の形式ではありません。</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>出版物ではありません。形式は %1 です。</translation>
    </message>
    <message>
        <source>It is the database of a calibre library, and describes its books.</source>
        <translation>calibre ライブラリのデータベースで、その本の情報が入っています。</translation>
    </message>
    <message>
        <source>Keep the calibre library if you need more than the shelf takes.</source>
        <translation>本棚に取り込まれない情報が必要な場合は、calibre ライブラリを残してください。</translation>
    </message>
</context>
<context>
    <name>Discovery</name>
    <message>
        <source>Not all of this archive could be read, so it may hold more books.</source>
        <translation>このアーカイブは一部を読み取れなかったため、ほかにも本が入っている可能性があります。</translation>
    </message>
    <message>
        <source>Pages seem to be missing: %1.</source>
        <translation>ページが欠けているようです: %1。</translation>
    </message>
    <message>
        <source>It is not a picture.</source>
        <translation>画像ではありません。</translation>
    </message>
    <message>
        <source>It needs %1 to be unpacked, and “%2” has no room for that.</source>
        <translation>展開には %1 が必要ですが、「%2」に十分な空きがありません。</translation>
    </message>
    <message>
        <source>Its archive could not be opened.</source>
        <translation>アーカイブを開けませんでした。</translation>
    </message>
    <message>
        <source>It needs “%1”, which is a link that leaves its folder, or cannot be read. Put the file itself there.</source>
        <translation>「%1」が必要ですが、フォルダーの外へのリンクであるか、読み取れません。ファイルそのものをそこに置いてください。</translation>
    </message>
    <message>
        <source>“%1” is left out: it is a link that leaves the folder, or cannot be read.</source>
        <translation>「%1」は含まれません。フォルダーの外へのリンクであるか、読み取れません。</translation>
    </message>
    <message>
        <source>The name of its file “%1” is not UTF-8, so readers would not find it. Rename the file.</source>
        <translation>ファイル「%1」の名前が UTF-8 ではないため、読書アプリが見つけられません。ファイル名を変更してください。</translation>
    </message>
    <message>
        <source>It lists “%1”, which is not there.</source>
        <translation>「%1」が記載されていますが、見つかりません。</translation>
    </message>
    <message>
        <source>Discs seem to be missing: %1.</source>
        <translation>ディスクが欠けているようです: %1。</translation>
    </message>
    <message>
        <source>Tracks seem to be missing: %1.</source>
        <translation>トラックが欠けているようです: %1。</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>一部の「%1」を読み取れませんでした。</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>%1 is the name of a track or a page, and %2 a sentence on it.</extracomment>
        <translation>「%1」: %2</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>読み取り中に変更されました。ファイルが完成してからもう一度追加してください。</translation>
    </message>
    <message>
        <source>It holds more than %L1 files.</source>
        <translation>%L1 個を超えるファイルが入っています。</translation>
    </message>
    <message>
        <source>Its folders are more than %L1 deep.</source>
        <translation>フォルダーの階層が %L1 を超えています。</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln more file(s) that are no books.</source>
        <translation>
            <numerusform>本ではないファイルがほかに %Ln 個あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>It is an archive within an archive within an archive.</source>
        <translation>アーカイブの中のアーカイブの、さらに中にあるアーカイブです。</translation>
    </message>
    <message>
        <source>It is not audio.</source>
        <translation>音声ではありません。</translation>
    </message>
    <message>
        <source>It would unpack to more than the limit for an archive of its size.</source>
        <translation>展開すると、このサイズのアーカイブの上限を超えます。</translation>
    </message>
    <message>
        <source>calibre’s metadata.db cannot be read (%1), so its OPF files are used, which may be out of date.</source>
        <extracomment>%1 is a cause, such as &quot;database is locked&quot;.</extracomment>
        <translation>calibre の metadata.db を読み込めない (%1) ため、OPF ファイルを使います。内容が古い可能性があります。</translation>
    </message>
    <message>
        <source>it is in no known format</source>
        <translation>形式が不明です</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>破損しています</translation>
    </message>
    <message>
        <source>Custom columns are not kept: %1.</source>
        <translation>カスタム列は引き継がれません: %1。</translation>
    </message>
    <message>
        <source>Books with no file are left out: %1.</source>
        <translation>ファイルのない本は取り込まれません: %1。</translation>
    </message>
    <message>
        <source>Long comments are cut: %1.</source>
        <translation>長いコメントは切り詰められます: %1。</translation>
    </message>
    <message>
        <source>Only the first language is kept: %1.</source>
        <translation>最初の言語だけが引き継がれます: %1。</translation>
    </message>
    <message>
        <source>Highlights and bookmarks are not kept: %1.</source>
        <translation>ハイライトとブックマークは引き継がれません: %1。</translation>
    </message>
</context>
<context>
    <name>Duration</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 秒</translation>
    </message>
    <message>
        <source>%L1 min</source>
        <translation>%L1 分</translation>
    </message>
    <message>
        <source>%L1 h %L2 min</source>
        <translation>%L1 時間 %L2 分</translation>
    </message>
</context>
<context>
    <name>EntryAction</name>
    <message>
        <source>Fetch the book</source>
        <translation>本を取得</translation>
    </message>
    <message>
        <source>Show its books</source>
        <translation>本の一覧を表示</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation>それでもインポート</translation>
    </message>
    <message>
        <source>Join into one book</source>
        <translation>1 冊にまとめる</translation>
    </message>
    <message>
        <source>Split into its files</source>
        <translation>ファイルごとに分ける</translation>
    </message>
    <message>
        <source>Choose the new file…</source>
        <translation>新しいファイルを選択…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open with…</source>
        <translation>アプリを選んで開く…</translation>
    </message>
    <message>
        <source>Show the first page</source>
        <translation>最初のページを表示</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>フォルダーに表示</translation>
    </message>
</context>
<context>
    <name>EntryWords</name>
    <message>
        <source>Offered</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Other files</source>
        <translation>その他のファイル</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>インポート失敗</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>読み取り不可</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>元の場所で登録済み</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>本棚に登録済み</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>重複</translation>
    </message>
    <message>
        <source>Another version on the shelf</source>
        <translation>本棚に別の版あり</translation>
    </message>
    <message>
        <source>Several versions</source>
        <translation>複数の版</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>保護あり</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>拡張子が違います</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message numerus="yes">
        <source>%Ln track(s)</source>
        <translation>
            <numerusform>%Ln トラック</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s)</source>
        <translation>
            <numerusform>%Ln 枚の画像</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln ページ</numerusform>
        </translation>
    </message>
    <message>
        <source>From %1</source>
        <extracomment>%1 is an archive or a server.</extracomment>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>The shelf lists this book where it lies, and has no copy of it.</source>
        <translation>この本は元の場所のまま本棚に登録されており、コピーはありません。</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>まったく同じファイルがすでに本棚にあります。</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>%1 とまったく同じ内容です。</translation>
    </message>
    <message>
        <source>The shelf has another version: “%1” (%2).</source>
        <translation>本棚に別の版があります:「%1」(%2)。</translation>
    </message>
    <message>
        <source>The list has another version: “%1” (%2).</source>
        <translation>リストに別の版があります:「%1」(%2)。</translation>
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
        <source>Nothing has changed. %1</source>
        <translation>変化はありません。%1</translation>
    </message>
    <message>
        <source>Just added</source>
        <translation>追加したばかり</translation>
    </message>
    <message>
        <source>No author</source>
        <translation>著者なし</translation>
    </message>
    <message>
        <source>Title from the name</source>
        <translation>タイトルがファイル名</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>インポート済み</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The folder to export to could not be written to: %1</source>
        <translation>エクスポート先のフォルダーに書き込めませんでした: %1</translation>
    </message>
    <message>
        <source>It is protected, so it was copied without the corrections.</source>
        <translation>保護されているため、修正内容なしでコピーしました。</translation>
    </message>
    <message>
        <source>It is damaged, so it was copied without the corrections.</source>
        <translation>破損しているため、修正内容なしでコピーしました。</translation>
    </message>
    <message>
        <source>Corrections cannot be written into this format, so it was copied without them.</source>
        <translation>この形式には修正内容を書き込めないため、そのままコピーしました。</translation>
    </message>
    <message>
        <source>A PDF has no place for the chosen cover.</source>
        <translation>PDF には選んだ表紙を格納できません。</translation>
    </message>
    <message>
        <source>The shelf has the chosen cover only as a thumbnail, so it was left out.</source>
        <translation>選んだ表紙は本棚にサムネイルしかないため、書き込みませんでした。</translation>
    </message>
    <message>
        <source>Its file has changed since it was imported. Check the shelf.</source>
        <translation>インポート後にファイルが変更されています。本棚をチェックしてください。</translation>
    </message>
    <message>
        <source>It is signed, so it was copied without the corrections.</source>
        <translation>署名されているため、修正内容なしでコピーしました。</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because the corrected copy did not verify.</source>
        <translation>修正したコピーが検証に通らなかったため、修正内容なしでコピーしました。</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because they could not be written into it.</source>
        <translation>修正内容を書き込めなかったため、そのままコピーしました。</translation>
    </message>
    <message>
        <source>Its tracks are not all in its package. Export it as it is.</source>
        <translation>パッケージに含まれていないトラックがあります。そのままの形でエクスポートしてください。</translation>
    </message>
    <message>
        <source>Books cannot be exported into the shelf itself.</source>
        <translation>本棚の中にはエクスポートできません。</translation>
    </message>
    <message>
        <source>Another export to this folder is running.</source>
        <translation>このフォルダーへの別のエクスポートが実行中です。</translation>
    </message>
    <message>
        <source>The export was interrupted.</source>
        <translation>エクスポートは中断されました。</translation>
    </message>
    <message>
        <source>The record of earlier exports, %1, could not be used: %2</source>
        <translation>これまでのエクスポートの記録 %1 を使えませんでした: %2</translation>
    </message>
    <message>
        <source>It lies on a server, and the shelf has only its address.</source>
        <translation>サーバー上にあり、本棚にはアドレスしかありません。</translation>
    </message>
    <message>
        <source>It is only an index, whose pages are files of their own.</source>
        <translation>インデックスだけで、ページは別のファイルになっています。</translation>
    </message>
    <message>
        <source>Its copy has changed since it was exported, so it was left alone.</source>
        <translation>エクスポート後にコピーが変更されているため、そのままにしました。</translation>
    </message>
    <message>
        <source>The pattern has {%1}, which is none of {%2}.</source>
        <translation>パターンの {%1} は {%2} のいずれでもありません。</translation>
    </message>
    <message>
        <source>The pattern has a brace without its partner.</source>
        <translation>パターンに対応していない波かっこがあります。</translation>
    </message>
    <message>
        <source>The pattern must name a file inside the folder.</source>
        <translation>パターンはフォルダー内のファイルを指す必要があります。</translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message>
        <source>Reading…</source>
        <translation>読み込み中…</translation>
    </message>
    <message>
        <source>It has no page to show.</source>
        <translation>表示できるページがありません。</translation>
    </message>
</context>
<context>
    <name>Follower</name>
    <message>
        <source>The catalogue lists no books on its own pages.</source>
        <translation>このカタログ自体のページには本がありません。</translation>
    </message>
    <message>
        <source>Its download was skipped.</source>
        <translation>ダウンロードをスキップしました。</translation>
    </message>
    <message>
        <source>The server sent a web page in place of the book. It may want you to sign in.</source>
        <translation>サーバーは本の代わりにウェブページを返しました。ログインが必要かもしれません。</translation>
    </message>
    <message>
        <source>The server sent plain text in place of the book.</source>
        <translation>サーバーは本の代わりにプレーンテキストを返しました。</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>&amp;Back</source>
        <translation>戻る(&amp;B)</translation>
    </message>
    <message>
        <source>While correcting</source>
        <translation>修正中</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>入力を保存</translation>
    </message>
    <message>
        <source>Store it, and go to the next field</source>
        <translation>保存して次の欄へ</translation>
    </message>
    <message>
        <source>Store it, and go to the next book</source>
        <translation>保存して次の本へ</translation>
    </message>
    <message>
        <source>Store it, and go to the book before</source>
        <translation>保存して前の本へ</translation>
    </message>
    <message>
        <source>Drop the text; then go back to the books</source>
        <translation>入力を破棄。もう一度押すと一覧へ</translation>
    </message>
    <message>
        <source>In the shelf’s sidebar</source>
        <translation>本棚のサイドバー</translation>
    </message>
    <message>
        <source>Rename or merge</source>
        <translation>名前の変更・統合</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー操作</translation>
    </message>
</context>
<context>
    <name>ImportNote</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>「%1」としてすでに本棚にあります。</translation>
    </message>
    <message>
        <source>It is the very file that the shelf has of “%1”. Keep it.</source>
        <translation>本棚にある「%1」のファイルそのものです。削除しないでください。</translation>
    </message>
    <message>
        <source>It is “%1”, renamed or moved. The shelf knows where it is now.</source>
        <translation>名前か場所が変わった「%1」です。本棚に新しい場所を記録しました。</translation>
    </message>
    <message>
        <source>It is the file of “%1”, which has changed and is still whole. The shelf has accepted that.</source>
        <translation>「%1」のファイルです。変更されていますが破損はなく、本棚はその変更を受け入れました。</translation>
    </message>
    <message>
        <source>It is only listed where it lies, and the shelf has no copy. Keep the index and its pages.</source>
        <translation>元の場所で登録しただけで、本棚にコピーはありません。索引とページを削除しないでください。</translation>
    </message>
    <message>
        <source>None of its pages came with it.</source>
        <translation>ページが 1 つも付属していません。</translation>
    </message>
    <message>
        <source>Its cover could not be stored. %1</source>
        <translation>表紙を保存できませんでした。%1</translation>
    </message>
    <message>
        <source>It cannot be used where it lies, so the shelf has a copy.</source>
        <translation>元の場所のままでは使えないため、本棚にコピーしました。</translation>
    </message>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>「%1」の別の版です。</translation>
    </message>
    <message>
        <source>The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books.</source>
        <translation>本棚のデータベースがありませんでした。ウィンドウの「検査と修復」か「readium-shelf repair」で、ほかの本を元に戻せます。</translation>
    </message>
    <message>
        <source>It only served to describe “%1”, and the shelf has no copy of it.</source>
        <translation>「%1」の情報の取得に使っただけで、本棚にコピーはありません。</translation>
    </message>
    <message>
        <source>It was taken for a cover of “%1”, and the shelf has no copy of it.</source>
        <translation>「%1」の表紙と見なしましたが、本棚にコピーはありません。</translation>
    </message>
    <message>
        <source>It was not used, since the shelf had “%1” already, and the shelf has no copy of it.</source>
        <translation>「%1」はすでに本棚にあったため使われず、本棚にコピーはありません。</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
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
    <message>
        <source>Skip</source>
        <translation>スキップ</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln 個のファイルを本棚から外しました</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparing the originals with the shelf</source>
        <translation>元のファイルを本棚と照合しています</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>Both are sizes.</extracomment>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>Importer::AutoImport</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>監視フォルダーから %Ln 冊をインポートしました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln added to the list for you to look at</source>
        <translation>
            <numerusform>確認のため %Ln 件をリストに追加しました</numerusform>
        </translation>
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
        <source>&amp;Remove</source>
        <translation>取り除く(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>修正(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Locate the file…</source>
        <translation>ファイルの場所を指定(&amp;L)…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <extracomment>%1 is the name of a file that is missing.</extracomment>
        <translation>%1 の場所を指定</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>%Ln 個のファイルを本棚から取り除きますか？ほかの版は残ります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove %1 from the shelf?</source>
        <translation>%1 を本棚から取り除きますか？</translation>
    </message>
    <message>
        <source>Copies go to the trash, and originals stay where they are.</source>
        <translation>コピーはゴミ箱に移動し、元のファイルはそのまま残ります。</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>アプリを選んで開く(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Drop the corrections</source>
        <translation>修正を破棄(&amp;D)</translation>
    </message>
    <message>
        <source>Drop the corrections</source>
        <translation>修正を破棄</translation>
    </message>
    <message>
        <source>&amp;Join as versions…</source>
        <translation>別の版としてまとめる(&amp;J)…</translation>
    </message>
    <message>
        <source>&amp;Part the versions</source>
        <translation>版ごとに分ける(&amp;P)</translation>
    </message>
    <message numerus="yes">
        <source>Join %Ln book(s) as versions of one?</source>
        <translation>
            <numerusform>%Ln 冊を同じ本の別の版としてまとめますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf then shows one book with all their files. They can be parted again.</source>
        <translation>本棚には、すべてのファイルを持つ 1 冊として表示されます。あとで分けることもできます。</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>まとめる(&amp;J)</translation>
    </message>
    <message>
        <source>Join as versions</source>
        <translation>別の版としてまとめる</translation>
    </message>
    <message>
        <source>Are these versions of one book?</source>
        <translation>これらは同じ本の別の版ですか？</translation>
    </message>
    <message>
        <source>After this correction, books on the shelf have the same title and authors, or the same ISBN. Joined, they are shown as one book with several files.</source>
        <translation>この修正により、タイトルと著者、または ISBN が同じ本ができました。まとめると、複数のファイルを持つ 1 冊として表示されます。</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>結合</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>分けたままにする</translation>
    </message>
    <message>
        <source>Part the versions</source>
        <translation>版ごとに分ける</translation>
    </message>
</context>
<context>
    <name>Importer::BookEditor</name>
    <message>
        <source>Use file name</source>
        <translation>ファイル名を使う</translation>
    </message>
    <message>
        <source>Put a semicolon between the names.</source>
        <translation>名前はセミコロンで区切ってください。</translation>
    </message>
    <message>
        <source>Number in the series</source>
        <translation>シリーズの巻数</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>著者</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>シリーズ</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>複数の値</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Short for the number of a book in its series.</extracomment>
        <translation>巻</translation>
    </message>
    <message>
        <source>From the file name</source>
        <translation>ファイル名から</translation>
    </message>
    <message>
        <source>From the book</source>
        <translation>本の情報から</translation>
    </message>
    <message>
        <source>From a file beside it</source>
        <translation>付属ファイルから</translation>
    </message>
    <message>
        <source>From the catalogue</source>
        <translation>カタログから</translation>
    </message>
    <message>
        <source>Corrected by you</source>
        <translation>手動で修正済み</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture.</source>
        <translation>%1 は画像として読み取れません。</translation>
    </message>
    <message>
        <source>From the title page</source>
        <translation>標題紙から</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>評価</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Unfolds more fields.</extracomment>
        <translation>その他</translation>
    </message>
    <message>
        <source>Language, publisher, date, ISBN and description</source>
        <translation>言語、出版社、出版日、ISBN、説明</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>出版社</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>出版日</translation>
    </message>
    <message>
        <source>ISBN</source>
        <translation>ISBN</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Shift+Return starts a new line.</source>
        <translation>Shift+Enter で改行します。</translation>
    </message>
    <message>
        <source>The number of the first book. The others count up from it.</source>
        <translation>最初の本の巻数です。残りの本には続きの番号が付きます。</translation>
    </message>
    <message>
        <source>“%1” is not a language code, such as de or pt-BR.</source>
        <translation>「%1」は de や pt-BR のような言語コードではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2019, 2019-03 or 2019-03-04.</source>
        <translation>「%1」は 2019、2019-03、2019-03-04 のような日付ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a valid ISBN.</source>
        <translation>「%1」は有効な ISBN ではありません。</translation>
    </message>
</context>
<context>
    <name>Importer::CatalogueBar</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Search the whole catalogue</source>
        <translation>カタログ全体を検索</translation>
    </message>
    <message>
        <source>Load more</source>
        <translation>さらに読み込む</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>読み込み中…</translation>
    </message>
    <message>
        <source>This page lists nothing.</source>
        <translation>このページには何もありません。</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>何も見つかりませんでした。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sub-catalogue(s)</source>
        <translation>
            <numerusform>%Ln 件のサブカタログ</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>全 %L1 件</translation>
    </message>
    <message>
        <source>Results for “%1”</source>
        <translation>「%1」の検索結果</translation>
    </message>
</context>
<context>
    <name>Importer::CoverWell</name>
    <message>
        <source>Change cover…</source>
        <translation>表紙を変更…</translation>
    </message>
    <message>
        <source>Click to choose a picture, or drop one here.</source>
        <translation>クリックして画像を選ぶか、ここにドロップしてください。</translation>
    </message>
    <message>
        <source>Use as cover</source>
        <translation>表紙にする</translation>
    </message>
    <message>
        <source>Choose a cover</source>
        <translation>表紙を選択</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
</context>
<context>
    <name>Importer::DecisionCards</name>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>ほか %Ln 件をリストに表示</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>ほか %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>リストに表示</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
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
    <message>
        <source>Why it was not imported</source>
        <translation>インポートできなかった理由</translation>
    </message>
    <message>
        <source>Why it is only offered</source>
        <translation>候補にとどめた理由</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>アーカイブ内の場所</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln 件を選択中</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>修正は選択中のすべての本に適用されます。</translation>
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
    <name>Importer::EntryStore</name>
    <message>
        <source>Correction</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>並べ替え</translation>
    </message>
</context>
<context>
    <name>Importer::ExportDialog</name>
    <message>
        <source>&amp;Write the shelf’s details into the copies</source>
        <translation>本棚の書誌情報をコピーに書き込む(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Show the &amp;folder</source>
        <translation>フォルダーを表示(&amp;F)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊をエクスポート</numerusform>
        </translation>
    </message>
    <message>
        <source>Copies go to a folder or an e-reader. What is there already is not overwritten, unless it is an earlier export.</source>
        <translation>フォルダーまたは電子書籍リーダーにコピーします。以前にエクスポートしたもの以外は上書きしません。</translation>
    </message>
    <message>
        <source>Folder or device</source>
        <translation>フォルダーまたはデバイス</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>選択(&amp;H)…</translation>
    </message>
    <message>
        <source>The best version of each book</source>
        <translation>各本の最適な版</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>すべての版</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>%1 のみ</translation>
    </message>
    <message>
        <source>Author / Series / 02 - Title</source>
        <translation>著者 / シリーズ / 02 - タイトル</translation>
    </message>
    <message>
        <source>Author / Title</source>
        <translation>著者 / タイトル</translation>
    </message>
    <message>
        <source>Author - Title</source>
        <translation>著者 - タイトル</translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>Ahead of the folder or device that books are exported to.</extracomment>
        <translation>保存先</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Names</source>
        <extracomment>Ahead of the pattern for the names of files.</extracomment>
        <translation>ファイル名</translation>
    </message>
    <message>
        <source>Export to a folder</source>
        <translation>フォルダーにエクスポート</translation>
    </message>
    <message>
        <source>It has no file of that format.</source>
        <translation>この形式のファイルがありません。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>エクスポート中…</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>「%1」: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>ほか %Ln 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>失敗: %1</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>除外: %1</translation>
    </message>
    <message>
        <source>Exported: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>エクスポート済み: %1</translation>
    </message>
    <message>
        <source>Already there: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>すでに存在: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) not reached.</source>
        <translation>
            <numerusform>%Ln 個のファイルは未処理です。</numerusform>
        </translation>
    </message>
    <message>
        <source>If they went to a device, eject it before you unplug it.</source>
        <translation>デバイスの場合は、取り出し操作をしてから外してください。</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>何もコピーされませんでした</translation>
    </message>
    <message>
        <source>The export was cancelled</source>
        <translation>エクスポートをキャンセルしました</translation>
    </message>
    <message>
        <source>The export could not be finished</source>
        <translation>エクスポートを完了できませんでした</translation>
    </message>
</context>
<context>
    <name>Importer::FileRow</name>
    <message>
        <source>In place</source>
        <translation>元の場所</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>場所を指定…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>More for this file</source>
        <translation>このファイルのその他の操作</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>フォルダーに表示(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Remove this file…</source>
        <translation>このファイルを取り除く(&amp;R)…</translation>
    </message>
    <message>
        <source>Imported as %1</source>
        <translation>インポート時の名前: %1</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>アプリを選んで開く(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Make it a book of its own</source>
        <translation>別の本にする(&amp;M)</translation>
    </message>
</context>
<context>
    <name>Importer::FormatChooser</name>
    <message>
        <source>Download as</source>
        <translation>ダウンロード形式</translation>
    </message>
</context>
<context>
    <name>Importer::ImportTab</name>
    <message>
        <source>Clear the list?</source>
        <translation>リストをクリアしますか?</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>クリア(&amp;C)</translation>
    </message>
    <message numerus="yes">
        <source>Make %Ln book(s) versions of one?</source>
        <translation>
            <numerusform>%Ln 冊を 1 冊の別の版としてまとめますか?</numerusform>
        </translation>
    </message>
    <message>
        <source>With the same title and authors, they are one book on the shelf. Each file is kept.</source>
        <translation>タイトルと著者が同じ本は、本棚では 1 冊になります。ファイルはすべて残ります。</translation>
    </message>
    <message>
        <source>The corrections in the list have not been imported, and would be lost.</source>
        <translation>リストの修正はまだインポートされていないため、失われます。</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln original(s) to the trash?</source>
        <translation>
            <numerusform>元のファイル %Ln 件をゴミ箱に移動しますか?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is read again, and goes only if the shelf has all of it. What was left out stays, and so does a calibre library.</source>
        <translation>それぞれを読み直し、本棚に全体がある場合にだけ移動します。対象外のファイルと calibre ライブラリは残ります。</translation>
    </message>
    <message>
        <source>&amp;Move to the trash</source>
        <translation>ゴミ箱に移動(&amp;M)</translation>
    </message>
    <message>
        <source>Choose the new file</source>
        <translation>新しいファイルを選択</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>結合</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>分割</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>%Ln 件のリンクをダウンロード中</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking at files: %L1 found</source>
        <translation>ファイルを調べています: %L1 件</translation>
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
        <source>%1 is not an http or https address.</source>
        <translation>%1 は http または https のアドレスではありません。</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>The address of a book or a catalogue on the web:</source>
        <translation>ウェブ上の本またはカタログのアドレス:</translation>
    </message>
    <message>
        <source>The watched folder %1 is missing.</source>
        <translation>監視フォルダー %1 が見つかりません。</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>場所を指定…</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>監視を停止</translation>
    </message>
    <message>
        <source>Quit?</source>
        <translation>終了しますか?</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>キー操作(&amp;K)</translation>
    </message>
    <message>
        <source>%1 does not answer over https. Try http?</source>
        <translation>%1 は https で応答しません。http で試しますか？</translation>
    </message>
    <message>
        <source>Others on the network can then read all that is sent, passwords too.</source>
        <translation>パスワードを含め、送信内容はすべてネットワーク上の他の人に読まれる可能性があります。</translation>
    </message>
    <message>
        <source>&amp;Try http</source>
        <translation>http で試す(&amp;T)</translation>
    </message>
</context>
<context>
    <name>Importer::OutcomeModel</name>
    <message>
        <source>The import was cancelled.</source>
        <translation>インポートはキャンセルされました。</translation>
    </message>
    <message>
        <source>The search hid it, or it came later.</source>
        <translation>検索で隠れていたか、あとから追加されました。</translation>
    </message>
    <message>
        <source>It was not ticked.</source>
        <translation>選択されていませんでした。</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>%1 とまったく同じ内容です。</translation>
    </message>
    <message>
        <source>The original is in the trash.</source>
        <translation>元のファイルはゴミ箱にあります。</translation>
    </message>
    <message>
        <source>The original stays.</source>
        <translation>元のファイルは残ります。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
</context>
<context>
    <name>Importer::RecentCatalogues</name>
    <message>
        <source>&amp;Recent catalogues</source>
        <translation>最近のカタログ(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>履歴を消去(&amp;F)</translation>
    </message>
    <message>
        <source>Keep this catalogue among the recent ones?</source>
        <translation>このカタログを最近のカタログに残しますか？</translation>
    </message>
    <message>
        <source>Its address holds a key, which would be saved in the settings as plain text.</source>
        <translation>アドレスに含まれるキーが、暗号化されずに設定に保存されます。</translation>
    </message>
    <message>
        <source>&amp;Keep it</source>
        <translation>残す(&amp;K)</translation>
    </message>
</context>
<context>
    <name>Importer::RepairDialog</name>
    <message>
        <source>&amp;Repair</source>
        <translation>修復(&amp;R)</translation>
    </message>
    <message>
        <source>Check and Repair</source>
        <translation>検査と修復</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>検査結果</translation>
    </message>
    <message>
        <source>Repairing the shelf…</source>
        <translation>本棚を修復しています…</translation>
    </message>
    <message>
        <source>No book is deleted.</source>
        <translation>本が削除されることはありません。</translation>
    </message>
    <message>
        <source>Checking the shelf…</source>
        <translation>本棚を検査しています…</translation>
    </message>
    <message>
        <source>Each book is read and compared with its record.</source>
        <translation>すべての本を読み取り、記録と照合します。</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>ほか %Ln 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is in order</source>
        <translation>本棚に問題はありません</translation>
    </message>
    <message>
        <source>Every book is there, and unchanged.</source>
        <translation>すべての本がそろっており、変更もありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) found</source>
        <translation>
            <numerusform>%Ln 件の問題が見つかりました</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair finds books that were renamed or moved, takes in those that are not listed, draws lost covers and rebuilds a damaged database. It deletes no book.</source>
        <translation>修復では、名前や場所が変わった本を見つけ、未登録の本を登録し、失われた表紙を作り直し、破損したデータベースを再構築します。本は削除しません。</translation>
    </message>
    <message>
        <source>Left to you</source>
        <translation>対応が必要</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>修復済み</translation>
    </message>
    <message>
        <source>The shelf could not be repaired</source>
        <translation>本棚を修復できませんでした</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) left</source>
        <translation>
            <numerusform>%Ln 件の問題が残っています</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is repaired</source>
        <translation>本棚を修復しました</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewActions</name>
    <message>
        <source>Correct</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上へ移動</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下へ移動</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln 個のファイル</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is Offered or Other files, and %2 is a format.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <extracomment>%1 is a word such as Sounds or Figures, and %2 the name of a folder.</extracomment>
        <translation>「%2」内の%1</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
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
    <message>
        <source>Nothing to import</source>
        <translation>インポートするものはありません</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>サイドバーの幅</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>詳細の幅</translation>
    </message>
    <message>
        <source>List %1 in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>%1を元の場所で登録</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1をインポート</translation>
    </message>
    <message>
        <source>The shelf is missing: %1</source>
        <translation>本棚が見つかりません: %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>本棚: %1</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewSidebar</name>
    <message>
        <source>Formats</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>本</translation>
    </message>
    <message>
        <source>Comics</source>
        <translation>コミック</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>オーディオ</translation>
    </message>
    <message>
        <source>Show only</source>
        <translation>絞り込み</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>形式別のファイル</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>検索に一致するものはありません。</translation>
    </message>
</context>
<context>
    <name>Importer::Session</name>
    <message>
        <source>%1 is busy. Waiting %L2 s to try again.</source>
        <translation>%1 は混雑しています。%L2 秒後に再試行します。</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfHeader</name>
    <message>
        <source>Order</source>
        <translation>並び順</translation>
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
        <source>By series</source>
        <translation>シリーズ順</translation>
    </message>
    <message>
        <source>By format</source>
        <translation>形式順</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>サイズ順</translation>
    </message>
    <message>
        <source>By date added</source>
        <translation>追加日順</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>順序を逆にする</translation>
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
        <source>By rating</source>
        <translation>評価順</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>降順</translation>
    </message>
    <message>
        <source>Ascending</source>
        <translation>昇順</translation>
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
    <message>
        <source>Missing</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>No. %1</source>
        <extracomment>The number of a book in its series.</extracomment>
        <translation>第 %1 巻</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>シリーズ</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>追加日</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>評価</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfService</name>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>「%1」: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>ほか %Ln 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Removal</source>
        <translation>取り除き</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>やり直しました: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>元に戻しました: %1</translation>
    </message>
    <message>
        <source>The shelf is no longer in %1.</source>
        <translation>本棚が %1 に見つかりません。</translation>
    </message>
    <message>
        <source>The folder %1 is not there. Is the device connected?</source>
        <translation>フォルダー %1 がありません。デバイスは接続されていますか？</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebar</name>
    <message>
        <source>Parts of the shelf</source>
        <translation>本棚の分類</translation>
    </message>
    <message>
        <source>&amp;Undo this import…</source>
        <translation>このインポートを元に戻す(&amp;U)…</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>新しい名前</translation>
    </message>
    <message>
        <source>&amp;Rename or merge</source>
        <translation>名前の変更・統合(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Re&amp;move this tag…</source>
        <translation>このタグを外す(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebarModel</name>
    <message>
        <source>All books</source>
        <translation>すべての本</translation>
    </message>
    <message>
        <source>Missing files</source>
        <translation>見つからないファイル</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>著者</translation>
    </message>
    <message>
        <source>Book series</source>
        <translation>シリーズ</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>インポート履歴</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>評価</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>本棚は空です。このウィンドウに本をドロップして追加してください。</translation>
    </message>
    <message>
        <source>Check and &amp;Repair…</source>
        <translation>検査と修復(&amp;C)…</translation>
    </message>
    <message>
        <source>“%1” is back</source>
        <translation>「%1」が見つかりました</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>サイドバーの幅</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>詳細の幅</translation>
    </message>
    <message>
        <source>&amp;Locate the shelf…</source>
        <translation>本棚の場所を指定(&amp;L)…</translation>
    </message>
    <message>
        <source>Undo the last &amp;import…</source>
        <translation>最後のインポートを元に戻す(&amp;I)…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) found there</source>
        <translation>
            <numerusform>同じ場所でほかに %Ln 個のファイルが見つかりました</numerusform>
        </translation>
    </message>
    <message>
        <source>La&amp;rger covers</source>
        <translation>表紙を大きく(&amp;R)</translation>
    </message>
    <message>
        <source>S&amp;maller covers</source>
        <translation>表紙を小さく(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Stack each series</source>
        <translation>シリーズを重ねて表示(&amp;S)</translation>
    </message>
    <message>
        <source>Sort &amp;again</source>
        <translation>並べ直す(&amp;A)</translation>
    </message>
    <message numerus="yes">
        <source>Take the tag “%1” off %Ln book(s)?</source>
        <translation>
            <numerusform>%Ln 冊からタグ「%1」を外しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>The books stay on the shelf.</source>
        <translation>本は本棚に残ります。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>取り除く(&amp;R)</translation>
    </message>
    <message>
        <source>Merge “%1” into “%2”?</source>
        <translation>「%1」を「%2」に統合しますか？</translation>
    </message>
    <message numerus="yes">
        <source>This corrects %Ln book(s).</source>
        <translation>
            <numerusform>%Ln 冊が修正されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>まとめる(&amp;M)</translation>
    </message>
    <message>
        <source>Remove the tag</source>
        <translation>タグを外す</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前の変更</translation>
    </message>
    <message>
        <source>The shelf is no longer at %1.</source>
        <translation>本棚が %1 に見つかりません。</translation>
    </message>
    <message>
        <source>It may have been moved, or be on a drive that is not connected.</source>
        <translation>移動されたか、接続されていないドライブにある可能性があります。</translation>
    </message>
    <message>
        <source>Its folder is %1.</source>
        <translation>フォルダーは %1 です。</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfViews</name>
    <message>
        <source>No book matches.</source>
        <translation>該当する本はありません。</translation>
    </message>
    <message>
        <source>Books on the shelf</source>
        <translation>本棚の本</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Search all books</source>
        <translation>すべての本から検索</translation>
    </message>
</context>
<context>
    <name>Importer::StarField</name>
    <message>
        <source>Click a star, or type a number from 0 to 5.</source>
        <translation>星をクリックするか、0 から 5 の数字を入力してください。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln star(s)</source>
        <translation>
            <numerusform>星 %Ln つ</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Back to the list</source>
        <translation>リストに戻る(&amp;L)</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>本棚を表示(&amp;S)</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>何もインポートされませんでした</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>元に戻す(&amp;U)…</translation>
    </message>
    <message>
        <source>Move the originals to the &amp;trash…</source>
        <translation>元のファイルをゴミ箱へ(&amp;T)…</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>コピー済み</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>元の場所で登録済み</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>本棚に登録済み</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>対象外</translation>
    </message>
    <message>
        <source>To decide</source>
        <translation>要判断</translation>
    </message>
    <message>
        <source>Keep the originals</source>
        <translation>元のファイルは残してください</translation>
    </message>
    <message numerus="yes">
        <source>%Ln with a warning</source>
        <translation>
            <numerusform>警告あり %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Books</source>
        <translation>本</translation>
    </message>
    <message>
        <source>%1 listed in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>%1を元の場所で登録しました</translation>
    </message>
    <message>
        <source>%1 imported</source>
        <translation>%1をインポートしました</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>本棚: %1</translation>
    </message>
    <message>
        <source>It has no copies of them, so keep the originals.</source>
        <translation>本棚にコピーはありません。元のファイルは残してください。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln original(s) in the trash</source>
        <translation>
            <numerusform>元のファイル %Ln 件をゴミ箱に移動</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln kept</source>
        <translation>
            <numerusform>%Ln 件は保持</numerusform>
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
    <message>
        <source>The books go to %1</source>
        <translation>本の保存先: %1</translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Select a book to see or correct its details.</source>
        <translation>本を選ぶと、詳細の確認や修正ができます。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln 件を選択中</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>修正は選択中のすべての本に適用されます。</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>ほか %Ln 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>書誌情報</translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln ページ</numerusform>
        </translation>
    </message>
    <message>
        <source>Read by %1</source>
        <translation>朗読: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>追加日</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>入手元</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 は移動または削除されています。</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>%1 を開けるアプリがありません。</translation>
    </message>
    <message>
        <source>No track was found in it.</source>
        <translation>トラックが見つかりませんでした。</translation>
    </message>
    <message>
        <source>It has been moved or deleted.</source>
        <translation>移動または削除されています。</translation>
    </message>
    <message>
        <source>Open with</source>
        <translation>アプリを選んで開く</translation>
    </message>
    <message>
        <source>No app says that it opens this format.</source>
        <translation>この形式に対応するアプリはありません。</translation>
    </message>
    <message>
        <source>These apps open this format:</source>
        <translation>この形式を開けるアプリ:</translation>
    </message>
    <message>
        <source>Another program…</source>
        <translation>ほかのプログラム…</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>%1 を起動できませんでした。</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>%1 を開けません。%2</translation>
    </message>
</context>
<context>
    <name>Licence</name>
    <message>
        <source>The licence is damaged. Download it again.</source>
        <translation>ライセンスが破損しています。もう一度ダウンロードしてください。</translation>
    </message>
    <message>
        <source>The licence has no http or https link to its book.</source>
        <translation>ライセンスに本への http または https のリンクがありません。</translation>
    </message>
    <message>
        <source>The licence expired on %1. Get a new one from the shop or the library.</source>
        <translation>ライセンスは %1 に期限が切れました。書店または図書館から新しいライセンスを入手してください。</translation>
    </message>
    <message>
        <source>The licence’s book could not be downloaded. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>ライセンスの本をダウンロードできませんでした。%1</translation>
    </message>
    <message>
        <source>The licence leads to a web page, not to its book.</source>
        <translation>ライセンスのリンク先は本ではなく、ウェブページです。</translation>
    </message>
    <message>
        <source>The book’s length in bytes is %1, but its licence states %2.</source>
        <translation>本の長さは %1 バイトですが、ライセンスには %2 と記載されています。</translation>
    </message>
    <message>
        <source>The licence leads to a file that is no EPUB and no Readium package.</source>
        <translation>ライセンスのリンク先は EPUB でも Readium パッケージでもありません。</translation>
    </message>
    <message>
        <source>The book does not have the hash that its licence states.</source>
        <translation>本のハッシュがライセンスの記載と一致しません。</translation>
    </message>
    <message>
        <source>The book’s package could not be read.</source>
        <translation>本のパッケージを読み取れませんでした。</translation>
    </message>
</context>
<context>
    <name>Listing</name>
    <message>
        <source>It is not the catalogue, but a note on how to sign in to it.</source>
        <translation>カタログではなく、サインイン方法の案内です。</translation>
    </message>
    <message>
        <source>The catalogue breaks off, so books may be missing.</source>
        <translation>カタログが途中で切れているため、本が欠けている可能性があります。</translation>
    </message>
    <message>
        <source>The catalogue offers no search.</source>
        <translation>このカタログには検索機能がありません。</translation>
    </message>
    <message>
        <source>The link to the next page is no http or https address.</source>
        <translation>次のページへのリンクが http または https のアドレスではありません。</translation>
    </message>
    <message>
        <source>The catalogue is too long to read to its end. Search it, or open a part of it.</source>
        <translation>カタログが長すぎて最後まで読み込めません。検索するか、一部を開いてください。</translation>
    </message>
    <message>
        <source>It is a web page for signing in, not an OPDS catalogue. Try the catalogue’s address with a user name and a password in it.</source>
        <translation>OPDS カタログではなく、ログインページです。ユーザー名とパスワードを含むカタログのアドレスをお試しください。</translation>
    </message>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>OPDS カタログではなく、ウェブページです。</translation>
    </message>
</context>
<context>
    <name>Offer</name>
    <message>
        <source>The catalogue gives no http or https link to it.</source>
        <translation>カタログに http または https のリンクがありません。</translation>
    </message>
    <message>
        <source>It has to be borrowed, in a browser.</source>
        <translation>ブラウザーで借りる必要があります。</translation>
    </message>
    <message>
        <source>It needs a subscription.</source>
        <translation>購読が必要です。</translation>
    </message>
    <message>
        <source>The catalogue has only a sample of it.</source>
        <translation>カタログにはサンプルしかありません。</translation>
    </message>
    <message>
        <source>It comes through a web page or another app, not as a file.</source>
        <translation>ファイルではなく、ウェブページまたは別のアプリで提供されます。</translation>
    </message>
    <message>
        <source>It has to be bought, for %1 %2.</source>
        <extracomment>%1 is an amount, and %2 a code such as EUR.</extracomment>
        <translation>%1 %2 で購入する必要があります。</translation>
    </message>
    <message>
        <source>It has to be bought, in a browser.</source>
        <translation>ブラウザーで購入する必要があります。</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>この本棚自体のデータベースです。</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>読み取り中に変更されました。ファイルが完成してからもう一度追加してください。</translation>
    </message>
    <message>
        <source>It is a cover of this shelf’s.</source>
        <translation>この本棚の表紙画像です。</translation>
    </message>
</context>
<context>
    <name>Referral</name>
    <message>
        <source>The server names no address for the book.</source>
        <translation>サーバーは本のアドレスを示していません。</translation>
    </message>
    <message>
        <source>The server points to an address that is not encrypted.</source>
        <translation>サーバーは暗号化されていないアドレスを示しています。</translation>
    </message>
</context>
<context>
    <name>RepairRun</name>
    <message>
        <source>The database is made anew from the files.</source>
        <translation>ファイルからデータベースを作り直します。</translation>
    </message>
    <message>
        <source>The database is made anew. The damaged one is kept as %1.</source>
        <translation>データベースを作り直します。壊れたものは %1 として残します。</translation>
    </message>
    <message>
        <source>There is no shelf at %1.</source>
        <translation>%1 に本棚はありません。</translation>
    </message>
    <message>
        <source>“%1” was renamed or moved here.</source>
        <translation>「%1」は名前が変わったか、ここに移動されました。</translation>
    </message>
    <message>
        <source>It has changed, and is still whole.</source>
        <translation>変更されていますが、欠損はありません。</translation>
    </message>
    <message>
        <source>Add “%1” again, or remove it.</source>
        <translation>「%1」を追加し直すか、削除してください。</translation>
    </message>
    <message>
        <source>Its name is not UTF-8. Rename it, and repair again.</source>
        <translation>名前が UTF-8 ではありません。名前を変えてから、もう一度修復してください。</translation>
    </message>
    <message>
        <source>It is a second copy of “%1”.</source>
        <translation>「%1」の重複したコピーです。</translation>
    </message>
    <message>
        <source>It is on the shelf now, as “%1”.</source>
        <translation>「%1」として本棚に入りました。</translation>
    </message>
    <message>
        <source>Its cover was lost, and it has none of its own.</source>
        <translation>表紙が失われ、本自体にも表紙がありません。</translation>
    </message>
    <message>
        <source>Its cover is drawn again.</source>
        <translation>表紙を作り直します。</translation>
    </message>
    <message>
        <source>It lies among the covers, and is none of them.</source>
        <translation>表紙のフォルダーにありますが、表紙ではありません。</translation>
    </message>
    <message>
        <source>It is the cover of no book.</source>
        <translation>どの本の表紙でもありません。</translation>
    </message>
    <message>
        <source>It is on the shelf again as “%1”, with its corrections.</source>
        <translation>「%1」として、修正内容とともに本棚に戻りました。</translation>
    </message>
    <message>
        <source>This picture is lost, so the book has only a thumbnail.</source>
        <translation>この画像は失われたため、本にはサムネイルしかありません。</translation>
    </message>
    <message>
        <source>Its cover was lost, and drawing it again failed.</source>
        <translation>表紙が失われ、作り直せませんでした。</translation>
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
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>%1 の本棚を開けません: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>本棚のデータベースでエラーが発生しました: %1</translation>
    </message>
    <message>
        <source>There is no shelf here. If its database was lost, “readium-shelf repair” rebuilds it from the files.</source>
        <translation>ここに本棚はありません。データベースが失われた場合は、「readium-shelf repair」でファイルから作り直せます。</translation>
    </message>
    <message>
        <source>%1 is no picture that can be read.</source>
        <translation>%1 は読み込める画像ではありません。</translation>
    </message>
    <message>
        <source>It is no longer in the trash.</source>
        <translation>ゴミ箱にはもうありません。</translation>
    </message>
    <message>
        <source>It is no longer on the shelf.</source>
        <translation>本棚にはもうありません。</translation>
    </message>
    <message>
        <source>That file is not this book: its bytes differ. Import it instead.</source>
        <translation>そのファイルは内容が異なり、この本ではありません。代わりにインポートしてください。</translation>
    </message>
    <message>
        <source>It has books, but its database is missing.</source>
        <translation>本はありますが、データベースがありません。</translation>
    </message>
    <message>
        <source>Check and Repair in the window, or “readium-shelf repair”, rebuilds it from the files.</source>
        <translation>ウィンドウの「検査と修復」か「readium-shelf repair」で、ファイルから作り直せます。</translation>
    </message>
    <message>
        <source>It needs %1, and the shelf’s disk has only %2 free.</source>
        <translation>%1 が必要ですが、本棚のディスクの空きは %2 しかありません。</translation>
    </message>
    <message>
        <source>It is a second database, which may have corrections that %1 lacks. To use it, give it that name and repair; otherwise move it away.</source>
        <translation>2 つ目のデータベースで、%1 にない修正が含まれている可能性があります。使う場合はその名前に変えて修復し、使わない場合は別の場所へ移してください。</translation>
    </message>
    <message>
        <source>Its file keeps its name. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>ファイル名は変わりません。%1</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, and it has no file to read again.</source>
        <translation>本棚が修正前の値を保存するようになる前に追加された本で、読み直せるファイルがありません。</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, so it was read again. What a sidecar or a catalogue said of it cannot be recovered.</source>
        <translation>本棚が修正前の値を保存するようになる前に追加された本のため、読み直しました。付属ファイルやカタログの情報は復元できません。</translation>
    </message>
    <message>
        <source>It is in no series, so it cannot have a number in one.</source>
        <translation>シリーズに属していないため、巻数は付けられません。</translation>
    </message>
    <message>
        <source>The book that it is to be a version of is not on the shelf.</source>
        <translation>この本を別版として加える先の本が本棚にありません。</translation>
    </message>
    <message>
        <source>Its file was not found at %1. If it was renamed or moved, it is still there.</source>
        <translation>ファイルが %1 に見つかりませんでした。名前の変更や移動をした場合は、そのまま残っています。</translation>
    </message>
    <message>
        <source>Its file stays at %1, where it was found.</source>
        <translation>ファイルは見つかった場所 %1 に残ります。</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in</source>
        <translation>サインイン</translation>
    </message>
    <message>
        <source>The password is kept until you quit.</source>
        <translation>パスワードは終了するまで保持されます。</translation>
    </message>
    <message>
        <source>The connection is not encrypted. The password is kept until you quit.</source>
        <translation>接続は暗号化されていません。パスワードは終了するまで保持されます。</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>ユーザー名(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>パスワード(&amp;P)</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 がユーザー名またはパスワードを拒否しました。</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 がユーザー名とパスワードを求めています。</translation>
    </message>
    <message>
        <source>The server says: “%1”</source>
        <translation>サーバーからのメッセージ:「%1」</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Undo the import of %1?</source>
        <extracomment>%1 is as &quot;2 books&quot; or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>%1のインポートを元に戻しますか？</translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>元のファイルはそのまま残ります。元のファイルがないコピーはゴミ箱に移動します。</translation>
    </message>
    <message>
        <source>&amp;Undo the import</source>
        <translation>インポートを元に戻す(&amp;U)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln 冊</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln file(s)</source>
        <extracomment>%1 is a number of books, such as &quot;2 books&quot;.</extracomment>
        <translation>
            <numerusform>%1 (%Ln ファイル)</numerusform>
        </translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>検索をクリア</translation>
    </message>
</context>
</TS>
