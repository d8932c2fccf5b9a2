# Serbian words that are usually no number. docs/running-text.md explains the directives.

@words one један једна једно
@include "../patterns/article.mg"

# Alone, this is "sixth" as often as 600.
@lone [шесто]
