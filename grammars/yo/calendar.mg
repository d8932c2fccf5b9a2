# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Oṣù Ṣẹ́rẹ́ :: time.month ; month(1)
Oṣù Èrèlè :: time.month ; month(2)
Oṣù Ẹrẹ̀nà :: time.month ; month(3)
Oṣù Ìgbé :: time.month ; month(4)
Oṣù Ẹ̀bibi :: time.month ; month(5)
Oṣù Òkúdu :: time.month ; month(6)
Oṣù Agẹmọ :: time.month ; month(7)
Oṣù Ògún :: time.month ; month(8)
Oṣù Owewe :: time.month ; month(9)
Oṣù Ọ̀wàrà :: time.month ; month(10)
Oṣù Bélú :: time.month ; month(11)
Oṣù Ọ̀pẹ̀ :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Ọjọ́ Ajé | ~Ajé :: time.weekday ; weekday(1)
Ọjọ́ Ìsẹ́gun | ~Ìsẹ́gun :: time.weekday ; weekday(2)
Ọjọ́rú :: time.weekday ; weekday(3)
Ọjọ́bọ :: time.weekday ; weekday(4)
Ọjọ́ Ẹtì | ~Ẹtì :: time.weekday ; weekday(5)
Ọjọ́ Àbámẹ́ta | ~Àbámẹ́ta :: time.weekday ; weekday(6)
Ọjọ́ Àìkú | ~Àìkú :: time.weekday ; weekday(7)

íjẹta :: time.day ; days(-2)
Àná :: time.day ; days(-1)
Òní :: time.day ; days(0)
Ọ̀la :: time.day ; days(1)
òtúùnla :: time.day ; days(2)
nísinsìyí :: time.moment ; now
ọ̀sẹ̀ tó kọjá :: time.relative ; weeks(-1)
ọ̀sẹ̀ yìí :: time.relative ; weeks(0)
ọ́sẹ̀ tó ń bọ̀ :: time.relative ; weeks(1)
óṣù tó kọjá :: time.relative ; months(-1)
oṣù yìí :: time.relative ; months(0)
óṣù tó ń bọ̀, :: time.relative ; months(1)
Èṣí :: time.relative ; years(-1)
Ọdún yìí :: time.relative ; years(0)
Àmọ́dún :: time.relative ; years(1)
~ọjọ́ Ajé tó kọjá :: time.next.day ; weekday(1) & direction(-1)
~ọjọ́ Ajé yìí :: time.next.day ; weekday(1) & direction(0)
~Ìṣẹ́gun tókọ́já :: time.next.day ; weekday(2) & direction(-1)
~Ìṣẹ́gun èyí :: time.next.day ; weekday(2) & direction(0)
~Ìṣẹ́gun tóńbọ̀ :: time.next.day ; weekday(2) & direction(1)
~Ojọ́rú àná :: time.next.day ; weekday(3) & direction(-1)
~Ojọ́rú yì :: time.next.day ; weekday(3) & direction(0)
~Ojọ́rú tónbọ̀ :: time.next.day ; weekday(3) & direction(1)
~Ojọ́bọ̀ kẹyìn :: time.next.day ; weekday(4) & direction(-1)
~Ojọ́bọ̀ eyì :: time.next.day ; weekday(4) & direction(0)
~Ojọ́bọ̀ tónbọ̀ :: time.next.day ; weekday(4) & direction(1)
~E̩tì tóko̩já :: time.next.day ; weekday(5) & direction(-1)
~E̩tì èyí :: time.next.day ; weekday(5) & direction(0)
~E̩tì tómbò̩ :: time.next.day ; weekday(5) & direction(1)
~Abameta tóko̩já :: time.next.day ; weekday(6) & direction(-1)
~Abameta eyi :: time.next.day ; weekday(6) & direction(0)
~Abameta tombo :: time.next.day ; weekday(6) & direction(1)
~Ọjọ́ Àìkú tó kọjá :: time.next.day ; weekday(7) & direction(-1)
~Ọjọ́ Àìkú yìí :: time.next.day ; weekday(7) & direction(0)
~Ọjọ́ Àìkú tó ń bọ̀ :: time.next.day ; weekday(7) & direction(1)

~Ọdún :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~Ọdún sẹ́yìn :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~Àárọ̀ :: time.meridiem ; pm(0)
~Ọ̀sán :: time.meridiem ; pm(1)
~ní :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~ní :: time.cldr.word1

@words month oṣù-ṣẹ́rẹ́ oṣù-èrèlè oṣù-ẹrẹ̀nà oṣù-ìgbé oṣù-ẹ̀bibi oṣù-òkúdu oṣù-agẹmọ oṣù-ògún
@words month oṣù-owewe oṣù-ọ̀wàrà oṣù-bélú oṣù-ọ̀pẹ̀
@words weekday ọjọ́-ajé ajé ọjọ́-ìsẹ́gun ìsẹ́gun ọjọ́rú ọjọ́bọ ọjọ́-ẹtì ẹtì ọjọ́-àbámẹ́ta àbámẹ́ta
@words weekday ọjọ́-àìkú àìkú
