# What Bengali digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=প্লাস

# An ungrouped 1100 to 1999 is said in hundreds where it is a year.

@when সাল|সন|<month> [1100..1999] -> year
@when <month> , [1100..1999] -> year
@when [1100..1999|range:1###-1###] সাল*|সন|সনে*|খ্রিস্টাব্দ*|খ্রিষ্টাব্দ*|বঙ্গাব্দ*|খ্রি. -> year

# A classifier or a case ending is written onto the digits: ৫টি, ১০টায়.

@when [] টি*|টা*|টে|টো|জন*|খানা|তে|ের -> joined=yes

# Codes and phone numbers.

@words code কোড পিন ওটিপি otp ফোন মোবাইল কার্ড অ্যাকাউন্ট হিসাব অর্ডার পিনকোড
@words numbered নম্বর নাম্বার নং

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|হল|হলো [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|হল|হলো [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|হল|হলো [sequence:#####*] -> digits
@when [sequence:6####-#####|sequence:7####-#####|sequence:8####-#####|sequence:9####-#####] -> digits
@when [range:#####-#####] -> never
