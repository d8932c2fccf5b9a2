# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ᎤᏃᎸᏔᏅ :: time.month ; month(1)
~ᎤᏃ. :: time.month.short ; month(1)
ᎧᎦᎵ :: time.month ; month(2)
~ᎧᎦ. :: time.month.short ; month(2)
ᎠᏅᏱ :: time.month ; month(3)
~ᎠᏅ. :: time.month.short ; month(3)
ᎧᏬᏂ :: time.month ; month(4)
~ᎧᏬ. :: time.month.short ; month(4)
ᎠᏂᏍᎬᏘ :: time.month ; month(5)
~ᎠᏂ. :: time.month.short ; month(5)
ᏕᎭᎷᏱ :: time.month ; month(6)
~ᏕᎭ. :: time.month.short ; month(6)
ᎫᏰᏉᏂ :: time.month ; month(7)
~ᎫᏰ. :: time.month.short ; month(7)
ᎦᎶᏂ :: time.month ; month(8)
~ᎦᎶ. :: time.month.short ; month(8)
ᏚᎵᏍᏗ :: time.month ; month(9)
~ᏚᎵ. :: time.month.short ; month(9)
ᏚᏂᏅᏗ :: time.month ; month(10)
~ᏚᏂ. :: time.month.short ; month(10)
ᏅᏓᏕᏆ :: time.month ; month(11)
~ᏅᏓ. :: time.month.short ; month(11)
ᎥᏍᎩᏱ :: time.month ; month(12)
~ᎥᏍ. :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ᎤᎾᏙᏓᏉᏅᎯ :: time.weekday ; weekday(1)
~ᏉᏅᎯ. | ~ᏉᏅᎯ :: time.weekday.short ; weekday(1)
ᏔᎵᏁᎢᎦ :: time.weekday ; weekday(2)
~ᏔᎵᏁ. | ~ᏔᎵᏁ :: time.weekday.short ; weekday(2)
ᏦᎢᏁᎢᎦ :: time.weekday ; weekday(3)
~ᏦᎢᏁ. | ~ᏦᎢᏁ :: time.weekday.short ; weekday(3)
ᏅᎩᏁᎢᎦ :: time.weekday ; weekday(4)
~ᏅᎩᏁ. | ~ᏅᎩᏁ :: time.weekday.short ; weekday(4)
ᏧᎾᎩᎶᏍᏗ :: time.weekday ; weekday(5)
~ᏧᎾᎩ. | ~ᏧᎾᎩ :: time.weekday.short ; weekday(5)
ᎤᎾᏙᏓᏈᏕᎾ :: time.weekday ; weekday(6)
~ᏈᏕᎾ. | ~ᏈᏕᎾ :: time.weekday.short ; weekday(6)
ᎤᎾᏙᏓᏆᏍᎬ :: time.weekday ; weekday(7)
~ᏆᏍᎬ. | ~ᏆᏍᎬ :: time.weekday.short ; weekday(7)

ᏒᎯ :: time.day ; days(-1)
ᎪᎯ ᎢᎦ :: time.day ; days(0)
ᏌᎾᎴᎢ :: time.day ; days(1)
ᏃᏊ :: time.moment ; now
ᏥᏛᎵᏱᎵᏒᎢ :: time.relative ; weeks(-1)
ᎯᎠ ᎠᎵᎵᏌ :: time.relative ; weeks(0)
ᏐᏆᎴᏅᎲ :: time.relative ; weeks(1)
ᎧᎸᎢ ᏥᎨᏒ :: time.relative ; months(-1)
ᎯᎠ ᎧᎸᎢ :: time.relative ; months(0)
ᏔᎵᏁ ᎧᎸᎢ :: time.relative ; months(1)
ᎩᏄᏙᏗ ᏥᎨᏒ :: time.relative ; quarters(-1)
ᎯᎠ ᎩᏄᏙᏗ :: time.relative ; quarters(0)
ᏔᎵᏁ ᎩᏄᏙᏗ :: time.relative ; quarters(1)
ᎡᏘ ᏥᎨᏒ :: time.relative ; years(-1)
ᎯᎠ ᏧᏕᏘᏴᏒᏘ :: time.relative ; years(0)
ᎡᏘᏴᎢ :: time.relative ; years(1)
~ᎤᎾᏙᏓᏉᏅᎯ ᏥᎨᏒ :: time.next.day ; weekday(1) & direction(-1)
~ᎯᎠ ᎤᎾᏙᏓᏉᏅᎯ :: time.next.day ; weekday(1) & direction(0)
~ᏔᎵᏁ ᎤᎾᏙᏓᏉᏅᎯ :: time.next.day ; weekday(1) & direction(1)
~ᏔᎵᏁ ᎢᎦ ᏥᎨᏒ :: time.next.day ; weekday(2) & direction(-1)
~ᎯᎠ ᏔᎵᏁ ᎢᎦ :: time.next.day ; weekday(2) & direction(0)
~ᏔᎵᏁ ᏔᎵᏁ ᎢᎦ :: time.next.day ; weekday(2) & direction(1)
~ᏦᎢᏁ ᎢᎦ ᏥᎨᏒ :: time.next.day ; weekday(3) & direction(-1)
~ᎯᎠ ᏦᎢᏁ ᎢᎦ :: time.next.day ; weekday(3) & direction(0)
~ᏔᎵᏁ ᏦᎢᏁ ᎢᎦ :: time.next.day ; weekday(3) & direction(1)
~ᏅᎩᏁ ᎢᎦ ᏥᎨᏒ :: time.next.day ; weekday(4) & direction(-1)
~ᎯᎠ ᏅᎩᏁ ᎢᎦ :: time.next.day ; weekday(4) & direction(0)
~ᏔᎵᏁ ᏅᎩᏁ ᎢᎦ :: time.next.day ; weekday(4) & direction(1)
~ᏧᎾᎩᎶᏍᏗ ᏥᎨᏒ :: time.next.day ; weekday(5) & direction(-1)
~ᎯᎠ ᏧᎾᎩᎶᏍᏗ :: time.next.day ; weekday(5) & direction(0)
~ᏔᎵᏁ ᏧᎾᎩᎶᏍᏗ :: time.next.day ; weekday(5) & direction(1)
~ᎤᎾᏙᏓᏈᏕᎾ ᏥᎨᏒ :: time.next.day ; weekday(6) & direction(-1)
~ᎯᎠ ᎤᎾᏙᏓᏈᏕᎾ :: time.next.day ; weekday(6) & direction(0)
~ᏔᎵᏁ ᎤᎾᏙᏓᏈᏕᎾ :: time.next.day ; weekday(6) & direction(1)
~ᎤᎾᏙᏓᏆᏍᎬ ᏥᎨᏒ :: time.next.day ; weekday(7) & direction(-1)
~ᎯᎠ ᎤᎾᏙᏓᏆᏍᎬ :: time.next.day ; weekday(7) & direction(0)
~ᏔᎵᏁ ᎤᎾᏙᏓᏆᏍᎬ :: time.next.day ; weekday(7) & direction(1)

