# What Russian digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/slavic.mg"

@row last-digit takes-one 1
@row last-digit takes-few 2
@row last-digit takes-few 3
@row last-digit takes-few 4

# What the table gets wrong, or cannot tell from the ending.

@table noun m.sg.nom,m.sg.acc,m.pl.gen евро км м см мм кг га млн млрд тыс руб долл песо тенге кофе
@table noun m.sg.nom,m.sg.acc,m.pl.gen человек раз грамм килограмм солдат партизан вольт ватт
@table noun m.sg.nom мужчина папа дядя дедушка коллега юноша судья
@table noun m.sg.gen,m.pl.nom мужчины папы дяди дедушки коллеги юноши судьи
@table noun f.sg.gen,f.pl.nom,f.pl.acc штуки шт
@table noun f.pl.gen штук

@words with-genitive до от из без около ок. у для после более менее больше меньше свыше выше ниже старше
@words with-genitive младше моложе среди кроме порядка против вместо вокруг возле из-за сверх течение
@words with-genitive протяжении нет не-было не-будет не-хватает не-хватило достиг* достига* лишился
@words with-genitive возрасте размере количестве пределах радиусе истечении составе помощью участием
@words with-genitive группа группы группу группой начале конце середине начала конца середины
@words with-genitive глубине высоте расстоянии скоростью
@words with-genitive требует требовал* касается стоимости
@words or-genitive с со
@words with-dative к ко благодаря согласно вопреки равен равна равно равны равняется
@words or-dative по
@words with-instrumental между над перед сравнению-с вместе-с располагает владеет
@words or-instrumental с со за под
@words with-locative о об при
@words or-locative в во на
@words roughly почти примерно приблизительно всего лишь только около целых последних первых ближайших
@words roughly следующих всех этих остальных чем более-чем
@words linking и или либо
@words being это
@words ranked этаж этаже этажу место месте класс классе классу курсе веке ряду ряд туре раунде съезд съезде
@words ranked тысячелетия тысячелетии тысячелетие столетии квартале подъезд подъезде числа числу
@words label номер номером номера № дом д. квартира кв. страница стр. глава пункт п. статья ст. комната
@words label кабинет рейс версия корпус каб. маршрут
@words phoning тел тел. телефон телефону телефона факс звоните позвоните позвони по-номеру на-номер код
@words phoning пин пин-код индекс инн снилс огрн isbn карты карта карту счёта счета заказа заказ паспорт
@words phoning добавочный доб. оканчивается-на заканчивается-на мой-номер подтверждения
@words scoring счёт счет счётом счетом выиграл* проиграл* победил* победой ничья

# After two, three and four, the noun is in the genitive singular.

@when [<takes-few>] <noun:n.sg.gen> -> case=nominative gender=neuter
@when [<takes-few>] <noun:f.sg.gen> -> case=nominative gender=feminine
@when [<takes-few>] <noun:m.sg.gen> -> case=nominative gender=masculine
@when [<takes-few>] <noun:adj.pl.nom> <noun:f.sg.gen> -> gender=feminine
@when [<takes-few>] <noun=adj> <noun:m.sg.gen>|<noun:n.sg.gen> -> case=nominative gender=masculine
@when [<takes-few>] <noun=adj> <noun=f.sg.gen> -> case=nominative gender=feminine
@when [<takes-few>] евро|км|м|см|мм|кг|га|млн|млрд|руб|долл|песо|тенге|кофе -> case=nominative
@when [number:2..4|number:22..24|number:32..34|number:42..44|number:52..54|number:62..64] <noun:sg.gen> -> cardinal
@when [number:72..74|number:82..84|number:92..94|number:102..104|number:122..199] <noun:sg.gen> -> cardinal
@when [number:21|number:31|number:41|number:51|number:61|number:71|number:81|number:91|number:101..199] <noun:sg> -> cardinal

# The case that the word before asks for.

@when через|за|на|в|про|спустя [amount:*|number:*-тыс*] -> case=accusative
@when с|со [] до|по -> case=genitive
@when с|со [amount:*] -> case=genitive
@row governs genitive gen
@row governs dative dat
@row governs instrumental ins
@row governs locative loc
@when с|со [<takes-many>|<takes-few>] <noun:pl.gen> -> case=genitive
@when чем [<takes-many>] <noun:pl.gen> -> case=nominative
@when [number:*ах] -> case=locative
@when [number:*ами] -> case=instrumental
@when [number:*ам] -> case=dative
@when [number:*-тысячу] -> case=accusative
@when [number:2-тысяч|number:3-тысяч|number:4-тысяч|number:2-миллионов|number:3-миллионов|number:4-миллионов] -> case=genitive
@row uncounted
@when <with-genitive>|с|со [<takes-one>] <noun:sg.gen> -> cardinal
@when <with-genitive>|с|со [number:1..12] утра|вечера|ночи|дня -> cardinal case=genitive
@when [number:1..12] утра|вечера -> cardinal
@when в|на [number:1..12] утра|вечера|ночи|дня -> cardinal case=nominative
@when в|на [number:2] ночи <end> -> keep
@when к [number:1..12] утра|вечера|ночи|дня -> cardinal case=dative
@when в|во|на [number:2..199] <noun=f.sg> -> ordinal
@when [number:2..4] века|тысячелетия до|н -> ordinal case=genitive

