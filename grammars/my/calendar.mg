# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ဇန်နဝါရီ :: time.month ; month(1)
~ဇန် :: time.month.short ; month(1)
ဖေဖော်ဝါရီ :: time.month ; month(2)
~ဖေ :: time.month.short ; month(2)
မတ် :: time.month ; month(3)
ဧပြီ :: time.month ; month(4)
မေ :: time.month ; month(5)
ဇွန် :: time.month ; month(6)
ဇူလိုင် :: time.month ; month(7)
~ဇူ :: time.month.short ; month(7)
ဩဂုတ် :: time.month ; month(8)
စက်တင်ဘာ :: time.month ; month(9)
~စက် :: time.month.short ; month(9)
အောက်တိုဘာ :: time.month ; month(10)
~အောက် :: time.month.short ; month(10)
နိုဝင်ဘာ :: time.month ; month(11)
~နို :: time.month.short ; month(11)
ဒီဇင်ဘာ :: time.month ; month(12)
~ဒီ :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

တနင်္လာ :: time.weekday ; weekday(1)
အင်္ဂါ :: time.weekday ; weekday(2)
ဗုဒ္ဓဟူး :: time.weekday ; weekday(3)
ကြာသပတေး :: time.weekday ; weekday(4)
သောကြာ :: time.weekday ; weekday(5)
စနေ :: time.weekday ; weekday(6)
တနင်္ဂနွေ :: time.weekday ; weekday(7)

တစ်နေ့က :: time.day ; days(-2)
မနေ့က :: time.day ; days(-1)
ယနေ့ :: time.day ; days(0)
မနက်ဖြန် :: time.day ; days(1)
သန်ဘက်ခါ :: time.day ; days(2)
ယခု :: time.moment ; now
ပြီးခဲ့သည့် သီတင်းပတ် :: time.relative ; weeks(-1)
ယခု သီတင်းပတ် :: time.relative ; weeks(0)
လာမည့် သီတင်းပတ် :: time.relative ; weeks(1)
ပြီးခဲ့သည့်လ :: time.relative ; months(-1)
ယခုလ :: time.relative ; months(0)
လာမည့်လ :: time.relative ; months(1)
ပြီးခဲ့သည့် သုံးလပတ် :: time.relative ; quarters(-1)
ယခု သုံးလပတ် :: time.relative ; quarters(0)
လာမည့် သုံးလပတ် :: time.relative ; quarters(1)
ယမန်နှစ် :: time.relative ; years(-1)
ယခုနှစ် :: time.relative ; years(0)
လာမည့်နှစ် :: time.relative ; years(1)
~ပြီးခဲ့သည့် တနင်္လာနေ့ :: time.next.day ; weekday(1) & direction(-1)
~ဤတနင်္လာနေ့ :: time.next.day ; weekday(1) & direction(0)
~လာမည့် တနင်္လာနေ့ :: time.next.day ; weekday(1) & direction(1)
~ပြီးခဲ့သည့် အင်္ဂါနေ့ :: time.next.day ; weekday(2) & direction(-1)
~ဤအင်္ဂါနေ့ :: time.next.day ; weekday(2) & direction(0)
~လာမည့် အင်္ဂါနေ့ :: time.next.day ; weekday(2) & direction(1)
~ပြီးခဲ့သည့် ဗုဒ္ဓဟူးနေ့ :: time.next.day ; weekday(3) & direction(-1)
~ဤဗုဒ္ဓဟူးနေ့ :: time.next.day ; weekday(3) & direction(0)
~လာမည့် ဗုဒ္ဓဟူးနေ့ :: time.next.day ; weekday(3) & direction(1)
~ပြီးခဲ့သည့် ကြာသပတေးနေ့ :: time.next.day ; weekday(4) & direction(-1)
~ဤကြာသပတေးနေ့ :: time.next.day ; weekday(4) & direction(0)
~လာမည့် ကြာသပတေးနေ့ :: time.next.day ; weekday(4) & direction(1)
~ပြီးခဲ့သည့် သောကြာနေ့ :: time.next.day ; weekday(5) & direction(-1)
~ဤသောကြာနေ့ :: time.next.day ; weekday(5) & direction(0)
~လာမည့် သောကြာနေ့ :: time.next.day ; weekday(5) & direction(1)
~ပြီးခဲ့သည့် စနေနေ့ :: time.next.day ; weekday(6) & direction(-1)
~ဤစနေနေ့ :: time.next.day ; weekday(6) & direction(0)
~လာမည့် စနေနေ့ :: time.next.day ; weekday(6) & direction(1)
~ပြီးခဲ့သည့် တနင်္ဂနွေနေ့ :: time.next.day ; weekday(7) & direction(-1)
~ဤတနင်္ဂနွေနေ့ :: time.next.day ; weekday(7) & direction(0)
~လာမည့် တနင်္ဂနွေနေ့ :: time.next.day ; weekday(7) & direction(1)

~စက္ကန့်အတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~စက္ကန့် :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~မိနစ်အတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~မိနစ် :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(-n))
~နာရီအတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~နာရီ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(-n))
~ရက်အတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ရက် :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(-n))
~ပတ်အတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ပတ် :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(-n))
~လအတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~လ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(-n))
~နှစ်အတွင်း :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~နှစ် :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(-n))

~နံနက် :: time.meridiem.before ; pm(0)
~ညနေ :: time.meridiem.before ; pm(1)
~မွန်းတည့် :: time.named ; noon
~သန်းခေါင်ယံ :: time.named ; midnight
~နံနက် :: time.part.marked ; part(0, 12)
~နေ့လယ် :: time.part.marked ; part(12, 16)
~ညနေ :: time.part.marked ; part(16, 19)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~ပြီးခဲ့သည့် :: time.cldr.word1

@words month ဇန်နဝါရီ ဇန် ဖေဖော်ဝါရီ ဖေ မတ် ဧပြီ မေ ဇွန် ဇူလိုင် ဇူ ဩဂုတ် စက်တင်ဘာ စက် အောက်တိုဘာ
@words month အောက် နိုဝင်ဘာ နို ဒီဇင်ဘာ ဒီ
@words weekday တနင်္လာ အင်္ဂါ ဗုဒ္ဓဟူး ကြာသပတေး သောကြာ စနေ တနင်္ဂနွေ
