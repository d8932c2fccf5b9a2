# French times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/romance-time.mg"

# What is said: le premier mai deux mille vingt-sept à dix-neuf heures trente.

@row dates ordinal-masculine ε
@row counted hour   cardinal-feminine heure   heure   heures
@row counted minute cardinal-feminine minute  minute  minutes
@row counted second cardinal-feminine seconde seconde secondes

ε  :: =time.said.hours time.said.clock
ε  :: =cardinal-feminine.1..59 =time.said.hours time.said.clock     ; λm h. h & minute(m)
et :: =time.said.seconds =time.said.minutes time.said.rest          ; both
ε  :: =time.said.rest =time.said.hours time.said.clock              ; both
ε  :: =time.said.clock time.spoken.marked
à  :: =time.said.clock time.said.at

@drop ε :: =time.clock.figures time.written
 h :: =figures.00..59 =figures.0..24 time.written  ; λm h. time(h, m)
~ε :: =time.clock.figures time.written
~ε :: =time.hour_word =time.clock.figures time.written  ; both
~ε :: =time.hour_letter =figures.0..24 time.written     ; λ_ h. hour(h)

# Clock times. Hours are seldom a duration from thirteen on, with minutes from four on, or with "h".

~heure | ~heures :: time.hour_word
~ε :: =time.hour_word =cardinal.13..23 time.clock          ; λ_ h. hour(h)
~ε :: =time.hour_letter =figures.0..23 time.clock          ; λ_ h. hour(h)
~ε :: =time.later =time.hour_word =cardinal.4..23 time.clock  ; λm _ h. hour(h) & m
~ε :: =time.worded time.end
~ε :: =time.later =time.named time.clock                   ; both
~vers | ~"sur les coups de" | ~"aux alentours de" | ~"aux environs de" | ~"autour de" | ~"@" :: time.at
~environ | ~"peu près" :: time.about
~pile | ~précise | ~précises | ~pétantes | ~tapantes :: time.exactly
~zéro :: time.nought
~minute | ~minutes | ~min | ~mn :: time.minutes
~et | ~"passé de" | ~"passées de" | ~"passée de" :: time.after_hour
~moins :: time.less
~quart | ~"le quart" | ~"un quart" :: time.quarter  ; 15
~demie | ~demi :: time.quarter                      ; 30
~"trois quarts" | ~"trois quart" :: time.quarter    ; 45
~"un quart" :: time.later                           ; minute(15)
~"trois quarts" | ~"trois quart" :: time.later      ; minute(45)
~am | ~a.m. :: time.meridiem                        ; pm(0)
~pm | ~p.m. :: time.meridiem                        ; pm(1)

# Parts of the day.

@drop matin ::
@drop "du matin" ::
@drop "du soir" ::
@drop "de l’après-midi" ::

~matin :: time.part.marked  ; part(4, 12)
~"du matin" | ~"du mat" | ~"du mat'" :: time.part.hourly  ; part(4, 12)
~"le matin" | ~"au matin" | ~"dans la matinée" | ~"en matinée" :: time.part  ; part(4, 12)
~"de l'après-midi" | ~"de l'aprèm" | ~aprèm :: time.part.marked    ; part(12, 18)
~"l'après-midi" | ~"dans l'après-midi" | ~"en après-midi" :: time.part  ; part(12, 18)
~"du soir" :: time.part.hourly                                     ; part(18, 24)
~"le soir" | ~"au soir" | ~"dans la soirée" | ~"en soirée" :: time.part  ; part(18, 24)
~"de la nuit" | ~"la nuit" | ~"dans la nuit" :: time.part.marked   ; part(21, 6)
~"en début de matinée" | ~"tôt le matin" :: time.part              ; part(6, 9)
~"en fin de matinée" :: time.part                                  ; part(10, 12)
~"en début d'après-midi" :: time.part                              ; part(12, 15)
~"en fin d'après-midi" | ~"en fin de journée" :: time.part         ; part(16, 19)
~"en début de soirée" :: time.part                                 ; part(18, 21)
~"en fin de soirée" :: time.part                                   ; part(21, 24)
~"ce matin" :: time.day                                            ; days(0) & part(4, 12)
~"ce midi" :: time.point                                           ; days(0) & noon
~"cet après-midi" | ~"cette après-midi" | ~"cet aprèm" :: time.day ; days(0) & part(12, 18)
~"ce soir" :: time.day                                             ; days(0) & part(18, 24)
~"cette nuit" :: time.day                                          ; days(0) & part(21, 6)
~"la nuit dernière" :: time.day                                    ; days(-1) & part(21, 6)