@declined genitive one=other few=many
@declined accusative one:минута=минуту one:секунда=секунду one:неделя=неделю one:тонна=тонну one:миля=милю
@declined accusative one:копейка=копейку one:гривна=гривну one:унция=унцию one:миллисекунда=миллисекунду

@paradigm hard UNIT STEM MANY
  @words declinable {UNIT}:*
  @declined dative one:{STEM}={STEM}у few:{STEM}а={STEM}ам many:{MANY}={STEM}ам
  @declined instrumental one:{STEM}={STEM}ом few:{STEM}а={STEM}ами many:{MANY}={STEM}ами
  @declined locative one:{STEM}={STEM}е few:{STEM}а={STEM}ах many:{MANY}={STEM}ах

@row hard percent процент процентов
@row hard USD доллар долларов
@row hard kilometer километр километров
@row hard meter метр метров
@row hard centimeter сантиметр сантиметров
@row hard kilogram килограмм килограммов
@row hard celsius градус градусов
@row hard hour час часов
@row declined EUR евро евро евро евро евро евро евро евро евро
@row declined RUB рубль рубля рублей рублю рублём рубле рублям рублями рублях
@row declined minute минута минуты минут минуте минутой минуте минутам минутами минутах

@include "../patterns/contexts.mg"
@row uninflected

@when в [amount:*] от|к|севернее|южнее|западнее|восточнее -> case=unknown
@when в [<declinable>] от|к|севернее|южнее|западнее|восточнее -> case=locative
@when в [percent:*] случаев -> case=locative
@when [amount:*] / <word> -> link=за
@when [amount:*] / месяц|мес|год|день|час|сутки|неделю -> link=в
@when + [] -> sign=плюс
@when № [] -> sign=номер
@when [sequence:###-##-##|sequence:*###-##-##|sequence:*###)*##-##] -> digits
@when <with-genitive> [number:*,*] <noun:pl.gen> -> case=genitive

# A year is an ordinal before its noun, or after a month.

@words year number:1000..2199
@words years range:1###–1### range:1###–20## range:20##–20## range:1###-1### range:1###-20## range:20##-20##
@words years range:1###—1### range:1###—20## range:20##—20##
@words short-year time:#-г. time:##-г. time:###-г. time:####-г. time:####г. time:####-г time:####г
@words of-year январе феврале марте апреле мае июне июле августе сентябре октябре ноябре декабре весной
@words of-year летом осенью зимой начале конце середине начала конца
@words since с со от до после около
@words era до-н н.э н.-э нашей-эры до-нашей

@paradigm year CASE WORDS
  @when {WORDS} [<year>] <end>|<noun:none> -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} [<year>] <linking>|, 1000..2199 -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} [<short-year>] -> case={CASE}

