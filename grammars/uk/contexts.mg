# What Ukrainian digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/slavic.mg"

@row last-digit takes-one 1
@row last-digit takes-few 2
@row last-digit takes-few 3
@row last-digit takes-few 4

# What the table gets wrong, or lacks.

@table noun m.sg.nom,m.pl.nom,m.pl.gen євро км м см мм кг га млн млрд
@table noun f.sg.nom,f.pl.nom,f.pl.gen грн тис шт
@table noun f.sg.gen,f.pl.nom,f.pl.acc тисячі
@table noun adj.pl.gen,adj.pl.loc нових *ових *ьких *них

@words with-genitive до від без близько для після біля серед крім окрім проти замість навколо щодо протягом
@words with-genitive упродовж впродовж менше більше нижче вище немає нема не-було віці розмірі кількості межах
@words with-genitive допомогою участю початку кінці кінця середині відстані висоті глибині досяг* з-поміж
@words or-genitive з із зі
@words with-dative завдяки всупереч дорівнює
@words or-dative завдяки
@words with-instrumental між перед над разом-з порівняно-з
@words or-instrumental з із зі за під
@words with-locative при
@words or-locative в у на о об по
@words roughly майже приблизно лише всього останніх перших наступних найближчих усіх цих
@words linking і й та або чи
@words being це
@words ranked поверх поверсі місце місці клас класі курсі столітті ряду турі кварталі числа
@words label номер номером номера № будинок буд. квартира кв. сторінка стор. пункт стаття ст. кімната рейс
@words phoning тел тел. телефон телефону телефоном факс дзвоніть зателефонуйте за-номером на-номер код
@words phoning пін пін-код індекс картки картка картку рахунку замовлення isbn
@words scoring рахунок рахунком вигра* програ* переміг перемогл*

@when через|за|на|про [amount:*] -> case=accusative
@row governs genitive gen
@row governs dative dat
@row governs instrumental ins
@row governs locative loc
@when з|із|зі [] <noun:pl.gen>|до|по -> case=genitive
@when з|із|зі [amount:*|time:*] -> case=genitive
@when [number:*ах] -> case=locative
@when [number:*ами] -> case=instrumental
@when [number:21|number:31|number:41|number:51|number:61|number:71|number:81|number:91|number:101..199] <noun:sg> -> cardinal
@row uncounted

@declined genitive one=other few=many
@declined accusative one:хвилина=хвилину one:година=годину one:секунда=секунду one:гривня=гривню one:тонна=тонну
@row declined percent відсоток відсотки відсотків відсотку відсотком відсотку відсоткам відсотками відсотках
@row declined UAH гривня гривні гривень гривні гривнею гривні гривням гривнями гривнях
@row declined kilometer кілометр кілометри кілометрів кілометру кілометром кілометрі кілометрам кілометрами кілометрах
@row declined meter метр метри метрів метру метром метрі метрам метрами метрах
@row declined celsius градус градуси градусів градусу градусом градусі градусам градусами градусах

@include "../patterns/contexts.mg"
@row uninflected

@when в|у [<declinable>] від -> case=locative
@when [amount:*] / <word> -> link=за
@when + [] -> sign=плюс
@when № [] -> sign=номер
@when [sequence:*###-##-##|sequence:*###)*##-##] -> digits
@when [decimal:*|number:*,*|amount:*,*|amount:*.#-*|range:*,*] -> case=nominative
@declined nominative decimal:мільйони=мільйона decimal:мільярди=мільярда

# A year is an ordinal before its noun, or after a month.

@words year number:1000..2199
@words years range:1###–1### range:1###–20## range:20##–20## range:1###-1### range:1###-20## range:20##-20##
@words of-year січні лютому березні квітні травні червні липні серпні вересні жовтні листопаді грудні

@when з|із|від|до|після|<month>|<of-year> [<year>] <end>|<noun:none> -> ordinal gender=masculine case=genitive number=singular
@when в|у [<year>] <end>|<noun:none> -> ordinal gender=masculine case=locative number=singular
@when [<year>] рік -> ordinal gender=masculine case=nominative number=singular
@when [<year>|number:200..999] року -> ordinal gender=masculine case=genitive number=singular
@when [<year>] роком -> ordinal gender=masculine case=instrumental number=singular
@when [number:2..2199] році -> ordinal gender=masculine case=locative number=singular
@when [<years>] років|рр -> ordinal gender=masculine case=genitive number=singular
@when в|у [<years>] роках|рр -> ordinal gender=masculine case=locative number=singular
@when [time:*р.|time:*року] -> noun=yes
@when [time:####-р.|time:####р.] -> case=genitive
@when в|у [time:####-р.|time:####р.] -> case=locative
@when на|за [time:*] -> case=accusative

# Days and hours are ordinals.

@when [number:1..31] <month> -> ordinal gender=neuter case=genitive number=singular
@when [number:1..31] <linking>|по|до 1..31 <month> -> ordinal gender=neuter case=genitive number=singular
@when сьогодні|завтра|на|по|за [number:1..31] <month> -> case=nominative
@when о|об [time:*] -> case=locative
@when о|об [number:1..24] -> ordinal gender=feminine case=locative number=singular
@when з|із|до|після|близько [number:1..12] ранку|вечора|ночі -> ordinal gender=feminine case=genitive number=singular
@when о|об [time:#.##|time:##.##] -> time
@when [ordinal:*-й] <end> -> gender=masculine case=nominative

# Roman numerals for centuries and the like, and digits that begin a word.

@words roman roman:I* roman:V* roman:X*
@when [<roman>] <noun:sg>|ст. -> ordinal
@when [<roman>] ст.|століття -> gender=neuter case=genitive number=singular
@when в|у [<roman>] ст.|столітті -> gender=neuter case=locative number=singular
@when Петро|Іван|Павло|Карл|Людовик|Генріх|Микола|Олександр [<roman>] -> ordinal gender=masculine case=nominative capital=yes
@when Петра|Івана|Павла|Карла|Людовика|Генріха|Миколи|Олександра [<roman>] -> ordinal gender=masculine case=genitive capital=yes
@when Катерина|Єлизавета [<roman>] -> ordinal gender=feminine case=nominative capital=yes
@when Катерини|Єлизавети [<roman>] -> ordinal gender=feminine case=genitive capital=yes
@when [number:1..999] <hyphen> *н*|*ов*|річ* -> compound joined=word

@words opener в у на по з із за до після для це цей ця він вона вони ми ви я але а і не коли якщо тоді потім
