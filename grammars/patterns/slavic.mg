# How a Slavic numeral agrees in `verbalize`. docs/verbalizing.md explains the order of the lines.
#
# A language gives its nouns.mg, and fills these classes. Its own lines follow the include.
#     takes-one, takes-many   the numbers that end in 1, as `@row ending CLASS DIGITS`
#     with-genitive, with-dative, with-instrumental, with-locative   words that always govern the case
#     or-genitive, or-dative, or-instrumental, or-locative           words that govern it among others
#     roughly                 words that may stand between those and the number: almost, over
#     linking, being          and, or; is
#     ranked                  nouns before which even 1 is an ordinal: floor, place
#     label                   words after which a number names something: room, page
#     phoning, scoring        words before a code or phone number, and before a score

@paradigm ending CLASS DIGITS
  @words {CLASS} number:*{DIGITS} range:*{DIGITS}

@paradigm unit-digit CLASS DIGIT
  @words {CLASS} number:{DIGIT} range:*–{DIGIT} range:*—{DIGIT} range:*-{DIGIT}

@paradigm last-digit CLASS DIGIT
  @words {CLASS} number:*0{DIGIT} number:*2{DIGIT} number:*3{DIGIT} number:*4{DIGIT} number:*5{DIGIT}
  @words {CLASS} number:*6{DIGIT} number:*7{DIGIT} number:*8{DIGIT} number:*9{DIGIT}
  @words {CLASS} range:*0{DIGIT} range:*2{DIGIT} range:*3{DIGIT} range:*4{DIGIT} range:*5{DIGIT}
  @words {CLASS} range:*6{DIGIT} range:*7{DIGIT} range:*8{DIGIT} range:*9{DIGIT}

@row unit-digit takes-one 1
@row unit-digit takes-few 2
@row unit-digit takes-few 3
@row unit-digit takes-few 4
@row ending takes-many 0
@row ending takes-many 5
@row ending takes-many 6
@row ending takes-many 7
@row ending takes-many 8
@row ending takes-many 9
@row ending takes-many 11
@row ending takes-many 12
@row ending takes-many 13
@row ending takes-many 14

@words counted  number:* range:* amount:*
@words singular number:1..199 ordinal:* roman:* roman.ending:*
@words ranking  ordinal:* roman:* roman.ending:*

# 1. With nothing to go by, a number is in the nominative. Before an unknown word, the gender of one
# and two is unknown.

@when [<counted>] -> gender=masculine
@when [time:*] -> case=nominative noun=no
@when [<takes-one>|<takes-few>] <noun:unknown> -> gender=unknown

# 2. A noun in the singular gives its gender and case, and makes an ordinal of any number but one.

@paradigm singular TAG CASE
  @when [<singular>|<takes-one>] <noun:n.sg.{TAG}> -> gender=neuter case={CASE} number=singular
  @when [<singular>|<takes-one>] <noun:f.sg.{TAG}> -> gender=feminine case={CASE} number=singular
  @when [<singular>|<takes-one>] <noun:m.sg.{TAG}> -> gender=masculine case={CASE} number=singular
  @when [ordinal:*] <linking> 1..199 . <noun:n.sg.{TAG}> -> gender=neuter case={CASE} number=singular
  @when [ordinal:*] <linking> 1..199 . <noun:f.sg.{TAG}> -> gender=feminine case={CASE} number=singular
  @when [ordinal:*] <linking> 1..199 . <noun:m.sg.{TAG}> -> gender=masculine case={CASE} number=singular

@paradigm governed TAG CASE
  @when <with-{CASE}>|<or-{CASE}> [<singular>|<takes-one>] <noun:n.sg.{TAG}> -> gender=neuter case={CASE} number=singular
  @when <with-{CASE}>|<or-{CASE}> [<singular>|<takes-one>] <noun:f.sg.{TAG}> -> gender=feminine case={CASE} number=singular
  @when <with-{CASE}>|<or-{CASE}> [<singular>|<takes-one>] <noun:m.sg.{TAG}> -> gender=masculine case={CASE} number=singular

@paradigm plural TAG CASE
  @when [<ranking>] <noun:pl.{TAG}> -> gender=unknown case={CASE} number=plural

@row plural dat dative
@row plural ins instrumental
@row plural loc locative
@row plural gen genitive
@row singular dat dative
@row singular loc locative
@row singular ins instrumental
@row singular gen genitive
@when [<ranking>] <noun=pl> -> gender=unknown number=plural
@when [<ranking>] <noun=pl.gen> -> case=genitive
@row singular acc accusative
@when [<singular>|<takes-one>] <noun:m.anim.sg.acc> -> gender=masculine case=genitive
@row singular nom nominative
@row governed ins instrumental
@row governed gen genitive
@row governed dat dative
@row governed loc locative
@when <or-locative> [ordinal:*] <linking> 1..199 . <noun:sg.loc> -> case=locative

@when [number:2..199] <noun:sg> -> ordinal
@when [number:2..199] <noun:pl> -> cardinal
@when [number:5..20] <noun:sg.gen> -> ordinal
@when [number:5..20] <noun:pl.gen>|<noun:pl.dat>|<noun:pl.ins> -> cardinal

