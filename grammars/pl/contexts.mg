# What Polish digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/slavic.mg"

# Only 1 itself takes the singular: dwadzieścia jeden osób.

@row last-digit takes-many 1
@row last-digit takes-few 2
@row last-digit takes-few 3
@row last-digit takes-few 4

# What the table gets wrong, or cannot tell from the ending.

@table noun m.pl.gen złotych goli kg km cm mm ha m mln mld tys zł metrów wyników języków planów psów
@table noun m.pl.gen znaków czynników tematów zespołów organów ataków kwiatów ptaków komputerów kotów
@table noun m.pl.gen mandatów palców plików podręczników warsztatów filmików kościołów silników numerów
@table noun m.pl.gen składników prezentów ziemniaków kolorów sektorów motorów reaktorów torów utworów
@table noun m.pl.gen procesorów hektarów pomników zbiorników odcinków budynków gatunków statków *metrów
@table noun m.pl.nom,m.pl.acc złote
@table noun m.sg.nom,m.sg.acc złoty
@table noun m.pl.gen,m.pl.nom,m.pl.acc,m.sg.nom proc procent gram kilo deko
@table noun n.pl.gen,n.pl.nom,n.pl.acc,n.sg.nom euro
@table noun f.sg.nom rzeczpospolita olimpiada rzesza
@table noun f.sg.gen,f.sg.loc poł rzeczypospolitej rzeczpospolitej rzeszy rp
@table noun f.pl.gen zamian ścian przemian zmian
@table noun m.pers.pl.acc,m.pers.pl.gen polityków uczestników studentów fanów klientów kandydatów braci
@table noun m.pers.pl.acc,m.pers.pl.gen bohaterów pacjentów zawodników pasażerów świadków autorów panów
@table noun m.pers.pl.acc,m.pers.pl.gen muzułmanów zwolenników wrogów czytelników producentów amerykanów
@table noun m.pers.pl.acc,m.pers.pl.gen synów urzędników robotników rolników aktorów partnerów katolików
@table noun m.pers.pl.acc,m.pers.pl.gen liderów oficerów agentów chłopaków inwestorów muzyków bogów indian
@table noun m.pers.pl.acc,m.pers.pl.gen organizatorów niewolników absolwentów krytyków rodaków górników
@table noun m.pers.pl.acc,m.pers.pl.gen inżynierów historyków podatników męczenników profesorów ochotników
@table noun m.pers.pl.acc,m.pers.pl.gen członków pracowników użytkowników senatorów pilotów cywilów
@table noun m.pers.pl.acc,m.pers.pl.gen zakonników zakładników strażaków policjantów delegatów lekarzy
@table noun m.pers.pl.acc,m.pers.pl.gen rannych zabitych wiernych radnych poległych dorosłych chorych
@table noun m.pers.pl.acc,m.pers.pl.gen bezrobotnych podróżnych zatrudnionych sędziów gości *kolegów

