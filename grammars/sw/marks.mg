# Swahili words that are usually no number. docs/running-text.md explains the directives.

# "moja kwa moja" is "directly", and "kwanza" also "at first".
@lone [moja] kwa-moja|ya|wapo
@lone moja-kwa|kila|mara [moja]
@lone [nusu|robo|kwanza]
@numeral wa|ya|la|cha|za [kwanza]

# wordfreq has no list for Swahili, so these words near a numeral are a model's choice.
@words ordinary mbali mwili kumbi alfajiri

# A year is written with no group separator.
@numeral mwaka|mwaka-wa [<numbering-year>]

# Hesitations inside a numeral.
@words filler eh ee eeh mmh mm aah
