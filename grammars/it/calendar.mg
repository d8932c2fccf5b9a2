# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

gennaio :: time.month ; month(1)
~gen. | ~gen :: time.month.short ; month(1)
febbraio :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marzo :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
aprile :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maggio :: time.month ; month(5)
~mag. | ~mag :: time.month.short ; month(5)
giugno :: time.month ; month(6)
~giu. | ~giu :: time.month.short ; month(6)
luglio :: time.month ; month(7)
~lug. | ~lug :: time.month.short ; month(7)
agosto :: time.month ; month(8)
~ago. | ~ago :: time.month.short ; month(8)
settembre :: time.month ; month(9)
~set. | ~set :: time.month.short ; month(9)
ottobre :: time.month ; month(10)
~ott. | ~ott :: time.month.short ; month(10)
novembre :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
dicembre :: time.month ; month(12)
~dic. | ~dic :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

lunedì :: time.weekday ; weekday(1)
~lun. | ~lun :: time.weekday.short ; weekday(1)
martedì :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
mercoledì :: time.weekday ; weekday(3)
~mer. | ~mer :: time.weekday.short ; weekday(3)
giovedì :: time.weekday ; weekday(4)
~gio. | ~gio :: time.weekday.short ; weekday(4)
venerdì :: time.weekday ; weekday(5)
~ven. | ~ven :: time.weekday.short ; weekday(5)
sabato :: time.weekday ; weekday(6)
~sab. | ~sab :: time.weekday.short ; weekday(6)
domenica :: time.weekday ; weekday(7)
~dom. | ~dom :: time.weekday.short ; weekday(7)

l’altro ieri :: time.day ; days(-2)
ieri :: time.day ; days(-1)
oggi :: time.day ; days(0)
domani :: time.day ; days(1)
dopodomani :: time.day ; days(2)
ora :: time.moment ; now
settimana scorsa :: time.relative ; weeks(-1)
questa settimana :: time.relative ; weeks(0)
settimana prossima :: time.relative ; weeks(1)
mese scorso :: time.relative ; months(-1)
questo mese :: time.relative ; months(0)
mese prossimo :: time.relative ; months(1)
trimestre scorso :: time.relative ; quarters(-1)
questo trimestre :: time.relative ; quarters(0)
trimestre prossimo :: time.relative ; quarters(1)
anno scorso :: time.relative ; years(-1)
quest’anno :: time.relative ; years(0)
anno prossimo :: time.relative ; years(1)
~lunedì scorso :: time.next.day ; weekday(1) & direction(-1)
~questo lunedì :: time.next.day ; weekday(1) & direction(0)
~lunedì prossimo :: time.next.day ; weekday(1) & direction(1)
~martedì scorso :: time.next.day ; weekday(2) & direction(-1)
~questo martedì :: time.next.day ; weekday(2) & direction(0)
~martedì prossimo :: time.next.day ; weekday(2) & direction(1)
~mercoledì scorso :: time.next.day ; weekday(3) & direction(-1)
~questo mercoledì :: time.next.day ; weekday(3) & direction(0)
~mercoledì prossimo :: time.next.day ; weekday(3) & direction(1)
~giovedì scorso :: time.next.day ; weekday(4) & direction(-1)
~questo giovedì :: time.next.day ; weekday(4) & direction(0)
~giovedì prossimo :: time.next.day ; weekday(4) & direction(1)
~venerdì scorso :: time.next.day ; weekday(5) & direction(-1)
~questo venerdì :: time.next.day ; weekday(5) & direction(0)
~venerdì prossimo :: time.next.day ; weekday(5) & direction(1)
~sabato scorso :: time.next.day ; weekday(6) & direction(-1)
~questo sabato :: time.next.day ; weekday(6) & direction(0)
~sabato prossimo :: time.next.day ; weekday(6) & direction(1)
~domenica scorsa :: time.next.day ; weekday(7) & direction(-1)
~questa domenica :: time.next.day ; weekday(7) & direction(0)
~domenica prossima :: time.next.day ; weekday(7) & direction(1)

~secondo | ~secondi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~secondo fa | ~secondi fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minuto | ~minuti :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto fa | ~minuti fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ora | ~ore :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ora fa | ~ore fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~giorno | ~giorni :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~giorno fa | ~giorni fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~settimana | ~settimane :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~settimana fa | ~settimane fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~mese | ~mesi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mese fa | ~mesi fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~anno | ~anni :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~anno fa | ~anni fa :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~mezzogiorno :: time.named ; noon
~mezzanotte :: time.named ; midnight
~notte :: time.part.marked ; part(0, 6)
~di notte :: time.part ; part(0, 6)
~mattina :: time.part.marked ; part(6, 12)
~di mattina :: time.part ; part(6, 12)
~pomeriggio | ~di pomeriggio :: time.part.marked ; part(12, 18)
~del pomeriggio :: time.part ; part(12, 18)
~sera :: time.part.marked ; part(18, 24)
~di sera :: time.part ; part(18, 24)
~alle ore :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~tra :: time.cldr.word1

@words month gennaio gen. gen febbraio feb. feb marzo mar. mar aprile apr. apr maggio mag. mag
@words month giugno giu. giu luglio lug. lug agosto ago. ago settembre set. set ottobre ott. ott
@words month novembre nov. nov dicembre dic. dic
@words weekday lunedì lun. lun martedì mar. mar mercoledì mer. mer giovedì gio. gio venerdì ven.
@words weekday ven sabato sab. sab domenica dom. dom
