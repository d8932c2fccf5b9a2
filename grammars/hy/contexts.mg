# What Armenian digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=պլյուս

# A case ending follows a hyphen: 1990-ին.

@when [] <hyphen> ին|ից|ի|ով|ը|ն|ում|ական* -> joined=yes
@joint ինը ի իննի
@joint ինը ը ինը
@joint տասը ի տասի
@joint տասը ը տասը
@joint երկու ի երկուսի
@joint երկու ը երկուսը

@when [roman:*] դար* -> ordinal
@when [decimal:*] -> numeral

# Codes and phone numbers.

@words code կոդ կոդը ծածկագիր ծածկագիրը հեռ. հեռախոս հեռախոսահամար* քարտի հաշվի պատվերի ինդեքս
@words numbered համար համարը համարն

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|է [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|է [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|է [sequence:#####*] -> digits
