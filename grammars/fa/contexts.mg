# What Persian digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=مثبت

# The day of a date is an ordinal.

@words month فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند

@when [1..31] <month> -> ordinal
@when قرن|طبقه|فصل [1..99] -> ordinal

# A year of the solar calendar has its own months, so a date with one stays.

@when [time:13##/*|time:14##/*|time:13##-*|time:14##-*] -> keep

# Codes and phone numbers.

@words code کد رمز پین تلفن موبایل همراه کارت حساب سفارش پستی ملی تایید تأیید پیگیری
@words numbered شماره شما من

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|است [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|است [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|است [sequence:#####*] -> digits
