# The contexts that the Romance languages share. A language includes its nouns.mg, fills the classes
# below, and then has a row of each paradigm. docs/contexts.md has the notation.
#
#     <naming>    a word after which a number names and does not count: page, room
#     <in-year>   a word after which 1842 is a year
#     <person>    a noun for people of either sex, which is masculine unless <feminine> stands before
#     <either>    the word between two numbers that count the same noun: or
#     <coded>     a word before a phone, card or order number; <leading> may stand between them
#     <numbered>  a word after which only five digits or more are a code: number
#     <scoring>   a word before a score
#     <timing>    a word after which 7.30 is no decimal
#     <article>   a definite article, also with its preposition

# A number agrees with its noun. With none it has the plain form, as it has before a singular.

@paradigm agreeing GENDER TAG
  @when [number:*|range:*] <noun={TAG}> -> cardinal gender={GENDER}
  @when [number:*] <noun=adj.pl> <noun={TAG}.pl> -> cardinal gender={GENDER}
  @when [number:*] <either> <number> <noun={TAG}.pl> -> cardinal gender={GENDER}

@when [number:*|range:*] <noun=none> -> numbering
@when <naming> [number:*] -> numbering
@when [number:*|range:*] <person> -> cardinal gender=masculine
@when <feminine> [number:*] <person> -> gender=feminine
@row agreeing masculine m
@row agreeing feminine f
@when [number:*|range:*] <noun=sg> -> numbering
@when [number:1] <noun=sg> -> cardinal
@when <naming> [number:1] -> numbering
@when [number:*] <month> -> numbering
@when <in-year>|<month> [number:1###|number:20##|range:1###-*|range:20##-*] -> numbering
@when <month> <word> [number:1###|number:20##] -> numbering
@when <in-year> [number:1#00|number:2000] <noun=f.pl> -> cardinal gender=feminine

# Digits that are a code by their shape count nothing, so those contexts come later.

@include "contexts.mg"

# A sensor writes a point for the decimal comma.

@when [decimal:*.#|decimal:*.##|decimal:0.*] -> numeral
@when [decimal:#.##|decimal:1#.##|decimal:2#.##] <sentence>|h -> keep
@when <timing> [decimal:*.##] -> keep

# After a foreign sign, a comma before three digits may part thousands: $5,000.

@when [amount:$*,###|amount:£*,###|range:$*,###*|range:£*,###*] -> keep

# With such a denominator, digits are no date.

@when [fraction:1/##|fraction:1/###|fraction:1/#000] -> numeral
@when [fraction:1/11|fraction:1/12] -> keep

# A fraction of a unit needs a preposition or an adjective, which is not said: medio kilo.

@when [amount:*#/#-*] -> keep

# Signs. PER is said for the stroke of a rate, and TO and AND for the dash of a score or a range.

@paradigm signs PLUS NUMBER PER TO BETWEEN AND
  @when + [] -> sign={PLUS}
  @when "#" [] -> sign={NUMBER}
  @when [amount:*] / <word> -> link={PER}
  @when [sequence:#-#|sequence:1###-##|sequence:20##-##] -> numbering link={TO}
  @when <scoring> [sequence:##-#|sequence:#-##|sequence:##-##|sequence:###-##|sequence:###-###] -> numbering link={TO}
  @when <scoring> <word> [sequence:##-#|sequence:#-##|sequence:##-##] -> numbering link={TO}
  @when {BETWEEN} [range:*|sequence:1###-##|sequence:20##-##] -> link={AND}

# A round million is a noun, and takes a preposition: un millón de habitantes.

@paradigm millions NOUN OF
  @when [number:*#000000|number:*.000.000|number:*-000-000] {NOUN} -> cardinal gender=masculine after={OF}

# Codes, by the words before them and by their shape.

@when <coded> [sequence:###*|sequence:##-##*|sequence:##.##.*] -> digits
@when <coded> <leading> [sequence:###*|sequence:##-##*|sequence:##.##.*] -> digits
@when <coded> <leading> <leading> [sequence:###*|sequence:##-##*|sequence:##.##.*] -> digits
@when <coded> <leading> <leading> <leading> [sequence:####*|sequence:###-*|sequence:##-##*] -> digits
@when <coded>|<numbered> [number:###-###-###] -> digits
@when <coded>|<numbered> <leading> [number:###-###-###] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> <leading> [sequence:#####*] -> digits
@when [sequence:##-##-##-##-##|sequence:##.##.##.##.##|sequence:###-##-##-##|sequence:##-###-##-##] -> digits
@when [sequence:####-####-####-####-####] -> digits
@when <end> [sequence:#####] <capital> -> digits
@when <end> [sequence:##000] <capital> -> numeral
@when + [sequence:##-*##|sequence:###-*##] -> digits

# The degree sign is also typed for an ordinal: 3° piano.

@paradigm ranked NOUNS FORM
  @when [degree:*°] {NOUNS} -> never
  @when [ordinal:*°] {NOUNS} -> {FORM}

# Roman numerals. A single letter is more often an initial or a word. FIRST is the reading of I to X
# after a name, and LATER that of the others.

@paradigm roman WORDS FIRST LATER
  @when {WORDS} [roman:XI*|roman:XV*|roman:XX*|roman:XL*] -> {LATER}
  @when {WORDS} [roman:II|roman:III|roman:IV|roman:VI*|roman:IX] -> {FIRST}
  @when {WORDS} [roman:I|roman:V|roman:X] <end>|<noun=none>|<noun=adj> -> {FIRST}
  @when {WORDS} [roman:I|roman:V|roman:X] . <capital> -> never

# Before a noun they count editions: II Guerra Mundial.

@paradigm edition TAG FORM
  @when <article> [roman:II|roman:III|roman:IV|roman:VI*|roman:IX|roman:XI*|roman:XV*|roman:XX|roman:XXI*|roman:XXV*|roman:XXXI*|roman:XXXV*] <noun={TAG}.sg> -> {FORM}
