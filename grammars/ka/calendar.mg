# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

იანვარი :: time.month ; month(1)
~იან. | ~იან :: time.month.short ; month(1)
თებერვალი :: time.month ; month(2)
~თებ. | ~თებ :: time.month.short ; month(2)
მარტი :: time.month ; month(3)
~მარ. | ~მარ :: time.month.short ; month(3)
აპრილი :: time.month ; month(4)
~აპრ. | ~აპრ :: time.month.short ; month(4)
მაისი :: time.month ; month(5)
~მაი. | ~მაი :: time.month.short ; month(5)
ივნისი :: time.month ; month(6)
~ივნ. | ~ივნ :: time.month.short ; month(6)
ივლისი :: time.month ; month(7)
~ივლ. | ~ივლ :: time.month.short ; month(7)
აგვისტო :: time.month ; month(8)
~აგვ. | ~აგვ :: time.month.short ; month(8)
სექტემბერი :: time.month ; month(9)
~სექ. | ~სექ :: time.month.short ; month(9)
ოქტომბერი :: time.month ; month(10)
~ოქტ. | ~ოქტ :: time.month.short ; month(10)
ნოემბერი :: time.month ; month(11)
~ნოე. | ~ნოე :: time.month.short ; month(11)
დეკემბერი :: time.month ; month(12)
~დეკ. | ~დეკ :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ორშაბათი :: time.weekday ; weekday(1)
~ორშ. | ~ორშ :: time.weekday.short ; weekday(1)
სამშაბათი :: time.weekday ; weekday(2)
ოთხშაბათი :: time.weekday ; weekday(3)
ხუთშაბათი :: time.weekday ; weekday(4)
პარასკევი :: time.weekday ; weekday(5)
~პარ. | ~პარ :: time.weekday.short ; weekday(5)
შაბათი :: time.weekday ; weekday(6)
~შაბ. | ~შაბ :: time.weekday.short ; weekday(6)
კვირა | ~კვი. | ~კვი :: time.weekday.short ; weekday(7)

გუშინწინ :: time.day ; days(-2)
გუშინ :: time.day ; days(-1)
დღეს :: time.day ; days(0)
ხვალ :: time.day ; days(1)
ზეგ :: time.day ; days(2)
ახლა :: time.moment ; now
გასულ კვირაში :: time.relative ; weeks(-1)
ამ კვირაში :: time.relative ; weeks(0)
მომავალ კვირაში :: time.relative ; weeks(1)
გასულ თვეს :: time.relative ; months(-1)
ამ თვეში :: time.relative ; months(0)
მომავალ თვეს :: time.relative ; months(1)
გასულ კვარტალში :: time.relative ; quarters(-1)
ამ კვარტალში :: time.relative ; quarters(0)
შემდეგ კვარტალში :: time.relative ; quarters(1)
გასულ წელს :: time.relative ; years(-1)
ამ წელს :: time.relative ; years(0)
მომავალ წელს :: time.relative ; years(1)
~გასულ ორშაბათს :: time.next.day ; weekday(1) & direction(-1)
~ამ ორშაბათს :: time.next.day ; weekday(1) & direction(0)
~მომავალ ორშაბათს :: time.next.day ; weekday(1) & direction(1)
~გასულ სამშაბათს :: time.next.day ; weekday(2) & direction(-1)
~ამ სამშაბათს :: time.next.day ; weekday(2) & direction(0)
~მომავალ სამშაბათს :: time.next.day ; weekday(2) & direction(1)
~გასულ ოთხშაბათს :: time.next.day ; weekday(3) & direction(-1)
~ამ ოთხშაბათს :: time.next.day ; weekday(3) & direction(0)
~მომავალ ოთხშაბათს :: time.next.day ; weekday(3) & direction(1)
~გასულ ხუთშაბათს :: time.next.day ; weekday(4) & direction(-1)
~ამ ხუთშაბათს :: time.next.day ; weekday(4) & direction(0)
~მომავალ ხუთშაბათს :: time.next.day ; weekday(4) & direction(1)
~გასულ პარასკევს :: time.next.day ; weekday(5) & direction(-1)
~ამ პარასკევს :: time.next.day ; weekday(5) & direction(0)
~მომავალ პარასკევს :: time.next.day ; weekday(5) & direction(1)
~გასულ შაბათს :: time.next.day ; weekday(6) & direction(-1)
~ამ შაბათს :: time.next.day ; weekday(6) & direction(0)
~მომავალ შაბათს :: time.next.day ; weekday(6) & direction(1)
~გასულ კვირას :: time.next.day ; weekday(7) & direction(-1)
~ამ კვირას :: time.next.day ; weekday(7) & direction(0)
~მომავალ კვირას :: time.next.day ; weekday(7) & direction(1)

~წამში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~წამის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~წუთში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~წუთის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~საათში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~საათის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~დღეში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~დღის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~კვირაში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~კვირის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~თვეში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~თვის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~წელიწადში :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~წლის წინ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~შუადღეს | ~შუადღე :: time.named ; noon
~შუაღამეს | ~შუაღამე :: time.named ; midnight
~დილა | ~დილ. :: time.part.marked ; part(5, 12)
~დილით :: time.part ; part(5, 12)
~ნაშუადღევი | ~ნაშუადღ. :: time.part.marked ; part(12, 18)
~ნაშუადღევს :: time.part ; part(12, 18)
~საღამო | ~საღ. :: time.part.marked ; part(18, 21)
~საღამოს :: time.part ; part(18, 21)
~ღამე | ~ღამ. :: time.part.marked ; part(21, 5)
~ღამით :: time.part ; part(21, 5)

"\-," | ~ε :: =numbering-year.1..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
"\-," | ~ε :: =numbering-year.1..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: time.nothing

@words month იანვარი იან. იან თებერვალი თებ. თებ მარტი მარ. მარ აპრილი აპრ. აპრ მაისი მაი. მაი
@words month ივნისი ივნ. ივნ ივლისი ივლ. ივლ აგვისტო აგვ. აგვ სექტემბერი სექ. სექ ოქტომბერი ოქტ.
@words month ოქტ ნოემბერი ნოე. ნოე დეკემბერი დეკ. დეკ
@words weekday ორშაბათი ორშ. ორშ სამშაბათი ოთხშაბათი ხუთშაბათი პარასკევი პარ. პარ შაბათი შაბ. შაბ
@words weekday კვირა კვი. კვი
