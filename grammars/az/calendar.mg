# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

yanvar :: time.month ; month(1)
~yan. | ~yan :: time.month.short ; month(1)
fevral :: time.month ; month(2)
~fev. | ~fev :: time.month.short ; month(2)
mart :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
aprel :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
may :: time.month ; month(5)
iyun :: time.month ; month(6)
~iyn. | ~iyn :: time.month.short ; month(6)
iyul :: time.month ; month(7)
~iyl. | ~iyl :: time.month.short ; month(7)
avqust :: time.month ; month(8)
~avq. | ~avq :: time.month.short ; month(8)
sentyabr :: time.month ; month(9)
~sen. | ~sen :: time.month.short ; month(9)
oktyabr :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
noyabr :: time.month ; month(11)
~noy. | ~noy :: time.month.short ; month(11)
dekabr :: time.month ; month(12)
~dek. | ~dek :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

bazar ertəsi :: time.weekday ; weekday(1)
~B.e. | ~B.e :: time.weekday.short ; weekday(1)
çərşənbə axşamı :: time.weekday ; weekday(2)
~Ç.a. | ~Ç.a :: time.weekday.short ; weekday(2)
çərşənbə :: time.weekday ; weekday(3)
cümə axşamı :: time.weekday ; weekday(4)
~C.a. | ~C.a :: time.weekday.short ; weekday(4)
cümə :: time.weekday ; weekday(5)
şənbə :: time.weekday ; weekday(6)
bazar :: time.weekday ; weekday(7)

dünən :: time.day ; days(-1)
bu gün :: time.day ; days(0)
sabah :: time.day ; days(1)
indi :: time.moment ; now
keçən həftə :: time.relative ; weeks(-1)
bu həftə :: time.relative ; weeks(0)
gələn həftə :: time.relative ; weeks(1)
keçən ay :: time.relative ; months(-1)
bu ay :: time.relative ; months(0)
gələn ay :: time.relative ; months(1)
keçən rüb :: time.relative ; quarters(-1)
bu rüb :: time.relative ; quarters(0)
gələn rüb :: time.relative ; quarters(1)
keçən il :: time.relative ; years(-1)
bu il :: time.relative ; years(0)
gələn il :: time.relative ; years(1)
~keçən bazar ertəsi :: time.next.day ; weekday(1) & direction(-1)
~bu bazar ertəsi :: time.next.day ; weekday(1) & direction(0)
~gələn bazar ertəsi :: time.next.day ; weekday(1) & direction(1)
~keçən çərşənbə axşamı :: time.next.day ; weekday(2) & direction(-1)
~bu çərşənbə axşamı :: time.next.day ; weekday(2) & direction(0)
~gələn çərşənbə axşamı :: time.next.day ; weekday(2) & direction(1)
~keçən çərşənbə :: time.next.day ; weekday(3) & direction(-1)
~bu çərşənbə :: time.next.day ; weekday(3) & direction(0)
~gələn çərşənbə :: time.next.day ; weekday(3) & direction(1)
~keçən cümə axşamı :: time.next.day ; weekday(4) & direction(-1)
~bu cümə axşamı :: time.next.day ; weekday(4) & direction(0)
~gələn cümə axşamı :: time.next.day ; weekday(4) & direction(1)
~keçən cümə :: time.next.day ; weekday(5) & direction(-1)
~bu cümə :: time.next.day ; weekday(5) & direction(0)
~gələn cümə :: time.next.day ; weekday(5) & direction(1)
~keçən şənbə :: time.next.day ; weekday(6) & direction(-1)
~bu şənbə :: time.next.day ; weekday(6) & direction(0)
~gələn şənbə :: time.next.day ; weekday(6) & direction(1)
~keçən bazar :: time.next.day ; weekday(7) & direction(-1)
~bu bazar :: time.next.day ; weekday(7) & direction(0)
~gələn bazar :: time.next.day ; weekday(7) & direction(1)

~saniyə ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~saniyə öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~dəqiqə ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~dəqiqə öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~saat ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~saat öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~gün ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~gün öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~həftə ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~həftə öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ay ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ay öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~il ərzində :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~il öncə :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~günorta :: time.named ; noon
~gecəyarı :: time.named ; midnight
~gecə :: time.part.marked ; part(0, 4)
~sübh :: time.part.marked ; part(4, 6)
~səhər :: time.part.marked ; part(6, 12)
~gündüz :: time.part.marked ; part(12, 17)
~axşamüstü :: time.part.marked ; part(17, 19)
~axşam :: time.part.marked ; part(19, 24)

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing

@words month yanvar yan. yan fevral fev. fev mart mar. mar aprel apr. apr may iyun iyn. iyn iyul
@words month iyl. iyl avqust avq. avq sentyabr sen. sen oktyabr okt. okt noyabr noy. noy dekabr
@words month dek. dek
@words weekday bazar-ertəsi b.e. b.e çərşənbə-axşamı ç.a. ç.a çərşənbə cümə-axşamı c.a. c.a cümə
@words weekday şənbə bazar
