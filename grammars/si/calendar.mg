# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

දුරුතු :: time.month ; month(1)
නවම් :: time.month ; month(2)
මැදින් :: time.month ; month(3)
බක් :: time.month ; month(4)
වෙසක් :: time.month ; month(5)
පොසොන් :: time.month ; month(6)
ඇසළ :: time.month ; month(7)
නිකිණි :: time.month ; month(8)
බිනර :: time.month ; month(9)
වප් :: time.month ; month(10)
ඉල් :: time.month ; month(11)
උඳුවප් :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

සඳුදා :: time.weekday ; weekday(1)
අඟහරුවාදා :: time.weekday ; weekday(2)
~අඟහ :: time.weekday.short ; weekday(2)
බදාදා :: time.weekday ; weekday(3)
බ්‍රහස්පතින්දා :: time.weekday ; weekday(4)
~බ්‍රහස් :: time.weekday.short ; weekday(4)
සිකුරාදා :: time.weekday ; weekday(5)
~සිකු :: time.weekday.short ; weekday(5)
සෙනසුරාදා :: time.weekday ; weekday(6)
~සෙන :: time.weekday.short ; weekday(6)
ඉරිදා :: time.weekday ; weekday(7)

පෙරේදා :: time.day ; days(-2)
ඊයේ :: time.day ; days(-1)
අද :: time.day ; days(0)
හෙට :: time.day ; days(1)
අනිද්දා :: time.day ; days(2)
දැන් :: time.moment ; now
පසුගිය සතිය :: time.relative ; weeks(-1)
මෙම සතිය :: time.relative ; weeks(0)
ඊළඟ සතිය :: time.relative ; weeks(1)
පසුගිය මාසය :: time.relative ; months(-1)
මෙම මාසය :: time.relative ; months(0)
ඊළඟ මාසය :: time.relative ; months(1)
පසුගිය කාර්තුව :: time.relative ; quarters(-1)
මෙම කාර්තුව :: time.relative ; quarters(0)
ඊළඟ කාර්තුව :: time.relative ; quarters(1)
පසුගිය වසර :: time.relative ; years(-1)
මෙම වසර :: time.relative ; years(0)
ඊළඟ වසර :: time.relative ; years(1)
~පසුගිය සඳුදා :: time.next.day ; weekday(1) & direction(-1)
~මේ සඳුදා :: time.next.day ; weekday(1) & direction(0)
~ඊළඟ සඳුදා :: time.next.day ; weekday(1) & direction(1)
~පසුගිය අඟහරුවාදා :: time.next.day ; weekday(2) & direction(-1)
~මේ අඟහරුවාදා :: time.next.day ; weekday(2) & direction(0)
~ඊළඟ අඟහරුවාදා :: time.next.day ; weekday(2) & direction(1)
~පසුගිය බදාදා :: time.next.day ; weekday(3) & direction(-1)
~මේ බදාදා :: time.next.day ; weekday(3) & direction(0)
~ඊළඟ බදාදා :: time.next.day ; weekday(3) & direction(1)
~පසුගිය බ්‍රහස්පතින්දා :: time.next.day ; weekday(4) & direction(-1)
~මේ බ්‍රහස්පතින්දා :: time.next.day ; weekday(4) & direction(0)
~ඊළඟ බ්‍රහස්පතින්දා :: time.next.day ; weekday(4) & direction(1)
~පසුගිය සිකුරාදා :: time.next.day ; weekday(5) & direction(-1)
~මේ සිකුරාදා :: time.next.day ; weekday(5) & direction(0)
~ඊළඟ සිකුරාදා :: time.next.day ; weekday(5) & direction(1)
~පසුගිය සෙනසුරාදා :: time.next.day ; weekday(6) & direction(-1)
~මේ සෙනසුරාදා :: time.next.day ; weekday(6) & direction(0)
~ඊළඟ සෙනසුරාදා :: time.next.day ; weekday(6) & direction(1)
~පසුගිය ඉරිදා :: time.next.day ; weekday(7) & direction(-1)
~මේ ඉරිදා :: time.next.day ; weekday(7) & direction(0)
~ඊළඟ ඉරිදා :: time.next.day ; weekday(7) & direction(1)

~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(hour(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(hour(-n))
~න් :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(day(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(day(-n))
~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(week(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(week(-n))
~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(month(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(month(-n))
~කින් :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(year(n))
~කට පෙර :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(year(-n))

~පෙ.ව. | ~පෙ.ව :: time.meridiem.before ; pm(0)
~ප.ව. | ~ප.ව :: time.meridiem.before ; pm(1)
~මධ්‍යාහ්නය :: time.named ; noon
~මැදියම :: time.named ; midnight
~මැදියමට පසු :: time.part.marked ; part(0, 1)
~පාන්දර :: time.part.marked ; part(1, 6)
~උදේ :: time.part.marked ; part(6, 12)
~දවල් :: time.part.marked ; part(12, 14)
~හවස :: time.part.marked ; part(14, 18)
~රෑ :: time.part.marked ; part(18, 24)
~දින :: time.at

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~තත්පර :: time.cldr.word1
~මිනිත්තු :: time.cldr.word2
~පැය :: time.cldr.word3
~දින :: time.cldr.word4
~සති :: time.cldr.word5
~මාස :: time.cldr.word6
~වසර :: time.cldr.word7

@words month දුරුතු නවම් මැදින් බක් වෙසක් පොසොන් ඇසළ නිකිණි බිනර වප් ඉල් උඳුවප්
@words weekday සඳුදා අඟහරුවාදා අඟහ බදාදා බ්‍රහස්පතින්දා බ්‍රහස් සිකුරාදා සිකු සෙනසුරාදා සෙන ඉරිදා
