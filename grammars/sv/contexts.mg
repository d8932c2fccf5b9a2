# What Swedish digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"
@include "nouns.mg"

# Signs, rates and scores.

@words scoring vann vinner förlorade förlorar slutade leder ledde besegrade slog resultatet ställningen

@when + [] -> sign=plus
@when mellan [range:*] -> link=och
@when [amount:*] / <word> -> link=per
@when [] kr|kronor|euro|dollar / <word> -> per=per
@when <scoring> [sequence:#-#|sequence:#–#|range:#-#|range:#–#] -> link=_
@when <scoring> <word> [sequence:#-#|sequence:#–#|range:#-#|range:#–#] -> link=_
@when <scoring> <word> <word> [sequence:#-#|sequence:#–#] -> link=_
@when [decimal:*] grader|procent|volt|watt|meter|kilometer|liter -> numeral
@when [decimal:-*] -> numeral

# Only 1 takes the gender of its noun, and in larger numbers either word may end it.

@words label nummer nr spår sida sidan kapitel rum linje del plats klockan kl. kl steg nivå

@when [number:*1] -> numbering
@when [1] <word> -> cardinal
@when [number:*1] <noun:c> -> cardinal gender=reale
@when [number:*1] <noun:n> -> cardinal gender=neuter
@when [1] <noun=adj> <noun=c> -> cardinal gender=reale
@when [1] <noun=adj> <noun=n> -> cardinal gender=neuter
@when [number:*1] <noun=none> -> numbering
@when <label> [number:*1] -> numbering

# An ungrouped 1100 to 2099 is a year, unless it counts something.

@words dating år året åren sedan våren hösten sommaren vintern född säsongen
@words counted kronor kr euro dollar meter kilometer mil kilo gram liter ton år man stycken invånare

@when [1100..2099|range:1###-1###|range:1###-20##|range:1###–1###|range:1###–20##] -> year
@when [1100..2099] <noun=pl>|<counted> -> cardinal
@when <dating>|<month> [1100..2099] -> year
@when [sequence:1###-##|sequence:20##-##|sequence:1###–##|sequence:20##–##] -> year link=till
@when [sequence:####-0#] -> keep

# The day of a date, and clock times.

@when [1..31|range:#-#|range:#-##|range:##-##|range:#–#|range:#–##|range:##–##] <month> -> ordinal-reale
@when den [1..31] och|till|eller 1..31 <month> -> ordinal-reale
@when klockan|kl.|kl [time.hour:*] -> time
@when [time.hour:*] e.m|f.m -> time
@when 0..59 [time.hour:*] -> sign=till
@when den [time.day:*/*] -> time
@when den [fraction:*] -> never

# Roman numerals.

@words king Karl Carl Gustav Gustaf Oscar Oskar Erik Johan Magnus Fredrik Kristian Christian Adolf
@words king Henrik Ludvig Georg George Filip Paulus Benedictus Pius Leo Napoleon Alexander Nikolaj Peter
@words queen Elisabet Elisabeth Elizabeth Katarina Margrethe Maria

@when kapitel|del|band|bok|artikel|bilaga|fas|typ|klass [roman:I*|roman:V*|roman:X*] -> numbering
@when <king> [roman:I*|roman:V*|roman:X*] -> ordinal-masculine before=den
@when <queen> [roman:I*|roman:V*|roman:X*] -> ordinal-feminine before=den
@when <king>|<queen> [roman:*] :s -> joined=yes

# Codes: phone, card, account, order and postal numbers.

@words coded ring telefon tel. tel tfn fax pin pinkod kod koden postnummer iban isbn slutar-på
@words coded telefonnummer kontonummer kortnummer ordernummer kundnummer personnummer bokningsnummer
@words coded fakturanummer telefonnumret kontonumret kortnumret ordernumret postnumret

@when <coded> [sequence:###*] -> digits
@when <coded> är|: [sequence:###*] -> digits
@when nummer|numret|nr|konto|order|kort [sequence:#####*] -> digits
@when [sequence:######-####|sequence:########-####] -> digits
@when [sequence:###-##] <capital> -> digits
@when [range:###-##] -> never

# Digits in words: 1980-talet, 18-åring.

@when [number:*] <hyphen> <word> -> joined=word
@when [1000..2099] tal|talet|talets|tals* -> year
@when [1] <hyphen> -> cardinal gender=neuter
@joint ettusen tal tusental
