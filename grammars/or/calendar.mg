# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ଜାନୁଆରୀ :: time.month ; month(1)
ଫେବୃଆରୀ :: time.month ; month(2)
ମାର୍ଚ୍ଚ :: time.month ; month(3)
ଅପ୍ରେଲ :: time.month ; month(4)
ମଇ :: time.month ; month(5)
ଜୁନ :: time.month ; month(6)
ଜୁଲାଇ :: time.month ; month(7)
ଅଗଷ୍ଟ :: time.month ; month(8)
ସେପ୍ଟେମ୍ବର :: time.month ; month(9)
ଅକ୍ଟୋବର :: time.month ; month(10)
ନଭେମ୍ବର :: time.month ; month(11)
ଡିସେମ୍ବର :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ସୋମବାର :: time.weekday ; weekday(1)
~ସୋମ :: time.weekday.short ; weekday(1)
ମଙ୍ଗଳବାର :: time.weekday ; weekday(2)
~ମଙ୍ଗଳ :: time.weekday.short ; weekday(2)
ବୁଧବାର :: time.weekday ; weekday(3)
~ବୁଧ :: time.weekday.short ; weekday(3)
ଗୁରୁବାର :: time.weekday ; weekday(4)
~ଗୁରୁ :: time.weekday.short ; weekday(4)
ଶୁକ୍ରବାର :: time.weekday ; weekday(5)
~ଶୁକ୍ର :: time.weekday.short ; weekday(5)
ଶନିବାର :: time.weekday ; weekday(6)
~ଶନି :: time.weekday.short ; weekday(6)
ରବିବାର :: time.weekday ; weekday(7)
~ରବି :: time.weekday.short ; weekday(7)

ଗତକାଲି :: time.day ; days(-1)
ଆଜି :: time.day ; days(0)
ଆସନ୍ତାକାଲି :: time.day ; days(1)
ବର୍ତ୍ତମାନ :: time.moment ; now
ଗତ ସପ୍ତାହ :: time.relative ; weeks(-1)
ଏହି ସପ୍ତାହ :: time.relative ; weeks(0)
ଆଗାମୀ ସପ୍ତାହ :: time.relative ; weeks(1)
ଗତ ମାସ :: time.relative ; months(-1)
ଏହି ମାସ :: time.relative ; months(0)
ଆଗାମୀ ମାସ :: time.relative ; months(1)
ଗତ ତ୍ରୟମାସ :: time.relative ; quarters(-1)
ଏହି ତ୍ରୟମାସ :: time.relative ; quarters(0)
ଆଗାମୀ ତ୍ରୟମାସ :: time.relative ; quarters(1)
ଗତ ବର୍ଷ :: time.relative ; years(-1)
ଏହି ବର୍ଷ :: time.relative ; years(0)
ଆଗାମୀ ବର୍ଷ :: time.relative ; years(1)
~ଗତ ସୋମବାର :: time.next.day ; weekday(1) & direction(-1)
~ଏହି ସୋମବାର :: time.next.day ; weekday(1) & direction(0)
~ଆସନ୍ତା ସୋମବାର :: time.next.day ; weekday(1) & direction(1)
~ଗତ ମଙ୍ଗଳବାର :: time.next.day ; weekday(2) & direction(-1)
~ଏହି ମଙ୍ଗଳବାର :: time.next.day ; weekday(2) & direction(0)
~ଆଗାମୀ ମଙ୍ଗଳବାର :: time.next.day ; weekday(2) & direction(1)
~ଗତ ବୁଧବାର :: time.next.day ; weekday(3) & direction(-1)
~ଏହି ବୁଧବାର :: time.next.day ; weekday(3) & direction(0)
~ଆସନ୍ତା ବୁଧବାର :: time.next.day ; weekday(3) & direction(1)
~ଗତ ଗୁରୁବାର :: time.next.day ; weekday(4) & direction(-1)
~ଏହି ଗୁରୁବାର :: time.next.day ; weekday(4) & direction(0)
~ଆଗାମୀ ଗୁରୁବାର :: time.next.day ; weekday(4) & direction(1)
~ଗତ ଶୁକ୍ରବାର :: time.next.day ; weekday(5) & direction(-1)
~ଏହି ଶୁକ୍ରବାର :: time.next.day ; weekday(5) & direction(0)
~ଆଗାମୀ ଶୁକ୍ରବାର :: time.next.day ; weekday(5) & direction(1)
~ଗତ ଶନିବାର :: time.next.day ; weekday(6) & direction(-1)
~ଏହି ଶନିବାର :: time.next.day ; weekday(6) & direction(0)
~ଆଗାମୀ ଶନିବାର :: time.next.day ; weekday(6) & direction(1)
~ଗତ ରବିବାର :: time.next.day ; weekday(7) & direction(-1)
~ଏହି ରବିବାର :: time.next.day ; weekday(7) & direction(0)
~ଆଗାମୀ ରବିବାର :: time.next.day ; weekday(7) & direction(1)

~ସେକେଣ୍ଡରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~ସେକେଣ୍ଡ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~ମିନିଟ୍‌‌ରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~ମିନିଟ୍ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ଘଣ୍ଟାରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~ଘଣ୍ଟା ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ଦିନରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ଦିନ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ସପ୍ତାହରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ସପ୍ତାହ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ମାସରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ମାସ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ବର୍ଷରେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~ବର୍ଷ ପୂର୍ବେ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month ଜାନୁଆରୀ ଫେବୃଆରୀ ମାର୍ଚ୍ଚ ଅପ୍ରେଲ ମଇ ଜୁନ ଜୁଲାଇ ଅଗଷ୍ଟ ସେପ୍ଟେମ୍ବର ଅକ୍ଟୋବର ନଭେମ୍ବର
@words month ଡିସେମ୍ବର
@words weekday ସୋମବାର ସୋମ ମଙ୍ଗଳବାର ମଙ୍ଗଳ ବୁଧବାର ବୁଧ ଗୁରୁବାର ଗୁରୁ ଶୁକ୍ରବାର ଶୁକ୍ର ଶନିବାର ଶନି ରବିବାର
@words weekday ରବି
