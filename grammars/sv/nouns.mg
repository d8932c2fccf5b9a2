# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from apertium-swe-dan (the Apertium contributors, GPL 2.0 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py sv`; do not edit.

@table noun adj.c.pl,adj.c.sg,adj.m.sg,adj.n.pl,adj.n.sg,adj.sg *onde enstaka extra främmande norra nuvarande södra
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.n.sg *arare *ast *gst *igare *krare *nare *re *rmare *rst *rtare *yggare bredare bäst djupare dyrare enklare fjärde fler flera flest hårdare lättare mer mera
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.n.sg mest minst nyare sjunde snabbare starkare svårare sämst tredje vidare
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.n.sg,adj.pl,adj.sg *andes sista
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.n.sg,adj.sg *ära få första nästa
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.n.sg,c.pl,c.sg ledare
@table noun adj.c.pl,adj.c.sg,adj.n.pl,adj.sg *blå *ega *juka *lata *ula *unga *ygga *ånga
@table noun adj.c.pl,adj.m.sg,adj.n.pl,adj.sg många
@table noun adj.c.pl,adj.n.pl små
@table noun adj.c.pl,adj.n.pl,adj.pl,adj.sg *mätta *ärkta
@table noun adj.c.pl,adj.n.pl,adj.sg *ala *bara *ekta *ella *entala *fria *fulla *gifta *iga *ilda *iska *klara *kra *kreta *kända *lika *samma *siva *tiva *täta *åa *öga *ösa absoluta akuta allmänna
@table noun adj.c.pl,adj.n.pl,adj.sg blanka bleka blöta brutala coola desperata digitala djupa dryga dubbla dyra döda dödas döva egna enkla exakta externa extrema fasta fina gamla goda grova hela heta
@table noun adj.c.pl,adj.n.pl,adj.sg högra interna jämna kalla kloka korta leda ljusa lätta låga lösas moderna mörka naiva nakna nya nyfikna platta privata raka rejäla rika rädda räddas rätta rättvisa
@table noun adj.c.pl,adj.n.pl,adj.sg röda salta separata smarta snälla starka stolta stora sträva svaga svarta svenska svåra söta tappra tjocka torra totala trötta tysta täcka ungas unika
@table noun adj.c.pl,adj.n.pl,adj.sg uppmärksammas visa vissa vita vuxna våta öppna
@table noun adj.c.pl,adj.n.pl,adj.sg,c.sg *alva *kiska *ska *ärta portugisiska tunna
@table noun adj.c.sg *ad *ental *hög *ig *isk *säker *ös allmän bitter bred brutal digital dryg dum effektiv envis extrem grov grön klar lat led läcker oklar rättvis sann sen självklar snar stor svår
@table noun adj.c.sg total trög vit våt
@table noun adj.c.sg,adj.n.sg *just *latt *olt *perfekt *rekt *rivat *rött absolut desperat exakt gift intressant konkret kort lätt permanent relevant salt smart svart trist tyst utmärkt utsökt
@table noun adj.c.sg,adj.n.sg vänster
@table noun adj.c.sg,adj.n.sg,c.sg akut konstant
@table noun adj.c.sg,c.pl,c.sg bar
@table noun adj.c.sg,c.sg *sk död grekisk halv militär ung
@table noun adj.c.sg,n.pl *dragen *förbunden utslagen
@table noun adj.c.sg,n.pl,n.sg alternativ ideal ljus sund vis
@table noun adj.m.pl,adj.m.sg,adj.pl,adj.sg *aste flesta
@table noun adj.m.sg kalle käre store
@table noun adj.m.sg,c.sg gode sure
@table noun adj.n.sg *bart *fritt *gt *ivt *iöst *jukt *kert *klart *lt *löst *mt *olikt *skt *unt *visst *ärt *årt blankt blått fint gott inställt jämställt klokt känt likadant likt litet mycket
@table noun adj.n.sg mörkt nervöst noggrant nytt ont rakt rent sant sent skönt snabbt snällt spontant starkt stort unikt vått
@table noun adj.n.sg,c.sg *rått halt mört plant tomt
@table noun adj.pl,adj.sg *ande *ckta *ende *gda *lda *nkta *satta *sta *tagna *utna *vunna *ökta brända chockade förvirrade förvånade handikappade imponerade intresserade irriterade påhittade
@table noun adj.pl,adj.sg överraskade
@table noun adj.pl,adj.sg,c.sg *endes
@table noun adj.pl,adj.sg,n.sg *förande *gande *gripande *seende erkännande frestande irriterande öppnande
@table noun adj.sg lilla
@table noun c.pl *aker *amper *anjer *anker *antar *arker *bröder *böcker *ejer *er *gar *gor *isar *ister *kor *kottar *kvarnar *lar *lekar *lger *lor *mar *män *männen *nkar *nnar *nor *nutar *oger
@table noun c.pl *onger *oppar *ortar *rger *rna *rnas *rupper *rver *skaper *sker *skyltar *skyttar *stenar *svenskar *trar *trådar *typer *ubbar *udar *ussar *uttar *vagnar *vänner *äckar *äppar
@table noun c.pl *ånger *årdar *åsar *åtar *örnar analyser attityder backar bakar bakterier bekanta bitar blixtar bokstäver bottnar budgetar bultar buntar cuper cylindrar danskar dar dispyter djävlar
@table noun c.pl drakar drycker dödar dörrar döttrar ekar elever familjer fansen feminister filtar fiskar fläktar föräldrar glimtar glöder grabbar greker grenar grillar hajar harar hattar herrar
@table noun c.pl himlar hjältar hundar hustrur hybrider hästar intriger jättar kalendrar killar klackar kretsar ledamöter liftar linjer lovar löss makar mandlar morgnar mornar myter männens mäns
@table noun c.pl månaders månar mödrar mössen nycklar oliver ordnar ordrar oroar pajer pattar peruker plättar pojkar principer rattar rekryter renar robotar segrar serier siktar snittar socknar
@table noun c.pl sparkar speglar strejker strider stötar stövlar timmar timmars tyskar tårar ugnar åldrar
@table noun c.pl,c.sg *acker *aljer *anger *ards *are *ares *arks *atts *ber *bit *cer *eger *ender *ents *etta *ies *iker *ire *liter *meter *oker *or *ots *rpa *rs *ster *tapper *vin *z baren biten
@table noun c.pl,c.sg bits byte dollar dryck euro fot foten franc glass gospel gray guineas henry henrys hits hänsyn invånare kaffe kanon klöver knop krigare lux läsk manager mark marken mat mats mil
@table noun c.pl,c.sg milen mils newton order ordförande ordföranden partner pascal personal personalen procent procenten promille pyjamas rad rand randen siemens spänn taxi te tesla teslas tår volt
@table noun c.pl,c.sg watt öl
@table noun c.pl,c.sg,n.pl,n.sg *ektar *ikon *laden *mos *umen *vist ar choklad datum demo fossil individ individen individens kol lack poäng poängen pund spann
@table noun c.pl,c.sg,n.sg *arts
@table noun c.pl,n.pl *ierna *priser fingrarna individer individerna jeans jeansen kolhydrater premier priserna ritualer skitar stimuli tester testerna vitaminer
@table noun c.pl,n.pl,n.sg *kvarter *pers *valler
@table noun c.pl,n.sg *kras
@table noun c.sg *acke *ads *age *ake *alett *alja *alle *alys *anda *anks *ant *apparat *aps *art *att *atte *b *bana *bbe *biljett *budget *båt *ch *d *dags *dels *demokrat *detektiv *dotter *ea
@table noun c.sg *ede *edja *else *ember *emit *ent *f *fader *fit *fråga *ft *fär *g *grann *grädde *gum *gåva *het *hets *ht *hylla *i *ia *ide *idrott *ie *ilja *ings *ir *is *ista *itet *ival *iär
@table noun c.sg *j *je *jets *jord *k *kamrat *kt *ktor *kvällen *kärra *kår *l *lampa *lstat *lucka *lycka *låda *m *matta *minister *människa *n *nad *nds *nivå *nova *ns *nskap *när *o *olja *omat
@table noun c.sg *oms *ort *os *ovis *p *pe *pipa *plats *plåt *påse *rej *resa *rfar *rit *rme *rr *ru *rumpa *ruta *rätt *röm *saga *sats *sert *service *sh *sida *skada *skala *skola *sköterska *ss
@table noun c.sg *sse *st *stad *stalt *staten *sts *stuga *styrka *tanke *tids *tika *timme *tråd *tråden *udde *ulle *ulosa *uls *unge *ur *us *ut *uts *v *vägg *vätt *x *xt *y *ylt *yr *yrkas *yxa
@table noun c.sg *ägs *ärna *ålder *åre *é *ö *ör *össa advokat aga agenda almanacka alt analfabet ananas ande anden anka ankas apa aptit arena arrangör as asfalt atlas atlet avis avkomma bakfylla
@table noun c.sg baksmälla bandit bas basilika basket beredskap bet beta bete bistro blomma blunder boa bonde boskap boston bov branden brasa bringa broder bubbla buddha bulgariska bult bunker bunt
@table noun c.sg bytts bänk bäver bög börs center champagne chaufför cider cockpit cola container cricket cylinder data databas delegat detektiven diet docka domän donna dosa dragon dricka driv driva
@table noun c.sg drivs drycken dvala dynamit dynga dårskap döds eka elev elit energikälla eskort eter ev eva evas expert extas fadder fakultet far fara fas fasa ficka fiende fienden filt finns flag
@table noun c.sg flagga flaska flat flicka flickas flit flock flopp flor flora flotta fluga flytt fras fred frossa fylla fälla fällas färja förmåga förälder gala galla galopp gas gata geisha gerilla
@table noun c.sg get gets glimt gnu gnutta gorilla gotiska grad granat granit granne greps grotta grundlag grundval gryta gråt gudinna guds gurka gångs gåta hacka haka hals hammar hampa handen hangar
@table noun c.sg hanns hebreiska heder helikopter herre hjälte hjältinna hord hosta humla hummer hundskit hunger hydra hyra hälsa häxa håla hårdvara höger idiot ilska inka intervju invandrar iver
@table noun c.sg jacka jade jet jude julafton jätte kaka kamera kamrer kandidat kappa karaktär karneval karta kassa kille kilt klas klippa klippas klocka klor klyfta kobra koka kolera kollega kollegas
@table noun c.sg komet kommentar konsument konsumenten koriander krater kratta kredit krets krona kruka kräva krävs kult kupa kurva kvadrat kvarleva kvinna kvinnas kyla kyrka kyrkoherde källa känsla
@table noun c.sg lakrits laser last lava ledamot legenden lem lera leverpastej liga like lina linas linda lindas linde line lisa lisas listas lord lov love läcka länk löne machete madeira magister
@table noun c.sg magnet majs maka malaga mamma mammas mars mascara massa medlem medlemsstat midja mjukvara moder monter mora moras more morgon mossa motorsåg muta människas nar naturgas nigger nisses
@table noun c.sg nolla nord not nota nytta näsa nåden oas oktober opera osämja oval pannkaka pants pappa pappas paprika pasta penna persiska petit piga pirat piska pizza planet planets planka plast
@table noun c.sg platina platå pocket poet pojke polka portal portalen prinsessa profet programvara propeller prosa prostata psykiater psykopat pumpa pärla raket ras reda reflex repa reporter
@table noun c.sg retriever revolver ridå risotto rocka rädsla räka ränna råtta råvara sabbat sanden sat satellit schäfer scooter selleri senat sexa show siesta siffra sits sjua skilsmässa skinka skiva
@table noun c.sg skjorta skolas skugga skuldra skyskrapa sköt sköts slarva slits släde smet smällen smörja soffa soja soldat sommar sopa sopas soppa sorts sovjet spade spalt spenat spets spira sports
@table noun c.sg spricka stadga star stat stats sticka stjärt stranden sträcka summa svacka svets svit svält synagoga syssla säter såpa sås söder tablån tanden tapet tavla taxa teater tenor thriller
@table noun c.sg tiger tillit timmes titt tjej ton torka trakt transfer trappa trappas trasa trenden trumpet tröja tugga tum tumme tums tundra tvåa tå tårta uggla upplaga upptäckt utter vagga vaka
@table noun c.sg valkrets valla valuta vana varde vas vecka veckas vila villa villas vinter vinäger vits vodka väska yoga yta äga ända ände änka ära ådra ånger ört
@table noun c.sg,n.pl *dskapen *fallen *loppen *ornen *oven *stegen *tagen *värden *älten foton orden skytten
@table noun c.sg,n.pl,n.sg *alv *bad *eparat *lon *luten *op *pris *rus *rån *skal *straff *ugg *vent *ärn *ärv brons bäcken hov hål jack klipp kryss kön lag lager läns lår sken skott snitt stall torn
@table noun c.sg,n.pl,n.sg år
@table noun c.sg,n.sg *estet *finger *fingret *lin *lod *olet *ot *rå *tamin *tskap bacon blodet datumet demot facit fika glukos hasch id låset morfin nonsens papp paraply pundet skiten status
@table noun c.sg,n.sg statusen uran
@table noun n.pl *aféer *anden *barnen *benen *beten *bolagen *brotten *buden *cepten *dena *djuren *emen *enden *eppen *erier *huggen *husen *iernas *iers *jekten *konton *krigen *kärlen *länder
@table noun n.pl *länderna *löven *media *medlen *menten *märken *målen *möten *narier *nena *organen *oteken *plen *rummen *slagen *stren *stånden *såren *söken *talen *taten *tiven *träden *tågen
@table noun n.pl *verken *ycken *ygen *ällen *ämnen *äten *åden ansikten arkiven arvoden avsnitten baden barnens befälen bergen bevisen bibliotekens bien bin blocken bon borden breven bränslen bröden
@table noun n.pl brösten byggen bären chipsen decennier derbyn diken distrikten djurens dygnen däcken ekon embryon essen facken fakta felen fetter flygplanen flöden folken fordonen fotografier fynden
@table noun n.pl fängelser fängelserna fästen fåren företagen företagens förhören glasen golven gulden gymnasier gängen hallonen haven hemmen hjulen hjärtan hjärtans hormonerna hotellen hoten
@table noun n.pl hushållen hushållens huvuden häften hålen hållen håren hönsen hörnen idealen inläggen intressen jobben kapitlen karen klippen knän knäna kontona kontoren kontrakten korten kraven
@table noun n.pl kvarteren könen köpen laboratorier lagren lakanen landstingen larmen leden lederna lejonen liven ljuden ljusen lägen lägren ländernas länders länen lånen löften mandaten massmedier
@table noun n.pl medias medier mejlen mineraler minnen molnen morden museer museerna mynten mästerskapen måtten namnen numren nöjen oddsen offren offrens omdömen originalen paketen papperna pappren
@table noun n.pl paren partier passen plaggen privilegier programmen proteiner proverna päronen riken rykten rören salter sammanhangen scenarion scheman seglen sekler sera sinnen skriken skälen
@table noun n.pl skämten skåpen slotten spelen spelens språken spåren spöken stadier svaren svinen syften symptomen symtomen syskonen sätten tabun taken teamen tecknen teman territorier tingen tipsen
@table noun n.pl trollen trädens tuggummin täcken ufon universiteten utbyten utrymmen utsläppen valen vapnen varven vattnen villkoren viner vinerna vittnen yrken äggen åren årens århundraden årtionden
@table noun n.pl öden ögonblicken ögonbrynen ögonen öken ölen ören öronen
@table noun n.pl,n.sg *akel *attentat *band *barn *barns *behag *berg *besök *blad *brott *bruk *bryn *bröd *bud *bär *djur *drag *däck *dåd *ecken *ehör *ektiv *em *emang *empel *epp *ex *fall *fat
@table noun n.pl,n.sg *fix *flygplan *fordon *foster *fund *förbund *golv *gon *gram *gräs *hang *hav *hjul *hopp *hus *huvud *håll *iom *jekt *kap *kontor *korn *kort *krav *kreatur *krig *kärl *kök
@table noun n.pl,n.sg *köp *lag *lakan *larm *lejon *ljud *ljus *lock *lopp *lver *lån *material *medel *ment *ments *motiv *mynt *mål *namn *non *nummer *nät *ord *organ *otek *otell *ov *paradis
@table noun n.pl,n.sg *plagg *porträtt *pus *reservat *resultat *rikt *råd *råk *rön *skick *skott *skydd *skäl *slut *snitt *spel *spån *spår *ssätt *steg *stift *sting *stitut *streck *stånd *stöd
@table noun n.pl,n.sg *svars *svin *sår *tag *tak *tal *tals *timmer *tplan *trakt *träd *tåg *um *ussin *val *vapen *varv *vatten *verb *verk *villkor *vrak *väder *vär *yck *yg *ägg *ält *äp *äsk
@table noun n.pl,n.sg *åp *önster *öre ankare arkiv armbandsur arr arv attribut avsked avstamp ax bands barr befäl bekymmer ben bens besked bestick bevis brev brosk bröllop bröst cash chips citat
@table noun n.pl,n.sg dagis dass diplom djurs dopp dun duns dygn dygns enzym epitet ess exemplar fack faktafel fats fel fenomen fik fjäll flak fniss fodral folk folks format formats fort forts fynd
@table noun n.pl,n.sg föl galler gap garage garn genus gissel glas grannskap gräl guld gull gäng hagel hakkors halvår halvårs handikapp havregryn heat helgons hemman hinder horn hot humör hår hörn
@table noun n.pl,n.sg implantat initiativ intellekt internat jobb jordskred kalas kapell kapitel kid kids kilo kilos kit klick klientel klimat kloster knep knull koncept konsulat kontors kooperativ
@table noun n.pl,n.sg korallrev kors kulturarv lamm land lands landstings lass lim liv livs läger län löv magasin majestäts mandat manifest manskap manus mejl mellanting moln monopol my mörker nav
@table noun n.pl,n.sg nyår odds offer offers ok or original paket palats paper papper par paradigm pars pass patent patriarkat pensionat piller pronomen prospekt päron rap recept referat register regn
@table noun n.pl,n.sg rek residens revir riff rim ris schakt segel sekel sigill självmordsförsök skaft skift skikt skjul skoj skolår skratt skämt skämts skärp slags slott smultron snyft spjut spratt
@table noun n.pl,n.sg språng stadion stim stoft stup städ stänk stål substantiv svar svek svärd symptom symtom syndrom syskon sätt sätts team tegel ting tips torg torp trick troll tvivel universitet
@table noun n.pl,n.sg uppror uppsving uppsåt ursprung utsläpp varsel visir vittnesbörd väsen äktenskap ärr äventyr ögonblick öron övertramp
@table noun n.sg *afé *beroende *cke *eende *ema *emat *eri *et *ete *ets *fte *gummi *ium *kött *ly *läge *mente *mjöl *mod *nöje *ode *område *parti *rke *sikte *sinne *snack *socker *svar *to *tot
@table noun n.sg *tsliv *välde *värde *yre *äde *älle *öde agerande agg alibi allvar altare ankar användande avgörande avvikande beröm betydande bi bis bläck bränsle chassi city derby dilemmat drama
@table noun n.sg dramat dravel däng dödsbo ego eko ekots elfenben elände embryo erbjudande fett fiffel fotografi framträdande frö fusk fyllo fängelse förfarande förhållande förtroende gagn gel gnäll
@table noun n.sg godis gymnasie hat hjärta hjärtas hjärtat hjärtats hor hån hö hölje inflytande inkasso intresse intrång jubel kansli kaos klister knä kompani konditori konstaterande krångel latin
@table noun n.sg logi lugn läder meddelande medgivande medie medvetande mineral minne misslyckande mögel möte norrsken näringsliv närmande omdöme omfång pack partis party patos patrask piss plus
@table noun n.sg pollen privatliv protein puder påstående rabalder ramaskri rike rusk rykte rödvin scenario schack skede slitage släkte smink smör snus solo solsken split stadie stryk strålande ståhej
@table noun n.sg svammel svavel svidande tempo tenn tivoli trams tvång tyranni uppträdande utbyte utrymme uttalande utövande vax vederbörande våld yrkande yttrande yttre zoo ämne ärende århundrade
@table noun n.sg årtionde öga ögat ögats öra örat östrogen överflöd
@table noun none *a *ackar *akar *andlar *anmäler *ann *apar *arar *arit *as *asta *at *bblar *bilda *binder *bjud *bland *bli *blir *bygga *bära *cklar *de *des *dgar *dock *drar *dömer *edan *efter
@table noun none *eglar *ej *ekar *enne *ennes *erar *erger *ertid *ev *faller *fem *ffat *forska *frågar *från *fäst *fästa *fäster *för *förklara *gav *genom *ger *gett *gick *gjort *gör *hoppar
@table noun none *härska *håller *hör *ihop *illar *immar *inner *it *jar *jer *ju *juda *juder *jut *juter *jämt *jöd *ker *klagar *kna *kom *komma *kte *ktes *landa *led *leder *levt *lider *ligen
@table noun none *lunda *läser *låser *mellan *minska *mlar *mmer *mna *morgon *mot *mält *målar *nar *nna *nns *nskar *nting *nu *nämner *nämns *näpp *näst *ore *osta *passar *per *pte *rallt *red
@table noun none *reder *rider *riv *rivs *rusta *råder *rösta *sagt *samman *satte *satts *ses *skilja *skyr *slog *sluter *som *ssats *sslar *stod *ställ *stäm *stör *svära *sänd *sätter *såg *sök
@table noun none *tala *talar *tar *till *tills *tio *tog *tro *tror *träder *träffar *ts *ttrar *urit *uska *utom *vek *ver *verkar *viker *vis *visar *visats *vlar *väl *vänd *vänder *vänt *vänta
@table noun none *yda *yder *yllar *yller *yllt *ynnar *yser *yter *ägt *älj *äller *ällt *älter *ämma *ämpar *äna *ända *änds *ängt *änk *änn *änner *ärkt *ärmed *äter *å *åna *ånglar *år *åste *åt
@table noun none *åter *ått *öder *ög *öj *ökt *öll *öm *ömma *ömt *önska *öp *örs *ört *öser *öter ack adjö aldrig all alldeles alls allt alltid allting amen an angående anländer anmäl annan annans
@table noun none annars anser antar antingen att automatiskt av avser avsky bad bara be befria begära begärt behåll behövs ber bero beror betalt bidrog bingo biter blinkar blommar bo bor borsta bort
@table noun none bortser brukar bry bryr bygg byggt bär båda bör dags dala definitivt dem den densamma desamma dess desto det detsamma detta dig din dina diska ditt dog dolt dom drack drag du dykt där
@table noun none därav dö dök dör elda eller en ena enbart endast enligt ens er eran ett fast fastän fick filmar fiska for fortfarande fram främst frös funkar fy fånga fångar följ före förmedlar förr
@table noun none förrän först förstås försäkra förtydliga förut ganska ge gifte gifter glo glor godnatt granska gratis grattis grip gräv gärna haft han hans har hejsan heller hellre helst helvete hem
@table noun none hemma hens herregud heter hmm hon honom hoppsan hos hur häng hänt här härstammar högg i icke idag ifall igen in ingen inget innan inne innebär inom inomhus inser inte intet inuti
@table noun none istället jag jagar jo jobba jobbar just jäklar kallar kan kanske klarna klia kläder knappast knullar kokt kollar kopplar kostar kriga kring kvar köp köpt kör lagt lekt ler ligg lite
@table noun none log loggar lyft lyfte lyfter lyssna lägg länge lär lära lärt läs läste lät låst löd mal man med meddelar men mig min mina mister mitt mmm märk ned ner nere netto ni nio nog noll nä
@table noun none nämn när närmar nästan någon någons någonsin något nån och ock odlar oftare oftast oj om omkring orkar oss osv ovan pin precis relativt reser rid ringar ringt rullar runkar rätt rör
@table noun none sam samma samt satt se ser sett sex si sig sin sina singlar sist sitt sitter sjung sjunga själv självfallet sjöng sjönk ska skall ske sker sket skickar skiter skola skrek skrik
@table noun none skriker skulle skydda skyll skära slapp slet sliter släpp slåss slösa small smyg snart snor snubbar somliga sov spelar sprack sprang sprid spring spy spyr stanna stannar stekt stjäl
@table noun none stopp stoppar strax styr styrs stäng surfar svider svär sy säg sägs sällan sänder sådan sådana sådant sålt sån sånt söderut sönder tack tag tage testa tiga tillsammans tillslut
@table noun none tjenare tjugo tolv tre tros trots tusen tvingar ty tyck tyvärr tänd tänkt tål under undvik ungefär upp uppbyggt uppe uppmuntrar ur usch ut utan ute uteslutande utser vad valt var
@table noun none varannan varav vare varenda vari varje varken varna vars varsågod vart vem vet vi via vid vilar vilja vilken vilket vill ville visste väck väldigt väll värm värmer värna växer vågar
@table noun none våran vårt yr ytterligare ytterst älska älskar än är även åh åk åkt åtminstone ökar öst
@table noun unknown *ael *ager *aggar *anar *anna *aska *ato *aver *ba *ckt *da *do *ebra *ep *eå *fo *gom *iat *igar *ikat *ila *ilde *imla *inn *knip *koll *kts *lagt *land *loss *ma *mon *na *ndon
@table noun unknown *nien *nköping *no *nta *otts *polar *pta *rista *ryp *rör *satt *sit *sluts *sson *stal *star *stiga *syra *tex *ton *tra *ug *uggar *ura *uva *vid *yst *änkt *ärs a ab
@table noun unknown aftonbladet allra anders arg at b d danmark erik europa f facebook förbi förmodligen förra g göteborg iaf iallafall igång ihåg ikväll illa internet it iväg j jaha jobbigt johan
@table noun unknown john jävla jävligt k kl km konstigt l lars m malmö maria max mm mp n någonstans o of on p peter pga samtliga sd st stockholm såklart to tråkigt tv undan underbart uppsala usa
@table noun unknown utifrån v vm välkommen x york örebro överens
