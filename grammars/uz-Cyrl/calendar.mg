# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

январ :: time.month ; month(1)
~янв. | ~янв :: time.month.short ; month(1)
феврал :: time.month ; month(2)
~фев. | ~фев :: time.month.short ; month(2)
март :: time.month ; month(3)
~мар. | ~мар :: time.month.short ; month(3)
апрел :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
май :: time.month ; month(5)
июн :: time.month ; month(6)
июл :: time.month ; month(7)
август :: time.month ; month(8)
~авг. | ~авг :: time.month.short ; month(8)
сентябр :: time.month ; month(9)
~сен. | ~сен :: time.month.short ; month(9)
октябр :: time.month ; month(10)
~окт. | ~окт :: time.month.short ; month(10)
ноябр :: time.month ; month(11)
~ноя. | ~ноя :: time.month.short ; month(11)
декабр :: time.month ; month(12)
~дек. | ~дек :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

душанба :: time.weekday ; weekday(1)
~душ. | ~душ :: time.weekday.short ; weekday(1)
сешанба :: time.weekday ; weekday(2)
~сеш. | ~сеш :: time.weekday.short ; weekday(2)
чоршанба :: time.weekday ; weekday(3)
~чор. | ~чор :: time.weekday.short ; weekday(3)
пайшанба :: time.weekday ; weekday(4)
~пай. | ~пай :: time.weekday.short ; weekday(4)
жума :: time.weekday ; weekday(5)
~жум. | ~жум :: time.weekday.short ; weekday(5)
шанба :: time.weekday ; weekday(6)
~шан. | ~шан :: time.weekday.short ; weekday(6)
якшанба :: time.weekday ; weekday(7)
~якш. | ~якш :: time.weekday.short ; weekday(7)

кеча :: time.day ; days(-1)
бугун :: time.day ; days(0)
эртага :: time.day ; days(1)
ҳозир :: time.moment ; now
ўтган ҳафта :: time.relative ; weeks(-1)
бу ҳафта :: time.relative ; weeks(0)
кейинги ҳафта :: time.relative ; weeks(1)
ўтган ой :: time.relative ; months(-1)
бу ой :: time.relative ; months(0)
кейинги ой :: time.relative ; months(1)
ўтган йил :: time.relative ; years(-1)
бу йил :: time.relative ; years(0)
кейинги йил :: time.relative ; years(1)
~ўтган душанба :: time.next.day ; weekday(1) & direction(-1)
~бу душанба :: time.next.day ; weekday(1) & direction(0)
~кейинги душанба :: time.next.day ; weekday(1) & direction(1)
~ўтган сешанба :: time.next.day ; weekday(2) & direction(-1)
~бу сешанба :: time.next.day ; weekday(2) & direction(0)
~кейинги сешанба :: time.next.day ; weekday(2) & direction(1)
~ўтган чоршанба :: time.next.day ; weekday(3) & direction(-1)
~бу чоршанба :: time.next.day ; weekday(3) & direction(0)
~кейинги чоршанба :: time.next.day ; weekday(3) & direction(1)
~ўтган пайшанба :: time.next.day ; weekday(4) & direction(-1)
~бу пайшанба :: time.next.day ; weekday(4) & direction(0)
~кейинги пайшанба :: time.next.day ; weekday(4) & direction(1)
~ўтган жума :: time.next.day ; weekday(5) & direction(-1)
~бу жума :: time.next.day ; weekday(5) & direction(0)
~кейинги жума :: time.next.day ; weekday(5) & direction(1)
~ўтган шанба :: time.next.day ; weekday(6) & direction(-1)
~бу шанба :: time.next.day ; weekday(6) & direction(0)
~кейинги шанба :: time.next.day ; weekday(6) & direction(1)
~ўтган якшанба :: time.next.day ; weekday(7) & direction(-1)
~бу якшанба :: time.next.day ; weekday(7) & direction(0)
~кейинги якшанба :: time.next.day ; weekday(7) & direction(1)

~сониядан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~сония олдин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~дақиқадан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~дақиқа олдин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~соатдан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~соат олдин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~кундан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~кун олдин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ҳафтадан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ҳафта олдин :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ойдан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ой аввал :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~йилдан сўнг :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~йил аввал :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~ТО :: time.meridiem ; pm(0)
~ТК :: time.meridiem ; pm(1)
~туш пайти :: time.named ; noon
~ярим тун :: time.named ; midnight
~эрталаб :: time.part.marked ; part(6, 11)
~кундузи :: time.part.marked ; part(11, 18)
~кечқурун :: time.part.marked ; part(18, 22)
~кечаси :: time.part.marked ; part(22, 6)

"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing

@words month январ янв. янв феврал фев. фев март мар. мар апрел апр. апр май июн июл август авг.
@words month авг сентябр сен. сен октябр окт. окт ноябр ноя. ноя декабр дек. дек
@words weekday душанба душ. душ сешанба сеш. сеш чоршанба чор. чор пайшанба пай. пай жума жум. жум
@words weekday шанба шан. шан якшанба якш. якш
