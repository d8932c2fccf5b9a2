# What Spanish digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/romance-contexts.mg"

@words naming número núm. nº página pág. capítulo artículo andén sala habitación línea año puerta canal vuelo
@words naming piso planta opción nivel paso tipo fase grupo día calle mesa asiento vía
@words in-year en desde hasta año del hacia
@words person *istas *antes *entes *ista *ante *ente jóvenes atletas policías guías colegas miembros modelos líderes
@words feminine las unas estas esas
@words either o u
@words coded teléfono tel. tel tfno. móvil celular fax whatsapp llama llame llamar llamen llámame llámenos llámanos
@words coded código PIN pin clave contraseña extensión ext. C.P. CP tarjeta DNI NIF IBAN localizador
@words coded termina-en terminada-en terminado-en acaba-en acabada-en acabado-en terminación número-de-cuenta
@words coded número-de-pedido número-de-orden número-de-reserva número-de-cliente número-de-seguimiento
@words numbered número núm. nº cuenta pedido orden reserva referencia factura póliza expediente
@words leading es al : número nº postal de-verificación de-seguridad de-confirmación de-acceso de-contacto
@words leading de-crédito de-débito bancaria secreto el
@words scoring ganó ganaron ganamos perdió perdieron perdimos venció empató empataron victoria derrota
@words scoring empate marcador resultado por
@words timing las la versión
@words article el la del al su
@words part siglo siglos s. capítulo tomo volumen parte libro acto título fase anexo tipo artículo
@words king Alfonso Alejandro Benedicto Carlos Clemente Eduardo Enrique Federico Felipe Fernando Francisco
@words king Gregorio Guillermo Inocencio Jaime Jorge José Juan León Luis Napoleón Nicolás Pablo Pedro Pío
@words king Ramsés Ricardo Sancho Urbano Constantino Mohamed Abderramán Darío Otón Manuel Leopoldo
@words queen Isabel Catalina Juana María Margarita Cleopatra

@row signs más número por a entre y
@row millions <noun=pl> de
@row edition m ordinal-masculine-adjective
@row edition f ordinal-feminine
@row roman <part> numbering numbering
@row roman <king> ordinal-masculine numbering
@row roman <queen> ordinal-feminine numbering
@when <part> <word> y|al|a [roman:I*|roman:V*|roman:X*] -> numbering

# Hours are feminine: es la una.

@when la|las [number:1|number:21] <end>|y|de|menos|en-punto|h|horas -> cardinal gender=feminine
@when la|las [time.marked:*.*] -> time
@when [time.marked:*.*] h|horas|hs|de-la-mañana|de-la-tarde|de-la-noche -> time
@when el|del|al|día [time.marked:*/*] <end>|a-las|a-la|al|y|por|en|es -> time

# The ending of an ordinal tells its gender: 2do, 3ra, 1er.

@when [ordinal:*o] -> ordinal-masculine
@when [ordinal:*er] -> ordinal-masculine-adjective
@when [ordinal:*os] -> ordinal-masculine-plural
@when [ordinal:*as] -> ordinal-feminine-plural
@when [number:*] . er -> keep
@when [ordinal:*a] -> ordinal-feminine

@row ranked piso|lugar|puesto|aniversario|año|curso|congreso|grado|día ordinal-masculine-adjective
@row ranked edición|planta|vez|división|ronda ordinal-feminine
@row ranked "de <month>" ordinal-masculine

@when [number:6##-###-###|number:9##-###-###|sequence:###-###-###|sequence:####-####] <end> -> digits
@when [number:###-###-000] -> numeral
@when [sequence:###-###-000|sequence:1###-1###|sequence:1###-20##|sequence:20##-20##|sequence:##00-##00] -> never

# The word in a mixed number: 2 1/3.

@when [fraction:*#-#*] -> link=y
