# Dutch words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large triljoen triljard quadriljoen
@words ordinary biljart

# With its accents, "één" is always the numeral.
@words one een
@include "../patterns/article.mg"

@numeral om [een] uur
@numeral nummer [een]
@numeral <number> tegen [een] <end>
@never   [*-een] paar|beetje|ander|andere
@never   tussen [*-en-*]
@numeral tussen [*-en-*] en

@lone [half|halve]

# "acht" is also "deems" and "heed", "vier" "celebrate", and "zeven" "to sieve".
@lone in|geef|geeft|sla|slaat|geen [acht] <end>|nemen|genomen|te-nemen|op|geslagen
@lone [acht] het|dat|de|dit|hem|haar|zich|bewezen|niet
@lone [vier|vieren] feest|mijn|je|jij|het
@lone <end> ik [vier|acht]
@lone <end> we|wij [zeven] de|het
@numeral om|van|tot|nummer|is|op|<number> [acht|vier] <end>|het|de

@lone paar|enkele|vele [honderd|duizend|miljoen|miljard]
@lone [eerste|tweede|derde] hulp|gezicht|instantie|minister|Kamer|hands|partij|partijen
@lone ten [eerste|tweede|derde|vierde]
@lone [duizend] maal-dank|excuses
@lone [één] van-de|van-hen|van-ons|van-die
@numeral [één] van de <number>
@lone [helft|miljoen|miljard]

# Before a noun, "een derde" is an article and an ordinal.
@never   [een-*de|een-*ste] <word>
@numeral [een-*de|een-*ste] van|deel|is|was|meer|minder
@lone    [kwart|een-half|een-halve]
@lone    [een-kwart|drie-kwart|driekwart] over|voor

# In a sentence these words more often stand between two numbers.
@never [*-van-de-*|*-op-*|*-uit-*|*-over-*|*-door-*|komma-*|negatief-*]
@never [*-achtste|*-kwart] finale|finales

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler eh ehm uh uhm euh hm
@words plus plus
@words letter a b c d e f g h i j k l m n o p q r s t v w x y z

# The hour of "half acht" is not 8.
@never half [een|één|twee|drie|vier|vijf|zes|zeven|acht|negen|tien|elf|twaalf]