@words with-genitive do od dla bez u około ok. koło wokół powyżej poniżej wśród spośród oprócz prócz obok
@words with-genitive zamiast podczas według wg wobec sprzed spod znad zza wzdłuż wskutek ciągu przeciągu
@words with-genitive nie-ma nie-mam nie-było nie-będzie brak brakuje brakowało zabrakło upływie upływem
@words with-genitive wieku wysokości długości szerokości głębokości odległości powierzchni średnicy masie
@words with-genitive wysokość długość szerokość głębokość odległość powierzchnię powierzchnia średnicę
@words with-genitive grubości wadze mocy pojemności wartości prędkości prędkością prędkość liczbie ilości
@words with-genitive kwocie kwotę cenie okresie okres czasie trakcie promieniu rzędu temperaturze sile
@words with-genitive grupa grupy grupę grupie grupą udziałem udziale pomocą przestrzeni dystansie poziomie
@words with-genitive granicach łącznej-liczbie obszarze terenie budowa budowę budowy budowie śmierci
@words with-genitive autor autorka autora twórca zdobywca zdobywczyni uczestnik właściciel liczba suma sumę
@words with-genitive wymaga wymagał* potrzebuj* potrzeba potrzebował* używa używał* dotyczy* sięga sięgał*
@words with-genitive dożył* dokonał* udzielił* *aniu *eniu *ęciu *yciu *ania *enia *ęcia *ycia *eniem
@words with-genitive nie-przekracza nie-przekraczał* nie-przekraczając* nie-przekroczył*
@words or-genitive z ze
@words with-dative dzięki ku przeciw przeciwko wbrew
@words or-dative dzięki
@words with-instrumental przed między pomiędzy dysponuje dysponował* wraz-z razem-z porównaniu-z
@words or-instrumental z ze nad pod za poza
@words with-locative przy
@words or-locative w we na o po
@words roughly ponad prawie niemal blisko zaledwie tylko aż około ok. przynajmniej co-najmniej
@words roughly maksymalnie minimum niespełna niecał* kolejnych ostatnich pierwszych następnych
@words roughly najbliższych wszystkich tych pozostałych
@words linking i a lub albo czy oraz
@words being to jest
@words ranked miejsce miejscu piętro piętrze piętra pozycji pozycję lokatę rocznica rocznicy rocznicę
@words ranked minucie klasa klasie klasy klasę liga lidze ligi rundzie kolejce edycji kadencji wieku
@words ranked pułk pułku pułkiem dywizja dywizji dywizję dywizją brygada brygady brygadzie armia armii
@words ranked batalion batalionu batalionie korpus korpusu korpusie eskadra eskadry dywizjon dywizjonu
@words ranked poł połowie połowa lidze sezonie
@words label numer numerem numeru numerze nr nr. s. str. poz. art. ust. pkt pkt. lp. rys. tab. t.
@words label pokój peron tor linia strona rozdział seria wersja artykuł punkt § №
@words phoning tel tel. telefon telefonu telefonem faks fax zadzwoń dzwoń zadzwoń-pod zadzwoń-na
@words phoning pod-numer na-numer pod-numerem pin kod kodu pocztowy pesel nip regon isbn issn konta karty
@words phoning rachunku zamówienia przesyłki końcówką końcówka infolinia infolinię mój-numer
@words scoring wynik wynikiem wygrał* przegrał* zremisował* remis remisem zwycięstwem porażką prowadził*

@when [<takes-few>] <noun=pers> -> case=accusative
@when [<takes-few>] <noun:pers.pl.nom> -> case=nominative

# The case that the word before asks for. A noun in the instrumental mostly has its own genitive:
# autorem dwustu książek.

@when <noun=sg.ins> [number:*] <noun:pl.gen> -> case=genitive
@when <noun=sg.ins> <roughly> [number:*] <noun:pl.gen> -> case=genitive
@when <noun=sg.ins> [number:*] lat|lata|dni|razy|miesięcy|tygodni|godzin -> case=accusative
@row governs genitive gen
@row governs dative dat
@row governs instrumental ins
@row governs locative loc

# Men are counted in another form: pięciu studentów, dwaj studenci.

@when [<takes-many>] <noun:pers.pl.gen> -> gender=unknown
@when [<takes-many>] <noun:adj> -> gender=masculine
@when [<takes-few>|<takes-many>] <noun=adj> <noun=pers> -> gender=masculine-personal
@when [<takes-few>|<takes-many>] <noun=pers> -> gender=masculine-personal
@when [<takes-few>] <noun=adj> <noun=pers.pl.nom> -> case=nominative
@when [number:*000] -> gender=masculine

# "z" takes the genitive, unless the noun says otherwise. "około" may also be a mere adverb.

