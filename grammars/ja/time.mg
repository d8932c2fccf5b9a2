# Japanese times: what CLDR lacks. The structure is in patterns/large-first-time.mg.

@include "calendar.mg"

# The parts of the day are wider than in CLDR.

@drop 昼 ::
@drop 夜 ::
@drop 夜中 ::

@include "../patterns/large-first-time.mg"

@row counted

# What is said: 二千二十七年五月三日午後七時五分.

時 :: =time.nothing =numbering.1..24 time.said.hour         ; λ_ h. hour(h)
時 :: =time.nothing =cardinal-financial.0 time.said.hour    ; λ_ h. hour(h)
時 :: =time.nothing =numbering.1..11 time.said.early_hour   ; λ_ h. hour(h)
分 :: =time.nothing =numbering.1..59 time.said.minute       ; λ_ m. minute(m)
分 :: =time.nothing =cardinal-financial.0 time.said.minute  ; λ_ m. minute(m)
秒 :: =time.nothing =numbering.1..59 time.said.second       ; λ_ s. second(s)
秒 :: =time.nothing =cardinal-financial.0 time.said.second  ; λ_ s. second(s)
から :: time.said.till
午前 :: time.said.am
午後 :: time.said.pm
年 :: =time.nothing =numbering.1..9999 time.said.year       ; λ_ y. year(y)
月 :: =time.nothing =numbering.1..12 time.said.month        ; λ_ m. month(m)
日 :: =time.nothing =numbering.1..31 time.said.day          ; λ_ d. day(d)

# Clock times.

~時 :: time.hour_mark
~分 :: time.minute_mark
~秒 :: time.second_mark
~半 :: time.half
~前 :: time.short_of
~頃 | ~ごろ | ~ころ | ~くらい | ~ぐらい | ~前後 | ~ちょうど | ~丁度 | ~きっかり | ~ぴったり :: time.rough
~ε :: =time.counted.second =time.half =time.counted.hour time.clock  ; λs _ h. h & minute(30) & s
~ごぜん | ~AM :: time.meridiem.before  ; pm(0)
~ごご | ~PM :: time.meridiem.before    ; pm(1)
~午前 | ~午前中 :: time.half_day       ; part(6, 12)
~午後 :: time.half_day                ; part(12, 18)
~しょうご :: time.named                ; noon

~未明 | ~明け方 :: time.part          ; part(2, 6)
~早朝 :: time.part                   ; part(4, 8)
~あさ :: time.part.marked            ; part(4, 12)
~昼 | ~お昼 | ~ひる :: time.part.marked  ; part(11, 16)
~昼間 :: time.part                   ; part(11, 16)
~夕方 | ~ゆうがた :: time.part         ; part(16, 19)
~夜 | ~晩 | ~よる :: time.part.marked  ; part(18, 24)
~夜中 | ~深夜 :: time.part            ; part(22, 4)

# Days.

~本日 | ~きょう | ~ほんじつ :: time.day              ; days(0)
~あした | ~あす | ~みょうにち :: time.day            ; days(1)
~あさって | ~みょうごにち :: time.day                ; days(2)
~明々後日 | ~明明後日 | ~しあさって :: time.day       ; days(3)
~きのう | ~さくじつ :: time.day                     ; days(-1)
~おととい | ~おとつい | ~いっさくじつ :: time.day      ; days(-2)
~今朝 | ~けさ :: time.day                          ; days(0) & part(4, 12)
~明朝 :: time.day                                 ; days(1) & part(4, 12)
~今夜 | ~今晩 | ~こんや | ~こんばん :: time.day       ; days(0) & part(18, 24)
~明晩 :: time.day                                 ; days(1) & part(18, 24)
~昨夜 | ~昨晩 | ~ゆうべ :: time.day                 ; days(-1) & part(18, 24)
~いま | ~現在 | ~今すぐ | ~ただいま | ~ただちに | ~直ちに :: time.moment  ; now

@paradigm weekday NAME KANA NUMBER
  ~{NAME}曜 | ~{KANA}ようび | ~{KANA}よう :: time.weekday  ; weekday({NUMBER})
  ~{NAME} :: time.letter                                ; weekday({NUMBER})

