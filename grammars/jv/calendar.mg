# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januari :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Februari :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Maret :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
April :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
Mei :: time.month ; month(5)
Juni :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Juli :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Agustus :: time.month ; month(8)
~Agt. | ~Agt :: time.month.short ; month(8)
September :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
Oktober :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
November :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Desember :: time.month ; month(12)
~Des. | ~Des :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Senin :: time.weekday ; weekday(1)
~Sen. | ~Sen :: time.weekday.short ; weekday(1)
Selasa :: time.weekday ; weekday(2)
~Sel. | ~Sel :: time.weekday.short ; weekday(2)
Rabu :: time.weekday ; weekday(3)
~Rab. | ~Rab :: time.weekday.short ; weekday(3)
Kamis :: time.weekday ; weekday(4)
~Kam. | ~Kam :: time.weekday.short ; weekday(4)
Jumat :: time.weekday ; weekday(5)
~Jum. | ~Jum :: time.weekday.short ; weekday(5)
Sabtu :: time.weekday ; weekday(6)
~Sab. | ~Sab :: time.weekday.short ; weekday(6)
Ahad :: time.weekday ; weekday(7)

wingi :: time.day ; days(-1)
dino iki :: time.day ; days(0)
sesuk :: time.day ; days(1)
saiki :: time.moment ; now
pekan wingi :: time.relative ; weeks(-1)
pekan iki :: time.relative ; weeks(0)
pekan ngarep :: time.relative ; weeks(1)
sasi wingi :: time.relative ; months(-1)
sasi iki :: time.relative ; months(0)
sasi ngarep :: time.relative ; months(1)
triwulan wingi :: time.relative ; quarters(-1)
triwulan iki :: time.relative ; quarters(0)
triwulan ngarep :: time.relative ; quarters(1)
taun wingi :: time.relative ; years(-1)
taun iki :: time.relative ; years(0)
taun ngarep :: time.relative ; years(1)
~Senèn wingi :: time.next.day ; weekday(1) & direction(-1)
~Senèn iki :: time.next.day ; weekday(1) & direction(0)
~Senèn ngarep :: time.next.day ; weekday(1) & direction(1)
~Selasa wingi :: time.next.day ; weekday(2) & direction(-1)
~Selasa iki :: time.next.day ; weekday(2) & direction(0)
~Selasa ngarep :: time.next.day ; weekday(2) & direction(1)
~Rebo wingi :: time.next.day ; weekday(3) & direction(-1)
~Rebo iki :: time.next.day ; weekday(3) & direction(0)
~Rebo ngarep :: time.next.day ; weekday(3) & direction(1)
~Kemis wingi :: time.next.day ; weekday(4) & direction(-1)
~Kemis iki :: time.next.day ; weekday(4) & direction(0)
~Kemis ngarep :: time.next.day ; weekday(4) & direction(1)
~Jemuwah wingi :: time.next.day ; weekday(5) & direction(-1)
~Jemuwah iki :: time.next.day ; weekday(5) & direction(0)
~Jemuwah ngarep :: time.next.day ; weekday(5) & direction(1)
~Setu wingi :: time.next.day ; weekday(6) & direction(-1)
~Setu iki :: time.next.day ; weekday(6) & direction(0)
~Setu ngarep :: time.next.day ; weekday(6) & direction(1)
~Ahad wingi :: time.next.day ; weekday(7) & direction(-1)
~Ahad iki :: time.next.day ; weekday(7) & direction(0)
~Ahad ngarep :: time.next.day ; weekday(7) & direction(1)

~detik :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~detik kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~menit :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~menit kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~jam :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~jam kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~dina :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dina kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~pekan :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~pekan kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~sasi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~sasi kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~taun :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~taun kepungkur :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~Isuk :: time.meridiem ; pm(0)
~Wengi :: time.meridiem ; pm(1)
~ing :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~ing :: time.cldr.word1

@words month januari jan. jan februari feb. feb maret mar. mar april apr. apr mei juni jun. jun
@words month juli jul. jul agustus agt. agt september sep. sep oktober okt. okt november nov. nov
@words month desember des. des
@words weekday senin sen. sen selasa sel. sel rabu rab. rab kamis kam. kam jumat jum. jum sabtu
@words weekday sab. sab ahad
