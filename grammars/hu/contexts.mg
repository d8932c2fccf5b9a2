# What Hungarian digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=plusz

# The ending after a hyphen is spelled for the number's words, whose stem may change: 3-at, 7-es.

@when [number:*|percent:*] <hyphen> -> joined=yes
@joint kettő e kette
@joint három a hárma
@joint hét e hete
@joint tíz e tize
@joint húsz a husza
@joint ezer e ezre
@joint nulla n nullán

# The day of a date is an ordinal that its month owns: május 3., május 3-án.

@when [1..31] <hyphen> án|én|jén|je|jei|jétől|jéig|ától|étől|áig|éig|ára|ére|ai|ei -> ordinal
@when <month> [1..31] <hyphen> -> keep
@when <month> [1..31] <hyphen> án|én|jén|je|jei|jétől|jéig|ától|étől|áig|éig|ára|ére|ai|ei -> ordinal
@when [ordinal:1###.|ordinal:20##.] <month>|év* -> never
@when [1000..2199] . 1..12 . 1..31 <hyphen> -> keep
@when [0#] . 1..31 <hyphen> -> keep
@joint első j elsej

@words ruler István László Béla Károly András Lajos Ferenc József Erzsébet János Henrik Rákóczi
@words opener a az ez egy de és én mi ő akkor

@when [roman.ending:*.] <ruler>|század*|kerület*|fejezet*|világháború* -> ordinal
@when [decimal:*] -> numeral

# Codes and phone numbers.

@words code *kód *kódja *kódod *kódom pin irányítószám tel tel. telefon fax
@words numbered *szám *száma *számom *számod

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|: [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> : [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> : [sequence:#####*] -> digits
