# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

январь :: time.month ; month(1)
~янв. | ~янв :: time.month.short ; month(1)
февраль :: time.month ; month(2)
~фев. | ~фев :: time.month.short ; month(2)
март :: time.month ; month(3)
~мар. | ~мар :: time.month.short ; month(3)
апрель :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
май :: time.month ; month(5)
июнь :: time.month ; month(6)
~июн. | ~июн :: time.month.short ; month(6)
июль :: time.month ; month(7)
~июл. | ~июл :: time.month.short ; month(7)
август :: time.month ; month(8)
~авг. | ~авг :: time.month.short ; month(8)
сентябрь :: time.month ; month(9)
~сен. | ~сен :: time.month.short ; month(9)
октябрь :: time.month ; month(10)
~окт. | ~окт :: time.month.short ; month(10)
ноябрь :: time.month ; month(11)
~ноя. | ~ноя :: time.month.short ; month(11)
декабрь :: time.month ; month(12)
~дек. | ~дек :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

дүйшөмбү :: time.weekday ; weekday(1)
~дүй. | ~дүй :: time.weekday.short ; weekday(1)
шейшемби :: time.weekday ; weekday(2)
~шейш. | ~шейш :: time.weekday.short ; weekday(2)
шаршемби :: time.weekday ; weekday(3)
~шарш. | ~шарш :: time.weekday.short ; weekday(3)
бейшемби :: time.weekday ; weekday(4)
~бейш. | ~бейш :: time.weekday.short ; weekday(4)
жума :: time.weekday ; weekday(5)
ишемби :: time.weekday ; weekday(6)
~ишм. | ~ишм :: time.weekday.short ; weekday(6)
жекшемби :: time.weekday ; weekday(7)
~жек. | ~жек :: time.weekday.short ; weekday(7)

мурдагы күнү :: time.day ; days(-2)
кечээ :: time.day ; days(-1)
бүгүн :: time.day ; days(0)
эртең :: time.day ; days(1)
бүрсүгүнү :: time.day ; days(2)
азыр :: time.moment ; now
өткөн аптада :: time.relative ; weeks(-1)
ушул аптада :: time.relative ; weeks(0)
келерки аптада :: time.relative ; weeks(1)
өткөн айда :: time.relative ; months(-1)
бул айда :: time.relative ; months(0)
эмдиги айда :: time.relative ; months(1)
акыркы чейрек :: time.relative ; quarters(-1)
бул чейрек :: time.relative ; quarters(0)
кийинки чейрек :: time.relative ; quarters(1)
былтыр :: time.relative ; years(-1)
быйыл :: time.relative ; years(0)
эмдиги жылы :: time.relative ; years(1)
~өткөн дүйшөмбүдө :: time.next.day ; weekday(1) & direction(-1)
~ушул дүйшөмбүдө :: time.next.day ; weekday(1) & direction(0)
~келерки дүйшөмбүдө :: time.next.day ; weekday(1) & direction(1)
~өткөн шейшембиде :: time.next.day ; weekday(2) & direction(-1)
~ушул шейшембиде :: time.next.day ; weekday(2) & direction(0)
~келерки шейшембиде :: time.next.day ; weekday(2) & direction(1)
~өткөн шаршембиде :: time.next.day ; weekday(3) & direction(-1)
~ушул шаршембиде :: time.next.day ; weekday(3) & direction(0)
~келерки шаршембиде :: time.next.day ; weekday(3) & direction(1)
~өткөн бейшембиде :: time.next.day ; weekday(4) & direction(-1)
~ушул бейшембиде :: time.next.day ; weekday(4) & direction(0)
~келерки бейшембиде :: time.next.day ; weekday(4) & direction(1)
~өткөн жума күнү :: time.next.day ; weekday(5) & direction(-1)
~ушул жума күнү :: time.next.day ; weekday(5) & direction(0)
~келерки жума күнү :: time.next.day ; weekday(5) & direction(1)
~өткөн ишембиде :: time.next.day ; weekday(6) & direction(-1)
~ушул ишембиде :: time.next.day ; weekday(6) & direction(0)
~келерки ишембиде :: time.next.day ; weekday(6) & direction(1)
~өткөн жекшембиде :: time.next.day ; weekday(7) & direction(-1)
~ушул жекшембиде :: time.next.day ; weekday(7) & direction(0)
~келерки жекшембиде :: time.next.day ; weekday(7) & direction(1)

~секунддан кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~секунд мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~мүнөттөн кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~мүнөт мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~сааттан кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~саат мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~күндөн кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~күн мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~аптадан кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~апта мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~айдан кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ай мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~жылдан кийин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~жыл мурун :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~таңкы | ~тң :: time.meridiem ; pm(0)
~түштөн кийинки | ~тк :: time.meridiem ; pm(1)
~чак түш :: time.named ; noon
~түн ортосу :: time.named ; midnight
~эртең менен :: time.part.marked ; part(6, 12)
~түштөн кийин :: time.part.marked ; part(12, 18)
~кечкурун :: time.part.marked ; part(18, 21)
~кечинде :: time.part ; part(18, 21)
~түн :: time.part.marked ; part(21, 6)
~түн ичинде :: time.part ; part(21, 6)

ε :: =time.month.said =ordinal.1..31 =time.cldr.word1 =numbering-year.1000..9999 time.cldr.date ; λm d _ y. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
"\-," | ~ж., | ~ж, | ~ж. | ~ε | ~ж :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =time.month.said =ordinal.1..31 =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λm d _ y. year(y) & m & day(d)
ε :: time.nothing
"\-," | ~ж., | ~ж, | ~ж. | ~ε | ~ж :: time.cldr.word1

@words month январь янв. янв февраль фев. фев март мар. мар апрель апр. апр май июнь июн. июн
@words month июль июл. июл август авг. авг сентябрь сен. сен октябрь окт. окт ноябрь ноя. ноя
@words month декабрь дек. дек
@words weekday дүйшөмбү дүй. дүй шейшемби шейш. шейш шаршемби шарш. шарш бейшемби бейш. бейш жума
@words weekday ишемби ишм. ишм жекшемби жек. жек
