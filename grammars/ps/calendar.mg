# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

جنوري :: time.month ; month(1)
فبروري | ~فېبروري :: time.month ; month(2)
مارچ :: time.month ; month(3)
اپریل :: time.month ; month(4)
مۍ :: time.month ; month(5)
جون :: time.month ; month(6)
جولای :: time.month ; month(7)
اګست :: time.month ; month(8)
سېپتمبر | ~سپتمبر :: time.month ; month(9)
اکتوبر :: time.month ; month(10)
نومبر :: time.month ; month(11)
دسمبر :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

دونۍ :: time.weekday ; weekday(1)
درېنۍ :: time.weekday ; weekday(2)
څلرنۍ :: time.weekday ; weekday(3)
پينځنۍ :: time.weekday ; weekday(4)
جمعه :: time.weekday ; weekday(5)
اونۍ :: time.weekday.short ; weekday(6)
يونۍ :: time.weekday ; weekday(7)

پرون :: time.day ; days(-1)
نن :: time.day ; days(0)
سبا :: time.day ; days(1)
اوس :: time.moment ; now
تيره اونۍ :: time.relative ; weeks(-1)
دا اونۍ :: time.relative ; weeks(0)
راتلونکې اونۍ :: time.relative ; weeks(1)
تېره مياشت :: time.relative ; months(-1)
دا مياشت :: time.relative ; months(0)
راتلونکې مياشت :: time.relative ; months(1)
ورستۍ ربع :: time.relative ; quarters(-1)
دا ربع :: time.relative ; quarters(0)
راتلونکې ربع :: time.relative ; quarters(1)
پروسږکال :: time.relative ; years(-1)
سږکال :: time.relative ; years(0)
راتلونکی کال :: time.relative ; years(1)
~تېره دوشنبه :: time.next.day ; weekday(1) & direction(-1)
~دا دوشنبه :: time.next.day ; weekday(1) & direction(0)
~راتلونکې دوشنبه :: time.next.day ; weekday(1) & direction(1)
~تيره سه شنبه :: time.next.day ; weekday(2) & direction(-1)
~دا سه شنبه :: time.next.day ; weekday(2) & direction(0)
~راتلونکې سه شنبه :: time.next.day ; weekday(2) & direction(1)
~تېره چارشنبه :: time.next.day ; weekday(3) & direction(-1)
~دا چارشنبه :: time.next.day ; weekday(3) & direction(0)
~راتلونکې چارشنبه :: time.next.day ; weekday(3) & direction(1)
~تېره پنجشنبه :: time.next.day ; weekday(4) & direction(-1)
~دا پنجشنبه :: time.next.day ; weekday(4) & direction(0)
~راتلونکې پنجشنبه :: time.next.day ; weekday(4) & direction(1)
~تېره جمعه :: time.next.day ; weekday(5) & direction(-1)
~دا جمعه :: time.next.day ; weekday(5) & direction(0)
~راتلونکې جمعه :: time.next.day ; weekday(5) & direction(1)
~تېره شنبه :: time.next.day ; weekday(6) & direction(-1)
~دا شنبه :: time.next.day ; weekday(6) & direction(0)
~راتلونکې شنبه :: time.next.day ; weekday(6) & direction(1)
~تېره يکشنبه :: time.next.day ; weekday(7) & direction(-1)
~دا يکشنبه :: time.next.day ; weekday(7) & direction(0)
~راتلونکې يکشنبه :: time.next.day ; weekday(7) & direction(1)

~ثانيه کې | ~ثانيو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~ثانيه مخکې | ~ثانيې مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~دقيقه کې | ~دقيقو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~دقيقه مخکې | ~دقيقې مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ساعت کې | ~ساعتو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ساعت مخکې | ~ساعتونه مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ورځ کې | ~ورځو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ورځ مخکې | ~ورځې مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~اونۍ کې | ~اونيو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~اونۍ مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~مياشت کې | ~مياشتو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~مياشت مخکې | ~مياشتې مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~کال کې | ~کالونو کې :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~کال مخکې | ~کاله مخکې :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~غ.م. | ~غ.م :: time.meridiem ; pm(0)
~غ.و. | ~غ.و :: time.meridiem ; pm(1)
~په :: time.at

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~په :: time.cldr.word1

@words month جنوري فبروري فېبروري مارچ اپریل مۍ جون جولای اګست سېپتمبر سپتمبر اکتوبر نومبر دسمبر
@words weekday دونۍ درېنۍ څلرنۍ پينځنۍ جمعه اونۍ يونۍ
