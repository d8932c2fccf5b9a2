# What Finnish digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"
@include "nouns.mg"

@when + [] -> sign=plus
@when "#" [] -> sign=numero
@when [amount:*] / <word> -> link=per

# A number has the case of its noun, which is singular. A partitive follows the nominative.

@when [number:*|range:*|ordinal:*] <noun:sg.ill>|<noun:sg.tra>|<noun:sg.ela> -> case=unknown
@when [number:*|range:*] <noun:sg.par>|<noun:sg.nom> -> case=nominative
@when [number:*|range:*|ordinal:*] <noun:sg.gen> -> case=genitive
@when [number:*|range:*|ordinal:*] <noun:sg.nom> -> case=nominative
@when [number:*|range:*|ordinal:*] <noun:sg.ess> -> case=essive
@when [number:*|range:*|ordinal:*] <noun:sg.tra> -> case=translative
@when [number:*|range:*|ordinal:*] <noun:sg.ine> -> case=inessive
@when [number:*|range:*|ordinal:*] <noun=sg.ela> -> case=elative
@when [number:*|range:*|ordinal:*] <noun=sg.ill> -> case=illative
@when [number:*|range:*|ordinal:*] <noun:sg.ade> -> case=adessive
@when [number:*|range:*|ordinal:*] <noun:sg.abl> -> case=ablative
@when [number:*|range:*|ordinal:*] <noun:sg.all> -> case=allative
@when [ordinal:*] <noun=sg.par> -> case=partitive
@when [number:*|range:*] vuoden|tunnin|minuutin|sekunnin|päivän|viikon|kuukauden|euron|prosentin|metrin -> case=genitive
@when [number:*|range:*] hengen|tuhannen|asteen|kilon|litran|jalan -> case=genitive
@when [number:*|range:*] vuoteen|euroon|henkeen|miljoonaan|prosenttiin|asteeseen|päivään|tuntiin -> case=illative
@when [number:*|range:*] vuotta|kertaa|päivää|euroa|astetta|miestä|lasta|kuukautta|henkeä|ihmistä -> case=nominative
@when [number:*|range:*] <capital>|hänen|sen|heidän|meidän|minun|sinun -> case=nominative
@when ennen|ilman|kohti [number:*] <noun=sg.par> -> case=partitive

# A year does not decline, and neither does a number that is a name or begins a compound.

@words dating vuosi vuonna vuoden vuodesta vuoteen vuodelta vuodelle vuodeksi vuotta vuodet vuosina vuosien
@words dating *kuu *kuun *kuuta *kuussa *kuusta *kuuhun keväällä kesällä syksyllä talvella kevään kesän syksyn
@words naming numero numeroon numerossa nro sivu sivulla sivulle sivulta sija sijalle sijalla huone huoneessa
@words naming huoneeseen linja linjan linjalla bussi bussilla raide raiteelta raiteelle portti portille
@words naming kanava kanavalle kanavalla luku luvussa kohta kohdassa klo kello

@when <dating> [100..2199|range:####-####] -> case=nominative
@when <naming> [number:*|range:*] -> case=nominative
@when [ordinal:*] *kuuta -> ordinal case=nominative
@when [] <hyphen> -> joined=yes case=nominative
@when [number:*miljoonaan|number:*miljardiin] -> case=illative

# After a colon stands the ending of the case, which the declined words have already.

@paradigm ending CASE BACK FRONT PERCENT EURO
  @when [number:*|percent:*|EUR:*] :{BACK}|:{FRONT} -> case={CASE} joined=yes
  @when [number:*miljoona{BACK}|number:*miljardi{BACK}] -> case={CASE}
  @declined {CASE} one:prosentti={PERCENT} other:prosenttia={PERCENT} one:euro={EURO} other:euroa={EURO}
  @joint {BACK} {BACK} {BACK}
  @joint {FRONT} {FRONT} {FRONT}
  @joint toista {BACK} toista
  @joint toista {FRONT} toista

@row ending genitive    n   n   prosentin    euron
@row ending essive      na  nä  prosenttina  eurona
@row ending translative ksi ksi prosentiksi  euroksi
@row ending inessive    ssa ssä prosentissa  eurossa
@row ending elative     sta stä prosentista  eurosta
@row ending illative    aan ään prosenttiin  euroon
@row ending illative    een een prosenttiin  euroon
@row ending illative    iin oon prosenttiin  euroon
@row ending adessive    lla llä prosentilla  eurolla
@row ending ablative    lta ltä prosentilta  eurolta
@row ending allative    lle lle prosentille  eurolle

# Rulers, clock times, and a sensor's point.

@words ruler Kaarle Kustaa Aadolf Eerik Juhana Aleksanteri Nikolai Pietari Katariina Elisabet Ludvig Henrik
@words ruler Yrjö Paavali Johannes Fredrik Vilhelm Edvard

@when <ruler> [roman:I*|roman:V*|roman:X*] <end>|oli|on|ja -> ordinal
@when [decimal:*] -> numeral
@when [decimal:#.##|decimal:##.##] <end> -> keep
@when klo|kello|klo. [time:#.##|time:##.##] -> time

# Codes and phone numbers.

@words code *koodi *koodisi *koodini pin puh puh. puhelin *numero *numerosi *numeroni numeroon viite iban

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> on|: [sequence:####*|sequence:###-*] -> digits
