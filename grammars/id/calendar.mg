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
~Agu. | ~Agu :: time.month.short ; month(8)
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
Minggu | ~Min. | ~Min :: time.weekday.short ; weekday(7)

kemarin dulu :: time.day ; days(-2)
kemarin :: time.day ; days(-1)
hari ini :: time.day ; days(0)
besok :: time.day ; days(1)
lusa :: time.day ; days(2)
sekarang :: time.moment ; now
minggu lalu :: time.relative ; weeks(-1)
minggu ini :: time.relative ; weeks(0)
minggu depan :: time.relative ; weeks(1)
bulan lalu :: time.relative ; months(-1)
bulan ini :: time.relative ; months(0)
bulan depan :: time.relative ; months(1)
Kuartal lalu :: time.relative ; quarters(-1)
kuartal ini :: time.relative ; quarters(0)
kuartal berikutnya :: time.relative ; quarters(1)
tahun lalu :: time.relative ; years(-1)
tahun ini :: time.relative ; years(0)
tahun depan :: time.relative ; years(1)
~Senin lalu :: time.next.day ; weekday(1) & direction(-1)
~Senin ini :: time.next.day ; weekday(1) & direction(0)
~Senin berikutnya :: time.next.day ; weekday(1) & direction(1)
~Selasa lalu :: time.next.day ; weekday(2) & direction(-1)
~Selasa ini :: time.next.day ; weekday(2) & direction(0)
~Selasa berikutnya :: time.next.day ; weekday(2) & direction(1)
~Rabu lalu :: time.next.day ; weekday(3) & direction(-1)
~Rabu ini :: time.next.day ; weekday(3) & direction(0)
~Rabu berikutnya :: time.next.day ; weekday(3) & direction(1)
~Kamis lalu :: time.next.day ; weekday(4) & direction(-1)
~Kamis ini :: time.next.day ; weekday(4) & direction(0)
~Kamis berikutnya :: time.next.day ; weekday(4) & direction(1)
~Jumat lalu :: time.next.day ; weekday(5) & direction(-1)
~Jumat ini :: time.next.day ; weekday(5) & direction(0)
~Jumat berikutnya :: time.next.day ; weekday(5) & direction(1)
~Sabtu lalu :: time.next.day ; weekday(6) & direction(-1)
~Sabtu ini :: time.next.day ; weekday(6) & direction(0)
~Sabtu berikutnya :: time.next.day ; weekday(6) & direction(1)
~hari Minggu lalu :: time.next.day ; weekday(7) & weeks(-1)
~hari Minggu ini :: time.next.day ; weekday(7) & weeks(0)
~hari Minggu berikutnya :: time.next.day ; weekday(7) & direction(1)

~detik :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~detik yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~menit :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~menit yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~jam :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~jam yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~hari :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~hari yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~minggu :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~minggu yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~bulan :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~bulan yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~tahun :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~tahun yang lalu :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~tengah hari :: time.named ; noon
~tengah malam :: time.named ; midnight
~pagi :: time.part.marked ; part(0, 10)
~siang :: time.part.marked ; part(10, 15)
~sore :: time.part.marked ; part(15, 18)
~malam :: time.part.marked ; part(18, 24)
~pukul :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~dalam :: time.cldr.word1

@words month januari jan. jan februari feb. feb maret mar. mar april apr. apr mei juni jun. jun
@words month juli jul. jul agustus agu. agu september sep. sep oktober okt. okt november nov. nov
@words month desember des. des
@words weekday senin sen. sen selasa sel. sel rabu rab. rab kamis kam. kam jumat jum. jum sabtu
@words weekday sab. sab minggu min. min
