# Polish words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large trylion tryliony trylionów
@words ordinary stopień stopie

@words one jeden jedna jedno
@include "../patterns/article.mg"

@numeral tylko|numer [<one>]
@numeral [<one>] dzień|rok|miesiąc|tydzień|godzina|minuta|procent|złoty|dziecko|osoba
@lone    [<one>] z|ze|jest|wiem

@lone [drugi|druga|drugie] raz|strona

# "drugi" is also "the other", and "piec" without its accents "to bake".
@lone jeden|jedna|jedno|jedni [drugi|drugiego|drugiemu|drugą|drugiej|drugim]
@lone z [jednej|drugiej] strony
@lone [jednego|jednej|jednym|jednemu|jedną] z|ze
@lone po [pierwsze|drugie|trzecie]
@lone [drudzy]
@lone [drugą|drugiej|drugiego|drugiemu] stronę|stronie|strony|ręki|człowieka|człowiekowi
@lone [jednym] słowem
@lone [zero] tolerancji
@lone [pierwszy|pierwsza|pierwszej|pierwszą] rzut-oka|dama|pomoc|pomocy|ręki|kolejności
@lone osoby|osób|osobom|osobami [trzecie|trzecich|trzecim|trzecimi]
@lone zacząć|zaczynać|zaczynał|zaczął od [zera]
@lone <end> [sto] lat <end>
@lone [piec|pół|ćwierć]
@numeral [piec] <number>|minut|godzin|lat|dni|złotych|zlotych|osób|osob

# A year is written with no group separator.
@numeral rok|roku [<numbering-year>]
@numeral [<numbering-year>] rok|roku

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler yy yyy ee eee em hm hmm
@words plus plus
@words letter b c d e f g h j k l m n p q r s t v x y

# Half past seven is "half to the eighth", and no 8.
@never wpół-do|w-pół-do [*ej]
