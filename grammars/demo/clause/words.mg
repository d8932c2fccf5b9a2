# The names, nouns, adjectives, adverbs and verbs of demo-clause, in their third-person forms.

@tokens
@bundle SINGULAR number=singular case=nominative|accusative|dative noun=countable
@bundle GENITIVE number=singular case=genitive noun=countable
@bundle PLURAL   number=plural case=nominative|accusative|genitive noun=countable
@bundle ONE      form=finite number=singular
@bundle MANY     form=finite number=plural

# ---- Names and nouns

Peter | Hans | Paul | Franz | Xaver :: name[gender=masculine]
Maria | Anna                        :: name[gender=feminine]

Kaffee  :: np[gender=masculine, SINGULAR, noun=mass]
Kaffees :: np[gender=masculine, GENITIVE, noun=mass]
Kaffees :: np[gender=masculine, number=plural, noun=countable]
Wasser | Schlagen   :: np[gender=neuter, SINGULAR, noun=mass]
Wassers | Schlagens :: np[gender=neuter, GENITIVE, noun=mass]

Mann | Hund | Bus | Herd | Blumenstrauß             :: np[gender=masculine, SINGULAR]
Mannes | Hundes | Busses | Herdes | Blumenstraußes  :: np[gender=masculine, GENITIVE]
Männer | Hunde | Busse | Herde | Blumensträuße      :: np[gender=masculine, PLURAL]
Männern | Hunden | Bussen | Herden | Blumensträußen :: np[gender=masculine, PLURAL, case=dative]

Kind | Buch | Haus          :: np[gender=neuter, SINGULAR]
Kindes | Buches | Hauses    :: np[gender=neuter, GENITIVE]
Kinder | Bücher | Häuser    :: np[gender=neuter, PLURAL]
Kindern | Büchern | Häusern :: np[gender=neuter, PLURAL, case=dative]

Küche | Frau | Freundin | Katze        :: np[gender=feminine, number=singular, noun=countable]
Küchen | Frauen | Freundinnen | Katzen :: np[gender=feminine, number=plural, noun=countable]
Stadt   :: np[gender=feminine, number=singular, noun=countable]
Städte  :: np[gender=feminine, PLURAL]
Städten :: np[gender=feminine, PLURAL, case=dative]

# The anatomy of whales, on which Behr tried his parser.

Wal | Bartenwal | Fisch | Umriss | Körperumriss           :: np[gender=masculine, SINGULAR]
Wals | Bartenwals | Fisches | Umrisses | Körperumrisses   :: np[gender=masculine, GENITIVE]
Wale | Bartenwale | Fische | Umrisse | Körperumrisse      :: np[gender=masculine, PLURAL]
Walen | Bartenwalen | Fischen | Umrissen | Körperumrissen :: np[gender=masculine, PLURAL, case=dative]

Kopf | Schwanz | Körperanhang | Körper | Kiefer | Flipper | Rücken :: np[gender=masculine, SINGULAR]
Kopfes | Schwanzes | Körperanhangs | Körpers | Kiefers | Flippers | Rückens :: np[gender=masculine, GENITIVE]
Köpfe | Schwänze | Körperanhänge | Körper | Kiefer | Flipper | Rücken :: np[gender=masculine, PLURAL]
Köpfen | Schwänzen | Körperanhängen | Körpern | Kiefern | Flippern | Rücken :: np[gender=masculine, PLURAL, case=dative]

Haar | Ohr | Ausmaß | Knochenteil | Hinterbein | Zungenbein             :: np[gender=neuter, SINGULAR]
Haares | Ohres | Ausmaßes | Knochenteils | Hinterbeins | Zungenbeins    :: np[gender=neuter, GENITIVE]
Haare | Ohren | Ausmaße | Knochenteile | Hinterbeine | Zungenbeine      :: np[gender=neuter, PLURAL]
Haaren | Ohren | Ausmaßen | Knochenteilen | Hinterbeinen | Zungenbeinen :: np[gender=neuter, PLURAL, case=dative]

Art | Form | Gestalt | Fläche | Flosse | Schwanzflosse | Finne | Fluke :: np[gender=feminine, number=singular, noun=countable]
Arten | Formen | Gestalten | Flächen | Flossen | Schwanzflossen | Finnen | Fluken :: np[gender=feminine, number=plural, noun=countable]
Stromlinienform | Stabilisierung | Steuerung | Fortbewegung         :: np[gender=feminine, number=singular, noun=countable]
Stromlinienformen | Stabilisierungen | Steuerungen | Fortbewegungen :: np[gender=feminine, number=plural, noun=countable]