@when z|ze [] <noun:pl.gen>|<noun:none>|<end> -> case=genitive
@when z|ze <roughly> [] <noun:pl.gen> -> case=genitive
@when z|ze [amount:*|time:*] -> case=genitive
@when wraz|razem|porównaniu z|ze [amount:*] -> case=unknown
@when [number:2-tysięcy|number:3-tysięcy|number:4-tysięcy|number:2-milionów|number:3-milionów|number:4-milionów] -> case=genitive
@when [number:*ach] -> case=locative
@when [number:*ami] -> case=instrumental
@when [number:*om] -> case=dative
@when [number:*-tysiące|number:*-miliony|number:*-miliardy] -> case=nominative
@when o|na|przez|za|po|w około|ok. [] -> case=nominative
@when o|na|przez|za|po|w około|ok. [<takes-few>] <noun=pl.gen> -> case=genitive
@when [<takes-few>|<takes-many>] <noun=pl.loc> -> case=locative
@when [<takes-few>|<takes-many>] <noun=pl.ins> -> case=instrumental
@when na|o|przez|za|co|w [minute:1-*|hour:1-*|second:1-*] -> case=accusative
@row uncounted
@when około|ok.|*aniu|*eniu|*ania|*enia [<takes-few>] <noun:pl.nom> -> cardinal case=nominative
@when w|we|po [number:2..199] <noun:f.sg.loc> -> ordinal gender=feminine case=locative
@when [number:2..199] piętra|pułku|batalionu|korpusu|dywizjonu -> case=genitive
@when w|we|po|na|o [number:1..199] <ranked> -> case=locative
@when w|we|po|na|o [number:1..199] <noun:sg.acc> -> case=accusative
@when [number:2..199] dywizji|armii|edycji|kadencji|pozycji|ligi|klasy|brygady|eskadry|rocznicy -> gender=feminine case=genitive
@when [number:1|number:2] połowy|poł -> ordinal gender=feminine case=genitive
@when raz [number:1..199] <end>|<noun:none> -> ordinal gender=masculine case=nominative
@when ciągu <number> lat|lata|dni|godzin|minut <linking> [number:*] <noun:pl.gen> -> case=genitive
@when [<takes-few>] klasy|ligi|brygady|eskadry|piętra -> keep

@declined genitive one=other few=many one:procent=procenta
@declined accusative one:minuta=minutę one:godzina=godzinę one:sekunda=sekundę
@row declined percent procent procent procent procentowi procentem procencie procentom procentami procentach
@row declined PLN złoty złote złotych złotemu złotym złotym złotym złotymi złotych
@row declined EUR euro euro euro euro euro euro euro euro euro
@row declined USD dolar dolary dolarów dolarowi dolarem dolarze dolarom dolarami dolarach
@row declined kilometer kilometr kilometry kilometrów kilometrowi kilometrem kilometrze kilometrom kilometrami kilometrach
@row declined meter metr metry metrów metrowi metrem metrze metrom metrami metrach
@row declined kilogram kilogram kilogramy kilogramów kilogramowi kilogramem kilogramie kilogramom kilogramami kilogramach
@row declined celsius stopień stopnie stopni stopniowi stopniem stopniu stopniom stopniami stopniach
@row declined minute minuta minuty minut minucie minutą minucie minutom minutami minutach
@row declined hour godzina godziny godzin godzinie godziną godzinie godzinom godzinami godzinach

@include "../patterns/contexts.mg"
@row uninflected

