# What Kinyarwanda digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

# Hours are counted from dawn, so the digits of a clock would be said six hours wrong.

@when [time:#:##*|time:##:##*] -> keep