# ---- Adjectives and adverbs

schöne | heiße | große | kleine | alte | gute :: adjective[ending=e]
schönen | heißen | großen | kleinen | alten | guten :: adjective[ending=en]
schöner | heißer | großer | kleiner | alter | guter :: adjective[ending=er]
schönes | heißes | großes | kleines | altes | gutes :: adjective[ending=es]
schönem | heißem | großem | kleinem | altem | gutem :: adjective[ending=em]

wenige | weitere | extreme | vertikale | knorpelige :: adjective[ending=e]
wenigen | weiteren | extremen | vertikalen | knorpeligen :: adjective[ending=en]
weniger | weiterer | extremer | vertikaler | knorpeliger :: adjective[ending=er]
weniges | weiteres | extremes | vertikales | knorpeliges :: adjective[ending=es]
wenigem | weiterem | extremem | vertikalem | knorpeligem :: adjective[ending=em]

stromlinienförmige | verschiedene | langgestreckte | ausladende :: adjective[ending=e]
stromlinienförmigen | verschiedenen | langgestreckten | ausladenden :: adjective[ending=en]
stromlinienförmiger | verschiedener | langgestreckter | ausladender :: adjective[ending=er]
stromlinienförmiges | verschiedenes | langgestrecktes | ausladendes :: adjective[ending=es]
stromlinienförmigem | verschiedenem | langgestrecktem | ausladendem :: adjective[ending=em]

heute | gestern | morgen | oft | sofort | jetzt | dann | bald | immer | nie | hier | dort | so :: adverb
gern | gut | schnell | langsam | spät | besonders :: adverb
völlig | vollständig | ausschließlich | ebenso | auch | schon | noch :: adverb
nicht :: adjunct
sehr | weit :: ≈adjective
sehr :: ≈adverb

# ---- Verbs. `frame` lists what each may take.

kochen           :: verb[form=infinitive, frame=intransitive|transitive|ditransitive]
kocht | kochte   :: verb[ONE, frame=intransitive|transitive|ditransitive]
kochen | kochten :: verb[MANY, frame=intransitive|transitive|ditransitive]
gekocht          :: verb[form=participle, frame=intransitive|transitive|ditransitive, auxiliary=haben]

kratzen | behindern | besitzen | tragen :: verb[form=infinitive, frame=transitive]
kratzt | kratzte | behindert | behinderte | besitzt | besaß | trägt | trug :: verb[ONE, frame=transitive]
kratzen | kratzten | behindern | behinderten | besitzen | besaßen | tragen | trugen :: verb[MANY, frame=transitive]
gekratzt | behindert | besessen | getragen :: verb[form=participle, frame=transitive, auxiliary=haben]

schenken | geben                     :: verb[form=infinitive, frame=ditransitive]
schenkt | schenkte | gibt | gab      :: verb[ONE, frame=ditransitive]
schenken | schenkten | geben | gaben :: verb[MANY, frame=ditransitive]
geschenkt | gegeben                  :: verb[form=participle, frame=ditransitive, auxiliary=haben]

ermöglichen | kaufen                      :: verb[form=infinitive, frame=transitive|ditransitive]
ermöglicht | ermöglichte | kauft | kaufte :: verb[ONE, frame=transitive|ditransitive]
ermöglichen | ermöglichten | kaufen | kauften :: verb[MANY, frame=transitive|ditransitive]
ermöglicht | gekauft                      :: verb[form=participle, frame=transitive|ditransitive, auxiliary=haben]

trinken | lesen                   :: verb[form=infinitive, frame=intransitive|transitive]
trinkt | trank | liest | las      :: verb[ONE, frame=intransitive|transitive]
trinken | tranken | lesen | lasen :: verb[MANY, frame=intransitive|transitive]
getrunken | gelesen               :: verb[form=participle, frame=intransitive|transitive, auxiliary=haben]

enden | schlafen                       :: verb[form=infinitive, frame=intransitive]
endet | endete | schläft | schlief     :: verb[ONE, frame=intransitive]
enden | endeten | schlafen | schliefen :: verb[MANY, frame=intransitive]
geendet | geschlafen                   :: verb[form=participle, frame=intransitive, auxiliary=haben]

ähneln | gefallen                       :: verb[form=infinitive, frame=dative]
ähnelt | ähnelte | gefällt | gefiel     :: verb[ONE, frame=dative]
ähneln | ähnelten | gefallen | gefielen :: verb[MANY, frame=dative]
geähnelt | gefallen                     :: verb[form=participle, frame=dative, auxiliary=haben]

