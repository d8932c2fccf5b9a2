# Serbian words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"

@words one jedan jedna jedno
@include "../patterns/article.mg"

# Alone, this is "sixth" as often as 600.
@lone [šesto]
