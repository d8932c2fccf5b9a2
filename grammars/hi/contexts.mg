# What Hindi digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=प्लस
@when "#" [] -> sign=नंबर
@when [amount:*] / <word> -> link=प्रति

# An ungrouped 1100 to 1999 is said in hundreds, unless it counts something.

@words dating सन सन् साल वर्ष संवत संवत्
@words dated में तक से के का की को ने और एवं तथा या ईस्वी ईसवी ई ई. ईसा वाला वाले वाली

@when [1100..1999] <dated>|<end> -> year
@when <dating>|<month> [1100..1999] -> year
@when <month> , [1100..1999] -> year
@when [range:1###-1###|range:1###-20##] -> year
@when [sequence:1###-##|sequence:20##-##|sequence:१###-##|sequence:२०##-##] -> year link=से
@when [range:1###-##|range:20##-##|range:१###-##|range:२०##-##] -> never
@when [range:0#-*|range:#-####|range:##-19##|range:##-20##] -> never

# A score has no word between its numbers.

@words winning हराया हराकर जीता जीती जीते जीत हारा हारी हारे हार आगे पीछे बराबर मात शिकस्त

@when [range:#-#|range:##-##|range:##-#|range:#-##] से <winning> -> never
@when [sequence:#-#|sequence:##-##|sequence:##-#|sequence:#-##] से <winning> -> link=–
@when स्कोर [range:#-#] -> never
@when स्कोर [sequence:#-#] -> link=–

# Before बजे a clock time has no word of its own for the hour.

@when [time:*] बजे|बजा -> style=bare
@when [time:#:30|time:0#:30|time:10:30|time:11:30|time:12:30] बजे|बजा -> style=half
@when [time:0:30|time:00:30] बजे|बजा -> style=bare
@when [time:#.##|time:##.##] बजे -> time
@when [range:*.##-*|range:*-*.##] बजे -> keep

# The ending of an ordinal tells its form, however it is spelled.

@when [ordinal:*ा|ordinal:*ां|ordinal:*ाँ] -> ordinal-masculine
@when [ordinal:*ी|ordinal:*ीं] -> ordinal-feminine
@when [ordinal:*े|ordinal:*ें] -> ordinal-masculine-oblique

# A slash is "बटा", unless it may be that of a date. A mixed number would be said as one fraction.

@when [fraction:###*/*|fraction:*/###*] -> numeral
@when [fraction:*#-#*/*] -> keep
@when [fraction:*#-1/2|fraction:*#-1/4|fraction:*#-3/4] -> numeral

@when भाग|अध्याय|खंड|कक्षा|चरण|अनुसूची [roman:*] -> cardinal

# Mobile numbers and codes. No Indian number of ten digits begins with 1 to 5.

@words code कोड पिन पिनकोड ओटीपी otp pin फ़ोन फोन मोबाइल खाता अकाउंट कार्ड ऑर्डर आधार पीएनआर pnr सीवीवी cvv
@words code हेल्पलाइन ट्रेन फ़्लाइट फ्लाइट बुकिंग पासवर्ड
@words numbered नंबर नम्बर संख्या नं नं. आईडी क्रमांक

@when [number:1#########|number:2#########|number:3#########|number:4#########|number:5#########] -> numeral
@when [sequence:6####-#####|sequence:7####-#####|sequence:8####-#####|sequence:9####-#####] -> digits
@when [sequence:1800-###-*] -> digits
@when [range:#####-#####] -> never
@when [range:##000-##000] -> numeral
@when [sequence:##000-##000] -> never
@when कोड|पिन|पिनकोड|ओटीपी|otp|pin|पासवर्ड|सीवीवी|cvv|pnr|पीएनआर [sequence:###*] -> digits
@when <code> है|: [sequence:####*] -> digits
@when <code> <numbered> [sequence:###*] -> digits
@when <code> <numbered> है|: [sequence:###*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> है|: [sequence:#####*] -> digits
@when कॉल-करो|कॉल-करें|अंतिम-अंक|आखिरी-अंक|चार-अंक [sequence:####*] -> digits
@when [sequence:###*] पर कॉल|फ़ोन|फोन|संपर्क|डायल -> digits
@when [sequence:####] पर|से|में समाप्त-होने|खत्म-होने|ख़त्म-होने -> digits
@when [range:####-######] -> never
