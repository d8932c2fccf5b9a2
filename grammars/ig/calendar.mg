# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Jenụwarị :: time.month ; month(1)
~Jen. | ~Jen :: time.month.short ; month(1)
Febrụwarị :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Maachị :: time.month ; month(3)
~Maa. | ~Maa :: time.month.short ; month(3)
Epreel :: time.month ; month(4)
~Epr. | ~Epr :: time.month.short ; month(4)
Mee :: time.month ; month(5)
Jun :: time.month ; month(6)
~Juu. | ~Juu :: time.month.short ; month(6)
Julaị :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Ọgọọst :: time.month ; month(8)
~Ọgọ. | ~Ọgọ :: time.month.short ; month(8)
Septemba :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
Ọktoba :: time.month ; month(10)
~Ọkt. | ~Ọkt :: time.month.short ; month(10)
Novemba :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Disemba :: time.month ; month(12)
~Dis. | ~Dis :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Mọnde :: time.weekday ; weekday(1)
~Mọn. | ~Mọn :: time.weekday.short ; weekday(1)
Tiuzdee :: time.weekday ; weekday(2)
~Tiu. | ~Tiu :: time.weekday.short ; weekday(2)
Wenezdee :: time.weekday ; weekday(3)
~Wen. | ~Wen :: time.weekday.short ; weekday(3)
Tọọzdee :: time.weekday ; weekday(4)
~Tọọ. | ~Tọọ :: time.weekday.short ; weekday(4)
Fraịdee :: time.weekday ; weekday(5)
~Fraị. | ~Fraị :: time.weekday.short ; weekday(5)
Satọdee :: time.weekday ; weekday(6)
~Sat. | ~Sat :: time.weekday.short ; weekday(6)
Sọndee :: time.weekday ; weekday(7)
~Sọn. | ~Sọn :: time.weekday.short ; weekday(7)

Ụnyaahụ :: time.day ; days(-1)
Taa :: time.day ; days(0)
Echi :: time.day ; days(1)
ụgbụa :: time.moment ; now
Izu gara aga :: time.relative ; weeks(-1)
Izu a :: time.relative ; weeks(0)
Izu na-esote :: time.relative ; weeks(1)
Ọnwa gara aga :: time.relative ; months(-1)
Ọnwa a :: time.relative ; months(0)
Ọnwa na-abịa :: time.relative ; months(1)
Nkejị keanọ gara aga :: time.relative ; quarters(-1)
nkejị keanọ a :: time.relative ; quarters(0)
nkejị keanọ na abịa :: time.relative ; quarters(1)
Afọ gara aga :: time.relative ; years(-1)
Afọ a :: time.relative ; years(0)
Afọ na-abịa :: time.relative ; years(1)
~ụbọchị Mọnde gara aga :: time.next.day ; weekday(1) & direction(-1)
~ụbọchị Mọnde a :: time.next.day ; weekday(1) & direction(0)
~ụbọchị Monde a :: time.next.day ; weekday(1) & direction(1)
~ụbọchị Tuzde gara aga :: time.next.day ; weekday(2) & direction(-1)
~ụbọchị Tuzde a :: time.next.day ; weekday(2) & direction(0)
~ụbọchị Tuzde na abịa :: time.next.day ; weekday(2) & direction(1)
~ụbọchị wednesde gara aga :: time.next.day ; weekday(3) & direction(-1)
~ụbọchị Wednesde a :: time.next.day ; weekday(3) & direction(0)
~ụbọchị Wednesde na abịa :: time.next.day ; weekday(3) & direction(1)
~ụbọchị Tọsdee gara aga :: time.next.day ; weekday(4) & direction(-1)
~ụbọchị Tọsdee a :: time.next.day ; weekday(4) & direction(0)
~ụbọchị Tọsdee na abịa :: time.next.day ; weekday(4) & direction(1)
~Ụbọchị faraịde gara aga :: time.next.day ; weekday(5) & direction(-1)
~ụbọchị Faraịde a :: time.next.day ; weekday(5) & direction(0)
~ụbọchị Faraịde na abịa :: time.next.day ; weekday(5) & direction(1)
~ụbọchị Satụde gara aga :: time.next.day ; weekday(6) & direction(-1)
~ụbọchị Satụde a :: time.next.day ; weekday(6) & direction(0)
~ụbọchị Satụde na abịa :: time.next.day ; weekday(6) & direction(1)
~Ụbọchị ụka gara aga :: time.next.day ; weekday(7) & direction(-1)
~ụbọchị ụka a :: time.next.day ; weekday(7) & direction(0)
~ụbọchị ụka na abịa :: time.next.day ; weekday(7) & direction(1)

~N’ụtụtụ :: time.meridiem ; pm(0)
~N’abali | ~N’abalị :: time.meridiem ; pm(1)
~na :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)

@words month jenụwarị jen. jen febrụwarị feb. feb maachị maa. maa epreel epr. epr mee jun juu.
@words month juu julaị jul. jul ọgọọst ọgọ. ọgọ septemba sep. sep ọktoba ọkt. ọkt novemba nov.
@words month nov disemba dis. dis
@words weekday mọnde mọn. mọn tiuzdee tiu. tiu wenezdee wen. wen tọọzdee tọọ. tọọ fraịdee fraị.
@words weekday fraị satọdee sat. sat sọndee sọn. sọn
