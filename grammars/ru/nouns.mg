# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from OpenCorpora (its contributors, CC BY-SA 3.0) through pymorphy3, and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py ru`; do not edit.

@table noun adj.f.sg.acc *нюю *ую *уюся третью
@table noun adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.sg.acc,adj.m.sg.dat,adj.m.sg.gen,adj.m.sg.ins,adj.m.sg.loc,adj.m.sg.nom,adj.n.sg.acc,adj.n.sg.dat,adj.n.sg.gen,adj.n.sg.ins,adj.n.sg.loc,adj.n.sg.nom,adj.pl.acc,adj.pl.dat,adj.pl.gen,adj.pl.ins,adj.pl.loc,adj.pl.nom,m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom сомали
@table noun adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.sg.acc,adj.m.sg.dat,adj.m.sg.gen,adj.m.sg.ins,adj.m.sg.loc,adj.m.sg.nom,adj.n.sg.acc,adj.n.sg.dat,adj.n.sg.gen,adj.n.sg.ins,adj.n.sg.loc,adj.n.sg.nom,adj.pl.acc,adj.pl.dat,adj.pl.gen,adj.pl.ins,adj.pl.loc,adj.pl.nom,m.sg.acc,m.sg.nom онлайн пик
@table noun adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.sg.acc,adj.m.sg.dat,adj.m.sg.gen,adj.m.sg.ins,adj.m.sg.loc,adj.m.sg.nom,adj.n.sg.acc,adj.n.sg.dat,adj.n.sg.gen,adj.n.sg.ins,adj.n.sg.loc,adj.n.sg.nom,adj.pl.acc,adj.pl.dat,adj.pl.gen,adj.pl.ins,adj.pl.loc,adj.pl.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom барокко пике
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc *едней *ейся *ной *ской *шней *щей
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.m.sg.acc,adj.m.sg.nom *большой *вой *дной *стной *хой *яной *ятой второй городской золотой морской основной
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.m.sg.acc,adj.m.sg.nom,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc *стой *убной мастерской молодой прямой
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.m.sg.acc,adj.m.sg.nom,f.sg.ins дорогой
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.m.sg.acc,adj.m.sg.nom,f.sg.ins,m.sg.ins голубой жилой
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.m.sg.acc,adj.m.sg.nom,m.sg.nom цветной
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc столовой
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,f.sg.ins маркой
@table noun adj.f.sg.nom *аяся *дняя *кая *ная *овая *шая *щая третья
@table noun adj.f.sg.nom,adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen ленина
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen *его *ого *ося
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen,m.anim.sg.acc,m.sg.gen *головного военного городского красного мирового рабочего
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen,n.sg.gen второго нового старого
@table noun adj.m.sg.acc,adj.m.sg.nom *ийся *кий *ний *ший *щий *ый долгий иванов петров тихий третий
@table noun adj.m.sg.acc,adj.m.sg.nom,f.pl.gen,m.anim.pl.acc,m.pl.gen,n.pl.gen духов
@table noun adj.m.sg.acc,adj.m.sg.nom,m.anim.pl.acc,m.pl.gen драконов попов стариков
@table noun adj.m.sg.acc,adj.m.sg.nom,m.sg.nom *жий рабочий
@table noun adj.m.sg.dat,adj.n.sg.dat *ему *ому
@table noun adj.m.sg.dat,adj.n.sg.dat,m.sg.dat рабочему
@table noun adj.m.sg.ins,adj.n.sg.ins,adj.pl.dat *ким *шим *щим *щимся *ым
@table noun adj.m.sg.ins,adj.n.sg.ins,adj.pl.dat,f.pl.dat,m.pl.dat,n.pl.dat *лым
@table noun adj.m.sg.ins,adj.n.sg.ins,adj.pl.dat,m.pl.dat,m.sg.ins золотым
@table noun adj.m.sg.loc,adj.n.sg.loc *большом *зком *крытом *ном *ском *цком *ятом втором высоком прямом
@table noun adj.m.sg.loc,adj.n.sg.loc,m.sg.acc,m.sg.ins,m.sg.nom,n.sg.ins *лом
@table noun adj.m.sg.loc,adj.n.sg.loc,m.sg.ins долгом сыром шестом
@table noun adj.m.sg.loc,adj.n.sg.loc,m.sg.ins,n.sg.ins *вом *ьмом
@table noun adj.m.sg.loc,adj.n.sg.loc,n.sg.ins *олотом добром
@table noun adj.m.sg.loc,adj.n.sg.loc,n.sg.loc *днем *щем легком малом старом чужом
@table noun adj.n.sg.acc,adj.n.sg.nom *ееся *ое *шее *щее иваново
@table noun adj.n.sg.acc,adj.n.sg.nom,m.sg.loc простое
@table noun adj.n.sg.acc,adj.n.sg.nom,n.sg.acc,n.sg.nom новое старое
@table noun adj.pl.acc,adj.pl.gen,adj.pl.loc *их *ихся *ых
@table noun adj.pl.acc,adj.pl.gen,adj.pl.loc,f.anim.pl.acc,f.pl.gen,f.pl.loc,m.anim.pl.acc,m.pl.gen,m.pl.loc,n.anim.pl.acc,n.pl.gen,n.pl.loc *лых молодых
@table noun adj.pl.acc,adj.pl.gen,adj.pl.loc,m.anim.pl.acc,m.pl.gen,m.pl.loc *еных *служащих военных живых рабочих
@table noun adj.pl.acc,adj.pl.gen,adj.pl.loc,n.pl.gen,n.pl.loc вторых
@table noun adj.pl.acc,adj.pl.nom *гие *иеся *кие *ние *хие *шие *щие *ые
@table noun adj.pl.acc,adj.pl.nom,f.pl.acc,f.pl.nom детские духовные мастерские прямые сборные столовые чайные
@table noun adj.pl.acc,adj.pl.nom,f.pl.acc,f.pl.nom,m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom *жие *лые *олодные данные наличные
@table noun adj.pl.acc,adj.pl.nom,f.pl.nom маленькие
@table noun adj.pl.acc,adj.pl.nom,f.pl.nom,m.pl.nom,n.pl.acc,n.pl.nom окружающие
@table noun adj.pl.acc,adj.pl.nom,f.pl.nom,m.pl.nom,n.pl.nom близкие домашние древние молодые родные
@table noun adj.pl.acc,adj.pl.nom,m.pl.acc,m.pl.nom выходные золотые
@table noun adj.pl.acc,adj.pl.nom,m.pl.nom *асные *головные *одские *ртвые бедные военнослужащие военные живые левые мировые пожарные полицейские правые рабочие старшие цветные черные чёрные
@table noun adj.pl.acc,adj.pl.nom,n.pl.acc,n.pl.nom *гкие будущие венгерские вторые главные горячие настоящие ночные прошедшие средние старые частные
@table noun adj.pl.ins *имися *кими *ыми
@table noun adj.pl.ins,f.pl.ins,m.pl.ins,n.pl.ins *щими
@table noun adj.pl.ins,m.pl.ins золотыми
@table noun f.anim.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom леди мадам мисс миссис
@table noun f.anim.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom сопрано
@table noun f.anim.pl.acc,f.pl.gen *иц *сестер *ушек *щин актрис ам дам жен жертв звезд звёзд кис коз коров кукол мам невест овец ос персон подруг принцесс собак сов
@table noun f.anim.pl.acc,f.pl.gen,f.pl.loc,m.anim.pl.acc,m.pl.gen,m.pl.loc подсудимых
@table noun f.anim.pl.acc,f.pl.gen,m.anim.pl.acc,m.pl.gen *арей *дей *елей *еток *убийц лам
@table noun f.anim.pl.acc,f.pl.gen,m.anim.pl.acc,m.pl.gen,m.sg.acc,m.sg.nom *ек *тт
@table noun f.anim.pl.acc,f.pl.gen,m.anim.pl.acc,m.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen *кул
@table noun f.anim.pl.acc,f.pl.gen,m.anim.pl.acc,m.pl.gen,n.anim.pl.acc,n.pl.gen ребят
@table noun f.anim.pl.acc,f.pl.gen,m.anim.pl.acc,m.pl.gen,n.pl.gen контр
@table noun f.anim.pl.acc,f.pl.gen,m.sg.acc,m.sg.nom *айд *б *риц *ук
@table noun f.anim.pl.acc,f.pl.gen,m.sg.nom *ньор ворон супруг
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom биеннале вики
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc *ади *ви *ени *зни *ии *иси *магистрали *мпании *ночи *оли *речи *тери *ти *язи вертикали вести вещи гибели горизонтали груди двери детали
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc диагонали медали модели молодежи морали мысли наркомании обители отрасли очереди падали памяти педали печали повести помощи прибыли реликвии
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc совести спирали тирании устали цели шизофрении
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom пали
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,m.pl.acc,m.pl.nom,m.sg.loc,n.sg.loc *арии
@table noun f.pl.acc,f.pl.nom,f.sg.gen *анды *аски *ассы *вки *годы *дачи *дороги *езы *етки *жды *жки *защиты *зки *иги *ины *ицы *йки *клиники *литы *марки *ммы *овли *ороны *оты *очки *писки *пки
@table noun f.pl.acc,f.pl.nom,f.sg.gen *платы *публики *рмы *роники *руппы *стики *твы *темы *техники *траты *ужбы *уры *ушки *хты *цены *чты *шни *ылки *ьбы *ьмы *юты арены атмосферы вены воды войны
@table noun f.pl.acc,f.pl.nom,f.sg.gen волны газеты гигиены головы гривны гряды даты дельты деньги деревни драмы души еврозоны звезды земли зоны игры идеи иконы капли капусты карты кожи комнаты
@table noun f.pl.acc,f.pl.nom,f.sg.gen конторы координаты котлеты ленты лопаты меры мили минуты музыки мышцы мяты науки недели ноги основы охраны оценки ошибки палаты пены песни пиццы победы похвалы
@table noun f.pl.acc,f.pl.nom,f.sg.gen прически проблемы продажи простаты руки свиты свободы секты секунды семьи силы сирены смуты сотни статьи стены страны строки тонны тысячи хунты цитаты чашки
@table noun f.pl.acc,f.pl.nom,f.sg.gen черты школы шторы экономики
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom *ги *еи *еты *ики *калы *мены *стры *ы биты гранаты залы компоненты кроны ложки спины туры
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom *ки *сики *сы *хи родины
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.nom *аники *асты
@table noun f.pl.acc,f.pl.nom,m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom *орты аплодисменты ворота врата выборы каникулы очки переговоры перила похороны роды уста часы чернила шахматы
@table noun f.pl.dat,m.pl.dat,n.pl.dat *ам *ям данным
@table noun f.pl.gen *асс *дач *дорог *ещей *жд *жек *зней *клиник *линий *мпаний *нн *оний *орон *писей *реч *стей *тур *форм *хт *цен *ций аварий ан атак банд башен бед бесед бригад бумаг ваз валют
@table noun f.pl.gen вер верст вик вон газет гор гривен групп губерний дат денег доз дор драм дуг дум затрат земель зон ив игр иен икон йен камер кар карт квартир кип книг команд комнат контор
@table noun f.pl.gen координат коп кос краж крыш курт ламп лап лас легенд лент лир макс мар марок машин мер методик миль мин минут могил мод молний монет мышц наград наук недель ног нон нор ночей обид
@table noun f.pl.gen од олимпиад орбит основ пар пен перспектив песен пещер пил планет плит побед поз полос помех пор пород похвал преград проблем программ продаж пуль путин пьес работ ракет рам ран
@table noun f.pl.gen рас республик роз рос руд рук рут свобод секунд семей сер сил систем сред ссор стран сфер тет точек тысяч угроз улик фабрик фаз фар фор формул фраз хат хромосом цитат школ
@table noun f.pl.gen экономик элит ягод
@table noun f.pl.gen,f.pl.loc,m.pl.gen,m.pl.loc,n.pl.gen,n.pl.loc данных
@table noun f.pl.gen,f.sg.acc,f.sg.nom,m.sg.acc,m.sg.nom *ель *ень *терь *урь
@table noun f.pl.gen,f.sg.ins долей
@table noun f.pl.gen,f.sg.ins,m.anim.pl.acc,m.pl.gen,m.sg.acc,m.sg.nom *лей
@table noun f.pl.gen,m.anim.pl.acc,m.pl.gen *еней *зей *слуг *тей
@table noun f.pl.gen,m.anim.pl.acc,m.pl.gen,m.sg.acc,m.sg.nom *тар
@table noun f.pl.gen,m.anim.pl.acc,m.pl.gen,n.pl.gen *ьев
@table noun f.pl.gen,m.pl.gen,m.sg.acc,m.sg.nom *ин бит
@table noun f.pl.gen,m.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen хор
@table noun f.pl.gen,m.pl.gen,n.pl.gen *аней *ощей брюк ворот врат выборов ид нар пут суток уст хором часов чернил шахмат шорт
@table noun f.pl.gen,m.sg.acc,m.sg.nom *арет *аторий *бет *лат *ок *рм *тик *ун *фет баз бор вод гранат график душ зал компонент крон максим ном пирог плен подбор пресс рак стоп тор чет ям
@table noun f.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen *иг *мен *от
@table noun f.pl.gen,m.sg.nom *фил гном сом черт
@table noun f.pl.gen,n.pl.gen *ий вен зол
@table noun f.pl.ins силами
@table noun f.pl.ins,m.pl.ins,n.pl.ins *ами *ями данными
@table noun f.pl.loc,m.pl.loc,n.pl.loc *ах *ях
@table noun f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc дочери
@table noun f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,m.pl.acc,m.pl.nom моли
@table noun f.pl.nom,f.sg.gen жены невесты овцы персоны
@table noun f.pl.nom,f.sg.gen,m.pl.nom,m.sg.gen *главы *убийцы
@table noun f.pl.nom,f.sg.gen,m.pl.nom,n.pl.nom супруги
@table noun f.pl.nom,m.pl.nom,n.pl.nom ребята
@table noun f.sg.acc *аму *бу *дачу *дежду *инку *ицу *ию *ку *лату *мму *мпанию *мью *нду *ну *орону *оту *рму *розу *сферу *тему *уру валюту воду встречу голову группу долю дорогу душу еду землю
@table noun f.sg.acc зону игру идею икону каплю карту квартиру книгу комнату ленту листву массу минуту неделю ногу пару песню победу пользу правду проблему свинью силу стаю схему теорему школу
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom ди экс
@table noun f.sg.acc,f.sg.nom *весть *ерть *жесть *знь *лесть *очь *пись *сль *соль *сть *тварь *ушь *ыль *ь благодать боль брешь дверь дуэль ересь жуть кровать мать месть мечеть модель мышь нефть
@table noun f.sg.acc,f.sg.nom нить обитель опухоль ось память печать речь роль роскошь ртуть рысь сеть смесь соцсеть суть треть цель честь
@table noun f.sg.acc,f.sg.nom,m.sg.acc,m.sg.nom *аль
@table noun f.sg.acc,f.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom соль
@table noun f.sg.acc,m.anim.sg.acc судью
@table noun f.sg.acc,m.sg.dat *ану *ику *нку *ятку коробку ложку черту
@table noun f.sg.acc,m.sg.dat,m.sg.gen *аку *иску
@table noun f.sg.acc,m.sg.dat,m.sg.gen,m.sg.loc *азу *оду *оку *су
@table noun f.sg.acc,m.sg.dat,m.sg.loc *лену полку
@table noun f.sg.acc,m.sg.dat,m.sg.loc,n.sg.dat *аду *лоту *лу *ту
@table noun f.sg.acc,m.sg.dat,n.sg.dat *ву *дию *нину *ру *цу
@table noun f.sg.dat,f.sg.gen,f.sg.loc пыли
@table noun f.sg.dat,f.sg.loc *ассе *бе *вке *даче *ине *ице *йке *мме *мье *ороне *оте *расе *сфере *теме *трате *туре *уше *форме *хте *цене *чке *чте актрисе базе броне валюте воде войне встрече
@table noun f.sg.dat,f.sg.loc газете голове группе дате деревне дороге защите земле зоне игре иконе карте каюте квартире команде комнате ленте мере минуте невесте неделе орбите основе охране пище
@table noun f.sg.dat,f.sg.loc полосе прессе принцессе пьесе сестре силе статье стране хате черте шее школе
@table noun f.sg.dat,f.sg.loc,m.sg.dat,m.sg.loc главе судье
@table noun f.sg.dat,f.sg.loc,m.sg.loc *аже *ге *ке *лате *оле туре
@table noun f.sg.dat,f.sg.loc,m.sg.loc,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *оке
@table noun f.sg.dat,f.sg.loc,m.sg.loc,n.sg.loc *де *ене *зе *иве *кале *ме *ре
@table noun f.sg.dat,f.sg.loc,n.sg.acc,n.sg.loc,n.sg.nom горе
@table noun f.sg.gen,m.pl.nom детки
@table noun f.sg.ins *дачей *еной *ией *иной *ицей *ой *ью головой землей землёй неделей
@table noun f.sg.nom *анда *арета *артия *асса *вка *года *дача *етка *жда *иня *истка *ица *ичина *ия *йка *катастрофа *клиника *марка *мма *мпания *обода *овля *онна *ота *очка *плата *правда
@table noun f.sg.nom *продажа *раса *сестра *тва *тема *тура *ужба *ушка *форма *хвала *цена *чта *щина *ьба актриса альфа амнистия ана анкета аренда атмосфера база беда беседа бета борода ваза валюта
@table noun f.sg.nom вера вода война воля вона встреча газета гарантия гостья группа дата дельта диета династия доля дорога драма дума душа еда езда ерунда жена зараза заря защита звезда земля зона
@table noun f.sg.nom игра идея икона камера капля капуста карта карьера квартира клевета книга княжна колбаса колдунья комната константа контора королева коса кража крыса курта легенда лента лира
@table noun f.sg.nom лопата макса мама манера машина мера миля минута могила мода монета музыка мышца невеста неделя нищета обида овца ода опера оса охрана палата палитра пантера паста персона песня
@table noun f.sg.nom петля пещера пизда пила пирамида пицца пища планета победа полоса пора порода природа проблема пьеса рада ракета рана рената роса свинья секта секунда семья сера сила слава среда
@table noun f.sg.nom статья страна суета техника фаза фила фифа фраза хата хонда хунта цитата шизофрения школа экономика эстафета
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen *аника *ба *ина *ка *лита *ня *орда *па *ра *рона *роника *сса *тива *уля *уна лиса премьера черта
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen,m.sg.nom *га *шка *ька
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *сье
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *лота *мена *ха
@table noun f.sg.nom,m.pl.acc,m.pl.nom,m.sg.gen *фера
@table noun f.sg.nom,m.sg.gen *ма *мета *трата *хта зала лития подбора
@table noun f.sg.nom,m.sg.gen,m.sg.nom *айка *за
@table noun f.sg.nom,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *ада *ария *дия *дра *лия *ния
@table noun f.sg.nom,m.sg.nom глава голова сатана судья убийца умница
@table noun f.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *атия вина железа
@table noun f.sg.nom,n.sg.gen молока
@table noun m.anim.pl.acc,m.anim.sg.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom кенгуру фламинго шевалье
@table noun m.anim.pl.acc,m.anim.sg.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom макао
@table noun m.anim.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom ханты
@table noun m.anim.pl.acc,m.pl.gen *граждан *еев *ов *оев *телей *цев аг англичан болгар врачей господ гостей карл котят крымчан людей менял мужчин мусульман пап парней россиян товарищей христиан
@table noun m.anim.pl.acc,m.pl.gen цыплят юнг ягнят
@table noun m.anim.pl.acc,m.pl.gen,m.sg.acc,m.sg.nom бар ер
@table noun m.anim.pl.acc,m.pl.gen,m.sg.nom *урят кадет солдат
@table noun m.anim.pl.acc,m.pl.nom роботы
@table noun m.anim.sg.acc *ишку дедушку карлу мужчину
@table noun m.anim.sg.acc,m.pl.nom,m.sg.gen *тора профессора
@table noun m.anim.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom *ыка гуру шри
@table noun m.anim.sg.acc,m.sg.gen *ана *аря *ача *духа *ера *иота *иста *кота *маршала *ника *нта *ождя *оя *теля *фа *ца *чика *щика адмирала бога генерала гения гуся друга живота крокодила лебедя
@table noun m.anim.sg.acc,m.sg.gen льва медведя министра мужа парня патриция ребенка робота сына товарища тура человека члена
@table noun m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom б га генри граффити йо кантри кото кофе оливье стрит шато
@table noun m.pl.acc,m.pl.nom *аллы *алы *атели *веты *вики *воды *воры *двиги *казы *ксы *леты *логи *ники *огти *оны *ороты *оступки *просы *роки *рсы *рывки *торы *тры *ты *фильмы *ходы *цы *чаи
@table noun m.pl.acc,m.pl.nom *чики *ывы *ыки *яды автомобили анекдоты апельсины блины боты бюллетени виды витамины волосы гены глазки годы дни доллары заголовки классы контуры кроссовки кусочки лены
@table noun m.pl.acc,m.pl.nom листочки листья локти магазины матчи органы пароли пельмени пирожки планы поиски простили профили прыжки рубли списки стили стихи стулья термины узлы фестивали фонды
@table noun m.pl.acc,m.pl.nom цветки цветочки члены
@table noun m.pl.acc,m.pl.nom,m.sg.dat,m.sg.gen,m.sg.loc пути
@table noun m.pl.acc,m.pl.nom,m.sg.gen *вора *круга *ома *острова *пуска берега века глаза года города края ордена рода роста флота цвета
@table noun m.pl.acc,m.pl.nom,m.sg.loc *ане гении германии индии калифорнии критерии санатории
@table noun m.pl.acc,m.pl.nom,n.sg.gen лета
@table noun m.pl.dat *телям годам
@table noun m.pl.gen *аев *дов *етов *иев *ктов *мов *сов дней долларов километров лет матчей месяцев процентов рублей
@table noun m.pl.gen,m.pl.loc злотых
@table noun m.pl.gen,m.sg.acc,m.sg.nom *амм *ген *кров волос глаз гран ом раз
@table noun m.pl.gen,m.sg.nom человек
@table noun m.pl.ins *никами *телями детьми людьми
@table noun m.pl.loc *ктах годах
@table noun m.pl.nom *зья *иоты *исты *ители *яне бояре братья воины врачи герои гости грузины дельфины дети короли львы люди молодожены мужья олени парни пилоты пингвины сыновья ученые учёные черти
@table noun m.pl.nom,m.sg.gen дедушки мужчины старейшины
@table noun m.pl.nom,m.sg.loc баре
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom интернет
@table noun m.sg.acc,m.sg.ins,m.sg.nom *дром *оном *рием
@table noun m.sg.acc,m.sg.nom *аз *алл *альбом *ан *ар *арий *аут *аф *бут *вет *вокзал *г *гром *д *день *джет *дух *еал *екрет *ер *ех *ж *зм *иал *икл *ир *итет *иф *йм *к *кет *ктив *лет *ль *лют
@table noun m.sg.acc,m.sg.nom *мень *мин *мотив *нал *ождь *оз *ол *олёт *он *ор *орот *п *покой *портрет *приз *ртал *рь *с *сток *счет *т *тр *ул *ум *фильм *ц *ч *чок *чёт *ш *ъем *ыв *юз алфавит
@table noun m.sg.acc,m.sg.nom альманах анализ аппетит апрель архив атом аудит байрам бал берет бизнес блиц бой вал винил вызов выпал гвоздь гелий гений гепатит глен гранит дебют дефицит диван дим дом
@table noun m.sg.acc,m.sg.nom дым жгут жребий заем закрой запал запах запрет зачет зенит зов ил инстаграм институт интеграл интервал ислам исполком июнь кабинет калий кальций капитал караван карнавал
@table noun m.sg.acc,m.sg.nom квартет кинжал класс клуб кнут колорит ком контур край крах кредит критерий кузов лев лен лицей лов магнит май майдан маршрут массив метеорит молебен музей настрой обвал
@table noun m.sg.acc,m.sg.nom огонь орден остров отбой отдел отдых отчет пал парашют пах перевал план планшет победит подарок подвал позитив полуостров порядок прах предмет прибой причал приют провал
@table noun m.sg.acc,m.sg.nom промах прут путь пьедестал разбой развал размах режим реквием рен ритуал ров рой ром сбой седан сет сигнал симптом скандал слой случай смысл состав спам список спортзал
@table noun m.sg.acc,m.sg.nom способ срок стих столб страх строй сюжет твит тит трепет тур узел улов универсал уровень учет уют факультет февраль фитнес фут хит хлам храм хрен хром цветок чай чат
@table noun m.sg.acc,m.sg.nom чемодан червь член шах шквал шлем шов шрам штрих щит юань ют
@table noun m.sg.acc,m.sg.nom,n.pl.gen *чий век тест
@table noun m.sg.dat *брю *ипу *казу *кту *нту *ону *пуску *телю богу германию господину дизайну доллару другу замку звуку калифорнию клубу коту кубу магазину маю обмену обороту обычаю переулку
@table noun m.sg.dat поцелую рублю случаю сну способу сценарию сыну ужину участку фонду францию хозяину храму экзамену
@table noun m.sg.dat,m.sg.gen порядку смогу толку
@table noun m.sg.dat,m.sg.gen,m.sg.loc *веку *иру *олу *осту *ходу виду году дому краю свету часу чаю
@table noun m.sg.dat,m.sg.loc *воду *рту берегу гробу дню лбу мужчине раю языку
@table noun m.sg.dat,m.sg.loc,m.sg.nom дружище
@table noun m.sg.gen *ажа *аза *алла *банка *бора *бря *вокзала *да *еала *зма *иала *инга *ира *лога *ля *мента *мысла *нала *ола *она *орота *пада *ртала *са *союза *та *тока *тра *ума *фильма
@table noun m.sg.gen *штаба *ыва азота бала бара вала выпала германия грамма дивана дня доллара ила июня кальция капитала килограмма класса клуба контура кубка кусочка матча мая месяца музея натрия
@table noun m.sg.gen отдела пала перевала подвала порядка пота причала провала пьедестала развала ритуала санатория скандала состава суда труда узла уровня франция цветка января
@table noun m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen теста
@table noun m.sg.ins *алом *аном *иском *лем *ом *уском *цем *ывом блеском гением гимном дедушкой дизайном днем днём краем львом мальчишкой мешком мужчиной островом папой песком слугой случаем сном
@table noun m.sg.ins столом сыном узлом чаем
@table noun m.sg.ins,n.sg.ins *еном *локом веком
@table noun m.sg.loc *ае *але *варе *веке *вете *воде *воре *городе *духе *еле *ипе *ире *итете *лете *оме *оне *ороте *острове *поте *се *те *тре *ходе *чете *штабе *ыве *ябре *яде бейте бое виде
@table noun m.sg.loc визите востоке герое декабре животе зените иврите интернете итоге июле июне классе клубе конце кубе магазине матче месяце музее покое помине порядке сайте саммите слое смысле
@table noun m.sg.loc составе способе стиле уровне флоте фонде франции щите этапе языке
@table noun m.sg.loc,n.sg.loc дне
@table noun m.sg.nom *атель *ерал *ист *итель *маршал адмирал аллах архимандрит бандит беркут будда витязь воевода герой голубь господин господь гость гусь дебил дедушка дядя жених зам зверь злодей
@table noun m.sg.nom зять имам капрал кит князь крокодил лебедь лосось лось медведь меняла митрополит монах мужчина мэр папа парень портной псих ребенок силен сын тесть товарищ фаворит хам хоббит шут
@table noun n.anim.pl.acc,n.pl.gen лиц
@table noun n.anim.pl.acc,n.pl.gen,n.pl.loc животных млекопитающих насекомых
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *абло *альто *ао *бюро *го *есо *етто *ино *ио *ско *шоу авто вето видео гестапо
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom депо динамо евро желе живете интервью кали кафе кило кимоно коммюнике ля мачете
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom медресе метро ми па панно пенальти плато порно пюре ранчо ре резюме реле рено
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom самбо си спагетти спасибо су тако такси техно тире фа фортепиано фортепьяно фото
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom шоссе эм эс эссе
@table noun n.pl.acc,n.pl.nom времена колени колёса небеса ушки чудеса
@table noun n.pl.acc,n.pl.nom,n.sg.acc,n.sg.nom полчаса
@table noun n.pl.acc,n.pl.nom,n.sg.gen *ания *верия *вия *ения *жия *ища *обия *образия *огласия *окна *силия *ства *тия *чия *ья *яния безумия блага блюда ведома войска гнезда дела забрала ига колеса
@table noun n.pl.acc,n.pl.nom,n.sg.gen кольца копыта кормила лица места моря начала неба облака одеяла озера перемирия письма покрывала полотенца поля права правила равновесия сала светила села сердца
@table noun n.pl.acc,n.pl.nom,n.sg.gen слова солнца тела топлива утра числа яйца
@table noun n.pl.dat *ениям
@table noun n.pl.gen *аний *ений *ищ *ств *яний бедер благ блюд войск волокон давил дел жит колен колес колец кормил мест небес облаков озер окон орал плеч полей прав правил ребер сердец слов стад
@table noun n.pl.gen стекол творил тел худ чел чудес яблок ядер яиц
@table noun n.pl.gen,n.pl.loc существительных
@table noun n.pl.ins *ениями животными насекомыми
@table noun n.pl.loc *ениях
@table noun n.pl.nom животные насекомые
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *века е мадлен сити ы
@table noun n.sg.acc,n.sg.gen,n.sg.nom полмиллиона
@table noun n.sg.acc,n.sg.loc,n.sg.nom *ище *ье море поле полпути сердце солнце
@table noun n.sg.acc,n.sg.nom *ание *бро *ебо *ение *ие *локо *мя *одушие *окно *олото *рево *рыло *ство *цо *чко *шко *ьмо *ьё *яние бревно брюхо говно горло дело дно жало железо звено зеркало зерно
@table noun n.sg.acc,n.sg.nom зло клеймо колено кресло лето лихо личико логово масло место мыло мясо начало облако одеяло око оружие пекло пиво плечо покрывало полгода полнолуние полотно правило право
@table noun n.sg.acc,n.sg.nom пугало пятно ремесло русло сало светило седло село сено сито слово стекло судно тело тепло тесто топливо уныние утро ухо число чудо чучело шило эхо
@table noun n.sg.dat *анию *ению *летию *ствию *ству *счастью *ытию *янию *ятию делу дну здоровью лицу наличию насилию небу окну оружию побережью подобию праву развитию согласию участию
@table noun n.sg.dat,n.sg.gen,n.sg.loc *мени
@table noun n.sg.gen *ребра дерьма добра золота местечка мяса ока очка пера пивка полугода полумиллиона получаса яблока
@table noun n.sg.ins *доверием *ием *менем *ством блюдом войском делом дном железом зеркалом зерном колесом кольцом летом лицом местом мясом началом небом озером окном пером плечом полем полотенцем
@table noun n.sg.ins пятном сердцем серебром солнцем ухом чудом эхом ядром яйцом
@table noun n.sg.loc *ании *верии *вии *ении *итии *личии *олоте *сле *стве *ытии *янии *ятии деле изобилии колесе лице месте местечке насилии наследии начале небе облаке оружии основном полугодии
@table noun n.sg.loc праве селе согласии столетии теле участии целом
@table noun none *авь *аем *аете *акая *акие *аким *акими *аких *акого *акое *акому *акую *ал *ала *али *ашего *ашему *ашим *аших *аю *более *бран *брана *был *была *ван *вана *ваны *вела *вели
@table noun none *велика *верь *вести *влена *вою *вряд *все *всем *вчера *выше *гда *где *гнал *гому *далека *дан *даст *два *двое *делана *дена *дим *для *долго *дцати *дя *ебя *екая *еми *ен *ены
@table noun none *если *есть *ет *жат *жег *жена *живет *живу *жна *жны *завтра *зади *зана *зли *знал *знала *зовет *зови *зти *ив *идел *идела *идели *идти *ижу *ил *ила *или *ирую *ит *ите *йте
@table noun none *йти *как *какой *коль *которое *которой *котором *которую *которые *который *которым *которыми *которых *крыт *крыта *крыты *куда *многие *многих *многое *мог *могла *могли *мь *нес
@table noun none *нести *нул *нула *нули *нуты *нёс *о *обрести *оего *оей *оему *озь *оим *оими *оих *ольких *орого *перед *писан *писана *поли *поминал *прочь *пусти *ранее *реди *сего *сему
@table noun none *скольку *ствую *сь *сюда *ся *так *тим *три *ть *ут *хожу *чат *чему *чена *чески *чти *шат *шел *шком *шла *шли *шь *шёл *ывая *ыли *ьте *ьше *этому *ют *ял *яла *яли *ят *ята *яти
@table noun none *яты *яю *ё *ёт а аж аль ах ба без благодаря близка близки близок бля будем буду бы быстро в вам вами вас ваш вдоль вдруг ведь везде весьма взамен виноват виновата вместе вначале
@table noun none вновь внутрь вовремя возник вокруг вообще вопреки вот впервые вперёд впоследствии вроде вручную всей всех вскоре вслед вследствие всю всякие всякий всяких всякого всякое всякой всяком
@table noun none всякую вы вырос готов да дабы даже дважды две двум двумя двух де до домой достиг другие других другого другое другой другую его ее ей еле ему ест еще ж жаль же женат женя живы за
@table noun none замуж затем зачастую зачем здоров знакомы зная и из иль им ин иного иное иной иные иным иными иных ист их к ка каждого каждое каждой каждом каждому каждые каждый каждым каков каком
@table noun none кого кое кому которая которому кроме кругом кстати ку ли лучше люблю любого любое любой любом любому любые любым любых между менее меня минус мне много многом мной могу мое мои мой
@table noun none мок мол моя мы на наверное наверняка над надо наедине назад наконец нам нами намного наоборот наполовину например напрямую нас насмерть насчет начинал начну наш нашей наши не него нее
@table noun none ней некий некому нельзя нем немного нему необходима необходимы несколькими несмотря нету нечего ни никого никому ним ними них ничего ну об оба обе обеих ого один одна однажды одним
@table noun none одних одного одной одном одному одну ой около он она они оп остальное остальной остальные остальным остальными остальных от отдам отнюдь отчасти очень плюс поблизости погиб под подряд
@table noun none пожалуйста пока полностью полтора помоги помочь поначалу попасть порой после посредством потихоньку потом потому похож правы пред прежде при привык признан признана про прости прочего
@table noun none прочие прочих прям пусть пью рад ради разработан разработана расти рус с сам сама сами самих самого самое самой самом самому саму самую самые самый самым самыми самых свое свои свой
@table noun none своя се себе сегодня сейчас сек сих скорее скоро слегка снова собой советую спасти сразу ста стар столь стоя строго счастливы та также таки таков такой таком там твое твой твоя те
@table noun none тебе тем теперь тех типа тобой того тоже той толком том тому тот тремя трех трижды трое ту ты у увы уже умер умру упасть ура утром ха хорош хоть хотя хочу чего чем через четыре
@table noun none четырех четырьмя чтоб чтобы чье шести шире эта эти этих этого этой этом этот эту я якобы
@table noun unknown *атив *бита *биты *будь *бую *ваты *вита *дана *до *дую *ерых *ете *жан *зан *зен *зит *иви *иная *ином *ирии *ищем *кал *кала *лан *лег *леку *лив *ликом *лите *льте *мет *мид
@table noun unknown *мит *ничью *ны *нь *овы *оло *оть *пер *ро *роста *ски *сот *табу *тен *уда *чата *чь *чья *ыс *ьком г д европы москвы п россии россия т украине украины