@row weekday 月 げつ 1
@row weekday 火 か 2
@row weekday 水 すい 3
@row weekday 木 もく 4
@row weekday 金 きん 5
@row weekday 土 ど 6
@row weekday 日 にち 7

~"(" :: =time.letter time.opened

# After a day, `verbalize` says the whole name for such a letter in brackets.

~"(" :: =time.letter time.opened.letter
~")" :: =time.nothing =time.opened.letter time.bracketed.letter     ; both
~ε :: =time.bracketed.letter =time.day_mark =figures.1..31 time.written  ; λw _ d. day(d) & w
 ε :: =time.weekday =time.said.day time.spoken                      ; both

~ε :: =time.letter time.spoken.marked
~ε :: =time.bracketed time.spoken.marked
~ε :: =time.bracketed =time.number.day time.fixed  ; both

~らいしゅう :: time.relative               ; weeks(1)
~こんしゅう :: time.relative               ; weeks(0)
~せんしゅう :: time.relative               ; weeks(-1)
~再来週 | ~さらいしゅう :: time.relative    ; weeks(2)
~先々週 | ~せんせんしゅう :: time.relative  ; weeks(-2)
~らいげつ :: time.relative                ; months(1)
~こんげつ :: time.relative                ; months(0)
~せんげつ :: time.relative                ; months(-1)
~再来月 | ~さらいげつ :: time.relative      ; months(2)
~先々月 :: time.relative                  ; months(-2)
~らいねん :: time.relative                ; years(1)
~ことし | ~本年 :: time.relative           ; years(0)
~去年 | ~きょねん :: time.relative          ; years(-1)
~再来年 :: time.relative                  ; years(2)
~一昨年 | ~おととし :: time.relative        ; years(-2)
~週末 | ~土日 :: time.weekend              ; weekend
~今週末 :: time.period                    ; weekend & weeks(0)
~来週末 :: time.period                    ; weekend & weeks(1)
~先週末 :: time.period                    ; weekend & weeks(-1)

~次の | ~つぎの | ~今度の :: time.next  ; 1
~この :: time.next                    ; 0
~前の | ~この前の :: time.next          ; -1
~週 | ~1週間 | ~一週間 :: time.grain    ; weeks
~四半期 :: time.grain                  ; quarters

# Dates. The first year of an era is 元年.

~年 :: time.year_mark
~令和 :: time.era  ; 2018
~平成 :: time.era  ; 1988
~昭和 :: time.era  ; 1925
~大正 :: time.era  ; 1911
~明治 :: time.era  ; 1867
~元年 :: =time.nothing =time.era time.year  ; λ_ e. year(e + 1)
~がつ :: =time.nothing =figures.1..12 time.month  ; λ_ m. month(m)
~いちがつ :: time.month  ; month(1)
~にがつ :: time.month  ; month(2)
~さんがつ :: time.month  ; month(3)
~しがつ :: time.month  ; month(4)
~ごがつ :: time.month  ; month(5)
~ろくがつ :: time.month  ; month(6)
~しちがつ :: time.month  ; month(7)
~はちがつ :: time.month  ; month(8)
~くがつ :: time.month  ; month(9)
~じゅうがつ :: time.month  ; month(10)
~じゅういちがつ :: time.month  ; month(11)
~じゅうにがつ :: time.month  ; month(12)
~日 | ~にち :: time.day_mark
~ついたち :: time.number.day  ; day(1)
~ε :: =time.number.day time.fixed
~の :: time.down
~末 | ~末日 | ~最終日 | ~最後の日 :: time.last_day
~月末 :: time.fixed  ; day(-1)
~の :: time.nth_mark
~最後の | ~最終 :: time.final
~最初の :: time.which  ; 1
~週 | ~週目 :: time.week_mark
~上旬 | ~初旬 :: time.thirds  ; since(day(1)) & until(day(10))
~中旬 :: time.thirds         ; since(day(11)) & until(day(20))
~下旬 :: time.thirds         ; since(day(21)) & until(day(-1))
~四半期 :: =time.nothing =ordinal.1..4 time.quarter_of_year  ; λ_ n. quarter(n)
~毎週 | ~毎日 | ~毎月 | ~毎年 | ~毎 :: time.every
~"、" :: =time.timed =time.fixed time.single  ; both

