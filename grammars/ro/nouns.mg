# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from apertium-es-ro (the Apertium contributors, GPL 2.0), and from the frequencies of
# wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py ro`; do not edit.

@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,adj.n.pl,adj.n.sg neavând vechi
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.n.pl mici proprii românești tari
@table noun adj.f.pl,adj.m.pl,adj.n.pl multor
@table noun adj.f.pl,adj.pl *ctivele *oastre
@table noun adj.f.sg *aga *ală *bilă *enească *iacă *ică *ivă *limitată *oasă aceeași afectată cerească ciudată continua dezvoltată dotată dragă evreiască greacă interzisă largă lungă noua nouă
@table noun adj.f.sg precisă puțină părintească românească rusească sa sfântă specifică săracă turcă utilizată încântată îndepărtată întreagă științifică
@table noun adj.f.sg,adj.m.pl marii
@table noun adj.f.sg,adj.m.pl,adj.pl mari
@table noun adj.f.sg,adj.m.sg,adj.n.sg dulce limpede mare rece subțire tare
@table noun adj.f.sg,adj.m.sg,adj.n.sg,adj.pl *oce eficace
@table noun adj.f.sg,adj.pl *ale *ane *bile *cunoscute *ente *erioare *erne *fizice *ice *iene *itoare *ive *landeze *mentare *oase *recte afectate agricole anumite bune cardiace chineze civile
@table noun adj.f.sg,adj.pl dezvoltate diferite dificile distincte diverse divine dotate europene exacte folosite france franceze importante interzise lactate lichide mele neașteptate perfecte
@table noun adj.f.sg,adj.pl poloneze precise profunde puține renumite române rotunde specifice stricte sărace utilizate vesele înalte îndepărtate științifice
@table noun adj.f.sg,adj.pl,f.pl,f.sg *brele armate comune engleze haine prime viteze
@table noun adj.f.sg,adj.pl,f.pl,f.sg,m.sg,n.pl *unele
@table noun adj.f.sg,adj.pl,f.pl,f.sg,n.pl *alele *exe *iare
@table noun adj.f.sg,adj.pl,f.sg moarte
@table noun adj.f.sg,f.sg *fensiva *itică *plată *tica prima saudită sfânta stângă
@table noun adj.m.pl *ali *buni *ili *lții *oși *timi *tivi continui destui englezii francezii liberi mei mulți primi singuri săi tăi
@table noun adj.m.pl,adj.pl lor
@table noun adj.m.pl,f.pl *ticilor
@table noun adj.m.pl,f.pl,f.sg *bunii *recții *tici complicații distincții romani
@table noun adj.m.pl,f.sg *ticii
@table noun adj.m.pl,m.pl adepții pasageri
@table noun adj.m.sg,adj.n.sg *adecvat *al *armat *av *bun *complet *cret *curentul *cut *descoperit *dut *ebit *egului *enesc *ent *erior *fericit *finit *firesc *glomerat *ic *il *imul *inalul
@table noun adj.m.sg,adj.n.sg *iorul *iv *limitat *liniștit *lt *ltul *mulțumit *novat *obișnuit *obosit *ocrat *os *plicit *potrivit *prevăzut *ras *rect *reu *rtit *rus *rșit *tern *udit *voltat
@table noun adj.m.sg,adj.n.sg *ărât *ățat absolut același adevărat adevăratul adjunct adormit afectat agitat alb ales anumit ascuns avansat beat blând bogat brusc brut bunul calvin ceresc certat
@table noun adj.m.sg,adj.n.sg chinuit citit ciudat comparat complexul complicat compromis comun controversat culcat cumplit curat decedat decorat delicat deplasat desfășurat destul deteriorat
@table noun adj.m.sg,adj.n.sg dezamăgit diferit dispărut divin divorțat dotat dragul drept dublu echipat evreiesc exact exagerat experimentat expert expirat extrem folosit galben gol gratuit greșit
@table noun adj.m.sg,adj.n.sg gătit imediat instruit integrat intenționat interzis lat liber lipsit lungul marele marelui materialul maxim mediu mediul mediului menit meu mijlociu minim moderat modern
@table noun adj.m.sg,adj.n.sg mort neașteptat nevoit nou noul noului ocupat orbit paralel perfect personalul planificat plat precis prim primului principalul proaspăt propriu propriul prost provenit
@table noun adj.m.sg,adj.n.sg puțin pătrat rapid reciproc relaxat renumit rezervat reținut român românesc roz rusesc scump scurt secretul sfânt sfântul sfântului simplu sincer singurul stricat strict
@table noun adj.m.sg,adj.n.sg studențesc suprem sărat său talentat totalul treptat tânărul tău uimit următorul urât uscat utilizat ușor vechiul viitorul viu încântat îndelungat îndepărtat întregul
@table noun adj.m.sg,adj.n.sg întunecat înșelat
@table noun adj.m.sg,adj.n.sg,n.sg *rșitul *tualul cubul dreptul dreptului golul sfârșitului
@table noun adj.pl altele coordonatele cultelor diferitelor diversele diverselor finele marile micile multe negre noile numeroaselor puținele romanele secretele singurele ultimele următoarele
@table noun adj.pl următoarelor vechile
@table noun adj.pl,f.pl *imelor hainele primele sfintele sfintelor
@table noun adj.pl,f.pl,n.pl *oasele
@table noun adj.pl,n.pl *alelor *plele *ritele *tivelor obiectivele
@table noun f.pl *cturile *ele *enturile *ile *lorilor *pelor *rmelor *rților *unilor *zelor *ărilor *ăturile *ăturilor *ăților *țelor *țiilor afacerilor ariile armatele armatelor arsurile bale barele
@table noun f.pl blănuri băuturile băuturilor cerealelor certuri certurile coloanele conductele culturile culturilor datele datelor domnișoarele domnișoarelor editurile editurilor favoruri femeilor
@table noun f.pl fetele figurile gurile insectele insectelor limbile lipsuri lipsurile loviturile loviturilor luminilor lunea marțea mediile melodiile miercurea mâncăruri mâncărurile mărfuri mărfurile
@table noun f.pl mărfurilor măsurile măsurilor măsurătorilor onoruri onorurile orele orelor persoanele piei plajele procedurile procedurilor prăjiturile puterilor pădurile pădurilor ramurile ramurilor
@table noun f.pl ratele ratelor roate roților rănilor sculpturile structurilor sărbătorilor săruri temperaturilor treburi treburile urile urilor ușilor vieților vinerea virtuților vremuri vremurile
@table noun f.pl vremurilor vrăjitoarele vrăjitoarelor zilelor încheieturile
@table noun f.pl,f.sg *ante *arații *cini *cturi *dini *e *enturi *enzi *erații *eri *gini *gorii *ieli *imi *iri *isori *logii *lori *lorii *mori *morii *mpanii *note *ografii *pturi *puneri *rburi
@table noun f.pl,f.sg *rechi *rți *sii *ste *stele *străzi *tii *tile *uni *urse *venții *zii *ăi *ărci *ări *ătoare *ături *ăți *ții abțineri acuarele alge alice arii armuri arsuri arte atmosfere
@table noun f.pl,f.sg avarii biserici boli bomboane broșuri burgheze buruieni bălți bătrâneți băuturi camere campioane case ciori clase colege coloane componente conducte coroane culise culturi
@table noun f.pl,f.sg călătorii căni căsătorii date datorii dovezi erori familii femei fete figuri fisuri fresce frumuseți fântâni garanții genți germane ghicitori gravuri greșeli griji guri hotărâri
@table noun f.pl,f.sg icoane industrii insecte intenții ipoteze istorii japoneze joace legi limbi limite linguri linii liniști lire lumi lumini lupte mașini microunde mii mile mine minți monezi mâini
@table noun f.pl,f.sg măsuri măsurători nopți opere ori pajiști paranteze persoane pete piese plaje pomeni povești premise pretenții proceduri prostituate proteze păduri ramuri reguli românce roți
@table noun f.pl,f.sg runde secunde sinteze statui suedeze surori suspecte săgeți săli săptămâni săptămîni sărbători teorii teze tâmpenii uri victorii vieți voci vânători zile întreruperi șanse școli
@table noun f.pl,f.sg,m.pl *erii *eții *iații *ieri *nații *nici *niții *oții *rații agenții cetățenii copii judecătorii președinții prietenii
@table noun f.pl,f.sg,m.pl,m.sg,n.sg *oi
@table noun f.pl,f.sg,m.pl,n.pl *aturi *ii *urii
@table noun f.pl,f.sg,m.sg *dinte
@table noun f.pl,f.sg,m.sg,n.pl,n.sg *cele *ete *oale *rele *tele
@table noun f.pl,f.sg,n.pl *ee *eturi *fele *ituri *toare *tre *zoare axe colinde minute partide poeme posturi
@table noun f.pl,m.pl *inilor copiilor
@table noun f.pl,m.pl,n.pl *gurilor *ilor
@table noun f.pl,m.sg *dintele
@table noun f.pl,n.pl *anele *aturile *elor *isele *umele modele partidele
@table noun f.sg *a *alea *are *armată *astra *aua *ava *așcă *bita *cerii *cruce *cultate *derii *echea *eea *ei *ere *ețea *fea *ie *ietate *inea *ire *irii *isorii *itate *iune *iunea *lindă
@table noun f.sg *liniște *lugă *mea *ncă *nga *oală *orgă *oteca *otecă *pace *rea *rică *rocă *tcă *tea *terii *tiva *turii *tății *unii *unții *upare *uscă *vacă *verii *ă *ăduva *ării *ătate
@table noun f.sg amiază analiza arca arhiva atmosferă barca barcă bisericii broască bucată cafenea cale canapea carnea carte cască cetate cetățuia cheia ciocolată colegă creangă crucea curte cușcă
@table noun f.sg dată dreptate dungă durată eleva epoca epocă fată favoare femeia frescă frunte fugă greutate greva gâscă hotărârii idee invitată judecată lege legea legii libertate liga ligii ligă
@table noun f.sg limbii limita limită liniștii lumii lumina luminii marca marcă mască matricea miercuri mina minge mingea minte minunea minții moneda muncii mâneca mânecă mărcii mătasea nedreptate
@table noun f.sg noapte nopții noutate nucă nădejdea ora orchestra pacea parte pasărea perdea piele pielea placă plagă podea predica premisă prostată prostituată pungă pușcă pădure remorca remorcă
@table noun f.sg replica replică republicii rezerva răutate saliva scânteia scăpare secundă seră sferă sinagogă sora statuia statuie surorii săptămânii sărbătorii tejghea terorii tusea valiza vesta
@table noun f.sg vieții vineri vitamina vizita vizită voce vocea vodcă vopsea vulpea vânătorii zi ziua șansa șapcă școlii șosea știucă
@table noun f.sg,m.pl *nicii
@table noun f.sg,n.pl *ipare fire formulare ordine
@table noun f.sg,n.sg temei
@table noun m.pl *afiri *afirii *aleri *ani *anii *arilor *auri *așii *bunilor *cheri *dezii *eni *enii *fi *iii *iști *iștii *iștilor *neri *nezii *nilor *nți *nții *oaspeți *omi *oni *oți *porteri
@table noun m.pl *porterii *reți *ri *rii *torilor *âni *șilor *ților absolvenții aburi analfabeți angajați angajații arhitecții astronauții avocați avocații bandiții biscuiții biți boxeri brazii
@table noun m.pl băieți bărbați bărbații cai caii cailor candidații castraveți cercei clopoței colegi copaci câini călugări călugării călugărilor căței deputații deținuții dinozaurilor elevi elevii
@table noun m.pl evrei fluturi fluturii frați frații gangsteri geți iepuri indivizi indivizii iubiții japonezi laureații lei leii lideri liderii manageri martiri medici micuții moldoveni muguri munți
@table noun m.pl munții nasturi nasturii ochii ofițeri paraziții pași peri peștii poeți porumbei răniți sateliții sclavi soldați soldații struguri suspecții sâmburi tații unguri vampiri vampirii
@table noun m.pl vecini volți vulturi vulturii zaharuri zei îngeri șoferi
@table noun m.pl,m.sg *hi euro tei
@table noun m.pl,m.sg,n.sg *rdei
@table noun m.pl,n.pl martirii
@table noun m.sg *agerul *alerul *antul *arh *chiul *cientul *elui *enor *episcop *episcopul *episcopului *er *etarul *gentul *hul *ician *istul *istului *itru *litul *litului *mbrie *metru *mierul
@table noun m.sg *mon *monul *nerul *nior *norul *oful *omul *oșului *oțul *pion *pionul *porter *prefect *reul *sorul *tof *tor *torul *torului *uarie *ucător *umb *umbul *urgul *vol *zorul *ân *ânul
@table noun m.sg *ânului *ăreț *ărețul *ărul aburul adolescentul agent ala aliatul alun ambasadorul an ananas anason angajatul anul anului apostol apostolul apostolului aprilie arbitrul arbore arbust
@table noun m.sg arhanghel arhanghelul arhanghelului arheologul arhitect arhitectul arhitectului artist as asasinul asistent asistentul astronaut astronautul asul atlet august autodidact avocat
@table noun m.sg avocatul avocatului balaurul bancherul bandit baronul bas bastard bastardul bebelușului berbecul biet bietul bit boboc bodyguard boierul bou boul brad bradul bradului bufon busuioc
@table noun m.sg băiat băiatul băiatului băiețel bărbat bărbatul bărbatului cal calul calului cameleon candidat candidatul candidatului cerbul cineast cineastul client clientul clopoțel coleg colegul
@table noun m.sg colonel colonelul colonelului comandorul combustibil combustibilului consilier consilierul consul consulul copacului copil copilul copilului corbul coreean coregraf coregraful
@table noun m.sg craiului creierul cucului cumnatul curierul câine câinele cântărețului căcat călăul căpitan căpitanul cărbune cățel delegatul delfinul demonului deputat deputatul deputatului
@table noun m.sg deținutul diacon diaconul diavolul diavolului dirijorul discipol discipolul dolar domn domnul domnului dracului dragon dragonul dragonului dramaturgului elev embrion embrionul erou
@table noun m.sg eroul eroului faraon faraonul faraonului ficat ficatul ficatului filozof fiul fiului florin fotograf fotograful frate fratele făt fătului gangster gay german get ghid golgheterul
@table noun m.sg haiduc hoț idol idolul individ individului interpret interpretul invitatul ion iris irisul iubitul iubitului iulie iunie jandarmul japonez kilometrul laureat laureatul leu leul leului
@table noun m.sg liderul lobul locotenent locotenentul lord lordul lordului lupul lupului maestrul magistratul maistrul marchiz marchizul mareșalul martie mascul masculul medic meteoritul metrul micuț
@table noun m.sg micuțul micuțului mielul ministru ministrul mistreț mitropolit monstrul munte muntele nepot nepotul nesimțit obraz obrazul ofițerul om omului pacient papa papagalul papei papă parazit
@table noun m.sg pas pasul pasului patriarhului patronul pește pieptene pigment pilon pilonul pilot pilotul pirat plop poet poetul poetului pol polul polului porc porcul porcului porno porumbel
@table noun m.sg porumbelul porumbului prefectul prefectului preot preotul prieten prietenul prietenului prinț prințul prințului prizonierul procuror procurorul profesor profet profetul profetului
@table noun m.sg pruncul pruncului puiul puiului pumn pumnul puștiul păianjen păianjenul păr părinte pătrunjel păun rabinul rechinul rege regele regizor ren reporterul reverendul rivalul rob robot
@table noun m.sg robotul robul roșcat salcâm satelit sfinxul soare soarele soc socrul soldat soldatul soldatului soț soțului strop student studentul stâlpul suspect suspectul suspectului tata tatei
@table noun m.sg tată tatăl tatălui taurul teiul teiului terapeut terapeutul termen termenul termenului terț tigrul trandafirul translator trimisul umăr unicorn urs ursul ursului vagabondul vampirul
@table noun m.sg vecinul vecinului verișorul vierme viermele virusul virusului voievod voievodul voievodului vulturul yen yuan zahăr zeu zeul zeului împărat împăratul împăratului îngerul șarpe șarpele
@table noun m.sg șef șeful șefului șoarece șoferul șoim
@table noun m.sg,n.sg *ab *ac *acul *alului *an *ant *antului *anul *anului *ar *arul *bilul *cel *chiului *ducat *entului *icul *icului *idul *in *iosul *iot *ist *itor *og *om *onim *otului *ralul
@table noun m.sg,n.sg *rb *rbului *ron *ronului *ru *rului *spirator *stitut *tector *tier *ur *vers *vul *vului *ăn *ător *ș *șul *țelul
@table noun n.pl *aiele *aje *ajele *ajelor *apoarte *arele *arelor *ariile *atele *atelor *azine *azinele *cese *cesele *cidente *cipiile *cole *colele *colelor *cte *ctele *ctelor *diile *eele
@table noun n.pl *emnele *emple *grafe *grame *iciile *ioanele *legiile *menele *mente *mentele *mentelor *mere *oane *obuze *poare *pozite *sme *smele *steme *stere *tece *teste *testele *testelor
@table noun n.pl *texte *tinele *uri *urile *urilor *vehicule *verbe *voare *șele accente accesorii ace afișe albume altare animale animalele antecedente aparate aperitive ateliere atentate autobuzele
@table noun n.pl automobile automobilele bețe boabe boabele bombardiere borcane brațe brațele brațelor butoaie buzunare cadavre cadre calcule calculele calendare canale cancere capete capitole
@table noun n.pl capitolele caractere carate cartiere cartușe castele castelele cataloage cazane centre chile cimitire citate clone coarne coarnele coate comentarii compresoare computere concerte
@table noun n.pl considerente consiliile containere continente contraste coridoare costume cranii cristale criterii criteriile cuie cuvinte cuvintele cuțite cârlige căminele decenii deceniile desene
@table noun n.pl desenele detalii detaliile diagnostice diamante dicționare dispozitive dispozitivele domenii domeniile dormitoare dosare drapele drepturi ecrane editoriale elicoptere episoade
@table noun n.pl episoadele exerciții exercițiile exercițiilor fapte farmece filme filmele fișiere focare foloase formate fulgere funeraliile gaze gazele gazelor genii gloanțe gloanțele grade gradele
@table noun n.pl gunoaie guverne guvernele habitate hectare hotare imperii inele inelele ingrediente interesele intervale județe județele județelor jurnale kile lasere lemne manuale manuscrise
@table noun n.pl memoriale meridiane metale mijloace milenii miliarde modelele module modulele monitoare motive motivele mânere oase oceane orare orașe ordinele organe ouă ouăle pahare paie picioare
@table noun n.pl poemele premii premiile prezervative procente produse produsele programele progresele proiectile prosoape prosoapele pulovere pâraie păcate radare recipiente reflexele rele relele
@table noun n.pl restaurante rezultate roade roadele războaie salarii sate scaune scenarii scrupule semnale semne seriale sertare servere servicii simptome simptomele sinonime sistemele spații
@table noun n.pl spațiile spațiilor spice spitale sprijine standardele state studii substantive suspine talente tarife teritorii teritoriile tramvaie tratate tribunale troleibuze troleibuzele vase
@table noun n.pl vasele vehiculele vestigiile vise volume ziare șantiere șervețele
@table noun n.pl,n.sg *nume *numele spate spatele
@table noun n.sg *ail *ans *arc *as *azin *b *but *cer *ces *cident *circuit *cor *ctorat *curs *cuțit *dromul *el *enis *eu *f *for *gram *hat *hit *ip *isc *iu *iș *j *lator *latorul *lier *lm *lu
@table noun n.sg *lux *ment *mentului *mp *măr *n *ndal *ngele *nus *oc *od *ol *op *ou *ozit *plantul *por *rd *regat *res *râu *salt *sens *ser *sm *stem *t *tec *ter *terului *tm *ul *ului *um
@table noun n.sg *unghi *valului *ver *vizor *vizorul *vor *z *ț abator abis accelerator accent adevăr adevărul aer ajutor ajutorul ajutorului aluat amalgam animal aparat apetit arat aspiratorul atac
@table noun n.sg atentat aur aurului auto așternut bacalaureat balsam bombardier botez box calculatorului campionat canal cap ceai centru cerc certificat chibrit cinema colind comutator comutatorul
@table noun n.sg concept container conținut corp credit cronometru cui cuptor cuptorul cămin deficit demers detectorul deziderat diamantul dispozitiv domul dor dormitorul dormitorului dosarul dram
@table noun n.sg edem fapt festival fier fir fișier flaut fluier folos fond fotbal frig frigider frâiele fulger fund fân geam ger ghem grad granit grup gând gât habitat halat hram in indicator
@table noun n.sg indicatorul jurnal laborator laboratorul laboratorului lapte laptelui lucru lut mamifer mandat manual manuscris marketing meci mercur merit metal minerit minut miros mit modem
@table noun n.sg monitorul motiv motivul motor motorul motorului mâner mânerul mănunchi mărul neam numelui numărul numărului obicei oraș orașul ordin palat paradis partid partidul pat paștelui
@table noun n.sg perimetru pescuit picior piciorul piciorului piept plan planul plic plus poem poporului principat procent produs profil profit puzzle păcat radiator radio rai reactor reactorul
@table noun n.sg reactorului regim regimul reper restaurant restaurantul rezultat rit rock rând răspuns răsărit război salam sat schi sector sectorul sectorului semnal sex sfat show sindicat site spa
@table noun n.sg spatelui spirit spital sprijin stat statut stil strat studio suc sud summit sânge sângelui sînge săpun sărut talent tandem taxi teatru teatrului termometru tipar tom tractor tractorul
@table noun n.sg trafic trailer transfer tranzit tratat trunchi trunchiul tur târg ulei unicat vad val video vis volei zbor zero ziarul zid împrumut început încărcătorul întuneric șahul șir țesut
@table noun n.sg țiței
@table noun none *almente *alte *ansa *apoi *arte *asupra *at *au *bate *boare *boară *bura *cape *capă *cați *ce *celei *cepe *chide *cide *cidă *clude *colo *coperă *crede *cum *cunoștea *cura *că
@table noun none *călca *cărei *dată *dera *deră *dica *doarme *doarmă *dona *duc *dus *duse *dusă *ea *eamnă *ează *eca *ecut *ecută *eda *editate *eia *eja *emna *emnat *enunț *eori *epara *epta
@table noun none *esta *evii *evină *există *eze *ește *eți *fac *ferea *feri *feră *fla *fle *flă *frânt *fuza *ge *gera *gă *iază *ifica *ifice *ifică *imbe *ind *inde *indă *intră *iona *is *isca
@table noun none *ise *isă *it *itea *jura *leg *liza *lătura *lătură *m *mai *min *mina *mite *mâine *mâne *naintea *ndică *nforma *nfrunta *nfruntă *niza *ntra *ntre *ntru *nunța *nunțe *nunță
@table noun none *nțată *oate *ocupa *ocupe *ocupă *onta *opta *orda *orea *oriza *osi *osta *ostă *par *pare *pari *part *partă *pară *peri *pira *piră *plic *plica *plice *plică *porta *portă *prea
@table noun none *prezint *prezintă *prima *pun *pune *pună *păra *pără *ranja *rca *redă *refer *rezi *rivă *rmat *rmată *roape *ror *rs *râde *sc *scria *scrie *scrii *scriu *seamănă *semăna *serve
@table noun none *servă *seră *sese *sista *sper *spera *speră *spire *spre *stabili *stra *sună *tate *tată *teriza *termină *testă *tez *tfel *ticipa *totdeauna *ua *uate *uată *ui *uia *uie *ulta
@table noun none *unde *uns *ut *va *vede *veni *vin *vine *zate *zată *zice *zolve *zolvă *ând *ânta *ântă *ât *în *ît *ăca *ăia *ăieri *ăpa *ărea *ăsa *ăsi *ătea *ăța *știa *știe *țin *ține *ținea
@table noun none *țină *ționat a abia acasă acceptă accesa aceasta această aceea acei acel acela acele acelor acelui acest aceste acestea acestei acestor acestora acordă acuma acuza acuză adică adoptă
@table noun none adoră aduna adune adună afară afirma afirmă aflu ai aibă aici aiurea ajuta ajută al ale alin alina altei altor altă alături alți ambele ambelor ambii amenință angaja anime anula anume
@table noun none apasă apela apropia apropie aproximativ ar arată ard ardă are arunca aruncă arăt arăta arăți ascult ascultă aseară asemeni asigur asigura asigură asta astăzi asuma ataca atunci aude
@table noun none audă azi aș așa așadar așteaptă ați bei bine bucur bucuri bucură ca cade capătă care ceară cei cel cele celor celui cere cerea cereți ceri cheamă chema cheme chiar ci cine circulă
@table noun none combină compara comunica comunică confirma confirmă conform consider consideri consolida consta constă consult consumă controla crea creadă cred crescut cu cuceri cultivă curăță cânt
@table noun none câte câtă călare călători căsători către da dar datorită de deci declara declare declară dedică deloc demult denotă deplasa desfășoare desfășoară desfășura desigur devreme dezvolta
@table noun none dezvoltă deși din doar domină dori du dumneata dumneavoastră după dă e ei el ele elibera elimină era este etc eu exista existe exprime exprimă extras ești faci fi fie fiecare fii fiu
@table noun none fost fura fură fă făcut fără garanta gata genera găuri ia iar iartă iasă iată iei ieri ierta ignoră imagina includă inclusiv inclusă interesa interpreta intervină intri jos jur la las
@table noun none lasă le lucra manifeste manifestă mereu mint miroase mișca moare momentan muri mânca mîine mă măcar mănâncă mări măsoară ne nici nicio niciun nimeni nimic niște noi nr nu numea număra
@table noun none numără o oare obții odinioară ofer omoare omoară opri oricare orice oricine pa particip participe participă pe peste piardă pierd plac plimba plimbă posedă pot poți preciza prefera
@table noun none pretutindeni primea prin probabil purta pus putea până pînă păi recomanda recomandă recupera refuză refăcut relevă repede repet repeta repetă reprezenta respectă rezist rezista
@table noun none reziste rezistă rezultă ridic ridică rog rula rupe rupă rămas rămasă rămân rămână rău răzbune sar sară scade scadă schimba schimbă scoase scoasă scos scot scoți scurs se sic simt
@table noun none simtă sonda spală spele sperie spori sprijină spus sta strica strică studia stă sub sun suna sune sunt sus să sări tac taie te toată tot totuși toți transforma transforme transformă
@table noun none tras trata traversa trăi tu târziu uitate ului umbla umblă umple umplu un una unei unele uni unii unite unor unul vadă vei vezi visa voi vom vor vota vrea vrei vreo vreun vreți vroia
@table noun none vândă vă văd zic zică îi îl îmbunătăți îmi împiedică împreună împărți înainte înalță înceapă încet înceta închei încheie încuraja încă îndepărta îndreaptă însemne însă întreabă întreb
@table noun none întreba întrerupe întâmpla întâmple întâmplă întârzie învață învețe învăț înțeleasă înțeles își îți și știi știu ții
@table noun unknown *ael *aria *arsă *ată *cească *cesc *chidă *cia *cta *dan *dice *doi *ebe *erți *ez *fara *fere *ga *iat *iel *insă *ita *ită *ișa *lea *leți *mania *mat *mene *menta *meri *mine
@table noun unknown *mut *nat *nțit *oca *opa *ora *orit *ouă *ova *pere *pete *pt *pusă *rde *rian *rigă *rm *se *siguri *sile *sistă *strat *te *tim *tine *uca *ulat *undă *unți *ure *uta *ută *zesc
@table noun unknown *ăla alexandru andrei asa asemenea b cat ceea cluj constantin daca doua dumnezeu dupa facut george gheorghe ii il ioan john jurul m ma mircea n nicolae online patru peter putin
@table noun unknown românia româniei rusia seama sf sibiu sua suceava the timișoara totul trei ul zece ștefan