# 3. A noun in the plural. After five, a genitive is the rule and says nothing of the numeral's case.

@paradigm oblique TAG CASE
  @when [<takes-few>|<takes-many>] <noun:pl.{TAG}> -> case={CASE}
  @when [<takes-few>|<takes-many>] <noun=adj> <noun=pl.{TAG}> -> case={CASE}

@when [<takes-few>] <noun:m.pl> -> gender=masculine
@when [<takes-few>] <noun=n> -> gender=neuter
@when [<takes-few>] <noun=f> -> gender=feminine
@row oblique dat dative
@row oblique ins instrumental
@when [<takes-few>|<takes-many>] <noun:pl.loc> -> case=locative
@when [<takes-few>] <noun:pl.gen> -> case=genitive
@when [<takes-many>|number:####|number:#-###|number:#####|number:##-###] <noun:pl.gen> -> case=nominative gender=masculine
@when [<takes-few>|<takes-many>] <noun=adj> <noun=pl.loc> -> case=locative
@when [<takes-few>] <noun:n.pl.nom> -> case=nominative gender=neuter
@when [<takes-few>] <noun:f.pl.nom> -> case=nominative gender=feminine
@when [<takes-few>] <noun:m.pl.nom> -> case=nominative gender=masculine
@when [<takes-few>] <noun:f.sg.gen> -> gender=feminine
@when [<takes-few>] <noun=adj>|<noun:unknown> <noun:n.pl.nom> -> case=nominative gender=neuter
@when [<takes-few>] <noun=adj>|<noun:unknown> <noun:m.pl.nom> -> case=nominative gender=masculine
@when [<takes-few>] <noun=adj>|<noun:unknown> <noun:f.sg.gen> -> case=nominative gender=feminine

# 4. The word before. A language takes these rows after its own lines for nouns.

@paradigm governs CASE TAG
  @when <with-{CASE}> [] -> case={CASE}
  @when <with-{CASE}> <roughly> [] -> case={CASE}
  @when <with-{CASE}> <number> <linking> [] -> case={CASE}
  @when <or-{CASE}> [<takes-few>|<takes-many>] <noun=pl.{TAG}> -> case={CASE}

# Where the noun after two, three or four cannot be counted, the number is an ordinal: до 2 класса.

@paradigm uncounted
  @when <with-genitive>|<or-genitive> [number:2..199] <noun:sg.gen> -> ordinal case=genitive
  @when <with-genitive>|<or-genitive> [number:2..199] <noun:pl.gen> -> cardinal
  @when [number:1..199] <ranked> -> ordinal
  @when <label> [number:*] -> cardinal gender=masculine case=nominative

# A unit's noun in the cases that CLDR lacks: its singular and plural in the dative, instrumental and
# locative. ONE, FEW and MANY are the words that those stand in for.

@paradigm declined UNIT ONE FEW MANY DATIVE INSTRUMENTAL LOCATIVE DATIVES INSTRUMENTALS LOCATIVES
  @words declinable {UNIT}:*
  @declined dative one:{ONE}={DATIVE} few:{FEW}={DATIVES} many:{MANY}={DATIVES} other:{MANY}={DATIVES}
  @declined instrumental one:{ONE}={INSTRUMENTAL} few:{FEW}={INSTRUMENTALS} many:{MANY}={INSTRUMENTALS} other:{MANY}={INSTRUMENTALS}
  @declined locative one:{ONE}={LOCATIVE} few:{FEW}={LOCATIVES} many:{MANY}={LOCATIVES} other:{MANY}={LOCATIVES}

# What is the same whatever the case: codes, scores, ranges, and a decimal with a point.

@paradigm uninflected
  @when <with-dative>|<with-instrumental>|<with-locative> [amount:*] -> case=unknown
  @when <with-dative> [<declinable>] -> case=dative
  @when <with-instrumental> [<declinable>] -> case=instrumental
  @when <with-locative> [<declinable>] -> case=locative
  @when <or-locative>|<or-instrumental> [fraction:*] -> case=unknown
  @when [range:*] -> link=–
  @when [decimal:*] <word>|%|° -> numeral
  @when [decimal:-*|celsius:*|percent:*] -> numeral
  @when [sequence:#:#] -> link=_ gender=masculine case=nominative
  @when <scoring> [time:*|range:*] -> never
  @when <scoring> [sequence:#-#|sequence:#–#|sequence:##:#|sequence:#:##|sequence:##:##|sequence:##-##|sequence:##–##] -> link=_ gender=masculine case=nominative
  @when <phoning> [range:###*] -> never
  @when <phoning> [<code>] <end>|<noun:none> -> digits
  @when <phoning> :|-|—|–|<being> [<code>] <end>|<noun:none> -> digits
  @when + [number:#-###-###*|number:##-###-###*|number:###-###-###*] -> digits

@words code number:###* number:##-###-###* sequence:###* sequence:##-###* sequence:#-###* sequence:##-##-*