~ᎠᏎᏢ | ~ᏓᏓᎾᏩᏍᎬ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~ᎠᏎᏢ ᏥᎨᏒ | ~ᏓᏓᎾᏩᏍᎬ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~ᎢᏯᏔᏬᏍᏔᏅ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~ᎢᏯᏔᏬᏍᏔᏅ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ᏑᏟᎶᏓ | ~ᎢᏳᏟᎶᏓ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ᏑᏟᎶᏓ ᏥᎨᏒ | ~ᎢᏳᏟᎶᏓ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ᎢᎦ | ~ᎯᎸᏍᎩ ᏧᏒᎯᏛ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ᎢᎦ ᏥᎨᏒ | ~ᎯᎸᏍᎩ ᏧᏒᎯᏛ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ᏒᎾᏙᏓᏆᏍᏗ | ~ᎢᏳᎾᏙᏓᏆᏍᏗ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~ᏒᎾᏙᏓᏆᏍᏗ ᏥᎨᏒ | ~ᎢᏳᎾᏙᏓᏆᏍᏗ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ᎧᎸᎢ | ~ᏗᎧᎸᎢ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~ᎧᎸᎢ ᏥᎨᏒ | ~ᏗᎧᎸᎢ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ᎤᏕᏘᏴᏌᏗᏒᎢ | ~ᎢᏧᏕᏘᏴᏌᏗᏒᎢ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ᎤᏕᏘᏴᏌᏗᏒᎢ ᏥᎨᏒ | ~ᎢᏧᏕᏘᏴᏌᏗᏒᎢ ᏥᎨᏒ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~ᏌᎾᎴ :: time.meridiem ; pm(0)
~ᏒᎯᏱᎢᏗᏢ | ~ᏒᎯᏱᎢ :: time.meridiem ; pm(1)
~ᎢᎦ :: time.named ; noon
~ꮜꮎꮄ :: time.part.marked ; part(0, 12)
~ꮢꭿᏹꭲꮧꮲ :: time.part.marked ; part(12, 24)
~ᎤᎾᎢ :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~ᎾᎿ :: time.cldr.word1

@words month ꭴꮓꮈꮤꮕ ꭴꮓ. ꭷꭶꮅ ꭷꭶ. ꭰꮕᏹ ꭰꮕ. ꭷꮼꮒ ꭷꮼ. ꭰꮒꮝꭼꮨ ꭰꮒ. ꮥꭽꮇᏹ ꮥꭽ. ꭻᏸꮙꮒ ꭻᏸ. ꭶꮆꮒ ꭶꮆ. ꮪꮅꮝꮧ ꮪꮅ. ꮪꮒꮕꮧ
@words month ꮪꮒ. ꮕꮣꮥꮖ ꮕꮣ. ꭵꮝꭹᏹ ꭵꮝ.
@words weekday ꭴꮎꮩꮣꮙꮕꭿ ꮙꮕꭿ. ꮙꮕꭿ ꮤꮅꮑꭲꭶ ꮤꮅꮑ. ꮤꮅꮑ ꮶꭲꮑꭲꭶ ꮶꭲꮑ. ꮶꭲꮑ ꮕꭹꮑꭲꭶ ꮕꭹꮑ. ꮕꭹꮑ ꮷꮎꭹꮆꮝꮧ ꮷꮎꭹ. ꮷꮎꭹ
@words weekday ꭴꮎꮩꮣꮘꮥꮎ ꮘꮥꮎ. ꮘꮥꮎ ꭴꮎꮩꮣꮖꮝꭼ ꮖꮝꭼ. ꮖꮝꭼ
