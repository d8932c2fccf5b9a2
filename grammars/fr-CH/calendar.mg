# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

janvier :: time.month ; month(1)
~janv. | ~janv :: time.month.short ; month(1)
février :: time.month ; month(2)
~févr. | ~févr :: time.month.short ; month(2)
mars :: time.month ; month(3)
avril :: time.month ; month(4)
~avr. | ~avr :: time.month.short ; month(4)
mai :: time.month ; month(5)
juin :: time.month ; month(6)
juillet :: time.month ; month(7)
~juil. | ~juil :: time.month.short ; month(7)
août :: time.month ; month(8)
septembre :: time.month ; month(9)
~sept. | ~sept :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(9)
octobre :: time.month ; month(10)
~oct. | ~oct :: time.month.short ; month(10)
novembre :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
décembre :: time.month ; month(12)
~déc. | ~déc :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

lundi :: time.weekday ; weekday(1)
~lun. | ~lun :: time.weekday.short ; weekday(1)
mardi :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
mercredi :: time.weekday ; weekday(3)
~mer. | ~mer :: time.weekday.short ; weekday(3)
jeudi :: time.weekday ; weekday(4)
~jeu. | ~jeu :: time.weekday.short ; weekday(4)
vendredi :: time.weekday ; weekday(5)
~ven. | ~ven :: time.weekday.short ; weekday(5)
samedi :: time.weekday ; weekday(6)
~sam. | ~sam :: time.weekday.short ; weekday(6)
dimanche :: time.weekday ; weekday(7)
~dim. | ~dim :: time.weekday.short ; weekday(7)

avant-hier :: time.day ; days(-2)
hier :: time.day ; days(-1)
aujourd’hui :: time.day ; days(0)
demain :: time.day ; days(1)
après-demain :: time.day ; days(2)
maintenant :: time.moment ; now
la semaine dernière :: time.relative ; weeks(-1)
cette semaine :: time.relative ; weeks(0)
la semaine prochaine :: time.relative ; weeks(1)
le mois dernier :: time.relative ; months(-1)
ce mois-ci :: time.relative ; months(0)
le mois prochain :: time.relative ; months(1)
le trimestre dernier :: time.relative ; quarters(-1)
ce trimestre :: time.relative ; quarters(0)
le trimestre prochain :: time.relative ; quarters(1)
l’année dernière :: time.relative ; years(-1)
cette année :: time.relative ; years(0)
l’année prochaine :: time.relative ; years(1)
~lundi dernier :: time.next.day ; weekday(1) & direction(-1)
~ce lundi :: time.next.day ; weekday(1) & direction(0)
~lundi prochain :: time.next.day ; weekday(1) & direction(1)
~mardi dernier :: time.next.day ; weekday(2) & direction(-1)
~ce mardi :: time.next.day ; weekday(2) & direction(0)
~mardi prochain :: time.next.day ; weekday(2) & direction(1)
~mercredi dernier :: time.next.day ; weekday(3) & direction(-1)
~ce mercredi :: time.next.day ; weekday(3) & direction(0)
~mercredi prochain :: time.next.day ; weekday(3) & direction(1)
~jeudi dernier :: time.next.day ; weekday(4) & direction(-1)
~ce jeudi :: time.next.day ; weekday(4) & direction(0)
~jeudi prochain :: time.next.day ; weekday(4) & direction(1)
~vendredi dernier :: time.next.day ; weekday(5) & direction(-1)
~ce vendredi :: time.next.day ; weekday(5) & direction(0)
~vendredi prochain :: time.next.day ; weekday(5) & direction(1)
~samedi dernier :: time.next.day ; weekday(6) & direction(-1)
~ce samedi :: time.next.day ; weekday(6) & direction(0)
~samedi prochain :: time.next.day ; weekday(6) & direction(1)
~dimanche dernier :: time.next.day ; weekday(7) & direction(-1)
~ce dimanche :: time.next.day ; weekday(7) & direction(0)
~dimanche prochain :: time.next.day ; weekday(7) & direction(1)

~seconde | ~secondes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~seconde | ~secondes :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minute | ~minutes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minute | ~minutes :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~heure | ~heures :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~heure | ~heures :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~jour | ~jours :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~jour | ~jours :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~semaine | ~semaines :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~semaine | ~semaines :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mois :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mois :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~an | ~ans :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~an | ~ans :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~midi :: time.named ; noon
~minuit :: time.named ; midnight
~matin | ~du mat. :: time.part.marked ; part(0, 12)
~du matin :: time.part ; part(0, 12)
~mat. :: time.part.marked ; part(4, 12)
~après-midi | ~de l’ap.m. | ~ap.m. :: time.part.marked ; part(12, 18)
~de l’après-midi :: time.part ; part(12, 18)
~soir :: time.part.marked ; part(18, 24)
~du soir :: time.part ; part(18, 24)
~à :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~dans :: time.cldr.word1
~il y a :: time.cldr.word2

@words month janvier janv. janv février févr. févr mars avril avr. avr mai juin juillet juil.
@words month juil août septembre octobre oct. oct novembre nov. nov décembre déc. déc
@words weekday lundi lun. lun mardi mar. mar mercredi mer. mer jeudi jeu. jeu vendredi ven. ven
@words weekday samedi sam. sam dimanche dim. dim
