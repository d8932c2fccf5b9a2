# Afrikaans words that are usually no number. docs/running-text.md explains the directives.

@words one een
@include "shared/article.mg"

@numeral [een] uur|persent
