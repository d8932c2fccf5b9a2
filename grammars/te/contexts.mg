# What Telugu digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=ప్లస్

# An ungrouped 1100 to 1999 is said in hundreds where it is a year.

@when సంవత్సరం|క్రీ.శ.|<month> [1100..1999] -> year
@when <month> , [1100..1999] -> year
@when [1100..1999|range:1###-1###] లో|సంవత్సరం*|నాటికి|నుండి|నుంచి|వరకు -> year

# A postposition is written onto the digits: 1990లో.

@when [] లో|లోని|కి|కు|న|తో|నుండి|నుంచి -> joined=yes

# Codes and phone numbers.

@words code కోడ్ పిన్ ఓటీపీ otp ఫోన్ మొబైల్ కార్డ్ ఖాతా ఆర్డర్ ఆధార్
@words numbered నంబర్ నంబరు నెంబర్ సంఖ్య

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|: [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> : [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> : [sequence:#####*] -> digits
@when [sequence:6####-#####|sequence:7####-#####|sequence:8####-#####|sequence:9####-#####] -> digits
@when [range:#####-#####] -> never
