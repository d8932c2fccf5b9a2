# What Dutch digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

# Signs, rates and scores.

@words scoring won wonnen wint gewonnen verloor verloren verliest versloeg stand uitslag eindigde werd

@when + [] -> sign=plus
@when tussen [range:*] -> link=en
@when [amount:*] / <word> -> link=per
@when [] euro|cent|dollar / <word> -> per=per
@when <scoring>|met [sequence:#-#] -> link=_
@when <scoring> <word> [sequence:#-#] -> link=_
@when met [range:#-#] <word> -> numeral link=tot
@when [range:#-#|sequence:#-#] gewonnen|verloren|overwinning|nederlaag|zege|voorsprong|van|tegen -> link=_
@when [decimal:*] graden|procent|volt|watt|meter|kilometer|liter -> numeral
@when [decimal:-*] -> numeral

# An ungrouped 1100 to 2099 is a year, unless it counts something.

@words counted *en *s euro dollar meter kilometer kilo gram liter jaar uur man keer
@words verb werden waren hadden kwamen gingen begonnen geboren gestorven overleden en was is als

@when [1100..2099|range:1###-1###|range:1###-20##] -> year
@when [1100..2099|range:1###-1###|range:1###-20##] <counted> -> cardinal
@when [1100..2099] <verb> -> year
@when in|sinds|vanaf|jaar|jaren|anno|begin|eind|<month> [1100..2099] -> year
@when [sequence:1###-##|sequence:20##-##] -> year link=tot
@when [sequence:####-0#] -> keep

# Clock times and dates.

@when om|vanaf|tot|rond [time.hour:*] <end> -> time
@when 0..59 [time.hour:*] -> sign=tot
@when [time.hour:*] uur -> time

# Roman numerals.

@words ruler Willem Karel Lodewijk Hendrik Filips Frederik Leopold Albert Elizabeth Elisabeth George
@words ruler Paulus Benedictus Pius Leo Napoleon Alexander Nicolaas Peter Catharina Floris Jan Charles

@when hoofdstuk|deel|boek|artikel|bijlage|fase|type|klasse|Wereldoorlog [roman:I*|roman:V*|roman:X*] -> cardinal
@when <ruler> [roman:I*|roman:V*|roman:X*] -> ordinal before=de capital=yes
@when <ruler> [roman:I|roman:V|roman:X] . <capital> -> never
@when [roman.ending:*e] eeuw -> ordinal

# Codes: phone, card, account, order and postal numbers.

@words coded bel telefoon tel. tel fax pin pincode code postcode iban isbn eindigend-op eindigt-op
@words coded telefoonnummer rekeningnummer kaartnummer pasnummer bestelnummer ordernummer klantnummer
@words coded factuurnummer polisnummer bsn verificatiecode

@when <coded> [sequence:###*] -> digits
@when <coded> is|: [sequence:###*] -> digits
@when nummer|nr.|rekening|bestelling|order|kaart [sequence:#####*] -> digits
@when nummer is|: [sequence:#####*] -> digits

# Digits in words: 18-jarige, jaren '80.

@when jaren "'" [10..90] -> sign=_
@when [number:*] jarig*|daags*|voudig*|delig*|koppig*|tal|tallen -> joined=word
