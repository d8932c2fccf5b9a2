# What a time means in any language. docs/times.md explains each field.
# A meaning is some of the fields, joined by &: "Friday at seven pm" is weekday(5) & hour(7) & pm(1).

@kind time(hour 0..24, minute -59..59, second 0..59, pm 0..1, dial 24..24, earliest 0..24, latest 0..24)
@kind time(packed 100..2400)  # The hour and minute in one number, which a Time has apart.
@kind time(day -1..31, month 1..12, year 0..9999, weekday 1..7, week -5..53, quarter 1..4, nth -5..5, direction -9..9)
@kind time(years, quarters, months, weeks, days, hours, minutes, seconds, shift amount, anchor time)
@kind time(since time, after time, until time, before time, lasting amount)

# A head meets the phrase on its right first. A word with no term adds nothing to a meaning.

@define both = λy x. x & y
@define all3 = λz y x. x & y & z
@define all4 = λz y x w. w & x & y & z

@define now      = seconds(0)
@define noon     = hour(12) & dial(24)
@define midnight = hour(24) & dial(24)
@define weekend  = since(weekday(6)) & until(weekday(7))

# A part of the day, by its first hour and the hour at which it ends: the night is part(21, 6).
@define part = λfirst last. earliest(first) & latest(last)
