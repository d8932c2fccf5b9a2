# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

нэгдүгээр сар :: time.month ; month(1)
хоёрдугаар сар :: time.month ; month(2)
гуравдугаар сар :: time.month ; month(3)
дөрөвдүгээр сар :: time.month ; month(4)
тавдугаар сар :: time.month ; month(5)
зургаадугаар сар :: time.month ; month(6)
долоодугаар сар :: time.month ; month(7)
наймдугаар сар :: time.month ; month(8)
есдүгээр сар :: time.month ; month(9)
аравдугаар сар :: time.month ; month(10)
арван нэгдүгээр сар :: time.month ; month(11)
арван хоёрдугаар сар :: time.month ; month(12)
~р сар :: =time.nothing =cardinal.1..12 time.month.short ; λ_ m. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

даваа :: time.weekday ; weekday(1)
~Да. :: time.weekday.short ; weekday(1)
мягмар :: time.weekday ; weekday(2)
~Мя. :: time.weekday.short ; weekday(2)
лхагва :: time.weekday ; weekday(3)
~Лх. :: time.weekday.short ; weekday(3)
пүрэв :: time.weekday ; weekday(4)
~Пү. :: time.weekday.short ; weekday(4)
баасан :: time.weekday ; weekday(5)
~Ба. :: time.weekday.short ; weekday(5)
бямба :: time.weekday ; weekday(6)
~Бя. :: time.weekday.short ; weekday(6)
ням :: time.weekday ; weekday(7)
~Ня. :: time.weekday.short ; weekday(7)

уржигдар :: time.day ; days(-2)
өчигдөр :: time.day ; days(-1)
өнөөдөр :: time.day ; days(0)
маргааш :: time.day ; days(1)
нөгөөдөр :: time.day ; days(2)
одоо :: time.moment ; now
өнгөрсөн долоо хоног :: time.relative ; weeks(-1)
энэ долоо хоног :: time.relative ; weeks(0)
ирэх долоо хоног :: time.relative ; weeks(1)
өнгөрсөн сар :: time.relative ; months(-1)
энэ сар :: time.relative ; months(0)
ирэх сар :: time.relative ; months(1)
өнгөрсөн улирал :: time.relative ; quarters(-1)
энэ улирал :: time.relative ; quarters(0)
дараагийн улирал :: time.relative ; quarters(1)
өнгөрсөн жил :: time.relative ; years(-1)
энэ жил :: time.relative ; years(0)
ирэх жил :: time.relative ; years(1)
~өнгөрсөн даваа гараг :: time.next.day ; weekday(1) & direction(-1)
~энэ даваа гараг :: time.next.day ; weekday(1) & direction(0)
~ирэх даваа гараг :: time.next.day ; weekday(1) & direction(1)
~өнгөрсөн мягмар гараг :: time.next.day ; weekday(2) & direction(-1)
~энэ мягмар гараг :: time.next.day ; weekday(2) & direction(0)
~ирэх мягмар гараг :: time.next.day ; weekday(2) & direction(1)
~өнгөрсөн лхагва гараг :: time.next.day ; weekday(3) & direction(-1)
~энэ лхагва гараг :: time.next.day ; weekday(3) & direction(0)
~ирэх лхагва гараг :: time.next.day ; weekday(3) & direction(1)
~өнгөрсөн пүрэв гараг :: time.next.day ; weekday(4) & direction(-1)
~энэ пүрэв гараг :: time.next.day ; weekday(4) & direction(0)
~ирэх пүрэв гараг :: time.next.day ; weekday(4) & direction(1)
~өнгөрсөн баасан гараг :: time.next.day ; weekday(5) & direction(-1)
~энэ баасан гараг :: time.next.day ; weekday(5) & direction(0)
~ирэх баасан гараг :: time.next.day ; weekday(5) & direction(1)
~өнгөрсөн бямба гараг :: time.next.day ; weekday(6) & direction(-1)
~энэ бямба гараг :: time.next.day ; weekday(6) & direction(0)
~ирэх бямба гараг :: time.next.day ; weekday(6) & direction(1)
~өнгөрсөн ням гараг :: time.next.day ; weekday(7) & direction(-1)
~энэ ням гараг :: time.next.day ; weekday(7) & direction(0)
~ирэх ням гараг :: time.next.day ; weekday(7) & direction(1)

~секундын дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~секундын өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~минутын дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~минутын өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~цагийн дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~цагийн өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~өдрийн дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~өдрийн өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~долоо хоногийн дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~долоо хоногийн өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~сарын дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~сарын өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~жилийн дараа :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~жилийн өмнө :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~ү.ө. | ~ү.ө :: time.meridiem ; pm(0)
~ү.х. | ~ү.х :: time.meridiem ; pm(1)
~үд дунд :: time.named ; noon
~шөнө дунд :: time.named ; midnight
~өглөө :: time.part.marked ; part(6, 12)
~орой :: time.part.marked ; part(18, 21)
~шөнө :: time.part.marked ; part(21, 6)

"\-ын" :: =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.1000..9999 time.cldr.date ; λd m _ y. year(y) & m & day(d)
"\-ын" :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
оны :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
"\-ын" :: =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λd m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
оны :: time.cldr.word1

@words month нэгдүгээр-сар хоёрдугаар-сар гуравдугаар-сар дөрөвдүгээр-сар тавдугаар-сар
@words month зургаадугаар-сар долоодугаар-сар наймдугаар-сар есдүгээр-сар аравдугаар-сар
@words month арван-нэгдүгээр-сар арван-хоёрдугаар-сар 1-р-сар 2-р-сар 3-р-сар 4-р-сар 5-р-сар
@words month 6-р-сар 7-р-сар 8-р-сар 9-р-сар 10-р-сар 11-р-сар 12-р-сар
@words weekday даваа да. мягмар мя. лхагва лх. пүрэв пү. баасан ба. бямба бя. ням ня.