# Durations from now, and intervals.

~後 | ~したら | ~経ったら | ~たったら | ~経過したら | ~経過後 | ~経過してから | ~過ぎたら :: time.ahead
~前 :: time.ago
~あと :: time.in
~で :: time.taking
~ε :: =time.taking =duration time.spoken  ; λ_ d. shift(d)
~過去 | ~直近 | ~直近の | ~前の | ~ここ :: time.bygone
~今後 | ~次の | ~これから | ~向こう :: time.coming
~以内 :: time.within_mark
~から | ~より :: time.starting
~から | ~より | ~以降 :: time.up_to
~まで | ~の間 | ~までの間 :: time.closer
~まで | ~までに | ~迄 :: time.open_end        ; until
~以前 | ~より前 | ~の前 :: time.open_end      ; before
~以降 | ~以後 | ~以来 :: time.open_end        ; since
~より後 | ~の後 :: time.open_end             ; after
~前 :: time.open_round                      ; before

# What is not read.

~旧暦 | ~紀元前 | ~翌 | ~翌日 | ~翌日の | ~翌週の | ~翌月 | ~翌年 | ~翌年の | ~前日 | ~前日の | ~当日 | ~当日の | ~同年 | ~その日の | ~隔週 :: time.vague
~日本時間 | ~日本時間の | ~現地時間 | ~現地時間の | ~標準時 | ~標準時の | ~東部時間 | ~太平洋時間 | ~UTC | ~GMT :: time.vague
~初め | ~始め | ~はじめ | ~初頭 | ~頭 | ~半ば | ~前半 | ~後半 | ~終わり | ~春 | ~夏 | ~秋 | ~冬 | ~代 | ~度 :: time.stretch  ; unknown
~ε :: =time.holiday time.stretch  ; λ_. unknown
~元日 | ~元旦 | ~正月 | ~お正月 | ~大晦日 | ~クリスマス | ~クリスマスイブ | ~お盆 | ~ゴールデンウィーク | ~バレンタインデー :: time.holiday
~JST | ~UTC | ~GMT | ~EST | ~PST :: time.zone

# Ordinary words, and counts of days and hours.

@lone  [time:一時|time:一日|time:いま|time:ただいま|time:あす|time:けさ|time:かよう|time:どよう|time:きょう|time:こんや|time:こんばん]
@when  <end> [time:いま|time:あす|time:けさ|time:きょう|time:こんや] <end>|の|は|も|から|何 -> time
@when  [time:きょう|time:あす] の|は -> time
@when  [time:一時] に|から|まで|です -> time
@never [time:*時] 間|限|代|的|期|点
@never [time:*日] 間|目|分|中ずっと|あたり|当たり|かか|おき|ごと|連続|坊主|月|程度|ほど|後|前
@never [time:1日|time:一日] に|の|で|中|<number>|1..99
@never [time:2日|time:3日|time:4日|time:5日|time:二日|time:三日|time:四日|time:五日] で
@never 泊|第|約|計|週 [time:*日]
@never [time:*で] す|し|き|は|も|お願い|タイマー|セット|設定|いい|よ|ござ|あ
@never [time:##日で|time:*十*日で]
@never この [time:*日]
@never [time:*月] 分|号
@never [time:今] 回|度|後|期|季|世紀|一|川|井|村|田|泉|治|時|更|さら|にも|や|でも|ひとつ|ま|どき|風
@never 昨|古|只 [time:今*]
@never [time:こんばん] は
@never [time:*朝|time:*昼|time:*夜|time:*晩] 食|ご飯|ごはん|御飯|飯|刊|礼|寝|景|勤|休み
@never [time:いま*|time:あす*|time:けさ*] す|せ|し|だ
@when  <end> [time:月|time:火|time:水|time:木|time:金|time:土|time:日] に <end> -> time
@when  [time:(*)] -> time
@when  [time:#/#*|time:##/#*] に|は|から|まで|より -> time