# Days.

~ε :: =figures.1000..2999 =figures.1..12 =figures.1..31 time.date  ; λy m d. year(y) & month(m) & day(d)
~ε :: =figures.01..12 =figures.1..31 =time.day.the time.spoken.closing  ; λm d _. month(m) & day(d)
~ε :: =figures.00..99 =figures.01..12 =figures.01..31 time.spoken.marked  ; λy m d. year(y) & month(m) & day(d)
~fév | ~"fév." :: time.month.short  ; month(2)
~sep | ~"sep." :: time.month.short  ; month(9)
~"ce jour" | ~"dans la journée" :: time.day.marked  ; days(0)
~lendemain | ~"le lendemain" | ~"jour suivant" | ~"le jour suivant" | ~"le jour d'après" :: time.day.marked  ; days(1)
~surlendemain | ~"le surlendemain" :: time.day.marked  ; days(2)
~"la veille" | ~"le jour précédent" | ~"le jour d'avant" :: time.day.marked  ; days(-1)
~"après-après-demain" :: time.day  ; days(3)
~"avant-avant-hier" :: time.day    ; days(-3)
~"tout de suite" | ~immédiatement | ~"en ce moment" | ~"à l'instant" :: time.moment  ; now
~"le lendemain du" :: time.following  ; days(1)
~"la veille du" :: time.following     ; days(-1)
~"semaine du" | ~"la semaine du" :: time.following  ; weeks(0)

~le | ~"pour le" | ~pour :: time.on
~le | ~la | ~"l'" :: time.the
~le :: time.day.the
~de | ~du | ~"d'" | ~"de la" | ~"de l'" | ~"du mois de" | ~"du mois d'" :: time.of
~en | ~"au mois de" | ~"au mois d'" | ~"en l'an" :: time.during
~jour :: time.day_word
~semaine :: time.week_word
~trimestre :: time.quarter_word
~semaine | ~"la semaine" :: time.grain      ; weeks
~mois | ~"le mois" :: time.grain            ; months
~trimestre | ~"le trimestre" :: time.grain  ; quarters
~an | ~année | ~"l'an" | ~"l'année" :: time.year_word
~"week-end" | ~weekend :: time.weekend      ; weekend
~"du mois" :: time.of.period                ; months(0)
~"du mois" :: time.of.relative              ; months(0)
~"dans la semaine" | ~"cette semaine-ci" :: time.relative  ; weeks(0)

~prochain | ~prochaine | ~"le prochain" | ~"la prochaine" :: time.next  ; 1
~ce | ~cet | ~cette :: time.next  ; 0
~prochain | ~prochaine | ~suivant | ~suivante | ~"qui vient" | ~"à venir" | ~"d'après" :: time.next.after  ; 1
~"en cours" :: time.next.after  ; 0
~dernier | ~dernière | ~passé | ~passée | ~précédent | ~précédente | ~"d'avant" :: time.next.after  ; -1
~dernier | ~dernière :: time.last
~"en huit" | ~"en 8" :: time.weeks.on      ; weeks(1)
~"en quinze" | ~"en 15" :: time.weeks.on   ; weeks(2)
~ε :: =time.weeks.on =time.weekday time.next.day  ; both

~dans | ~"dans environ" | ~"dans à peu près" | ~"d'ici" :: time.in
~"il y a" | ~"il ya" | ~"y a" | ~"il y a environ" | ~"il y a à peu près" :: time.back
~"plus tard" | ~après | ~"à partir de maintenant" :: time.ahead
~après | ~"après le" | ~"à partir de" | ~"à partir d'" | ~"à partir du" :: time.later_than
~avant | ~"avant le" :: time.earlier_than

# Intervals.

