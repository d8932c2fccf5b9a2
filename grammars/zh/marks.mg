# The marks that all Chinese lexicons share, and the words that have a numeral in them.

@include "../patterns/han-marks.mg"
@include "ordinary.mg"

# Hesitations inside a numeral.
@words filler 呃 嗯
