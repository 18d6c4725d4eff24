<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Archive</name>
    <message>
        <source>The entry “%1” is protected by a password.</source>
        <translation>エントリ「%1」はパスワードで保護されています。</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed with %2, which cannot be unpacked here.</source>
        <translation>エントリ「%1」は %2 で圧縮されており、ここでは展開できません。</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed in a way that cannot be unpacked here.</source>
        <translation>エントリ「%1」は、ここでは展開できない方式で圧縮されています。</translation>
    </message>
    <message>
        <source>The entry “%1” needs another volume of this split archive.</source>
        <translation>エントリ「%1」には、この分割アーカイブの別のボリュームが必要です。</translation>
    </message>
    <message>
        <source>Too much would have to be unpacked to reach the entry “%1”.</source>
        <translation>エントリ「%1」に到達するまでに展開するデータが多すぎます。</translation>
    </message>
    <message>
        <source>The entry “%1” could not be read.</source>
        <translation>エントリ「%1」を読み込めませんでした。</translation>
    </message>
    <message>
        <source>The end of the entry “%1” is missing.</source>
        <translation>エントリ「%1」の末尾が欠けています。</translation>
    </message>
    <message>
        <source>The entry “%1” is damaged.</source>
        <translation>エントリ「%1」は破損しています。</translation>
    </message>
    <message>
        <source>There is no entry “%1”.</source>
        <translation>エントリ「%1」はありません。</translation>
    </message>
    <message>
        <source>The end of the compressed data is missing.</source>
        <translation>圧縮データの末尾がありません。</translation>
    </message>
    <message>
        <source>The compressed data could not be unpacked.</source>
        <translation>圧縮データを展開できませんでした。</translation>
    </message>
    <message>
        <source>It is no archive that can be opened here.</source>
        <translation>ここで開けるアーカイブではありません。</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>OPDS カタログではなく、ウェブページです。</translation>
    </message>
    <message>
        <source>It is not an OPDS catalogue.</source>
        <translation>OPDS カタログではありません。</translation>
    </message>
    <message>
        <source>The catalogue is not a whole JSON object.</source>
        <translation>カタログが完全な JSON オブジェクトではありません。</translation>
    </message>
</context>
<context>
    <name>DeviceContent</name>
    <message>
        <source>The device is not open for reading.</source>
        <translation>デバイスが読み取り用に開かれていません。</translation>
    </message>
