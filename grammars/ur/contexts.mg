# What Urdu digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=پلس

# An ungrouped 1100 to 1999 is said in hundreds where it is a year.

@when سن|سنہ|سال|<month> [1100..1999] -> year
@when <month> , [1100..1999] -> year
@when [1100..1999|range:1###-1###] ء|میں|تک|عیسوی|ہجری -> year
@when [] ء -> apart=yes

# Codes and phone numbers.

@words code کوڈ پن فون موبائل کارڈ اکاؤنٹ آرڈر شناختی otp
@words numbered نمبر

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|ہے [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|ہے [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|ہے [sequence:#####*] -> digits
@when [sequence:#####-#######-#] -> digits
