# What Catalan digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/romance-contexts.mg"

@words naming número núm. pàgina capítol article andana sala habitació línia any porta canal vol via dia
@words in-year any el del al
@words person *istes *ista estudiants joves
@words feminine les unes aquestes
@words either o
@words coded telèfon tel. mòbil fax truca truqui truqueu codi PIN extensió targeta acabada-en acaba-en
@words numbered número núm. compte comanda reserva referència
@words leading és al : número postal de-verificació
@words scoring guanyar guanyat perdre perdut victòria derrota empat resultat per
@words timing les la versió
@words article el la del al
@words part segle segles capítol volum
@words king Alfons Carles Enric Felip Ferran Jaume Joan Lluís Pere Pau Benet

@row signs més número per a entre i
@row millions <noun=pl> de
@when [number:*#000000|number:*.000.000] a*s|e*s|i*s|o*s|u*s|h*s -> after=d'
@when [number:*] <noun=none> -> after=_
@row edition m ordinal-masculine
@row edition f ordinal-feminine
@row roman <part> numbering numbering
@row roman <king> ordinal-masculine numbering

# Hours are feminine: a les dues.

@when la|les [number:1|number:2|number:21|number:22] <end>|i|de|del|menys|en-punt|h -> cardinal gender=feminine
@when la|les [time.marked:*.*] -> time