</context>
<context>
    <name>DownloadSink</name>
    <message>
        <source>It could not be saved in %1: %2.</source>
        <translation>%1 に保存できませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>It could not be moved to %1: %2.</source>
        <translation>%1 に移動できませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>FileContent</name>
    <message>
        <source>It could not be read: %1.</source>
        <translation>読み取れませんでした: %1。</translation>
    </message>
    <message>
        <source>The link leads back to a folder that holds it.</source>
        <translation>リンクが、それ自身を含むフォルダーを指しています。</translation>
    </message>
    <message>
        <source>It is a pipe, socket or device, not a file.</source>
        <translation>ファイルではなく、パイプ、ソケット、またはデバイスです。</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>読み込みはキャンセルされました。</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>Unrecognised</source>
        <translation>不明な形式</translation>
    </message>
    <message>
        <source>%1 (manifest)</source>
        <translation>%1（マニフェスト）</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>バイナリデータ</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>プレーンテキスト</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>ZIP アーカイブ</translation>
    </message>
    <message>
        <source>RAR archive</source>
        <translation>RAR アーカイブ</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>7z アーカイブ</translation>
    </message>
    <message>
        <source>Tar archive</source>
        <translation>tar アーカイブ</translation>
    </message>
    <message>
        <source>Gzip archive</source>
        <translation>gzip アーカイブ</translation>
    </message>
    <message>
        <source>Bzip2 archive</source>
        <translation>bzip2 アーカイブ</translation>
    </message>
    <message>
        <source>XZ archive</source>
        <translation>XZ アーカイブ</translation>
    </message>
    <message>
        <source>Zstandard archive</source>
        <translation>Zstandard アーカイブ</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Zipped FictionBook</source>
        <translation>ZIP 圧縮された FictionBook</translation>
    </message>
    <message>
        <source>Comic Book Archive</source>
        <translation>コミックアーカイブ</translation>
    </message>
    <message>
        <source>Comic Book Archive (RAR)</source>
        <translation>コミックアーカイブ（RAR）</translation>
    </message>
    <message>
        <source>Comic Book Archive (7z)</source>
        <translation>コミックアーカイブ（7z）</translation>
    </message>
    <message>
        <source>Comic Book Archive (tar)</source>
        <translation>コミックアーカイブ（tar）</translation>
    </message>
    <message>
        <source>Zipped Audio Book</source>
        <translation>ZIP 形式のオーディオブック</translation>
    </message>
    <message>
        <source>Readium Web Publication</source>
        <translation>Readium ウェブ出版物</translation>
    </message>
    <message>
        <source>Readium Audiobook</source>
        <translation>Readium オーディオブック</translation>
    </message>
    <message>
        <source>Digital Visual Narratives</source>
        <translation>デジタルビジュアルナラティブ</translation>
    </message>
    <message>
        <source>LCP Protected Audiobook</source>
        <translation>LCP で保護されたオーディオブック</translation>
    </message>
    <message>
        <source>LCP Protected PDF</source>
        <translation>LCP で保護された PDF</translation>
    </message>
    <message>
        <source>Web Publication</source>
        <translation>ウェブ出版物</translation>
    </message>
    <message>
        <source>OPDS 1 entry</source>
        <translation>OPDS 1 エントリー</translation>
    </message>
    <message>
        <source>OPDS 1 catalogue</source>
        <translation>OPDS 1 カタログ</translation>
    </message>
    <message>
        <source>Atom feed</source>
        <translation>Atom フィード</translation>
    </message>
    <message>
        <source>OPDS 2 catalogue</source>
        <translation>OPDS 2 カタログ</translation>
    </message>
    <message>
        <source>OPDS 2 publication</source>
        <translation>OPDS 2 出版物</translation>
    </message>
    <message>
        <source>OPDS authentication</source>
        <translation>OPDS 認証</translation>
    </message>
    <message>
        <source>LCP License</source>
        <translation>LCP ライセンス</translation>
    </message>
    <message>
        <source>LCP status document</source>
        <translation>LCP ステータス文書</translation>
    </message>
    <message>
        <source>EPUB package document</source>
        <translation>EPUB パッケージ文書</translation>
    </message>
    <message>
        <source>RSS feed</source>
        <translation>RSS フィード</translation>
    </message>
    <message>
        <source>MPEG video</source>
        <translation>MPEG 動画</translation>
    </message>
    <message>
        <source>Ogg video</source>
        <translation>Ogg 動画</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>WebM 動画</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4 動画</translation>
    </message>
    <message>
        <source>Matroska video</source>
        <translation>Matroska 動画</translation>
    </message>
    <message>
        <source>MP4 audio</source>
        <translation>MP4 音声</translation>
    </message>
    <message>
        <source>Ogg audio</source>
        <translation>Ogg 音声</translation>
    </message>
    <message>
        <source>WebM audio</source>
        <translation>WebM 音声</translation>
    </message>
    <message>
        <source>Matroska audio</source>
        <translation>Matroska 音声</translation>
    </message>
    <message>
        <source>OpenType font</source>
        <translation>OpenType フォント</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>TrueType フォント</translation>
    </message>
    <message>
        <source>Java archive</source>
        <translation>Java アーカイブ</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Word 文書</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel ブック</translation>
    </message>
    <message>
        <source>PowerPoint presentation</source>
        <translation>PowerPoint プレゼンテーション</translation>
    </message>
    <message>
        <source>Palm database</source>
        <translation>Palm データベース</translation>
    </message>
    <message>
        <source>Windows Media video</source>
        <translation>Windows Media 動画</translation>
    </message>
    <message>
        <source>All publications</source>
        <translation>すべての出版物</translation>
    </message>
    <message>
        <source>All supported files</source>
        <translation>対応するすべてのファイル</translation>
    </message>
