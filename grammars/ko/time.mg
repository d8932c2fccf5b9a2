# Korean times: what CLDR lacks. The structure is in patterns/large-first-time.mg.

@include "calendar.mg"

# The parts of the day are wider than in CLDR.

@drop 오전 :: time.part.marked
@drop 오후 :: time.part.marked
@drop 저녁 ::
@drop 밤 ::

@include "../patterns/large-first-time.mg"

@row counted

# What is said: 이천이십칠 년 유월 삼 일 오후 일곱 시 오 분. The hours up to twelve are native numerals.

시 :: =time.nothing =cardinal-native-attributive.0..12 time.said.hour        ; λ_ h. hour(h)
시 :: =time.nothing =cardinal-sinokorean.13..24 time.said.hour               ; λ_ h. hour(h)
시 :: =time.nothing =cardinal-native-attributive.1..12 time.said.early_hour  ; λ_ h. hour(h)
분 :: =time.nothing =numbering.0..59 time.said.minute  ; λ_ m. minute(m)
초 :: =time.nothing =numbering.0..59 time.said.second  ; λ_ s. second(s)
"\-부터" :: time.said.till
오전 :: time.said.am
오후 :: time.said.pm
년 :: =time.nothing =numbering.1..9999 time.said.year  ; λ_ y. year(y)
일 :: =time.nothing =numbering.1..31 time.said.day     ; λ_ d. day(d)

@drop "\-월" ::
~월 | ~월달 :: =time.nothing =cardinal.1..12 time.month     ; λ_ m. month(m)
~유월 | ~유월달 :: time.month                               ; month(6)
~시월 | ~시월달 :: time.month                               ; month(10)
"\-월" :: =time.nothing =numbering.1..5 time.said.month    ; λ_ m. month(m)
"\-월" :: =time.nothing =numbering.7..9 time.said.month    ; λ_ m. month(m)
"\-월" :: =time.nothing =numbering.11..12 time.said.month  ; λ_ m. month(m)
유월 :: time.said.month                                    ; month(6)
시월 :: time.said.month                                    ; month(10)
~월 :: =time.nothing =figures.1..12 time.written           ; λ_ m. month(m)

# Clock times.

~시 :: time.hour_mark
~분 :: time.minute_mark
~초 :: time.second_mark
~반 :: time.half
~전 :: time.short_of
~쯤 | ~경 | ~정각 | ~께 | ~무렵 :: time.rough
~ε :: =cardinal.10..59 =time.counted.hour time.clock  ; λm h. h & minute(m)
~오전 :: time.half_day          ; part(6, 12)
~오후 :: time.half_day          ; part(12, 18)
~새벽 :: time.part              ; part(1, 6)
~아침 :: time.part              ; part(4, 12)
~낮 :: time.part.marked         ; part(11, 17)
~점심 | ~점심때 :: time.part.marked  ; part(11, 14)
~저녁 :: time.part              ; part(17, 22)
~밤 :: time.part.marked         ; part(20, 4)

# Days.

~금일 :: time.day                     ; days(0)
~명일 :: time.day                     ; days(1)
~낼 :: time.day.marked                ; days(1)
~"내일 모레" | ~"낼 모레" :: time.day   ; days(2)
~글피 :: time.day                     ; days(3)
~어저께 :: time.day                   ; days(-1)
~그제 | ~엊그제 | ~엊그저께 :: time.day  ; days(-2)
~그끄저께 :: time.day                  ; days(-3)
~어젯밤 | ~지난밤 | ~간밤 :: time.day    ; days(-1) & part(20, 4)
~현재 | ~"지금 당장" | ~방금 :: time.moment  ; now

@paradigm weekday NAME NUMBER
  ~{NAME}욜 | ~{NAME}요일날 :: time.weekday  ; weekday({NUMBER})
  ~{NAME} :: time.letter                   ; weekday({NUMBER})

@row weekday 월 1
@row weekday 화 2
@row weekday 수 3
@row weekday 목 4
@row weekday 금 5
@row weekday 토 6
@row weekday 일 7

~"(" :: =time.letter time.opened

# After a day, `verbalize` says the whole name for such a letter in brackets.

~"(" :: =time.letter time.opened.letter
~")" :: =time.nothing =time.opened.letter time.bracketed.letter     ; both
~ε :: =time.bracketed.letter =time.day_mark =figures.1..31 time.written  ; λw _ d. day(d) & w
 ε :: =time.weekday =time.said.day time.spoken                      ; both

~다음 | ~오는 | ~돌아오는 | ~담 :: time.next  ; 1
~이번 :: time.next                         ; 0
~지난 | ~저번 :: time.next                  ; -1
~주 :: time.grain                          ; weeks
~달 :: time.grain                          ; months
~분기 :: time.grain                        ; quarters
~주말 :: time.weekend                      ; weekend
~"다다음 주" :: time.relative               ; weeks(2)
~"지지난 주" :: time.relative               ; weeks(-2)
~내주 | ~차주 :: time.relative              ; weeks(1)
~금주 :: time.relative                     ; weeks(0)
~"다다음 달" :: time.relative               ; months(2)
~"지지난 달" :: time.relative               ; months(-2)
~내달 :: time.relative                     ; months(1)
~이달 :: time.relative                     ; months(0)
~금년 :: time.relative                     ; years(0)
~지난해 :: time.relative                   ; years(-1)
~내후년 :: time.relative                   ; years(2)
~재작년 :: time.relative                   ; years(-2)

