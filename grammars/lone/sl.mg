# Slovene words that are usually no number. docs/running-text.md explains the directives.

@words one en ena eno
@include "shared/article.mg"

@lone [drugi|druga|drugo]