</context>
<context>
    <name>Http</name>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The connection ended before the file did.</source>
        <translation>ファイルの途中で接続が終了しました。</translation>
    </message>
    <message>
        <source>Only a valid http or https address can be fetched.</source>
        <translation>取得できるのは有効な http または https のアドレスだけです。</translation>
    </message>
    <message>
        <source>The server answered %1.</source>
        <translation>サーバーの応答は %1 でした。</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>接続に失敗しました: %1。</translation>
    </message>
    <message>
        <source>The server stopped sending.</source>
        <translation>サーバーからの送信が止まりました。</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>リクエストはキャンセルされました。</translation>
    </message>
    <message>
        <source>The body of the reply was not fetched, or was read before.</source>
        <translation>応答の本文が取得されていないか、すでに読み取られています。</translation>
    </message>
    <message>
        <source>The compressed body is damaged, or grows beyond reason.</source>
        <translation>圧縮された本文が破損しているか、展開後のサイズが大きすぎます。</translation>
    </message>
    <message>
        <source>The request timed out, or was cancelled.</source>
        <translation>リクエストがタイムアウトしたか、キャンセルされました。</translation>
    </message>
    <message>
        <source>The server sent only a part of the file.</source>
        <translation>サーバーはファイルの一部しか送信しませんでした。</translation>
    </message>
    <message>
        <source>The server sent an empty file.</source>
        <translation>サーバーから空のファイルが送られました。</translation>
    </message>
