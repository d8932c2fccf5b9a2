# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from Lexique 3.83 (Boris New and Christophe Pallier, CC BY-SA 4.0) and the Hunspell
# dictionary of Dicollecte (its contributors, MPL 2.0), and from the frequencies of wordfreq (Robyn
# Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py fr`; do not edit.

@table noun adj.f.pl *ales *antes *euses *vées petites toutes
@table noun adj.f.pl,adj.f.sg trans
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg *honnêtes cool in off ok out quitte sexy
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,f.pl,f.sg,m.pl,m.sg relax
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,f.sg ardoise carotte cerise noisette pie turquoise vidéo
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,f.sg,m.sg crème mini orange ultra
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.pl hot prêts
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.pl,m.sg bordeaux express extra lilas nord ouest rubis underground
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.sg *ième *live *orail arrière azur bidon bleu citron hard ivoire jade marron maxi mimi nickel open outremer pastel safran saphir saumon standard
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,m.sg sterling sud super toc éclair
@table noun adj.f.pl,adj.m.pl *bles *utres efficaces jaunes
@table noun adj.f.pl,adj.m.pl,f.pl alertes bêtes femelles malades marines nouilles tartes
@table noun adj.f.pl,adj.m.pl,f.pl,m.pl *auves *aves *iques *istes *itaires *omos *terrestres amateurs arabes corses gauches jeunes juniors lâches nomades proches rebelles riches roses russes sages
@table noun adj.f.pl,adj.m.pl,f.pl,m.pl sauvages suisses vagues
@table noun adj.f.pl,adj.m.pl,m.pl laïcs liquides
@table noun adj.f.pl,f.pl *caines *ennes *gères allemandes armées avancées bonnes carrées dernières destinées espagnoles grecques nouvelles orientales premières turques
@table noun adj.f.pl,m.pl finales
@table noun adj.f.sg *ale *ante *euse *mmée *osée *tive *uelle seule toute
@table noun adj.f.sg,adj.m.sg *ble *efficace *honnête *ologique *tish *ême autre bizarre immense indépendante intense jeune juste mince moche moindre sale tendre tranquille
@table noun adj.f.sg,adj.m.sg,f.pl,f.sg,m.pl,m.sg parallèle
@table noun adj.f.sg,adj.m.sg,f.sg alerte bête chouette femelle ferme louche marine prime tarte vache
@table noun adj.f.sg,adj.m.sg,f.sg,m.sg *aire *alme *amel *auve *bile *dèle *habilité *ierge *ingue *ique *iste *lâche *ngo *onome *orse *rouge *uble *yme amateur arabe belge bohème drôle faible
@table noun adj.f.sg,adj.m.sg,f.sg,m.sg gauche hippie infirme jaune junior malade nomade novice obèse pop proche rebelle responsable riche rose russe sage sauvage serbe suisse tchèque vague
@table noun adj.f.sg,adj.m.sg,m.sg adultère arbitraire bonhomme chic impossible inverse large minimum ovale pire ridicule
@table noun adj.f.sg,f.sg *aise *caine *enne *gole *mbée *oise *roite *rrée afghane avancée belle bonne claire commune dernière espagnole grecque inconnue levée lourde mariée meilleure musulmane
@table noun adj.f.sg,f.sg nationale nouvelle petite poussée première prochaine préférée sainte seconde turque étrangère
@table noun adj.f.sg,m.sg finale
@table noun adj.m.pl *limités tous
@table noun adj.m.pl,adj.m.sg *eux mauvais épais
@table noun adj.m.pl,adj.m.sg,f.pl,f.sg,m.pl,m.sg souris
@table noun adj.m.pl,adj.m.sg,m.pl,m.sg *gais *ieux *lais *landais *nais *ois bas frais français gras gros maltais nantais niais piémontais ras tiers écossais
@table noun adj.m.pl,f.pl,m.pl fins morts
@table noun adj.m.pl,m.pl *ands *ariés *cains *iels *iens *ifs *rrés *éraux agités alliés amis associés blessés bons canons composés derniers droits engagés excités exploités financiers forts fous
@table noun adj.m.pl,m.pl intéressés marins meilleurs nouveaux petits premiers turcs vrais élus
@table noun adj.m.sg *compétent *dépendant *ial *limité *nommé *prudent *tuit *écent *équent *érent absent agité amer benoît bon cher content décrit dépourvu entretenu excellent exploité fier habité
@table noun adj.m.sg important induit intelligent interdit lent léger ménager partant portant quoi soutenu surprenant sûr tout transparent violent
@table noun adj.m.sg,f.sg dupe
@table noun adj.m.sg,f.sg,m.sg beige chéri stat
@table noun adj.m.sg,m.sg *air *anc *arié *battant *cain *centré *current *cédent *en *ental *fluent *gant *if *inal *ivant *lleté *lu *ndant *nu *nvenu *onnel *patient *présent *ral *recteur *rieur
@table noun adj.m.sg,m.sg *rivé *rré *scendant *scient *ssager *tiel *uel *umain *ustré *éant *éduit adolescent allemand allié ardent argentin associé attaché avenant blessé brillant brut carburant
@table noun adj.m.sg,m.sg commun comptant con condamné confit contingent court couvert croissant croisé dentifrice dernier dirigeant doublé droit dur déficient délégué dément détenu enseignant excité
@table noun adj.m.sg,m.sg exposé financier fou fromager gagnant gaucher grand habitué haut horloger imprévu initié innocent insolent intéressant intéressé joueur long marin marrant maudit meilleur
@table noun adj.m.sg,m.sg menu militant moisi méchant noir nouveau opposé parent particulier passé permanent petit potager premier prochain proscrit protégé préféré prêt public relevé reporter réel
@table noun adj.m.sg,m.sg réformé sacré saint savant second total traître turc voyer électroménager équivalent érudit étranger étudiant
@table noun f.pl *ades *agnes *aisons *aites *aleurs *autés *briques *ces *charges *ches *cultés *dames *données *erres *exions *façons *gions *ies *illas *ines *ités *ières *iétés *lles *lules *lères
@table noun f.pl *marques *mmes *ndes *nions *nnes *ntes *ombes *ouleurs *ournées *pes *pées *rreurs *rtes *ses *sions *stars *tions *toiles *trices *ttes *tudes *ues *uites *umeurs *unes *ures *utes
@table noun f.pl *ves *êtes affaires allocs années armes artères attaques autos banques boissons boucles cages caméras chairs chambres chansons clefs clés côtes dents douceurs eaux entrées expos facs
@table noun f.pl faveurs fenêtres fleurs formes forêts fourmis frayeurs girls hauteurs histoires huîtres idées images infos interviews juments keufs larmes lettres leçons libertés lignes limites
@table noun f.pl liqueurs listes lois longueurs lueurs lèvres mains mamans manifs math mers meufs montres motos musiques méthodes métriques nages nanas nefs normes notes nuits offres palmas parois
@table noun f.pl paroles parts peaux pensées peurs photos piastres pistes pizzas plages putains rencontres règles sagas saveurs scènes senteurs soeurs soirées sueurs séquelles tables tongs tribus
@table noun f.pl télécoms vertus victimes vidéos vitres zones écoles épaisseurs îles
@table noun f.pl,f.sg *oix brebis chaux chips fois intox jambes madame maths merguez miss moeurs oasis paix perdrix syphilis toux vénus williams
@table noun f.pl,f.sg,m.pl,m.sg *abelle *ga *ièmes beauvais gens livre mons mort not
@table noun f.pl,m.pl *aures *deurs *es *ices *ingues *manches *nautes *ogues *opes *paces *ques *rades *tras ancêtres arbitres baskets cartouches casses collègues convives crêpes designers fans
@table noun f.pl,m.pl gosses litres majors mannequins micros ordonnances pages peintres platines professeurs profs pros pubs radios roms tours vapeurs vases élèves
@table noun f.sg *ade *aigreur *aite *aleur *allée *ame *amine *aube *auge *aule *auté *berté *ce *che *cion *culté *cy *date *entrée *erreur *eté *faveur *façon *gion *hère *ie *igueur *ine *ison
@table noun f.sg *itié *ité *ivée *ière *iété *justice *lady *larme *lle *lule *lère *marque *mme *mpagne *nde *neige *ngueur *nne *nny *nte *nuit *oisse *olie *olte *ombe *ora *orde *oule *ouleur
@table noun f.sg *ournée *outre *pe *pesanteur *publique *pée *rge *rice *role *rre *rte *se *sion *sole *star *suite *sule *taxe *thèque *tinée *tion *toile *tte *tude *tèle *ue *umeur *une *union
@table noun f.sg *ure *ute *ve *xion *âte *ête abbaye accordée affaire aire alim allemagne allumette amende amertume ampleur amérique anagramme annonce année aprèm arme armée artère assemblée associée
@table noun f.sg attache attaque baisse balise banque belgique bible bite blancheur boisson boucle boutique boîte bru brume cage caisse caméra canada catin cendre cendrillon chair chambre chanson
@table noun f.sg chantilly chaussée chaîne cible cire city clameur clef clinique clé collecte conduite consonne cop cour courroie coutume cuiller cuisson côte dent devise dot douceur doudou drogue
@table noun f.sg durée débâcle déprime dîme eau enclume estime fabrique fac faillite faim fashion fenêtre ferveur fierté file firme fleur foi forme formule forêt fourmi francfort frayeur fraîcheur
@table noun f.sg fuite fumée fureur gail gare gent girl golden grosseur gueule guinée gym halloween hart hauteur hermine histoire horloge horreur huile idée image impasse info insulte interview invite
@table noun f.sg ire jacket jam javel jeep joie joue jument laisse laitue lancée largeur lenteur lettre leçon libido ligne limite liqueur liste loge loi lueur luge légende main majesté mam maman mamy
@table noun f.sg manif manip media mer merde meuf minceur mine mire misère mob moisson montagne montre montée mosquée moto mousson musique mère méthode nage nana nef noirceur norme note notice nounou
@table noun f.sg obi odeur offre oie opinion oublie pa paire panique paroi party paume paye peau pensée perm personne peur pharmacie philo photo pige piste pizza place plage planète plaque plateforme
@table noun f.sg pluie plume poignée police porte portée pose poudre primeur profondeur proie provoc puanteur putain période quant rage rancoeur rançon relève rencontre ristourne riviera robe roue
@table noun f.sg rougeur rousseur règle rébellion réf réforme réplique réussite santé satire saveur scène senteur sierra sitcom soeur soie soif soirée soul spire stupeur sueur sécu table teneur tige
@table noun f.sg tire tirelire toge tong torpeur traîne tribu télé valise venise vermine vertu victime victoire villa visite voie volonté voltige webcam zone âme ère école écume église élite énigme
@table noun f.sg épaisseur épice éponge époque île
@table noun f.sg,m.sg *ave *bure *colo *deur *e *ime *lice *mousse *naute *nk *o *oce *ogue *oire *ope *orure *pace *que *renne *sy *thérapeute *ègue *étaire ado alain architecte auto basket baume
@table noun f.sg,m.sg berlin brie camarade carrière cartouche casse chine crêpe curie der designer die détective enfant enseigne fan fin foudre gosse holding hui instit killer major manche manhattan
@table noun f.sg,m.sg mannequin merci moule munich môme nice nil office ordonnance page part platine ponte prof professeur pub pérou renaud rom romance somme suspense tour trompette vapeur vase
@table noun f.sg,m.sg victoria élève
@table noun m.pl *ages *aux *cipes *cles *dus *emples *fices *frères *giés *gnons *grammes *grés *hommes *isques *jeux *kies *lieux *marchés *meubles *oines *pions *s *smes *tches *textes *traités
@table noun m.pl *tres *tères *uples *ypes *èges *èmes *ômes abonnés abysses actes appelés arbres arrières avions barbecues bastions bidonvilles bébés cadres cafés camions capitaines chais cheveux
@table noun m.pl chiffres cimetières clichés comités commentaires commerces comptes condamnés crimes cubes côtés derrières différends diocèses dividendes divorces domaines dons doutes députés dés
@table noun m.pl effluves emplois employés ensembles environs envoyés essais euros ferries fleuves fumeurs fétiches gilles gorilles groupes gymnases génies hadji hectares hydrocarbures incendies indes
@table noun m.pl intervalles invités juges jésuites lei m magazines malaises membres miles milles millions minerais mondes murmures musées opéras ordres papes parachutes parapluies paris patriarches
@table noun m.pl patrons pence pipelines poissons portefeuilles potes pouces princes prêches pétales rais rennes reproches roubles rêves salaires sandwiches scandales services signes silences sites
@table noun m.pl sons squelettes stades stimuli sucres termes territoires verres véhicules yeux échanges épisodes
@table noun m.pl,m.sg *aras *as *barras *cours *do *embre *is *j *men *os *poids *quais *ss *temps *us *vers *w *x *z *ès ais août archie avril b ben biais blues bois bras burundais c cent cerveau
@table noun m.pl,m.sg choix cinquante cm corbières corps dehors e engrais fa fez fils fonds février g gars ha holà jacques janvier juillet juin jules k logis madras marais mars mets mi midi mille min
@table noun m.pl,m.sg mm mois nez o octobre ougandais pars pater pays pc peu psi q quarante ra rabais ré s sens soixante species t taux u ut v
@table noun m.sg *agrément *ament *ar *arbre *armement *artement *arter *aut *b *bit *burger *but *c *cant *change *cipe *cle *compte *comte *ctose *cuit *d *drame *eader *edit *efficient *ement
@table noun m.sg *emple *eurre *f *fait *ffre *front *fruit *frère *fumeur *g *game *ge *gment *go *gramme *gré *h *homme *i *ice *ident *ier *iment *ino *intendant *ipper *isque *istant *k *ker *kie
@table noun m.sg *kir *l *lo *lément *m *marché *maître *me *mestre *moine *mont *montant *mpire *mètre *n *ntement *oir *oment *or *out *p *pit *pitre *plaisir *revenant *rgent *rio *roit *rôle
@table noun m.sg *squelette *ster *t *texte *théâtre *tiche *tige *tinent *to *trait *traitement *traité *ttement *tut *type *tère *u *ube *uner *ur *uscrit *utenant *vêque *vêtement *xit *y *zer
@table noun m.sg *édit *éma *équilibre *érend *ôse abbé accent accordé accusé ace acquit acte agenda agent air ajustement alexandra allaitement amiante ange angle ape appétit archer argument attaquant
@table noun m.sg audit augure automne auvent avenir avent avortement axe azimut bahut baiser bandit barbecue bastion berger bidonville bison blé boomer borderline boucher boulanger boxer braille bravo
@table noun m.sg bronze bruit bébé bûcher cachemire caddie cade cadre café canapé cancer caniche capitaine caprice carrosse casimir causse centre challenger champagne chanoine chant choléra chopper
@table noun m.sg cimetière client clocher cocher code colosse comité commentaire commerce communiqué comportement composant computer comté conflit congé conseiller container conte contenu conteste
@table noun m.sg contra contraire corner coroner courant couvent creusement crime cuir culte cutter cyanure cylindre câble côté dale danger dealer destroyer devoir diable dialogue dictionnaire dilemme
@table noun m.sg dimanche dine diocèse dividende divorce dixie dièse document domaine domicile doppler doute drive driver dédale déficit défilé délire délit déporté député désir désistement désordre
@table noun m.sg dîner employé enduit enfer enfermement ensemble entêtement esprit establishment euro event exploit fer ferment fleuve foie foyer fra führer gabarit gendre genre glaive glucose gorille
@table noun m.sg gourmet goûter grade gradient granit greffier groupe gut gymnase gypse génie habitant hale hectare hippocampe hit hiver hunter hémisphère immeuble incendie inconvénient inde
@table noun m.sg ingrédient instant instrument inter intervalle intervenant interviewer intitulé intérieur inventaire invité jute jésuite kaiser kit laboratoire lait lancer laser lavoir lev lever
@table noun m.sg liber lien lierre lit loisir loser loyer lut luxe lycée magazine maire malaise manager manganèse manque mantra mercure messie messire meurtre mile minerai minuit mir mister mixer
@table noun m.sg monde monument moïse murmure musée média mélange mérite métro nadir navire nivellement nombre nonce numéro oliver olympe opposant opéra oranger ordre oreiller orient outsider pacte
@table noun m.sg palace palmer papa pape parachute parapente paravent parjure parterre partner patriarche penthouse performer peuple phénomène pipeline plaidoyer plancher poison polichinelle pont
@table noun m.sg porche portefeuille pote pouce poulailler poulpe pourcent pouvoir poète prince procédé prodige produit profit pré prépuce prétendant prêche prêtre père péché pétrole pôle quichotte
@table noun m.sg quotient rai raider raté recrutement renouvellement repentir reproche représentant restant restaurant reste revoir revolver rire rocher roller roule ruissellement rut règne récipient
@table noun m.sg récit régent régime réservoir résumé rêve sable salaire salut samurai sancerre satellite saule savoir scandale scanner scooter score semblant septante serment serpent sexe shit sida
@table noun m.sg signalement signe silence sir sire site sniper soccer sommet sosie souffle souhait souper soupir sourire soutien souvenir spencer spider spoiler springer sprinter squatter stade
@table noun m.sg studio style sucre suicide sulfure surcroît symbole séminaire sésame talent tarse teaser territoire thriller thé tir titre toit tonnerre torrent toucher tourment tournant tracé trader
@table noun m.sg trampoline transit transporté trigger trophée tulle téléphone uniforme usager vaudeville vent ventre ver verger verre viager viagra violoncelle virginie visa vison vizir vocabulaire
@table noun m.sg volant vote véhicule walter water ya yen yorkshire zombie zèle zéro écho éclatement écuyer élixir émir épicentre épisode étalement éther évidement évitement
@table noun none *ablement *acheté *achète *agné *aident *aiment *ainement *airement *ais *ajoute *alement *allier *allume *amasse *appelle *appelles *appelons *appelé *arier *atis *avant *aîtrait
@table noun none *aître *borde *cilement *clament *cline *commence *commences *concilier *connais *conseille *copier *coule *court *couru *couvert *crie *croître *crute *ctue *cueille *cun *cute *cède
@table noun none *dans *descendu *donne *donnes *dort *duis *duise *einement *eize *ellement *emble *enais *enant *end *endant *ende *ends *ennement *ent *entre *enu *er *erde *ettant *eusement
@table noun none *evenue *evenues *ez *faire *fasse *ferme *ffert *fie *fier *file *firme *fois *fronte *fui *gi *gier *gis *goûte *guement *habille *iblement *ici *idement *ige *imons *invente
@table noun none *iquement *ir *ire *ister *it *itue *ivement *jette *joins *jouis *leure *lise *lors *lui *lève *marre *marré *mballe *mement *mené *met *mette *mettrait *mine *monte *mplement *mène
@table noun none *nclure *ndique *ndre *niment *nise *nomme *nonce *nons *ntrait *ntrant *ntré *nze *occupe *ocier *oie *oirement *oive *oliment *ompée *ont *ontre *orise *otre *oudre *oulais *ourne
@table noun none *outi *ouvre *ouvres *oyons *pare *parle *paru *passe *pensé *plaise *plique *plu *pond *ponde *pondu *porte *porté *pose *prement *prenne *prie *prier *prime *priment *puise *pulse
@table noun none *pète *qu *quel *quelles *quels *quiert *ra *rai *randi *ras *rdre *repris *rivant *rièvement *roduites *roge *rompre *roule *rouve *rqué *rtant *rtout *rvenus *réside *rêté *scité
@table noun none *sembles *senti *senté *si *sionne *sois *somme *sonne *sout *ssa *suis *suivie *suivies *suivre *sulte *sume *sède *tement *teste *tester *tint *tionne *tiré *traire *transmis
@table noun none *tribue *trouves *trouvé *trouvées *truits *ttre *turbe *tôt *ublier *ublié *uh *uons *urement *ut *vaincre *valoir *valu *vaut *vendu *vendue *vi *vienne *viens *vint *vise *visité
@table noun none *vivre *voir *vons *vu *vécu *à *ça *çonne *èle *èrement *écris *édier *émis *érise *éveille *îne *ît *ûrement a abat abuse accompagne accorde accueillis accuse accélère achève adhère
@table noun none adore afin ah ai aie aies aille ailleurs aime aimes alias allais allons amuse anime anti aperçu apparue appris apprécier apprête après arrive arrives arrête arrêtes as asseoir assure
@table noun none attendu au aucune aucunement aucuns auprès autant autour autrement autrui aux avec ayant ayons bah bat bats beaucoup bien bizarrement blaise blesse boire boites brille brusquement
@table noun none brûle bu bâtie béni bénéficier calais car ce ceci cela celle celles cents certaines certains certes ces cet cette ceux chacune changes changé chante chaque cherche cherches chier chu
@table noun none ci cinq co combattu combien comme commencé commençons commises communique concernant concerne conclu condamne confond confondu conjointement conquis consacre constate continues conçu
@table noun none couvertes coûte crains craque crier croire crois croise croit cru créant créé d davantage de debout demandant demandé depuis derrière des dessine deux devant devenus devine
@table noun none différencier diminue dis dise distingue dites dix dois donc donné dormi dors doublement doucement douze dresse du dues durant dus dès décide décident décidé déclare déconne dégage
@table noun none délivre déménage déposée détaille développe dévoile dû efface efficacement efforce eh elle elles embrasse emprunte empêche en encore encourage enfin enfonce engage enregistre ensuite
@table noun none entoure environ envisage es espère essaie essaies essayons est estiment et etc eu eue eus eux examine exclure exerce existe explose eût faisant faisons faites falloir fallu fasses
@table noun none faut fi filme finement fini fonce fonde fout foutre franchement franco frappée fraîchement fume fût gagnes gentiment grandement gratte gravement have hein heu heurte hier hip hop
@table noun none hormis hors hum humilier hurle hydro hélas hérité hésité idem il ils imagine imagines incarne installe installée intéresse inversement investi jadis je joué jure jusque km l la
@table noun none laisses laissé laquelle largement le lentement les leur leurs librement lier limoges loin longtemps lorsque lourdement love lu luis lus lès ma maintes malgré manges manifester manques
@table noun none marie martine me mens menti mes meurs meurt mien mienne miennes miens mieux mis moi moins mon motive multi muni mérité mêle ne nettement ni nie nier non nos nous nul nullement
@table noun none néanmoins néo nôtre nôtres observe obtenue obtenues obtenus offerte offertes offerts oh on ose ou oublies ouf oui où par parallèlement parce parie parlais parles parlons parlé parmi
@table noun none parte parue pas pense penses perd perds perçu peux pis plaide plains plaire plais play plupart plus plusieurs post pour pourquoi poursuivis presque primo pris prive privilégie procure
@table noun none profité progresse protège près prédit préfères présentement prévue prévues pu pue puis puisque puisse puisses puissions pèse pénètre péri quand quasiment quatorze quatre que quelle
@table noun none quelque quelques qui quiconque quoique raconte rapproche rarement rassure rattrape re recommande reconnu reconnus recouverte refait reflète refuse regarde regardes regrette regroupe
@table noun none rejoint relier remercier remis rendu renforce renouvelle rentres repart reparti repousse représente requis ressens rester retiens retombe retrace revois ri rien ris rompu réponds
@table noun none rétabli réuni réunies réunis sa saisis sans sauf sauté sauve se selon sentie sept sers sert serve ses seulement sic sien sienne siens signale sinon six socio soi sollicité sommes son
@table noun none sors sorti sortis soucier souffre souhaite souhaites souhaité sous state stocker su sub subi suce suffi sur surveille sus svp ta taire tant tard te tel telle telles tels tes texto
@table noun none tien tienne tiens tintin toi ton tord toujours traduits tranquillement transmises travaille travailles travaillons trente trier trois trop très tu tue un une unes uns use utilisé va
@table noun none vachement vante varie vas venus vers veuille veux via vingt vis vite voire vois volontiers vos vouloir voulons voulu vous vôtre x y écarte écarter échappe éclaire écosse écoute
@table noun none écoutes écrase émises énerve étant étions étonne étrangement étudie étudier été évité êtes être
@table noun unknown *ache *agne *ah *aint *andis *andre *ange *ant *ara *aure *ayes *barque *bies *bra *bute *cie *cille *croche *cte *dons *ease *enche *fle *geons *hi *ho *ico *igne *ii *ilement
@table noun unknown *ions *isse *ite *jeté *late *lie *lippe *lli *llo *longe *lue *mente *mets *ntis *of *ontes *oque *ore *orme *oue *ourre *pité *place *plier *pte *rchons *rgue *rompt *rons *siste
@table noun unknown *sons *tame *tarde *tons *truites *uie *ule *unie *uster *vole *vus *ye *yrie *çois *ère *édité *édités *ée *ées *és *œur afrique al and charles david end etat etats europe ex
@table noun unknown facebook faux france h john londres lyon macron michel montréal p paul ps québec russie st the vrai week œuvre
