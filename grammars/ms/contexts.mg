# What Malay words and digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

# After the word for the hour, a number does not count the part of the day: pukul 8 pagi.

@when jam|pukul [time.marked:*] -> time
