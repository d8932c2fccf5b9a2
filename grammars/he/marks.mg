# Hebrew words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"

# With a proclitic, an ordinal, 0 or 1 is often part of an idiom: "on Friday", "as one".
@lone <proclitic> [any-ordinal:|אפס|אחד|אחת]

# Alone, these are also "years", "Monday", "oath", "a fifth" and the like.
@lone    [שנים|שני|השני|שנייה|שניה|חצי|מחצית|רבע|שליש|שבע|שלש|שמנה]
@numeral <end> [שני|שבע|שלש] <end>
@numeral [שבע|שני] <number>|דקות|שעות|ימים|שקלים|אחוז|אחוזים

# "And", "that" and the short prepositions. With one these are "in the century", "tithe", "marble".
@words proclitic ו ב ל כ מ ש וב ול וכ ומ בכ לכ מכ שב של שכ
@lone  ב|ל|מ [מאה] ה|ה*|<number>
@lone  מ|ש [עשר|אלף|שש]

# With the article these are "the century" and "the seventies".
@lone [המאה] <number>|<ordinal>|ה|ה*
@lone שנות [ה*]