</context>
<context>
    <name>Inspection</name>
    <message>
        <source>The mimetype entry is missing.</source>
        <translation>mimetype エントリーがありません。</translation>
    </message>
    <message>
        <source>The mimetype entry is not exactly as it should be.</source>
        <translation>mimetype エントリーの内容が正確ではありません。</translation>
    </message>
    <message>
        <source>The mimetype entry is compressed.</source>
        <translation>mimetype エントリーが圧縮されています。</translation>
    </message>
    <message>
        <source>The mimetype entry is not the first.</source>
        <translation>mimetype エントリーが先頭にありません。</translation>
    </message>
    <message>
        <source>Entry names have backslashes or a leading ./ or /.</source>
        <translation>エントリー名にバックスラッシュ、または先頭の ./ や / があります。</translation>
    </message>
    <message>
        <source>Entry names are not in UTF-8.</source>
        <translation>エントリー名が UTF-8 ではありません。</translation>
    </message>
    <message>
        <source>Entry names are very long.</source>
        <translation>エントリー名が非常に長くなっています。</translation>
    </message>
    <message>
        <source>The archive uses ZIP64.</source>
        <translation>アーカイブは ZIP64 を使用しています。</translation>
    </message>
    <message>
        <source>Entries give their sizes after their data.</source>
        <translation>エントリーのサイズがデータの後に記録されています。</translation>
    </message>
    <message>
        <source>The archive has a comment.</source>
        <translation>アーカイブにコメントがあります。</translation>
    </message>
    <message>
        <source>Other files travel with the pages or tracks.</source>
        <translation>ページやトラックのほかにもファイルが含まれています。</translation>
    </message>
    <message>
        <source>There are stray bytes before the start.</source>
        <translation>先頭の前に余分なバイトがあります。</translation>
    </message>
    <message>
        <source>There are stray bytes after the end.</source>
        <translation>末尾の後に余分なバイトがあります。</translation>
    </message>
    <message>
        <source>The text starts with a byte-order mark.</source>
        <translation>テキストがバイトオーダーマークで始まっています。</translation>
    </message>
    <message>
        <source>The text is in UTF-16 or UTF-32.</source>
        <translation>テキストは UTF-16 または UTF-32 です。</translation>
    </message>
    <message>
        <source>The text is in a legacy encoding.</source>
        <translation>テキストは旧式の文字コードです。</translation>
    </message>
    <message>
        <source>The text is not in the encoding that it declares.</source>
        <translation>テキストの文字コードが宣言と異なります。</translation>
    </message>
    <message>
        <source>The root element has a namespace prefix.</source>
        <translation>ルート要素に名前空間の接頭辞があります。</translation>
    </message>
    <message>
        <source>The JSON has a trailing comma.</source>
        <translation>JSON の末尾に余分なカンマがあります。</translation>
    </message>
    <message>
        <source>Only the first part was looked at.</source>
        <translation>先頭部分だけを調べました。</translation>
    </message>
    <message>
        <source>It is protected by Readium LCP, and opens in a reading app that supports LCP.</source>
        <translation>Readium LCP で保護されています。LCP 対応の読書アプリで開けます。</translation>
    </message>
    <message>
        <source>It is protected by Adobe DRM, and opens in an app that is authorised with the buyer’s Adobe ID.</source>
        <translation>Adobe DRM で保護されています。購入者の Adobe ID で認証したアプリで開けます。</translation>
    </message>
    <message>
        <source>It is protected by Apple FairPlay, and opens only in Apple’s apps.</source>
        <translation>Apple FairPlay で保護されています。Apple のアプリでのみ開けます。</translation>
    </message>
    <message>
        <source>It is protected by Kobo’s DRM, and opens only in Kobo’s apps and readers.</source>
        <translation>Kobo の DRM で保護されています。Kobo のアプリと端末でのみ開けます。</translation>
    </message>
    <message>
        <source>It is protected by Kindle DRM, and opens only on the device that it was bought for.</source>
        <translation>Kindle の DRM で保護されています。購入時に指定した端末でのみ開けます。</translation>
    </message>
    <message>
        <source>It is protected by a password.</source>
        <translation>パスワードで保護されています。</translation>
    </message>
    <message>
        <source>It is encrypted in a way that is not known here.</source>
        <translation>不明な方式で暗号化されています。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>中身が空です。</translation>
    </message>
    <message>
        <source>Its end is missing, as after an unfinished download.</source>
        <translation>末尾が欠けています。ダウンロードが途中で終わった可能性があります。</translation>
    </message>
    <message>
        <source>Its structure is damaged.</source>
        <translation>構造が壊れています。</translation>
    </message>
    <message>
        <source>It was zipped inside its folder, where reading apps do not look.</source>
        <translation>フォルダーごと ZIP 圧縮されているため、読書アプリが中身を見つけられません。</translation>
    </message>
    <message>
        <source>It is too large or too intricate to look into.</source>
        <translation>大きすぎるか複雑すぎるため、中身を調べられません。</translation>
    </message>
    <message>
        <source>A length that it declares is wrong, but nothing seems to be missing.</source>
        <translation>記載されている長さが正しくありませんが、欠けている部分はないようです。</translation>
    </message>
    <message>
        <source>Some of it could not be checked for damage.</source>
        <translation>一部は破損の有無を確認できませんでした。</translation>
    </message>
    <message>
        <source>A part of it may be damaged or missing.</source>
        <translation>一部が破損しているか、欠けている可能性があります。</translation>
    </message>
    <message>
        <source>It is one volume of a split archive. Unpack the whole set with an archiver first.</source>
        <translation>分割アーカイブのボリュームの一つです。先にアーカイバーで全体を展開してください。</translation>
    </message>
    <message>
        <source>The mimetype entry is damaged.</source>
        <translation>mimetype エントリが破損しています。</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>The manifest has no title in its metadata.</source>
        <translation>マニフェストのメタデータにタイトルがありません。</translation>
    </message>
    <message>
        <source>The manifest is not a whole JSON object.</source>
        <translation>マニフェストが完全な JSON オブジェクトではありません。</translation>
    </message>
</context>
<context>
    <name>Metadata</name>
    <message>
        <source>Its title and cover could not be read, because %1 did not start. Restart this program, or install it again.</source>
        <translation>%1 が起動しなかったため、タイトルと表紙を読み取れませんでした。このプログラムを再起動するか、インストールし直してください。</translation>
    </message>
    <message>
        <source>It has no cover, because the reader crashed while drawing one.</source>
        <translation>表紙の描画中に読み取りプロセスが異常終了したため、表紙がありません。</translation>
    </message>
    <message>
        <source>Its title and cover could not be read, because the reader crashed.</source>
        <translation>読み取りプロセスが異常終了したため、タイトルと表紙を読み取れませんでした。</translation>
    </message>
    <message>
        <source>It has no cover, because drawing one took too long.</source>
        <translation>表紙の作成に時間がかかりすぎたため、表紙はありません。</translation>
    </message>
    <message>
        <source>Its title and cover could not be read in time.</source>
        <translation>タイトルと表紙を時間内に読み取れませんでした。</translation>
    </message>
    <message>
        <source>It has no cover, because the picture is too large.</source>
        <translation>画像が大きすぎるため、表紙はありません。</translation>
    </message>
    <message>
        <source>Its title and cover could not be read with the memory allowed.</source>
        <translation>許可されたメモリの範囲では、タイトルと表紙を読み取れませんでした。</translation>
    </message>
