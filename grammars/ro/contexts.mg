# What Romanian digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/romance-contexts.mg"

@words naming numărul nr. pagina capitolul articolul linia camera sala poarta canalul zborul anul
@words in-year în din anul
@words person *iști
@words feminine cele
@words either sau
@words coded telefon telefonul tel. mobil fax sună sunați cod codul PIN cardul termină-în
@words numbered numărul nr. contul comanda rezervarea
@words leading este e la : poștal de-verificare
@words scoring scor scorul câștigat pierdut învins victorie cu
@words timing ora orele versiunea
@words article al a

@row signs plus numărul pe la între și

# A neuter noun is masculine in the singular and feminine in the plural. From twenty on, "de" stands
# before the noun.

@when [number:*|range:*] <noun=n.pl> -> cardinal gender=feminine
@when [number:*] de <noun:pl> -> cardinal
@when [number:*] de <noun=m.pl> -> cardinal gender=masculine
@when [number:*] de <noun=f>|<noun=n.pl> -> cardinal gender=feminine
@when [number:*] de <noun=sg>|<noun=none> -> numbering
@when ora [number:2|number:12|number:22] -> cardinal gender=feminine
@when ora|orele [time.marked:*.*] -> time
@when [number:1] <month> -> keep

# "One" before a noun is the article, un or o, which is no form of the numerals.

@when [number:1] <noun:sg> -> keep
