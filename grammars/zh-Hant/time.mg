# Times in Mandarin in traditional characters. The words are in patterns/chinese-time.mg.

@include "calendar.mg"

# The pattern has wider parts of the day, and takes 2030年前 for a year.
@drop 凌晨 :: time.part.marked
@drop 清晨 :: time.part.marked
@drop 上午 :: time.part.marked
@drop 中午 :: time.part.marked
@drop 下午 :: time.part.marked
@drop 晚上 :: time.part.marked
@drop 年後 ::
@drop 年前 ::

@include "../patterns/chinese-time.mg"

@row counted
@row says 點