fehlen | dienen          :: verb[form=infinitive, frame=intransitive|dative]
fehlt | fehlte | dient | diente :: verb[ONE, frame=intransitive|dative]
fehlen | fehlten | dienen | dienten :: verb[MANY, frame=intransitive|dative]
gefehlt | gedient :: verb[form=participle, frame=intransitive|dative, auxiliary=haben]

helfen          :: verb[form=infinitive, frame=intransitive|dative|dative_zu_clause]
hilft | half    :: verb[ONE, frame=intransitive|dative|dative_zu_clause]
helfen | halfen :: verb[MANY, frame=intransitive|dative|dative_zu_clause]
geholfen        :: verb[form=participle, frame=intransitive|dative|dative_zu_clause, auxiliary=haben]

berichten               :: verb[form=infinitive, frame=intransitive|dative|clause|dative_clause|statement|dative_statement]
berichtet | berichtete  :: verb[ONE, frame=intransitive|dative|clause|dative_clause|statement|dative_statement]
berichten | berichteten :: verb[MANY, frame=intransitive|dative|clause|dative_clause|statement|dative_statement]
berichtet               :: verb[form=participle, frame=intransitive|dative|clause|dative_clause|statement|dative_statement, auxiliary=haben]

sagen          :: verb[form=infinitive, frame=clause|dative_clause|statement|dative_statement]
sagt | sagte   :: verb[ONE, frame=clause|dative_clause|statement|dative_statement]
sagen | sagten :: verb[MANY, frame=clause|dative_clause|statement|dative_statement]
gesagt         :: verb[form=participle, frame=clause|dative_clause|statement|dative_statement, auxiliary=haben]

fragen           :: verb[form=infinitive, frame=transitive|clause|accusative_clause]
fragt | fragte   :: verb[ONE, frame=transitive|clause|accusative_clause]
fragen | fragten :: verb[MANY, frame=transitive|clause|accusative_clause]
gefragt          :: verb[form=participle, frame=transitive|clause|accusative_clause, auxiliary=haben]

ahnen | wissen   :: verb[form=infinitive, frame=transitive|clause|statement]
ahnt | ahnte | weiß | wusste :: verb[ONE, frame=transitive|clause|statement]
ahnen | ahnten | wissen | wussten :: verb[MANY, frame=transitive|clause|statement]
geahnt | gewusst :: verb[form=participle, frame=transitive|clause|statement, auxiliary=haben]

sehen         :: verb[form=infinitive, frame=transitive|goal|clause|infinitive]
sieht | sah   :: verb[ONE, frame=transitive|goal|clause|infinitive]
sehen | sahen :: verb[MANY, frame=transitive|goal|clause|infinitive]
gesehen       :: verb[form=participle, frame=transitive|goal|clause|infinitive, auxiliary=haben]
sehen         :: verb[form=participle, frame=infinitive, auxiliary=haben]

glauben | denken | meinen | hoffen | behaupten :: verb[form=infinitive, frame=clause|statement|zu|zu_clause]
glaubt | glaubte | denkt | dachte | meint | meinte | hofft | hoffte | behauptet | behauptete :: verb[ONE, frame=clause|statement|zu|zu_clause]
glauben | glaubten | denken | dachten | meinen | meinten | hoffen | hofften | behaupten | behaupteten :: verb[MANY, frame=clause|statement|zu|zu_clause]
geglaubt | gedacht | gemeint | gehofft | behauptet :: verb[form=participle, frame=clause|statement|zu|zu_clause, auxiliary=haben]

# These take an infinitive with zu: `zu` before the verb, `zu_clause` at the end.

scheinen | pflegen                       :: verb[form=infinitive, frame=zu]
scheint | schien | pflegt | pflegte      :: verb[ONE, frame=zu]
scheinen | schienen | pflegen | pflegten :: verb[MANY, frame=zu]
geschienen | gepflegt                    :: verb[form=participle, frame=zu, auxiliary=haben]

brauchen             :: verb[form=infinitive, frame=transitive|zu]
braucht | brauchte   :: verb[ONE, frame=transitive|zu]
brauchen | brauchten :: verb[MANY, frame=transitive|zu]
gebraucht            :: verb[form=participle, frame=transitive|zu, auxiliary=haben]

