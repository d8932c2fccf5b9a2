# French words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large trillion trillions trilliard trilliards quadrillion quadrillions
@words ordinary Miller centime centimes billard century millet Trent

@words determiner le la les l' au aux du des mon ma mes ton ta son sa ses notre votre leur ce cet cette

@words one un une
@include "../patterns/article.mg"

@numeral [un|une] heure-et|heure-moins|pour-cent
@numeral numéro|chapitre|page|niveau|ligne [un] <end>
@numeral à [une] heure
@never   [*-un|*-une] peu|autre|seul|seule|des

# "neuf" is also "new", and "cent" the coin and half of "pour cent".
# It counts before a plural or a number, and nowhere else after a singular noun or "est".
@words month janvier février mars avril mai juin juillet août septembre octobre novembre décembre
@words linking dans sous sans vers mais pas plus puis après depuis alors très aux des les vous nous
@lone    tout|flambant|presque|comme|état|quoi-de|rien-de|du|remis-à|remettre-à|refait-à [neuf]
@lone    est|était|semble|paraît|pont|sang [neuf]
@lone    un|mon|ton|son|ce|cet|notre|votre|leur|le|du|au|l' <word> [neuf]
@numeral [neuf] *s|*x|<number>|<month>|pour-cent
@lone    <word> [neuf] <linking>
@numeral sont|étaient|sommes|étions|à|sur|numéro|chapitre|page|niveau|<number> [neuf] <end>|<linking>
@lone    remis|remettre|refait à [neuf]
@lone <number>|combien-de|le|du pour [cent|mille]
@lone [mille] mercis|feuille|feuilles|pattes
@lone merci [mille]
@lone dans-le [mille] <end>
@lone un [cent] <end>
@lone les [cent] pas
@lone [cents|vingts|million|millions|milliard|milliards|demi|demie|tiers|quart]

# A "tiers" is also a third party.
@lone    [un-tiers] de-confiance

@lone    [second|seconde|seconds|secondes]
@numeral <determiner> [second|seconde]
@never   [*-seconde|*-secondes]
@lone    [premier|première] ministre|ministres|fois-que
@lone    en|matière|matières [premier|première|premières]
@lone    [premiers|première] secours|vue|nécessité|dame
@lone    dans-un [premier|second|deuxième] temps
@lone    tolérance [zéro]
@lone    la [seconde] d'après|près|suivante
@lone    repartir|repart|partir|parti|recommencer de|à [zéro]
@lone    le|du|son [onze] de-départ|titulaire|type

@never au|du|ou|en|pas|beaucoup|peu|heure|heures|midi|minuit [moins-*]

# A year is written with no group separator.
@words dating en an année depuis dès avant après vers
@numeral <dating>|<month> [<numbering-year>]
@never   [<numbering-year>] euros|francs|dollars|personnes|mètres|kilomètres|ans|minutes

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler euh euuh heu hum hm bah ben
@words plus plus
@words letter b e f g h i k o p q r u v w x z
