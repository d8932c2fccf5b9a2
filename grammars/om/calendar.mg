# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Amajjii :: time.month ; month(1)
~Ama. | ~Ama :: time.month.short ; month(1)
Guraandhala :: time.month ; month(2)
~Gur. | ~Gur :: time.month.short ; month(2)
Bitootessa :: time.month ; month(3)
Eebila :: time.month ; month(4)
~Elb. | ~Elb :: time.month.short ; month(4)
Caamsaa :: time.month ; month(5)
~Cam. | ~Cam :: time.month.short ; month(5)
Waxabajjii :: time.month ; month(6)
~Wax. | ~Wax :: time.month.short ; month(6)
Adoolessa :: time.month ; month(7)
~Ado. | ~Ado :: time.month.short ; month(7)
Hagayya :: time.month ; month(8)
~Hag. | ~Hag :: time.month.short ; month(8)
Fulbaana :: time.month ; month(9)
~Ful. | ~Ful :: time.month.short ; month(9)
Onkoloolessa :: time.month ; month(10)
~Onk. | ~Onk :: time.month.short ; month(10)
Sadaasa :: time.month ; month(11)
Mudde :: time.month ; month(12)
~Mud. | ~Mud :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Wiixata :: time.weekday ; weekday(1)
~Wix. | ~Wix :: time.weekday.short ; weekday(1)
Kibxata :: time.weekday ; weekday(2)
~Kib. | ~Kib :: time.weekday.short ; weekday(2)
Roobii :: time.weekday ; weekday(3)
~Rob. | ~Rob :: time.weekday.short ; weekday(3)
Kamisa :: time.weekday ; weekday(4)
~Kam. | ~Kam :: time.weekday.short ; weekday(4)
Jimaata :: time.weekday ; weekday(5)
~Jim. | ~Jim :: time.weekday.short ; weekday(5)
Sanbata :: time.weekday ; weekday(6)
~San. | ~San :: time.weekday.short ; weekday(6)
Dilbata :: time.weekday ; weekday(7)
~Dil. | ~Dil :: time.weekday.short ; weekday(7)

kaleessa :: time.day ; days(-1)
har’a :: time.day ; days(0)
boru :: time.day ; days(1)
amma :: time.moment ; now
torbee darbe :: time.relative ; weeks(-1)
torbee kana :: time.relative ; weeks(0)
torbee dhufu :: time.relative ; weeks(1)
ji’a darbe :: time.relative ; months(-1)
ji’a kana :: time.relative ; months(0)
ji’a dhufu :: time.relative ; months(1)
kurmaana darbe :: time.relative ; quarters(-1)
kurmaana kana :: time.relative ; quarters(0)
kurmaana dhufu :: time.relative ; quarters(1)
waggaa darbe :: time.relative ; years(-1)
waggaa kana :: time.relative ; years(0)
waggaa dhufu :: time.relative ; years(1)
~Wiixata darbe :: time.next.day ; weekday(1) & direction(-1)
~Wiixata kana :: time.next.day ; weekday(1) & direction(0)
~Wiixata dhufu :: time.next.day ; weekday(1) & direction(1)
~Kibxata darbe :: time.next.day ; weekday(2) & direction(-1)
~Kibxata kana :: time.next.day ; weekday(2) & direction(0)
~Kibxata dhufu :: time.next.day ; weekday(2) & direction(1)
~Roobii darbe :: time.next.day ; weekday(3) & direction(-1)
~Roobii kana :: time.next.day ; weekday(3) & direction(0)
~Roobii dhufu :: time.next.day ; weekday(3) & direction(1)
~Kamisa darbe :: time.next.day ; weekday(4) & direction(-1)
~Kamisa kana :: time.next.day ; weekday(4) & direction(0)
~Kamisa dhufu :: time.next.day ; weekday(4) & direction(1)
~Jimaata darbe :: time.next.day ; weekday(5) & direction(-1)
~Jimaata kana :: time.next.day ; weekday(5) & direction(0)
~Jimaata dhufu :: time.next.day ; weekday(5) & direction(1)
~Sanbata darbe :: time.next.day ; weekday(6) & direction(-1)
~Sanbata kana :: time.next.day ; weekday(6) & direction(0)
~Sanbata dhufu :: time.next.day ; weekday(6) & direction(1)
~Dilbata darbe :: time.next.day ; weekday(7) & direction(-1)
~Dilbata kana :: time.next.day ; weekday(7) & direction(0)
~Dilbata dhufu :: time.next.day ; weekday(7) & direction(1)

~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(minute(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(minute(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(week(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(week(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(week(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(week(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(month(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word12 time.shifted ; λ_ n _. shift(month(n))
~darbe :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(month(-n))
~darban :: =time.nothing =cardinal.1..9999 =time.cldr.word12 time.shifted ; λ_ n _. shift(month(-n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word13 time.shifted ; λ_ n _. shift(year(n))
~keessatti :: =time.nothing =cardinal.1..9999 =time.cldr.word14 time.shifted ; λ_ n _. shift(year(n))
~dura :: =time.nothing =cardinal.1..9999 =time.cldr.word13 time.shifted ; λ_ n _. shift(year(-n))
~dura :: =time.nothing =cardinal.1..9999 =time.cldr.word14 time.shifted ; λ_ n _. shift(year(-n))

~WD :: time.meridiem ; pm(0)
~WB :: time.meridiem ; pm(1)

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~sekoondii :: time.cldr.word1
~sekoondiiwwan :: time.cldr.word2
~daqiiqaa :: time.cldr.word3
~daqiiqaawwan :: time.cldr.word4
~sa’aatii :: time.cldr.word5
~sa’aatiiwwan :: time.cldr.word6
~guyyaa :: time.cldr.word7
~guyyoota :: time.cldr.word8
~torbee :: time.cldr.word9
~torbanoota :: time.cldr.word10
~ji’a :: time.cldr.word11
~ji’oota :: time.cldr.word12
~waggaa :: time.cldr.word13
~waggoota :: time.cldr.word14

@words month amajjii ama. ama guraandhala gur. gur bitootessa eebila elb. elb caamsaa cam. cam
@words month waxabajjii wax. wax adoolessa ado. ado hagayya hag. hag fulbaana ful. ful
@words month onkoloolessa onk. onk sadaasa mudde mud. mud
@words weekday wiixata wix. wix kibxata kib. kib roobii rob. rob kamisa kam. kam jimaata jim. jim
@words weekday sanbata san. san dilbata dil. dil
