# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Eanáir :: time.month ; month(1)
~Ean. | ~Ean :: time.month.short ; month(1)
Feabhra :: time.month ; month(2)
~Feabh. | ~Feabh :: time.month.short ; month(2)
Márta :: time.month ; month(3)
Aibreán :: time.month ; month(4)
~Aib. | ~Aib :: time.month.short ; month(4)
Bealtaine :: time.month ; month(5)
~Beal. | ~Beal :: time.month.short ; month(5)
Meitheamh :: time.month ; month(6)
~Meith. | ~Meith :: time.month.short ; month(6)
Iúil :: time.month ; month(7)
Lúnasa :: time.month ; month(8)
~Lún. | ~Lún :: time.month.short ; month(8)
Meán Fómhair :: time.month ; month(9)
~MFómh. | ~MFómh :: time.month.short ; month(9)
Deireadh Fómhair :: time.month ; month(10)
~DFómh. | ~DFómh :: time.month.short ; month(10)
Samhain :: time.month ; month(11)
~Samh. | ~Samh :: time.month.short ; month(11)
Nollaig :: time.month ; month(12)
~Noll. | ~Noll :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Dé Luain :: time.weekday ; weekday(1)
~Luan. | ~Luan :: time.weekday.short ; weekday(1)
Dé Máirt :: time.weekday ; weekday(2)
~Máirt. | ~Máirt :: time.weekday.short ; weekday(2)
Dé Céadaoin :: time.weekday ; weekday(3)
Déardaoin :: time.weekday ; weekday(4)
~Déar. | ~Déar :: time.weekday.short ; weekday(4)
Dé hAoine :: time.weekday ; weekday(5)
~Aoine. | ~Aoine :: time.weekday.short ; weekday(5)
Dé Sathairn :: time.weekday ; weekday(6)
~Sath. | ~Sath :: time.weekday.short ; weekday(6)
Dé Domhnaigh :: time.weekday ; weekday(7)
~Domh. | ~Domh :: time.weekday.short ; weekday(7)

arú inné :: time.day ; days(-2)
inné :: time.day ; days(-1)
inniu :: time.day ; days(0)
amárach :: time.day ; days(1)
arú amárach :: time.day ; days(2)
anois :: time.moment ; now
an tseachtain seo caite :: time.relative ; weeks(-1)
an tseachtain seo :: time.relative ; weeks(0)
an tseachtain seo chugainn :: time.relative ; weeks(1)
an mhí seo caite :: time.relative ; months(-1)
an mhí seo :: time.relative ; months(0)
an mhí seo chugainn :: time.relative ; months(1)
an ráithe seo caite :: time.relative ; quarters(-1)
an ráithe seo :: time.relative ; quarters(0)
an ráithe seo chugainn :: time.relative ; quarters(1)
anuraidh :: time.relative ; years(-1)
i mbliana :: time.relative ; years(0)
an bhliain seo chugainn :: time.relative ; years(1)
~an Luan seo caite :: time.next.day ; weekday(1) & direction(-1)
~an Luan seo :: time.next.day ; weekday(1) & direction(0)
~an Luan seo chugainn :: time.next.day ; weekday(1) & direction(1)
~an Mháirt seo caite :: time.next.day ; weekday(2) & direction(-1)
~an Mháirt seo :: time.next.day ; weekday(2) & direction(0)
~an Mháirt seo chugainn :: time.next.day ; weekday(2) & direction(1)
~an Chéadaoin seo caite :: time.next.day ; weekday(3) & direction(-1)
~an Chéadaoin seo :: time.next.day ; weekday(3) & direction(0)
~an Chéadaoin seo chugainn :: time.next.day ; weekday(3) & direction(1)
~an Déardaoin seo caite :: time.next.day ; weekday(4) & direction(-1)
~an Déardaoin seo :: time.next.day ; weekday(4) & direction(0)
~an Déardaoin seo chugainn :: time.next.day ; weekday(4) & direction(1)
~an Aoine seo caite :: time.next.day ; weekday(5) & direction(-1)
~an Aoine seo :: time.next.day ; weekday(5) & direction(0)
~an Aoine seo chugainn :: time.next.day ; weekday(5) & direction(1)
~an Satharn seo caite :: time.next.day ; weekday(6) & direction(-1)
~an Satharn seo :: time.next.day ; weekday(6) & direction(0)
~an Satharn seo chugainn :: time.next.day ; weekday(6) & direction(1)
~an Domhnach seo caite :: time.next.day ; weekday(7) & direction(-1)
~an Domhnach seo :: time.next.day ; weekday(7) & direction(0)
~an Domhnach seo chugainn :: time.next.day ; weekday(7) & direction(1)

~soicind | ~shoicind :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~soicind ó shin | ~shoicind ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~nóiméad :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~nóiméad ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~uair an chloig | ~n-uair an chloig :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~uair an chloig ó shin | ~n-uair an chloig ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~lá :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~lá ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~seachtaine | ~sheachtain | ~seachtain :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~seachtain ó shin | ~sheachtain ó shin | ~seachtaine ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~mhí | ~mí :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mhí ó shin | ~mí ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~bliana | ~bhliain | ~mbliana | ~bliain :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~bhliain ó shin | ~bliana ó shin | ~mbliana ó shin | ~bliain ó shin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~r.n. | ~r.n :: time.meridiem ; pm(0)
~i.n. | ~i.n :: time.meridiem ; pm(1)
~ag :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~i gceann :: time.cldr.word1

@words month eanáir ean. ean feabhra feabh. feabh márta aibreán aib. aib bealtaine beal. beal
@words month meitheamh meith. meith iúil lúnasa lún. lún meán-fómhair mfómh. mfómh
@words month deireadh-fómhair dfómh. dfómh samhain samh. samh nollaig noll. noll
@words weekday dé-luain luan. luan dé-máirt máirt. máirt dé-céadaoin déardaoin déar. déar dé-haoine
@words weekday aoine. aoine dé-sathairn sath. sath dé-domhnaigh domh. domh
