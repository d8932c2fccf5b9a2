# The gender, number and case of a word, by its ending. docs/agreement.md has the format.
# Derived from the Hunspell dictionary of sk-spell (Zdenko Podobný and others, MPL 1.1), and from
# the frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py sk`; do not edit.

@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,n.sg.acc,n.sg.nom *lejšie
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.n.pl.acc,adj.n.pl.nom *iace *mine *é *úce *šie
@table noun adj.f.pl.dat,adj.m.pl.dat,adj.m.sg.ins,adj.n.pl.dat,adj.n.sg.ins *ým
@table noun adj.f.pl.dat,adj.m.pl.dat,adj.n.pl.dat *cim *ym tretím
@table noun adj.f.pl.gen,adj.f.pl.loc,adj.m.pl.gen,adj.m.pl.loc,adj.n.pl.gen,adj.n.pl.loc *ých
@table noun adj.f.pl.gen,adj.m.pl.acc,adj.m.pl.gen,adj.n.pl.gen *ích
@table noun adj.f.pl.gen,adj.m.pl.gen,adj.n.pl.gen *cich
@table noun adj.f.pl.ins,adj.m.pl.ins,adj.n.pl.ins *ymi *ími *ými
@table noun adj.f.pl.loc,adj.m.pl.loc,adj.n.pl.loc *ych
@table noun adj.f.pl.nom tretie ďalšie
@table noun adj.f.sg.acc *acu *ú *úcu priamu
@table noun adj.f.sg.acc,adj.f.sg.nom,adj.m.sg.acc,adj.m.sg.nom,adj.n.sg.acc,adj.n.sg.nom *cke *iadne *ierne *ske *stále *vne *álne *ážne *ízke krátke priame rôzne známe úzke
@table noun adj.f.sg.dat,adj.f.sg.gen *ej
@table noun adj.f.sg.nom *alá *iaca *itá *jšia *ká *nutá *ná *orá *vá *álna *úca biela mladá nemá tretia čerstvá
@table noun adj.f.sg.nom,n.pl.acc,n.pl.nom *konečná *lá dobrá jedlá voľná zlatá
@table noun adj.m.pl.nom *ktorí *kí hrdí mladí tvrdí
@table noun adj.m.pl.nom,f.pl.gen častí
@table noun adj.m.pl.nom,f.pl.gen,n.pl.gen,n.sg.loc *ití
@table noun adj.m.pl.nom,n.pl.gen,n.sg.loc *aní *ení *nutí prijatí vedomí zdraví
@table noun adj.m.sg.acc,adj.m.sg.gen *ého
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.acc,adj.n.sg.gen *ieho
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen *eho
@table noun adj.m.sg.dat,adj.n.sg.dat *emu *ému
@table noun adj.m.sg.loc,adj.n.sg.loc *ckom *nom *skom *ízkom *úcom akom bielom celom dlhom domácom istom každom krátkom ktorom mladom nejakom niečom pravom priamom prvom rovnakom samom starom svätom
@table noun adj.m.sg.loc,adj.n.sg.loc takom určitom veľkom vysokom známom čom ľavom širokom štvrtom
@table noun adj.m.sg.loc,adj.n.sg.loc,m.pl.dat krytom
@table noun adj.m.sg.loc,adj.n.sg.loc,m.pl.dat,m.sg.acc,m.sg.ins,m.sg.nom,n.sg.ins *alom
@table noun adj.m.sg.loc,adj.n.sg.loc,m.pl.dat,m.sg.ins *hlom *ovom *šom druhom
@table noun adj.m.sg.loc,adj.n.sg.loc,m.pl.dat,m.sg.ins,n.sg.ins *anom *atom
@table noun adj.m.sg.loc,adj.n.sg.loc,n.sg.ins *konečnom *tlom dobrom jedlom minulom teplom tichom zlom
@table noun adj.m.sg.nom *ejší
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen *oci *sti *ávisti jari koristi krvi osi reči smrti veci zmesi
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc *ane *ene *ráne *trate *íle
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,m.sg.loc,n.sg.loc *ole *ule *ze
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,m.pl.nom starosti
@table noun f.pl.acc,f.pl.nom,f.sg.gen *brány *cely *clony *huby *iedy *iery *masy *nady *novely *ochy *ormy *ovne *pery *rasy *sady *sily *y *zóny *ásy *že adresy apokalypsy balady basy deky firmy
@table noun f.pl.acc,f.pl.nom,f.sg.gen fontány hlavne hory hromady ikony kade kamery kapely kapsy klady kolóny komory kulisy madony mandle medaily medzery metafory minúty misy mysle nory nádeje nákazy
@table noun f.pl.acc,f.pl.nom,f.sg.gen nálady obete opory osy paluby pamiatky pamäte paralely piesne podpory poruchy postele potvory povery praxe príšery páky riasy rieky rosy schémy sekery sekty
@table noun f.pl.acc,f.pl.nom,f.sg.gen siete skazy stopy strely tlače tony tváre tyče témy vedy vody výmery výzbroje včely zeme záhady zátoky závory záľuby úspory šablóny školy žlče žľazy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom *chy *esky *evy *ezy *ly *mity *my *odky *olky *py *rady *udy *íny *íry *úky boky desiatky klávesy lesy prípravky sady titulky večierky zálohy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom zámky ústavy členky
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.nom *anty porty
@table noun f.pl.acc,f.pl.nom,f.sg.gen,n.sg.loc jedle lane
@table noun f.pl.dat *kam hviezdam zásadám škodám
@table noun f.pl.dat,m.sg.acc,m.sg.nom,n.pl.dat *lam
@table noun f.pl.dat,n.pl.dat *iam *trám *ám
@table noun f.pl.gen *cií *cok *cí *hier *hliadok *ieb *iek *ien *ienok *látok *lôh *ostí *povedí *rún *siení *stáv *tík *vrážd *známok *áh *ávok *ážok *áží *íc *ín *ít *ôb *ôd *ôr *úch *úl *ýb budov
@table noun f.pl.gen báb bábok bômb cievok debát detektívok dier dividend ekonomík hodnôt jázd kampaní kapitol kníh konzol krádeží legiend lodí miliárd mokradí myslí nádrží náuk obetí oblastí odchýlok
@table noun f.pl.gen osnov otázok otáčok pamiatok piesní ponúk poviedok prednášok prevádzok prostitútok prác právd príčin príšer republík reťazí rias rubrík rúd schránok sekúnd siah skúšok sliepok
@table noun f.pl.gen snímok stránok strát síl súčiastok súťaží techník teplôt tlačí topánok tyčí túžob vied víl výšok zbierok zbraní zemí záhrad zákrut zásielok úspor čiar škôl šálok šírok žiab žíl
@table noun f.pl.gen,m.sg.acc,m.sg.nom *bín *rol *ádok *úrok ústav
@table noun f.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen *čok
@table noun f.pl.gen,m.sg.nom desiatok mier
@table noun f.pl.gen,n.pl.gen *iel *iet *iev *ií
@table noun f.pl.gen,n.pl.gen,n.sg.loc *ečí náručí
@table noun f.pl.ins *bami
@table noun f.pl.ins,m.pl.ins,n.pl.ins *ami
@table noun f.pl.loc *bách *ciách *kach *stiach
@table noun f.pl.loc,m.sg.acc,m.sg.nom,n.pl.loc *ach
@table noun f.pl.loc,n.pl.loc *iach *ách
@table noun f.pl.nom,f.sg.gen *dze *ice *ie *práce *ristie *yne *édie *ónie amnestie dielne duše dynastie línie melódie mince papuče partie romance ríše skrine spálne svine sympatie základne únie
@table noun f.pl.nom,f.sg.gen šance štúdie
@table noun f.pl.nom,f.sg.gen,n.sg.acc,n.sg.nom *žie
@table noun f.sg.acc *ahu *altu *aniku *apu *atu *bránu *ctu *cínu *hliadku *icu *ieru *itu *lohu *ochu *ormu *otku *otu *ranu *rasu *roniku *ruku *u *vestu *ácu *ádku *áhu *ásu *átku *étu adresu
@table noun f.sg.acc arómu astmu basu bodku cestu deku dilemu disciplínu dominantu fakultu farmu firmu fontánu gardu gumu helmu horu jamu jazdu kabínu kameru kapustu kartu kliniku klímu knihu komoru
@table noun f.sg.acc kontrolu krčmu kúpu loptu masu miliardu mincu minútu misku misu mínu nohu nádchu náladu náuku návštevu oporu očistu pascu pastu plachtu podporu pointu pomstu ponuku poruchu
@table noun f.sg.acc poviedku poštu prírodu prísahu pusu pätu pýchu reklamu rieku rozhodcu schému sezónu silu skazu slamu sprchu stratu strechu sumu sáru techniku tmu tortu traumu tému ujmu vodku vodu
@table noun f.sg.acc vrstvu výmeru vďaku zimu zápchu zónu úrodu úsporu útechu šancu školu žľazu
@table noun f.sg.acc,f.sg.nom *aň *chuť *eseň *eď *nádej *oc *reň *rť *sieň *sť *zbroj *ádež *áž *ťaž báseň cirkev esej hus jar jedáleň krv loď mater myseľ neter obec os pamäť pec pečeň posteľ povodeň
@table noun f.sg.acc,f.sg.nom prax reč reťaz seč sieť step tlač trať trofej tvár tyč vec ves vášeň zeleň zem zmes úroveň čepeľ
@table noun f.sg.acc,f.sg.nom,m.sg.nom *zeň
@table noun f.sg.acc,m.sg.dat *adu *edu *ivu *mku *obku *tulku *áku *ívu *úku boku ústavu
@table noun f.sg.acc,m.sg.dat,m.sg.gen *anu *onu *énu
@table noun f.sg.acc,m.sg.dat,m.sg.gen,n.sg.dat *etu *gu *lu
@table noun f.sg.acc,m.sg.dat,n.sg.dat *eru *ovu *tku moru
@table noun f.sg.acc,m.sg.gen *citu *fu *mpu *opu *rotu *sluhu mamu zálohu
@table noun f.sg.acc,m.sg.gen,n.sg.dat *utu *ámu
@table noun f.sg.acc,n.sg.dat *diu *liu *tiu dnu
@table noun f.sg.dat *sieni *zbroji *ži koľaji nádeji pamäti pečeni praxi sieti trati tvári zemi
@table noun f.sg.dat,f.sg.gen,f.sg.loc,m.sg.loc *rade
@table noun f.sg.dat,f.sg.loc *alite *ape *ave *be *dzi *edi *he *hre *ici *ii *ine *ke *lige *ode *ote *ovni *práci *rase *rme *rni *túre *uli *yni *zite *zóne *áde *áske *áve *áze *éne *ére *óde
@table noun f.sg.dat,f.sg.loc adrese anime are base budove ceste chase chvíli doske dráme dáme džungli fakulte fontáne game hore jame kamere kanade klíme kocke kolíske kolóne komore korune košeli
@table noun f.sg.dat,f.sg.loc kráse lodi maske minúte mise miske mysli nedeli nore nálade obci paname pasci pci podpore podstate povale prírode pôde reklame roli rose sekunde sile skale spáse stoji
@table noun f.sg.dat,f.sg.loc stope strane sume tone večeri vode vojne vrstve vôli výmere zime šanci škole
@table noun f.sg.dat,f.sg.loc,m.pl.acc,m.pl.nom,m.sg.loc *iere
@table noun f.sg.dat,f.sg.loc,m.pl.nom *tici
@table noun f.sg.dat,f.sg.loc,m.sg.loc *ede *ile *sade lese mame ústave
@table noun f.sg.dat,f.sg.loc,m.sg.loc,n.sg.loc *íne
@table noun f.sg.dat,f.sg.loc,n.sg.loc dne hale
@table noun f.sg.gen *povede dôvery lode obce pokory vďaky čeľade
@table noun f.sg.ins *ou
@table noun f.sg.loc posteli soli
@table noun f.sg.nom *a *asa *brána *cia *era *fia *gia *hra *hrana *ica *mia *misia *ola *potreba *správa *stika *tíva *túra *zia *zóna *áca *édia *éria *ónia *ória amnestia astra atmosféra cela
@table noun f.sg.nom dcéra diera dynastia flotila fontána gorila hrádza kancelária kapela kolóna kopija kostra košeľa kukla kára káva láva medaila miera minca miska nedeľa novela ofenzíva ovca očista
@table noun f.sg.nom partia pasca pochvala podpora premena páka republika romanca rozhodca sestra sila skala sláva straka strana strela sára sója teľa tráva viera vila vláda vrstva vďaka záchranca
@table noun f.sg.nom zátoka únia šanca škola štyria žila
@table noun f.sg.nom,m.sg.acc,m.sg.gen *fa *ika *ktíva letka markíza robota členka šéfka
@table noun f.sg.nom,m.sg.acc,m.sg.gen,m.sg.nom,n.sg.gen *ga
@table noun f.sg.nom,m.sg.acc,m.sg.gen,n.pl.acc,n.sg.gen *iatka *ierka
@table noun f.sg.nom,m.sg.acc,m.sg.gen,n.sg.gen *ana *eka *ona *ra *rta
@table noun f.sg.nom,m.sg.gen ústava
@table noun f.sg.nom,m.sg.gen,n.sg.gen *iva *sa
@table noun f.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *ivá
@table noun f.sg.nom,n.sg.gen *čela dna hala pera veta štúdia
@table noun m.pl.acc,m.pl.gen *akov *ikov *ov *ákov *íkov
@table noun m.pl.acc,m.pl.nom *ady *aily *aky *amene *azy *bytky *chody *daje *ehy *eky *eriály *ery *gény *iatky *idy *javy *kordy *lomky *luky *metre *mety *nce *nety *nály *oje *oky *ony *ory *ozky
@table noun m.pl.acc,m.pl.nom *pce *platky *pády *pätky *rhy *riadky *ruhy *rúžky *sledky *statky *stupky *stupy *sudky *suny *sy *tiene *typy *uby *vary *vody *väzky *väzy *xy *yky *yny *yvy *znamy
@table noun m.pl.acc,m.pl.nom *ájazdy *áky *áliky *ány *áre *émy *íky *óny *úsky *če *čiky *čty *ťahy archívy bary batohy bazény body bubny celky ciele cukry dary davy disky divy dlhy dodatky domovy
@table noun m.pl.acc,m.pl.nom domy doplnky fenomény filmy fondy fúzy grafy grády hody hrebene hroby hríby impulzy kamienky klany kliky kmene korene kovy kraby krky krížniky kurzy kvety kvietky kódy
@table noun m.pl.acc,m.pl.nom kúpele kĺby lety litre lístky majetky mesiace motívy míľniky múry nervy novy nože náramky názvy objektívy obrázky obsahy ocele odtlačky okamihy opasky oriešky ostrovy
@table noun m.pl.acc,m.pl.nom otrasy palce parky pasienky pazúry peniaze pesticídy plody podniky pohreby pohyby poháriky potkany pozdravy pozemky poznatky počiny prahy priechode programy prostriedky
@table noun m.pl.acc,m.pl.nom prstene prvky prášky prírastky príspevky prístavy prúdy párky pásiky pásy reliéfy rocky rode rohy rukávy sety skutky sny spôsoby stany stavy stánky stĺpiky svahy svety
@table noun m.pl.acc,m.pl.nom syry súdy tanky tisíce trendy triky trávniky tuky tulene vetry vlky vozy víkendy výdavky výhonky výjazdy výkriky výlety výpadky výpary výrobky zadky zisky zločiny zvuky
@table noun m.pl.acc,m.pl.nom zvyšky zákusky zásahy zážitky zúbky úniky úryvky útržky účinky červy činy členy člny články šperky štandardy štítky šváby žeriavy žľaby
@table noun m.pl.dat *mentom *merom *orom *som *tom barom koncom otcom
@table noun m.pl.dat,m.sg.ins *istom *leskom *myslom *ntom *om *onom *sunom *torom *usom *ynom *ánom *átom *énom *ínom *ónom *činom *čtom bratom diskom dizajnom hrdinom júnom kúskom pieskom pilotom
@table noun m.pl.dat,m.sg.ins policajtom profesorom psom snom starostom súhrnom voskom ziskom členom člnom
@table noun m.pl.dat,m.sg.ins,n.sg.ins *askom *čkom dielom rom
@table noun m.pl.dat,n.sg.ins *estom *lesom letom
@table noun m.pl.gen *dov *jov *kov *metrov *mov *sov dolárov hostí mesiacov
@table noun m.pl.gen,m.sg.acc,m.sg.nom domov
@table noun m.pl.ins *mi dňami rokmi
@table noun m.pl.ins,m.sg.ins *kmi *nmi *tmi *čmi druhmi priateľmi
@table noun m.pl.loc *och dní
@table noun m.pl.nom *cepty *ely *isti *iáli *iči *kty *mysle *nti *nty *osty *ovia *roci *telia *testy *yty *áni *áty *ávraty *áči *íci *úty anjeli apoštoli automaty bity blogy boľševici bratia brody
@table noun m.pl.nom básnici chalani city dedinčania dinosaury drôty evanjelici fyzici historici hity hostia hriešnici hroty klenoty koncerty kredity kšefty laici levi listy mozgy nechty nity národy
@table noun m.pl.nom obri občania parazity piesty plasty platy ploty pocity policajti porasty portréty potraty prsty právnici pápeži pútnici rebeli rodičia ry satelity strážnici technici texty tresty
@table noun m.pl.nom vandali veteráni vrty zlodeji záchvaty šaty športy štarty štíty žarty životy
@table noun m.pl.nom,m.sg.loc *ci *kte *ri
@table noun m.sg.acc,m.sg.gen *aka *anjela *biskupa *cu *enta *eľa *kňaza *oša *predsedu *stra *tora *yna *áka *ána *ára *áta *áša *ícha *íka *ča apa apoštola architekta boha brata bruneta capa chlapa
@table noun m.sg.acc,m.sg.gen deda dedka diplomata dneška dobytka druha ducha favorita holuba hosťa hrdinu interpreta kata kmeťa kohúta kráľa kuba kúska leva lorda lístka macka mamuta manžela maršala
@table noun m.sg.acc,m.sg.gen muža obrázka pilota policajta pondelka potomka predka pápeža rabína radka rivala strýka suseda tata terapeuta utorka vnuka vraha víťaza zajtrajška zaťa člena človeka šaľa
@table noun m.sg.acc,m.sg.gen škrečka štvrtka šľachtica žalúdka žida žĺtka
@table noun m.sg.acc,m.sg.gen,m.sg.nom *ca *yka
@table noun m.sg.acc,m.sg.gen,n.sg.gen centra
@table noun m.sg.acc,m.sg.nom *ail *amín *ay *b *bal *d *diel *dych *ev *eín *f *g *gram *h *ival *jav *k *l *lm *mobil *n *nájom *okol *onym *opol *ostrov *p *r *rm *rok *s *skum *strel *t *tít *x *z
@table noun m.sg.acc,m.sg.nom *znam *zín *ém *ív *óm *čin adrenalín album alkohol aspirín balzam betlehem boom chlieb chov chrám cintorín civil delfín diplom dol dom dym dátum džem enzým graham gril
@table noun m.sg.acc,m.sg.nom heroín hranol hrebienok hroch hrom idol interval inzulín kal karfiol karneval kokaín kokteil komín koncil kostol kostým kov krov lem liek lom lov mam metal mol mostík
@table noun m.sg.acc,m.sg.nom nikotín nov nával objem odchov parfum plátok prelom preteky prielom profil režim rozum rybolov rám rým samopal snem spam stav strom sval symbol team termín textil toxín
@table noun m.sg.acc,m.sg.nom travertín trial tím um val ventil vidiek vnem vplyv vrchol vystúpenie zákal zápal útok
@table noun m.sg.dat *aku *beru *cviku *daru *dku *eku *embru *esku *evu *idu *javu *jazdu *jmu *ju *ladu *meru *meňu *niku *oku *oru *ozku *padu *parku *pádu *rdu *rodu *su *uku *varu *väzku *víru
@table noun m.sg.dat *yku *áru *íku *ľadu *ľudu ateliéru baru bronzu celku charakteru damasku davu disku dnešku dňu fondu jódu kalibru koncu krasu kriku krku krúžku kódu kúsku kútiku majetku marcu
@table noun m.sg.dat mesiacu múru nervu obrázku odpočinku odtlačku okamžiku okrsku opasku osudu palácu poháriku pokru požiaru prvku prášku príspevku prístavu prúdu punku pupku pásu rocku rádu sklonku
@table noun m.sg.dat smädu softvéru spolku spánku stavu stánku súdu tancu tanku trendu vesmíru vetru vosku vplyvu vánku víkendu výbežku vŕšku začiatku zinku zisku zvyšku úradu účinku článku štrajku
@table noun m.sg.dat štrku žánru
@table noun m.sg.dat,m.sg.gen *ajnu *chodu *nálu *sunu *toku *vodu *ánu *ínu *ónu bodu cukru designu hlienu júnu koncernu modelu mozgu plodu plynu skanzenu splnu síranu vývinu zločinu činu člnu
@table noun m.sg.dat,m.sg.ins,n.sg.ins centrom
@table noun m.sg.dat,m.sg.loc *ovi *rode
@table noun m.sg.dat,n.sg.dat plesu
@table noun m.sg.gen *azu *balu *chvatu *embra *etra *ezu *eňa *hu *iálu *ja *kurzu *mu *myslu *netu *ohybu *oka *ostrova *pu *pulzu *ratu *sahu *stola *svitu *systému *tu *usu *uára *vozu *xu *ábu
@table noun m.sg.gen *óna *ťahu apríla auditu augusta automatu bazéna blázna brava bubna buka býka cintorína daniela domova doslova dubu dňa erbu extrému franka gina hada hitu hmyzu hrobu java jazzu
@table noun m.sg.gen júla júna klubu komína kontajnera krbu krka krému kúta kĺbu limitu litera litra luka marca medveďa mesiaca nova noža národa názvu objemu októbra paláca papiera platu plotu pohrebu
@table noun m.sg.gen popola portrétu potu prahu problému psa rázu satelitu slohu sna snemu spôsobu svahu sveta sľubu taniera týždňa uzla vlka webu zväzu zákona závitu člna škrobu štýlu žiaľu života
@table noun m.sg.gen životu žľabu
@table noun m.sg.gen,n.sg.gen *kola
@table noun m.sg.ins anjelmi biskupmi chlapmi kamošmi kráľmi kňazmi národmi víťazmi zlodejmi činiteľmi čitateľmi
@table noun m.sg.loc *ade *ale *bri *byte *chode *eni *ente *ieli *jave *ji *kone *lyne *mere *ome *ore *ostrove *počte *páde *se *stupe *teréne *texte *ume *uári *vode *xe *zname *áne *óne *úde
@table noun m.sg.loc apríli auguste bare bazéne bode chráme dave dni dueli filme fonde hode hoteli hriadeli hrobe internete islame klube krase krbe kóde kúpeli kĺbe love marci mesiaci modeli nete
@table noun m.sg.loc návrate objeme oceli paneli plote pohrebe pohybe prehliadače princípe programe prístave režime rube rukáve ráme sneme spôsobe stave svete systéme tuneli tvare type tíme vesmíre
@table noun m.sg.loc vývine webe záujme závere účte čine štáte štíte štýle živote
@table noun m.sg.loc,n.sg.loc *lese lete
@table noun m.sg.nom *amienok *aniel *boy *ec *ember *eter *eľ *eň *ista *kraj *mysel *nc *ních *oj *ojem *ok *osta *predaj *predseda *tisíc *záujem *áj *ár *č *čet apoštol apríl bača debil dedko dej
@table noun m.sg.nom diabol displej dážď gazda grizzly hokej hosť hrdina jeden júl koreň kotol krtko kráľ kubo maršal medveď mesiac metropolita moslim muž názov nôž ocino október olej paranoja pascal
@table noun m.sg.nom patriarcha posol príjem pápež sluha sprej strýko tatko tomáš turnaj uhol ujo uzol vajda vojvoda zaťko zlodej čaj černoch človek ďuro šašo živočích
@table noun m.sg.nom,n.sg.acc,n.sg.nom *cko
@table noun n.pl.acc,n.pl.nom *dlá *ecia *esá *iká *iská *iá *mená *tká *tvá *čatá autá centrá decká dievčence eurá jablká jazerá jedná kiná kolená laná mestá okná percentá perá slová srdcia stehná
@table noun n.pl.acc,n.pl.nom vajcia vojská vrecká zrnká zrná zvieratá črevá ďasná
@table noun n.pl.acc,n.pl.nom,n.sg.gen *ania *enia *ilia *omia *redia *rovia *ročia *tia *zemia diela nádvoria obdobia okolia ovocia pohlavia políčka slovíčka srdiečka vajíčka viečka vrecúška
@table noun n.pl.acc,n.pl.nom,n.sg.gen zahraničia zdravia
@table noun n.pl.acc,n.sg.gen *lieska hniezda hrozienka miesta okienka semienka striebra svetielka znamienka
@table noun n.pl.dat miestam
@table noun n.pl.gen *adiel *idiel *kien *lies *ídiel *čat ciest gest get kont miest mláďat percent slov sídlisk vojsk vriec zvierat čísel
@table noun n.pl.gen,n.sg.loc *ariadení *hraničí *jatí *medzí *mí *pätí *redí *ročí *zadí nádvorí námestí období okolí pobreží podhradí podlaží pohlaví popoludní povodí stretnutí súhvezdí umení
@table noun n.pl.gen,n.sg.loc vyhľadávací znení
@table noun n.pl.loc miestach
@table noun n.sg.acc,n.sg.nom *anie *avie *bie *cho *die *dlie *dlo *enie *esto *ilie *lato *o *olie *omie *orie *očie *rča *slo *tie *um *zemie *zlo *ólo *čelo *ďa auto batoľa bralo clo delo dielo
@table noun n.sg.acc,n.sg.nom dievča dieťa dvojča halo kilo knieža kolo kura leporelo leto minulo more ostrie ovocie ovzdušie peklo percento pole polo počasie prasa priečelie prímerie prístrešie sklo
@table noun n.sg.acc,n.sg.nom srdce svetlo súsošie telo teplo uhlie zviera zátišie čerpadlo šteňa
@table noun n.sg.dat *aniu *atóriu *aťu *eniu *isku *stvu akváriu blahu bruchu brušku centru dobru gymnáziu impériu jadru jednu kolégiu lôžku menu mestečku mestu miestu mlieku múzeu mýtu nebu
@table noun n.sg.dat námorníctvu obdobiu oknu oku pobrežiu počasiu právu publiku riziku ru rúchu saku situ slnku srdcu sáčku teritóriu tichu tričku uchu videu vojsku vrecku vákuu výročiu zdraviu
@table noun n.sg.dat územiu
@table noun n.sg.gen *atória *aťa *ctva *dla *emena *hna *iska *kna *lova *mesta *reva *sma *stva *ua *ádia *ítka auta blaha blata brucha bruška budúcna bábätka dela depa dievčatka dieťatka dobra
@table noun n.sg.gen domina embrya etnika eura geta gymnázia hrozna impéria jablka jazera jedna jubilea kakaa kasína kila kina kolena kolégia konzorcia koryta kritéria kvarteta leta líca lôžka maxima
@table noun n.sg.gen memoranda mena mestečka minima média múzea neba nekonečna neznáma oka pekla percenta periodika plátna pola porna presbytéria práva publika pyžama písmena ramena referenda rizika
@table noun n.sg.gen rána rúcha rúna saka sena sita skla slnka srdca stáda svetla sympózia tela temna tempa tepla teritória ticha tornáda torpéda trička ucha univerza vajca videa vnútra vojska voľna
@table noun n.sg.gen vreca vápna vína víza všetka zlata zrna čerpadla čísla železa
@table noun n.sg.ins *aním *aťom *dlom *ením *eom *iom *iskom *ivom *klom *menom *právom *slom *smom *tvom *tím autom bruchom bábätkom dnom drevom jablkom jadrom jazerom jednom kolenom kúzlom maximom
@table noun n.sg.ins minimom mliekom morom mottom mäsom mýtom nebom neznámom oknom okom perom plátnom počasím publikom referendom rizikom ránom rúškom sitkom slnkom slovom spektrom srdcom storočím
@table noun n.sg.ins striebrom synonymom telom tempom uchom vajcom vláknom vojskom vínom všetkom zdravím čelom špecifikom železom
@table noun n.sg.loc *ctve *dle *eci *konečne *sle *stve aute brale centre dobre duchovne kine kole kolene líci maxime mene meste mieste minime mori mäse neznáme poli práve pyžame ramene re srdci
@table noun n.sg.loc svetle sére tele temene voľne zlate zle čele
@table noun none *adá *al *ala *am *ame *avia *aví *azia *budlo *dete *dieľa *dám *dáte *dí *edel *edia *ela *em *eme *erie *erá *erú *ezie *eš *hodla *hodlo *hýba *hýbal *iada *iahnu *iava *ieha
@table noun none *iera *ieta *iete *ieva *il *ila *im *ime *jde *jdu *jete *jte *jíma *jú *kla *koná *kryl *káže *kážu *lebo *lenže *letel *li *lo *ládla *miznú *mrie *myslel *môže *môžu *mýšľa *nesie
@table noun none *nete *nieslo *niká *nul *nuli *náša *níma *obí *ojí *ol *padla *padlo *pel *platia *platí *pomenie *pomáha *pomína *počuli *pred *pri *pustia *pája *páči *pína *pĺňa *raciam *rastie
@table noun none *rastú *rel *rába *rám *ráni *rátia *sel *stanú *staň *stál *sím *sú *tach *tane *teká *trvá *tvára *táča *týka *udla *uje *vedie *vedú *videl *viedla *viedlo *vláda *volá *volám
@table noun none *voria *vorí *vracia *vrie *vte *znel *znám *zí *ádza *áme *áva *áňa *áža *íha *íja *íme *íta *íte *íva *íš *íži *útia *úva *úša *úži *ýva *čul *čí *ďte *šiel *šla *šíri *ťa *želám
@table noun none *žije *žte *ží a aby aj ako akoby ale ani avšak ba bez blízko bo bola bude budem budú buď bál chce chcel chcete chcú chová chystám cítia dejinách dejín der des dole dverami dverách
@table noun none dvoj dá dát dúfa dýcha ho hoci hodín i ibaže ich ja je jeho jej jemu ju k kane keby keď keďže kladie kladú klesá kráča ku ma medzi menia mi mimo mne mnou mohla mu musia musí my myslím
@table noun none má mám máte môžete mňa na nad nami namiesto naprieč naraz narodeninám narodenín ne nechám neho nej nemu neďaleko než nich nielen nimi nič novinách nám nás ním o od odo odporúča odvoz
@table noun none on ona oni ono ony or over očiach pamätám patria patrí po pod pokiaľ ponúkam posielam povedz pozri pozrie počas prepáč preto pretože proste príde prídu ps pár raz rob rozhodne
@table noun none rozhodnú rozumie s sa si siaha skúma skús sme so som spoza späť ste stoja stretnú stráca tak tebe tebou ti top tri ty tým u uprostred uvedomí v vami vari vedľa veď viaže viažu vie
@table noun none vnútri vo vravel vy vyber vám vás váži z za zahŕňa začnú začína zmenia znamená zo zveri zvnútra zásob získa získava úst ústami čaká čakám či čím ľuďmi ľuďoch ľuďom ňom ňou ňu že želá
@table noun none žiar žiari
@table noun unknown *anta *ašej *ašom *búda *co *dem *dnes *eba *ecka *edo *edy *ho *ia *ich *icky *imi *in *istia *jok *jsť *knú *koľvek *krát *la *lovia *menej *mení *mú *nie *ojej *oma *oľko *padnú
@table noun unknown *per *pony *sem *skoro *skôr *teraz *to *uži *veľa *veň *vie *vno *voje *vol *všetkým *vždy *zná *známi *áli *ísť *úci *úka *ýta *čie *čká *čo *ču *ďalej *žko ak and b bratislava
@table noun unknown bratislave by cca celkovo cez cieľom d do dokonca dosť dva dvoch európy g h ha iba ii inak jednej jednoducho jednou jedného jedným john ján kam košice kvôli kým l len michael minút
@table noun unknown moja moje možno n najlepšie nakoniec napr napriek napríklad naša našu nebol nebola neboli nebolo nech nemajú nemal nemali nemám nemôže neviem nikdy no oboch of p peter podľa pomaly
@table noun unknown predsa predtým priamo pričom r radšej resp rovnako rýchlo sama sami sebe sebou slovenska slovensko slovensku spolu sr svoj svojim svojom svojou svoju sám t takmer takže tam teda
@table noun unknown tej ten the tie tom tomu troch tu tú tých usa vaša vašu veľmi von vôbec však všetci všetky všetkých x you zase znova znovu áno č štyri