@when w|we [percent:*|celsius:*] -> case=locative
@when w|we <roughly> [percent:*] -> case=locative
@when po [kilometer:*|meter:*|minute:*|hour:*] -> case=locative
@when [amount:*] / <word> -> link=za
@when [amount:*] / miesiąc|rok|dzień|godzinę|osobę|dobę|tydzień -> link=na
@when + [] -> sign=plus
@when [sequence:##-###] <capital> -> digits
@when [range:##-###] <capital> -> never

# A decimal is not declined.

@when [decimal:*|number:*,*|amount:*,*|amount:*.#-*|range:*,*] -> case=nominative
@when <with-genitive>|z|ze [PLN:*,##-zł|EUR:*,##-€|USD:*,##-$] -> case=genitive
@declined nominative decimal:tysiące=tysiąca decimal:miliony=miliona decimal:miliardy=miliarda decimal:biliony=biliona

# Children, and nouns with no singular, are counted with the collective numerals.

@words young dzieci drzwi rodzeństwa szczeniąt kociąt wnucząt niemowląt
@when [number:2..19] <young> -> collective
@when <with-genitive>|z|ze [number:2..19] <young> -> collective-genitive

# A year is an ordinal where a word asks for its case. By itself it is a label: Euro 2012.

@words year number:1000..2099
@words any-year number:1..2199
@words years range:1###–1### range:1###–20## range:20##–20## range:1###-1### range:1###-20## range:20##-20##
@words years range:1###—1### range:1###—20## range:20##—20##
@words of-year styczniu lutym marcu kwietniu maju czerwcu lipcu sierpniu wrześniu październiku listopadzie
@words of-year grudniu styczniem marcem kwietniem majem czerwcem lipcem sierpniem wrześniem październikiem
@words of-year listopadem grudniem wiosną latem jesienią zimą wiosny lata jesieni zimy wiosnę połowie połowy
@words of-year koniec końca końcu początku początkiem końcem schyłku
@words since od do z ze około ok. koło sprzed
@words era p.n.e. n.e. p.n.e n.e przed-naszą naszej-ery

@paradigm year CASE WORDS
  @when {WORDS} [<year>] -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} 1000..2099 <linking>|, [<year>] -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} [<any-year>] <era> -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} [<any-year>] roku|rokiem|r -> case={CASE}
  @when {WORDS} [<any-year>] <linking>|/ 1..2199 roku|rokiem|r -> ordinal gender=masculine case={CASE} number=singular
  @when {WORDS} [time:#-r.|time:##-r.|time:###-r.|time:####-r.|time:####r.|time:####-r] -> case={CASE}

@when [<year>] <noun=sg> -> case=nominative
@when [<any-year>] roku|r|r. -> ordinal gender=masculine case=genitive number=singular
@when do|od|około|ciągu|powyżej|poniżej [number:1] roku <end>|<noun:none> -> cardinal
@when [number:2..2199] rok -> ordinal gender=masculine case=nominative number=singular
@when [number:2..2199] rokiem -> ordinal gender=masculine case=instrumental number=singular
@when [time:*r.|time:*r|time:*roku] -> noun=yes
@when [time:#-r.|time:##-r.|time:###-r.|time:####-r.|time:####r.|time:####-r] -> case=genitive
@when <with-genitive> [<year>] <end>|<noun:none> -> case=nominative
@row year genitive <since>|<month>|<of-year>
@row year locative w|we|po
@row year instrumental przed|między|pomiędzy
@when na|przez|za [time:####-r.] -> case=accusative
@when w|we 1000..2099 r. <linking> [time:####-r.] -> case=locative
@when <since>|po|przed|między|pomiędzy [<year>] <noun=pl.gen>|<noun=pers>|złotych|euro|dni|razy|dzieci|proc -> cardinal
@when po [<year>] <noun=pl.gen>|euro -> case=nominative
@when [<year>] <noun=pl.loc>|<noun=pl.ins> -> cardinal
@when rok [number:100..2199] -> ordinal gender=masculine case=nominative number=singular
@when roku|r. [<year>] -> ordinal gender=masculine case=genitive number=singular
@when <since> roku|r. [number:100..2199] -> ordinal gender=masculine case=genitive number=singular
@when w|we|po|o roku|r. [number:100..2199] -> ordinal gender=masculine case=locative number=singular
@when w <word> roku , [<year>] -> ordinal gender=masculine case=locative number=singular
@when rokiem [number:100..2199] -> ordinal gender=masculine case=instrumental number=singular
@when 1000..2099 roku|r. [number:*] <noun=pl.gen>|<noun=pers> -> cardinal case=nominative
@when ur.|zm. [<year>] -> ordinal gender=masculine case=locative number=singular
@when [<years>] <end>|<noun:none> -> case=nominative
@when latach|lat|lata|okresie [<years>|sequence:1###-##|sequence:1###–##|sequence:20##-##|sequence:20##–##] -> ordinal gender=masculine case=genitive number=singular before=od link=do
@when [sequence:1###/##|sequence:20##/##|sequence:1###/####|sequence:20##/20##] -> link=_ gender=masculine case=nominative

# Decades: w latach 80.

@words decade number:#0 ordinal:#0. ordinal:#0-*
@when lata [<decade>] -> ordinal gender=unknown number=plural case=nominative
@when lat|latach [<decade>] -> ordinal gender=unknown number=plural case=genitive
@when latami [<decade>] -> ordinal gender=unknown number=plural case=instrumental
@when lat|latach|lata [ordinal:#0.] <sentence>|<capital> -> never
@when lat|latach|lata [ordinal:#0.] *x|*xi*|*xv*|xx*|xix -> ordinal
@when lat|latach 10..90 . i [<decade>] -> ordinal gender=unknown number=plural case=genitive

# The day of a date is in the genitive, unless a word asks for another case.

@words day number:1..31 ordinal:1..31 range:#–# range:#–## range:##–## range:#-# range:#-## range:##-##
@words of-day stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada
@words of-day grudnia sty lut mar kwi cze lip sie wrz paź lis gru styczeń luty marzec kwiecień maj
@words of-day czerwiec lipiec sierpień wrzesień październik listopad grudzień
@when [<day>] <of-day> -> ordinal gender=masculine case=genitive number=singular
@when [<day>] <linking>|do|na|/ 1..31 <of-day> -> ordinal gender=masculine case=genitive number=singular
@when po|przed|między|pomiędzy [<day>] <of-day> -> case=instrumental
@when między|pomiędzy [<day>] a|i 1..31 <of-day> -> case=instrumental
@when między|pomiędzy 1..31 a|i [<day>] <of-day> -> case=instrumental
@when między|pomiędzy 1..31 <of-day> a|i [<day>] <of-day> -> case=instrumental
@when na [<day>] <of-day> -> case=accusative

# The hour is a feminine ordinal.

@words hour number:1..24
@when [time:godz*] -> noun=yes
@when o|po|godzinie|godziny [time:*] -> case=locative
@when na|godzinę [time:*] -> case=accusative
@when godziną|między|pomiędzy [time:*] -> case=instrumental
@when 0..59 a [time:*:*] -> case=instrumental
@when o|od|do|na|po|przed|około|godzina|godzinie|godziny|godzinę|godziną [time:#.##|time:##.##] <end>|<noun:none>|rano|wieczorem -> time
@when trwa|trwał*|czas|czasem|długość|wynikiem|rekord [time:*:*] -> keep
@when godzina [<hour>] -> ordinal gender=feminine case=nominative number=singular
@when godzinie|godziny [<hour>] <end>|<noun:none>|rano|wieczorem -> ordinal gender=feminine case=genitive number=singular
@when godzinę|godziną [<hour>] <end>|<noun:none>|rano|wieczorem -> ordinal gender=feminine case=accusative number=singular
@when o|od|do|około|po [<hour>] rano|wieczorem|w-nocy|po-południu -> ordinal gender=feminine case=genitive number=singular
@when na|przed [<hour>] rano|wieczorem|w-nocy|po-południu -> ordinal gender=feminine case=accusative number=singular
@when <weekday>|jutro|dziś|dzisiaj|wczoraj|pojutrze|środę|sobotę|niedzielę|się o [<hour>] <end> -> ordinal gender=feminine case=genitive number=singular

# An ordinal with its point may follow its noun, or stand before a name.

@when miejsce [ordinal:*] -> gender=neuter case=nominative number=singular
@when miejscu [ordinal:*] -> gender=neuter case=locative number=singular
@when [ordinal:1..199] <ranked> -> ordinal
@when w|we|na|do|z|ze|od|po [ordinal:1..199] <noun:sg> -> ordinal

# Roman numerals: centuries, what is counted by them, and rulers. "I" also begins a sentence.

@words roman roman:II* roman:IV roman:IX roman:VI* roman:XI* roman:XV* roman:XX* roman:XL* roman:LX*
@words century w. w wiek wieku wiekiem stulecia stuleciu stulecie
@when [<roman>] <noun:sg>|<noun:pl> -> ordinal
@when <noun:none>|<noun:sg> [roman:I|roman:V|roman:X] <noun=sg>|<ranked> -> ordinal
@when [roman:I|roman:V|roman:X] wojn*|wiek*|w.|lig*|lidze|rzecz*|<ranked> -> ordinal
@when [roman:*] w.|w-p|w-n -> gender=masculine case=genitive number=singular
@when [<roman>] w. -> ordinal
@when [<roman>|roman:V|roman:X] <linking>|do|–|/ *x|*i|*v <century> -> ordinal gender=masculine case=genitive number=singular
@when [<roman>] <hyphen> *x|*i|*v <century> -> ordinal gender=masculine case=genitive number=singular
@when w|we|po|o [roman:*] <century> -> case=locative
@when w|we [roman:*] <linking> *x|*i|*v <century> -> case=locative
@when w|we *x|*i|*v <linking> [roman:*] <century> -> case=locative
@when przed|między [roman:*] <century> -> case=instrumental
@when na [roman:*] w. -> case=nominative
@when wieku [<roman>] <end>|<noun:none> -> ordinal gender=masculine case=genitive number=singular
@when w wieku [<roman>] <end>|<noun:none> -> case=locative
@when [<roman>|roman:I|roman:V|roman:X] <linking>|,|– *x|*i|*v kadencji|wojny|wojnie|ligi|lidze|klasy -> ordinal gender=feminine case=genitive number=singular
@when tom|rozdział|wiek [<roman>|roman:I|roman:V|roman:X] -> ordinal gender=masculine case=nominative number=singular
@when część|klasa [<roman>|roman:I|roman:V|roman:X] -> ordinal gender=feminine case=nominative number=singular
@when [<roman>] <hyphen> wieczn* -> compound joined=word
@when w|we *x|*i|*v –|<hyphen> [roman:*] <century> -> case=locative
@when w|we [roman:*] –|<hyphen> *x|*i|*v <century> -> case=locative
@never [volt:*] 1000..2099

@paradigm ruler WORDS GENDER CASE
  @when {WORDS} [<roman>|roman:I|roman:V|roman:X] -> ordinal gender={GENDER} case={CASE} number=singular capital=yes

@paradigm king NAME STEM
  @words king {NAME}
  @words of-king {STEM}a
  @words to-king {STEM}owi
  @words with-king {STEM}em {STEM}iem

@row ruler <king> masculine nominative
@row ruler <of-king> masculine genitive
@row ruler <to-king> masculine dative
@row ruler <with-king> masculine instrumental
@row ruler Elżbieta|Katarzyna|Maria|Izabela|Anna|Kleopatra|Małgorzata|Joanna feminine nominative
@row ruler Elżbiety|Katarzyny|Marii|Izabeli|Anny|Kleopatry|Małgorzaty|Joanny|Elżbiecie|Katarzynie feminine genitive
@row ruler Elżbietę|Katarzynę|Marię|Izabelę|Elżbietą|Katarzyną|Marią|Izabelą feminine accusative
@words king Jerzy Mieszko
@words of-king Jerzego Mieszka
@words with-king Jerzym Mieszkiem Pawle Janie Karolu Henryku
@row king Paweł Pawł
@row king Aleksander Aleksandr
@row king Jan Jan
@row king Karol Karol
@row king Henryk Henryk
@row king Ludwik Ludwik
@row king Zygmunt Zygmunt
@row king Władysław Władysław
@row king Bolesław Bolesław
@row king Kazimierz Kazimierz
@row king August August
@row king Fryderyk Fryderyk
@row king Wilhelm Wilhelm
@row king Filip Filip
@row king Edward Edward
@row king Ryszard Ryszard
@row king Piotr Piotr
@row king Mikołaj Mikołaj
@row king Pius Pius
@row king Leon Leon
@row king Benedykt Benedykt
@row king Grzegorz Grzegorz
@row king Klemens Klemens
@row king Urban Urban
@row king Napoleon Napoleon
@row king Ferdynand Ferdynand
@row king Otton Otton
@row king Konrad Konrad
@row king Wacław Wacław
@row king Józef Józef
@row king Franciszek Franciszk
@row king Iwan Iwan
@row king Jakub Jakub
@row king Alfons Alfons
@row king Gustaw Gustaw
@row king Ramzes Ramzes
@row king Totmes Totmes
@row king Konstantyn Konstantyn
@row king Leopold Leopold
@row king Stefan Stefan
@row king Rudolf Rudolf
@row king Maksymilian Maksymilian
@row king Albrecht Albrecht
@row king Krystian Krystian
@row king Bogusław Bogusław
@row king Przemysł Przemysł
@row king Mehmed Mehmed
@row king Robert Robert
@row king Michał Michał
@row king Sykstus Sykstus
@words king Innocenty Bonifacy Leszek
@words of-king Innocentego Bonifacego Leszka

# Digits that begin a word: 18-letni, 53-latka, 2-krotnie.

@when [number:1..999] <hyphen> *n*|*ow*|lat*|leci* -> compound joined=word

# People also add the end of the numeral itself: 5-ciu, 20-tu.

@when [number:2..99] <hyphen> ciu|tu|miu|ch -> cardinal case=genitive joined=yes
@joint ciu ciu ciu
@joint miu miu miu
@joint tu tu tu
@joint ch ch ch

# After the point of "r.", these words begin a sentence. Others with a capital are mostly names.

@words opener w we na po od do z ze za o przez przed podczas dla według to ten ta te jest był była było byli
@words opener były jego jej ich on ona oni obecnie następnie później potem jednak ale a i nie gdy kiedy jeśli
@words opener został została zostało wtedy wówczas także również ponadto tam czy co jak proszę ma miał
