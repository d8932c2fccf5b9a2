# Portuguese words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large quintilhão quintilhões sextilhão sextilhões
@words ordinary quadrilha quadrilhas
@words ordinary trilha trilhas trilhos milha milhas quarentena terreiro bilhar

@words one um uma
@include "../patterns/article.mg"

@words determiner o a os as ao à do da no na pelo pela meu minha seu sua

@numeral à|é [uma] <end>|e|hora|da|em-ponto
@numeral número [um]
@numeral <number> a|contra [um] <end>
@numeral [um] a|contra <number>
@never   [*-um|*-uma] pouco|outro|outra|par
@lone    por [cento]
@lone    <number> por [mil]
@lone    [meio|meia|meios|quartos]

# These are also a unit of time, "according to", a room and the days of the week.
@lone    [segundo|quarto|segunda|terça|quarta|quinta|sexta]
@numeral o|ao|do|no|meu|seu [segundo]
@numeral [segundo|quarto|segunda|quarta|quinta|sexta] andar|lugar|vez|dia|ano|edição|série|opção|maior|melhor|pior|fase|etapa|rodada|parte|título|gol|mandato|jogo|mês|trimestre
@never   [*-segundo] <end>
@numeral [*ésimo-segundo|décimo-segundo]

# "primeiro" is also "at first".
@lone    [primeiro] <word>
@numeral <determiner>|um|em|dia [primeiro]
@numeral [primeiro] de|lugar|andar|e
@lone    [primeiro|primeira] ministro|ministra|de-tudo

# Nouns and set phrases: third parties, a rosary, a room.
@lone a|de|com|contra|por|para [terceiros] <end>|sem|que|e|ou|em
@lone [um-terço] na|no|em|para
@lone [um-quarto] da-casa|do-hotel|do-apartamento|de-hotel|de-casal|de-hóspedes
@lone [oitavas|oitavos] de-final
@lone [primeira|primeiros] vista|mão|dama|socorros
@lone de [primeira] <end>
@lone [mil] desculpas|perdões
@lone começar|começou|recomeçar|partir do [zero]
@lone carro|tolerância|estaca [zero]

# Its commas belong to a numeral, but in a sentence they may as well part two.
@never [*,-*]

@never ao|pelo|ou|muito|pouco|horas|todos [menos-*]
@never às|as|são <number> [menos-*]

# A year is written with no group separator.
@words dating ano em desde até de
@numeral <dating> [<numbering-year>]
@never   [<numbering-year>] reais|euros|dólares|pessoas|metros|quilômetros|anos

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler hum hã ahn ãh hm hmm eh éé ééé
@words plus mais
@words letter b c d f g h i j k l m n p q r s t u v w x y z

# A clock time is no other number.
@never menos [um-quarto]
@never às|das [vinte-e-cinco|vinte-e-seis|vinte-e-sete|vinte-e-oito|vinte-e-nove]