versuchen | beginnen | vergessen :: verb[form=infinitive, frame=transitive|zu|zu_clause]
versucht | versuchte | beginnt | begann | vergisst | vergaß :: verb[ONE, frame=transitive|zu|zu_clause]
versuchen | versuchten | beginnen | begannen | vergessen | vergaßen :: verb[MANY, frame=transitive|zu|zu_clause]
versucht | begonnen | vergessen :: verb[form=participle, frame=transitive|zu|zu_clause, auxiliary=haben]

versprechen               :: verb[form=infinitive, frame=ditransitive|zu|zu_clause|dative_zu_clause]
verspricht | versprach    :: verb[ONE, frame=ditransitive|zu|zu_clause|dative_zu_clause]
versprechen | versprachen :: verb[MANY, frame=ditransitive|zu|zu_clause|dative_zu_clause]
versprochen               :: verb[form=participle, frame=ditransitive|zu|zu_clause|dative_zu_clause, auxiliary=haben]

erlauben             :: verb[form=infinitive, frame=ditransitive|dative_zu_clause]
erlaubt | erlaubte   :: verb[ONE, frame=ditransitive|dative_zu_clause]
erlauben | erlaubten :: verb[MANY, frame=ditransitive|dative_zu_clause]
erlaubt              :: verb[form=participle, frame=ditransitive|dative_zu_clause, auxiliary=haben]

bitten         :: verb[form=infinitive, frame=accusative_zu_clause]
bittet | bat   :: verb[ONE, frame=accusative_zu_clause]
bitten | baten :: verb[MANY, frame=accusative_zu_clause]
gebeten        :: verb[form=participle, frame=accusative_zu_clause, auxiliary=haben]

# These make their perfect with sein.

fahren | gehen | kommen                  :: verb[form=infinitive, frame=intransitive|goal]
fährt | fuhr | geht | ging | kommt | kam :: verb[ONE, frame=intransitive|goal]
fahren | fuhren | gehen | gingen | kommen | kamen :: verb[MANY, frame=intransitive|goal]
gefahren | gegangen | gekommen           :: verb[form=participle, frame=intransitive|goal, auxiliary=sein]

verknöchern                 :: verb[form=infinitive, frame=intransitive]
verknöchert | verknöcherte  :: verb[ONE, frame=intransitive]
verknöchern | verknöcherten :: verb[MANY, frame=intransitive]
verknöchert                 :: verb[form=participle, frame=intransitive, auxiliary=sein]

# A verb that goes to the front leaves its particle behind.

darstellen               :: verb[form=infinitive, frame=transitive, particle=joined]
darzustellen             :: verb[form=zu_infinitive, frame=transitive]
dargestellt              :: verb[form=participle, frame=transitive, auxiliary=haben]
darstellt | darstellte   :: verb[ONE, frame=transitive, particle=joined]
darstellen | darstellten :: verb[MANY, frame=transitive, particle=joined]
stellt | stellte         :: =particle[particle=dar] lead[place=split, bracket=split, number=singular, frame=transitive, auxiliary=haben]
stellen | stellten       :: =particle[particle=dar] lead[place=split, bracket=split, number=plural, frame=transitive, auxiliary=haben]
dar                      :: particle[particle=dar]

annehmen            :: verb[form=infinitive, frame=transitive, particle=joined]
anzunehmen          :: verb[form=zu_infinitive, frame=transitive]
angenommen          :: verb[form=participle, frame=transitive, auxiliary=haben]
annimmt | annahm    :: verb[ONE, frame=transitive, particle=joined]
annehmen | annahmen :: verb[MANY, frame=transitive, particle=joined]
nimmt | nahm        :: =particle[particle=an] lead[place=split, bracket=split, number=singular, frame=transitive, auxiliary=haben]
nehmen | nahmen     :: =particle[particle=an] lead[place=split, bracket=split, number=plural, frame=transitive, auxiliary=haben]
an                  :: particle[particle=an]

# ---- Auxiliaries and modals

haben          :: verb[form=infinitive, frame=perfect|transitive]
hat | hatte    :: verb[ONE, frame=perfect|transitive]
haben | hatten :: verb[MANY, frame=perfect|transitive]
gehabt         :: verb[form=participle, frame=transitive, auxiliary=haben]
sein           :: verb[form=infinitive, frame=perfect_with_sein]
ist | war      :: verb[ONE, frame=perfect_with_sein]
sind | waren   :: verb[MANY, frame=perfect_with_sein]

können | müssen | wollen                              :: verb[form=infinitive, frame=modal]
kann | konnte | könnte | muss | will | wird           :: verb[ONE, frame=modal]
können | konnten | könnten | müssen | wollen | werden :: verb[MANY, frame=modal]
