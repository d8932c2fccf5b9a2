# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from apertium-srd-ita (the Apertium contributors, GPL 3.0 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py it`; do not edit.

@table noun adj.f.pl *arie *complete *crete *ecise *iche *ive *libere *ose *presse *rivate *rosse accese altrettante autonome basse buone care chiare complesse concesse connesse divise false fisse
@table noun adj.f.pl grasse intere lente messe moderne more nere notturne nude nuove povere promosse rare russe sante segrete severe sonore tante vere violente
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg *ware altrui blu ex extra franco gay hacker italo live online porno post qualunque record special super vice video western
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,f.pl,f.sg auto email
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.sg germano
@table noun adj.f.pl,adj.f.sg,adj.m.sg *estere *rude fine
@table noun adj.f.pl,adj.m.pl *ali *deli *eari *ebri *esi *evoli *felici *ili *iori *lari *liari *litari *mentari *muni *plici *renni brevi deboli fini giovani grandi minori ribelli statunitensi
@table noun adj.f.pl,adj.m.pl tristi verdi
@table noun adj.f.pl,adj.m.pl,m.pl *orti decenni miti principi
@table noun adj.f.pl,f.pl *lte *spese *tiche barbare curve donne filippine mosse piante premesse promesse serie suicide svizzere vedove
@table noun adj.f.pl,f.sg note quiete
@table noun adj.f.pl,m.sg sole
@table noun adj.f.sg *aria *cifica *finita *iana *ica *inta *osa *profonda *rivata *santa *sciuta *sima *siva *tanta *tiva *unta alta attenta autonoma brava cava consolidata contenta diva diversa
@table noun adj.f.sg doppia larga lenta lunga magnifica messa mora nuova ottava ovvia parallela priva saggia scema schiava scientifica seconda selvaggia sonora sospetta terza vaga viva
@table noun adj.f.sg,adj.m.sg *ace *ale *alimentare *ante *culare *disciplinare *enne *ente *ese *evole *golare *ile *ior *iore *lementare *lice *militare *mune *obiliare *parlamentare *polare
@table noun adj.f.sg,adj.m.sg *stellare *terrestre *verde basilare breve capillare celebre celeste cellulare conforme crudele debole enorme esemplare famigliare familiare fedele forte funebre giovane
@table noun adj.f.sg,adj.m.sg gran grande grave illustre insigne lieve ligure lineare lunare marrone mediocre minor minore nucleare particolar particolare peculiare polmonare preliminare principe
@table noun adj.f.sg,adj.m.sg reduce ribelle satellitare sinonimo solare statunitense sublime titolare triste unanime uniforme veloce vergine volgare
@table noun adj.f.sg,adj.m.sg,f.pl molle
@table noun adj.f.sg,adj.m.sg,m.sg *iota *ista belga entusiasta natale saudita totale vietnamita
@table noun adj.f.sg,f.sg *anzata *itica *lta *sinistra *spesa argentina armata caduta casalinga ceca curva destra divisa donna fisica media pianta pratica premessa promessa raccomandata recidiva
@table noun adj.f.sg,f.sg risposta rivista ucraina vedova volta
@table noun adj.m.pl *imi *ivi *mmersi *olti *osi *rivati *sciuti *tici ammessi antichi concessi connessi diversi elettrici messi nuovi persi privi propri scarsi sparsi tanti uniti volti
@table noun adj.m.pl,adj.m.sg don
@table noun adj.m.pl,f.pl noti
@table noun adj.m.pl,m.pl *aerei *ani *ici *isti *malati *ntenti *occupati *perti *scritti alleati ambiti appassionati arabi arrestati attenti austriaci ceci certificati cittadini complessi contenuti
@table noun adj.m.pl,m.pl croati debiti deportati deserti dubbi ebrei filmati fortunati greci impiegati lati mezzi minuti operai orari passati polacchi punti quadrati rei russi sauditi schiavi
@table noun adj.m.pl,m.pl scienziati siti soli somali spagnoli tedeschi turchi
@table noun adj.m.sg *adeguato *aminato *anzato *determinato *egiato *eparato *ico *ietato *interessato *issimo *limitato *nito *nizzato *nominato *ntestato *occupato *ordinato *orientato *oso
@table noun adj.m.sg *positato *rivato *sivo *solito *staccato *tivo *tuito *ustrato abbandonato abituato accurato addormentato adottato affezionato aggiornato aggiudicato altrettanto ammesso
@table noun adj.m.sg applicato armato arrabbiato assolto attuato avviato bravo bruciato buon buttato caduto cancellato cavo ceduto celebrato citato collocato combinato complicato compreso condizionato
@table noun adj.m.sg confermato conseguito considerato consolidato convertito coperto delicato denunciato designato detenuto dettato diplomato disperato distribuito divertito dorato dotato elaborato
@table noun adj.m.sg elevato equilibrato estremo ferito fino fissato gestito immediato impegnato inaspettato incaricato indicato innamorato inserito installato inventato inviato lontano lungo marcato
@table noun adj.m.sg messo misero modificato montano montato nato nuovo onorato ottenuto pentito pessimo preferito premesso preso primo privo proprio prossimo pulito puntato qualificato raccolto
@table noun adj.m.sg raccomandato ricevuto rilevato riservato sacrificato san sano scemo sciolto scontato segnalato sepolto severo smarrito sofisticato sommo sovrano sperimentato sposato stabilito
@table noun adj.m.sg stimato strano strutturato supremo tanto toscano trasformato tremendo unito vano vivo volto
@table noun adj.m.sg,m.sg *bano *coreano *cristiano *diano *fortunato *guaiano *iaco *igiano *isano *legato *liano *malato *omano *reo *riano *ricano *scritto *siano *slavo *tento accusato affiliato
@table noun adj.m.sg,m.sg alleato amico anglicano antenato anziano appassionato arabo arcano armeno arrestato assassinato assassino attestato atto beato bianco birmano boliviano bresciano britannico
@table noun adj.m.sg,m.sg casertano catalano certificato colombiano colorito colto complesso contenuto corso croato deceduto deciso deportato disgraziato doppio dubbio egiziano fabbricato filmato
@table noun adj.m.sg,m.sg friulano futuro georgiano giamaicano giordano greco impiegato imputato iraniano lucano mantovano marocchino marziano massimo medico messicano mezzo minuto musulmano nano
@table noun adj.m.sg,m.sg napoletano neonato orario padovano pakistano palermitano parallelo pensionato perfetto perseguitato peruviano polacco povero pubblico punto quadrato raffinato reggiano
@table noun adj.m.sg,m.sg repubblicano rumeno russo scandinavo schiavo scienziato serbo spagnolo storico tedesco tibetano tunisino turco ultimo umano vegano veneziano venezuelano vero veterano vuoto
@table noun f.pl *agge *agini *camere *ciglia *cite *dame *e *ellate *endite *estioni *fere *fese *fore *frasi *gende *gioni *here *itudini *lassi *mete *mmesse *nioni *ogge *prese *pronte *rnici
@table noun f.pl *sioni *site *trici *use *zioni *zoni acque ali alluvioni antenne api aquile armi arti assisi atlete aurore aziende bare basi battute borse braccia brame budella calcagna cale capre
@table noun f.pl carcasse carni case casse catastrofi catene caverne ceneri centinaia cere chiavi chiese cisti code controparti corone cose creste decadi diete dimore dita dosi doti entrate epigrafi
@table noun f.pl ere faccende fasce fedi file fonti foreste frodi funi galere gare ginocchia giornate icone ire labbra lame lamette lapidi leggi lenzuola lepri lettere leve lingue lire lodi luci madri
@table noun f.pl mani maratone masse membra menti merci miglia migliaia mire mogli monete navi nevi notti nove nubi olimpiadi ondate opere ore orge origini ossa pale paludi pareti parti patate pecore
@table noun f.pl pelli penne perdite pere perle persone pesti pile piramidi piume polveri prede primavere principesse prove radici reti ribellioni risate riserve risorse risse sale salse saluti scale
@table noun f.pl schede schegge scosse sedi serate sere siepi sindromi spose statue stragi studentesse stupidaggini suore superfici tare tasse taverne telefonate tigri torri trame ulcere uova urne uve
@table noun f.pl valige valli valve vertigini vicende vipere vite voci volpi zone
@table noun f.pl,f.sg *alisi *ation *ave *ense *fasi *fe *gine *ide *pe *ropoli *tà *tù apoteosi band big brexit catarsi cover crisi demo diagnosi diocesi fame foto genesi girl holding home ipotesi
@table noun f.pl,f.sg lady megalopoli metamorfosi oasi parentesi partnership polio portaerei prassi privacy prognosi radio sclerosi sete shopping sintassi sintesi superstar tribù tubercolosi tv
@table noun f.pl,f.sg,m.pl,m.sg *ller *ner *porter *pper blogger detective editor leader manager mega portavoce sponsor youtuber
@table noun f.pl,f.sg,m.sg *ndine
@table noun f.pl,m.pl *anti *assoni *enti *lci *nipoti *oci assessori botti carceri coniugi controllori eredi etiopi giudici ingegneri predecessori seguaci
@table noun f.pl,m.sg *iere pene
@table noun f.sg *a *ase *astra *dose *ellata *endita *entela *estione *estra *fora *genda *gione *menda *mmessa *nione *notte *oce *oga *olenta *parte *pronta *rema *rnice *scita *sega *sione *trice
@table noun f.sg *udine *uga *uora *utela *zione *zone agenzia ala alga alluvione anteprima apocalisse appendice aquila aria arte assise aurora ava azienda battuta bisaccia bonifica botte bottega
@table noun f.sg candela capra carne casa cavia cenere classe classifica combustione confisca conquista consegna coppia corda corte cosa decade delega denuncia diaspora diga dimora domanda domenica
@table noun f.sg dote durata entrata estate faccenda facciata fava febbre fede femmina fermata ferrovia figura fila flora fondamenta fonte forza fune gente giornata igiene interfaccia intervista ira
@table noun f.sg lametta legna lepre leva lira lista lite loggia lontra luce madre maga mano margherita mela menta mente merce mina minaccia ministra modifica moglie morte musica neve nomina notifica
@table noun f.sg nube occhiata olimpiade oliva ondata ora pace pallacanestro pallamano pallavolo palude parete passeggiata patente pecora pelle perdita perla peste pietra pioggia pista pizza plebe
@table noun f.sg polizza polvere porpora preda prova purga qualifica querela radice ragnatela rassegna repubblica rete rettifica ribellione riga riserva risveglia riva rivolta rosa saga sala salita
@table noun f.sg salute satira scala scheda scheggia sede seduta serata sfida sfinge signora sindrome siringa spiaggia spiga strage strega superficie supplica svolta targa tela telefonata tigre torre
@table noun f.sg tosse traccia uva val valanga valle vela vicenda visita vita vitamina webcam
@table noun f.sg,m.sg *assone *cessore *gente *lce *nipote *side artefice asma assessore atleta carcere coniuge consorte controllore erede etiope fronte giudice ingegnere interprete martire monarca
@table noun f.sg,m.sg ospite patriarca testimone
@table noun m.pl *agli *anci *andali *ccessi *cci *comparti *corsi *dditi *ettili *fici *fili *fogli *giornali *i *igli *impianti *lai *lievi *menti *mercati *miti *naci *pedali *pesi *porti *promessi
@table noun m.pl *putati *rami *ressi *sessi *sistemi *siti *stituti *tributi *urti *vescovi abiti acciai allarmi ambienti ami annunci arresti artefatti attentati avvocati baci barili benvenuti buoi
@table noun m.pl campionati canali candidati capigruppo carati carichi centri cespugli chili chiostri codici commerci compiti concerti convogli corvi crediti cucchiai curricula dati decessi denti
@table noun m.pl dividendi dollari emirati enti esami eventi farmaci fichi fiori formati fumetti germi germogli guai incarichi incendi infarti interventi invitati legami magistrati mandati manufatti
@table noun m.pl marinai marmi meriti merli mesi motivi nervi nessi occhiali orsi paesi peccati permessi pesci piedi porci prestiti processi quarti reati referti regali reparti resti rifiuti riflessi
@table noun m.pl rifugiati rimborsi ripari risparmi risultati sarti scarti scavi schermi scogli segnali seguiti sindacati sindaci soci soldati spie spiriti stipendi strati studenti tappi temi tessuti
@table noun m.pl tribunali usci venti vermi versi vestiti vigili
@table noun m.pl,m.sg *age *al *am *by *edì *el *f *film *g *ier *ip *lon *ol *or *sir *ss *t *ter *ub *um *us baccalà bar bebè boia byte caffè camion caos cinema clan cobra colera college crocevia
@table noun m.pl,m.sg delta design dopoguerra entroterra euro fantasy gas guardaroba jazz khan kimono laser mais manga match meme metro network panda parterre pullman puzzle radar re rover samurai
@table noun m.pl,m.sg scimpanzé server shock show shuttle smartphone souvenir sud tennis top tour trend troll venerdì viceré yoga zar
@table noun m.sg *abete *abito *affare *ame *ampone *apito *apone *argine *asino *ball *biettivo *bonato *campionato *centro *cielo *circuito *cito *console *debito *ducato *ema *embre *eroe *fine
@table noun m.sg *fono *gelo *gene *gime *giornale *gma *gnale *grammo *iatra *ice *interesse *latano *lievo *mercato *merito *mestre *mpano *nimato *ntificato *o *oito *oma *ome *omeno *omito *one
@table noun m.sg *onte *ordine *ore *papa *pedale *presidente *promesso *ramma *rd *roide *rredo *rtiere *rvo *scontro *sito *sma *solano *solato *tariato *torato *ulmine *ume *uono *urito *vescovo
@table noun m.sg abate adibito aeroplano afgano aggregato alito allarme altare altopiano ambiente ambito annuncio apparato appetito aprile arancio arciprete artigianato artista asciugamano
@table noun m.sg aspirapolvere asse assessorato assistito astenuto attentato avo avvocato bando barile baritono baule benessere benestare benvenuto bilancio brano cadavere calcare calesse cammino
@table noun m.sg canale candidato cane capitano carattere carburante cardine carnevale castigliano catetere cavaliere cece chiostro cineasta cioccolato clima clistere cognato colle comando comitato
@table noun m.sg comma comodato compito comunicato concime conclave condono congedo connotato cono consigliere consulente continente contrabbando coriandolo corriere cortile cratere credito crimine
@table noun m.sg dato decano deputato diacono dibattito dibattuto disco dito divano dividendo doge dondolo dono duca elmetto emirato ente enzima episcopato esiliato evo fango fatturato fegato fiato
@table noun m.sg fiore fisco fucile fumetto funerale fungo gancio gelato genere geometra germe gettito giornalista girasole glutine graffito grano gregge haitiano impiego incappucciato indiziato
@table noun m.sg invitato invito istante lato latte lemma limite lituano magistrato maiale mandato mar marchesato marchese mare marito marmo meda medagliere medioevo merlo mese metano miele miocene
@table noun m.sg mito mogano motivo musicista negoziato nitrato nono nuraghe oboe occidente oceano onere organo oriente orlo ottavo ottobre padre paese palato pane panorama papato passero patriarcato
@table noun m.sg patriziato patronato patrono peccato peculato pelo pentagono pepe perito permesso pesce pianeta pianoforte piede pigiama pilota podere poeta poligono portale postulato prato prelato
@table noun m.sg prestito presupposto prete primato principato profeta pugilato rango reato reddito reggae regista remo rene richiamo ricovero rifugiato riparo ripiano ristorante risultato rito rogito
@table noun m.sg rudere sabato sacerdote samaritano sangue sanscrito scavo schermo scialle sciamano seguito seme senato significato sindacato siracusano soldato soprano sorvegliato sperma spia spirito
@table noun m.sg stemma stile strapotere stratega strato studente sultano superpotere telecomando telo templare tenente teorema termine texano tiranno titano tono trapano trauma tribunale triumvirato
@table noun m.sg trono tulipano tulle uovo uragano velo ventre verme vestito viale vulcano web zelo
@table noun none *accia *aciuto *ai *alca *alcuna *alta *altro *amata *ando *ano *appi *are *asa *ascina *ascino *ascio *assicura *ato *avanti *bacia *batte *batti *batto *battuto *bbe *bbero *bene
@table noun none *blocca *butta *cada *cadde *cade *cambia *caricano *cedi *chiama *ci *cide *cipa *clama *coglie *colla *come *comincia *comunica *conda *condo *conosca *conosco *consente *consiglia
@table noun none *coperto *corda *corra *corri *crea *cuno *cusi *cuso *data *date *dera *dero *dietro *dimi *dividi *divido *domani *dona *duce *durre *duto *ece *eda *ede *edetta *edetti *edo *egna
@table noun none *ego *ela *elo *emo *emuto *enda *ende *endi *endo *ennero *entri *enuto *enzia *ere *escritta *escritte *escritti *escritto *essi *estituito *ete *ettero *faccio *fatte *fatti *ferma
@table noun none *fessa *fida *fidi *fido *fonda *frutta *fuma *ga *ge *ggia *ggo *giudica *gli *gliano *gliere *gnino *guarda *guono *gura *iamo *iamoci *iamoli *iamolo *ichi *iedi *ifica *inciso
@table noun none *inua *iona *ira *ire *isca *ischia *isco *ito *izza *iù *lancia *lascia *lgo *lizzi *lizzo *ltre *manda *mazza *meno *mente *messa *messo *metta *mette *metti *mettilo *mettimi
@table noun none *metto *mina *mmo *mola *mporti *mporto *mura *n *ncio *ndica *ndoci *ndola *ndolo *ndomi *ndosi *ndoti *ndotta *ndotti *ndotto *ngi *ngo *nnette *nsegni *nsegno *nta *ntrati *ntrino
@table noun none *ntro *nulla *nuncia *occupa *occupi *occupo *ocia *offerto *offra *offre *offri *offro *ollero *olto *ompi *ono *oppio *ora *ordina *ormento *orna *orre *ostri *ostro *ovata *ovate
@table noun none *ovati *paia *para *pari *paro *perato *perde *pesa *piace *piglio *plica *pone *porta *portino *posa *pose *ppia *pposta *pposto *pra *pre *pri *prima *pro *prodotta *pure *quanto
@table noun none *quista *r *ranno *rdati *reghi *rei *reso *reste *resti *rgi *risponda *risponde *rivi *rivino *rla *rle *rli *rlo *rmene *rmi *rmo *rne *rolla *rompe *rovassi *rovino *rsi *rtata
@table noun none *rtate *rtati *rti *rza *sce *scrive *se *segua *segue *segui *seguo *sene *sentiva *sento *sero *servo *sieme *sino *siste *sisto *sogna *solo *somiglia *spera *speri *spero *spetta
@table noun none *sposi *ssimo *stacco *stesa *stette *sulta *sulti *suma *sume *tacca *tanto *tasi *temi *tene *tenne *tiene *tieni *tornino *tra *trae *trarre *traverso *troppo *ttua *turba *tutto
@table noun none *ude *udia *uggi *unito *unque *uoi *upera *uscito *va *vade *vamo *ve *vedi *veglia *venne *venuta *venuti *vero *verte *verto *veste *vesti *vi *via *vide *viene *vinco *vinta
@table noun none *vinte *vinti *vinto *vissuto *vive *vo *voca *volta *volti *vuole *vuto *à *è *é *ì *ò a abbassa abbasso abbastanza abbia accanto accenna accetta accetti accetto accolta accolti
@table noun none accompagna accorgo accorsi accorta accorti accorto accumulo ad addirittura addosso adempiere adesso adoro adotta affronto agli aiutino aiuto al alcune alcuni alimenti alla alle allena
@table noun none allo allontana altri altrimenti alza alzi ama ammazzo ammiro anche ancor animi animo annessa annesso anti anzi apparsa appena appeso appresso apprezza apprezzo approdo approfitta
@table noun none arbitri arbitro ari arresta articola ascesa ascolta ascolti assaggio assegni assegno assicuro attesta attorno auguro avanza avanzi avvicina avvio bada basta basti benedetto benedica
@table noun none bestemmia bonifico brilla brucia buchi buco buongiorno butti butto calcola calma cambi cambio cancella cancelli cancello candida candido capito carpi castro cattura cazzo celebra
@table noun none cerca cerchi cerco certa certe certo cessa cesso che chi chiesi chiesta chiesti chiesto chiudi chiudo ciao ciascuna circa cito clicca coi coinvolte col cola colei collegato collo
@table noun none colloca coloro colui combina commissario compie compiere concordo condanna condiviso confesso conosciuto consideri contesta convince corro costoro costretta costrette costretti
@table noun none costretto credi cui da dagli dal dalla dalle dallo dammi debba debbano decidi decido decima decimo decoro dedica dedico dei del della delle dello deposto detta detti detto di dia
@table noun none diano dica dicci dice dichiara dichiari dichiaro dici dico digli dillo dimentica dimentico dimmi dipinta dipinte dipinti dipinto discussa discusso dispensa disperso dista diventi
@table noun none diventino divento diverse domattina dopo dorme dovette durante e ecc eccetera eccetto ecco ed educato ella emerso entrambe entrambi equivale era eretta eretto eri ero esca esco esista
@table noun none esplosa esploso esprime esprimo espulsi espulso essa esso fa facci facenti falla falle falli fallo fammi fanno fate fatta fatto fecero finanzia forse fossi foste fotografa fra frena
@table noun none frusta fu fui fuori genera genero getto gioca giura giuro godo governa gratis grida grido guadagna guadagni guadagno guardi guardo guidi guido ha hanno ho i ieri il imbarco immagina
@table noun none immagino implementare imposti imposto impresso incontri indetto individua indossa indosso indovina infine informa ingaggio inizi inizia inizio insomma integra interessa interpreta
@table noun none interpreti interroga interrotta interrotto intesa intitola intorno intrapresa intraprese invio io ivi la lamenti lamento lanci laurea le lecca lecco lei letta lette letto li lo loro
@table noun none lotti lotto lui ma magari male maledetto malgrado manca manchi manco mandi mangia mangio manifesta manipolare marcio me mediante meglio mento mentre mi mia mie miei mini mio morde
@table noun none morso multi muoia muoio muore muori narra nasconde nascosta nascoste nascosti nascosto ne neanche nei nel nella nelle nello nessuna nessuno niente no noi nonostante nostre nutre o odi
@table noun none odia odiano oggi oggigiorno ogni ognuna ognuno ok opposti osa osi oso ossia paghi pago paio parliamone partecipi partita partiti partiva parto pascoli pascolo passa passeggio passi
@table noun none passo peggio pensa pensi penso perda perdi perdo perfino pesto piaccio piazzale piglia piuttosto poca poche pochi poco poggio poi porti porto possa posso poter potuto preme premia
@table noun none prenota presso presta presto presumo prevale proposti proposto protetto qua qual qualche qualcosa quale quali qualsiasi quante quanti quasi quei quel quella quelle quelli quello
@table noun none questa queste questi questo qui quindi racconti racconto rado raggiunta raggiunti raggiunto rappresenti reca registri registro rese resta riaperto ricevette riciclo ricoperta ride
@table noun none ridi rido riempie riesca riesco rifatto riflette riguardi rimane rimani rimase rimasi rimasta rimaste rimasti rimasto rimossa rimossi rimosso rinchiusi rinchiuso ringrazia ringrazio
@table noun none riparte ripeto ripetuto riporto risale riscosso risente riso risorto risparmia rispondi rispondo ristretta ristretto riuscita riuscite rivoglio rotti rotto rovescio ruba rubano sa
@table noun none sali sancito sanno saputo sbaglia scalo scappa scarica scarico scatena scatti sceglie scesa scesi sceso schiera schizzi sciocco scioglie scivola sconfitti sconfitto scoperti scotti
@table noun none segnalo seguimi sei sembra sembri sembro sente senti sentivo senza si sia siano so soddisfa soddisfatto soffio sopporto sospiro sostituito sotto sottolinea sottratto sovente spacca
@table noun none spavento specie spegne spento spesso spezza spicca spicco spieghi spoglio sposo sposta spunta spunti spunto sta stampo stanno stanotte stasera stata state stati stessa stesso stia
@table noun none stimo sto strappo studiano su sua successa suddiviso sue sui sul sulla sulle sullo suo suona superi suscita sviluppa tace taglia tal tale tali tardi te teme tener testimoni testimonia
@table noun none ti tiri tiro tocca tocchi tocco toglie tolta tolti torni torno tramite tranne trascorsi trascorso trasforma tratta tratti tratto trionfo troppa troppe troppi tu tua tue tuo turbo
@table noun none tutta tutte tutti uccido uccisi ucciso una uno usa usi uso vada vado vale valsa vanno vanto varco vari varia variano varie verso vidi vieni vieta vince viola vista viste visti visto
@table noun none voglia voglio voi vola volatili volle voluto vostre vota vuol zappa
@table noun unknown *aci *ala *alzo *ami *ata *ate *ati *atta *avi *bbi *berto *cida *cilia *colare *degna *dette *dito *divisi *dotte *ellano *erato *errato *ersa *escia *fano *fato *fonde *getta
@table noun unknown *grato *hino *ii *ila *inca *ingo *isa *issi *ita *ite *iti *man *mino *ndole *ndoli *ndone *nova *ode *ormi *parso *pendici *pposte *presi *riato *rlino *rse *scese *seppe *teli
@table noun unknown *terne *tese *tesi *teso *tosi *tter *tui *uca *uda *ue *uoto *uta *ute *uti *versi affatto america andrea antonio benissimo bologna carlo ce cento chat cina co cosi cristo de
@table noun unknown dieci do el et europa f firenze for francesco francia frattempo g germania giappone giovanni google it italia john londra luigi maria mario milano mille n napoli of on otto palermo
@table noun unknown paolo parigi perche pietro po quattro r renzi roma russia salvini spagna t the to torino tre ve venezia é
