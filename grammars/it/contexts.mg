# What Italian digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"

# Before a word that the table does not know, too, only "one" agrees.

@when [number:*#1] -> numbering

@include "../patterns/romance-contexts.mg"

@words naming numero n. pagina pag. capitolo articolo binario stanza camera linea volo canale livello opzione
@words naming tipo fase gruppo tavolo sala piano
@words in-year nel dal del al il anno
@words person *ista *ante *ente ospite collega atleta
@words feminine la
@words either o
@words coded telefono tel. tel cellulare cell. fax chiama chiami chiamare chiamate chiamami chiamaci codice PIN
@words coded CAP interno carta IBAN partita-IVA termina-con finisce-con termina-per numero-di-conto
@words coded numero-d'ordine numero-di-ordine numero-di-prenotazione numero-cliente numero-verde
@words numbered numero n. conto ordine pratica prenotazione fattura spedizione
@words leading è il al allo lo : numero n. postale segreto di-verifica di-sicurezza di-conferma di-accesso di-credito
@words scoring vinto vince perso perde battuto batte pareggiato vittoria sconfitta pareggio punteggio risultato per
@words timing alle le dalle ore versione
@words article il la lo del della al alla nel nella dal dalla
@words part secolo sec. capitolo volume libro atto titolo canto tomo Vaticano
@words king Alessandro Alfonso Benedetto Bonifacio Carlo Clemente Edoardo Emanuele Enrico Federico Ferdinando
@words king Filippo Francesco Giacomo Giorgio Giovanni Giulio Gregorio Guglielmo Innocenzo Leone Luigi
@words king Napoleone Nicola Ottone Paolo Pietro Pio Ramses Riccardo Sisto Umberto Urbano Costantino Cosimo
@words queen Elisabetta Caterina Maria Isabella Giovanna Cleopatra parte classe

# From two on, a number does not agree. One is un, uno, una or un', by the noun.

@when [number:#1|number:##1|number:*.##1] <noun:pl> -> numbering
@when [number:1] sb*|sc*|sd*|sf*|sg*|sl*|sm*|sn*|sp*|sq*|sr*|st*|sv*|z*|x*|y*|gn*|ps* -> cardinal
@when [number:1] sb*o|sc*o|sf*o|sg*o|sm*o|sp*o|sq*o|st*o|sv*o|z*o|gn*o|ps*o|studente|sport|yogurt|smartphone -> numbering
@when [number:1] a*a|e*a|i*a|o*a|u*a|a*zione|e*zione|i*zione|o*zione|auto|unità -> after='
@when [number:1] <noun:m>|<noun=none> -> after=_
@joint una ' un'

@row signs più numero al a tra|fra e
@when [amount:*] / ora|anno|etto|unità -> link=per
@when [amount:*] / settimana|notte|persona|testa -> link=a
@row millions <noun=pl>|euro di
@row edition m ordinal-masculine
@row edition f ordinal-feminine
@row roman <part>|<king> ordinal-masculine ordinal-masculine
@row roman <queen> ordinal-feminine ordinal-feminine
@when [roman:II*|roman:IV|roman:V*|roman:IX|roman:X*] secolo|sec.|millennio -> ordinal-masculine
@when <article> [roman:I] secolo|sec.|millennio -> ordinal-masculine
@when [roman:II*|roman:IV|roman:V*|roman:IX|roman:X*] e|al|e-il <word> secolo -> ordinal-masculine

@when [number:1|number:01] <month> -> ordinal-masculine
@when l'|all'|dall' [number:1] <end>|e|di|meno|in-punto -> cardinal gender=feminine
@when alle|le|dalle|delle|ore|all'|l' [time.marked:*.*] -> time
@when il|dal|al|del|l' [time.marked:*/*] <end>|alle|al|e|ore -> time

@row ranked <noun=m.sg>|<month>|piano|posto|grado|turno|giorno|secolo ordinal-masculine
@row ranked edizione|volta|giornata|classe ordinal-feminine

# Endings take the place of the numeral's last vowel: 45esimo, 28enne. Anni '80 has no apostrophe.

@when [ordinal:*esimo] -> ordinal-masculine
@when [ordinal:*esima] -> ordinal-feminine
@when [number:*] esimi|esime|enne|enni <space> -> numbering joined=yes
@joint a e e
@joint e e e
@joint i e e
@joint o e e
@joint tré e tree
@joint sei e seie
@when anni|nel|del ' [number:##] -> sign=_

@when [sequence:3##-###-####|sequence:3##-#######] -> digits
