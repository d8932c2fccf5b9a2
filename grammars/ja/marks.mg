# Japanese words that have numeral characters in them. docs/running-text.md explains the directives.

@include "ordinary.mg"

@words digit 一 二 三 四 五 六 七 八 九 十 〇
@words counter つ 人 個 本 枚 冊 台 匹 頭 杯 回 階 円 歳 才 年 月 日 時 分 秒 週 か月 ヶ月 カ月 件 名 点 度 号 位 倍 泊 割
@words counter キロ メートル センチ グラム リットル ドル ページ パーセント 番目 番線
@words counter 時間 週間 年間 日間 分間 箇月 ヵ月 月末 年生 世紀 章 巻 軒 着 足 羽 通 曲 問 種類 歩 票
@words counter か所 カ所 ヶ所 箇所 か国 カ国 ヶ国 試合 種目 部屋 ポイント トン ユーロ ダース
@words after-unit 目 前 後 半 間 分

# Without a counter, one character is most often part of a word or a name: 一緒, 九州, 千葉, 東京.
@lone    [一|二|三|四|五|六|七|八|九|十|百|千|万|億|兆|京|零|壱|弐|参|伍|拾|萬|万一|千万]
@numeral [<digit>|百|千|零] <counter>|<digit>|<space>|から|まで|と|を|に|は|が|の|で|か
@never   統|唯|同|万|均|単|画 [一*]
@never   [一] 緒|番好|番大|番良|番い|般|部|方|生|体|応|層|旦|切|致|瞬|人で|人暮|時的|時停止|度も|本気
@never   [三] 日月|味線|角
@never   [四] 国|季|角|日市
@never   [五] 月雨|反田
@never   [五十|五] 嵐|十嵐|音|十音
@never   [六] 本木
@never   [七] 夕|五三
@never   [八|八百] 百屋|屋|百長|王子
@never   八 [百] 屋|長
@never   何|数 [十*|百*|千*|万*]
@never   東|北|上 [京*]

# "一時" is "temporary", unless it tells the time, and "一番" is "most".
@lone    [一] 時|番
@numeral [一] 時間|時半|時に|時から|時まで|時です|時ごろ|時頃|時過ぎ|番目|番線
@numeral [一] 時 <digit>
@numeral 午前|午後|朝|夜|深夜|昼|の [一] 時 <end>|の|を|は|で
@numeral 午前|午後|深夜 [一] 時
@lone    もう [一] 度|回|つ
@lone    [一] つ一つ|人一人|人ひとり|日中|度に|度は
@lone    一つ|一人 [一] つ|人
@lone    [半|半分|はんぶん|最初|だいいち|壹|阡|佰|とお|いつつ]

# Numerals in kana are syllables of other words. They count when set off, long, or before a counter.
@words kana *ち *に *ん *し *ご *く *な *う *い *ろ *る *ょ *ゅ *チ *ニ *ン *シ *ゴ *ク *ナ *ウ *イ *ロ
@words kana-counter 円 えん 人 にん ドル どる パーセント ぱーせんと キロ メートル
@words syllable に ご し く ニ ゴ シ ク さん せん サン セン ちょう まん おく けい れい まる
@never   [<kana>]
@numeral <space> [<kana>] <space>
@numeral [*じゅう*|*ひゃく*|*びゃく*|*ぴゃく*|*ジュウ*|*ヒャク*|*せん*|*ぜん*|*まん*] <kana-counter>
@numeral [*じゅう*|*ひゃく*|*びゃく*|*ぴゃく*] <counter>
@numeral [ゼロ]
@never   [<syllable>]
@lone    <space> [<syllable>] <space>

# 十数人 is ten-odd people, 三十余万 three hundred thousand and more, and 二、三十 twenty or thirty.
@lone [*十|*百|*千|*万] 数|何|余万|余億
@lone [<digit>] 、 <digit> 十|百|千|万|億
@lone <digit> 、 [二十|三十|四十|五十|六十|七十|八十|九十|*百|*千|*万|*億]
@lone [二三分の*|三四分の*|四五分の*|五六分の*|六七分の*|七八分の*|八九分の*]
@lone [*万] 万|億

# "か" is nearly always "or", and joins a mixed number only where nothing else is said.
@never   [*か*分の*]
@numeral <end> [*か*分の*] <end>

@never [*ダース半] 分|額
@never [十] 人十色
@never 十人 [十]
@never [第一] 印象|人者|線
@never [一] 人前に|人前の|人娘|人息子|人称
@lone  [二] 枚目の俳優|枚舌

# A year is written with no group separator.
@numeral [<numbering-year>] 年

# "十分" is "enough", unless it tells the time.
@lone    [十] 分
@numeral [十] 分間|分後|分前|分ほど|分ぐらい|分くらい|分かか|分待|分の
@numeral 時|あと|約 [十] 分

# Hesitations inside a numeral.
@words filler えーと えーっと ええと えっと えー あのー うーん

# A dash soon after digits joins a range, as in 3個-5個. After these particles it is a sign.
@words before-sign は が
