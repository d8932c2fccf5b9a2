# The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
# Derived from apertium-spa-cat (the Apertium contributors, GPL 2.0 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py es`; do not edit.

@table noun adj.f.pl *arias abiertas divertidas especializadas financieras reducidas
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg *line gore reggae rosa súper vice
@table noun adj.f.pl,adj.f.sg,adj.m.pl,adj.m.sg,f.sg,m.sg ultra web
@table noun adj.f.pl,adj.m.pl *ares *claves *entes *eriores *icidas *les *unes *ígenas agrícolas atletas gays grandes graves jóvenes líderes mayores mejores menores peores pilotos piratas pobres
@table noun adj.f.pl,adj.m.pl policías rosas salvajes tristes
@table noun adj.f.pl,f.pl *anas *caras *icas *nesas cubiertas españolas europeas fieras francesas indias listas llamadas rusas
@table noun adj.f.sg *aria *cuada *educada *iva *limitada *osa *rica *rivada *álida abierta acertada aplicada bienvenida cerrada ciega clara complicada delgada delicada divertida dorada elevada
@table noun adj.f.sg encendida especializada financiera fría gallega griega húngara judía líquida mala misma mía nueva pasada primera rara reducida roma sagrada sorprendida suya sólida tuya tímida
@table noun adj.f.sg vacía
@table noun adj.f.sg,adj.m.sg *al *az *ble *clave *ente *escolar *estre *fiel *icida *il *iliar *inmune *ior *iple *lce *militar *mne *nforme *orde *polar *ular *ánime *ícola *ígena breve celeste
@table noun adj.f.sg,adj.m.sg clemente cobarde común cortés demente deprimente ejemplar enorme estadounidense estándar firme fuerte gay gran grande grave impune infame israelí joven leve libre lunar
@table noun adj.f.sg,adj.m.sg líder marrón mate maya mayor mejor menor naranja naval nuclear peculiar peor piloto pirata pobre policía preliminar pulmonar salvaje saudí similar simple solar suave
@table noun adj.f.sg,adj.m.sg sublime triste uniforme verde virgen vulgar árabe
@table noun adj.f.sg,f.sg *afortunada *ana *ica *nesa argentina autónoma blanca brasileña bárbara cara checa chilena china cubierta española europea fiera francesa gala indefinida india izquierda
@table noun adj.f.sg,f.sg lista llamada morada negra noruega puta pícara rusa siria suiza
@table noun adj.m.pl *adecuados *documentados *imados *limitados *osos *ximos *ísimos *ítimos elevados especializados llamados malvados marcados modernos mínimos privados reducidos sueltos íntimos
@table noun adj.m.pl últimos
@table noun adj.m.pl,m.pl *afortunados *anos *eses *gadores *guayos *icos *migos *ternos *tivos *ácidos aficionados alemanes brasileños chilenos chinos cuadrados derechos discapacitados escritos
@table noun adj.m.pl,m.pl españoles europeos extremos francos griegos indios interesados manuscritos medios muertos plateados rusos trabajadores turcos vecinos
@table noun adj.m.sg *adecuado *apropiado *ativo *documentado *ducado *ico *imer *legiado *limitado *oso *pido *sivo *trovertido *álido aburrido acertado aplicado apretado bienvenido blando buen bueno
@table noun adj.m.sg cerrado complicado delgado delicado desapercibido desgraciado distinguido divertido dorado elevado encendido especializado exagerado garrido honrado híbrido inesperado llamado
@table noun adj.m.sg malo malvado mismo moderado mojado morado nuevo opuesto podrido preciado privado reducido rosado rígido separado sofisticado sorprendido suelto suyo sólido tercer tuyo tímido
@table noun adj.m.sg,m.sg *afortunado *ano *ctivo *dico *drado *guayo *interesado *junto *landés *lorido *migo *nés *rión *ácido *ítico aficionado alemán anaranjado andaluz blanco brasileño británico
@table noun adj.m.sg,m.sg chileno chino derecho diario director discapacitado don duro enfermo escrito español europeo fluido franco francés futuro griego indefinido indio inglés líquido maestro
@table noun adj.m.sg,m.sg manuscrito medio muerto negro plateado polaco portugués precipitado público ruso san supuesto tarado turco
@table noun f.pl *as *aves *cies *ciones *dades *eces *edes *edidas *erías *estas *estiones *exiones *giones *lidas *niones *orías *revistas *rices *siones *tades *tudes *umbres acogidas afectadas
@table noun f.pl apps armadas avenidas bases bebidas burlas calles carnes charlas chicas clases comidas conocidas cucharadas cárceles detenidas décadas entradas fases flores fotos frases fuentes gemas
@table noun f.pl heridas imágenes ingles jeringas jornadas labores lentes letras leyes luces madres mamás manos mentes miradas motos muertes mujeres noches nubes perlas pulgadas pérdidas ratios
@table noun f.pl razones raíces rebeliones recogidas reses semanas series señales subidas tardes teles temporadas toneladas torres tribus vegas vidas vidrieras voces yemas
@table noun f.pl,f.sg *lis *sis app cía diabetes i metástasis rpm t
@table noun f.pl,f.sg,m.pl,m.sg *is *ns *x gilipollas guardaespaldas génesis virgo
@table noun f.pl,m.pl *antes *ces *feres *ieles *iotas *nautas *remas *rgenes *rs *rtes *stas *tras *ócratas aborígenes cadetes colegas colonos curas cámaras gorilas guardias incas intérpretes iraníes
@table noun f.pl,m.pl iraquíes jinetes mangas miembros moles monarcas oligarcas peatones poetas policias profetas radios rehenes sinvergüenzas testigos transeúntes webs órdenes
@table noun f.sg *a *adía *anada *antía *anía *ardía *ave *cirugía *cosa *dad *drada *ería *fase *flor *gema *grafía *gría *hía *iel *ión *jía *latada *ldía *leada *logía *macía *mbría *medida *monada
@table noun f.sg *mujer *nea *noche *omía *onía *opía *ordinada *oría *osada *patía *putada *quía *rea *red *rema *revista *rgía *rie *ristía *riz *sazón *secretaría *sía *tad *temporada *tría *tud
@table noun f.sg *uerte *umbre *uría *z *áscara abogacía abogada acampada acogida afectada ala aldea algarabía almohada amnistía anomalía aorta arenga armada asamblea asociada autovía avenida avería b
@table noun f.sg baba bala baliza bancada bandada barricada base be bebida bodega bofetada brigada broma c cabida cadena caliza calle calzada carne cascada catedral catástrofe caída cañada ce cebada
@table noun f.sg cervecería charla chica cita clase cohorte col comadre comezón comida comisaría compañía condenada conocida contraparte contrapartida contraportada contratada criba cruzada cuchara
@table noun f.sg cucharada cuerda cueva cuñada cárcel cúspide d delegada demo demora despedida detenida diadema diatriba dinamo dinastía divisa década ecuatoriana efe efeméride efigie ele elite
@table noun f.sg embajada embestida emboscada eme encargada ene ensalada entrada erre escala eslora espada especie esposa estocada f fachada fe fiebre filosofía fiscalía flema flora foto frase frazada
@table noun f.sg fuente fuerza g ge gente goma grada graduada granizada grey gripe grúa guayaba guía h haba hache hada hambre hecatombe herida higiene hija hinchazón hipérbole hoja homilía hueva huida
@table noun f.sg hélice idea imagen ingeniera intranet invitada j jornada k l labor lavandería leche letra letrada leva ley libido liza loma lupa lámina lámpara m madame madre madrugada magistrada
@table noun f.sg magneto mamá mano maría melancolía melodía menta mente mercancía mina ministra mirada mole moto n naviera niebla nieve nube nómina ojeada omega orla p paliza paloma parada patada
@table noun f.sg payasada paz pe pedagogía penitenciaría perla peste pirámide pisada pista pizca planicie plaza plebe plusvalía pole polio portada pose prenda profecía prometida prueba pulgada pupa
@table noun f.sg pyme pérdida póliza púa q r rada rama rambla ratio razón recogida redada república reserva retirada réplica s sal sala salida salud sandía sangre sartén sede segunda segur semana seo
@table noun f.sg señal sien sobrecarga sor subida suite superficie sílaba súplica taba tabla tara tele tigresa titulada tonada tonelada tormenta torre torta tos tostada traba trama tribu tríada tía
@table noun f.sg universitat urbe valentía vara vega vestimenta vicaría vida vidriera vista vorágine voz vuelta vía w webcam x yema élite índole
@table noun f.sg,m.sg *ante *aní *cle *cre *cámara *elle *esí *fer *güe *i *ier *iota *ista *iz *ker *lde *lipse *onel *orden *oz *quí *rpe *terapeuta *tífice *ul *ócrata aborigen alien arte
@table noun f.sg,m.sg astronauta bachiller blogger buzo cineasta colega conserje cólera cómplice cónyuge detective estratega facha fan frente gendarme gorila gourmet guardia hereje inca kamikaze maese
@table noun f.sg,m.sg magnate manga mar margen miembro monarca mártir panda parte poeta policia profeta psicópata púrpura radio rehén sargento sinvergüenza soprano testigo vigía zombie
@table noun m.pl *ajes *arriles *buses *cidentes *diputados *ducados *ecados *edientes *eles *emas *ercados *eres *eyes *files *gares *gmas *gramas *gramos *héroes *iernos *iomas *leados *liados *lles
@table noun m.pl *llidos *mbres *mestres *muebles *nces *nes *oches *oles *ordinados *ores *ornos *os *pasados *portes *presidentes *ques *siles *tes *tomas *ts *urnos *vares *éspedes *ónimos abogados
@table noun m.pl abonados afectados agregados aires alcaldes allegados amos animales apartados aprobados aromas asados asistentes asociados atentados baratijas bares bienes bocados bolivianos cables
@table noun m.pl calzados canales certificados chicos clientes climas clubes cocidos combinados cometas comunicados condenados condes conocidos contenidos contratados cromosomas cruzados cuadernos
@table noun m.pl cuernos cuidados cuñados céntimos delegados deportados detenidos dias dictados dientes dioses diplomados diplomas dolares dramas duendes días dólares ecuatorianos egresados encargados
@table noun m.pl enlaces estados etiquetados fantasmas gases gigas golpes grabados grados graduados granados granos heridos hipopótamos hospitales intereses invitados jefes jueces juzgados lados
@table noun m.pl lavados legados límites mapas meses miles mimos oídos padres panoramas papas pares parientes partidos patriarcas países peces peinados pernos pescados pies pijamas planetas postres
@table noun m.pl preparados primos procesados préstamos puentes pumas páramos párpados racimos ramos reclamos refugiados remos restaurantes resultados sentidos significados sofás sonidos sábados
@table noun m.pl tejados tejidos tigres tornados tramos tranvías traumas tribunales trámites venados vestidos visados álamos ánforas ánimos
@table noun m.pl,m.sg *análisis *asis *parabrisas *pás *s *ware alias apocalipsis atlas beige caos cumpleaños fa gluten hachís hertz jazz jueves lanzallamas lavavajillas lunes martes mesías miércoles
@table noun m.pl,m.sg mm paraguas paréntesis pasamontañas páncreas re rompecabezas viernes
@table noun m.sg *aile *aje *ajuste *ambiente *apié *auce *aval *boy *bre *c *che *cidente *ck *comité *ctorado *delegado *deste *dre *eite *ema *empate *engue *enlace *ercado *fe *fil *frán *g *gma
@table noun m.sg *golpe *grado *h *hete *héroe *iler *iliado *intendente *isma *l *leado *lete *ller *llido *lumen *m *mail *mbate *mestre *mpuesto *mueble *n *nce *ner *nje *nsumo *o *obispado *oeste
@table noun m.sg *oide *oma *onte *ope *or *ordinado *orte *oste *ote *ow *p *parate *pión *pliegue *presidente *putado *que *rabajo *rama *rano *rd *reste *riado *ril *rtice *sil *sir *slogan *sonido
@table noun m.sg *t *talle *tamen *ter *tre *tu *tún *uete *ur *uñado *viciado *vión *vés *y *ésped *óxido *ú abanderado abdomen abogado abonado acné acorazado adobe afectado agar aguacate ahijado
@table noun m.sg aire ajedrez ajuar alacrán alarde albergue alcalde alcázar aliado aljibe almíbar aloe alquitrán altar alumbrado alumnado amanecer amarre animal anochecer antepasado anís apartado
@table noun m.sg aprobado apéndice aquelarre arce arriendo arroz as asado asistente asociado atardecer atentado atestado auge automóvil autómata avatar azahar azar azufre azúcar baluarte bandido bando
@table noun m.sg bar bastión batido bazar bebé bentos bienestar billar bisturí bocado boliviano bolívar borgoña braille bridge bronceado buda bulevar burka buró cable caché cadáver café calafate
@table noun m.sg calamar califa calzado camión campesinado can canal candado car cardenal cariz carné caviar centenar centroderecha centroizquierda certificado cese chasquido chico chimpancé chisme
@table noun m.sg chiste chocolate cierre cine cisne clan cliché cliente clima club cocido cofrade cofre cole colibrí collage collar colmado comando combinado cometa cometido comunicado concentrado
@table noun m.sg condado conde condenado conglomerado conocido considerando consulado contenido continente contrabando contraste contratado convoy corsé corán crimen cristal cruce cruzado cuidado cura
@table noun m.sg cáncer césar códice debate declive deportado derrame derrumbe desarme descampado descuido desfase desfile desgaste desglose desguace desmentido despegue despiste desplome desquite
@table noun m.sg detenido devenir dia dictado dios diplomado disfrute dolar dragado drone duende duplicado dvd día dólar ecuatoriano egresado eje elixir embalse embrague embutido emir empalme empuje
@table noun m.sg encargado enfado enjuague ente entramado enunciado envasado envase envigado episcopado epítome escape escondite escándalo esmalte espécimen estado estandarte estofado estrado estribo
@table noun m.sg etcétera etiquetado examen examinando expediente explorer fantasma festival fez filme flan flyer folclore folklore forjado fraude fuste gabinete gas gemido gen germen glande goce golf
@table noun m.sg grabado graduado granado gravamen guacamole guión hacendado hangar hazmerreír helado herido hogar hospital hule hígado impasse instante invitado ironman jade jaguar jarabe jerez juez
@table noun m.sg jurado juzgado kan lado laminado latido lavado legado letrado licenciado link lugar luis láser límite magenta magistrado malentendido malestar mando manglar mantra maná mapa marido
@table noun m.sg marquesado maíz mediodía mega memorando mercader mes metal millar mito morse nadir nene nido néctar olivar operando oporto orbe oriente origen oído pagaré pajar paladar palo palomar
@table noun m.sg pan papa papá par parque partido pasado patriarca patriarcado paté país pecado peinado peine pellizco pene perfume pescado pez pie pijama pilar pinar pitido placer plan planeta plató
@table noun m.sg poblado polen pontificado porqué portal porvenir prado preparado presupuesto primate principado procesado profesorado príncipe puente puesto pulgar pulido puma puré puzzle párpado
@table noun m.sg pésame póquer quehacer quiste radar rape recado recorrido refugiado regalo relieve reloj remake remate repuesto rescate restaurante resultado resumen retén revólver rifle roce rubí
@table noun m.sg ruido régimen satélite secuestro semen senado sentido significado silbido sinsentido smartphone sofá sombreado striptease sucre surtido sábado sílice síndrome taxi techado teclado
@table noun m.sg tejado tejido temple teorema tequila tigre titulado tomate tornado tranvía traslado traste trasvase trauma trazado tren tribunal trámite trípode té títere ultramar vado vale valle
@table noun m.sg vedado venado vertido vestido vientre visado vivar vizconde vodka vómito website yate yen yoga yuan zar zen zumbido ábside ámbar ápice ébola índice ñame
@table noun none *aba *ada *ado *ados *aería *aiga *aigas *ais *alde *alienta *alogo *alza *amos *an *ando *anima *ara *arda *aron *ataca *augura *bajes *bajo *basa *bla *borda *bías *cambia *cansa
@table noun none *canta *carga *cata *ceda *cedo *cerca *cercas *cidos *cierra *cila *clama *claro *cojo *comoda *comodo *compensa *conecta *confío *conoces *crea *cubra *cubre *culpo *cuta *delante
@table noun none *dena *dentro *diga *dijo *dona *donas *dono *duca *dujo *e *eba *ebes *ecería *edica *edicas *edico *edita *eería *ees *ega *elata *emos *empeña *en *ence *enera *enga *engo *entras
@table noun none *entre *enuncio *enías *eriado *erida *eron *erza *espera *espero *eva *eías *firma *fuera *gasta *gresa *guno *hechos *honra *iba *ibas *ibo *icula *iculo *ida *idas *idera *ideres
@table noun none *ido *iendo *ienes *iera *ieras *ieres *ierta *iertas *ieses *ifica *ifico *ilita *imos *imula *incha *indica *inicia *iona *iono *ipula *itulo *izadas *ién *judica *jura *labora
@table noun none *licito *liza *logrado *lora *loras *mata *menta *mente *mete *meter *metes *meto *mina *minadas *miro *mito *monta *mora *mpla *mporte *mpuesta *mpuestas *mputado *muestre *mular
@table noun none *ndería *ndes *ndoles *ndolo *ndolos *ndote *nforma *ngas *nlo *note *noto *nsta *ntadas *ntra *nuncia *ocupo *ometa *onadas *onga *opera *orea *orta *osotros *otras *oy *paga *pagas
@table noun none *parta *pasa *pela *peres *plica *plico *poco *poner *pongo *ponía *portas *porto *prenda *prendo *presenta *presento *pruebo *publica *puso *quier *quiero *r *rajo *rapa *reces
@table noun none *refería *refiero *rego *responda *rinda *riva *rla *rlas *rles *rlo *rlos *rmada *rnos *rolla *rque *rán *salta *scrito *scritos *selo *serva *servo *seudo *si *sienta *siente *siga
@table noun none *sigas *sigo *sisto *spira *stiga *suela *suena *suma *sumo *tanto *telo *tener *testo *ticipa *ticipo *torna *trata *tratas *trena *tén *uanta *uantas *uanto *uedes *uedo *uelto
@table noun none *ueltos *uelva *uelvo *uerda *uesto *uestra *uestras *uestro *un *unca *unidos *upa *upera *uvo *uya *uyo *vería *vierto *visa *vita *vito *voca *vote *vuelvas *yecta *yendo *yera
@table noun none *zca *zcas *zco *á *áis *ámonos *ás *é *éis *él *í *ía *ído *ídos *ímos *ís *ó *úa *ún a abarca abra abraza abre abro acabo acaso acelera aceptas acepto acerco acompaña acompaño
@table noun none aconseja aconsejo acuerdas acumula acusa acuña adelanta adivina adiós adora adoro afecta afecto agarra agarro ah ahora ahorra ajusta al alberga alcanza alegro aleja alejo alerta
@table noun none alertas algo alguna algunas algunos alrededor altera ama amas ambas ambos anda andas animo anoche anota antaño ante antes anti apenas apoya aprecio aprieta aprovecha aprovecho
@table noun none aproxima apunta apunto aquel aquella aquellas aquello aquellos aquí arranca arregla arrepiento asa asegura aseguro asemeja asesina asesora asimismo asocia asusta ata atraviesa atrevo
@table noun none aunque avanza aveces averigua ay ayuda ayudas ayudo baila baje basta bastante bebo beneficia besa bordo borra brilla busca buscas busco busque busques caga cago caigo calcula calcular
@table noun none calla calma cambias cancela cante captura capturas cargas celebra chapo choca cierro cierto ciertos circula circulo cito cobra cojones coloca coma comas combina combo comento comienza
@table noun none como comparto compra compras compro comunica comía con condenas confiesa confieso conmigo conquista consagrado consideras considero contesta contigo controla corra corro corte cortes
@table noun none coño creas creo critica criticas cruza cual cuales cuantos cuelga cuente cuentes cuesta cultiva cumplo cuyas cuyos cuál cuáles cuán cuándo cuánta cuántas cuánto cuántos cuéntanos cómo
@table noun none da dad dance das data daña debería deberías debo decías defienda deja dejas dejo del denota derrota descarta deseas despacio despacito después destaca destina detalla detecta di
@table noun none dibuja dices dicha dichas dicho dichos dicta dificulta digas digo dijera dio disfruta disfruto dispuesta dispuestas dispuestos dora dudo duela durante echa echas echo eh ejercito el
@table noun none elijo ella ellas ello ellos empeora empieza empiezas empiezo empuja encabeza encaja encima enfoca enfrenta enfrente engaña enseña enseño entera entienda entiendas entonces entro
@table noun none envidio equivocas era eres es esa esas escapa escolta escucha escuchas escuche escucho eso esos esperas espías esta estalla estas estima esto estos estudia están estés etc excepto
@table noun none exijo exista explota expresa expreso expuesta expuestas expuestos fabrica falla falto financia firmas formula forro frena fueras fui fuma fumo gana ganada ganas gano genero gira
@table noun none gobierna goza gozo gratis grita guardas guardo gusta gustas ha habita hablas hable hables hablo haces hacia hacías haga hagas hago halla has hasta hay haya hayas haz hazlo hecha
@table noun none hechas hecho hinchas hizo hola hubo ignora ignoro imagina imaginas imagino incluso incorpora insulta integrado intenta intentas intente intentes interesa interpreta interrumpido
@table noun none intervino inventa involucra joda jodas juro justo juzga la lance lanza lanzas las lastima leas lejos leo les levanta levanto libera lidia llama llamas llamo llego llevas llevo llores
@table noun none lloro lo logramos logras los lucha lucho luego ma mal mama manda mandas maneja manifiesta manipular maquina maquinas marca marines mas mato mañana mediante mejora mejoras menos meo
@table noun none mezcla mi mientas miente miento mira miras mis molesta moría motiva muchas mucho muchos muda muera mueras mueres muero musica muy narra necesita necesitas necesito ni niego ninguna no
@table noun none nombra nos notes nuestros numero o obliga ocurra odia odias oh oiga oigo opina opinas opino ora ordenes origina os otorga otra otro otros out paro parto pasas pego perdería pero pesa
@table noun none pesas pesca pica pido piensa piensas pienso pierda pierdas pierdo pinche pinta pinto pisa planea plasma pocas pocos podías pon pones ponte por pos postula postular practica practicas
@table noun none preguntes pregunto preparo presta preste presto pretendo primero procura pronto propuestos proteja publicas publico pudo pueda puedas pues puesta puestas pío que queda quedas quejo
@table noun none quema quería querías quiebra quinta quinto quiso quita quitas quito quiénes radica rechaza recomienda recompensas recuerdas refleja regula repita repito reporte reportes represente
@table noun none requería reseña reseñas respalda respecta respeta respiro respondo resta resulta retira revela reza rindo roba rompa roo sabes saca sacas saco sales salga salgas salgo saluda salva
@table noun none salvo saque saques sea seas seda sepa sepas sería serías sic siembra sientas sientes siento sin sino sirva sirvo so sobra sobre sois solo somos son sonda sospecho su suba subo subraya
@table noun none sueña sufra sugiero sumas supo sus sólo tapa tardo temo temprano ter terminas termines termino ti tira tiras titula toca tocas toco toda todas todo todos toma tomas tomo trabaja
@table noun none trabajas trabaje traga traigo transforma tras trates trato traza tu tus tú u ubica ultima ultimas ultimo una unas uno unos usa usas usted ustedes va valga varias varios vas vaya vayas
@table noun none veas vehicular venda vendo veo versus ves vi viaja viajo victima victimas vincula vincular vio viola visas visto vistos vos vota vuela vuestros y ya yo ésa ésta éstas éstos
@table noun unknown *abas *adas *ael *ala *alo *alí *amina *anzo *arada *aras *arcada *aterra *ava *cita *crita *critas *ea *ebre *eche *egas *eis *elta *ense *erada *erma *ersa *es *estes *ete *gle
@table noun unknown *gna *gra *gre *guay *iada *iados *idos *ii *ija *imado *inco *ipe *ique *ites *iza *jada *jaja *lada *lado *lados *laza *licados *livia *lizo *mada *matas *mita *ndados *ndola
@table noun unknown *ndonos *nge *nte *oja *orge *pida *pidas *pta *pulsa *rados *rasta *razados *recia *resada *rida *rmo *rías *stenta *telar *tenes *tra *uel *umbra *unda *upas *voco *voque *érez
@table noun unknown *ída *ídas alemania américa antonio aqui asi barcelona brasil carlos chile ciento colombia cuatro diez dos dr españa estan europa fernando francia francisco garcía habia http in
@table noun unknown japón jesús john josé juan lópez mil méxico nueve obstante ocho pa pablo pedro perú pp rusia santiago sos sr super sánchez tambien the to twitter venezuela
