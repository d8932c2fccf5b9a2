# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januari :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februari :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
mars :: time.month ; month(3)
april :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maj :: time.month ; month(5)
juni :: time.month ; month(6)
juli :: time.month ; month(7)
augusti :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
september :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
oktober :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
december :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

måndag :: time.weekday ; weekday(1)
~mån. | ~mån :: time.weekday.short ; weekday(1)
tisdag :: time.weekday ; weekday(2)
~tis. | ~tis :: time.weekday.short ; weekday(2)
onsdag :: time.weekday ; weekday(3)
~ons. | ~ons :: time.weekday.short ; weekday(3)
torsdag :: time.weekday ; weekday(4)
~tors. | ~tors :: time.weekday.short ; weekday(4)
fredag :: time.weekday ; weekday(5)
~fre. | ~fre :: time.weekday.short ; weekday(5)
lördag :: time.weekday ; weekday(6)
~lör. | ~lör :: time.weekday.short ; weekday(6)
söndag :: time.weekday ; weekday(7)
~sön. | ~sön :: time.weekday.short ; weekday(7)

i förrgår :: time.day ; days(-2)
i går :: time.day ; days(-1)
i dag :: time.day ; days(0)
i morgon :: time.day ; days(1)
i övermorgon :: time.day ; days(2)
nu :: time.moment ; now
förra veckan :: time.relative ; weeks(-1)
denna vecka :: time.relative ; weeks(0)
nästa vecka :: time.relative ; weeks(1)
förra månaden :: time.relative ; months(-1)
den här månaden :: time.relative ; months(0)
nästa månad :: time.relative ; months(1)
förra kvartalet :: time.relative ; quarters(-1)
detta kvartal :: time.relative ; quarters(0)
nästa kvartal :: time.relative ; quarters(1)
förra året :: time.relative ; years(-1)
i år :: time.relative ; years(0)
nästa år :: time.relative ; years(1)
~måndag förra veckan :: time.next.day ; weekday(1) & direction(-1)
~måndag denna vecka :: time.next.day ; weekday(1) & direction(0)
~måndag nästa vecka :: time.next.day ; weekday(1) & direction(1)
~tisdag förra veckan :: time.next.day ; weekday(2) & direction(-1)
~tisdag denna vecka :: time.next.day ; weekday(2) & direction(0)
~tisdag nästa vecka :: time.next.day ; weekday(2) & direction(1)
~onsdag förra veckan :: time.next.day ; weekday(3) & direction(-1)
~onsdag denna vecka :: time.next.day ; weekday(3) & direction(0)
~onsdag nästa vecka :: time.next.day ; weekday(3) & direction(1)
~torsdag förra veckan :: time.next.day ; weekday(4) & direction(-1)
~torsdag denna vecka :: time.next.day ; weekday(4) & direction(0)
~torsdag nästa vecka :: time.next.day ; weekday(4) & direction(1)
~fredag förra veckan :: time.next.day ; weekday(5) & direction(-1)
~fredag denna vecka :: time.next.day ; weekday(5) & direction(0)
~fredag nästa vecka :: time.next.day ; weekday(5) & direction(1)
~lördag förra veckan :: time.next.day ; weekday(6) & direction(-1)
~lördag denna vecka :: time.next.day ; weekday(6) & direction(0)
~lördag nästa vecka :: time.next.day ; weekday(6) & direction(1)
~söndag förra veckan :: time.next.day ; weekday(7) & direction(-1)
~söndag denna vecka :: time.next.day ; weekday(7) & direction(0)
~söndag nästa vecka :: time.next.day ; weekday(7) & direction(1)

~sekund | ~sekunder :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekund sedan | ~sekunder sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minut | ~minuter :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minut sedan | ~minuter sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~timme | ~timmar :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~timme sedan | ~timmar sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dag | ~dagar :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dag sedan | ~dagar sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~vecka | ~veckor :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~vecka sedan | ~veckor sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~månad | ~månader :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~månad sedan | ~månader sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~år :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~år sedan :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~fm :: time.meridiem ; pm(0)
~em :: time.meridiem ; pm(1)
~midnatt :: time.named ; midnight
~natt :: time.part.marked ; part(0, 5)
~på natten :: time.part ; part(0, 5)
~morgon | ~på morg. :: time.part.marked ; part(5, 10)
~på morgonen :: time.part ; part(5, 10)
~förmiddag | ~på förm. | ~förm. :: time.part.marked ; part(10, 12)
~på förmiddagen :: time.part ; part(10, 12)
~eftermiddag | ~på efterm. | ~efterm. :: time.part.marked ; part(12, 18)
~på eftermiddagen :: time.part ; part(12, 18)
~kväll :: time.part.marked ; part(18, 24)
~på kvällen :: time.part ; part(18, 24)
~kl. | ~kl :: time.at

ε :: =numbering-year.1..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: time.nothing
~om :: time.cldr.word1
~för :: time.cldr.word2

@words month januari jan. jan februari feb. feb mars april apr. apr maj juni juli augusti aug.
@words month aug september sep. sep oktober okt. okt november nov. nov december dec. dec
@words weekday måndag mån. mån tisdag tis. tis onsdag ons. ons torsdag tors. tors fredag fre. fre
@words weekday lördag lör. lör söndag sön. sön
