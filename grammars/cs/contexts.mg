# What Czech digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/slavic.mg"

# Above twenty both are said: dvacet dvě koruny, and dvacet dva korun.

@row last-digit ends-in-one 1
@row last-digit takes-many 1
@row last-digit takes-few 2
@row last-digit takes-few 3
@row last-digit takes-few 4
@row last-digit takes-many 2
@row last-digit takes-many 3
@row last-digit takes-many 4

# Irregular forms, which the table lacks.

@table noun m.pl.gen let dní dnů lidí dětí přátel obyvatel
@table noun m.pl.loc letech dnech lidech
@table noun m.pl.ins lety lidmi přáteli dětmi
@table noun m.pl.nom,m.pl.acc,m.pl.ins dny roky
@table noun m.pl.nom lidé
@table noun f.pl.nom,f.pl.acc děti
@table noun m.sg.nom,m.pl.nom,m.pl.gen km m cm mm kg ha

@words with-genitive do od z ze bez u kolem okolo během podle kromě vedle místo včetně pomocí průběhu
@words with-genitive věku výši hodnotě délce vzdálenosti výšce hloubce ceně počtu rozloze dobu dosáhl*
@words with-genitive začátku počátku konci konce polovině skupina
@words or-genitive z
@words with-dative k ke díky kvůli proti oproti
@words or-dative k
@words with-instrumental s před mezi
@words or-instrumental se nad pod za
@words with-locative při po
@words or-locative v ve na o
@words roughly téměř skoro asi zhruba přibližně pouhých pouhými více-než méně-než necel* posledních
@words roughly posledními prvních dalších příštích všech
@words linking a i nebo či až
@words being je
@words ranked patro patře
@words label číslo čísle č. strana str. pokoj linka verze série §
@words phoning tel tel. telefon telefonu fax volejte zavolejte na-číslo pin kód psč účtu účet karty
@words phoning objednávky isbn ičo
@words scoring skóre vyhrál* prohrál* zvítězil* remizoval* výsledek výhra porazil*

# An ordinal is written with its point, so digits without one count.

@when [number:2..199] <noun:sg> -> cardinal
@when [number:5..199] <noun=sg> -> case=nominative gender=masculine
@when za|na|přes [amount:*] -> case=accusative
@when [<takes-few>] <noun:pl.nom> -> case=nominative
@when v|ve|na|o [<takes-few>|<takes-many>] <roughly> <noun=pl.loc> -> case=locative
@row governs genitive gen
@row governs dative dat
@row governs instrumental ins
@row governs locative loc
@when po [<takes-many>] <noun=pl.gen> -> case=nominative
@when po|mezi [<takes-few>] <noun=pl.acc> -> case=nominative
@when <label> [number:*] -> cardinal gender=masculine case=nominative
@when [number:1] <end>|<noun:none> -> gender=feminine
@when [<ends-in-one>] -> gender=feminine
@when [<ends-in-one>] <noun:pl.gen> -> cardinal-feminine
@when [ordinal:*] <noun:m.sg.gen> -> gender=masculine case=genitive
@when [ordinal:*] <noun:m.sg.nom> -> case=nominative
@when v|ve|na|o|po|při [ordinal:*] <noun:m.sg.loc> -> case=locative
@when <with-dative> [ordinal:*] -> case=dative

@declined genitive one=many few=other
@declined accusative one:minuta=minutu one:hodina=hodinu one:sekunda=sekundu one:koruna=korunu
@row declined percent procento procenta procent procentu procentem procentu procentům procenty procentech
@row declined CZK koruna koruny korun koruně korunou koruně korunám korunami korunách
@row declined kilometer kilometr kilometry kilometrů kilometru kilometrem kilometru kilometrům kilometry kilometrech
@row declined meter metr metry metrů metru metrem metru metrům metry metrech
@row declined celsius stupeň stupně stupňů stupni stupněm stupni stupňům stupni stupních

@include "../patterns/contexts.mg"
@row uninflected

@when [amount:*] / <word> -> link=za
@when + [] -> sign=plus
@when [range:*] -> link=až
@when [sequence:###-##] <capital> -> digits
@when [decimal:*|number:*,*|amount:*,*|amount:*.#-*|range:*,*] -> case=nominative
@declined nominative decimal:miliony=milionu

# A year is a cardinal, and is not declined.

@words of-year lednu únoru březnu dubnu květnu červnu červenci srpnu říjnu prosinci
@words year number:100..2199
@when rok|roku|roce|rokem|r.|letech|let|lety|<month>|<of-year> [<year>|range:*] -> case=nominative
@when lety|letech 100..2199 <linking> [<year>] -> case=nominative
@when [number:1000..2099] <end>|<noun:none> -> case=nominative

# Days, decades and centuries are ordinals.

@when [ordinal:1..31] <month> -> ordinal gender=masculine case=genitive number=singular
@when [ordinal:1..31] <linking>|do|– 1..31 . <month> -> ordinal gender=masculine case=genitive number=singular
@when k|ke [ordinal:1..31] <month>|<of-year> -> ordinal gender=masculine case=dative number=singular
@when před|po|mezi [ordinal:1..31] *em|*ím -> ordinal gender=masculine case=instrumental number=singular
@when [ordinal:*] let -> gender=unknown case=genitive number=plural
@when [ordinal:*] léta -> gender=feminine case=nominative number=singular
@when v|ve|na|o|po [ordinal:*] století -> gender=neuter case=locative
@when <with-genitive> [ordinal:*] století -> gender=neuter case=genitive
@when v|ve [time:#.##|time:##.##] <end>|<noun:none>|hodin|hod -> time
@when v|ve [time:*:*] -> time
@when v|ve|na [time:*] -> case=accusative

# Roman numerals have a point too.

@words roman roman.ending:I*. roman.ending:V*. roman.ending:X*.
@when [<roman>] <noun:sg> -> ordinal

@paradigm ruler WORDS GENDER CASE
  @when {WORDS} [<roman>] -> ordinal gender={GENDER} case={CASE} number=singular capital=yes

@row ruler Karel|Václav|Jan|Pavel|Jindřich|Ludvík|Rudolf|Josef|Ferdinand|Otakar|Fridrich|Filip|Eduard|Richard|Petr|Benedikt masculine nominative
@row ruler Karla|Václava|Jana|Pavla|Jindřicha|Ludvíka|Rudolfa|Josefa|Ferdinanda|Otakara|Fridricha|Filipa|Eduarda|Richarda|Petra masculine genitive
@row ruler Karlem|Václavem|Janem|Pavlem|Jindřichem|Ludvíkem|Rudolfem|Josefem|Ferdinandem|Otakarem masculine instrumental
@row ruler Alžběta|Kateřina feminine nominative
@row ruler Alžběty|Kateřiny feminine genitive

# Digits that begin a word: 18letý, 90hektarové, 5krát.

@words measuring letý letá leté letého letému letém letým letou letých letými letí hodinový hodinová hodinové
@words measuring metrový metrová metrové hektarový hektarová hektarové minutový minutová minutové
@words measuring denní týdenní měsíční členný členná členné násobný násobná násobně procentní
@when [number:1..199] <measuring> -> compound joined=word
@when [number:1..999] krát -> cardinal joined=word
