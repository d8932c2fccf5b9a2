# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from the German Wiktionary (its contributors, CC BY-SA 4.0) through german-nouns, with
# parts of speech as HanTa tags them (Christian Wartena), and from the frequencies of wordfreq
# (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py de`; do not edit.

@table noun adj *angenehmen *angenehmer *ative *bare *bewusste *chste *chsten *deutsche *deutscher *enannten *ende *endem *enden *endes *ene *enen *enes *ere *eren *erger *ersten *eutschen *facher
@table noun adj *freie *freien *gem *gemeine *gemeiner *gender *gerechte *grösste *hafte *hem *icher *ielle *iellen *ieller *ige *igen *iger *iges *igste *ionale *ische *ischen *ischer *ives *kter
@table noun adj *liche *lichen *liches *lles *nderer *neller *nnigen *ohe *oler *onalen *sches *schöne *schöner *tem *tiven *tuelle *tureller *ueller *utte *volle *vollen *weiten *weiter allgemeinen
@table noun adj alte alten andere antiken ausserhalb basler berliner beste besten bonner breiten breiter dicker dresdner dritte düsseldorfer echter erste erster falscher feine feinen feiner fette
@table noun adj ganze ganzen geile genfer gleichen grosse grossen große großen großer grüner gute guten guter hofer irgendeine irgendwelchen junge jungen junger kieler kleine kleinen kleiner knappe
@table noun adj komplette leeren letzte letzten linker londoner münchner nette neue neuen neues privaten privater rechter reine reinen roten scharfen starker teure teuren thüringer toller wahrer
@table noun adj wiener yorker zweite zürcher
@table noun adj,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *ebene
@table noun adj,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *tzenden
@table noun adj,f.sg.acc,f.sg.nom,m.sg.nom,pl.acc,pl.nom *lose
@table noun adj,m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *anten
@table noun adj,m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom *aler *burger *ender *iler *lner *zer
@table noun adj,m.sg.gen *stes
@table noun adj,pl.acc,pl.dat,pl.gen,pl.nom *linden
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *acke *afel *affel *aille *aison *ance *anche *angst *anzeige *arbe *asche *asse *bahn *bank *blende *bombe *box *brille *brust *börse *dame *diele *din
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *eile *eit *erei *erlaubnis *fa *fahrt *falt *feier *finsternis *firma *fläche *form *frage *frau *frist *front *furcht *gabe *geburt *gefahr *gegend
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *gemeinde *geschichte *gewalt *gin *größe *gue *halle *haut *he *hilfe *ia *idee *ie *iene *ik *ine *initiative *ion *ita *ity *jagd *kamera *kammer
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *karte *kehr *kenntnis *kraft *kunde *küche *lade *lage *lehre *liga *liste *lucht *luft *lust *lyse *macht *maus *medizin *messe *milch *moral *mpe
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *mutter *na *nacht *nade *nahme *not *note *nsweise *nummer *nuss *nz *nze *ode *ose *pause *person *pflege *pflicht *phase *polizei *ppe *praxis
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *presse *quelle *quote *rche *rde *rede *regel *reise *rift *rin *rise *robe *rolle *rre *rve *sache *sage *schaft *schau *scheibe *schicht *schlacht
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *schule *schwester *seite *show *sicht *sis *sorge *spende *sphäre *spitze *sprache *ssin *stadt *stalt *stelle *steuer *strafe *straße *strecke *stufe
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *stunde *stärke *suche *summe *szene *tei *thek *these *tin *tiz *tochter *tracht *tte *tät *tür *ude *uhr *uld *unft *ung *unge *unkel *unst *ur *waffe
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom *wahl *ware *wehr *welle *welt *wende *werkstatt *woche *wurst *wäsche *zahl *zelle *ziffer *zone *zucht *ücke *üste adresse affäre alm andacht antwort
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom apartheid armee art au axt befugnis besorgnis bibel braut bruck bucht burg bühne comedy couleur dauer demo dividende diät duma durchlaucht ehe ehre
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom eifersucht empfängnis ersparnis farm faust folge formel fracht frucht gebühr gegenwart gewähr gicht gruft guinea hand heimat hitze holding homepage
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom horde hälfte hölle info insel intrige jean jugend kampagne karriere kartoffel katz katze klaus klinge krone lady laune leber legende liebe lüge magnum
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom mama mamma marke mauer menge miete minute misere more nachricht nachtigall naht nase nische norm oma pacht party perspektive pest pfalz pizza playlist
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom post power pracht predigt premiere propaganda queen quest rast rente rus rückreise schaufel scheisse scheiße schere schlinge schreibe schulter seele
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom sehnsucht sept spritze stimme story süsse tabelle tat taufe telekom tonne tugend uni untersuchungshaft variante vene villa wand warte website werft
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom whatsapp wildnis wucht wärme yacht zeitlang ökumene
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *is
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom adonis
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.nom *chin *flur *last couch draft gest haft marsch robot salbei schoß
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom *arin *on *phin *ut
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *ra
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom *el
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom brasil
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.dat rande
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.dat,pl.acc,pl.gen,pl.nom *leine *mine halle herde kohle krise reise zwecke
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,m.sg.nom *gatte kunde
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom *ana *gift app mail trasse wehr
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *süssen
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom steuer
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,n.sg.dat,pl.acc,pl.gen,pl.nom decke ecke runde
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom handvoll mark
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,pl.acc,pl.gen,pl.nom *irene *änze sole
@table noun f.sg.acc,f.sg.dat,f.sg.gen,f.sg.nom,pl.acc,pl.nom alternative weise
@table noun f.sg.acc,f.sg.dat,f.sg.nom bong
@table noun f.sg.acc,f.sg.nom,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom arme
@table noun f.sg.acc,f.sg.nom,m.sg.nom,n.sg.dat,pl.acc,pl.gen,pl.nom reiche
@table noun f.sg.acc,f.sg.nom,m.sg.nom,pl.acc,pl.nom *abgeordnete *angehörige *vorsitzende adelige adlige erwachsene gefangene jugendliche minderjährige studierende tote unbekannte verdächtige
@table noun f.sg.acc,f.sg.nom,pl.acc,pl.nom gläubige
@table noun f.sg.dat,f.sg.gen,m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *angehörigen abgeordneten alternativen armen einheimischen erwachsenen gefangenen geschworenen jugendlichen linken
@table noun f.sg.dat,f.sg.gen,m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom minderjährigen reichen reisenden studierenden toten untergebenen verantwortlichen vertriebenen weisen überlebenden
@table noun f.sg.dat,f.sg.gen,m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom gläubiger
@table noun f.sg.dat,f.sg.gen,m.sg.nom,pl.gen *vorsitzender jugendlicher kranker unschuldiger verantwortlicher
@table noun f.sg.dat,f.sg.gen,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom alter
@table noun f.sg.dat,f.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom gläubigen
@table noun f.sg.gen hummels
@table noun m.sg.acc,m.sg.dat glauben
@table noun m.sg.acc,m.sg.dat,m.sg.gen *herrn
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom *annes *ebs *ex *laus *mus *op *print *rso *service *uar *uchs april brockhaus bus dixie el franc hartung holocaust hoodie isch islam juli juni king lew
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom mai metal märz möchtegern orion pazifik penis scheiss single swing zombie
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom *back
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom,sg.acc,sg.dat,sg.nom *tex
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom rom
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,n.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *s
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *western alabama anna bmw eren euro hans hoden lkw lutz peso won yen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.nom,pl.acc,pl.gen,pl.nom oktober september
@table noun m.sg.acc,m.sg.dat,m.sg.gen,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *abkommen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *achsen *aien *archen *aten *banden *bayern *buchstaben *enten *genossen *grafen *helden *herren *hessen *isten *iten *kollegen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *menschen *okraten *ologen *oten *phen *preussen *preußen *prinzen *taufen *tegen atheisten aufständischen bauern beamten deppen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom dividenden doktoranden experten festgenommenen franken franzosen grünen heiden insassen juden katholiken konsumenten kunden löwen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom nachbarn nachfahren nachkommen nerven planeten polen riesen russen schweden slowenen toren typen türken ungarn welpen westfalen
@table noun m.sg.acc,m.sg.dat,m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom zeugen
@table noun m.sg.acc,m.sg.dat,m.sg.nom *aal *abend *act *ahn *all *amm *anwalt *arkt *arsch *arzt *ast *aufwand *aum *ausch *ausgleich *bach *bau *bedarf *befehl *bereich *bericht *bezirk *boden
@table noun m.sg.acc,m.sg.dat,m.sg.nom *brief *bruder *chtisch *ck *code *count *dienst *draht *dy *eid *ekt *erg *eur *f *feind *g *garten *geist *grad *halt *handel *herbst *herzog *inn *ip *irt *it
@table noun m.sg.acc,m.sg.dat,m.sg.nom *job *kan *kauf *klang *kohl *konsum *konzern *korb *kranz *kurs *könig *lan *lass *lauf *lm *man *mangel *mann *müll *nsch *ohn *oint *olf *ond *or *ord *orst
@table noun m.sg.acc,m.sg.dat,m.sg.nom *ort *ot *park *pass *pion *pp *profi *prozess *pst *punkt *rand *reen *reichtum *reis *ress *rest *ritt *rm *rrat *rsam *saft *sand *schaden *schein *schnitt
@table noun m.sg.acc,m.sg.dat,m.sg.nom *schrank *schwanz *schwung *sekretär *spalt *sprung *srat *staat *stahl *stand *start *stein *stift *stil *stoß *streik *streit *strom *stuhl *tab *takt *tar
@table noun m.sg.acc,m.sg.dat,m.sg.nom *teig *teil *text *trend *trich *trieb *tsch *tz *ub *uch *und *unk *unterricht *unterschied *urz *uss *uß *vater *verband *verdacht *verein *vergleich *verkehr
@table noun m.sg.acc,m.sg.dat,m.sg.nom *verlust *wald *wein *weis *werb *wert *wind *zweig abschied abt affront alien alkohol almanach amazon analyst asbest atem aufruhr august azur balsam bann belang
@table noun m.sg.acc,m.sg.dat,m.sg.nom blunt bösewicht charakter chat cocktail content cup dativ deal detektiv duft dunst durst erlös ernst essig esstisch fan fasching fetisch fight first fisch fraß
@table noun m.sg.acc,m.sg.dat,m.sg.nom frust föhn general genitiv genuss gig gin glamour glanz gott groll hass hecht heiland hengst hippie honig horizont hunt imperativ instinkt inzest irrtum kaffee
@table noun m.sg.acc,m.sg.dat,m.sg.nom kanal kapitän keil kerl kern kiel kloß knauf knecht koch komfort konflikt konjunktiv krach kult käfig küchentisch lehm lenz link loft magnet mini mittagstisch
@table noun m.sg.acc,m.sg.dat,m.sg.nom mittwoch modem mohr moment monat morgenstern mumm mut nachbar nachttisch nix norden oberst oldie ortskern osten papa pfeil pfennig ping pokal porno protest
@table noun m.sg.acc,m.sg.dat,m.sg.nom pudding puma pyjama quell rabatt rat ring ruhm saudi schacht schaft schlich schmerz schnee schreibtisch schrein schwur see senat smoking smoothie spaß specht
@table noun m.sg.acc,m.sg.dat,m.sg.nom spiess spieß sputnik stadtkern stammtisch standard stern stiel stolz süden tanz tee teen teenie teint termin test thunfisch tisch tod ton troll tumult typ ur
@table noun m.sg.acc,m.sg.dat,m.sg.nom urin van verzehr verzicht vogel vogt wortlaut zeh zement zimt zion
@table noun m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom as export
@table noun m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom *erteil *gehalt *kie *lift *ling *nick *ntor *rind *schild *sso militär
@table noun m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *lein einstein
@table noun m.sg.acc,m.sg.dat,m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom *aie
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *gedanken *haufen *kasten *kuchen *morgen *namen *osten *rahmen *reifen *tropfen *wagen cent dauerregen degen dollar faden frieden
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom grimm gulden knochen knoten laden nazi nutzen rand regen reihen rücken schatten schilling schluck schuppen segen willen yuan zoll
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom *ater *bauer *ber *cher *chter *egel *eher *eiger *engel *fel *fer *ger *gründer *halter *hauer *hmer *hrer *iener *ierer *ieter *immel
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom *inder *ister *itel *iter *ker *käse *körper *ler *meter *mörder *ner *nkel *orter *pper *prediger *rier *schafter *sommer *speicher
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom *streicher *tzer *tümer *verteidiger *vertreter *wandel *wanderer *wechsel *zettel *änder *äter *örer *ügel artikel computer durchmesser
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom fischer fleischer hammer kaiser leser master pfarrer priester ritter rubel schlager schneider schreiner server staat tiger user
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.acc,pl.gen,pl.nom vergewaltiger vierbeiner vorarlberger winter österreicher
@table noun m.sg.acc,m.sg.dat,m.sg.nom,pl.dat *hafen *westen
@table noun m.sg.dat *aufe falle fusse fuße grunde hasse schlage stumpfe tanze zuge
@table noun m.sg.dat,m.sg.nom *ologe anbetracht
@table noun m.sg.dat,pl.acc,pl.gen,pl.nom *berichte *blicke *dienste *esuche *filme *freunde *iffe *itze *kreise *kriege *kurse *orde *preise *punkte *ritte *scheine *schnitte *schuhe *stoffe *teile
@table noun m.sg.dat,pl.acc,pl.gen,pl.nom *teine *triebe *vereine *versuche *wege aspekte auguste berge beweise briefe erfolge feinde fische funde gewinne grade hinweise hunde inhalte kontakte könige
@table noun m.sg.dat,pl.acc,pl.gen,pl.nom momente orte prozesse rabatte schmetterlinge sinne sterne strasse tage texte tische tode tone trolle verlage weine werte
@table noun m.sg.gen *ages *andes *aums *baus *ers *gels *gs *hofs *ieges *isters *ors *rats *reises *rfalls *staates *tzes *usses *vereins abends bundes falles fußes gottes grades konsums mais ostens
@table noun m.sg.gen reichtums tisches unfalls veranstalters wegs westens
@table noun m.sg.gen,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *ssis *sters
@table noun m.sg.gen,n.sg.gen *ssers
@table noun m.sg.gen,n.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *fers *iers *ings *ons *ts mangas
@table noun m.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *fans *inis *zis cups euros singles slums songs staus tipps
@table noun m.sg.nom *dat *dent *fürst *held *herr *ist *kollege *name *prinz *therapeut astronaut atheist experte franke franzose gedanke glaube jude kamerad katholik konsument live steinmetz tyrann
@table noun m.sg.nom,n.sg.acc,n.sg.dat,n.sg.nom *anet android
@table noun m.sg.nom,n.sg.acc,n.sg.nom,pl.acc,pl.nom grüne
@table noun m.sg.nom,pl.acc,pl.nom asylsuchende betroffene
@table noun m.sg.nom,sg.nom west
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom *ight *xi *zeugs bafög business chaos college dur fahrenheit go halloween haschisch henry hertz kongo lot moll movie off olympia on outfit playoff
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom prestige schwarz virus weiss yang zuhause
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom abseits ampere braun celsius curie eis kelvin ken lux nein ohm ostern plus pokemon promille rad siemens sol tesla
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom weihnachten
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.nom,pl.dat kriegen
@table noun n.sg.acc,n.sg.dat,n.sg.nom *aar *amt *archiv *auto *bad *bein *bekenntnis *bild *blatt *blem *blog *boot *bor *bot *buch *büro *dach *deck *dell *dio *dorf *eld *ereck *ernet *ett *etz
@table noun n.sg.acc,n.sg.dat,n.sg.nom *fernsehen *fest *fleisch *fon *gas *gebiet *gefühl *gericht *gerät *geschenk *geschoss *geschoß *geschäft *gesicht *gespenst *gespräch *gestein *gewehr *gewicht
@table noun n.sg.acc,n.sg.dat,n.sg.nom *giessen *glas *gramm *gut *haus *heft *heim *hirn *holz *il *ing *interesse *jahr *jahrhundert *jekt *ket *kind *kino *kmal *konto *konzert *kraut *kreuz *land
@table noun n.sg.acc,n.sg.dat,n.sg.nom *leid *lied *limit *ma *mandat *material *maß *meer *ment *metall *motiv *nis *oberhaupt *ofa *ohr *otel *papier *personal *porträt *pult *rad *radfahren *recht
@table noun n.sg.acc,n.sg.dat,n.sg.nom *ript *rot *schiff *schwein *sein *silber *skop *spiel *stadion *system *tal *team *teck *trum *tuch *turnier *tut *ukt *um *urteil *vernehmen *video *vieh *weh
@table noun n.sg.acc,n.sg.dat,n.sg.nom *werk *wort *zept *zeug *ziel *zin *zip *zit *äck *öl *ück *üt abitur abteil ach adjektiv air alert ansehen antlitz anziehen arschloch aspirin attest aufsehen
@table noun n.sg.acc,n.sg.dat,n.sg.nom auftauchen auftreten auge auskommen autofahren baby baden band bar barock bauteil bestreben bier biest biotop bit blut bord bulletin chlor cholesterin cockpit
@table noun n.sg.acc,n.sg.dat,n.sg.nom dankeschön darknet date denken depot design dessert devon dia dit dock dreieck duell dunkel dutzend dynamit eck ehrenmal ei einhalten elend empfinden end ende
@table noun n.sg.acc,n.sg.dat,n.sg.nom entgelt entschliessen entsetzen erlangen event extra fach fangen festhalten festival festzelt format forum foto fressen gedicht gefecht geflecht gefährt gefäß
@table noun n.sg.acc,n.sg.dat,n.sg.nom gegenteil gelaber geleit gemeinwohl gemisch genie gerede german gerücht gerüst geschlecht geschwätz geschöpf gestrüpp gesuch gesäß gif gloria gold grab grabmal
@table noun n.sg.acc,n.sg.dat,n.sg.nom gran gras green grün hallo handeln handy hashtag haupt hektar herz hobby inkrafttreten insekt interieur intervall interview inventar ion item jahrtausend
@table noun n.sg.acc,n.sg.dat,n.sg.nom jahrzehnt karat karriereende kinn kit klein kloster kochen koffein kollektiv lamm laub leck lernen leut licht loch log logo los mahnmal mal manor masturbieren
@table noun n.sg.acc,n.sg.dat,n.sg.nom microsoft missfallen mittelalter moor moos motto multimedia nachsehen nest net netzteil nikotin niveau obst original oxford passiv pferd pfund platin plugin
@table noun n.sg.acc,n.sg.dat,n.sg.nom podest poker porzellan protein protokoll prozent pub rauchen reh reich relief resort ressort restaurant riff risiko rosa roulette roß saisonende salz schaf
@table noun n.sg.acc,n.sg.dat,n.sg.nom scheitern schicksal schloss schweigen schwert selfie serum set signal singen smartphone snooker sorgerecht sterben substantiv symbol süss talent tandem tanzen
@table noun n.sg.acc,n.sg.dat,n.sg.nom teil tier top tor treff trinken töten update vertrauen volk vorgehen wachs weekend weltall westend wissen wochenende wohlbefinden wohlergehen wohnen wrack yard
@table noun n.sg.acc,n.sg.dat,n.sg.nom zelt zinn zitat überleben
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *beben *becken *chen *einkommen *geschehen *lehen *lumen *unternehmen *verbrechen *verfahren *verhalten *vermögen *versprechen
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom *vorhaben *watt *wesen *zeichen abendessen anliegen bedenken blau einschreiben essen fliegen frauchen gestalten gray kor lachen leben
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom leiden leinen lächeln milligramm mittagessen newton pascal quentin reisen rennen rot rundschreiben schreiben treffen treiben
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.dat,pl.gen,pl.nom unterfangen vergehen verkehrsaufkommen verlangen versehen volt vorkommen wiedersehen zehntausend
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom *fenster *feuer *fieber *gebäude *gelände *getriebe *ittel *lager *opfer *register *semester *siegel *theater *viertel *wasser *wetter
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom *zimmer abenteuer banner center dinner durcheinander finale gelächter gemüse geschwister hektoliter kabel kaliber kapitel knie kupfer
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.acc,pl.gen,pl.nom massaker messer muster münster pixel segel ufer wunder
@table noun n.sg.acc,n.sg.dat,n.sg.nom,pl.dat fischen fällen opfern testen werken
@table noun n.sg.acc,n.sg.nom ganzes
@table noun n.sg.dat bette hause
@table noun n.sg.dat,pl.acc,pl.dat,pl.gen,pl.nom herzen
@table noun n.sg.dat,pl.acc,pl.gen,pl.nom *aare *beine *fahrzeuge *gebiete *geschäfte *hunderte *iele *jahre *jekte *maße *mente *nisse *rechte *räte *schiffe *schweine *stücke *ukte *werke *üchte
@table noun n.sg.dat,pl.acc,pl.gen,pl.nom dinge gefühle gerichte geschenke gesetze gespräche jahrzehnte male pferde rene seile teile tiere tore worte
@table noun n.sg.gen *alters *echts *etzes *euers *hens *jahres *landes *nisses *systems *ums *uses bandes buchs denkmals endes fleisches jahrhunderts kindes lagers lebens teils theaters unternehmens
@table noun n.sg.gen wetters wochenendes zimmers
@table noun n.sg.gen,pl.acc,pl.dat,pl.gen,pl.nom *eos *tos bars blogs details hashtags images klos labors niveaus papers teams
@table noun n.sg.nom vorhinein
@table noun none *abil *anden *anders *app *arf *assen *auchen *auf *aufen *aus *aut *aßen *bald *bar *bauen *bei *bessern *bieten *blenden *bler *bringen *bunden *chaut *chnen *decken *dem *det
@table noun none *deutsch *diene *dient *doch *drin *drungen *durch *eben *egen *egriffen *eh *ehe *ehen *eiben *eiden *eigern *ein *einander *eine *einem *einen *einer *einern *eist *eisten *emand
@table noun none *eng *enige *erdings *erfragen *erlasse *ermitteln *erobern *erorts *erufen *essen *eut *fahren *fallen *falls *fangen *finde *fing *fordern *fort *frei *fressen *freundlicher *funden
@table noun none *fördern *für *gab *gangen *geboren *geladen *gemacht *gerecht *gesamt *gestern *gesund *gewesen *gewinnen *ging *greifen *halb *halten *hatte *hauen *helfen *hin *hindern *hinter *hm
@table noun none *hn *hoben *holen *hr *ief *iefern *iel *iell *ienen *ieren *iess *ig *ii *inden *isch *iv *kam *kamen *kennen *klar *klug *klären *lang *lant *lchem *lcher *lches *leich *leiten
@table noun none *lesen *lich *lieb *los *machen *mag *mal *mals *mit *mm *nach *nahe *nd *nehmen *nell *net *nigen *nn *noch *nswert *nähern *ochen *offen *ohl *oll *ollte *ollten *ommen *onal *passe
@table noun none *plizit *precht *rach *rarbeiten *rechen *reit *reiten *rekt *rfen *rfte *rher *richten *rstellen *rum *runter *rweise *rück *sah *sam *schaffen *schien *schlagen *schleppen
@table noun none *schlossen *schlug *schon *schrien *schuf *schwert *schätzen *schön *seits *setzen *sicher *sitzen *so *sofern *sprungen *sste *stens *suchen *t *tet *tot *traf *tragen *treten *trotz
@table noun none *uell *ungern *viele *von *vor *wachsen *war *warten *was *weder *wegs *weil *weit *welche *wenden *wie *wiesen *wirken *wischen *wo *worden *wungen *wärts *zog *zogen *zu *zuarbeiten
@table noun none *zum *zustellen *zögern *ß *ählen *ärgern *ören *ös *über *üchtern *ühren *üßte ab aber absolut all alle allein alleine allem allen aller alles allesamt als am an analog anderem
@table noun none anderes angesichts anstelle apropos auch aufgrund aufrecht aufs ausmacht ausser außer bearbeiten bedeutender beenden befreien begeistern beginnen begrüssen beide beim beiseite
@table noun none beklagen ber bereits beruhigen beschweren besonders besser beteiligen betonen bewundern bezahlen billiger bin binnen bis bisher bisschen bist bot brecht brutal da dachte daheim daher
@table noun none dance dank danke daran darin das dass den denen denke der deren dermaßen derzeit des deutlicher dich die dies diese diesem diesen dieser dieses dir dort drei drinnen drücke du dunkler
@table noun none durchaus durchs durchweg egal eher eines einfach einige einiger einiges enorm entschuldige entstand er erfuhr ergaben ergänzen erinnere erinnern erleichtern erläutern ermöglichen
@table noun none erweitern es etliche etwa euch eur eure euren ex fand fast feiern fern fest fick fit flog frag früher fuhr fände fünf fürs gaben ganz gar geheim gelungen genau genug gerade geringer
@table noun none gern gerne gesungen glaub gratis grosser grossteil guck gut hab habe haben hast hat hatten heck her heute hier hing hinweg hoch hoffe human hätte hätten häufiger i ich ihnen ihre
@table noun none ihrem ihren ihrer ihres im immer in innen ins insbesondere ist ja je jede jeden jeder jedermann jederzeit jedes jegliche jeglicher jeher jene jenen jenes jeweils jung jünger kaum
@table noun none komplett konnte konnten kurz können könnte könnten kümmern kürzer lade lag lagen lange lass lasse leichter leider lern letztere lieber links list lit locker länger mach machte man
@table noun none manche manchen mancher mehrere mehreren mich mir mischen mittags mittels mittlerweile modern muss mußte möchte müsse müssen müßen nachts nahmen nett neu nichts nie niedriger nun nur
@table noun none ob oben ober oder offline ohne paar pack parallel per perfekt prima pro pur reg regelrecht reicher rund s sag sage sagen sagte samt sauber schlechter schneller schräg schwer
@table noun none schwieriger schwächer sechs sei seid seien sein seinerzeit seines seit selber senden setz she sich sie sing sogar solche solchen sollen sondern spielen spinnen sprang später stark
@table noun none steil stets stieg stärker super sämtliche sämtlichen tags tippen trieb tritt trug tun tut um ums und uns unser unsere unseren unserer unter unterlag v verglichen vergrössern verlor
@table noun none verloren verlängern verringern verstand vertritt verursachen verwirklichen verändern veröffentlichen via vielen vieler vier vom vorm waren warm weis weiter weiß welchen weniger wer
@table noun none werde werden wichtiger wieder will wir wird wohn wollen word wuchs wurde wurden wäre wären würde würden zack zeigen zur zurecht zurzeit zusammen zwecks zwei ändern äussere äusseren
@table noun none äussern äußeren äußern öfters überall übrigens
@table noun pl.acc,pl.dat,pl.gen,pl.nom *ahlen *arrieren *asern *bahnen *banken *behörden *cen *een *eeren *einden *eiten *erzen *fahrten *feln *flaschen *formen *fragen *frauen *gaben *gebühren
@table noun pl.acc,pl.dat,pl.gen,pl.nom *gärten *hosen *ien *iken *inen *initiativen *innen *karten *kassen *klassen *kosten *lagen *ltern *marken *maßen *meilen *mmern *motiven *nahmen *nzen *oden
@table noun pl.acc,pl.dat,pl.gen,pl.nom *onen *oren *otheken *pen *perspektiven *quellen *rassen *regeln *ressen *rollen *sachen *schaften *scheiben *schichten *schriften *schulen *sichten *smen
@table noun pl.acc,pl.dat,pl.gen,pl.nom *spenden *ssagen *staaten *straßen *stunden *stätten *tagen *taschen *tausenden *täten *ungen *uren *waffen *wochen *zeilen *zellen *ächen *äden antworten
@table noun pl.acc,pl.dat,pl.gen,pl.nom anzeigen arten augen bienen bremen briggs damen daten drogen ebenen ehen ehren enden epochen fakten farben federn firmen folgen gassen gefahren gegenden hauen
@table noun pl.acc,pl.dat,pl.gen,pl.nom infos inseln intrigen jungs katzen kiefern konten ligen lügen magna manieren maria mengen messen mieten milliarden minuten nachrichten news nieren nischen ohren
@table noun pl.acc,pl.dat,pl.gen,pl.nom premieren raten reben reden roma schalten scheren schienen schneiden schulden sekunden sirenen sorgen sprachen stellen steuern stimmen strecken szenen tassen
@table noun pl.acc,pl.dat,pl.gen,pl.nom themen tonnen tränen tugenden türen unis venen vieren vorlieben weichen weiden wiesen wochenenden wurzeln zehen ziegen ziffern zinsen
@table noun pl.acc,pl.dat,pl.gen,pl.nom,sg.acc,sg.dat,sg.nom allerheiligen
@table noun pl.acc,pl.gen,pl.nom *brüder *drücke *eure *gelder *gründe *gänge *häuser *höfe *kenntnisse *kinder *künfte *leute *lieder *linge *männer *märkte *pfe *pläne *plätze *schläge *städte
@table noun pl.acc,pl.gen,pl.nom *sätze *träge *wörter *wünsche *würfe *zepte *züge *ächte *äder *äfte *älle *ände *ärzte *äste *äume *öhne *üche *ücher *üsse abende angebote bastarde bereiche bilder
@table noun pl.acc,pl.gen,pl.nom brüste charaktere delfine delphine dutzende eier flöhe füße gase gene grüße kommentare kühe länder magazine modelle monate moose muslime pfeile phänomene pinguine
@table noun pl.acc,pl.gen,pl.nom probleme prozente rehe schreie skelette störche systeme töne unterschiede wehe zehntausende zähne zölle
@table noun pl.dat *bereichen *erichten *ern *gebieten *gängen *hunderten *itteln *jahren *leuten *menten *monaten *nissen *papieren *punkten *schlägen *stoffen *städten *teinen *trägen *vereinen
@table noun pl.dat *versuchen *weinen *werken *würfen *zügen *äften *ällen *änden *ätzen *üssen abenden anrufen beinen bergen betrieben charakteren chören dieben dingen erfolgen filmen flüchtlingen
@table noun pl.dat freunden funden füßen genen gesetzen gründen haushalten haustieren inhalten jahrzehnten jochen kämpfen königen nachlassen nächten offizieren orten passagieren problemen prozessen
@table noun pl.dat radwegen rußen räumen siegen strassen tagen teilen tieren tischen turnieren tönen umbauen umwegen unterrichten vergleichen verhören wehen weltkriegen winden worten wünschen
@table noun sg.acc,sg.dat,sg.gen,sg.nom windows
@table noun sg.acc,sg.dat,sg.nom eva facebook twitter
@table noun sg.nom paris
@table noun unknown *abel *achen *ael *aff *akt *and *andern *anger *ant *appen *art *as *at *boten *che *chick *dere *dienten *digen *echen *eere *efer *eglichen *eige *eigen *eiß *ends *ener *enger
@table noun unknown *ent *erm *erner *es *et *ibel *ichen *ichern *iere *ikt *ilos *lber *leben *leg *lf *licht *massen *ns *ntal *ntern *nters *oppen *ost *ott *pern *por *raten *rg *ring *schen
@table noun unknown *schiessen *sende *spann *ss *tigen *ttern *uern *urt *utt *vers *voller *übers *ütz deutschland f g is münchen na of online st t the us wien
