# Azerbaijani words that are usually no number. docs/running-text.md explains the directives.

@words one bir
@include "shared/article.mg"

@numeral saat [bir]
