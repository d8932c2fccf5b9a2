# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

janúar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
febrúar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
mars :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
apríl :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maí :: time.month ; month(5)
júní :: time.month ; month(6)
~jún. | ~jún :: time.month.short ; month(6)
júlí :: time.month ; month(7)
~júl. | ~júl :: time.month.short ; month(7)
ágúst :: time.month ; month(8)
~ágú. | ~ágú :: time.month.short ; month(8)
september :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
október :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
nóvember :: time.month ; month(11)
~nóv. | ~nóv :: time.month.short ; month(11)
desember :: time.month ; month(12)
~des. | ~des :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

mánudagur :: time.weekday ; weekday(1)
~mán. | ~mán :: time.weekday.short ; weekday(1)
þriðjudagur :: time.weekday ; weekday(2)
~þri. | ~þri :: time.weekday.short ; weekday(2)
miðvikudagur :: time.weekday ; weekday(3)
~mið. | ~mið :: time.weekday.short ; weekday(3)
fimmtudagur :: time.weekday ; weekday(4)
~fim. | ~fim :: time.weekday.short ; weekday(4)
föstudagur :: time.weekday ; weekday(5)
~fös. | ~fös :: time.weekday.short ; weekday(5)
laugardagur :: time.weekday ; weekday(6)
~lau. | ~lau :: time.weekday.short ; weekday(6)
sunnudagur :: time.weekday ; weekday(7)
~sun. | ~sun :: time.weekday.short ; weekday(7)

í fyrradag :: time.day ; days(-2)
í gær :: time.day ; days(-1)
í dag :: time.day ; days(0)
á morgun :: time.day ; days(1)
eftir tvo daga :: time.day ; days(2)
núna :: time.moment ; now
í síðustu viku :: time.relative ; weeks(-1)
í þessari viku :: time.relative ; weeks(0)
í næstu viku :: time.relative ; weeks(1)
í síðasta mánuði :: time.relative ; months(-1)
í þessum mánuði :: time.relative ; months(0)
í næsta mánuði :: time.relative ; months(1)
síðasti ársfjórðungur :: time.relative ; quarters(-1)
þessi ársfjórðungur :: time.relative ; quarters(0)
næsti ársfjórðungur :: time.relative ; quarters(1)
á síðasta ári :: time.relative ; years(-1)
á þessu ári :: time.relative ; years(0)
á næsta ári :: time.relative ; years(1)
~síðasta mánudag :: time.next.day ; weekday(1) & direction(-1)
~núna á mánudag :: time.next.day ; weekday(1) & direction(0)
~næsta mánudag :: time.next.day ; weekday(1) & direction(1)
~síðasta þriðjudag :: time.next.day ; weekday(2) & direction(-1)
~núna á þriðjudaginn :: time.next.day ; weekday(2) & direction(0)
~næsta þriðjudag :: time.next.day ; weekday(2) & direction(1)
~síðasta miðvikudag :: time.next.day ; weekday(3) & direction(-1)
~núna á miðvikudaginn :: time.next.day ; weekday(3) & direction(0)
~næsta miðvikudag :: time.next.day ; weekday(3) & direction(1)
~síðasta fimmtudag :: time.next.day ; weekday(4) & direction(-1)
~núna á fimmtudaginn :: time.next.day ; weekday(4) & direction(0)
~næsta fimmtudag :: time.next.day ; weekday(4) & direction(1)
~síðasta föstudag :: time.next.day ; weekday(5) & direction(-1)
~núna á föstudaginn :: time.next.day ; weekday(5) & direction(0)
~næsta föstudag :: time.next.day ; weekday(5) & direction(1)
~síðasta laugardag :: time.next.day ; weekday(6) & direction(-1)
~núna á laugardaginn :: time.next.day ; weekday(6) & direction(0)
~næsta laugardag :: time.next.day ; weekday(6) & direction(1)
~síðasta sunnudag :: time.next.day ; weekday(7) & direction(-1)
~núna á sunnudag :: time.next.day ; weekday(7) & direction(0)
~næsta sunnudag :: time.next.day ; weekday(7) & direction(1)

~sekúndu | ~sekúndur :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekúndu | ~sekúndum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~mínútu | ~mínútur :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~mínútu | ~mínútum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~klukkustund | ~klukkustundir :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~klukkustund | ~klukkustundum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dag | ~daga :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~degi | ~dögum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~viku | ~vikur :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~viku | ~vikum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mánuð | ~mánuði :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mánuði | ~mánuðum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~ár :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ári | ~árum :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~f.h. | ~f.h :: time.meridiem ; pm(0)
~e.h. | ~e.h :: time.meridiem ; pm(1)
~hádegi :: time.named ; noon
~miðnætti :: time.named ; midnight
~nótt :: time.part.marked ; part(0, 6)
~að nóttu :: time.part ; part(0, 6)
~morgunn :: time.part.marked ; part(6, 12)
~að morgni :: time.part ; part(6, 12)
~eftir hádegi :: time.part.marked ; part(12, 18)
~síðdegis :: time.part ; part(12, 18)
~kvöld :: time.part.marked ; part(18, 24)
~að kvöldi :: time.part ; part(18, 24)
~kl. | ~kl :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~eftir :: time.cldr.word1
~fyrir :: time.cldr.word2

@words month janúar jan. jan febrúar feb. feb mars mar. mar apríl apr. apr maí júní jún. jún júlí
@words month júl. júl ágúst ágú. ágú september sep. sep október okt. okt nóvember nóv. nóv
@words month desember des. des
@words weekday mánudagur mán. mán þriðjudagur þri. þri miðvikudagur mið. mið fimmtudagur fim. fim
@words weekday föstudagur fös. fös laugardagur lau. lau sunnudagur sun. sun
