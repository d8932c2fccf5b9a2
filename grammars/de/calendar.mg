# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januar :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Februar :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
März :: time.month ; month(3)
~Mär. | ~Mär :: time.month.short ; month(3)
April :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
Mai :: time.month ; month(5)
Juni :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Juli :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
August :: time.month ; month(8)
~Aug. | ~Aug :: time.month.short ; month(8)
September :: time.month ; month(9)
~Sept. | ~Sept | ~Sep. | ~Sep :: time.month.short ; month(9)
Oktober :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
November :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Dezember :: time.month ; month(12)
~Dez. | ~Dez :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Montag :: time.weekday ; weekday(1)
~Mo. | ~Mo :: time.weekday.short ; weekday(1)
Dienstag :: time.weekday ; weekday(2)
~Di. | ~Di :: time.weekday.short ; weekday(2)
Mittwoch :: time.weekday ; weekday(3)
~Mi. | ~Mi :: time.weekday.short ; weekday(3)
Donnerstag :: time.weekday ; weekday(4)
~Do. | ~Do :: time.weekday.short ; weekday(4)
Freitag :: time.weekday ; weekday(5)
~Fr. | ~Fr :: time.weekday.short ; weekday(5)
Samstag :: time.weekday ; weekday(6)
~Sa. | ~Sa :: time.weekday.short ; weekday(6)
Sonntag :: time.weekday ; weekday(7)
~So. :: time.weekday.short ; weekday(7)

vorgestern :: time.day ; days(-2)
gestern :: time.day ; days(-1)
heute :: time.day ; days(0)
morgen :: time.day ; days(1)
übermorgen :: time.day ; days(2)
jetzt :: time.moment ; now
letzte Woche :: time.relative ; weeks(-1)
diese Woche :: time.relative ; weeks(0)
nächste Woche :: time.relative ; weeks(1)
letzten Monat :: time.relative ; months(-1)
diesen Monat :: time.relative ; months(0)
nächsten Monat :: time.relative ; months(1)
letztes Quartal :: time.relative ; quarters(-1)
dieses Quartal :: time.relative ; quarters(0)
nächstes Quartal :: time.relative ; quarters(1)
letztes Jahr :: time.relative ; years(-1)
dieses Jahr :: time.relative ; years(0)
nächstes Jahr :: time.relative ; years(1)
~letzten Montag :: time.next.day ; weekday(1) & direction(-1)
~diesen Montag :: time.next.day ; weekday(1) & direction(0)
~nächsten Montag :: time.next.day ; weekday(1) & direction(1)
~letzten Dienstag :: time.next.day ; weekday(2) & direction(-1)
~diesen Dienstag :: time.next.day ; weekday(2) & direction(0)
~nächsten Dienstag :: time.next.day ; weekday(2) & direction(1)
~letzten Mittwoch :: time.next.day ; weekday(3) & direction(-1)
~diesen Mittwoch :: time.next.day ; weekday(3) & direction(0)
~nächsten Mittwoch :: time.next.day ; weekday(3) & direction(1)
~letzten Donnerstag :: time.next.day ; weekday(4) & direction(-1)
~diesen Donnerstag :: time.next.day ; weekday(4) & direction(0)
~nächsten Donnerstag :: time.next.day ; weekday(4) & direction(1)
~letzten Freitag :: time.next.day ; weekday(5) & direction(-1)
~diesen Freitag :: time.next.day ; weekday(5) & direction(0)
~nächsten Freitag :: time.next.day ; weekday(5) & direction(1)
~letzten Samstag :: time.next.day ; weekday(6) & direction(-1)
~diesen Samstag :: time.next.day ; weekday(6) & direction(0)
~nächsten Samstag :: time.next.day ; weekday(6) & direction(1)
~letzten Sonntag :: time.next.day ; weekday(7) & direction(-1)
~diesen Sonntag :: time.next.day ; weekday(7) & direction(0)
~nächsten Sonntag :: time.next.day ; weekday(7) & direction(1)

~Sekunde | ~Sekunden :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~Sekunde | ~Sekunden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~Minute | ~Minuten :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~Minute | ~Minuten :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~Stunde | ~Stunden :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~Stunde | ~Stunden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~Tag | ~Tagen :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~Tag | ~Tagen :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~Woche | ~Wochen :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~Woche | ~Wochen :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~Monat | ~Monaten :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~Monat | ~Monaten :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~Jahr | ~Jahren :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~Jahr | ~Jahren :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~Mitternacht :: time.named ; midnight
~nacht :: time.part.marked ; part(0, 5)
~nachts :: time.part ; part(0, 5)
~morgens :: time.part ; part(5, 10)
~vormittag | ~vorm. :: time.part.marked ; part(10, 12)
~vormittags :: time.part ; part(10, 12)
~mittag :: time.part.marked ; part(12, 13)
~mittags :: time.part ; part(12, 13)
~nachmittag | ~nachm. :: time.part.marked ; part(13, 18)
~nachmittags :: time.part ; part(13, 18)
~abend :: time.part.marked ; part(18, 24)
~abends :: time.part ; part(18, 24)
~um :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~in :: time.cldr.word1
~vor :: time.cldr.word2

@words month januar jan. jan februar feb. feb märz mär. mär april apr. apr mai juni jun. jun juli
@words month jul. jul august aug. aug september sept. sept sep. sep oktober okt. okt november
@words month nov. nov dezember dez. dez
@words weekday montag mo. mo dienstag di. di mittwoch mi. mi donnerstag do. do freitag fr. fr
@words weekday samstag sa. sa sonntag so.
