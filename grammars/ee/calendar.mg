# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

dzove :: time.month ; month(1)
~dzv. | ~dzv :: time.month.short ; month(1)
dzodze :: time.month ; month(2)
~dzd. | ~dzd :: time.month.short ; month(2)
tedoxe :: time.month ; month(3)
~ted. | ~ted :: time.month.short ; month(3)
afɔfĩe :: time.month ; month(4)
~afɔ. | ~afɔ :: time.month.short ; month(4)
dame :: time.month ; month(5)
~dam. | ~dam :: time.month.short ; month(5)
masa :: time.month ; month(6)
~mas. | ~mas :: time.month.short ; month(6)
siamlɔm :: time.month ; month(7)
~sia. | ~sia :: time.month.short ; month(7)
deasiamime :: time.month ; month(8)
~dea. | ~dea :: time.month.short ; month(8)
anyɔnyɔ :: time.month ; month(9)
~any. | ~any :: time.month.short ; month(9)
kele :: time.month ; month(10)
~kel. | ~kel :: time.month.short ; month(10)
adeɛmekpɔxe :: time.month ; month(11)
~ade. | ~ade :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(11)
dzome :: time.month ; month(12)
~dzm. | ~dzm :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

dzoɖa :: time.weekday ; weekday(1)
~dzo. | ~dzo :: time.weekday.short ; weekday(1)
blaɖa :: time.weekday ; weekday(2)
~bla. | ~bla :: time.weekday.short ; weekday(2)
kuɖa :: time.weekday ; weekday(3)
~kuɖ. | ~kuɖ :: time.weekday.short ; weekday(3)
yawoɖa :: time.weekday ; weekday(4)
~yaw. | ~yaw :: time.weekday.short ; weekday(4)
fiɖa :: time.weekday ; weekday(5)
~fiɖ. | ~fiɖ :: time.weekday.short ; weekday(5)
memleɖa :: time.weekday ; weekday(6)
~mem. | ~mem :: time.weekday.short ; weekday(6)
kɔsiɖa :: time.weekday ; weekday(7)
~kɔs. | ~kɔs :: time.weekday.short ; weekday(7)

nyitsɔ si va yi :: time.day ; days(-2)
etsɔ si va yi :: time.day ; days(-1)
egbe :: time.day ; days(0)
etsɔ si gbɔna :: time.day ; days(1)
nyitsɔ si gbɔna :: time.day ; days(2)
fifi :: time.moment ; now
kɔsiɖa si va yi :: time.relative ; weeks(-1)
kɔsiɖa sia :: time.relative ; weeks(0)
kɔsiɖa si gbɔ na :: time.relative ; weeks(1)
ɣleti si va yi :: time.relative ; months(-1)
ɣleti sia :: time.relative ; months(0)
ɣleti si gbɔ na :: time.relative ; months(1)
ƒe si va yi :: time.relative ; years(-1)
ƒe sia :: time.relative ; years(0)
ƒe si gbɔ na :: time.relative ; years(1)
~dzoɖa si va yi :: time.next.day ; weekday(1) & direction(-1)
~dzoɖa sia :: time.next.day ; weekday(1) & direction(0)
~dzoɖa si gbɔ na :: time.next.day ; weekday(1) & direction(1)
~blaɖa si va yi :: time.next.day ; weekday(2) & direction(-1)
~blaɖa sia :: time.next.day ; weekday(2) & direction(0)
~blaɖa si gbɔ na :: time.next.day ; weekday(2) & direction(1)
~kuɖa si va yi :: time.next.day ; weekday(3) & direction(-1)
~kuɖa sia :: time.next.day ; weekday(3) & direction(0)
~kuɖa si gbɔ na :: time.next.day ; weekday(3) & direction(1)
~yawoɖa si va yi :: time.next.day ; weekday(4) & direction(-1)
~yawoɖa sia :: time.next.day ; weekday(4) & direction(0)
~yawoɖa si gbɔ na :: time.next.day ; weekday(4) & direction(1)
~fiɖa si va yi :: time.next.day ; weekday(5) & direction(-1)
~fiɖa sia :: time.next.day ; weekday(5) & direction(0)
~fiɖa si gbɔ na :: time.next.day ; weekday(5) & direction(1)
~memleɖa si va yi :: time.next.day ; weekday(6) & direction(-1)
~memleɖa sia :: time.next.day ; weekday(6) & direction(0)
~memleɖa si gbɔ na :: time.next.day ; weekday(6) & direction(1)
~kɔsiɖagbe si va yi :: time.next.day ; weekday(7) & direction(-1)
~kɔsiɖa sia gbe :: time.next.day ; weekday(7) & weeks(0)
~kɔsiɖagbe si gbɔ na :: time.next.day ; weekday(7) & direction(1)

~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(minute(-n))
~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(-n))
~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(-n))
~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(week(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(week(-n))
~me | ~wo me :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(month(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word12 time.shifted ; λ_ n _. shift(month(-n))
~me :: =time.nothing =cardinal.1..9999 =time.cldr.word13 time.shifted ; λ_ n _. shift(year(n))
~si va yi | ~si wo va yi :: =time.nothing =cardinal.1..9999 =time.cldr.word14 time.shifted ; λ_ n _. shift(year(-n))

~ŋdi :: time.meridiem.before ; pm(0)
~ɣetrɔ :: time.meridiem.before ; pm(1)
~fɔŋli :: time.part.marked ; part(4, 5)
~ŋdi :: time.part.marked ; part(5, 12)
~ŋdɔ :: time.part.marked ; part(12, 14)
~ɣetrɔ :: time.part.marked ; part(14, 18)
~fiẽ :: time.part.marked ; part(18, 21)
~zã :: time.part.marked ; part(21, 4)

lia :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
lia :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
lia :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~le sekend :: time.cldr.word1
~sekend :: time.cldr.word2
~le aɖabaƒoƒo :: time.cldr.word3
~aɖabaƒoƒo :: time.cldr.word4
~le gaƒoƒo :: time.cldr.word5
~gaƒoƒo :: time.cldr.word6
~le ŋkeke :: time.cldr.word7
~ŋkeke :: time.cldr.word8
~le kɔsiɖa :: time.cldr.word9
~kɔsiɖa :: time.cldr.word10
~le ɣleti :: time.cldr.word11
~ɣleti :: time.cldr.word12
~le ƒe :: time.cldr.word13
~ƒe :: time.cldr.word14

@words month dzove dzv. dzv dzodze dzd. dzd tedoxe ted. ted afɔfĩe afɔ. afɔ dame dam. dam masa
@words month mas. mas siamlɔm sia. sia deasiamime dea. dea anyɔnyɔ any. any kele kel. kel
@words month adeɛmekpɔxe dzome dzm. dzm
@words weekday dzoɖa dzo. dzo blaɖa bla. bla kuɖa kuɖ. kuɖ yawoɖa yaw. yaw fiɖa fiɖ. fiɖ memleɖa
@words weekday mem. mem kɔsiɖa kɔs. kɔs
