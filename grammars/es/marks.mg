# Spanish words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large trillón trillon trillones cuatrillón cuatrillones quintillón quintillones
@words ordinary sentimos seguidas cuarentena decime quincena sillones veintena decimal

@words determiner el la los las al del mi tu su mis tus sus nuestro nuestra

@words month enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre

@words one un una
@include "../patterns/article.mg"

@numeral a-la|es-la [una] <end>|y|menos|de|en-punto
@numeral la [una] y-media|y-cuarto|menos-cuarto|en-punto
@never   las [diez-y-*]
@never   [*-un|*-una] poco|poquito|par|tanto

# "uno" is mostly the pronoun "one". As a number it labels something, or stands among numbers.
@words label número capítulo canal página nivel piso planta sala paso tipo fase grupo opción línea
@words label versión día punto artículo volumen tomo puerta andén pista tecla pulse marque pulsa marca
@lone    [uno]
@numeral <label>|<number> [uno]
@numeral [uno] <number>|por-ciento|coma|punto
@numeral [uno] de <month>
@numeral [uno] ,|a|o|y|al|de-cada|por|más|menos|contra <number>
@numeral <number> ,|a|o|y|por|más|menos|contra [uno]
@numeral <end> [uno] <end>
@numeral a|en|son|es-igual-a|igual-a [uno] <end>
@lone    uno-a|uno-por|cada [uno]

# "decimos" is "we say".
@lone [decimos]
@lone por [ciento]
@lone <number> por [cien|mil]
@lone [mil] gracias
@lone [medio|media|millón|billón|billon|millones|cientos|medios]

# "segundo" is also the unit, and "cuarto" the quarter and the room.
@lone    [segundo|segundos|cuarto|cuartos]
@numeral <determiner> [segundo]
@numeral [segundo|cuarto] piso|lugar|puesto|año|día|grado|capítulo|trimestre|título|gol|mandato|partido|país|mes|intento
@numeral <ordinal> , [segundo|cuarto]
@never   [*-segundo|*-segundos] <end>|de|y|más|antes|después
@numeral [vigésimo-*|trigésimo-*|décimo-*|*ésimo-segundo]
@lone    [primeros] auxilios
@lone    [primer|primera] ministro|ministra

# "primero" is also "at first".
@lone    [primero] <word>
@numeral <determiner> [primero]
@numeral [primero] de|y|,
@lone    lo [primero]
@lone    [primero] de-todo|que

# Nouns and set phrases: third parties, a villa, a prayer, a football team.
@lone a|de|con|contra|por|para [terceros] <end>|sin|que|y|o|en
@lone una|la|su [quinta|novena] <end>|en|por|con|a
@lone [octavos|dieciseisavos] de-final
@lone un [tercero]
@lone [primera|segunda|segundas] vista|mano|necesidad|dama|intenciones
@lone tolerancia|zona [cero]
@lone de [primera] <end>
@lone a [primeros] de
@lone el|del|su [once] titular|inicial|ideal
@lone empezar|empezó|comenzar|partir|partiendo de|desde [cero]
@lone [un-cuarto] de-estudiante|de-invitados|de-estar|de-juegos

@never al|lo|o|mucho|poco|todos|todas [menos-*]
@never la|las <number> [menos-*]

# A year is written with no group separator.
@words dating año en desde hasta de del
@numeral <dating> [<numbering-year>]
@never   [<numbering-year>] euros|dólares|pesos|personas|metros|kilómetros|años

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler eh ehh em emm ehm mm mmm hm
@words plus más
@words letter b c d f g h i j k l m n p q r s t v w x z

# A clock time is no other number.
@never menos [un-cuarto]
@never las [veinte-y-*]
