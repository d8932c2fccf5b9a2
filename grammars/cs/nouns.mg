# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from the Czech Hunspell dictionary (Petr Kolář, Pavel Janík and others, GPL 2.0) and
# FreeDict's English-Czech dictionary (its contributors, GPL 2.0 or later), and from the frequencies
# of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py cs`; do not edit.

@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.pl.acc,adj.m.pl.nom,adj.m.sg.acc,adj.m.sg.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom *ecí *jší *lší *ní *oucí *ovací *ávací
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.pl.acc,adj.m.pl.nom,adj.m.sg.acc,adj.m.sg.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom *ící *žší domácí její lepší prací příští
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.pl.acc,adj.m.pl.nom,adj.m.sg.acc,adj.m.sg.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom třetí vyšší větší
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.acc,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.ins,adj.f.sg.loc,adj.f.sg.nom,adj.m.pl.acc,adj.m.pl.nom,adj.m.sg.acc,adj.m.sg.nom,adj.n.pl.acc,adj.n.pl.nom,adj.n.sg.acc,adj.n.sg.nom,n.pl.gen *polední
@table noun adj.f.pl.acc,adj.f.pl.nom,adj.f.sg.dat,adj.f.sg.gen,adj.f.sg.loc,adj.m.pl.acc,adj.m.pl.nom,adj.n.sg.acc,adj.n.sg.nom *é jisté čisté
@table noun adj.f.pl.dat,adj.m.pl.dat,adj.m.sg.ins,adj.m.sg.loc,adj.n.pl.dat,adj.n.sg.ins,adj.n.sg.loc *ním *ícím
@table noun adj.f.pl.dat,adj.m.pl.dat,adj.m.sg.ins,adj.n.pl.dat,adj.n.sg.ins *ým
@table noun adj.f.pl.gen,adj.f.pl.loc,adj.m.pl.gen,adj.m.pl.loc,adj.n.pl.gen,adj.n.pl.loc *ních *oucích *vacích *ících *ých *ších domácích jejích předchozích
@table noun adj.f.pl.gen,adj.f.pl.loc,adj.m.pl.gen,adj.m.pl.loc,adj.n.pl.gen,adj.n.pl.loc,m.sg.nom jazykových
@table noun adj.f.pl.ins,adj.m.pl.ins,adj.n.pl.ins *ími *ými
@table noun adj.f.sg.acc,adj.f.sg.ins *ckou *jakou *lou *nou *ovou *skou kterou
@table noun adj.f.sg.nom,adj.n.pl.acc,adj.n.pl.nom *atá *avá *ivá *ká *lá *ná *ová *rdá *rá *tvá *udá *uhá každá levá mladá šedá
@table noun adj.m.pl.nom *jací *kteří *ští mladí mrtví praví tvrdí velcí zdraví zelení
@table noun adj.m.pl.nom,f.pl.gen,f.sg.ins daní
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom *kreslení *krytí *mezení *místění *ožení *svědčení *věření *vření chlazení doplnění ladění nadšení
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom nalezení naplnění napojení objevení odsouzení oprávnění opuštění pečení placení poražení postavení
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom postižení pořízení poškození propojení provádění přihlášení rozloučení rozšíření schválení sestavení
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom soukromí spojení stanovení stavění tvoření určení utajení uvedení uvolnění vyhlášení vylepšení
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom vystavení vytvoření vážení zaměření zjednodušení zkrácení značení zničení zranění zveřejnění zvolení
@table noun adj.m.pl.nom,n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom zvýšení
@table noun adj.m.sg.acc,adj.m.sg.gen,adj.n.sg.gen *ého *ího
@table noun adj.m.sg.acc,adj.m.sg.nom *ý
@table noun adj.m.sg.dat,adj.n.sg.dat *ému *ímu
@table noun adj.m.sg.loc,adj.n.sg.loc *ém
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc *cnosti *moci *oně *oře *povědi *sti *áně oběti paměti půlnoci spravedlnosti věci řeči
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,f.sg.nom *ance *aně *ice *ole *pce *uce *ze
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,f.sg.nom,m.pl.acc,m.pl.nom,m.sg.acc,m.sg.gen,m.sg.nom *nce *rce
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,f.sg.nom,m.pl.acc,m.sg.acc,m.sg.gen,m.sg.loc,m.sg.nom,n.sg.loc *íně
@table noun f.pl.acc,f.pl.nom,f.sg.dat,f.sg.gen,f.sg.loc,f.sg.nom,m.sg.loc *ese
@table noun f.pl.acc,f.pl.nom,f.sg.gen *arty *cty *elmy *feje *féry *hry *huby *ity *kve *lamy *lty *oty *pomínky *potřeby *rany *ratě *rmy *stky *tíže *umy *ury *usty *y *zóny *ádky *ámy *áže *ídky
@table noun f.pl.acc,f.pl.nom,f.sg.gen *íly *ěže *šty adresy aleje brány básně ceny cesty deky desky desítky dřeně fary flotily fotky fronty gorily holky hory houby husy hyeny hygieny ikony jednotky
@table noun f.pl.acc,f.pl.nom,f.sg.gen kanceláře kapely klávesy koleje kostry krve kvóty kytary kázně lhůty lodě lásky lázně matky miliardy minuty nafty nicky nákazy náplně návštěvy obce opony
@table noun f.pl.acc,f.pl.nom,f.sg.gen orchideje osvěty palmy paluby pasty pily plazmy plzně plísně pohromy pomsty posily postele povodně prdele puberty pusy páky písně píči přízně ruky sestry sezony
@table noun f.pl.acc,f.pl.nom,f.sg.gen sklizně sousedky straky stěny sítě tmy tramvaje tváře třešně vesty vily vody vášně výplně věty zeleně zimy ztráty úhony újmy úrovně čtvrtě čárky řady řeky školy
@table noun f.pl.acc,f.pl.nom,f.sg.gen ženy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,f.sg.nom *ace *ie *istence *kce *mise *naděje *nice *rence *rupce *ule *vence *yně *íle *ůže diskuse duše dále emoce lžíce medaile neděle ovce praxe péče sukně
@table noun f.pl.acc,f.pl.nom,f.sg.gen,f.sg.nom svině večeře výše vůle země zmije záře říše šíje
@table noun f.pl.acc,f.pl.nom,f.sg.gen,f.sg.nom,m.sg.loc *ůně
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.ins *chty *itiky *áčky
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.ins,m.pl.nom *anty *chy *dity *dky *ety *ečky *fy *hady *ivy *lony *olky *onky *py *roužky *ry *sahy *toky *uky *upky *íny banky brambory
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.ins,m.pl.nom komponenty prostory sady ústavy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.ins,m.pl.nom,m.sg.gen *idy *áje *ědy
@table noun f.pl.acc,f.pl.nom,f.sg.gen,m.pl.acc,m.pl.ins,m.pl.nom,n.pl.ins *any *aty *oly *rdy *sy *tky *udy *íčky
@table noun f.pl.acc,f.pl.nom,f.sg.gen,n.pl.ins *ěsty
@table noun f.pl.dat *avám *bám *nám hodnotám jednotkám mám nemocem tématem výzvám věcem zemím zprávám zářím
@table noun f.pl.dat,m.sg.ins,n.sg.ins *stem
@table noun f.pl.gen *din *dob *eb *enek *forem *her *ic *loh *lp *měn *od *ožek *prav *run *stav *unit *vad *vin *vražd *yb *známek *zón *áren *ávek *ůd adres aktivit band bariér bomb bot budov bund
@table noun f.pl.gen buněk cen cest chalup chart chat chorob debat disciplín dog domén drog dum elit etap fakult far farem fat figurín firem front grand hal han hmot hodnot hor hran hus hypoték ikon
@table noun f.pl.gen jednotek kamer kapacit kapitol knih komodit komor kontrol krys kun kup kytar lat legend liber map marek mešit miliard minut molekul muk nečistot non nor norem not nul nálad
@table noun f.pl.gen návštěv os osob otáček palem part pat person pil planet ploch podlah podmínek point pokut poruch posil pošt pravd pyramid rop scén sekund sester sezon sfér skříněk snah sond stran
@table noun f.pl.gen stěn sum tax tem teplot tun tříd univerzit vakcín van variant vil vln vod vos vteřin výjimek vět ztrát zábran záhad zásluh zásob úspor úvah řad řas šelem škol žen
@table noun f.pl.gen,f.sg.acc,f.sg.nom *yň
@table noun f.pl.gen,f.sg.acc,f.sg.nom,m.sg.acc,m.sg.nom *lis
@table noun f.pl.gen,f.sg.acc,f.sg.nom,m.sg.acc,m.sg.nom,n.pl.gen *ves
@table noun f.pl.gen,f.sg.ins *astí *cí *dostí *ležitostí *misí *povědí *ulí *vizí *yní *ísní *částí alejí básní inovací kolejí lodí lázní lžící nadějí obětí orchidejí pečetí plzní povodní soutěží
@table noun f.pl.gen,f.sg.ins strání stájí sítí tkání tramvají trofejí tváří událostí vášní větví vůní zbraní zemí září úrovní
@table noun f.pl.gen,f.sg.ins,n.pl.gen *ií
@table noun f.pl.gen,m.sg.acc,m.sg.nom *in *mp *rad *ras *ril *rit *sad *ur *ádek *ídek arch brambor kal stop
@table noun f.pl.gen,m.sg.acc,m.sg.nom,n.pl.gen *ek *ik *iv *rn *ros
@table noun f.pl.gen,n.pl.gen *ezer *ig *iček *lin *práv *stev *zd
@table noun f.pl.ins *ami *emi *stmi *ěmi
@table noun f.pl.loc *ách zemích
@table noun f.pl.loc,m.pl.loc,n.pl.loc *ech *ích
@table noun f.sg.acc *ahu *alitu *ariéru *artu *avu *bu *celu *du *důvěru *enku *féru *hru *inu *lku *lohu *mínku *ochu *otku *otu *ožku *ranu *rmu *ruku *sluhu *uru *vku *zku *ádku *áhu *árnu *ásu
@table noun f.sg.acc *ávu *ídku *čku *ěnu *ůru adresu boudu bránu cestu chválu dámu ebolu flotilu gardu genocidu gumu halu helmu holku horu hubu husu ikonu jehlu jiskru jámu kapelu kapitolu kapku
@table noun f.sg.acc kapsu klientelu knihu komoru komu kontrolu korunu kostru kudlu kytaru libru lásku marku miliardu minutu mlhu mrtvolu mámu mísu nevěru nohu novelu nudu nulu nákazu náladu návštěvu
@table noun f.sg.acc oponu oporu ostudu osu očistu perlu pilu pochvalu podporu poklonu poruchu posilu pusu pyramidu páku přírodu přísahu příčku reklamu sestru sezonu skálu smlouvu smůlu spoustu sprchu
@table noun f.sg.acc střechu střelu sumu svíčku sílu tmu touhu tunu tíhu vilu vodku vodu zimu ztrátu éru újmu úrodu úsporu útěchu čáru řadu školku školu škálu ženu
@table noun f.sg.acc,f.sg.dat,f.sg.loc *aci *anci *cepci *dani *esi *ici *ii *kci *misi *renci *rupci *uci *uli *xi *yni *zi *íli *ži adopci bibli bouři dáli džungli kapli košili lžíci medaili minci
@table noun f.sg.acc,f.sg.dat,f.sg.loc naději neděli porci péči večeři výši záři šíři židli
@table noun f.sg.acc,f.sg.dat,f.sg.loc,m.pl.ins,m.pl.nom,m.sg.dat,m.sg.loc *enci
@table noun f.sg.acc,f.sg.nom *cnost *kev *oc *olest *st *těž *áž *émat *část *ď *ň *ť kancelář klec krev mez obec oj pec postel prdel směs step tramvaj tvář tématům věc věž zem řeč
@table noun f.sg.acc,m.sg.acc,m.sg.dat,m.sg.gen,m.sg.loc *ubu
@table noun f.sg.acc,m.sg.dat,m.sg.gen,m.sg.loc *rasu *rotu *rálu *áčku *íru sadu středu ústavu
@table noun f.sg.acc,m.sg.dat,m.sg.gen,m.sg.loc,n.sg.dat,n.sg.loc *dru *ečku *u
@table noun f.sg.acc,m.sg.dat,m.sg.loc *tiku premiéru
@table noun f.sg.dat,f.sg.loc *ativě *atoři *hře *ině *lce *ložce *měně *rase *ronice *sce *tuře *uně *vni *zóně *árně *ávce *ázce *éně *éře *ídce *čce *čebně *ě *šce bedně budově ceně dílně faře hale
@table noun f.sg.dat,f.sg.loc herně jednotce jídelně kanceláři klinice koupelně lodi lucerně minutě míře nice náruči obci obnově oceli ofenzivě panně perspektivě plzni pokladně poradně posteli prdeli
@table noun f.sg.dat,f.sg.loc princezně prodejně slečně spořitelně stránce stěně síle síti technice tramvaji trati tváři tyči tělocvičně vaně vlně vojně výchově výživě základně čtvrti čáře šatně škole
@table noun f.sg.dat,f.sg.loc ženě
@table noun f.sg.dat,f.sg.loc,m.pl.acc,m.pl.nom,m.sg.acc,m.sg.gen,m.sg.nom *vce
@table noun f.sg.dat,f.sg.loc,m.pl.acc,m.sg.acc,m.sg.gen,m.sg.nom *tce *ádce panice
@table noun f.sg.dat,f.sg.loc,m.sg.loc,n.sg.loc *átě
@table noun f.sg.dat,f.sg.loc,n.pl.acc,n.pl.nom,n.sg.acc,n.sg.gen,n.sg.nom hoře
@table noun f.sg.dat,f.sg.loc,n.sg.loc dně
@table noun f.sg.ins *inou *měnou *ou
@table noun f.sg.nom *a *dova *féra *hra *liga *lika *měna *nova *ola *pora *rana *stika *tura *íla cela cena cihla fiala flotila fontána gorila hala hana hygiena idea irena jehla kapela klientela
@table noun f.sg.nom kukla mela minuta miska novela nula očista pila pochvala posila páka pěna sestra smůla sova stěna střela vila vrstva výchova včela zima žena
@table noun f.sg.nom,m.sg.acc,m.sg.gen *anta *erta *ika *ládka *ona *ína premiéra
@table noun f.sg.nom,m.sg.acc,m.sg.gen,m.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *cha *ga
@table noun f.sg.nom,m.sg.acc,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *aka *ata *ečka *oka *ouška *ra *áta *áčka *ínka *íčka
@table noun f.sg.nom,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *epa *esa *iva
@table noun f.sg.nom,n.pl.acc,n.pl.nom,n.sg.gen *ima *átka *énka *ítka dna
@table noun m.pl.acc,m.pl.ins *vníky *áky dinosaury druhy fanoušky favority historiky jeřáby kamarády kořeny laiky modely oříšky parazity pedagogy piloty protějšky turky vlky vrahy červy členy šmejdy
@table noun m.pl.acc,m.pl.ins,m.pl.nom *agy *aily *aky *ary *azy *bory *běhy *chody *díly *dělky *eby *edky *ehy *eky *eriály *esy *ezy *hledy *ipy *jevy *jezdy *klady *krmy *lasy *logy *mobily *my
@table noun m.pl.acc,m.pl.ins,m.pl.nom *mysly *ngy *nály *oky *omky *ony *ouny *ozky *pady *pasy *pisy *pády *rhy *rohy *rovy *ruhy *rámy *stupy *tahy *tory *try *ty *typy *uby *usy *vazky *viky *vody
@table noun m.pl.acc,m.pl.ins,m.pl.nom *xy *yky *yny *zkumy *zory *árky *íky *ípky *ízky *óny *ýny *ěvy *řady *ůstky balónky batohy bazény benefity bity boby body bondy brody bubny celky city davy
@table noun m.pl.acc,m.pl.ins,m.pl.nom dluhy domovy doplňky dostihy drby drinky drápky fondy franky geny góly hity hlady hody hrady hroby hroty hrozny hřbitovy impulzy kecy klenoty korálky kousky kovy
@table noun m.pl.acc,m.pl.ins,m.pl.nom krůčky kurzy kódy lety letáky limity léky lístky mravy neduhy nervy náhrobky náramky národy názvy obrázky obušky okamžiky orgány ostrůvky parky plody ploty plány
@table noun m.pl.acc,m.pl.ins,m.pl.nom pocity podniky pohyby polibky pozdravy pozemky počiny požadavky prachy profily prohřešky proteiny provozy prsteny prstýnky prvky prášky pulty přesuny přípravky
@table noun m.pl.acc,m.pl.ins,m.pl.nom příspěvky přístavy randy rody rukávy satelity sešity sliby sny snímky starty stavy stánky svahy tanky titulky toxiny trendy triky trny tréninky trůny uzly
@table noun m.pl.acc,m.pl.ins,m.pl.nom ventily večírky vinohrady vitaminy vzorky víkendy výkyvy výkřiky výrobky věky zeny zločiny způsoby zámky úlovky úniky úryvky útržky účely účinky činy čluny
@table noun m.pl.acc,m.pl.ins,m.pl.nom články řetězy řádky řády šaty šperky šálky životy
@table noun m.pl.acc,m.pl.ins,m.pl.nom,m.sg.gen radami
@table noun m.pl.acc,m.pl.ins,m.sg.gen *isty *předsedy buddhy hrdiny karikatury kolegy rady sluhy
@table noun m.pl.acc,m.pl.nom,m.sg.acc,m.sg.gen,m.sg.nom *upce *áře
@table noun m.pl.acc,m.pl.nom,m.sg.gen *aje *alce *ače *děje *eje *oje *síce *íče cíle kopce ohně prosince stupně tance července škrábance
@table noun m.pl.acc,m.sg.acc,m.sg.gen havířově králově otcově vězně
@table noun m.pl.acc,m.sg.acc,m.sg.gen,m.sg.nom *aře *dce *hráče *iče *jemce *léře *slance *tele *ělce bankéře bratrance chlapce dědice finance krále mravence muže otce soupeře správce střelce
@table noun m.pl.acc,m.sg.acc,m.sg.gen,m.sg.nom vetřelce vítěze výrobce zaměstnance únosce šlechtice
@table noun m.pl.dat *ům
@table noun m.pl.dat,n.pl.dat *lům *tům *vům
@table noun m.pl.gen *ů
@table noun m.pl.ins,m.pl.nom,m.sg.dat,m.sg.loc *ci *oši *slanci *teli *či *ři bratranci dědici králi muži papeži vítězi zaměstnanci šlechtici
@table noun m.pl.ins,m.sg.dat,m.sg.loc *aji *oji *prodeji *síci cíli kříži prosinci stupni tanci červenci
@table noun m.pl.loc *dech *sících stupních
@table noun m.pl.nom *isté *itici *nti *ologové *ouci *oři *rálové *telé *íci *ýli *čané akademici analytici bolševici draci grafici historici hosté hygienici kamarádi kluci kolegové manželi mechanici
@table noun m.pl.nom orli rusové soudruzi technici vrazi členové
@table noun m.sg.acc bráchu brášku hrdinu kolegu lu radu tátu
@table noun m.sg.acc,m.sg.dat,m.sg.gen,m.sg.loc *istu *ostu
@table noun m.sg.acc,m.sg.dat,m.sg.loc dědu
@table noun m.sg.acc,m.sg.gen *biskupa *druha *enta *mana *osla *ova *pilota *tora *áka *íka *ýla *ýna anděla architekta berana beránka blba brouka býka chlapa debila favorita filipa filozofa
@table noun m.sg.acc,m.sg.gen fotografa génia hada idiota janka jazyka jelena ježka kamaráda kapitána kluka kosa lorda lososa manžela medvídka medvěda ministra náměstka parazita patricia pavouka plaza
@table noun m.sg.acc,m.sg.gen potomka rivala robota rusa sokola souseda strýčka svědka synka turka velblouda vlka vnuka vraha zemanova zmrda člena šaška šéfa žida
@table noun m.sg.acc,m.sg.gen,m.sg.nom *osta děda
@table noun m.sg.acc,m.sg.gen,n.pl.acc,n.pl.nom,n.sg.gen *dua *jska mola
@table noun m.sg.acc,m.sg.nom *ail *aj *az *ač *b *bal *bytek *c *chod *chvat *cit *d *dek *est *exit *ez *f *g *gram *h *ival *ič *jev *jezd *k *krat *kurz *květ *l *lom *lum *mek *mobil *n *nel *net
@table noun m.sg.acc,m.sg.nom *ofil *oj *omat *orost *ov *ozek *p *petit *platek *plán *post *počet *prodej *pád *r *rm *rod *rom *s *statek *svit *systém *t *těz *usek *ust *vod *voz *vrat *x *zkum
@table noun m.sg.acc,m.sg.nom *znam *árek *áč *ář *íč *íř *čátek *ěv *ůst *žitek adrenalin audit beat betlém bit bod bordel březen chlast cílech duben dým extrém fiat film františek hit hod hokej
@table noun m.sg.acc,m.sg.nom hospic hotel hrad hřídel interval jen karneval kit koncil kontrast kostým kredit krystal krém kužel květen leden let limit list majetek mat metal most motocykl nikl námět
@table noun m.sg.acc,m.sg.nom nával název obličej obrat oheň olej parfém pascal plast plat plod plášť pod podnět podzim pohyb potrat problém prst pátek píst předmět příděl přístav příval režim rozum
@table noun m.sg.acc,m.sg.nom rum samopal satelit sen set sešit skvost sloh srpen stav stupeň stát summit sval svět textil transit tucet twist tým um uzel val ventil vliv výlet web zánět zápal úděl
@table noun m.sg.acc,m.sg.nom ústav účel účet červen článek čtvrtek řád říjen štít šum šálek žal žleb
@table noun m.sg.dat,m.sg.gen,m.sg.loc *aku *avku *azu *bytku *chodu *dku *einu *entu *hu *idu *jezdu *ktu *ladu *ledu *livu *lu *mu *ngu *ohybu *oinu *oku *olku *onu *ozku *padu *pádu *ratu *rdu
@table noun m.sg.dat,m.sg.gen,m.sg.loc *rodu *rtu *ru *sahu *startu *stupu *su *tahu *teru *textu *tulku *typu *udu *vazku *veru *vodu *vozu *xu *yku *ytu *ábu *áku *ánu *átu *íku *íčku *čtu *ěku
@table noun m.sg.dat,m.sg.gen,m.sg.loc *řadu *řádku *ůstu adrenalinu benzinu bodu bojkotu březnu celku davu dubnu hodu hradu hrobu hrádku internetu jedu klubu kokainu krbu květnu kódu lednu majetku
@table noun m.sg.dat,m.sg.gen,m.sg.loc obrázku obědu odhadu ostrůvku parku plodu plotu pokrmu potu počátku problému provázku prvku průplavu pásu příspěvku přístavu rukávu slibu slohu srpnu stanu svahu
@table noun m.sg.dat,m.sg.gen,m.sg.loc systému uranu vitaminu vzniku víkendu výdělku webu zločinu způsobu zámku červnu činu článku řádu říjnu šermu šálku životu
@table noun m.sg.dat,m.sg.gen,m.sg.loc,n.sg.dat,n.sg.loc *rendu dílu metru
@table noun m.sg.dat,m.sg.loc *ovi du guru
@table noun m.sg.gen *rtka března dneška dubna kostela května ledna národa oběda pondělka srpna světa včerejška zákona zítřka února června října života
@table noun m.sg.ins *em *myslem *předsedou bráchou dědou hrdinou kolegou lou radou stupněm tátou
@table noun m.sg.ins,n.sg.ins *imem *ivem *klem *menem *skem *ítkem metrem
@table noun m.sg.loc *ate *chodě *díle *entě *ise *koně *lese *ostrově *re *sune *západě *čase arte balkóně bodě brodě bytě chrome domově hradě hrobě hřbetě hřbitově institute jede klame koncertě
@table noun m.sg.loc kostele ledě listě love mostě obvodě obědě plyne pojme příkopě rande roce sklepě sole stane světe světě táboře venkově výletě zápase závodě úřadě životě
@table noun m.sg.nom *anděl *ař *ista *onom *předseda *tel buddha civil debil del dědic fanda hobit host hrdina kamarád kapitán kat klučina la manžel model muž míša opat ožrala panic papež parazit
@table noun m.sg.nom polda psychopat rada sluha strejda taťka táta učeň vévoda vězeň zeť člen šlechtic
@table noun m.sg.nom,n.pl.gen mol
@table noun n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom *aží *bytí *břeží *dhradí *ení *etí *hlaví *hraní *ití *městí *nutí *ořadí *pětí *tví *vědomí *zemí *ání *ění *ředí
@table noun n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom bezpečí období okolí pondělí poschodí povodí pozadí počasí psaní souhvězdí výročí výsluní údolí úmrtí úsilí ústí
@table noun n.pl.acc,n.pl.gen,n.pl.nom,n.sg.acc,n.sg.dat,n.sg.gen,n.sg.loc,n.sg.nom štěstí
@table noun n.pl.acc,n.pl.nom *čata zvířata
@table noun n.pl.acc,n.pl.nom,n.sg.acc,n.sg.gen,n.sg.nom *iště *poledne kafe moře nebe pole skóre slunce srdce vejce
@table noun n.pl.acc,n.pl.nom,n.sg.gen *ctva *dla *ea *ia *iska *kna *mena *města *orna *sla *sma *stva *tta *řeva alba antibiotika auta blaha budoucna cla data dobra dynama díla děcka děla embrya
@table noun n.pl.acc,n.pl.nom,n.sg.gen etnika eura fakta gesta gestapa gusta hejna hnízda hovada hovna jablka jezírka jména juda kakaa kasina kila kina kola kolena komanda konta kvarteta křidélka
@table noun n.pl.acc,n.pl.nom,n.sg.gen lanka lina loňska léta lýtka lůžka masa mimina miminka mléka mračna místa mýta nekonečna okýnka olova očka pekla periodika plátna procenta propadla prsa práva
@table noun n.pl.acc,n.pl.nom,n.sg.gen publika písmenka předkola referenda rizika rána sena sila skla slova sta studena stáda stébla stříbra světla synonyma sóla temna tempa tepla torpéda torza trika
@table noun n.pl.acc,n.pl.nom,n.sg.gen trička těla těsta visa volna vápna vína víza zlata zrna čela čerpadla železa želízka
@table noun n.pl.dat rizikům
@table noun n.pl.dat,n.sg.ins *ením *itím *nutím *stvím *áním *ěním stoletím
@table noun n.pl.gen *del *išť *ken *čat *řat alb aut bing brd center dat děl es eur fest gest hrabat jar kil kin kol lan las lot maker mas mláďat monster míst mýt měst ok pater pout prasat procent
@table noun n.pl.gen prs salt sil srdcí světel tang těl těles varlat vis volat vín
@table noun n.pl.ins *kny *meny antibiotiky dobry francii indii jmény kalifornii lanky léty lůžky médii místy procenty právy riziky slovy sty světly
@table noun n.pl.ins,n.sg.dat,n.sg.loc *išti moři slunci srdci vejci
@table noun n.pl.loc *eních brdech kolečkách
@table noun n.sg.acc,n.sg.nom *cello *cho *dlo *meno *o *olo *slo *sto *um *zlo *ílo auto batole clo dělo foto hrabě kilo koleno kotě leporelo léto mládě peklo prase procento ráno seno sklo světlo
@table noun n.sg.acc,n.sg.nom sólo tele teplo táhlo tělo veselo vole zlato zvíře čelo čerpadlo štěně
@table noun n.sg.dat,n.sg.loc *dlu *iu albu dobru euru fóru jaru kolu kouzlu masu maximu nitru oknu oku prsu právu pyžamu pásmu písmu ránu saku sluníčku spektru suchu světlu tričku tělu uchu zlu číslu
@table noun n.sg.dat,n.sg.loc řemeslu
@table noun n.sg.gen hraběte knížete kuřete prasete zvířete
@table noun n.sg.ins *brem *dlem *eem *iem *ištěm *slem *stvem albem autem blahem břichem centrem datem dem dřevem eurem jezerem jádrem kinem kolenem kouzlem lanem logem létem masem mlékem mottem
@table noun n.sg.ins mořem městečkem nebem okem oknem perem polednem polem právem publikem pásmem písem písmem rizikem ránem slovem sluncem spektrem srdcem suchem světlem synonymem tempem teplem tělem
@table noun n.sg.ins tělesem uchem vejcem vínem zlatem zlem zvířetem čelem
@table noun n.sg.loc *adle *hně *kole *ídle *řevě autě hnízdě jaře kině kontě létě místě mýtě městě okně patře plátně slově stě světle těle vápně zlatě čele
@table noun none *adno *al *at *aví *berou *budou *byl *cet *chrání *ct *cti *daleko *dl *dá *dávno *dí *dělá *dělám *ede *edou *ena *eno *eny *ere *esl *ezl *ezou *eš *hl *hned *hnou *hodla *hraje
@table noun none *hrál *hrála *hrát *hází *icky *il *ily *istě *it *ivě *jata *jde *jdou *jdu *je *jedná *jel *jet *jmout *jou *ju *jí *kavě *kl *klesla *knu *koná *končí *kryl *káže *la *lel *leží
@table noun none *li *lo *láká *lépe *líp *líží *mavě *me *mohou *mohu *možní *myslet *může *ne *nese *nesla *neslo *nesou *niká *nout *nul *nuli *nut *náší *ně *něji *něny *ohání *ovaly *ově *očká
@table noun none *padla *padlo *platí *plno *prostě *pát *píšou *píšu *přál *přímo *rdě *set *smál *smát *sobí *stanou *stanu *staň *stál *stále *stát *sát *sílá *te *tl *týká *těny *uji *uká *užity
@table noun none *uží *vaně *vedla *vedlo *vezmou *vezmu *vidím *vládla *vládnou *volá *vrací *vá *vám *ván *vány *váže *vři *zdát *znamená *znám *zvlášť *zřejmě *ácí *ána *áno *ást *ázel *ázet *éká
@table noun none *ést *ézt *íká *íná *ínám *írá *íská *íst *ít *ízko *íš *ýská *ýt *čou *ěl *ěn *ěna *ěno *ět *řeje *řou *řu *řát *šel *šet *šlu *šly *žel *žen *žet *žitě *žou *žu a aby ale ani asi až
@table noun none bez bezesporu bezpochyby blbě bohatě brání brát bude budu buď by bych byly bát celkem chce chci chová chápu co cupu dlouhodobě dnes do dobře dole dolů doslova dost dosud doufám dát
@table noun none hezky ho hodlá hotovo i jak jako jasno jeden jedině jeho jejich ještě ji jist já k kde kdy když krátce které letí lhát líbí lži mezi mi mnou moc možno mu musel my myslí myslím méně mě
@table noun none mění na nabídla nahlas nakonec naopak naprosto napříč nebo není nerad nerada než nic nutí nyní náhodou nás o obrací ocení od omylem ovlivní ovšem pak patří po podle pokud poprvé
@table noun none postará pouze později primárně pro promiň prosím proto protože proč prudce prát právě ptát pěšky před především přes při přitom přátel rozhodlo rychle ryze rád ráda rádi rádo rády s
@table noun none schopna schopny se si skoro snad snaží sní sním sotva spolu stačí stojí stoupl střídavě sám tak také tam tel teď ti to toho tom tomu top tu ty tím tři u určitě uskuteční uvědomí už v
@table noun none ve velice velmi venku vlevo vpravo vzhledem vás ví vím včas všiml vůči z za zajisté začnou začnu zdravě ze zejména zkus změní známo známy znát zní zpravidla zásobování zúčastní zřídka
@table noun none často čeká čerstvě čtu šest šesti že
@table noun unknown *alit *ana *aní *ber *bych *cky *co *dnu *dnů *eci *ednou *edu *edy *el *en *ene *enech *enu *eru *et *eze *fit *hledně *hna *hnu *ho *ich *ichu *iní *isti *jak *jsem *jsme *jsou
@table noun unknown *kdo *kdy *kladě *knou *koliv *konce *krát *kud *ladce *leny *lovy *ly *lze *musíte *máme *máte *méně *nost *nosti *nov *nule *of *ojí *oli *olik *oma *omě *one *oní *ovně *oči *oť
@table noun unknown *padnou *per *plní *pouští *práci *raze *rla *ropě *rána *sky *spoň *ste *stou *tká *to *třech *uba *upě *uta *uty *utě *vol *vát *víc *však *yta *yť *zla *zná *ád *ála *án *ány
@table noun unknown *éma *ínky *íní *íze *ýně *čátku *šem *ště *ůl *ůli *žita ano ať b brno brzy během c d dne dneska dny dní dobu domu domů dva dvou dvě dál díky dítě dům eu h http in jan jedna jedno
@table noun unknown jedné jedním jestli jinak jo kdyby kolem konci l letech letos li lidem lidé lidí mají martin mimo mnoha mnohem mně moje málo mé mého n nad například nebudu nebyl nebyla nebylo
@table noun unknown nechci nejde neměl nemůže nemůžu no noci nám ní ním ně několika oba oblasti občas on ona opravdu opět p pan petr poté praha prahy prý přesto přijde případě r ruce rámci sama sami
@table noun unknown sebou sem sice sobě stavu straně svoje svoji svou své svého svém svých svým t ta tady taky teda tehdy trochu té tě těch třeba usa vy včera včetně většinou všech všechno všechny
@table noun unknown vůbec vždy x zda zdarma znovu zpět zrovna zároveň zítra česku či člověk člověka čr čtyři říct