~pendant | ~pour :: time.for
~de | ~du | ~"d'" | ~depuis | ~"à partir de" | ~"à partir du" :: time.from
~à | ~au :: time.upto
~"jusqu'à" | ~"jusqu'au" | ~"jusqu'en" :: time.till
~entre :: time.between
~et :: time.and
~"à partir de" | ~"à partir d'" | ~"à partir du" | ~"à compter du" | ~"à compter de" :: time.opens  ; since
~dès | ~"dès le" | ~depuis | ~"depuis le" | ~"pas avant" :: time.opens  ; since
~"après le" | ~"après la" | ~"plus tard que" :: time.opens  ; after
~après :: time.opens.weak                ; after
~"jusqu'à" | ~"jusqu'au" | ~"jusqu'en" | ~"d'ici" | ~"d'ici le" | ~"au plus tard" | ~"au plus tard le" :: time.opens  ; until
~"avant le" | ~"avant la" :: time.opens  ; before
~avant :: time.opens.weak                ; before
~"au plus tard" :: time.opens.after      ; until
~"au plus tôt" :: time.opens.after       ; since
~"à partir de" | ~"à partir d'" | ~dès | ~"pas avant" :: time.hour.opens  ; since
~après :: =time.worded time.hours.open         ; after
~après :: =time.clock.figures time.hours.open  ; after
~"jusqu'à" :: time.hour.opens            ; until
~avant :: time.hour.opens                ; before
~ε :: =time.worded =time.hour.opens time.hours.open  ; λt f. f(t)

# What is not read.

~chaque | ~"tous les" | ~sauf | ~"sauf le" | ~début | ~fin | ~mi | ~courant :: time.vague
~"début de" | ~"début du" | ~"début d'" | ~"début de la" | ~"fin de" | ~"fin du" | ~"fin d'" | ~"fin de la" :: time.vague
~"milieu de" | ~"milieu du" | ~"milieu de la" :: time.vague
~UTC | ~GMT | ~CET | ~CEST | ~"heure de Paris" | ~"heure de New York" | ~"heure de Londres" | ~"heure de l'Est" :: time.zone
~"heure de Montréal" | ~"heure du Pacifique" | ~"heure française" :: time.zone
~lundis | ~mardis | ~mercredis | ~jeudis | ~vendredis | ~samedis | ~dimanches :: time.fixed  ; unknown
~Noël | ~Pâques | ~Toussaint | ~"la Toussaint" | ~Pentecôte | ~"la Pentecôte" | ~"l'Ascension" | ~"nouvel an" :: time.holiday
~"jour de l'an" | ~Halloween | ~"mardi gras" | ~"vendredi saint" | ~"jeudi saint" | ~"mercredi des cendres" :: time.holiday
~ε :: =time.holiday =time.of =time.weekday time.fixed  ; λ_ _ _. unknown

# Ordinary words, and the words beside which a bare hour is a time. "à huit" is none.

@words lasting pendant durant dure durent duré durera durée-de en dans depuis toutes-les environ attendu attendre
@words lasting minuteur-de minuterie-de chrono-de prend pris moins-de plus-de près-de retard-de dormi
@words of de du d'
@words monthly mois ce-mois
@words guest personnes personne adultes enfants couverts places fois

@when est|sera|était|réveil|alarme|pour [time.marked:*-heure*] -> time
@when réveil|alarme|train|bus|vol|séance|réunion|rendez-vous de|d' [time.marked:*-heure*] -> time
@never pour [time.marked:une-heure|time.marked:deux-heures|time.marked:trois-heures|time.marked:1-heure|time.marked:2-heures|time.marked:3-heures]
@when pour|au|du|est|sommes [time.marked:le-*] <end> -> time
@never <lasting> [time:*-heure*|time:*#h*|time:*#-h|time:*#-h-*]
@never [time:*-heures|time:*#h] de-route|de-vol|de-marche|de-travail|de-retard|de-sommeil|de-cours|d'attente|d'avance|par|sur
@never [time.closing:à-*|time.closing:a-*|time.closing:vers-*|time.closing:environ-*|time.closing:avant-*|time.closing:jusqu'à-*|time.closing:dès-*|time.closing:autour-*|time.closing:la-mer|time.closing:pour-*]
@never [time:des-*]
@never [time.worded:après-midi*|time.worded:apres-midi*]
@never après|apres|le|du [time:midi]
@never planète|sur [time:mars]
@never en|tout-en [time:maintenant]
