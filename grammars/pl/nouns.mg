# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from the Grammatical Dictionary of Polish in Morfeusz 2 (Marcin Woliński, Zygmunt Saloni
# and others, BSD 2-Clause), and from the frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py pl`; do not edit.

@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.anim.sg.acc,adj.m.pers.pl.acc,adj.m.pers.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.m.sg.acc,adj.m.sg.dat,adj.m.sg.gen,adj.m.sg.ins,adj.m.sg.loc,adj.m.sg.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.dat,adj.n.sg.gen,adj.n.sg.ins,adj.n.sg.loc,adj.n.sg.nom,adj.pl.dat,adj.pl.gen,adj.pl.ins,adj.pl.loc *okej online open porno spoko super
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom sie
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom *chodnie *cze *ednie *gie *kie *które *me *ne *oje *sze *te *we *zyje *ące *łe boże
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom dobre jakieś letnie obce ostatnie spodnie turze tyle
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom,f.pl.acc,f.pl.nom powierzchnie
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom,m.pl.acc,m.pl.nom *południe misie
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.m.pl.acc,adj.m.pl.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom,m.sg.loc chłopie psie
@table noun adj.f.sg.acc,adj.f.sg.ins *aką *ałą *ną *oją *ową *ską *szą *ącą którą tą
@table noun adj.f.sg.acc,adj.f.sg.ins,f.sg.ins drogą
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.loc *chodniej *ej *giej *kiej *letniej bożej dużej ostatniej taniej trzeciej
@table noun adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.loc,f.sg.dat,f.sg.gen,f.sg.loc *edniej
@table noun adj.f.sg.nom *iona *na *oja *ska *wana *zana *zona *ąca biała bliska była cała dobra jaka która ma mała miła nasza niska okazała ta taka trwała trzecia wspaniała żywa
@table noun adj.f.sg.nom,f.sg.nom droga kania kara wola
@table noun adj.f.sg.nom,m.anim.sg.acc,m.sg.gen jelenia
@table noun adj.f.sg.nom,m.sg.gen kwietnia
@table noun adj.f.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom ka
@table noun adj.f.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *piękna *południa ciemna ciepła gorąca zimna złota święta
@table noun adj.m.anim.sg.acc,adj.m.sg.gen,adj.n.sg.gen *ego
@table noun adj.m.pers.pl.acc,adj.pl.gen,adj.pl.loc *ich *ych
@table noun adj.m.pers.pl.acc,adj.pl.gen,adj.pl.loc,m.pers.pl.acc,m.pers.pl.gen,m.pl.loc *omych
@table noun adj.m.pers.pl.nom *dzieści *którzy *nni *scy *wani byli ci młodzi przybyli sami
@table noun adj.m.pers.pl.nom,adj.m.sg.acc,adj.m.sg.nom *ący ki
@table noun adj.m.pers.pl.nom,adj.m.sg.acc,adj.m.sg.nom,f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc osi powierzchni woli
@table noun adj.m.pers.pl.nom,adj.m.sg.acc,adj.m.sg.nom,m.pers.pl.nom *rzymi
@table noun adj.m.pers.pl.nom,adj.m.sg.acc,adj.m.sg.nom,m.pl.gen niedźwiedzi
@table noun adj.m.pers.pl.nom,f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc mili pełni stali
@table noun adj.m.pers.pl.nom,m.pers.pl.nom *omi duchowni
@table noun adj.m.sg.acc,adj.m.sg.nom *iony *iwy *jszy *miły *ny *owy *ranny *sam *ski *stały *wany *wielki *zony *żony *ższy bogaty były cały ciekawy ciężki dobry drugi dziki długi głęboki jaki jakiś
@table noun adj.m.sg.acc,adj.m.sg.nom jedyny każdy krótki który lekki martwy młody nasz pewien pierwszy prawy stary szary szczery szeroki szybki słodki taki ten wasz wszelki wysoki złoty ów łatwy
@table noun adj.m.sg.acc,adj.m.sg.nom żonaty żywy
@table noun adj.m.sg.acc,adj.m.sg.nom,f.pl.acc,f.pl.nom,f.sg.gen *dzki drogi kary odmowy płytki rany
@table noun adj.m.sg.acc,adj.m.sg.nom,f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom *aski *ewy *iski *rdy
@table noun adj.m.sg.acc,adj.m.sg.nom,f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom,m.sg.gen *udy
@table noun adj.m.sg.acc,adj.m.sg.nom,m.pl.acc,m.pl.nom *any *cki *ity *omy *ony *yski
@table noun adj.m.sg.dat,adj.n.sg.dat *emu
@table noun adj.m.sg.ins,adj.m.sg.loc,adj.n.sg.ins,adj.n.sg.loc,adj.pl.dat *im *ym
@table noun adj.n.sg.acc,adj.n.sg.nom *edno *stko ono samo
@table noun adj.pl.ins *imi *ymi
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom lady madame mecenas miss ordynator tv wenus
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom,m.sg.nom *ister *okat *poseł *prezes *prezydent *rektor ambasador doktor kapitan
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom,m.sg.nom komendant komisarz marszałek porucznik premier profesor prokurator
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom,m.sg.nom psycholog redaktor reżyser rzecznik sekretarz senator
@table noun f.pl.acc,f.pl.dat,f.pl.gen,f.pl.ins,f.pl.loc,f.pl.nom,f.sg.acc,f.sg.dat,f.sg.gen,f.sg.ins,f.sg.loc,f.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom balboa fantasy gnu
@table noun f.pl.acc,f.pl.gen,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc *awiści *powiedzi *ści korzyści myśli pamięci postaci rtęci rzeczy sieci wsi śmierci
@table noun f.pl.acc,f.pl.gen,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,m.pers.pl.nom *dzy
@table noun f.pl.acc,f.pl.nom *cje *rie *sje *tie *zje armie baśnie bronie chwile elektrownie głownie jaśnie kampanie kieszenie kolonie kopalnie krople kuchnie linie mile nadzieje opinie owce panie
@table noun f.pl.acc,f.pl.nom powszechnie prace przesadnie przestrzenie równie samotnie silnie siłownie skrajnie suknie sypialnie szanse szczerze wsie wyrzutnie zbrodnie ziemie łodzie świetnie
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.loc *ance *dze *ice *oce *ęce
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.loc,m.pers.pl.nom,m.pl.acc,m.pl.nom,m.sg.loc,n.sg.loc *ace *arze *iece *łótnie
@table noun f.pl.acc,f.pl.nom,f.sg.gen *aniki *anny *budowy *chwały *czki *dy *enki *eny *ezy *iety *iny *izny *izy *jki *klasy *lamy *lki *masy *miany *oboty *pki *płaty *rasy *rmy *roniki *rony
@table noun f.pl.acc,f.pl.nom,f.sg.gen *techniki *tki *traty *tury *tyki *ugi *uny *wagi *wełny *wki *wy *yny *zby *zyzny *órki *óry *ółki *łony *żki anty apokalipsy arizony atmosfery bramy cechy
@table noun f.pl.acc,f.pl.nom,f.sg.gen choroby damy deski dramy dąbrowy elity fizyki forsy gary gitary gospodarki grupy gry grzywny głowy ikony jamy jazdy kandydatki karty kasy kiełbasy kliniki kluski
@table noun f.pl.acc,f.pl.nom,f.sg.gen klęski kolumny korekty kreski krowy listy mamy many marihuany mary miary minuty mowy muzyki nauki nogi odnowy odznaki ofiary olimpiady oliwy opieki opiekunki
@table noun f.pl.acc,f.pl.nom,f.sg.gen opony orbity osoby oznaki paki panamy pary piły placki podkowy pogłoski porcelany pory potrzeby połowy prostaty przekąski przemowy próby płyty reguły renty
@table noun f.pl.acc,f.pl.nom,f.sg.gen reszty rozmowy ryby sekty siedziby siostry siły sosny sowy sunny szkoły sztuki służby tamy taśmy troski trumny umowy urny waluty wdowy wiary wiedźmy wioski
@table noun f.pl.acc,f.pl.nom,f.sg.gen wiosny wizyty wody wojny wymowy wyspy zawiasy zimy zony łuski ściany żałoby żony
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom *azy *ery *ety *fy *ki *lisy *ozy *py *tmy *ury *zody buty kosmetyki palmy płatki tony
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom,m.sg.gen gliny
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom *aty *gi *nki *nsy *osy *oty *umy *ątki
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.sg.gen *ęsy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,n.pl.acc,n.pl.nom obrady ramy
@table noun f.pl.acc,f.pl.nom,m.pl.acc,m.pl.nom łącznie
@table noun f.pl.acc,f.pl.nom,m.sg.loc *kinie banie dole kopie
@table noun f.pl.acc,f.pl.nom,n.pl.acc,n.pl.nom negocjacje
@table noun f.pl.dat,m.pl.dat *com *kom *nom
@table noun f.pl.dat,m.pl.dat,m.sg.acc,m.sg.nom,n.pl.dat *om
@table noun f.pl.gen *arier *cen *chwał *ed *ez *form *gód *kad *lek *lg *lic *nic *praw *płat *szkód *szyn *słon *sług *und *wd afer anten armat asyst band bart baz benedykt big bram bron central
@table noun f.pl.gen chwil cnót cyfr czuj dam dat debat dol domen drużyn dróg dum dusz dziesiątek dziewczyn epok et expert fabryk fal faz firm fizyk gal gazet gier girls gitar glos godzin grup gum gór
@table noun f.pl.gen głupot głów hal har hut ikon istot jam jednostek kamer kan kar kart kas klas klinik kobiet kolumn kom komend komór koron kończyn kropel krów ksiąg książek kun kup kurt kwater kwot
@table noun f.pl.gen kóz lal lech legend lig ling liter luk mad mam mann mar march mas met metod miar mil minut mon monet monster much mów nagród naj nauk nor not nóg odznak ofert ofiar opon os osób
@table noun f.pl.gen owiec oznak pamiątek pass past pań person pit pił plam plaż plot podstaw point prac proc prognoz przyczyn pszczół pół płyt ras rat reguł reklam rent republik robót ros rozmów rusz
@table noun f.pl.gen rzęs ról rąk sal sfer sierot sióstr sił skarg skał skór strat stron strun stóp suk susz swobód syren szans szkół szmat sztuk tem tras umów urn ustaw walk walut want warg warstw
@table noun f.pl.gen west wiedz will wind witryn wizyt wojen wspólnot wyk wysp wód władz zamów zasad zatok ziem zmian łask łąk świec żon żył
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc *dzieży *ei *ii *ji *ocy *owni *soli *źni bieli bili boi boli broni chwili dali kieszeni kontroli kropli krwi kuchni kąpieli leży manili miedzi
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc niedzieli podróży powodzi przestrzeni płci rozpaczy sali skali twarzy uczelni zbrodni łodzi
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc,m.anim.sg.acc,m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom puli
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc,m.pers.pl.acc,m.pers.pl.gen braci
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc,m.pers.pl.acc,m.pers.pl.gen,m.pl.gen *ołów
@table noun f.pl.gen,f.sg.dat,f.sg.gen,f.sg.loc,m.pl.gen *aży
@table noun f.pl.gen,m.pers.pl.acc,m.pers.pl.gen,m.sg.acc,m.sg.nom *ian
@table noun f.pl.gen,m.sg.acc,m.sg.nom *ac *ag *alet *b *her *iet *tyk *łóg but cech list mat net ostrów pal par planet rej ton wad zwłok
@table noun f.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen *der *ek *in *ud *ur *yw
@table noun f.pl.gen,m.sg.nom grafik man mechanik muzyk som sum technik
@table noun f.pl.gen,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom er
@table noun f.pl.gen,n.pl.gen *dzin *elit *eł *iazd *ien *rad lim non perfum ram ran
@table noun f.pl.ins,m.pl.ins,n.pl.ins *mi
@table noun f.pl.loc godzinach ręku
@table noun f.pl.loc,m.pl.loc,n.pl.loc *ach
@table noun f.sg.acc *icę *pracę *ę burzę głębię puszczę twierdzę tęczę wiedzę władzę
@table noun f.sg.acc,f.sg.nom *apaść *awiść *chęć *czerwień *ierć *korzyść *moc *noc *odzież *ość *pamięć *powiedź *powieść *przedaż *rść *ódź *ęść biel brać broń cześć dal dobroć jesień kieszeń klacz
@table noun f.sg.acc,f.sg.nom kolej krew kąpiel mać maść mysz myśl nić otchłań pieczęć podaż podróż postać pościel przepaść przestrzeń przystań płeć rozpacz rtęć rzecz sieć stal straż sól treść twarz
@table noun f.sg.acc,f.sg.nom wieś wieść wilgoć
@table noun f.sg.acc,f.sg.nom,m.sg.acc,m.sg.nom głąb
@table noun f.sg.acc,f.sg.nom,m.sg.nom *eleń
@table noun f.sg.acc,m.anim.sg.acc *ajdę
@table noun f.sg.acc,n.sg.acc,n.sg.nom *rczę
@table noun f.sg.dat,f.sg.gen,f.sg.loc *granicy *licy *pracy branży ciąży owcy płacy roli trójcy wiedzy władzy ziemi
@table noun f.sg.dat,f.sg.gen,f.sg.loc,f.sg.nom pani
@table noun f.sg.dat,f.sg.gen,f.sg.loc,m.pers.pl.nom *icy *ycy
@table noun f.sg.dat,f.sg.loc *adzie *awie *budowie *ce *ferze *inie *itwie *lasie *mowie *rmie *ronie *turze *undzie antenie arenie arizonie bazie cenie domenie dupie fazie grupie grze górze głowie
@table noun f.sg.dat,f.sg.loc hawanie karze kasie masie minucie nazwie ocenie porze połowie scenie sile sobie strefie szkole walce walucie warstwie wojnie wyspie zajdzie ścianie żonie
@table noun f.sg.dat,f.sg.loc,m.pers.pl.nom,m.pl.acc,m.pl.nom,m.sg.loc,n.sg.acc,n.sg.nom *erze
@table noun f.sg.dat,f.sg.loc,m.pers.pl.nom,m.sg.loc,n.sg.acc,n.sg.loc,n.sg.nom *bie *ikanie *mianie *ocie *rowie *słowie
@table noun f.sg.dat,f.sg.loc,m.pl.acc,m.pl.nom *ńce
@table noun f.sg.dat,f.sg.loc,m.sg.loc *odzie *rasie liście obrazie stopie sumie tonie
@table noun f.sg.dat,f.sg.loc,m.sg.loc,n.sg.acc,n.sg.nom *morze *osie *rcie
@table noun f.sg.dat,f.sg.loc,n.sg.acc,n.sg.nom *wiośnie pole
@table noun f.sg.gen ręki
@table noun f.sg.ins *acą *cją *icą *iną *leją *ocą *roną *sją *yną *zją *ą burzą krwią nadzieją rzeczą twarzą twierdzą wodzą władzą
@table noun f.sg.ins,m.sg.ins *stą znajdą
@table noun f.sg.nom *aga *ama *arka *aza *ba *cena *chwała *cja *da *dzina *etka *ia *iara *ica *iza *lka *miana *mpania *oza *pa *praca *rasa *rma *rola *ronika *sja *tura *wa *wka *yna *zja *znaka
@table noun f.sg.nom *zta *zynka *ługa *żka *żona atmosfera babcia brytania bryła chwila ciocia cisza córka gra gwinea impreza jednostka klasa klinika kobieta korona kropla lista mania masa matka mila
@table noun f.sg.nom minuta miska nadzieja nauka niania ofensywa owca pała piła plaża pokrywa pula płyta rzeka schizofrenia siostra siła skała spała strona strzała szansa szkoła sztuka waluta warstwa
@table noun f.sg.nom wiedza władza żyła
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen *anika *ena *kiera *oga *opa *premiera *raba *riera *sia *una *yka *ęba marka
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen,m.sg.nom *sa *ta
@table noun f.sg.nom,m.anim.sg.acc,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *ana *ina *ka *ona *ra *rda *technika *tywa *zia
@table noun f.sg.nom,m.sg.gen *śnia maja
@table noun f.sg.nom,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *łówka
@table noun f.sg.nom,m.sg.nom *uda
@table noun f.sg.nom,n.pl.acc,n.pl.nom *alia
@table noun f.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *iwa wina
@table noun m.anim.sg.acc *iotę *wcę artystę kolegę mężczyznę poetę satelitę specjalistę tatę wałęsę
@table noun m.anim.sg.acc,m.pers.pl.acc,m.pers.pl.gen,m.pers.pl.nom,m.pl.dat,m.pl.ins,m.pl.loc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom guru wali
@table noun m.anim.sg.acc,m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom peso renault
@table noun m.anim.sg.acc,m.sg.gen *aka *arza *biskupa *ciela *dzica *hama *istra *iusza *kogo *lca *mistrza *nera *niera *nika *nta *okcia *syna *tora admirała androida boga bpa brata chuja czerwca
@table noun m.anim.sg.acc,m.sg.gen człowieka dolara downa ducha filipa franka generała gościa grzyba ipada juana kardynała kebaba kibica kogoś kompa konia kretyna króla księcia kuzyna loda lwa maga
@table noun m.anim.sg.acc,m.sg.gen murzyna męża ojca pana papieża piasta pieska psa szefa słonia trupa typa ucznia wieloryba wilka więźnia zająca zięcia łba
@table noun m.anim.sg.acc,m.sg.gen,m.sg.nom *pca *rca *wca *ńca
@table noun m.anim.sg.acc,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen metra
@table noun m.pers.pl.acc,m.pers.pl.gen *aczy *antów *archów *autów *ców *icieli *ilów *istów *karzy *mistrzów *niorów *niów *onków *przyjaciół *widzów *wników *ycieli *ystów ambasadorów architektów
@table noun m.pers.pl.acc,m.pers.pl.gen bandytów biskupów biznesmenów chirurgów chrześcijan chłopów cywili debili ekspertów facetów francuzów gotów gości greków głupków hindusów idiotów inwalidów
@table noun m.pers.pl.acc,m.pers.pl.gen kadetów kochanków kolegów komandosów konsumentów królów książąt ludzi ministrów mężczyzn mężów nastolatków nudów obywateli opiekunów oszustów patriotów
@table noun m.pers.pl.acc,m.pers.pl.gen pielgrzymów pilotów poetów posłów prezesów proroków przodków przybyszów radykałów rywali skoczków szpiegów sąsiadów sędziów talibów wikingów wnuków wychowanków
@table noun m.pers.pl.acc,m.pers.pl.gen złodziei żołnierzy żydów
@table noun m.pers.pl.acc,m.pers.pl.gen,m.pl.gen *aków *anów *astów *entów *erałów *erów *fów *iadków *ików *irów *itów *lców *ofili *ogów *omków *rytów *sorów *torów *yków *ynów kotów metrów psów
@table noun m.pers.pl.acc,m.pers.pl.gen,m.pl.gen,n.pl.gen *atów *ejów
@table noun m.pers.pl.acc,m.pers.pl.gen,n.pl.gen *ktywów centrów
@table noun m.pers.pl.nom *acy *ciele *erowie *iści *karze *nci *orzy *owie *tycy *ysze *yści astronomowie bracia chrześcijanie katolicy kibice kolesie ludzie muzułmanie mężczyźni niemcy obywatele
@table noun m.pers.pl.nom rodzice sąsiedzi żydzi
@table noun m.pers.pl.nom,m.pl.acc,m.pl.nom *acze *iusze chuje
@table noun m.pers.pl.nom,m.sg.dat,m.sg.gen,m.sg.loc *cy *owi
@table noun m.pers.pl.nom,m.sg.loc cyganie
@table noun m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom chan km major pas show
@table noun m.pl.acc,m.pl.dat,m.pl.gen,m.pl.ins,m.pl.loc,m.pl.nom,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.ins,m.sg.loc,m.sg.nom,n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom aids alko amen
@table noun m.pl.acc,m.pl.gen,m.pl.nom dni razy śmieci
@table noun m.pl.acc,m.pl.gen,m.pl.nom,m.sg.acc,m.sg.gen,m.sg.nom procent
@table noun m.pl.acc,m.pl.ins,m.pl.nom czasy
@table noun m.pl.acc,m.pl.nom *aki *ary *cienie *ciski *datki *egiony *etry *ezony *iady *jawy *jazdy *kty *kłady *mysły *niki *nty *ochody *ogramy *okcie *otyki *owce *porty *pływy *rodki *rzuty
@table noun m.pl.acc,m.pl.nom *siące *sy *testy *tory *unki *zaje *zory *zyki *ądy *łosy akta ameryki artykuły baseny bodźce bębny błędy cale cele czwartki czyny dnie dywany egzaminy enzymy europy
@table noun m.pl.acc,m.pl.nom filmy garnitury geny gramy gusta henry indy kamienie karabiny kije kody komentarze kominy koncerny konie koszta koszty kotki kraje kremy kwiatki leki listki litry lody
@table noun m.pl.acc,m.pl.nom lwy magazyny materiały mecze memy miały miliardy miliony mięśnie motywy myśliwce nagłówki narody oddziały odsetki ogrody ogórki ostrożnie owady owoce ołówki pakiety
@table noun m.pl.acc,m.pl.nom pieniądze pieniążki pierwiastki pingwiny policzki posty problemy promienie pączki płyny randy rowy ruchy ryje rynki rękawy sady samce seriale skutki smutki sny sposoby
@table noun m.pl.acc,m.pl.nom stadiony statki stawy stopnie strajki strumienie systemy szczegóły szkice słupki teksty tereny terminy tramwaje tuziny tygodnie weekendy wice wieki wilki wnioski wybory
@table noun m.pl.acc,m.pl.nom wyczyny wzorce węzły zabytki zestawy znaczki zęby łby ślady
@table noun m.pl.acc,m.pl.nom,m.sg.gen *egi *taty *wody
@table noun m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom *chody *pady *życe nerwy okulary warunki
@table noun m.pl.acc,m.pl.nom,n.pl.acc,n.pl.nom,n.sg.gen cuda lata
@table noun m.pl.acc,m.pl.nom,n.sg.acc,n.sg.nom korzenie
@table noun m.pl.dat ludziom
@table noun m.pl.gen *mentów *sięcy *ów festiwali kamieni komentarzy koni końców lat listów maili myśliwców owoców pieniędzy placów polaków promieni stanów stopni surowców szkiców tańców tygodni
@table noun m.pl.gen wariantów wzorców śmigłowców
@table noun m.pl.gen,m.sg.acc,m.sg.nom gram
@table noun m.pl.gen,n.pl.gen *eców liści
@table noun m.pl.ins laty
@table noun m.pl.loc dniach latach miesiącach
@table noun m.sg.acc,m.sg.nom *acz *arz *aż *beł *bum *ch *cień *cisk *d *datek *dział *dzień *eam *ec *ejm *ep *g *graf *gram *jaw *k *kraj *kup *kąt *l *lej *lub *mysł *n *najem *nał *nez *odek
@table noun m.sg.acc,m.sg.nom *okieć *onim *op *oł *padek *pływ *r *riał *s *siąc *strzał *system *szcz *t *unek *uł *wiązek *yp *z *zeł *zm *ój *ół *ątek *ęp *łup almanach budynek czas dach deseń dym
@table noun m.sg.acc,m.sg.nom dżem esej film gmach grad graham grzebień house ideał iphone islam judasz kamień kapitał karnawał kawał kielich kij klawisz korzeń kostium krem kryształ kwartał kłam lek
@table noun m.sg.acc,m.sg.nom liść maj mecz mem miał mięsień mnich morał nom obciach obyczaj odcinek ogień ołów paweł pedał performance piach pień poniedziałek potencjał problem promień prym prysznic
@table noun m.sg.acc,m.sg.nom przetrwał pył raj rdzeń reżim rodzaj rozłam rum ryj rynek rytuał rów sierpień spam sposób stopień strach strych styczeń szał szwed tramwaj trzem turniej tył tłum ul um
@table noun m.sg.acc,m.sg.nom underground wał wiek wniosek wrzesień zamach zapach zawał zestaw zwał zwyczaj śmieć
@table noun m.sg.acc,m.sg.nom,n.pl.gen *zer bon dział kół mol
@table noun m.sg.dat *komu bratu komuś psu światu
@table noun m.sg.dat,m.sg.loc *dzu dniu koledze panu
@table noun m.sg.gen *cienia *etra *grama *pnia *rodka *siąca *systemu *u *łupa cala chleba dnia grudnia idioty jarka języka kadłuba kamienia kościoła kremu lipca listopada litra marca miliarda
@table noun m.sg.gen miliona mężczyzny ognia paska pawła października poety problemu prysznica raza rdzenia strumienia stycznia szpitala tygodnia węgla węzła zegarka śmiecia świata
@table noun m.sg.gen,m.sg.loc *acu *asku *chu *cisku *gu *ju *ku *lu *osku *szu *ysku *żu domu meczu spisku
@table noun m.sg.gen,m.sg.loc,n.sg.dat,n.sg.loc *czu *rzu
@table noun m.sg.gen,n.sg.dat działu
@table noun m.sg.ins *cieniem *cą *działem *em *erałem *iotą *strzałem gościem hipokrytą ideałem kamieniem kapitałem kolegą księciem materiałem miałem mężczyzną pedałem poetą potencjałem strumieniem
@table noun m.sg.ins sędzią tatą tyłem śmieciem
@table noun m.sg.ins,m.sg.loc kim kimś
@table noun m.sg.ins,n.pl.gen pasem
@table noun m.sg.ins,n.sg.ins *iwem cudem metrem
@table noun m.sg.loc *aminie *arzu *azie *chodzie *cieniu *cu *dziale *eanie *kcie *kręcie *kładzie *macie *myśle *nale *ncie *niu *onie *opie *orze *padzie *rocie *sie *synu *tecie *tekście *ubie
@table noun m.sg.loc *wiecie *ądzie amerykanie artykule barze basenie dywanie ekranie filmie fortepianie garniturze gościu ile internecie jawie kamieniu kapitanie kościele lublinie majdanie maju
@table noun m.sg.loc obszarze ogóle parcie peronie planie pobycie poziomie programie promieniu rajdzie sadzie sanie sklepie sprzęcie stawie systemie szczycie terenie terminie tronie wywiadzie zespole
@table noun m.sg.loc zestawie śmieciu śnie
@table noun m.sg.loc,n.sg.acc,n.sg.nom danie stanie
@table noun m.sg.loc,n.sg.dat,n.sg.loc brzuchu
@table noun m.sg.loc,n.sg.loc dziale metrze
@table noun m.sg.nom *dca *huj *lista *odziej admirał cham coach członek człowiek gej generał gość kolega koleś koń kto ktokolwiek ktoś mikołaj mistrz mąż mężczyzna nikt ojczym olbrzym papież pomagała
@table noun m.sg.nom szach szef sędzia tata towarzysz uczeń woj wojewoda wuj zając zięć
@table noun m.sg.nom,n.pl.gen lew więzień
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom ski
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *city *fo *sion *wczoraj anime as at atelier biennale body ce cie cis de des
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom dzisiaj dziś ego el em en es euro foto go ha halo his iks in jin jury konklawe
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom ku la lego logo menu ni no siku ska sol sony sous spa story su subaru tabu
@table noun n.pl.acc,n.pl.dat,n.pl.gen,n.pl.ins,n.pl.loc,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom techno uno wu
@table noun n.pl.acc,n.pl.gen,n.pl.nom drzwi dzieci
@table noun n.pl.acc,n.pl.nom *miona *zypce akcesoria alimenty dzieje ferie gimnazja gratulacje imieniny kajdany kondolencje kryteria laboratoria majtki media multimedia narodziny niebiosa nożyczki
@table noun n.pl.acc,n.pl.nom oczy odwiedziny oklaski oświadczyny plecy przeprosiny rajstopy referencje seba spaliny spodenki stypendia terytoria urodziny usta wakacje wrota zaręczyny zwierzęta
@table noun n.pl.acc,n.pl.nom,n.sg.gen *adia *ania *asła *cia *ctwa *dztwa *enia *gna *iasta *iska *kna *morza *pola *rzywa *sma *stwa *trza *tta *ydła auta bezprawia biura brawa błota ciała dna
@table noun n.pl.acc,n.pl.nom,n.sg.gen drewna drzewa drzewka dupska działa dzieła gniazda gówna igrzyska jaja jelita kasyna kina konta koła kupna loga miana miejsca mięsa naczynia nasiona nieba
@table noun n.pl.acc,n.pl.nom,n.sg.gen pieczywa podziemia prawa przeciwciała płótna ronda ryzyka sedna serca srebra stada studia szamba słowa słońca tempa uda wojska zdrowia ziarna łóżka ścierwa
@table noun n.pl.acc,n.pl.nom,n.sg.gen światła źródła żelaza
@table noun n.pl.gen *ań *bić *być *czuć *ejść *eów *eń *isk *iów *kryć *mion *myć *stw *szczęść *ąt *ęć alimentów archiwów aut bing ciach ciast ciał dem den drzew dóbr ech ferii finansów gimnazjów
@table noun n.pl.gen igrzysk jaj jezior kin kolan kont luster miast miejsc nadużyć narzędzi niebios oczu odpadów ok piór pić pięter pluć praw przeciwciał przeżyć pól salt skrupułów stad starć słów ust
@table noun n.pl.gen uszu użyć wakacji wer winogron więzów wojsk wrót wyjść wypić wyżyć włosi zajść ziaren żeber żyć
@table noun n.pl.ins słowy
@table noun n.sg.acc,n.sg.dat,n.sg.gen,n.sg.ins,n.sg.loc,n.sg.nom *um
@table noun n.sg.acc,n.sg.gen,n.sg.nom cokolwiek coś cóż nic
@table noun n.sg.acc,n.sg.nom *amię *anie *asło *bro *bycie *czucie *dio *dzieło *dło *enie *iasto *ino *isko *jście *kno *krycie *mno *nko *oto *parcie *rko *smo *szczęście *tło *wko *wo *zko *ątko
@table noun n.sg.acc,n.sg.nom *ęcie *łko *życie auto bagno biuro bono brzemię ciało ciepło czoło cło dno drewno dupsko działo dziecię dziecko gorąco grono gówno imię iście jajko jutro kasyno kolano
@table noun n.sg.acc,n.sg.nom konto koło krosno krzesło kupno lato miejsce mięsko mięso mleko niebo niemowlę oko opus piekło plemię pogotowie powietrze rano ryzyko serce sprzęgło szkło słowo słońce
@table noun n.sg.acc,n.sg.nom wojsko zdrowie zero ziarno zioło zwierzę zło łono łóżko święto
@table noun n.sg.dat *stwu czemu miastu prawu
@table noun n.sg.dat,n.sg.loc *aniu *brzeżu *ciu *eczku *eniu *isku *południu *łożu biurku dobru dziecku kółku miejscu mleku okienku oku opolu osiedlu pobliżu poddaszu podwórku polu przedszkolu
@table noun n.sg.dat,n.sg.loc pudełku ryzyku sercu słońcu uchu weselu wojsku zaciszu łóżku
@table noun n.sg.gen czego czegoś dziecka niczego
@table noun n.sg.ins *aniem *asłem *brem *ciem *diem *eniem *iastem *knem *kłem *południem *twem *tłem *wiskiem *wnem autem biurem biurkiem błotem ciałem czołem dnem drzewem dzieckiem dziełem echem
@table noun n.sg.ins gniazdem jajkiem jeziorem kinem kontem kołem kupnem kółkiem latem logiem lustrem mianem miejscem mięsem mlekiem morzem narzędziem niebem obliczem okiem pismem polem powietrzem
@table noun n.sg.ins prawem ranem ryzykiem sercem siedliskiem słowem słońcem tempem uchem winem wojskiem wybrzeżem zapleczem zdrowiem zerem złem złotem łóżkiem świętem źródłem
@table noun n.sg.ins,n.sg.loc czym czymś niczym
@table noun n.sg.loc *twie biurze ciele ciągle czele drewnie gronie gównie jeziorze kinie kolanie koncie krośnie mieście niebie oknie pianinie pięknie prawie stadzie tle świetle święcie
@table noun none *aczej *adza *aję *akże *alej *ależy *am *amia *aprawdę *asz *au *awia *ała *ałabym *ałem *aża *bacz *baczy *bierze *biorą *biorę *bią *bię *brzmi *będzie *będą *będę *chce *chcą
@table noun none *cieka *czas *czuł *czułem *czę *dba *dwa *dwie *dwoje *dwu *dwóch *dyś *dzi *dziesiąt *dziestu *dzą *dzę *długo *edz *eraz *esz *eś *eśli *fi *gdy *gdzie *ginie *giną *gną *gnę *głem
@table noun none *iby *iebie *iedział *iedziałem *iej *ieli *iera *ieszą *iję *ili *imum *isz *iła *iłem *iły *iście *j *jada *jadą *jadę *jcie *jdzie *jdą *jdę *je *jmą *ją *każ *kiedy *ko *konał
@table noun none *korzysta *kończy *krótce *kąd *kłada *lega *lubić *maga *miast *miem *mieści *mimo *między *mogą *mogę *może *my *myka *myśl *móc *nad *nastu *naście *nie *niesie *nio *niosą *no
@table noun none *ocenia *odda *osi *oszą *oszę *owały *owicie *owo *pada *pisze *piszą *piszę *pomina *pominał *pomnę *powiada *powie *poza *prost *przeciwko *przed *przez *póki *raca *rasta *robi
@table noun none *robić *rzej *rzą *rzę *sku *stanowi *stanę *sto *strzec *słyszę *tedy *tracą *trafia *trafią *trafię *trudnia *trwa *twarza *tworzy *tąd *uję *uwa *uż *wali *walnia *walą *waż *waży
@table noun none *widział *wielu *wiem *winien *wią *wię *więcej *wzajem *yli *ylę *yszą *ywa *yła *yłem *yślę *zeka *znacza *znał *zwykle *zysz *zyły *ócą *ąc *ąco *ąda *ąłem *ć *ęli *ęła *ęły *ł
@table noun none *łamią *łatwo *łaś *łby *łbym *ło *łoby *śród *żej *żyję *żysz a aby ach aka akurat albo ale ani aż bada bardzo bez blisko bo by być bądź całkiem chcę chociaż chyba cichu cieszę cię
@table noun none co coraz czterech cztery czuć czy da dla dlaczego dlatego do dobrze dopiero doskonale dowie dość dużo dwadzieścia dzielą dziesięć dziewięciu dziewięć dzięki e ej fu gada gdyby hej i
@table noun none ich idzie idą idę ii iii ilu im istnieje iż ja jak jakby jakoś jednak jedynie jego jej jem jemu jest jestem jeszcze jeżeli k kilku lecz ledwo lub macie mi mial mieszka mną mu musi
@table noun none muszę mówi na nadal najpierw nami naprzód nas nawet nich niebawem niech niego niemal niemu niespełna niestety niezbyt nim nimi nisko nią niż o oba obie obok obu och od odbyć on ona
@table noun none oni oraz osiem ot oto owszem pa per pierdol pierdolę plus po pod powinienem powtarza pozwolą pozwolę pozwól pośrodku prostu przecież przedtem przy prędzej półtora rozpoczyna rób
@table noun none również różnią siak siedem się skoro spod spodoba spotka stoją stoję stu sześciu szuka są tak też to tobie tobą troje trzeba trzech trzy tu ty tylu tym tymczasem tęsknię u uciec
@table noun none udostępnia ujawnia umrę uzna via w wa wami warto was wciąż we według wezmą wezmę widziałem wie wiecie wiele więc wobec wokół wskutek wy wyjaśnia wymienia wynika wysoce wystarczy z za
@table noun none zaczną zacznę zaczyna zanim zapewne zapewnia zaraz zarazem zastanów zatem zawsze zdarza ze zmienia zmienią zna znaczy znalazłem znika znowu znów została zostały zresztą źle że żeby
@table noun none żywo
@table noun unknown *adło *ang *annie *ate *bia *biec *bym *ciesze *cku *cz *czą *cę *dr *dziel *dłem *ecą *eje *elnie *enię *ewa *gra *iada *iano *id *iu *iz *kawie *kną *kolwiek *kona *lce *lis
@table noun unknown *mień *nałem *otyka *ou *ozna *pał *pełnia *pia *pią *pię *poda *rnie *rz *set *sięciu *staną *stała *tno *tra *tys *ul *umnie *unie *uści *wia *winie *yda *ynie *yska *yta *zmy
@table noun unknown *zn *zum *ędy *ędzi *ęta *łonie *źnie *żnia *żą *żę and b d nr pis polsce r s sa t usa xd zł
