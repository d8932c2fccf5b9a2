# German words that are usually no number. docs/running-text.md explains the directives.

@words article ein eine einen einer eines einem
@words determiner der die das den dem des am im vom zum zur beim ins ans ab bis seit
@words determiner jeder jede jedes jeden jedem sein seine seinen seinem seiner ihr ihre ihren ihrem ihrer
@words determiner mein meine meinen meinem meiner unser unsere unseren unserem unserer
@words month Januar Jänner Februar März April Mai Juni Juli August September Oktober November Dezember
@words scale hundert tausend
@words vague paar einige einigen einiger mehrere mehreren mehrerer viele vielen vieler etliche wenige zig

@lone    [<article>]
@numeral [ein] Uhr
@numeral [ein|einen] Meter|Euro <number>
@numeral [<article>] bis <number>

# The particle of "einstellen" and the article of the next phrase belong to no numeral.
@never [*-ein] <end>|und|oder|bitte|danke
@never [*-ein|*-eine|*-einen|*-einem|*-einer] paar|bisschen|wenig|andere|anderen|anderer|anderes|weitere|weiteren|weiterer|weiteres

# "zwischen fünf und zwanzig" names two numbers, unless another "und" follows.
@never   zwischen [*-und-*]
@numeral zwischen [*-und-*] und

@lone    [halb|halbe|halben|halber|halbes|halbem]
@lone    [ein-viertel|drei-viertel|dreiviertel] vor|nach|<number>
@lone    <vague> [<scale>]
@lone    [tausend] Dank
@lone    gib|gibt|gebt|gab|außer|habt [acht] <end>|auf|lassen|gelassen|ließ|lässt
@lone    [acht] geben|gegeben|nehmen|genommen|lassen|gelassen
@lone    in [acht] <end>
@lone    [achte|achten] auf|darauf|drauf|bitte|Sie|wir|nicht
@lone    ich|wir|zu|Sie [achte|achten]
@numeral <determiner> [achte|achten]
@lone    Mehl|Sand|zu [sieben] <end>
@numeral bis zu [sieben]
@lone    [null] und nichtig
@lone    [eins] sein|werden|geworden
@lone    [erste|ersten|erster] Hilfe|Linie
@lone    als|fürs [erstes|erste]
@never   plus [minus-*]

# A point after digits may end the sentence.
@numeral <determiner> [*.] <word>
@numeral [*.] <month>
