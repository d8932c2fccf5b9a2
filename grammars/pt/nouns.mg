# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from the Hunspell dictionary of Projecto Natura (José João de Almeida, Rui Vilela and
# Alberto Simões, MPL 1.1), and from the frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py pt`; do not edit.

@table noun adj.f.pl *adas *idas *revistas *áticas autónomas várias
@table noun adj.f.pl,adj.m.pl *ais *azes *ceis *eares *fiéis *liares *militares *ormes *pares *teis *ulares *veis *ícolas civis comuns diferentes fortes grandes livres melhores rosas ruins
@table noun adj.f.pl,adj.m.pl,f.pl,m.pl *antes
@table noun adj.f.pl,f.pl características propostas práticas
@table noun adj.f.sg *ada *berta *ida *lícita *revista *ática *ída atenta autónoma bárbara cara cega ciumenta esperta gorda húngara isenta mesma nova oitava precisa primeira profunda prévia próspera
@table noun adj.f.sg segunda severa sincera vista óbvia
@table noun adj.f.sg,adj.m.sg *al *ante *az *color *dimentar *disciplinar *ente *feliz *fiel *il *lementar *militar *métrica *oce *polar *rme *rude *ular *vel *ícola agreste alegre breve capilar
@table noun adj.f.sg,adj.m.sg celeste clemente comum contanto covarde demais dengue deprimente encarregue entregue erroneamente escalar fixe forte grande hospitalar impune imune leve linear livre
@table noun adj.f.sg,adj.m.sg lombar longe lunar maior maxilar melhor modelar mor nuclear par peculiar psicopata pulmonar regulamentar rosa ruim solar suave unânime vulgar ímpar íngreme
@table noun adj.f.sg,adj.m.sg,f.sg,m.sg *violeta constante estudante semelhante
@table noun adj.f.sg,adj.m.sg,m.sg capital material
@table noun adj.f.sg,f.sg *inta comida entrada falha madrugada matemática piada proposta prática queda rodada saída sexta surpresa travessa
@table noun adj.m.pl *ados *idos *áticos *ídos vários
@table noun adj.m.pl,f.pl violetas
@table noun adj.m.pl,f.pl,m.pl namorados
@table noun adj.m.pl,m.pl *postos advogados dados deputados estados soldados
@table noun adj.m.sg *ado *ido *ológico *oso *remendo *undo *visto *ático *ído bom brando feito formular global lindo longo mesmo misto novo preciso primeiro redondo saudita sujo são vindo único
@table noun adj.m.sg,f.sg,m.sg namorado
@table noun adj.m.sg,m.sg *legado *posto advogado contrato dado deputado estado glaciar horário ouvido pedido sentido
@table noun f.pl *ades *as *ases *aves *cies *egiões *estões *exões *faces *gemas *gens *ises *nces *niões *oses *redes *strofes *sões *tidões *trizes *tudes *vidas *zes *ãs *ções *éries *óteses artes
@table noun f.pl artistas benesses brumas bênçãos carnes chaminés classes colheres conquistas cores creches cáries dioceses dores décadas elites extremas flores fontes fotos grafites gramas hastes
@table noun f.pl hostes lajes leis listas macros mamães marcas marés mascotes mentes mortes motos mulheres más mães mãos naus neves noites nuvens ocasiões ordens paixões partes peles pestes pistas
@table noun f.pl plumas polegadas pontes posses preces pás razões rebeliões religiões relés sanduíches sementes sinapses sirenes somas sortes strings suites síndromes teses toneladas torres tribos
@table noun f.pl vestes árvores
@table noun f.pl,f.sg,m.pl,m.sg capita penetra prestes simples
@table noun f.pl,m.pl *arcas *astas *avós *bres *ces *des *enses *estres *etes *ges *icidas *iores *istas *izes *lares *litas *mentares *nares *ntes *ocratas *possíveis *riotas *sseis *terapeutas
@table noun f.pl,m.pl *tetas *ígenas *ístas aborígenes animais antas astronautas atletas azuis belgas bolivianos camaradas cambojanos canalhas caraíbas carecas cariocas celtas chefes colegas comparsas
@table noun f.pl,m.pl cortes cremes croatas curas dignitários diplomatas equatorianos escutas espadas espíritas etíopes finais foragidos giros guias hindus hipócritas jamaicanos jeans jovens lamas
@table noun f.pl,m.pl latifundiários líderes mafiosos medíocres menores mongóis mulas mártires papas paraguaios parasitas persas personagens podres polícias principais profissionais reféns
@table noun f.pl,m.pl responsáveis rádios salvadorenhos selvagens sunitas tramas tristes tropas vagabundos virgens xiitas árabes
@table noun f.pl,m.sg cais
@table noun f.sg *a *adaria *ade *agem *agoga *aringe *ave *axe *azão *caria *comunhão *câmara *dega *dora *earia *egião *eira *elite *enaria *enhora *ese *estão *exão *ez *face *fase *fera *idão *ifi
@table noun f.sg *isita *laria *loga *madre *messa *messe *mãe *nião *ose *ouraria *ovia *paixão *pressa *pse *rede *rie *sora *strofe *são *teria *tora *trite *triz *tude *uite *ustão *vó *álise *ã
@table noun f.sg *ção *ície *ícula abstrata abóbora adúltera albergaria albumina alfaiataria algema amora anarquismo antemão apendicite arara arte artilharia artista aurora avalanche avaria avenida
@table noun f.sg avé babel baliza base baía borda botija brava bruma bruxaria búlgara cabeça cabine cal cale carne carpete carpintaria carroçaria cassete catarse caxemira celeuma celulite cera
@table noun f.sg cervejaria chaminé chance chiclete claque clara classe colher comichão companhia compra comunismo condessa confeitaria confraria conjuntivite conquista contenda cor corda correria
@table noun f.sg couve cratera creche crise cruz cólera diabete diabetes dinamite disquete divisa dor drive droga drogaria década dívida dúvida economista efígie elitismo ementa engenharia entorse
@table noun f.sg entrega era escrava esfinge especiaria espuma espécie estirpe estrada estátua extrema falange fava febre feitiçaria ferramenta ferrugem flor flora fome fonte força foto foz frase
@table noun f.sg fraude frente fronte fuligem fé gaja galega galera galeria galé gare garganta garupa gaze gema gente gira glande goma governanta grafite grama grega greve gripe gritaria grosseria
@table noun f.sg haste hepatite hera hidrólise higiene hipófise holding honraria hora horda hospedaria iguaria incerta infantaria ira joalharia laje lava lavandaria lei lira lirismo lista livraria
@table noun f.sg loira lontra lotaria lupa luz lápide lâmina macro manchete manta maquinaria margem marquise maré mascote maçonaria medalhista megera meningite menta mente mentira mera mercê metáfora
@table noun f.sg mina mira montanhismo montaria montra morte moto mousse mulher má máscara mão mútua nau neve noite nora noz nuance nuvem ocasião ode odisseia oferta omelete ordem origem ortopedia
@table noun f.sg ourivesaria pantera parceria parte paz pele pelve pen pera perdiz performance periferia peste peça pimenta pirataria pirâmide pista piza planta plebe pluma pontaria ponte porta
@table noun f.sg portaria posse prece prega profecia professa prova pá pérola pólvora raiz rama raquete rara rebelião redoma refinaria rega religião relé rotor roupa ré réplica safira sanduíche santa
@table noun f.sg sapataria saúde seara secretaria sede semente separatismo serpente silicone sinhá sinusite sirene soma sonora sorte sossega string suma superiora suprema sátira sé sérvia síndrome
@table noun f.sg súplica tapeçaria tara tele temporada tenda tiara toalete tonelada tormenta torre tosse tournée treva tribo trompete trupe vara verga vertigem veste vestimenta via vida vide vitae
@table noun f.sg vitamina vitrine voz véspera víbora web xícara zombaria árvore âncora égide índia ópera úlcera
@table noun f.sg,m.sg *alismo *arola *china *corde *cre *ense *epe *estre *iatra *ice *icida *iente *iliar *inite *inte *ior *ista *lde *liminar *lita *lustre *ncial *neral *ocrata *ope *orgue
@table noun f.sg,m.sg *possível *riota *tase *terapeuta *teta *viano *ígena *ísta adolescente afiliação anfetamina animal anta apache assistente astronauta atleta autodidata avestruz azul bege belga
@table noun f.sg,m.sg cabinda camarada cambojano canalha careca carioca celta chefe cineasta cita cobarde colega coma combustível corte creme croata cura cônjuge demente diplomata doente dormente
@table noun f.sg,m.sg entusiasta equatoriano escolar escuta esloveno espada espiritismo espírita exemplar faxina fedorento final foragido gigante ginasta giro guarani guia herege hindu hipócrita
@table noun f.sg,m.sg hóspede industrial infame intérprete ioga jamaicano jean jovem lama libertário líder mafioso menor moira mongol moral mula mártir navarro nazi nini nobre original paisana papa
@table noun f.sg,m.sg paraguaio parasita parlamentar patriotismo peralta persa personagem pobre podre polícia precursor principal pro profissional quente refém responsável rádio salvadorenho selvagem
@table noun f.sg,m.sg similar somali soprano sublime sunita sósia trama transeunte triste tropa tumba universal vagabundo veda verde vigia virgem xiita árabe íris
@table noun m.pl *almos *arris *chás *cimos *emas *gmas *jornais *omas *ramas *raves *ritmos *s *smos *umos *ximos *éis *ítimos *óis acidentes agentes agremiações alertas amos anónimos arapongas
@table noun m.pl automóveis bolsões bíblias calções canais capangas cartazes casais cereais ciclistas climas clubes clãs corações corpus cristais cromos cêntimos demos dentes diamantes dias druidas
@table noun m.pl dízimos dólares ecrãs elefantes empréstimos enfermos escalas escribas extras extremos fantasmas frades fóruns gases gorilas hipopótamos hospitais incas ingredientes interesses
@table noun m.pl jesuítas jornalistas juízes lados lances magnatas mapas materiais mestres metais mimos miniaturas mordomos médiuns mínimos níveis pais parentes passes pence perfis pijamas piratas
@table noun m.pl planetas poetas portais presidentes primatas primos profetas párias ramos rapazes recrutas reis remos romances sais sinais sofás sulistas supremos sutiãs termos testes titãs traumas
@table noun m.pl tribunais túneis álbuns átomos ânimos índices íntimos ótimos últimos
@table noun m.pl,m.sg *inhos *ontes *rrais lápis
@table noun m.sg *ail *aile *alce *ame *arme *ash *ate *ax *ay *barão *breu *chá *clube *cultores *dereço *dre *eirão *el *ema *ene *ermo *ete *fe *fre *fá *gma *gode *gre *gressista *hal *hista *ibre
@table noun m.sg *iche *ileu *im *ing *ipe *jornal *leite *lhoso *load *malte *mbre *mercado *misso *monte *nclave *ndice *ner *nome *núncio *o *oche *ock *oeste *oide *ol *om *oma *ombro *on *one *or
@table noun m.sg *orte *ote *pente *pi *plante *plasma *prazer *preço *que *rama *rez *risma *rum *ss *ster *sul *talhe *taz *tenente *tesão *top *traje *traste *tum *u *uche *ume *vés *ware *xi *z *é
@table noun m.sg *énis *ês *ó *óquei *ô abade abutre aceite acidente acne adobe afã agente agremiação agricultora agronomia ajuste alarde alavancagem albergue alcaide alcance alcácer alerta alfa
@table noun m.sg alferes alicerce almirante altar alter aluguer alvará amálgama ananás andaime andar angola anonimamente apetite apogeu aprendiz ar armazém arsenal atelier ateu atiça atlas atribuir
@table noun m.sg auge automóvel azar azeite açougue açude açúcar ballet bando bar barril batista batizando bazar baú bengali bilhar biquíni bisturi bit blogue blusão bode boi bolsão bonde bonsai
@table noun m.sg bordéus borgonha boxe brasão brinde bronze browser buldogue bumbum bus byte bíblia cabide cadáver cafajeste caipira calcanhar califa calção camarão camioneta canal caos capanga
@table noun m.sg capitalismo caqui cardeal carnaval carácter caráter casal casarão caviar cerne champanhe chanceler chi chip cibercultura cisne ciúme clarão clima clique clã colar colibri coliseu
@table noun m.sg comando comer cometa começo concussão conde considerando continente contrabando convite coração cosmos crescendo crime cristal curriculum cuspe czar cárcere câncer cérebro césar delta
@table noun m.sg dente dentista desastre desdém desfile desfrute desgaste design deslize detetive deus deve devir dia diamante diapasão disfarce dividendo divã diáspora dossier doutorando driver
@table noun m.sg druida duende dérbi dói dólar eclipse ecrã educando elefante elixir embuste emir encaixe enfeite enjoo enlace entrave equinos escala escape escravidão esperma espécime esqui estrondo
@table noun m.sg europeu examinando extra fantasma feixe filme filtragem folclore formando frade frei freire funeral gajo galã golpe gorila graduando granizo grave guache guindaste gás habitat hacker
@table noun m.sg hambúrguer hangar harém haxixe hectare herpes herói hindi homem horizonte hospital hércules húmus impasse implosão imã inca interesse interior iogurte item jacuzzi jade jaguar jantar
@table noun m.sg javali jejum jesuíta jornalismo jornalista jota judas judeu jus júri kit kiwi lado lagar lambda lance lanche lar laser lazer lecionando leme leste liceu lilás limiar limite lince link
@table noun m.sg lobisomem logos lorde luar lugar lúpus machado magazine magnata mamute manjar mapa maquilhagem mar maracujá marajá marido massacre mação mecenas membro memorando mestre metal mi
@table noun m.sg miniatura mito modem molhe monarca monge moçambique mulherão multiplicando mundo museu mármore médium nadinha napalm nirvana nordeste normando néctar nível ocidente online operando
@table noun m.sg orientando oriente osteoporose pai paladar palmito palpite papá paraquedas parente parmesão passe patamar patriarca país peixe perfil pertence pigmeu pijama pilar pirata pires planeta
@table noun m.sg plebeu pneu poeta polegar pomar portal poste posterior presidente profeta psi puma pária pâncreas quintal rabi radar rali rap rapaz recorde recruta referendo reggae regime registo rei
@table noun m.sg relance relaxe relevo repasse repórter reverendo revólver rifle ringue rinoceronte robe romance rubi sabiá sabre safari sage sal salitre samba samurai sangue satélite semideus senado
@table noun m.sg serão show sinal site slide slogan soba solista sonar sorrir spam stand standard status sudeste sulista surf sushi sutiã sábado taekwondo talismã tear telemóvel teste titã totem
@table noun m.sg transe trauma travessão travesti trem trevo tribunal triz tropeço trâmite tsunami tutorial término tê ultramar vaivém vale vapor varão veiga ventre vime vintém visconde viés vodca
@table noun m.sg volt voo watt whisky workshop xamã xenofobia xisto xá yuan zoo álbum álibi ás âmbar ânus éter óscar
@table noun none *abafa *abia *aginas *aja *ajo *ale *alisa *alogo *ambas *anima *anta *apes *aquela *aquelas *aquilo *ar *ara *arenta *aria *ario *arão *ava *batia *beres *bes *cansa *ceba *ceda
@table noun none *cerca *cerro *cipa *cita *clua *coa *cobria *comoda *corra *credito *cria *cubra *cusa *cuta *date *dena *dentro *diz *dobra *duz *e *ebia *eces *ecia *edia *edica *edico *edita *ega
@table noun none *egia *ele *eles *empenha *encha *encia *encias *er *era *erga *ergo *eria *erta *erão *essa *estes *estica *etia *eu *eva *evo *eça *eço *faz *faça *fez *fique *fro *fugia *funda
@table noun none *gasta *gita *gravida *i *ibia *icaria *icia *icias *icio *idia *ienta *ies *ifica *ifico *igia *ija *ilio *ilita *imula *indica *ingia *inja *inua *iona *ione *iono *ipula *ir *ira
@table noun none *iria *irão *isque *isso *isto *itima *itulo *iu *iza *izo *lama *lembra *lembre *loca *ltra *m *mata *menta *mente *mete *meto *mina *minha *mino *miro *mitia *mito *monta *mos *mova
@table noun none *movia *mporte *mpro *mular *ncio *ndia *ndo *nfia *nfio *nforma *note *noto *nova *nsta *ntra *nuncia *ocaria *ocia *odeia *oes *oga *olva *oo *ora *orda *orria *orça *ou *outra
@table noun none *outras *outro *outros *oza *paga *panho *passa *penda *plica *plico *pois *ponha *ponho *por *porta *pouco *preenda *presento *presta *presto *preza *prometa *provo *publica *punha
@table noun none *pus *pós *pôs *quanto *quê *refiro *reina *remia *respeita *responda *rgulha *risca *rmo *rola *rova *roças *rtia *salta *sares *scia *scuto *seguia *seia *seja *sejas *senta *siga
@table noun none *sigo *sim *sistia *sita *sses *stala *stares *stavas *stiga *strua *sua *sume *sumia *sus *sça *tanto *teja *tenda *tenha *tenho *tenta *testa *tiveres *torna *traga *traia *trata
@table noun none *trate *tua *uenta *uento *ujo *uma *umas *umba *unia *uns *upa *ures *ustra *uza *uzia *vadia *vejo *via *visa *voca *volvo *vê *á *ás *çoa *í *ía a abaixa abaixo abala abandona
@table noun none abandone abra abraça abria abriga abster abusa acaba acabo acalma acarreta aceita aceitas aceito acha achas acho acima acompanha aconselha aconselho acosta acrescenta acumula ada ade
@table noun none ademais adeus administra adora adoro adota adote afasta afinal afirma agarra agem agia agrada agrado agua aguarda aguas aguente ah ainda ajudo alcança alegra algo alia alias
@table noun none alimentares almeja alo aluga alô ama amanha amanhã amaro ambos ame ames amplia anda andas animes aninha anota ante antes anula anular ao aos apaixona apanha apela apenas apoia aponta
@table noun none aprecio aprenda apresente aproveita aproveito aproxima argolas armazena arquiteta arranca arranha arranja arrasa arrasta arrasto arrisco arrume as assegura assemelha assina assinala
@table noun none assumo assusta ataca ate atrapalha atrasa através até auxilia avalia avante avança baixinho baleia baleias banha barras barreiro basta bastante bastantes bate bates bato beba bebo
@table noun none bloqueia boate boates boicote bordas boto brilha brinca brinque brito bruna bruno busco busque cada caia caio calcular calculo cambio cancela canso cante capturas caramba carrego
@table noun none cascais cascas cases cedo ceia celebra certas certo certos chame chamo chateia chego cheira chifres choca chuta ciranda circulo cito clica cobras coloco coloque com comanda combina
@table noun none comercio comia comigo como compartilha compensa compete complete comunica conceituais concordo condutas conecta confidenciais configura confirma confirme confronta considero constata
@table noun none consultas contempla contigo continha continuo contrasta controle contudo converso copia coque coragem corro corta corto costumo creia creio crias crie crio critica criticas critico
@table noun none cuida cuido cuja cujas cujos culpo cultiva cumpria custas da dana dantes danço das debaixo decida decido declaro decreta defenda defense defina deita deixa deixas deixes deixo dela
@table noun none delas demonstra demoro denota depressa derrete derruba desafia descarta descartáveis desconforto desencadeia desenha desfruta designa dessas desta destaca destas destina desço detalha
@table noun none detesto detinha devagarinho deveras devias diante dificulta diga digas digo discordo discutia disfarça distancia divida divido divirta divulga dizes dizia do doa domiciliar dorme
@table noun none dormia dos douro durante durma duvida duvidas duvido dão dê dês eis ela elas eliminar elogia empurra encaixa encerra enfim enfrenta enfrente engana engloba enigmas enquadra ensina
@table noun none entorno entrego entrelinhas entro então envergonha envio equipa equipe equipes eras erra esbarra escapa escolho esgota espalha espanhola espanholas espero esqueças esquinas essas esta
@table noun none estais estas estoque estoques estuda estude estão evita exalta exceto exercia exercito exijo exista existia fabrica fala falares falaria falas falo farias fascina fazeres fazes fazia
@table noun none faças faço fecha fecho federais fia fica ficas fico filas files financia firmes fiz fofoca fofocas for forces fores forme formula fotografa fuja fundo fundos fura gales gama game
@table noun none games ganha ganhas garante garanto gloria gosta gostas governa grado grana grita habita historia historias homenageia homo hospeda hã hão ia ias ice iguala imagina imagino implementar
@table noun none imploro importo inaugura incentiva incomodo indico individuo industria informais integra interagem interesso interpreta interprete interveio invade inventa invento inverno irrita is
@table noun none isola jamais jaz judiciais julga julgo justice la lanches lança lanço las late lave lavo lavouras lavras lego leia leio lembras lembro levanto levas lhes lho lia lideres ligo listras
@table noun none livra lixa lo logo los luto lê ma machuca madruga magoa mais mal manda manifesta manipular mantinha maquina marino marque marques mas mate matricular maça melo memoria menos meus mexa
@table noun none mia mim minhas minta minto mio mo molina moro morra mostra mostro motiva muda mudas mudo muita muitas muito muitos muitíssimo musica musicas na nada narra nas necessito nego negocio
@table noun none nela nelas nessas nesta nestas no nomeia nos nossa nossas nosso nossos notes numero nunca não nós o obriga observa observo ocasionais odeio oh olha olhares origina orla oro os outono
@table noun none ouça ouço pagina paris paro parta participe participo parto passas pastora patrulhas pegas pego pela pelas pelo pelos penais pensa pensas pense perante percebo perco perdia perdoa
@table noun none pergunto pertences pertença pertinho perto perturba pesa pese pinta pinte pisa pisca podes podia podias policiais porque porra posa poses possa posso possuo pouca poucas poucos
@table noun none pouquinho pranchas pratica pratico prejudica preocupes preocupo preparo presenciais preserva principio procura procuro projeta prolonga pré publico pula pular puxa pôr quais qual
@table noun none quantas quantos que quebra queima queira queiras queres querias quero quis quiseres quito quão radio rafa rasga reagem realça rebate recebo recomenda recordes recortes recua recuso
@table noun none reflete reflita regula rejeita relata relaxa repete repita repito represente resgata resolvo respiro resta resulta retoma retro reveja revela reza rezo rondas rouba roça sabias saca
@table noun none sacha saiba saio sangra sela sentia sento senão serie serio ses seus sinta sinto sirva sirvo sitio soa soares sob sobra sobras sobreviva sofra sofre sofria sonha suas sub suba subia
@table noun none suga sugiro suporto surgia só ta tais tal tales talvez tantas tantos tapa tapas tarda tas temia temo tenhas tens tente tento teres teria terças teus tinhas tiras to toca toco toda
@table noun none todas todo todos togo toma tomas tomo topa torço trabalha trago tranca transforma transito trato traz trazia trilha trilhas troque tu tuas tudo tão ufa ultima ultimas ultimo usa
@table noun none vadias vais valha varias vaza vegeta veja venha venho vens vença versa vestia vibra vice vim viro vitimas vitoria voa você vocês volto vos vossa vossas vosso vossos vota vote vão vês
@table noun none vós à àquela àquelas àquilo às é és ó
@table noun unknown *ael *afe *aná *arte *bro *cra *cristo *cula *ebre *gito *gues *hia *iba *iel *ii *ilma *ines *inga *ique *ires *is *ke *king *le *line *live *maria *mera *mita *ndes *nteria *oles
@table noun unknown *orge *osco *ousa *partilho *pra *pta *rcunda *sista *ssimos *telar *uardo *uel *utes *ves *ônio abril agosto al alemanha alexandre almeida am américa ana andré antonio aspectos
@table noun unknown austrália be bolsonaro brasil brasília canadá carlos catarina cerimônia charles cinco cm co colômbia contato corinthians day del dez diego duas econômica econômico ei el es espanha
@table noun unknown esporte eua europa felipe fernando ferreira fevereiro fifa foda francisco frança from go gol gols gomes grécia gênero ha home house https i idéia inglaterra iorque itália ja james
@table noun unknown janeiro japão josé joão julho junho kim km lisboa londres love lucas luiz luís m mail marcelo março max mil milhares milhão milhões mm méxico mídia nao news nove né oi oito on one
@table noun unknown oscar pará paula paulista paulo pedro pernambuco perspectiva peter portugal projecto prêmio puta quatro quilômetros registro ricardo roberto rodrigo roma rs rússia s sete seção so
@table noun unknown souza sérgio taylor the time times três twitter u us venezuela video vinte voce washington you youtube á áfrica ásia ônibus