# Dates. By itself a day in words is as often another number: 이십일 is 21.

~년 | ~년도 :: time.year_mark
~일 | ~일날 :: time.day_mark
~ε :: =time.day_mark =figures.1..31 time.fixed  ; λ_ d. day(d)
~ε :: =time.number.day time.day.marked
~ε :: =time.number.day =time.up_to =time.date time.span  ; λb _ a. since(a) & until(b)
~의 :: time.down
~말일 | ~"마지막 날" :: time.last_day
~마지막 :: time.final
~첫 :: time.which  ; 1
~주 | ~주차 :: time.week_mark
~상순 | ~초순 :: time.thirds  ; since(day(1)) & until(day(10))
~중순 :: time.thirds         ; since(day(11)) & until(day(20))
~하순 :: time.thirds         ; since(day(21)) & until(day(-1))
~분기 :: =time.nothing =cardinal.1..4 time.quarter_of_year  ; λ_ n. quarter(n)
~매주 | ~매일 | ~매달 | ~매월 | ~매년 :: time.every
~에 :: =time.timed =time.fixed time.single  ; both

# Durations from now, and intervals. 안에 names the moment by which something is done.

~후 | ~뒤 | ~있다가 | ~지나서 | ~이따가 | ~안 | ~내 :: time.ahead
~전 :: time.ago
~지난 | ~최근 :: time.bygone
~앞으로 | ~향후 | ~다음 :: time.coming
~이내 :: time.within_mark
~부터 | ~로부터 | ~으로부터 :: time.starting
~부터 | ~에서 | ~에서부터 :: time.up_to
~까지 | ~사이 | ~동안 :: time.closer
~와 | ~과 :: =time.single =time.single time.pair  ; λb a. since(a) & until(b)
~사이 :: =time.nothing =time.pair time.interval   ; both
~까지 :: time.open_end            ; until
~이전 | ~전까지 :: time.open_end   ; before
~이후 :: time.open_end            ; after
~이래 :: time.open_end            ; since
~전 :: time.open_round            ; before
~후 | ~넘어서 :: time.open_round   ; after

# What is not read.

~음력 | ~기원전 | ~"다음 날" | ~이튿날 | ~전날 | ~그날 | ~당일 | ~그해 | ~이듬해 | ~격주 :: time.vague
~"한국 시간" | ~"한국 시간으로" | ~"현지 시간" | ~"현지 시간으로" | ~"동부 시간" | ~UTC | ~GMT :: time.vague
~초 | ~말 | ~초반 | ~중반 | ~후반 | ~상반기 | ~하반기 | ~봄 | ~여름 | ~가을 | ~겨울 :: time.stretch  ; unknown
~ε :: =time.holiday time.stretch  ; λ_. unknown
~설날 | ~추석 | ~크리스마스 | ~"크리스마스 이브" | ~성탄절 | ~어린이날 | ~광복절 | ~삼일절 | ~새해 :: time.holiday
~KST | ~UTC | ~GMT | ~EST | ~PST :: time.zone

# A time begins a word, and only a particle is joined to it.

@words time-particle 에 엔 은 는 이 가 을 를 의 도 만 로 으로 부터 까지 날 쯤 경 께 마다 야 요 예요 입니 인 였 랑 하고 과 와 나 보다 중 밖에 다 면 라 든 때 자
@never [time.spoken:*]
@numeral <space> [time.spoken:*] <space>|<time-particle>
@numeral [time.spoken:*#시|time.spoken:*#분|time.spoken:*#일|time.spoken:*요일] <space>|<time-particle>
@when <space> [time.marked:*십*일|time.marked:*십*일날|time.marked:*#일] 에|부터|까지|날|은 -> time

# No hour up to twelve is a Sino-Korean numeral, and no month is a native one: 내일 오시면, 세월.

@never [time:*일시|time:*이시|time:*삼시|time:*사시|time:*오시|time:*구시|time:*공시|time:*세월|time:*한월]
@numeral [time:*십일시|time:*십이시|time:*십삼시|time:*십사시|time:*십오시|time:*십구시] <space>|<time-particle>
@never [time:*일] 동안|간|째|치|연속|만에
@never [time:*안] <space> <word>
@never [time:*내] <space> <word>
@numeral <space> [time.spoken:*이내|time.spoken:*동안] <space>
@never [time:*아침|time:*저녁|time:*점심] 을|를|밥|식사|먹|메뉴
@never [time:오늘] 날 <space>|의|에|은|까지
@never [time:*시-*십|time:*시*#] 명|개|번|층|호|살|원|인|장|잔|마리
@never [time:한시] 도|가|라도
@never [time:금주|time:차주|time:이월] 를|을|중|하|한|된|되
@never 박|하루|주|제 [time:*일]
