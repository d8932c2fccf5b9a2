# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Ɔpɛpɔn :: time.month ; month(1)
Ɔgyefoɔ :: time.month ; month(2)
Ɔbɛnem :: time.month ; month(3)
Oforisuo :: time.month ; month(4)
Kɔtɔnimma :: time.month ; month(5)
Ayɛwohomumu :: time.month ; month(6)
Kutawonsa :: time.month ; month(7)
Ɔsanaa :: time.month ; month(8)
Ɛbɔ :: time.month ; month(9)
Ahinime :: time.month ; month(10)
Obubuo :: time.month ; month(11)
Ɔpɛnimma :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Dwoada :: time.weekday ; weekday(1)
~Dwo. | ~Dwo :: time.weekday.short ; weekday(1)
Benada :: time.weekday ; weekday(2)
~Ben. | ~Ben :: time.weekday.short ; weekday(2)
Wukuada :: time.weekday ; weekday(3)
~Wuk. | ~Wuk :: time.weekday.short ; weekday(3)
Yawoada :: time.weekday ; weekday(4)
~Yaw. | ~Yaw :: time.weekday.short ; weekday(4)
Fiada :: time.weekday ; weekday(5)
~Fia. | ~Fia :: time.weekday.short ; weekday(5)
Memeneda :: time.weekday ; weekday(6)
~Mem. | ~Mem :: time.weekday.short ; weekday(6)
Sun :: time.weekday ; weekday(7)
~Kwa. | ~Kwa :: time.weekday.short ; weekday(7)

nnora :: time.day ; days(-1)
ɛnnɛ :: time.day ; days(0)
Ɔkyena :: time.day ; days(1)
seesei :: time.moment ; now
nnawɔtwe a atwam :: time.relative ; weeks(-1)
nnawɔtwe yi :: time.relative ; weeks(0)
nnawɔtwe a ɛdi hɔ :: time.relative ; weeks(1)
bosome a atwam :: time.relative ; months(-1)
bosome yi :: time.relative ; months(0)
bosome a ɛdi hɔ :: time.relative ; months(1)
kɔta a atwam :: time.relative ; quarters(-1)
kɔta yi :: time.relative ; quarters(0)
kɔta a ɛdi hɔ :: time.relative ; quarters(1)
afe a atwam :: time.relative ; years(-1)
afe yi :: time.relative ; years(0)
afe a ɛdi hɔ :: time.relative ; years(1)
~Dwoada a atwam :: time.next.day ; weekday(1) & direction(-1)
~Dwoada yi :: time.next.day ; weekday(1) & direction(0)
~Dwoada a ɛdi hɔ :: time.next.day ; weekday(1) & direction(1)
~Benada a atwam :: time.next.day ; weekday(2) & direction(-1)
~Benada yi :: time.next.day ; weekday(2) & direction(0)
~Benada a ɛdi hɔ :: time.next.day ; weekday(2) & direction(1)
~Wukuada a atwam :: time.next.day ; weekday(3) & direction(-1)
~Wukuada yi :: time.next.day ; weekday(3) & direction(0)
~Wukuada a ɛdi hɔ :: time.next.day ; weekday(3) & direction(1)
~Yawoada a atwam :: time.next.day ; weekday(4) & direction(-1)
~Yawoada yi :: time.next.day ; weekday(4) & direction(0)
~Yawoada a ɛdi hɔ :: time.next.day ; weekday(4) & direction(1)
~Fiada a atwam :: time.next.day ; weekday(5) & direction(-1)
~Fiada yi :: time.next.day ; weekday(5) & direction(0)
~Fiada a ɛdi hɔ :: time.next.day ; weekday(5) & direction(1)
~Memeneda a atwam :: time.next.day ; weekday(6) & direction(-1)
~Memeneda yi :: time.next.day ; weekday(6) & direction(0)
~Kwasiada a atwam :: time.next.day ; weekday(7) & direction(-1)
~Kwasiada yi :: time.next.day ; weekday(7) & direction(0)
~Kwasiada a ɛdi hɔ :: time.next.day ; weekday(7) & direction(1)

~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(hour(n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(hour(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(hour(-n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(hour(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(day(n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(day(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(day(-n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(day(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(week(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(week(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(month(n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(month(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(month(-n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(year(n))
~mu :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(year(n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(year(-n))
~a atwam :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(year(-n))

~AN :: time.meridiem ; pm(0)
~ANW :: time.meridiem ; pm(1)
~wɔ :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said =time.cldr.word12 =numbering.1..31 time.cldr.date ; λy m _ d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =time.month.said =time.cldr.word12 =numbering.1..31 time.cldr.early ; λy m _ d. year(y) & m & day(d)
ε :: time.nothing
~simasin :: time.cldr.word1
~sima :: time.cldr.word2
~dɔnhwere :: time.cldr.word3
~nnɔnhwere :: time.cldr.word4
~da :: time.cldr.word5
~nna :: time.cldr.word6
~nnawɔtwe :: time.cldr.word7
~bosome :: time.cldr.word8
~abosome :: time.cldr.word9
~afe :: time.cldr.word10
~mfeɛ :: time.cldr.word11
"\-," | ~ε :: time.cldr.word12

@words month ɔpɛpɔn ɔgyefoɔ ɔbɛnem oforisuo kɔtɔnimma ayɛwohomumu kutawonsa ɔsanaa ɛbɔ ahinime
@words month obubuo ɔpɛnimma
@words weekday dwoada dwo. dwo benada ben. ben wukuada wuk. wuk yawoada yaw. yaw fiada fia. fia
@words weekday memeneda mem. mem sun kwa. kwa
