# Telugu words that are usually no number. docs/running-text.md explains the directives.

@words one ఒక ఒక్క
@include "../patterns/article.mg"

@numeral [ఒక] శాతం

# "ఏడు" is also "year" and "cry", and "అర" a shelf.
@lone    ఈ|గత|వచ్చే|పోయిన|ప్రతి [ఏడు] <end>|కూడా
@lone    [అర|పావు|సగం|మొదటి]
@numeral [మొదటి] రోజు|స్థానం|అంతస్తు|తరగతి|అధ్యాయం
@lone    ఏదో|*లో [ఒకటి]

# A year is written with no group separator.
@numeral [<numbering-year>] సంవత్సరం|సంవత్సరంలో

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler ఉమ్ ఉమ్మ్ అమ్మ్ హ్మ్ హ్మ్మ్
@words plus ప్లస్
