# Italian words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large trilione trilioni triliardo triliardi quadrilione quadrilioni
@words ordinary settimana settimane Trento trentino quartier primis secondari quarantena quartetto
@words ordinary second venture Venturi quintali quattrini milionari miliardari

@words one un uno una
@include "../patterns/article.mg"

@words determiner il lo la l' i gli le al alla del della dal dalla nel nella sul sulla mio mia suo sua

@words month gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre

@numeral [uno] per-cento|virgola
@numeral [uno] e|o|a|su|più|meno|per <number>
@numeral numero|capitolo|pagina|canale|livello|piano|binario|a|<number> [uno] <end>
@lone    l'|ogni|è|qualcun [uno]
@numeral l'|all' [una] <end>|e|meno|di|in-punto
@never   [*-un|*-una|*-uno] po'|altro|altra|paio

# "sei" is five times in six "you are". It counts before a plural, which ends in -i or -e.
@words singular felice triste grande forte gentile giovane importante intelligente speciale normale
@words singular uguale capace sempre forse anche come dove che qui lì fuori ormai mai poi di
@words singular se ne le te me mi ti ci si lui lei tale male bene semplicemente veramente *mente *bile
@words singular *ante *ente *ale *iore inglese francese cinese così oggi ieri domani quasi assai
@words singular ai dei nei sui alle nelle sulle fragile utile inutile dolce crudele fedele
@words plural anni mesi euro dollari ore minuti secondi giorni settimane volte per-cento uova paia
@words plural città auto foto film gol km mila milioni miliardi studenti clienti pazienti agenti denti
@lone    [sei]
@numeral [sei] *i|*e
@lone    <end> [sei] *e
@numeral [sei] *one|*ie|*he|*ze|*tte|*ine|*ure|*nne|*ime|*dre
@lone    [sei] <singular>
@lone    tu|chi|dove|come|non|ci|ti|te-ne|cosa|perché|lo [sei]
@numeral [sei] <plural>|<number>|<month>
@numeral *ati|*ate|*uti|*ute|*iti|*ite|ho|ha|hanno|sono|erano|siamo [sei] <end>
@numeral alle|le|dalle|delle|numero|capitolo|pagina|canale|ore|di|a|in|per|<number> [sei] <end>
@numeral alle|dalle|ore|numero|<number> [sei]
@numeral <number> ,|o|e|a|più|meno|per [sei]
@numeral [sei] ,|o|e|a|più|meno|per|su <number>
@numeral <end> [sei] <end>
@lone    [sei] un|una|uno
@lone    tu|chi|dove|come|non|ci [sei] ,
@numeral [sei] uno <number>|<end>

# "venti" is also "winds".
@lone forti|dei|ai|i [venti] <end>|del|da|di
@lone [venti] forti|deboli|moderati|freddi|caldi|contrari|soffiano|settentrionali|meridionali
@lone <number> per [cento|mille]
@lone grazie [mille]
@lone [mille] grazie
@lone [mezzo|mezza]

# Alone, these mean "before", "according to", "seconds" and "a quarter".
@lone    [prima|secondo|seconda|secondi|quarto|quarti]
@numeral <determiner> [prima|secondo|seconda|quarto]
@lone    al [secondo] <end>
@numeral arrivato|arrivata|classificato|classificata [secondo|seconda|quarto] <end>
@numeral [prima|secondo|seconda|quarto] piano|posto|volta|classe|giorno|anno
@never   [*-secondo|*-secondi|*-prima]

# Nouns, names and set phrases: third parties, sects, centuries.
@lone a|da|di|con|per|conto|verso [terzi] <end>|senza|che|e|o|per
@lone [primo] ministro|soccorso|luogo
@lone i|ai [primi] di|del
@lone tolleranza [zero]
@lone per [primo] <end>|il|la|lo
@lone materie [prime]
@lone [ottavi|sedicesimi] di-finale
@lone [sette] religiose|sataniche|segrete
@lone [Otto] von
@lone ripartire|partire|ricominciare|riparte da [zero]
@lone il|del|nel|dell'|nell'|l' [Duecento|Trecento|Quattrocento|Cinquecento|Seicento|Settecento|Ottocento|Novecento] <end>|e|è|sono|italiano

# "un mezzo" is also a means, and "centesimi" are cents.
@never   [un-mezzo]
@lone    [mezzi|centesimi|centesimo]
@numeral <determiner> [centesimo]

@never o|lo|al|molto|poco|in [meno-*]
@never le|alle <number> [meno-*]

# A year is written with no group separator.
@words dating anno nel dal del al
@numeral <dating>|<month> [<numbering-year>]
@never   [<numbering-year>] euro|dollari|persone|metri|chilometri|anni|per-cento

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler eh ehm uhm mm mmm hm
@words plus più
@words letter b c d f g h j k m n p q r s t u v w x y z

# A clock time is no other number.
@never meno [un-quarto]
