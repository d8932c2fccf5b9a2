# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
mars :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
apríl :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
mai :: time.month ; month(5)
juni :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
juli :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
september :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
oktober :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
desember :: time.month ; month(12)
~des. | ~des :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

mánadagur :: time.weekday ; weekday(1)
~mán. | ~mán :: time.weekday.short ; weekday(1)
týsdagur :: time.weekday ; weekday(2)
~týs. | ~týs :: time.weekday.short ; weekday(2)
mikudagur :: time.weekday ; weekday(3)
~mik. | ~mik :: time.weekday.short ; weekday(3)
hósdagur :: time.weekday ; weekday(4)
~hós. | ~hós :: time.weekday.short ; weekday(4)
fríggjadagur :: time.weekday ; weekday(5)
~frí. | ~frí :: time.weekday.short ; weekday(5)
leygardagur :: time.weekday ; weekday(6)
~ley. | ~ley :: time.weekday.short ; weekday(6)
sunnudagur :: time.weekday ; weekday(7)
~sun. | ~sun :: time.weekday.short ; weekday(7)

fyrradagin :: time.day ; days(-2)
í gjár :: time.day ; days(-1)
í dag :: time.day ; days(0)
í morgin :: time.day ; days(1)
í ovurmorgin :: time.day ; days(2)
nú :: time.moment ; now
seinastu viku :: time.relative ; weeks(-1)
hesu viku :: time.relative ; weeks(0)
næstu viku :: time.relative ; weeks(1)
seinasta mánað :: time.relative ; months(-1)
henda mánaðin :: time.relative ; months(0)
næsta mánað :: time.relative ; months(1)
seinasta ársfjórðing :: time.relative ; quarters(-1)
hendan ársfjórðingin :: time.relative ; quarters(0)
næsta ársfjórðing :: time.relative ; quarters(1)
í fjør :: time.relative ; years(-1)
í ár :: time.relative ; years(0)
næsta ár :: time.relative ; years(1)
~seinasta mánadag :: time.next.day ; weekday(1) & direction(-1)
~næsta mánadag :: time.next.day ; weekday(1) & direction(0)
~mánadagin í næstu viku :: time.next.day ; weekday(1) & weeks(1)
~seinasta týsdag :: time.next.day ; weekday(2) & direction(-1)
~næsta týsdag :: time.next.day ; weekday(2) & direction(0)
~týsdagin í næstu viku :: time.next.day ; weekday(2) & weeks(1)
~seinasta mikudag :: time.next.day ; weekday(3) & direction(-1)
~næsta mikudag :: time.next.day ; weekday(3) & direction(0)
~mikudagin í næstu viku :: time.next.day ; weekday(3) & weeks(1)
~seinasta hósdag :: time.next.day ; weekday(4) & direction(-1)
~næsta hósdag :: time.next.day ; weekday(4) & direction(0)
~hósdagin í næstu viku :: time.next.day ; weekday(4) & weeks(1)
~seinasta fríggjadag :: time.next.day ; weekday(5) & direction(-1)
~næsta fríggjadag :: time.next.day ; weekday(5) & direction(0)
~fríggjadagin í næstu viku :: time.next.day ; weekday(5) & weeks(1)
~seinasta leygardag :: time.next.day ; weekday(6) & direction(-1)
~næsta leygardag :: time.next.day ; weekday(6) & direction(0)
~leygardagin í næstu viku :: time.next.day ; weekday(6) & weeks(1)
~seinasta sunnudag :: time.next.day ; weekday(7) & direction(-1)
~næsta sunnudag :: time.next.day ; weekday(7) & direction(0)
~sunnudagin í næstu viku :: time.next.day ; weekday(7) & weeks(1)

~sekund :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekund síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minutt | ~minuttir :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutt síðan | ~minuttir síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~tíma | ~tímar :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~tími síðan | ~tímar síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~dag | ~dagar :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dagur síðan | ~dagar síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~viku | ~vikur :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~vika síðan | ~vikur síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~mánað | ~mánaðir :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mánað síðan | ~mánaðir síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ár :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ár síðan :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~kl. | ~kl :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =time.cldr.word2 =numbering.1..31 time.cldr.date ; λy m _ d. year(y) & m & day(d)
ε | ~"." :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =time.cldr.word2 =numbering.1..31 time.cldr.early ; λy m _ d. year(y) & m & day(d)
ε :: time.nothing
~um :: time.cldr.word1
ε | ~"." :: time.cldr.word2

@words month januar jan. jan februar feb. feb mars mar. mar apríl apr. apr mai juni jun. jun juli
@words month jul. jul august aug. aug september sep. sep oktober okt. okt november nov. nov
@words month desember des. des
@words weekday mánadagur mán. mán týsdagur týs. týs mikudagur mik. mik hósdagur hós. hós
@words weekday fríggjadagur frí. frí leygardagur ley. ley sunnudagur sun. sun
