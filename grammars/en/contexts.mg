# What English digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

# Signs, rates and scores.

@words scoring won win wins winning lost lose loses loss beat beats defeat defeated drew draw tied
@words scoring led lead leads trailed trail trails score scored scores voted vote victory ruled
@words result win victory defeat loss lead draw tie vote majority decision ruling scoreline

@when + [] -> sign=plus
@when "#" [] -> sign=number
@when between [range:*] -> link=and
@when [amount:*] / <word> -> link=per
@when [] dollars|euros|pounds|cents / <word> -> per=per
@when [number:*] / km|km²|km2|mi|mi²|m²|m2|kg|lb|sq|day|week|month|year|hour|minute|person -> link=per
@when <scoring> [sequence:#-#|sequence:##-#|sequence:##-##|sequence:1##-##|sequence:1##-1##] -> link=to
@when <scoring> <word> [sequence:#-#|sequence:##-#|sequence:##-##|sequence:1##-##|sequence:1##-1##] -> link=to
@when <scoring> <word> <word> [sequence:#-#|sequence:##-#|sequence:##-##|sequence:1##-##|sequence:1##-1##] -> link=to
@when [sequence:#-#|sequence:##-#|sequence:##-##|sequence:1##-##|sequence:1##-1##] <result> -> link=to
@when [sequence:6-#|sequence:7-#] , 0..7 -> link=to
@when 0..7 , [sequence:6-#|sequence:7-#] -> link=to
@when [sequence:24/7|sequence:50/50|sequence:50-50|sequence:20/20] -> link=_

# An ungrouped 1100 to 2099 is a year, unless it counts something.

@words dating in since until till before after during circa year early late mid born died c. ca. AD
@words not-counted was is has as its his this thus us does sees says news series perhaps always
@words not-counted census olympics games elections awards championships finals playoffs class
@words counted *s people men women children feet staff police cattle

@when [1100..2099|range:1###-1###|range:1###-20##|range:20##-20##] -> year
@when [1100..2099|range:1###-1###|range:1###-20##|range:20##-20##] <counted> -> cardinal
@when [1100..2099] <not-counted>|<capital> -> year
@when [number:##00] <counted> -> cardinal
@when <dating>|<month>|the [1100..2099] -> year
@when in|since|year|<month> [1001..1099] <end> -> year
@when <month> , [1001..2099] -> year
@when [1001..2099] AD|A.D|BC|B.C|BCE|CE -> year
@when [sequence:1###-##|sequence:20##-##|sequence:1###-1###] -> year link=to
@when [sequence:1###/##|sequence:20##/##|sequence:1###/1###|sequence:20##/20##] -> year link=_
@when [1100..2099|10..90] s|'s <space> -> year joined=yes
@when "'" [10..90] s <space> -> sign=_
@when *0s [1100..2099|10..90] s|'s <space> -> sign=to
@joint y s ies
@joint x s xes

# The day of a date.

@when <month> [1..31] <end>|at|in|and|or|to|the|is|was|of|1100..2099 -> ordinal
@when on|by|until|since|from|before|after|of|<weekday> <month> [1..31] -> ordinal
@when <month> 1..31 and|or|to|through [1..31] <end> -> ordinal
@when [1..31] <month> -> ordinal before=the after=of
@when the [1..31] <month> -> ordinal before=_ after=of
@when [1..31] may|march|mar <word> -> cardinal before=_ after=_
@when [1..31] May|March|Mar -> ordinal before=the after=of
@when the [1..31] May|March|Mar -> before=_
@when <month> [decimal:*,*] -> never
@when <month> [range:#-#|range:#-##|range:##-##] -> ordinal

@words dated on dated due until till by since beginning starting

@when expires|expiry|exp. [fraction:*] -> keep
@when <dated>|<weekday> [fraction:*] -> keep
@when <dated>|<weekday> [time:#/#|time:#/##|time:##/#|time:##/##] -> time
@when <weekday> ,|( [time:#/#|time:#/##|time:##/#|time:##/##] -> time
@when [time:*/*] of|inch|inches|cup|cups|mile|acre -> never

# Fractions, whose ending may be written too: 2/3rds.

@when [fraction:*] of|inch|inches|cup|cups|mile|acre -> numeral
@when [fraction:*] rd|th|rds|ths <space> -> numeral joined=yes
@joint d rd d
@joint h th h
@joint r th r
@joint s rd s
@joint s th s
@joint s rds s
@joint s ths s

# Clock times.

@when [time:*] am|pm|a.m|p.m|a.-m|p.-m -> time apart=yes
@when [1..12] am|pm|a.m|p.m -> apart=yes
@when *am|*pm|a.m.|p.m.|0..59 [time.hour:*] -> sign=to
@when *am|*pm|a.m.|p.m.|0..59 [1..12] am|pm|a.m|p.m -> sign=to
@when [time.hour:*.*] 1..12|*am|*pm -> time
@when at|until|till [time.hour:*.*] <end> -> time
@when [time.day:#.#|time.day:#.##|time.day:##.#|time.day:##.##] -> never
@when ratio|odds|scale|score [time:#:##|time:##:##] -> keep
@when ratio|odds|scale|score of|is|was [time:#:##|time:##:##] -> keep
@when ratio|odds|scale [sequence:#:#|sequence:##:#] -> link=to
@when ratio|odds|scale of|is|was [sequence:#:#|sequence:##:#] -> link=to
@when [sequence:#:#|sequence:##:#] ratio|odds|scale -> link=to

# Roman numerals. Those of I, V and X alone are numbers wherever they stand, but "I" is mostly the
# pronoun, "V" and "X" may be initials, and "IV" and "XXX" abbreviations.

@words part chapter chapters chap. ch. volume vol. vols. part book act scene section sect. article
@words part appendix phase stage type class level title table figure fig. plate episode canto psalm
@words part lecture letter lesson grade division schedule annex number no. War Bowl
@words ruler Henry Edward George Charles James William Richard Elizabeth Mary Louis Philip Frederick
@words ruler Napoleon Alexander Nicholas Peter Catherine Paul John Leo Benedict Gregory Ramesses
@words ruler Francis Henri Ferdinand Clement Innocent Urban Boniface Constantine Otto Ivan Leopold
@words ruler Wilhelm Friedrich Ludwig Carlos Felipe Alfonso Pedro Juan Gustav Carl Christian Olaf
@words ruler David Robert Malcolm Albert Joseph Rudolf Maximilian Conrad Michael Stephen Isabella
@words ruler Margaret Mehmed Murad Selim Suleiman Abdullah Hassan Mohammed Ptolemy Amenhotep Thutmose
@words ruler Pius Sixtus Julius Darius Antiochus Justinian Valentinian Theodosius Adrian Emmanuel
@words crown King Queen Pope Emperor Empress Tsar Czar Sultan Prince Duke Pharaoh

@when [roman:II*|roman:VII*|roman:XI*|roman:XV*|roman:XXI*|roman:XXV*|roman:XXXI*|roman:XXXV*] -> cardinal
@when <capital> [roman:IV|roman:VI|roman:IX|roman:XX|roman:XLI*|roman:XLV*|roman:LX*] -> cardinal
@when <sentence> [roman:IV|roman:VI|roman:IX|roman:XX|roman:XLI*|roman:XLV*|roman:LX*] <end> -> cardinal
@when <part> [roman:*] -> cardinal
@when <ruler> [roman:I*|roman:V*|roman:X*] -> ordinal before=the capital=yes
@when <crown> <capital> [roman:I*|roman:V*|roman:X*] -> ordinal before=the capital=yes
@when [roman:I|roman:C|roman:D|roman:L|roman:M] -> never
@when letter|class|grade|type|title|number [roman:V|roman:X] -> never
@when <part> [roman:I] <end>|of|and|is|was -> cardinal
@when Chapter|CHAPTER|Volume|Part|PART|Book|BOOK|Act|ACT|War|Phase|Type [roman:I] -> cardinal
@when <ruler> [roman:I] <end>|of -> ordinal
@when <crown> <capital> [roman:I] -> ordinal
@when <ruler> [roman:I|roman:V|roman:X] . <capital> -> never
@when [roman:*] 's <space> -> apart=yes
@when [roman:I] 's|'m|'d|'ll|'ve -> never

# Codes: phone, card, account, order and postal numbers.

@words calling call dial text phone telephone mobile cell tel. tel fax extension ext. hotline
@words coded pin code zip zipcode postcode passcode password otp cvv cvc isbn issn iban ssn id
@words coded ending-in ending-with ends-in ends-with last-four last-four-digits
@words numbered account acct card order invoice reference ref confirmation booking reservation ticket
@words numbered tracking policy claim case member membership customer serial routing passport license
@words state AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV
@words state NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY

@when <calling> [sequence:###*] <end>|now|for|to|or|and|at|on|if|today|is|in|from -> digits
@when <calling> me|us|him|her|them|back at|on [sequence:###*] -> digits
@when <coded> [sequence:###*] -> digits
@when <calling>|<coded> is|was|:|#|no.|number|number-is|number: [sequence:###*] -> digits
@when <numbered> [sequence:#####*|sequence:###*-###*] -> digits
@when <numbered> no.|#|number|number-is|number:|id|id-is [sequence:###*] -> digits
@when number|#|no. [sequence:#####*] -> digits
@when number is|: [sequence:#####*] -> digits
@when isbn|issn|iban [sequence:#*] -> digits
@when , <state> [sequence:#####|sequence:#####-####] -> digits
@when <capital> <state> [sequence:#####|sequence:#####-####] <end> -> digits
@when <coded>|<numbered> [number:*00] <counted> -> cardinal
@when year|years|period|season|decade|century ending|ends in [1100..2099] -> year

# Letters that are no units: "5m" is meters or millions, and W a point of the compass.

@when [meter:*#m] -> keep
@when [watt:*#-W|watt:*#W] . <capital>|<ordinal> -> never
@when [watt:*#-W|watt:*#W] <capital>|<ordinal> -> never
@when longitude [watt:*] -> never

# Letters and digits that are said apart: Q3, 3D, COVID-19.

@when Q|H [1..4] <space> -> apart=yes
@when COVID|Covid [19] -> apart=yes
@when G [7|8|20] <space> -> apart=yes
@when [2..5] D|G <space> -> apart=yes
@when [] FM|AM|BC|AD|BCE <space> -> apart=yes

# Before a noun the unit is singular, a five dollar bill, and so it is after a fraction below one.

@when a|an [] <word> -> case=attributive
@when a|an [amount:*] of|per|a|an|in|on|for|to|and|or|at -> case=plain
@when [fraction:#/*|fraction:½*|fraction:¼*|fraction:¾*] -> case=attributive
@declined attributive other=one
