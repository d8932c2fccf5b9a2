# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

siilo :: time.month ; month(1)
~sii. | ~sii :: time.month.short ; month(1)
colte :: time.month ; month(2)
~col. | ~col :: time.month.short ; month(2)
mbooy :: time.month ; month(3)
~mbo. | ~mbo :: time.month.short ; month(3)
seeɗto :: time.month ; month(4)
~see. | ~see :: time.month.short ; month(4)
duujal :: time.month ; month(5)
~duu. | ~duu :: time.month.short ; month(5)
korse :: time.month ; month(6)
~kor. | ~kor :: time.month.short ; month(6)
morso :: time.month ; month(7)
~mor. | ~mor :: time.month.short ; month(7)
juko :: time.month ; month(8)
~juk. | ~juk :: time.month.short ; month(8)
siilto :: time.month ; month(9)
~slt. | ~slt :: time.month.short ; month(9)
yarkomaa :: time.month ; month(10)
~yar. | ~yar :: time.month.short ; month(10)
jolal :: time.month ; month(11)
~jol. | ~jol :: time.month.short ; month(11)
bowte :: time.month ; month(12)
~bow. | ~bow :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

aaɓnde :: time.weekday ; weekday(1)
~aaɓ. | ~aaɓ :: time.weekday.short ; weekday(1)
mawbaare :: time.weekday ; weekday(2)
~maw. | ~maw :: time.weekday.short ; weekday(2)
njeslaare :: time.weekday ; weekday(3)
~nje. | ~nje :: time.weekday.short ; weekday(3)
naasaande :: time.weekday ; weekday(4)
~naa. | ~naa :: time.weekday.short ; weekday(4)
mawnde :: time.weekday ; weekday(5)
~mwd. | ~mwd :: time.weekday.short ; weekday(5)
hoore-biir :: time.weekday ; weekday(6)
~hbi. | ~hbi :: time.weekday.short ; weekday(6)
dewo :: time.weekday ; weekday(7)
~dew. | ~dew :: time.weekday.short ; weekday(7)

Haŋki :: time.day ; days(-1)
Hannde :: time.day ; days(0)
Jaŋngo :: time.day ; days(1)

~subaka :: time.meridiem ; pm(0)
~kikiiɗe :: time.meridiem ; pm(1)

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)

@words month siilo sii. sii colte col. col mbooy mbo. mbo seeɗto see. see duujal duu. duu korse
@words month kor. kor morso mor. mor juko juk. juk siilto slt. slt yarkomaa yar. yar jolal jol.
@words month jol bowte bow. bow
@words weekday aaɓnde aaɓ. aaɓ mawbaare maw. maw njeslaare nje. nje naasaande naa. naa mawnde mwd.
@words weekday mwd hoore-biir hbi. hbi dewo dew. dew
