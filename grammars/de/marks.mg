# German words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large Quadrillion Quadrillionen Quadrilliarde Quadrilliarden Quintillion Quintillionen
@words ordinary Millionär Millionäre Millionären Milliardär Milliardäre Dreieck Dreiecke
@words ordinary achtet Einhalt einhalten zweitens drittens sechsmal tausendmal

@words article ein eine einen einer eines einem
@words determiner der die das den dem des am im vom zum zur beim ins ans ab bis seit
@words determiner jeder jede jedes jeden jedem sein seine seinen seinem seiner ihr ihre ihren ihrem ihrer
@words determiner mein meine meinen meinem meiner unser unsere unseren unserem unserer
@words month Januar Jänner Februar März April Mai Juni Juli August September Oktober November Dezember
@words scale hundert tausend zehntausend hunderttausend hundert-tausend hundert-Millionen hundert-Milliarden
@words measure Euro Cent Dollar Franken Prozent Grad Meter Kilometer Gramm Kilo Liter
@words measure Sekunden Minuten Stunden Tage Tagen Jahre Jahren
@words vague paar einige einigen einiger mehrere mehreren mehrerer viele vielen vieler etliche wenige zig

@lone    [<article>]
@numeral [ein] Uhr|Prozent
@numeral [ein|einen] Meter|Euro <number>
@numeral [<article>] bis <number>

@words scale-and-article *ion-ein *ion-eine *ion-einen *ion-einem *ion-einer *ion-eines
@words scale-and-article *ionen-ein *ionen-eine *ionen-einen *ionen-einem *ionen-einer *ionen-eines
@words scale-and-article *arde-ein *arde-eine *arde-einen *arde-einem *arde-einer *arde-eines
@words scale-and-article *arden-ein *arden-eine *arden-einen *arden-einem *arden-einer *arden-eines

# The particle of "einstellen" and the article of the next phrase belong to no numeral.
@never   [*hundert-ein|*hundert-eine|*hundert-einen|*hundert-einem|*hundert-einer|*hundert-eines] <word>
@never   [*tausend-ein|*tausend-eine|*tausend-einen|*tausend-einem|*tausend-einer|*tausend-eines] <word>
@never   [<scale-and-article>] <word>
@numeral [*-ein|*-eine|*-einen] <measure>
@never   [*-ein] <end>|und|oder|bitte|danke
@never   [*-ein|*-eine|*-einen|*-einem|*-einer] paar|bisschen|wenig|andere|anderen|anderer|anderes|weitere|weiteren|weiterer|weiteres

# "zwischen fünf und zwanzig" names two numbers, unless another "und" follows.
@never   zwischen [*-und-*]
@numeral zwischen [*-und-*] und

@lone    [halb|halbe|halben|halber|halbes|halbem]
@lone    [ein-viertel|drei-viertel|dreiviertel] vor|nach|<number>
@lone    <vague> [<scale>]
@lone    [tausend] Dank
@lone    gib|gibt|gebt|gab|außer|habt [acht] <end>|auf|lassen|gelassen|ließ|lässt
@lone    [acht] geben|gegeben|nehmen|genommen|lassen|gelassen
@lone    in [acht] <end>|vor|nehmen|genommen
@lone    [achte|achten]
@numeral <determiner>|<article>|jeden|als [achte|achten]
@numeral [achte|achten] <month>|Platz|Stock|Klasse|<ordinal>
@numeral <ordinal> ,|und|oder [achte|achten]
@numeral <end> [achte|achten] <end>
@lone    zu [sieben] <end>
@lone    Mehl|Sand|Puderzucker|fein|darüber|Schüssel [sieben] <end>|und
@numeral bis zu [sieben]
@lone    [null] und-nichtig|Bock|Ahnung|Toleranz
@lone    <end> [sieben] Sie
@lone    so|noch|auch|alles|sich|uns|du|ich|dir|mir [eins]
@lone    <end> [eins] ist|muss|kann|steht|noch|vorweg|weiß|sage
@numeral [eins] ,|zu|bis|und|plus|minus|mal <number>
@numeral [eins] <number>
@lone    [eins] sein|werden|geworden|nach-dem-anderen|nach-dem-andern
@lone    [erste|ersten|erster] Hilfe|Linie|Blick
@lone    [erster|zweiter|dritter] Hand
@lone    an|durch|für|gegenüber|von [Dritte|Dritten] <end>|weiter*|zu|nicht|ist|sind
@lone    deutsche|deutschen|seine|seiner|unsere|unserer|die|der [Elf] <end>|von|gewann|verlor|spielt|spielte|hat|ist
@lone    [ein-Viertel] mit|in|am|im|voller
@lone    als|fürs [erstes|erste]
@never   plus [minus-*]

# Two numbers are one year after these words, unless they count something.
@words dating Jahr Jahre Jahres Jahrgang Baujahr seit anno Anfang Mitte Ende geboren
@words dating Frühjahr Frühling Sommer Herbst Winter
@numeral <dating>|<month> [<numbering-year>]
@numeral [<numbering-year>] geboren|gegründet|gebaut|gestorben
@never   [<numbering-year>] <measure>|Uhr|Wochen|Monaten

# A point after digits may end the sentence.
@numeral <determiner> [*.] <word>
@numeral [*.] <month>

# The point of "Mio." goes with it, unless a sentence seems to begin.
@numeral [*Tsd.|*Mio.|*Mrd.] <word>|€|$|£
@never   [*Tsd.|*Mio.|*Mrd.] <determiner>|<article>|ich|du|er|sie|es|wir|man|aber|dann|da|damit|was|wer|wie

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler äh ähh ähm öh öhm eh ehm hm hmm mh mhm
@words plus plus
@words letter a b c d e f g h i j k l m n o p q r s t u v w x y z

# Every noun has a capital, so one after a numeral shows no name.
@numeral [in-name:]

# The hour of "halb acht" is not 8.
@never halb|viertel|dreiviertel [eins|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|elf|zwölf]
