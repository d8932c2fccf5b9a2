# Marathi words that are usually no number. docs/running-text.md explains the directives.

@words one एक
@include "../patterns/article.mg"

@numeral [एक] वाजता|टक्का

# These also mean "bread", "rest", "stock", "for" and "other".
@lone    [पाव|अर्धा|अर्धी|अर्धे|विसावा|साठा|साठी|पहिले|दुसरा|दुसरी|दुसरे|दुसऱ्या]
@numeral [विसावा|पहिले|दुसरा|दुसरी|दुसरे|दुसऱ्या] दिवस|दिवशी|क्रमांक|मजला|मजल्यावर|वर्ष|अध्याय
@lone    काही|अनेक [शे|हजार|लाख|कोटी]

# wordfreq has no list for Marathi, so these words near a numeral are a model's choice.
@words ordinary बारामती हजारे सातारा

# A year is written with no group separator.
@numeral सन|साल [<numbering-year>]
@numeral [<numbering-year>] साली

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler अं उम्म अम्म हम्म हं
@words plus प्लस

# A clock time is no other number: साडे चार वाजता is not 4.5.
@never [साडे*|सव्वा*|पावणे*|दीड|अडीच] वाजता|वाजले|वाजला
@never साडे|सव्वा|पावणे [*] वाजता|वाजले|वाजला
