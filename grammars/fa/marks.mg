# Persian words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary میلیاردر میلیونر بیستون

@words one یک
@include "../patterns/article.mg"

@numeral ساعت [یک]

# "نه" is nearly always "no". "سی" spells the letter C, and "ده" is also "village" and "give".
@words homograph نه
@words measure تا نفر روز سال ماه هفته دقیقه ثانیه ساعت تومان ریال دلار درصد متر کیلو بار عدد صبح شب
@include "../patterns/homograph.mg"
@lone    <end> [نه] <end>
@lone    [نه] یک
@numeral ساعت|شماره|عدد [نه]
@lone    بی|ای|پی|دی|ام|آی|اف|ال|وی [سی]
@lone    [سی] دی|ان|پی|آی|ام|تی|بی|اس
@lone    [صد] البته
@lone    در [صد]
@lone    [نیم|نصف|ربع|یه|اول|نخست|دهم|نهم]
@numeral روز|طبقه|کلاس|فصل|قرن|پایه|نفر|رتبه|مقام [اول|دهم|نهم]

# A year is written with no group separator.
@numeral سال [<numbering-year>]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler اِ اوم اومم امم اممم
@words plus مثبت
