# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from voikko-fi (Harri Pitkänen, Hannu Väisänen and others, GPL 2.0 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py fi`; do not edit.

@table noun adj.pl.ela *mmistä
@table noun adj.pl.ela,adj.sg.ela *mmista
@table noun adj.pl.ela,adj.sg.ela,adj.sg.par,pl.ela,sg.ela,sg.par *kistä *listä *ristä *stani
@table noun adj.pl.ela,pl.ela työttömistä
@table noun adj.pl.ess olevinaan
@table noun adj.pl.gen *listen
@table noun adj.pl.gen,pl.gen vanhempieni
@table noun adj.pl.ine *avissa
@table noun adj.pl.nom *allitsevat *immat *liset *lleet *neet *selvät *tettävät aiheutuvat elävät houkuttelevat hyvät johtuvat kasvavat kestävät kiinnostavat kilpailevat kivat kohdistuvat koostuvat
@table noun adj.pl.nom koskevat kulkevat kykenevät kärsivät käsittelevät lentävät liikkuvat liittyvät luovat merkittävät näkyvät olevat perustuvat poikkeavat pysyvät pätevät ratkaisevat riittävät
@table noun adj.pl.nom seuraavat sijaitsevat sijoittuvat sisältävät sopivat toimivat toistuvat tukevat työskentelevät uhkaavat vaihtelevat viihtyvät ylittävät
@table noun adj.pl.nom,adj.sg.nom *ellyt
@table noun adj.pl.nom,pl.nom *tehtävät vanhemmat vastaavat
@table noun adj.pl.par *avia *isia *lisiä *mpia *ttomia *täviä *yviä
@table noun adj.sg.ade *emmällä *mmalla
@table noun adj.sg.ess *ttuna lähinnä
@table noun adj.sg.gen *evan *imman *lisen *tavan *vän julkaistun kalliin kauniin kuolleen nimisen olleen parhaan runsaan tulleen valmiin
@table noun adj.sg.ine *mmässä
@table noun adj.sg.nom *aistu *ein *eisin *etuin *eva *hin *hyt *inen *llisin *llut *ltu *mpi *nut *nyt *tava *ttu *ty *vakaa *vä *ätön *öity akateeminen alaston alin arkisin avoin eri heikoin helpoin
@table noun adj.sg.nom hienoin huonoin iltaisin isoin jännä kesäisin kevyt kumminkin kuumin löysin niminen nuorin nurminen nykyisin nätti ohut olevasi omin parhain pienin pisin riippumatta siisti
@table noun adj.sg.nom suosituin suurin takaisin talvisin tamminen tosin täysin uskoisin uusin voisin ylin
@table noun adj.sg.nom,sg.nom tehtävä
@table noun adj.sg.par *eliasta *ettua *ettyä *eätä *iivista *kaistua *llista *llistä *mpaa *mpää *nlaista *ronista *tavaa *tonta *tuani *tyään *töntä *vää aikaisintaan fyysistä harrasta julkista
@table noun adj.sg.par kaunista korkeintaan paljasta työlästä viisasta
@table noun adj.sg.par,pl.ela *puolista aiheista nimistä
@table noun adj.sg.par,sg.ela välistä
@table noun none *aako *aalisti *aaltaan *aanko *aas *aataa *aatia *aen *aessa *ahas *ai *aillaan *ain *aistaan *akaa *akaan *aksat *akseen *akseni *alvoa *amassa *amista *amistaan *ane *anna *antaman
@table noun none *appaa *arantaa *asi *ata *ati *atkaa *atkeaa *aukeaa *avat *da *daan *datti *delleen *dessäni *dotin *du *dy *dä *dän *dät *edes *ee *eeraa *ehkäistä *ehtia *ehtiä *ei *eiltä *eit
@table noun none *ekaan *ekin *eko *ekä *ele *eltaa *emassa *emmas *emme *emmin *emmäs *emästä *ene *enkaan *enna *entaa *eräät *essaan *eta *eti *etkä *evat *han *hdella *hdi *hiljaa *hki *hkiä *htaa
@table noun none *htua *huvat *hän *iellä *iessa *ietin *ietti *ii *iillä *iinä *iirsi *iistä *ikaan *iki *iko *ikoon *ikäli *ile *ili *imme *inkkaa *inua *inulla *inulle *inulta *inun *inussa *inuun
@table noun none *ipa *ipahti *ipua *iristi *isi *isit *iskeli *ita *itat *itin *itsen *itset *itsi *itti *ity *ivat *iää *jella *jolle *josi *kaistiin *kapa *kekaa *kenen *kenet *kesi *kkuu *kkuvat
@table noun none *ksyy *kumman *kumpi *kö *len *likin *ljellä *lkaa *llaan *llain *llakin *llessa *llessä *llisti *lsi *lti *ltiin *läkin *maan *malla *matta *mennen *minen *miseen *miseksi *misen
@table noun none *misessa *misesta *misestä *misia *misiin *misissa *misista *mistä *mällä *mässä *mättä *naat *nkin *nkos *nnisti *nnustan *nny *nnä *npa *nsi *ntua *näkin *oaa *oen *ohdin *ohti *oi
@table noun none *oin *oit *oitiin *oitit *oittavat *okaa *ole *oo *ooko *opi *oskaan *ostavat *ota *otki *ottamasta *otti *outaa *ovat *pesi *petti *psahti *puen *puvat *pä *päs *rilleen *rjoita
@table noun none *rjää *rrä *rrän *rrät *rsi *sanoa *se *sestään *sin *ske *skea *skelin *skella *skennellä *skeä *soita *ssakin *ssani *staa *sti *stu *stua *stun *taan *taisiin *taisin *takin *tan
@table noun none *taudun *telet *teli *telin *tella *tellä *tellään *ten *tessa *tessä *ties *tko *tsoa *ttaa *ttakoon *tte *ttet *ttiin *ttämästä *tulkoon *tuvat *tyen *tyessä *tä *täen *täessä
@table noun none *täisiin *täkää *tämisessä *tämän *tän *täs *tät *täytyä *tää *täällä *täältä *uaa *uessa *uhosi *ui *uin *uit *ukaa *ukaan *ukana *ukea *ulje *ulkea *ulki *umassa *umista *uo *uoksi
@table noun none *uoltaa *uona *uostaan *ure *urra *uta *utti *utua *uu *uuko *uule *uulin *uuttua *uutu *vaita *vät *yi *yin *yit *ykää *yllin *ymästä *yppää *ysy *ysyn *ysyt *ysyy *ysyä *ytti *yy
@table noun none *yöden *yötiin *ähdin *ähti *äin *äit *äkseen *äkseni *ätti *äy *äytin *ään *ääntää *öi *öin ahaa aimo aina ainakin ainoastaan ainut aio aion aiot aivan aja ajaa ajattelit alas
@table noun none alhaalla alhaalta ali alla alle alleen aloita alta altaan ampua annan annat ansaita antaa anteeksi arvaa arvaan arveli asetti asettua auki avaa avaan avoinna edelle edellä edessä
@table noun none edestä edistä ehdin ehdit ehkä ehti eikä eikös eivätkä eli ellet elä elän elät elää emmi en enemmän enintään enkä ennallaan ennalta ennen ennestään ensiksi entuudestaan entä enää
@table noun none epäillä erosi eräiden eräitä eräs erästä eräällä eräänä erääseen eräässä eräästä esiin esille esillä estä et eteen eteensä eteni etsi etsien etsiä että etänä haasta haaveilla hae haet
@table noun none haista hakea haki hakkaa halki hallussa hallussaan halo haltuun haltuunsa halua haluaisin haluan haluat halusi hanki hankki hankkia harvakseltaan haukkua havaitaan he heihin heille
@table noun none heillä heinä heippa heistä heitä hengissä herää hieman hiihti hiljalleen hoitaa hoiti huijaa hukassa hukkaan huokuu huomaa huomaat huomasi hus huudella huusi huutaa hylkää hymyillä
@table noun none hyvin hyväksy hyväksyn hyväksyä hyvänen hyvänsä hyökkää häneen hänelle hänellä häneltä hänen hänessä hänestä hänet häntä häviä ikinä ilman ilmeni ilmoita infra inhoan irti irtosi iski
@table noun none itki itsekseen ja jaa jaaha jaan jaksa jaksaa jaksan jatka jatkan jatkua jatkuu jauhaa jestas jo johon johtuen joiden joihin joilla joille joilta joissa joista joita joka jokin joko
@table noun none joku jolla jollekulle jolta jona jonka jonkun jonne jopa jos josko joskus jospa jossa josta jotka jotkut jotta joudun joudut juhli julisti juoksin juon juontaa juosta justiinsa juuri
@table noun none jäi jäljelle jälkeen jälkeensä jälleen järin jää kaatua kadoksissa kahtia kaikkialla kaikkialle kaikkialta kaipaa kaipaan kaipaat kaivaa kaksin kannatti kanssa kanssaan karkaa karkuun
@table noun none karsia kas kasva kasvaa kasvatti kasvotusten kateissa katosi katseli katselin katsella katso katsoessa katson katsot katsotaan kauan kauas kauemmaksi kauempaa kauempana kehua keitä
@table noun none kelle kelpaa ken kenelle kenellä keneltä kenestä kera kerro kerron kerrot kertaalleen kertoa kerää keskelle keskellä keskeltä kesken keskimäärin keskityn keskuudessa kestä kiinni
@table noun none kiinnosta kiitti kiusaa klikkaa koet kohden kohosi kokea kokeilin kokeilla kokeillaan koki komppaan korjaa korjaan koska kosken koski koskien kuinka kuka kukas kuljetti kulta kumpaa
@table noun none kumpaakaan kun kunnes kuolen kuoli kuoliaaksi kuolla kusta kustantaa kutsuvat kuulemma kuulet kuuli kuulosta kuulu kuulua kuulun kuulut kuunnella kyllä kyseessä kyseli kyselin kysellä
@table noun none kärsiä käski käveli kävellä kävi kävin käyn käyt käytiin lakkaa lasken laski lataa laulaa lausua leikkaa leimaa leipoa lepää lie liian liikkua liiku loitolla lopetin lopu loukkaa lue
@table noun none luen luet luki lukien luokseen luopua luovu luulet luuli luulla lyö lähden lähdet lähelle lähellä läheltä lähes lähetti lähettyvillä lähi lähteä lähtien läsnä löysi maalaa maistu
@table noun none maksa maksaa maksan malta marjo mars me meihin meille meillä meinaa meinaan meissä meistä meitä melkein menen menet menetti meni menin menit menkää mennessä mentiin mielin mieluummin
@table noun none mietit miettikää miettinen miettiä mihin miksen mikset miksi mikä mille millä millään miltä minkä minne minusta minut minä missä missään mistään mitenkä mites mitkä montaa muassa
@table noun none muiden muihin muilla muille muilta muina muissa muista muita muka mukaansa muokkaa murskaa murtaa mutta muualla muualle muualta muuan muuhun muulla muulle muulta muun muussa muusta
@table noun none muut muuta muutin myyn myytiin myöhässä myönnän myös myötä nauraa nauratti nauti nautit nauttia nauttikaa ne niiden niihin niille niiltä niin niissä niitti no noiden noihin noilla
@table noun none noille noissa noista noita nosta nousi nousta nukkua nuku nukun nurin nykyä nyt näe näemmä näen näet nähden nähtiin näiden näihin näille näillä näiltä näinä näissä näistä näitä näki
@table noun none näkyä näköjään nämä ohella ohessa ohi ohjaa oho olemasta olet oletin oli olin olit olkoon olla ollaan on onko osaat osta osu osua otin otit paikkeilla paina painaa paista pakkaa palaa
@table noun none palveli palvella pani panin pannaan pantiin parani parhaimmillaan peitä pelaa pelaan pelaat pelasta pelkästään pelkää peri perille perillä perustuen peräti pestä pian pidin pidit
@table noun none pieneni pierre piisaa pika pilkkaa pistä piti pitkin pohjimmiltaan pohtia poikkeaa poikki poimi poimia pois poissa poista polta poltti potkia pro puhaltaa puhu puhua puhuen puhun
@table noun none puhut pukkaa puri purkaa putosi pyri pyrin pyrki pyrkiä pyysi pyöri päde pärjään pääsen pääset pääsi päästiin päästään päätin päätit rangaista repiä riitti rikki rikkoa romahti rupea
@table noun none rupeaa saa saadaksesi saaden saakka saamasta saan saapua saat saatiin sait salaa salli sallia sangen sano sanon sanot sattua satut seassa seis seistä sekoita selin selville selvillä
@table noun none sen sentään seuraat sieltä siihen siis siksi sille silleen sillä siltä sinne sinusta sinut sinä sinällään sinänsä sitoa solmi sopia sotkea sovellu sovi stressaa suju sulaa suosi
@table noun none suosia suotta surmasi syö syön syöt syötti säädellä taasen taaskaan taata tahallaan tahansa tahdo tahi tai taidan taidat taikka taitaa tajua tajuan tajuat tajusi takana takaperin
@table noun none takia tallella talteen tapan tapella tarjoa tarjoan tarjoillaan tarjolla tarkalleen tarkista tarkoita tarttua tartu tasalla tasalle tasan tasoihin tasoissa te teemme teen teet tehden
@table noun none tehdessä tehkää tehtiin teille teillä tein teistä tekeillä tekemisessä tekemisissä tekemän teki tervetuloa testasi tienaa tiesi tinkiä tipu toisaalla toisaalta toisinaan toissa
@table noun none toistaiseksi toivonen toki torjua toteaa totean totesi treenaa tue tuhlaa tule tuli tulin tulit tulla tunkea tunnen tunnet tunnu tuntea tuohon tuolla tuolle tuolta tuon tuonne tuossa
@table noun none tuosta tuotiin tuppaa tuskin tutki tutkia tykkää tykkään tykkäät tyrmää täksi tälle tällä tältä tämä tänne tänä täsmälleen täsmää tässä tästä täytäntöön törmää ulkoa ulkona ulos
@table noun none unohdan unohdit upposi uskalla uskallan uskaltaa uudestaan vaadi vaadin vaan vaihdan vaikka vaikken vaille vakuuta varo varoa varta varten vasta vastaan vastaat vastapäätä vastasi
@table noun none vasten vedin veikkaan vein verran vertaa vetosi via vie vielä vien vietiin viimein viimeistään viimeksi viittaat voimasta väheni vähintään vähäsen väitä vältä väärin yhdistä yhteensä
@table noun none yhtäkkiä yhä yksin yleensä ylhäällä ylhäältä yli ylle yllä ylös ympäri ympäriinsä ympärille ympärillä ympäriltä äkkiseltään äkkiä älkää älä äläkä äsken äänestin
@table noun pl.abl vihreiltä
@table noun pl.abl,sg.abl *ilta *iltä
@table noun pl.abl,sg.ill *iltaan
@table noun pl.abl,sg.nom *isilta
@table noun pl.ade *eilla *eillä *illaan *mailla *oilla *uilla mustilla ulkomaillakin varpaillaan
@table noun pl.ade,sg.ade *illa *illä *lailla *llani
@table noun pl.all *aille *eille *illeen *illemme *jille *oille *sille kaikille
@table noun pl.all,sg.all *ille *lleni *ssille
@table noun pl.ela *eista *istaan *lmistä *noista *sista eläimistä elämistä juhlista maista mustista muutamista omista ryhmistä tapahtumista toisistamme ystävistäni
@table noun pl.ela,sg.ela *distä *ista *istään *ngistä *sistä
@table noun pl.ela,sg.par *aista *istä *kkaista *lmista *oista *uista
@table noun pl.ess *oina *osina *sinaan aikoinaan päivinä
@table noun pl.ess,sg.ess *taina
@table noun pl.ess,sg.ess,sg.nom *ina *inä
@table noun pl.gen *iden *idensa *ien *iensa *jen *lten *maalein *nten *ojensa *rten *stemme *sten *stensa alain asiain brittein jäsentensä kaikkein kykyjensä lasteni läheistensä perheidensä
@table noun pl.gen puolustusvoimain suomalaistenkin välein yhdysvaltain ystävieni ystäviesi
@table noun pl.gen,sg.gen *hien
@table noun pl.gen,sg.nom *iensä *jain
@table noun pl.ill *ihin *ihinsa *isiin *siimme *uksiin ihmisiin kaltaisiin palveluihimme rattaisiin riveihinsä toisiinsa
@table noun pl.ill,sg.ill *iin *iinsä *taihin
@table noun pl.ill,sg.ill,sg.nom *iini *iinsa
@table noun pl.ine *eissa *eissä *kunnissa *maissa *oissa *uissa *uksissa *öissä juhlissa mustissa
@table noun pl.ine,sg.ine *issa *issaan *issani *issä *ssäni *ssään
@table noun pl.ine,sg.ine,sg.nom *asemassa *issasi
@table noun pl.nom *iisit *kentät *ksit *lasit *natsit *navat *päivät *setkin *ssit *t *tyynyt *ustat *vaunut faktat haavat haitat hullut ihmiset ikävät junnut jyvät kaavat keksitkö koit kovat kuivat
@table noun pl.nom kytät käytävät laivat leivät linnut mitat mukavat oravat pennut pystytkö pöydät sedät syvät tulethan uskotko vaivat veitset viivat ystävät
@table noun pl.nom,sg.nom *ssut *syt
@table noun pl.par *aisia *aita *eita *eitaan *eitä *eja *ejä *elmia *isiä *jia *ksia *kuvia *lehtiä *meniä *oimia *oita *oitaan *oja *osia *siaan *uita *uja *usia *yitä *yksiä *äitä *öitä *öitään
@table noun pl.par *öjä fanejaan kovia kuntia mielipiteitään palveluitaan päiviä rottia suosikkejani toisia toisiamme toisianne tosiaankin
@table noun pl.par,sg.ill *aitaan *iaan *jään *ojaan *ujaan
@table noun pl.par,sg.nom *huja *iani *iita *paita *yjä
@table noun pl.par,sg.nom,sg.par *ia
@table noun pl.par,sg.par *iisiä *iä *iäni *iään *liaan voita
@table noun pl.tra,sg.tra *iksi
@table noun sg.abl *liltä *lta *ltaan *ltä ammatiltaan itseltäni lopultakin osaltani poliisilta
@table noun sg.abl,sg.nom *valta *ätoista
@table noun sg.abl,sg.par *ltään *uolta
@table noun sg.ade *ahdella *allaan *asemalla *ellakin *lillään *livoimalla *lla *llä *lläni *lmalla *lmällä *lomalla *ollaan *tiellä *tilla *ällään alueellaan elämällä firmalla itselläkin juomalla
@table noun sg.ade kaudellaan kohdallasi kuolemalla kustannuksellaan kuumalla luvullakin lämpimällä maalillaan mielellään muutamalla naamalla napsauttamalla omalla omistamalla osumalla puolellaan
@table noun sg.ade rintamalla ryhmällä samalla sanallakaan seitsemällä sisälläkin teemalla todellakaan valkeakoskella vastuullaan välillä välillämme yhdelläkään
@table noun sg.all *lle *lleen *llesi itsellekin itsellemme itsellenne lajille poliisille päällensä ruotsille tilille tililleen välille yhdellekään äidilleen
@table noun sg.ela *estakin *iosta *rosta *ruotsista *sta *staan *stä *stäni *stäsi *uusta albumista citystä feminismistä hallista hotellista huomisesta ihmisestä islamista kodistaan lasista mallista
@table noun sg.ela mausta pakostakin perspektiivistä poliisista puolestanne seitsemästä tallista termistä tiimistä tunnista tyypistä vietnamista
@table noun sg.ela,sg.ill *listaan
@table noun sg.ela,sg.ill,sg.ine,sg.nom,sg.par *ustaan
@table noun sg.ela,sg.nom,sg.par *ilasta *lista *pasta *stasi *usta *änne
@table noun sg.ela,sg.par *ammasta *dasta *etystä *gista *kasta *kästä *ngasta *nnistä *osta *ssista *stäkään *stään *tista *tistä *töstä *vestä *ystä joulukuusta
@table noun sg.ess *ana *ena *enaan *nä *ona *vuonna aikanaan apunaan itsenään kokonaan kotonaan kotonasi osana tehtävänään vuonnakin äidinkielenään
@table noun sg.ess,sg.nom *hana *una
@table noun sg.gen *antien *atien *atsin *eetan *estin *etelin *hiilen *htaan *hädän *ielen *iikin *iisin *iistan *iitin *ikuun *iputaan *iskin *ittämän *ivän *joen *kehän *kentän *ksin *lain *liiton
@table noun sg.gen *listan *ljen *lähettilään *n *nmaan *nnen *ntain *okuun *otilaan *pankin *pihan *postin *pöydän *rahan *rhan *ristin *rjen *rkin *ruotsin *ssin *steen *ston *stön *tteen *ueen
@table noun sg.gen *uolen *ustan *uutin *äkuun *ämaan aasin alen analyysin apteekin autiomaan bluesin datan faktan hain haitan harmaan hautausmaan hitin huomisen hämeentien idän ihmisen joensuun
@table noun sg.gen joulukuun järjestämän jään kaistan kartan kauppiaan kevään kiukaan kohteen koin koon korttelin kotimaan kuitin kuninkaan kuun köyhän laatan lainkaan lasin lautan lenkin liekin lihan
@table noun sg.gen linkin lokakuun lotan lounaan luun maaliskuun maan mannerheimintien markettien marraskuun mitan moottoritien muistin munkin mutsin naaraan nallen naudanlihan navetan niemimaan
@table noun sg.gen oppilaan pahan paljonkin paljonko paljonkohan palstan paluun pastan patsaan pellen penkin pien porsaan promillen punkin puun pyhän pylvään pystynkö pyörätien pääpiirteissään rahvaan
@table noun sg.gen reiden reitin renkaan rotan ruumiin saaliin sadonkorjuun sairaan sedän selfien singlen suklaan suomenkin suorastaan suun suurennuslasin syyskuun sävelen sään taivaan takin takuun
@table noun sg.gen tankin tekstin teltan thaimaan tien tiistain tittelin toisenkin torstain tshekin tulen turhankin tuulen tuulilasin työmaan täydenkuun tšekin ulkomaan vaalimaan vajaan valuutan
@table noun sg.gen vanhan vastuun veitsen vieraan vihan viiden viitan vinkin vitsin vuosikymmenen yhdenkin yhdenkään
@table noun sg.gen,sg.ill *een *hään *kkään *paan *pään *syyn *ttomaan
@table noun sg.gen,sg.ill,sg.nom *kaan
@table noun sg.gen,sg.ill,sg.nom,sg.par *ntoista
@table noun sg.gen,sg.nom *mikin *nen *otin *perin *rankin *ton *tsekin *tön *uhan *uskin *vin kahdeksan seitsemän yhdeksän
@table noun sg.ill *aan *aikaan *aliin *ariin *eeseen *eikään *elämään *iisiin *iseen *kohtaan *kseen *lmaan *lmään *lään *maankin *mmaan *ntaan *nttiin *oon *oonsa *perään *rmaan *rtaan *rttiin
@table noun sg.ill *ryhmään *sotaan *ssiin *sään *tiehen *töönsä *uteen *uuhun *uun *uuttiin *valtaan *vään *yyn *yöhön *ärään *öön aiheuttamaan ammattiin areenaan asemaan asettamaan avustamaan
@table noun sg.ill budjettiin dataan eliittiin harjoittamaan hautaan helvettiin huomiseen hyttiin hätään ihmiseen ikään italiaan itään jalkaan juomaan kassaan koomaan kultaan kuolemaan kuumaan
@table noun sg.ill laatimaan lamaan leukaan lomaan lähettiin lämpimään maahamme mahdottomuuteensa maisemaan massaan mieleenkään moikkaamaan muottiin muutamaan naamaan nenään nettiin nollaan nälkään
@table noun sg.ill ohjaamaan omaan omistamaan osumaan pakettiin pariinkin pariisi pataan perimään pitkään pitkäänkin poikaan propagandaan puoleensa pyörään päähänsä pöytään rattiin riitaan rintamaan
@table noun sg.ill ruotsiin samaan sanomaan sataan satamaan saumaan seinään seitsemään selkään senaattiin shoppailemaan suohon suomeen suomeenkin suuhuni suuhunsa suunnittelemaan tapahtumaan teemaan
@table noun sg.ill tiehensä toiseenkin työhöni työhönsä uimaan uusimaan valikoimaan valumaan vessaan vikaan vuoteen väliin ydinvoimaan yhteenkään yksikköön
@table noun sg.ill,sg.nom *eeni *eensä *eesi *maahan *päähän *seensa *tiisi *uunsa säähän
@table noun sg.ill,sg.nom,sg.par *aani *aansa *aasi *äni *äänsä
@table noun sg.ill,sg.par *asiaan *eään *ntään *oaan *ttaan *ttään *ääsi
@table noun sg.ill,sg.tra *ekseen
@table noun sg.ine *arissa *eessaan *elämässä *essakin *ksessaan *lissa *lmässä *nnissa *pissa *ryhmässä *ssa *ssaan *ssä *tissa *tissä *uudessaan *välissä aiheuttamassa huomisessa japanissa
@table noun sg.ine jatkossakaan jatkossakin kuolemassa kuumassa lamassa lapsuudessani laumassa lämpimässä maassamme moikkaamassa muutamassa naamassa ohjaamassa omassa omistamassa ruotsissa
@table noun sg.ine ruotsissakin samassa satamassa seitsemässä sekunnissa suomessahan suomessakaan suunnittelemassa taajamassa tapahtumassa tuottamassa turkissa yhdessäkään
@table noun sg.nom *a *aisti *am *ase *cup *e *eemme *eetta *ekonomisti *eteli *hai *hdestoista *hätä *i *iii *iili *iisi *iitti *ikea *ikkö *imisti *indeksi *inenkin *ing *irsi *jäsen *kenttä *kohta
@table noun sg.nom *kunta *kuu *lainen *lause *leipä *listi *läinen *market *masi *nda *nisti *nssa *nteko *nttisi *o *ooja *oona *paikkasi *paluu *ppä *prinsessa *puhelin *päivä *pöytä *r *raati
@table noun sg.nom *risi *risti *rn *s *sana *setä *sisti *sitoista *sivuilta *skotti *sota *stadion *suklaa *syy *tai *teksti *terapeutti *testi *torata *tähti *u *uoja *valvoja *vastuu *vene *viesti
@table noun sg.nom *väsi *y *ystävä *yöjä *ä *ö aamen aamukuudelta ahven aikajana aikasi ainoa aita aktivisti akuutti ampuja anarkisti apotti areena artisti asia askel astronautti ateisti aurinko
@table noun sg.nom avain beat bitcoin boksi britti buffet chili city copyright crossfit data debyytti delta dementia design duo eesti ele elin eläin elämäsi ensimmäinen entinen epäsuorasti essee
@table noun sg.nom eturintamassa eversti fiesta file galaksi golf gorilla gourmet gradu halkoja halla hallituksemme haloo haluamme haluammeko hanakasti hapan hauta hella helle henkesi henna herttua
@table noun sg.nom hieroja hiki hilla hitsi hitti hobitti holokausti huomen huominen hurraa hytti idiootti ihmekään ihminen ii ikävästi ilta insesti instituutti internet istuin italia itse itsehän
@table noun sg.nom itsekään itsemme itä iv jalkasi jana jatko jazz jihadisti joensuu joutsen juttu jättipotti kaikkemme kaikkihan kaipuu kaksi kamalasti kana kansi kassa kasvain katko katse katsoja
@table noun sg.nom kaukosäädin kauppasi keitin keksi kemisti kerroin keruu kevät kiina kiista kilta kirjoitin kissa kita klisee kohtuu koirasi kokkolasta kolmetoista kompleksi konsti kontrasti korea
@table noun sg.nom kortteli kota kotimme kotisi kuitti kuja kulttuurimme kumppanisi kuona kuutti kynsi kynä kyrpä kyttä kyy käsi kätkö lady laita lakritsi lana lapsemme lasi lasti lattia lauta lautta
@table noun sg.nom layout led leijona liettua liuta luotain luu lysti lämmin länsi maa maamme mana management manifesti massa matkasi mieshän minuutti mobile monikaan moniko morsian mozzarella muisti
@table noun sg.nom multa muta muuttuja myytti mätä mörkö nainen nalle nanna nasta nauta navetta nenä neon niinikään niksi nolla nylon näkö oja olut olympiakulta omena opas osallistuja paimen pakkohan
@table noun sg.nom pakkomielle palsta paradoksi pata peili pelle pelti perkele perse pesti pii pilotti pissa plussa pointtihan pop porkkana posti potti prikaati protokolla pulla puu puuvilla pysty pyy
@table noun sg.nom rahasi raita rap rasti rata rauta reitti riista rintasyöpä robotti rock routa rulla ruskea ruutu ryssä rätti röntgen saasta saatana sadonkorjuu saippua salibandy samurai sanasi sata
@table noun sg.nom sedan seksi selain show siemen silta slogan soitin sovitin suksi sukupuu suo suodatin suomihan suosikkisi suu sydän sähkö sähköposti sää tahoilta taksi tallinnasta tarinasi tarot
@table noun sg.nom tausta teddy teflon tekele teko tiimisi tili tilisi titteli toinen toisemme triathlon tuhat tulevaisuutemme tuomioistuin tuomioja tutti tuuletin tuulilasi tyttäremme tähtäin ukraina
@table noun sg.nom ulkonäkö vahinko vajaa valintasi valuutta vanhempasi vapaa varsi vasen vehnä veitsi vessa viestisi vii viimeinen villa vita vitsi vittu voisitko voodoo vuosikymmen vuosisata web
@table noun sg.nom wiki ydin yhteistyökumppanimme yksi yksikin yksikään ylilauta zen äitisi ässä
@table noun sg.nom,sg.par *ea *eä *iasi *maa *ntakin *ntä *pää *sataa *ta
@table noun sg.nom,sg.tra *kseni
@table noun sg.par *aa *aakaan *aalia *aata *alaista *amaa *austa *eota *errosta *etta *hiiltä *iistaa *ikeata *intää *iota *iäkään *kenttää *keäkään *kohtaa *llaista *lmaa *matkaa *metriä *miestä
@table noun sg.par *mukaista *ntia *oa *oakaan *oani *oitusta *päivää *päätään *rtä *ruokaa *seutua *stusta *syntää *tietä *ttia *ttä *tukea *tystä *työtään *ua *uaan *ustakaan *utta *uuta *uutaan *yä
@table noun sg.par *äntää *ää *ääkään *äätä *ötä *öä *öään ainesta ainoaa ainoatakaan allasta alustaa ananasta askelta autoasi bisnestä diabetesta diagnoosia dollaria evästä haittaa haittaako
@table noun sg.par hajuakaan hetkeä hyötyä hätää ihmistä itseänsä itseäsi itää jalkaa kaakaota kaistaa kannabista karttaa keihästä keskustaa kieltä kipua kolmatta kotiaan kyttää käännöstä lajia lasta
@table noun sg.par lastaan leukaa lintua listaa lohtua lounasta maataan maatamme mieltä miestäni mittaa mokaa montako montakohan musiikkiaan mustaa mätää nastaa onneaan osaako osviittaa pastaa
@table noun sg.par patsasta pentua planeettaa poliisia pystyä pöytää raakaa rekvisiittaa ruotsia ruumista ruutua saastaa saippuaa sairasta sellaistakin setää sukupuoltaan suojata suomea suosiotaan
@table noun sg.par suota syytä taivalta taivasta taksia taustaa teetä telttaa tietään toista toistaan toistakin totta tulta tuomiotaan tuulta tytärtään valuuttaa velkaa vierasta voimaa vuotta väliä
@table noun sg.par yhdyntää yhtä yhtäkään ykköstä ylipäätänsä
@table noun sg.tra *ksi *nniksi *rakseen asiakseen avukseen esimerkiksi huomiseksi hyödykseen ihmiseksi lisäkseen omakseen osakseen tehtäväkseen työkseen
@table noun unknown *ahan *ailla *aisin *anaan *be *eammin *essään *estyvät *iessä *ikseen *imassa *iskaa *istut *jasi *kain *kaista *keni *kin *köön *lavat *llään *miltään *miset *mista *mme *ms
@table noun unknown *nani *nkaan *nko *ns *nytkään *oimin *ois *oitua *omassa *osin *ottua *ottuvat *pas *per *poo *ps *remmin *rry *sinkin *sit *ssanne *st *stin *sty *tat *tavat *tke *tkeä *tyä
@table noun unknown *uisin *uot *utin *uuhaa *velin *äsi a antti by de e eu euroopan euroopassa for helsingin helsingissä helsinki i in is it jne john juha jussi keski klo ku la live mikko min mulla
@table noun unknown mulle mun mut mä n o olis oo oon oulu oulun oy pekka r s sun sä t tampere tampereen tasa tavoin the timo to tää varsin vuotias yle you