</context>
<context>
    <name>Publication</name>
    <message>
        <source>It could not be read, because the worker %1 is missing or did not start.</source>
        <translation>補助プログラム %1 が見つからないか起動しなかったため、読み取れませんでした。</translation>
    </message>
    <message>
        <source>It does not open without a password.</source>
        <translation>パスワードがないと開けません。</translation>
    </message>
    <message>
        <source>It is no publication. Its format is %1.</source>
        <translation>出版物ではありません。形式は %1 です。</translation>
    </message>
    <message>
        <source>It is no publication. Its format is unknown.</source>
        <translation>出版物ではありません。形式は不明です。</translation>
    </message>
    <message>
        <source>Not all of it was read, because the library was built without %1.</source>
        <translation>ライブラリが %1 なしでビルドされているため、一部を読み取れませんでした。</translation>
    </message>
    <message>
        <source>Its metadata or its cover is damaged.</source>
        <translation>メタデータか表紙が破損しています。</translation>
    </message>
    <message>
        <source>Its cover is damaged.</source>
        <translation>表紙が破損しています。</translation>
    </message>
    <message>
        <source>No temporary copy of it could be made: %1.</source>
        <translation>一時コピーを作成できませんでした: %1。</translation>
    </message>
    <message>
        <source>It could not be read: %1.</source>
        <translation>読み取れませんでした: %1。</translation>
    </message>
    <message>
        <source>The stream is longer than 2 GiB. Save it, and read the file.</source>
        <translation>ストリームが 2 GiB を超えています。保存してからファイルを読み取ってください。</translation>
    </message>
    <message>
        <source>The device is not open for reading.</source>
        <translation>デバイスが読み取り用に開かれていません。</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>No known format matches it.</source>
        <translation>該当する既知の形式がありません。</translation>
    </message>
    <message>
        <source>It has no bytes.</source>
        <translation>データが 1 バイトもありません。</translation>
    </message>
    <message>
        <source>It has a video track.</source>
        <translation>映像トラックがあります。</translation>
    </message>
    <message>
        <source>It has an audio track and no video.</source>
        <translation>音声トラックがあり、映像はありません。</translation>
    </message>
    <message>
        <source>It has a run of %1 audio frames.</source>
        <translation>%1 の音声フレームが連続しています。</translation>
    </message>
    <message>
        <source>It is %1, of no kind that is known here.</source>
        <translation>種類が不明な %1 です。</translation>
    </message>
    <message>
        <source>What it holds is no publication.</source>
        <translation>中身は出版物ではありません。</translation>
    </message>
    <message>
        <source>It is a package with the entry %1.</source>
        <translation>エントリー %1 を含むパッケージです。</translation>
    </message>
    <message>
        <source>Its mimetype entry says %1.</source>
        <translation>mimetype エントリーに %1 と書かれています。</translation>
    </message>
    <message>
        <source>It is a ZIP archive of one FictionBook file.</source>
        <translation>FictionBook ファイルを 1 つ含む ZIP アーカイブです。</translation>
    </message>
    <message>
        <source>It holds pictures, and nothing that is foreign to a comic.</source>
        <translation>画像を含み、コミックと無関係なものはありません。</translation>
    </message>
    <message>
        <source>It holds audio, and nothing that is foreign to an audiobook.</source>
        <translation>音声を含み、オーディオブックと無関係なものはありません。</translation>
    </message>
    <message>
        <source>It starts as a web page does.</source>
        <translation>ウェブページと同じ書き出しです。</translation>
    </message>
    <message>
        <source>It is Atom with an OPDS namespace, relation or link type.</source>
        <translation>OPDS の名前空間、リレーション、またはリンク形式を持つ Atom です。</translation>
    </message>
    <message>
        <source>It is Atom with no sign of OPDS near its start.</source>
        <translation>先頭付近に OPDS の特徴がない Atom です。</translation>
    </message>
    <message>
        <source>It describes a publication and links to where to get it.</source>
        <translation>出版物の説明と入手先へのリンクがあります。</translation>
    </message>
    <message>
        <source>It has a PDF header within its first 1,024 bytes.</source>
        <translation>先頭 1,024 バイト以内に PDF ヘッダーがあります。</translation>
    </message>
    <message>
        <source>Its manifest names the W3C’s context for publications.</source>
        <translation>マニフェストに W3C の出版物コンテキストが指定されています。</translation>
    </message>
    <message>
        <source>It has a Readium manifest.</source>
        <translation>Readium マニフェストがあります。</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only audio.</source>
        <translation>Readium マニフェストに音声だけが並んでいます。</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only pictures.</source>
        <translation>Readium マニフェストに画像だけが並んでいます。</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only PDF files.</source>
        <translation>Readium マニフェストに PDF ファイルだけが並んでいます。</translation>
    </message>
    <message>
        <source>Its Readium manifest declares this kind of publication.</source>
        <translation>Readium マニフェストがこの種類の出版物だと宣言しています。</translation>
    </message>
    <message>
        <source>It starts with the %1 signature.</source>
        <translation>%1 のシグネチャで始まっています。</translation>
    </message>
    <message>
        <source>It is markup whose first element is “%1”.</source>
        <translation>最初の要素が「%1」のマークアップです。</translation>
    </message>
    <message>
        <source>It is a JSON object with the keys %1.</source>
        <translation>キー %1 を持つ JSON オブジェクトです。</translation>
    </message>
    <message>
        <source>Its link to itself has the type %1.</source>
        <translation>自身へのリンクの形式が %1 です。</translation>
    </message>
    <message>
        <source>It is declared as %1.</source>
        <translation>%1 と宣言されています。</translation>
    </message>
    <message>
        <source>Its name ends in .%1.</source>
        <translation>名前が .%1 で終わっています。</translation>
    </message>
    <message>
        <source>The system’s database of file types recognised its first bytes.</source>
        <translation>システムのファイル形式データベースが先頭のバイトを認識しました。</translation>
    </message>
    <message>
        <source>A rule of the application recognised it.</source>
        <translation>アプリケーションの規則で認識されました。</translation>
    </message>
    <message>
        <source>It is one of the several files of a %1 document.</source>
        <translation>%1 文書を構成する複数のファイルのひとつです。</translation>
    </message>
    <message>
        <source>At offset %1 it has zeros in place of content.</source>
        <translation>オフセット %1 では、内容の代わりにゼロが並んでいます。</translation>
    </message>
    <message>
        <source>It breaks off at offset %1.</source>
        <translation>オフセット %1 で途切れています。</translation>
    </message>
    <message>
        <source>Its structure is damaged at offset %1.</source>
        <translation>オフセット %1 で構造が破損しています。</translation>
    </message>
    <message>
        <source>The part at offset %1 fails its checksum.</source>
        <translation>オフセット %1 の部分のチェックサムが一致しません。</translation>
    </message>
    <message>
        <source>The bytes at offset %1 are unexpected.</source>
        <translation>オフセット %1 に想定外のバイトがあります。</translation>
    </message>
    <message>
        <source>It is the index of a DjVu document whose pages are separate files.</source>
        <translation>ページが別々のファイルになっている DjVu 文書の索引です。</translation>
    </message>
    <message>
        <source>The entry “%1” may be damaged.</source>
        <translation>エントリ「%1」は破損している可能性があります。</translation>
    </message>
    <message>
        <source>The list of its entries is damaged.</source>
        <translation>エントリの一覧が破損しています。</translation>
    </message>
    <message>
        <source>A rule failed with an exception: %1</source>
        <translation>ルールが例外で失敗しました: %1</translation>
    </message>
    <message>
        <source>A rule failed with an exception.</source>
        <translation>ルールが例外で失敗しました。</translation>
    </message>
</context>
<context>
    <name>Route</name>
    <message>
        <source>The server redirects too many times.</source>
        <translation>サーバーのリダイレクトが多すぎます。</translation>
    </message>
    <message>
        <source>The server redirects to an address that is not allowed.</source>
        <translation>サーバーが許可されていないアドレスにリダイレクトしています。</translation>
    </message>
</context>
</TS>