@when [time:*г.|time:*г|time:*года] -> noun=yes
@when [<short-year>] -> case=genitive
@when [time:#-г.|time:##-г.|time:###-г.] <era> -> time
@when <sentence> [<short-year>] -> case=nominative
@row year genitive <since>|<month>|<of-year>
@row year locative в
@row year dative к
@when на|за|по [<short-year>] -> case=accusative
@when между|перед [<short-year>] -> case=instrumental
@when с 1000..2199 по [<year>] -> ordinal gender=masculine case=nominative number=singular
@when [<year>] год -> ordinal gender=masculine case=nominative number=singular
@when [<year>|number:200..999] года -> ordinal gender=masculine case=genitive number=singular
@when [number:1..199] года <era> -> ordinal gender=masculine case=genitive number=singular
@when [<year>] годом|годами -> ordinal gender=masculine case=instrumental number=singular
@when между [<year>] и -> ordinal gender=masculine case=instrumental number=singular
@when [number:2..2199] году -> ordinal gender=masculine case=locative number=singular
@when к|по [number:2..2199] году -> case=dative
@when [<year>] годах -> ordinal gender=masculine case=locative number=singular
@when [<year>] годов|гг -> ordinal gender=masculine case=genitive number=singular
@when в 1000..2199 <linking> [<year>] гг -> case=locative
@when [<years>] годов|гг|года -> ordinal gender=masculine case=genitive number=singular
@when [<years>] годы -> ordinal gender=masculine case=nominative number=singular
@when в [<years>] годах|гг|году|<end>|<noun:none> -> ordinal gender=masculine case=locative number=singular

# An ending in digits tells little: "5-м" is пятом or пятым, and "60-е" is mostly a decade.

@when [ordinal:*-й] <end> -> gender=masculine case=nominative
@when [ordinal:*-е] <end> -> gender=neuter case=nominative
@when [ordinal:*-м] <end> -> gender=masculine case=locative
@when в|во|на|о|при [ordinal:*-м] -> gender=masculine case=locative number=singular
@when [ordinal:*0-е] <end>|годы|гг|года|<noun:none> -> gender=unknown number=plural case=nominative
@when [ordinal:*-е] <month> -> gender=neuter number=singular case=nominative

# The day of a date is in the genitive, unless a word asks for another case.

@words day number:1..31 range:#–# range:#–## range:##–## range:#-# range:#-## range:##-## range:#—# range:#—## range:##—##
@when [<day>] <month>|числа -> ordinal gender=neuter case=genitive number=singular
@when [<day>] <linking>|по|до|на 1..31 <month> -> ordinal gender=neuter case=genitive number=singular
@when сегодня|завтра|на|по|за [<day>] <month>|число -> ordinal gender=neuter case=nominative
@when к|ко [<day>] <month>|числу -> ordinal case=dative
@when перед|между|с-наступающим [<day>] <month> -> case=instrumental
@when между [<day>] и 1..31 <month> -> case=instrumental
@when между 1..31 и [<day>] <month> -> case=instrumental
@when на|по|за [time:*] -> case=accusative
@when с|со [time:*] -> case=genitive
@when длится|длительность|продолжительность|результатом [time:*:*] -> keep
@when в|к|до|с|после|около [time:#.##|time:##.##] утра|вечера|дня|ночи|до|по-московскому|мск -> time
@when в [time:#.##|time:##.##] <end>|<noun:none> -> time

# Roman numerals: centuries, what is counted by them, and rulers.

@words roman roman:I* roman:V* roman:X* roman:LX*
@words century в. вв. век века веке веку веком веков веках столетия столетии
@when [<roman>] <noun:sg>|<noun:pl> -> ordinal
@when [<roman>] <century> -> ordinal gender=masculine number=singular
@when [<roman>] в.|вв.|века|веков -> case=genitive
@when [<roman>] <linking>|–|—|<hyphen>|по|до *x|*i|*v <century> -> ordinal gender=masculine case=genitive number=singular
@when в|во [<roman>] <century> -> case=locative
@when в|во [<roman>] <linking>|–|—|<hyphen> *x|*i|*v <century> -> case=locative
@when в|во *x|*i|*v <linking>|–|—|<hyphen> [<roman>] <century> -> case=locative
@when к [<roman>] <century> -> case=dative
@when том|раздел [<roman>] -> ordinal gender=masculine case=nominative number=singular
@when глава|часть [<roman>] -> ordinal gender=feminine case=nominative number=singular

@paradigm ruler WORDS GENDER CASE
  @when {WORDS} [<roman>] -> ordinal gender={GENDER} case={CASE} number=singular capital=yes

@paradigm king NAME STEM
  @words king {NAME}
  @words of-king {STEM}а {STEM}я
  @words to-king {STEM}у {STEM}ю
  @words with-king {STEM}ом {STEM}ем
  @words about-king {STEM}е

@row ruler <king> masculine nominative
@row ruler <of-king> masculine genitive
@row ruler <to-king> masculine dative
@row ruler <with-king> masculine instrumental
@row ruler <about-king> masculine locative
@row ruler Екатерина|Елизавета|Мария|Анна|Изабелла feminine nominative
@row ruler Екатерины|Елизаветы|Марии|Анны|Екатерине|Елизавете|Екатериной|Елизаветой feminine genitive
@row ruler Екатерину|Елизавету|Марию|Анну feminine accusative
@row king Пётр Петр
@row king Петр Петр
@row king Павел Павл
@row king Николай Никола
@row king Василий Васили
@row king Григорий Григори
@row king Пий Пи
@row king Лев Льв
@row king Александр Александр
@row king Иван Иван
@row king Иоанн Иоанн
@row king Карл Карл
@row king Генрих Генрих
@row king Людовик Людовик
@row king Фридрих Фридрих
@row king Вильгельм Вильгельм
@row king Филипп Филипп
@row king Эдуард Эдуард
@row king Эдвард Эдвард
@row king Ричард Ричард
@row king Георг Георг
@row king Наполеон Наполеон
@row king Бенедикт Бенедикт
@row king Фердинанд Фердинанд
@row king Константин Константин
@row king Рамсес Рамсес
@row king Тутмос Тутмос

# Digits that begin a word: 28-летняя, 100-летие.

@when [number:1..999] <hyphen> *н*|*ов*|лет* -> compound joined=word

# People also add the end of a cardinal: 2-х, 5-ти.

@when [ordinal:2-х|ordinal:3-х|ordinal:4-х|ordinal:7-ми|ordinal:8-ми] -> never
@when [number:2..4] <hyphen> х -> cardinal case=genitive joined=yes
@when [number:5..99] <hyphen> ти|ми -> cardinal case=genitive joined=yes
@joint х х х
@joint ти ти ти
@joint ми ми ми

# After the point of "г.", these words begin a sentence. Others with a capital are mostly names.

@words opener в во на по с со из за о к у при после до для это этот эта эти он она они мы вы я его её ее их
@words opener но а и не когда если тогда затем потом позже однако также там здесь был была было были как что

# The word in a mixed number: 2 1/3.

@when [fraction:*#-#*] -> link=и
