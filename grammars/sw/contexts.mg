# What Swahili digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=jumlisha

# Hours are counted from dawn. After "saa" the digits mostly do so too, and otherwise they stay.

@when [time:#:##*|time:##:##*] -> keep
@when saa [time:#:##|time:0#:##|time:10:##|time:11:##|time:12:##] -> time

# Codes and phone numbers.

@words code msimbo pin siri simu kadi akaunti oda posta uthibitisho
@words numbered namba nambari yako yangu

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|ni [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|ni [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|ni [sequence:#####*] -> digits
