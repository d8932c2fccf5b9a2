# What English digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=plus
@when "#" [] -> sign=number
@when between [range:*] -> link=and
@when [amount:*] / <word> -> link=per

# An ungrouped 1100 to 2099 is a year, unless it counts something.

@words dating in since until till before after during circa year early late mid born died c. ca. AD
@words not-counted was is has as its his this thus us does sees says news series perhaps always

@when [1100..2099|range:1###-1###|range:1###-20##|range:20##-20##] -> year
@when [1100..2099] *s|people|men|women|children|feet -> cardinal
@when [1100..2099] <not-counted> -> year
@when <dating>|<month>|the [1100..2099] -> year
@when [sequence:1###-##|sequence:20##-##] -> year link=to
@when [1100..2099|10..90] s|'s <space> -> year joined=yes
@joint y s ies

# The day of a date.

@when <month> [1..31] <end>|at|in|and|or|to|the|is|was -> ordinal
@when on <month> [1..31] -> ordinal
@when [1..31] <month> -> ordinal before=the after=of
@when the [1..31] <month> -> ordinal before=_ after=of
@when [1..31] may <word> -> cardinal before=_ after=_

# Clock times.

@when [time:*] am|pm|a.m|p.m -> time apart=yes
@when [1..12] am|pm|a.m|p.m -> apart=yes
@when ratio|odds|scale|score [time:#:##|time:##:##] -> keep
@when ratio|odds|scale|score of|is|was [time:#:##|time:##:##] -> keep
@when on|dated|due [fraction:*] -> keep

# Roman numerals. "I" is mostly the pronoun.

@words part chapter chapters volume vol. part book act scene section article appendix phase stage
@words part type class level title table figure episode War Bowl
@words ruler Henry Edward George Charles James William Richard Elizabeth Mary Louis Philip Frederick
@words ruler Napoleon Alexander Nicholas Peter Catherine Paul John Pius Leo Benedict Gregory Ramesses

@when <part> [roman:*] -> cardinal
@when <ruler> [roman:I*|roman:V*|roman:X*] -> ordinal before=the capital=yes
@when [roman:I|roman:C|roman:D|roman:L|roman:M] -> never
@when <part> [roman:I] <end>|of|and|is|was -> cardinal
@when Chapter|Volume|Part|Book|Act|War|Phase|Type [roman:I] -> cardinal
@when <ruler> [roman:I] <end>|of -> ordinal

# Codes and phone numbers.

@words calling call dial phone tel. tel fax pin code zip extension ext. passcode ending-in

@when <calling> [sequence:###*] <end>|now|for|to|or|and|at|on|if|today|is -> digits
@when <calling> is|:|number|number-is|me-at|us-at|me-on|us-on [sequence:###*] -> digits
@when number [sequence:#####*] -> digits
@when number is|: [sequence:#####*] -> digits

# "5m" is meters or millions. Before a noun the unit is singular: a five dollar bill.

@when [meter:*#m] -> keep
@when a|an [] <word> -> case=attributive
@declined attributive other=one
