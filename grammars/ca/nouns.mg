# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from apertium-spa-cat (the Apertium contributors, GPL 2.0 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py ca`; do not edit.

@table noun adj.f.pl *eves *àries mateixes
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg *gres bio extra multimèdia rosa súper web
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.pl,m.sg beix
@table noun adj.f.pl,adj.m.pl *als *atletes *bles *ents *fidels *ils *iors *iotes *jors *lars *lears *liars *militars *ples *ptes *rectes *ígenes agrícoles breus enormes grans greus hindús informes
@table noun adj.f.pl,adj.m.pl joves lliures líders menors millors nostres pilots policies rebels roses salvatges vostres àrabs
@table noun adj.f.pl,adj.m.pl,f.pl esquerres
@table noun adj.f.pl,adj.m.pl,m.pl cultes subjectes
@table noun adj.f.pl,f.pl *ianes *icanes *iques *neses alemanyes espanyoles franceses gregues interessades russes índies
@table noun adj.f.sg *eva *ica *iva *lenta *rema *rivada *ària anomenada benvinguda blava bona brava clara especialitzada incerta nostra nova oposada passada petita primera propera prèvia rara reduïda
@table noun adj.f.sg rodona àmplia òbvia
@table noun adj.f.sg,adj.m.sg *aire *al *atleta *bil *ble *cil *creixent *distant *ent *erge *escolar *familiar *fidel *grant *imple *ior *iota *iple *jor *lear *militar *orme *polar *rellevant
@table noun adj.f.sg,adj.m.sg *semblant *til *ular *vil *àgil *ç *ícola *ígena *òcrata acompanyant alarmant alegre auxiliar belga blaugrana breu brillant cantant canviant causant clau comerciant
@table noun adj.f.sg,adj.m.sg conciliar constant depenent elegant entrant exemplar flotant gai gegant gran greu humil ignorant impactant important inquietant interessant intrigant jove jubilar juvenil
@table noun adj.f.sg,adj.m.sg legal lleu lliure lunar líder mari marró mat menor militant millor muntant navegant peculiar penjant pensant persa pesant pilot policia preliminar preocupant protestant
@table noun adj.f.sg,adj.m.sg pulmonar rebel restant salvatge similar solar sorprenent sublim tallant taronja triomfant ultra vessant volant vulgar àrab
@table noun adj.f.sg,adj.m.sg,f.sg canalla capital central editorial final lila violeta
@table noun adj.f.sg,f.sg *ana *esada *interessada *landesa *nesa *sica *streta *tica alemanya autònoma baixa blanca brasilera britànica bàrbara casta daurada espanyola europea fallida franca francesa
@table noun adj.f.sg,f.sg grega noruega octava parella portuguesa rosada russa santa sola turca txeca índia
@table noun adj.m.pl *ics *osos especialitzats gratuïts limitats nous obscurs reduïts tants
@table noun adj.m.pl,f.pl,m.pl discapacitats morts
@table noun adj.m.pl,m.pl *aficionats *ans *aris *dors *esos *ius alemanys amics blaus brasilers britànics croats drets esclaus espanyols europeus extremenys francs grecs jutjats orfes polítics
@table noun adj.m.pl,m.pl quadrats russos sants turcs veïns
@table noun adj.m.pl,m.sg nus
@table noun adj.m.sg *apropiat *atiu *ducat *fregit *ic *imat *interessat *ntrovertit *quat *siu *xim *íssim *ítim *ós *últim acurat agut ampli anomenat apreciat avorrit benvingut benvolgut bla bo bon
@table noun adj.m.sg búlgar cagat car complicat cortés daurat delicat dens desgraciat detallat divertit documentat elevat encertat escrit especialitzat exagerat exprés fals grat gratuït gris gros
@table noun adj.m.sg guapo hebreu honrat immediat immens imprès inesperat jueu maco mal malvat mateix meu mig moderat mullat mínim nat nostre obert oposat petit pobre pres prim privat privilegiat
@table noun adj.m.sg qualificat rar reduït ros rosat sabeu sagrat separat sobtat sofisticat sorprès suprem tancat tendre teu trencat tripartit íntim
@table noun adj.m.sg,f.pl mans
@table noun adj.m.sg,f.sg nou
@table noun adj.m.sg,m.sg *adiu *icà *ià *junt *là *mà *quí *rbi *rrà *tiu *uctor *unat *ès *ític aficionat alemany amic anglés aragonés arbrat ateu beat blanc blau brasiler britànic ciutadà croat
@table noun adj.m.sg,m.sg cubà danés diari director dret espanyol europeu extrem franc francés futur grec hereu irlandés japonés jubilat jutjat lituà manuscrit mitjà passat peruà pla platejat
@table noun adj.m.sg,m.sg portugués quadrat reu rus sant sobirà turc urbà usuari veterà xilè xinés
@table noun f.pl *cions *cultats *es *estions *exions *gions *ietats *isis *itats *itges *ndes *nions *olzades *otos *rdes *revistes *ròpolis *sions *tallades *tesis *trius *tuds afectades amistats
@table noun f.pl apps armades arrels aturades aus begudes bicis cançons carns ciutats cols conegudes consignes contres corts creps cullerades cus dades demos dents desigualtats deus dècades edats
@table noun f.pl elits entrades esposes ferides finestres flors fonts forests guineus imatges jornades joventuts labors llars lleis lletres llets llibertats llistes lliçons llotges maratons mars
@table noun f.pl mentides ments mercès mirades monedes mostres natges neus nits novetats obres olors ostres parets partides parts pedres pells pilastres pistes platges pluges pors portades postres
@table noun f.pl posts praxis presons processons promeses queixes raons receptes recollides reixes rodes ràdios ràtios sectes serps sortides sorts tecles temporades trames tribus trobades trucades
@table noun f.pl ungles valls vegades vides virtuts vistes voluntats
@table noun f.pl,f.sg *itis app bilis ics pelvis polis rpm t urbs
@table noun f.pl,f.sg,m.pl,m.sg *ka ex guardaespatlles mecenes virgo
@table noun f.pl,m.pl *aires *ants *astes *aus *bies *bres *cres *dres *ebs *estres *ges *istes *metes *mnes *nautes *nazis *odes *rates *retges *terres aborígens addictes agents almogàvers
@table noun f.pl,m.pl arquitectes arts cadets cadis caps comes conductes càmeres còmplices fans fantasmes forenses guàrdies intèrprets llums ministres màrtirs ostatges poetes portaveus profetes seus
@table noun f.pl,m.pl testimonis zombis àrbitres
@table noun f.sg *a *aixada *aldat *alçada *aringe *aror *ase *axi *bertat *cie *ció *cultat *càrrega *denta *edat *esi *esplendor *flor *gió *ietat *igualtat *itat *lisi *lleialtat *loma *mistat *nió
@table noun f.sg *olzada *osi *psi *putada *rdor *rel *remor *revista *roma *rp *ròpoli *scor *seguretat *sió *tallada *temporada *tirada *tió *triu *tud *uita *vara *vetat *xió *àvia *èrie *ïtat
@table noun f.sg abraçada acollida advocada afectada amanida amargor armada arribada associada aturada au autovia avançada avaria avinguda b bava be beguda beixamel bici blancor bondat brigada
@table noun f.sg brillantor buidor c cabuda caiguda calor caminada campiona cantonada cançó cara carn catedral ce cita ciutat classe col collita comarca comissaria coneguda confraria contrarellotge
@table noun f.sg corda cort cremada crisi cristiandat crueltat cullerada cultivar d dada demo diada divisa dolçor durada dècada e elit ema empara empenta emperadriu encarregada entrada enveja epopeia
@table noun f.sg ermita errada escassetat eslora espessor esposa estada euroordre f falange fam fava fe febre ferida ferramenta fi fita flora florida font forest foto fredor fugida g ge gent germanor
@table noun f.sg goma grip guineu guspira h hac host hèlix imatge iniciativa internet intranet j jornada joventut jugada k l labor lava llar llavor llei llet lligada llista lliçó lluentor llum lupa m
@table noun f.sg majestat mamà mantega mar marató mare maria massacre matinada mel melodia ment menta mentida mercè mesa mida mili mina mirada mort moto muller mà màscara n nau neu nit núvia olor
@table noun f.sg onada ordre p parada paret part partida pasta pau pax pell pera perdiu picor piràmide pista plaça poma por portada post potestat presó processó promesa pràctica pudor pujada q r raó
@table noun f.sg rebuda recepta recollida república resclosa revolta ràdio ràtio rèplica s sal salut sang saó secretaria serenor set setmana sobrassada sor sort sortida sospita suite suor sàlvia
@table noun f.sg sàtira síndria síndrome tara tele teulada titulada torre trama trava tribu tristor trobada trucada u ullada vall variant vegada vesprada vestimenta via vida virtut visita vista volta
@table noun f.sg voluntat w webcam x xafogor xaria xemeneia xerrada z òpera
@table noun f.sg,m.pl pols
@table noun f.sg,m.sg *amant *asma *diant *ista *lebre *membre *nauta *nazi *nesi *ogant *soprano *tasi *taveu *terapeuta *terrestre aborigen almirall art batxiller cadet canal cangur celta coma
@table noun f.sg,m.sg concursant coronel crack càmera còlera còmplice cònsol fabricant gourmet guàrdia habitant hacker inca intèrpret magnat manifestant monarca màrtir okupa ostatge paleta participant
@table noun f.sg,m.sg pivot pocavergonya poeta premier profeta psicòpata representant seu testimoni wifi wiki xef èmfasi
@table noun m.pl *bisbes *btes *bytes *cidents *cles *comptes *comtes *ctes *diputats *edients *elats *emes *emples *eparats *eptes *ercats *eus *fants *fils *frares *gmes *gnes *gèneres *iures *liats
@table noun m.pl *ments *mobles *ngles *otlles *passats *presidents *rames *raus *recintes *rils *ritmes *s *smes *ssils *tges *tomes *tres *vespres abonats advocats afeccionats afectats afores
@table noun m.pl agregats alcaldes animals apartats arbres ases assassinats assistents associats assumptes atemptats batlles bebès bebés cafès campionats candidats casals cines clergues clients climes
@table noun m.pl clixés comitès comtats condemnats coneguts contes continguts contractats convidats costats cotxes crits cromosomes debats delegats delmes deportats detinguts deures deutes diables
@table noun m.pl diaques dictats dies dinosaures diplomes drones dòlars emirats empleats encarregats esquís estats estils ferits festivals forats freixes gats homes hospitals hostes hàbitats idiomes
@table noun m.pl intents invitats llegats llibres luxes mangues mapes menús mesos migdies mites motius mèrits mètodes ordes orgues pals papes paraigües parents pares partits parèntesis pilars planetes
@table noun m.pl plats pobles prats preveres refugiats regals rentavaixelles restaurants resultats retaules retrats rifles rius roures rubles segles senyals sexes sindicats sofàs sucres tabús termes
@table noun m.pl titelles tramvies tribunals vents voltants ximpanzés
@table noun m.pl,m.sg *atles *temps *us *vers blues carnestoltes dilluns dimarts dimecres divendres fons herpes hèrcules jazz messies mm passamuntanyes pilates pàncrees re telenotícies trencaclosques
@table noun m.pl,m.sg àlies
@table noun m.sg *aio *aliat *an *angar *antament *aprofitament *ardí *ariat *as *assentament *atriarcat *aval *b *barat *bisbat *bisbe *bitat *bonat *c *campionat *cens *ciament *cident *cim *clima
@table noun m.sg *comtat *contractat *ctorat *curs *cés *d *delegat *diaca *diputat *do *ema *empat *ercat *esat *f *frà *g *gal *ge *gelat *gma *gne *grau *grés *gènere *i *idu *igen *ili *isma *k *l
@table noun m.sg *laç *le *lze *m *mbo *ment *merino *mnat *mne *món *nglar *ngo *ntent *nvent *nyal *nç *ode *ogen *oli *oma *omen *on *orit *ou *ow *p *partament *pens *perit *pir *president *r
@table noun m.sg *rama *rdinat *re *relat *retrat *revés *rgue *rn *rro *rç *rès *sme *sprint *t *tamen *te *tinent *tme *tractament *uto *x *xe *xiu *xo *y *àmetre *ànim *às *è *èrit *í *ímetre *ín
@table noun m.sg *ís *ívar *òmetre *ònim *òs *ó *ú *ús accent acomiadament advocat afeccionat afectat afiliat agar agregat aiguat aire aixovar ajuntament albir alcalde alcorà alliberament altar
@table noun m.sg alzinar alé ambient amiant amo amén animal ant apartat apoderament apogeu aprenent arrendament arxivament ase assassinat assecat assistent associat ataronjat atemptat ateneu atestat
@table noun m.sg atzar autocar autòmat avantpassat avatar avilés avortament banjo bar barco bastió batxillerat bebé benestar berenar bestiar bigoti billar bis blat borgonya braç brodat bronze
@table noun m.sg bronzejat ca cable cabrit cadenat café caire caixer caixmir calamar califa caliu calmant calçat campanar candidat cant capità carburant carreu casal casino catamarà cava caviar
@table noun m.sg celibat centenar centredreta certificat cigar cilindre cine clergat client clixé clos coco coliseu collar comandament comiat comité comodí comportament comunicat concentrat conegut
@table noun m.sg conglomerat conreu consens contingut convidat coreà coriandre correu cos costat crim crit croissant cross cuir cunyat cànem càntir cèntim cèsar debat deportat desafiament desbordament
@table noun m.sg descans descontentament desgrat desinfectant desviament detingut dia dictat dinar dinosaure diploma dolmen dors duo duplicat déu dòlar dòmino eclipsi eco ego eix elefant elixir
@table noun m.sg embaràs embotit emir emirat empedrat empleat encant encarregat endeutament enfrontament enllumenat entramat enunciat envelat enviament enzim esbarjo escarabat escarment esclat escut
@table noun m.sg esgotament esmorzar esperanto espècimen estil estiu estrat estrés estudiantat etcètera euro evangeli examen exiliat expedient far feix ferit festival forat forjat fossar fossat fra
@table noun m.sg franklin frau freixe fris gat gen gendre genovés germen gir gitano gluten gos gra graduat grapat gravat greix guant gueto guisat harem heli home hospital ien imant implant impuls
@table noun m.sg infant instant instint interés invitat ioga jacint jaguar jovent jurat kelvin laberint lavabo liceu liderat liti llegat lletrat lleure llevant llevat lli llicenciat llindar logo
@table noun m.sg macabeu magatzem magistrat malbaratament malentès malestar mandat manillar manlleu mantra mapa marit marqués mausoleu meandre medicament memorial menjar menyspreu mercuri mes metre
@table noun m.sg metro mico migdia minotaure monestir moniato monjo mosso mossèn motiu museu nadal nadir nen nitrat niu nucli nèctar número oasi obsequi oceà olivar orde orfenat orient os pa pal
@table noun m.sg paladar palau pallasso panda papa paraigua partit parèntesi pati patriarca patronat paté pecat peix pentinat pes peu piano pijama pilar pin pinar pinso pis placebo planeta plat plebeu
@table noun m.sg poble polsim ponent pontificat porno portal potassi prat preparat preu prevere principat priorat pro professorat proppassat puré quadrant quars quitrà radar ramat ratpenat reclutament
@table noun m.sg recorregut refredament refredat refugiat regnat relleu rem ren rescat ressò restaurant resultat retir riu rostit roure ruixat règim rèquiem rés semen senat sentit senyoriu simposi
@table noun m.sg sindicat sir so sofà solo somriure sopar spin striptease substrat sàbat talent tarannà taxi teclat teix temperament tempo teorema tequila terme terrat testament teulat tint tir tirant
@table noun m.sg tirà titella titulat to toro torrent tors tramvia trasllat través traçat tren trepant tribunal trineu trofeu tros tsar turbo tàndem tàrtar tòtem ultramar vedat vent verat vestit veto
@table noun m.sg veïnat visat visir voltant vídeo vímet xa xat xoriço xumet zen zero zoo àpat àudio ídem ítem
@table noun none *abia *afirma *aient *aja *alle *altres *amunt *ant *ar *ara *aria *arment *at *ataca *augura *ava *aïda *baixa *batre *bent *blement *bora *calla *campa *cansa *canta *cebre *certa
@table noun none *ciones *clama *closa *closos *clou *clòs *collia *collit *collits *com *comana *conec *confia *connecta *corda *corre *crea *ctada *ctua *cull *culls *córrer *dament *dona *donis
@table noun none *dorm *dria *dut *duts *dí *edia *edica *edit *editat *editats *edits *egia *eguda *eia *eix *eixeria *eixes *eixis *eja *elata *em *emia *encia *encies *enent *enera *engi *enia
@table noun none *ente *erament *ere *ernament *etalla *ete *etia *eu *eument *fent *feria *fessa *fitat *fonent *formà *fugia *fuig *gats *git *gni *gressa *guis *gut *gú *h *hibit *hom *iament
@table noun none *icament *icia *icula *ideri *idia *idit *idits *ifica *igia *im *imament *imula *indica *int *integra *inua *iona *ioni *ipula *ir *ire *iria *isca *itza *itzada *itzi *iu *iular
@table noun none *ivament *ixe *ixent *ixer *ixia *ixo *jora *judica *juga *lca *ldre *lert *lerta *lertes *lerts *li *llí *lment *lora *lori *ltra *mani *marca *mement *memora *menta *menys *met
@table noun none *metent *metre *mig *mira *mou *mplia *mpra *mpre *mpres *mular *munta *mès *n *nam *ndre *nforma *nits *nomena *nsta *ntesta *ntment *ntra *nuncia *nuncià *nvies *nyala *nyi *nyis
@table noun none *nyit *nà *o *obre *ocia *odia *ofert *olia *olta *onats *onta *orna *orri *orria *osament *ote *ovent *ovi *paga *pari *passa *passes *pensa *pera *plica *poc *pon *ponia *porta
@table noun none *portes *posa *poses *posi *prenc *prens *primits *près *publica *puja *ran *rdo *rega *registra *respost *rit *riva *rmada *rmats *roba *rromp *rte *rtia *rtís *rà *ràs *rís *sada
@table noun none *salta *scut *seguia *seguit *seguits *seguís *sembla *sembles *senta *sfer *si *sistia *solt *sota *spira *ssenya *stiga *sumia *sumit *suscitat *tament *tats *tenc *tensament
@table noun none *teriorment *tgi *ti *ticipa *tinc *tira *tit *toca *torni *tot *tracta *treta *tès *uanta *ui *unit *upa *uperi *upi *ure *uria *uries *utja *uïda *uïm *valer *valia *veient *vençut
@table noun none *vençuts *vessa *via *vincular *visa *voca *vèncer *xi *zats *àpiga *çment *çà *ènyer *é *émer *és *éssiu *ï *ïa *ïs *ït *ïts *ò a abans abatut aboca aborda abraça acaba acabes
@table noun none accelera acceptes acompanya aconsella acosta acumula acusa ací adones afecta afecte agafa agafi agrada agradi agraïm ai aixeca aixina així ajuda ajudi al alberga alegra aleshores
@table noun none alguna algunes alguns alhora allarga allibera alliberi allà als altrament altre alça amaga amb ambdues ambdós anima anit ans antigament aprecia apropa aprova aproxima apunta apuntes
@table noun none aquell aquella aquelles aquells aquest aquesta aquestes aquestos aquests aquí arregla arrelat arrenca arriba arribes assassina assegura assessora assolit atesa ateses atorga atret
@table noun none atrevit atura avall avança baix balla basa brilla bufa bull busca busques cada cadascuna cadascú cal calcula calcular calia cap captura captures caus celebra cerca cerques cert certes
@table noun none certs circula citat clarament cobra cola collons comanda comandes combina comences comenci comencés comença composta comprova compta comunica condemna condemnes confirma confon
@table noun none conforme conserva considera contacta contempla controla contínuament convenç cony copia costa crec crema creua creus cria crida cries critica cuita dalt davall de debatent debuta dec
@table noun none defensa definit deixa del dels demana demanes demostra dempeus demà denota desafia descarta descoberts desitja desperta destaca destapa destina detecta dibuixa dic dient dificulta
@table noun none difon diga digues dins dintre diries disputa disputes distancia dit dites dits dius diverses diversos dol donant doncs dormit dubta duc duent duia durament duta dutes dóna eixa el ell
@table noun none ella elles ells els empeny enamora encaixa encapçala endins endur enfonsa enfora enfront enganxa enganya engloba enguany enlaire enlloc enllà enrera enriquit ens ensenya entesa entorn
@table noun none entre entregues entres envers equival eres es escalfa escapa esclata escoltes escombra escorta escric espanta esperant esperes espero espia espies essent esta estan este estes estic
@table noun none estigues estima estimes estos estrena estudia està estàs et etc ets evitat excepte exercit existia expliques explota expressa expressament extret fa fabrica faci facis faig fan farga
@table noun none fas faça fer fera fermament fet feta fetes fets fica fins fixa folre fon fora formula fos fot fotent fotre fots fotut fou francament funda fóra gaudit gens gira gires governa guanya
@table noun none guanyes guarda guardes ha habitat hagi hagis haguera han has havent haver havies he hi historia hola i ignora imagina imagines impulsa incloses inclús incorpora indigne inicià insulta
@table noun none interessa interpreta involucra ix ja jugues jura just la les lidera lladre lladres llança llargament llavors llença lliura lliurement lluita lluitat lluny llur llurs ma mai malament
@table noun none mana manifesta manipular marxa marxes massa mata mate mates matricular me menges menja mentre mentres mescla mi millores mini mires miri miris mitjanit mol molesta molt moltes molts
@table noun none mon mor mori moria morí mos motiva musica mútuament naix narra nascuts necessita necessite necessites ni noticies novament oblidi oblidis obliga obri observa omple on onda opina
@table noun none ordena out pagues paris parla parle parlis participi patia patiu pel pela pels penis penja penses per percep perd perdent perdia perdis perdre perds permetria perquè pertany pertanyia
@table noun none pertànyer pesa pica pinta plasma plau plenament plou pobla pocs podent poder podies poguera pons poques pot pots potser practica precisament premià presta primer prohibits projecta
@table noun none prompte prop prou publicà puc puga purament quadra qual quals qualsevol quan quantes quants que queda quedat quedi quedis quedo quina quines quins què rarament rebaixes rebia rebre
@table noun none rebut recolza recordes refer reforça regala regula rep requeria res resa resol respecta responent ressenyes resulta ret retiri retrata retre revela rient roman romania rota sa saber
@table noun none sabies sabut salva sap saps se segons segur segurament sembra sens sense sent sentia sentiu sents senzillament ser seria series servit ses sia sic siga sigues simplement sinó situa
@table noun none sobra soc solament soldats soler sols som son sona soni sopa sortiu sos sou suaument subratlla summament surt surts sàpigues sí sóc ta tal talla talles tan tanca tanques tard te
@table noun none tenies tens ter tingues tires titlla titula tolera ton tornada tornes tornis torra tos tota totes tots traces tracte tractes transforma traça treballa treballes trec trenca treus tria
@table noun none tries triga trobes truca tu ultima una unes unides uns us usa va vagi vagis vaig val vam van varies vas ve vegi vehicular veig vens venut venuts vera veres versus ves vetlla veus
@table noun none viatja viceversa vigila vinc vine viola visc visitat vist vistos vol vola volent voler volies vols vore vos vostè vota vull véns vós àdhuc íntegrament
@table noun unknown *ada *ael *api *arles *asta *aterra *ats *aves *bert *bi *bria *cant *cebut *cou *crites *dant *des *doni *dries *ega *ellat *enta *erant *eït *fat *fós *gits *gna *guts *gí *ida
@table noun unknown *ido *ii *ita *james *laça *leva *limitat *llis *lo *lunya *mesa *meses *mesos *mets *mina *nant *ndit *nga *nova *olat *ole *pitat *primit *pta *put *rdi *remes *rits *rius *rk
@table noun unknown *rmi *rmis *ro *rran *rtits *rtí *sco *sis *solts *stament *tens *tesos *tis *tri *uda *uel *uis *ulant *ultant *uma *umes *uri *uí *zes amèrica and andorra anna antoni barcelona
@table noun unknown brasil can carlos castelló cent cinc david dos dr dues espanya eua europa facebook for francesc frança girona grècia http in itàlia japó jesús joan john josep josé juan km las le
@table noun unknown londres los madrid mallorca martin mica mil mèxic of oi pere pp quatre ramon rússia san sr tarragona tres twitter vallès vint vuit xina y àfrica
