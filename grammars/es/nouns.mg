# The gender, number and case of a word, by its ending. docs/agreement.md has the format.
# Derived from FreeDict's Spanish-German dictionary (Zeno Gantner, Matthias Buchmeier and others, CC
# BY-SA 1.0), its WikDict dictionaries (Karl Bartel and Wiktionary's contributors, CC BY-SA 3.0) and
# the Hunspell dictionary of RLA-ES (Santiago Bosio and others, MPL 1.1 or later), and from the
# frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
# Written by `python scripts/noun_tables.py es`; do not edit.

@table noun adj.f.pl otras
@table noun adj.f.pl,adj.m.pl *adres *ales *biles *ciles *ebres *enses *entes *ibles *juntas *lares *liares *ormes *paces *teriores *viles abiertas agrícolas alternativas amarillas armadas avanzadas
@table noun adj.f.pl,adj.m.pl bajas baratas blancas breves características caras clásicas cobardes comunes curvas dulces estándares extrañas felices fieles fuertes gráficas hindúes izquierdas justas
@table noun adj.f.pl,adj.m.pl juveniles jóvenes lesbianas leves limpias llamadas llenas malas mayores militares nazis necesarias nucleares nuevas pobres preliminares secas simples suaves tristes
@table noun adj.f.pl,adj.m.pl,f.pl,m.pl *ldes *quíes indígenas iraníes menores nobles nómadas pacientes participantes
@table noun adj.f.pl,f.pl altas cuerdas prácticas santas
@table noun adj.f.sg buena bárbara europea firma fronteriza larga láctea mejora otra política primera rara robusta ósea
@table noun adj.f.sg,adj.m.sg *al *az *dulce *ente *erma *gular *il *ilde *iliar *junta *liz *luta *ocre *pendiente *rrible *sible *terior abierta agradable agradecida agrícola alerta algún allí
@table noun adj.f.sg,adj.m.sg alternativa amarilla ambos ancha aparte armada automática avanzada azteca baja basura belga bienvenida bigote bilingüe blanca bonaerense breve cada canadiense cara
@table noun adj.f.sg,adj.m.sg característica cautelar celosa clara clemente clásica cobarde común conforme contenta correspondiente cortés culpable cursi curva cómoda deforme deprimente egoísta
@table noun adj.f.sg,adj.m.sg ejemplar enorme entusiasta escolar estadounidense estándar extraña fiel forense fuerte gorda gratis gruesa gráfica guay hipócrita idiota inclusive indirecta inolvidable
@table noun adj.f.sg,adj.m.sg instantánea insular israelí izquierda joven justa lesbiana leve ligada limpia lingüística lista llamada llena lunar lógica madre mala mayor mediana militar mixta modular
@table noun adj.f.sg,adj.m.sg narrativa nazi necesaria normativa nuclear nueva padre particular peculiar perenne persa pobre polar popular poética preliminar probable ruin seca simple suave triste
@table noun adj.f.sg,adj.m.sg vaga viva
@table noun adj.f.sg,adj.m.sg,f.sg *aní *licada *quí acomodada acostumbrada activa adecuada afortunada aguda andina animada apasionada aprovechada atenta aérea cierta clavada correcta corrupta
@table noun adj.f.sg,adj.m.sg,f.sg dispuesta exacta fea histórica honesta hospitalaria humana interesada justificada limitada linda literaria luminosa migratoria respetuosa sana satisfecha sincera
@table noun adj.f.sg,adj.m.sg,f.sg tranquila
@table noun adj.f.sg,adj.m.sg,f.sg,m.sg indígena menor noble nómada paciente rebelde
@table noun adj.f.sg,f.sg *egra afecta alta china compuesta cuerda judía loca media pareja práctica santa
@table noun adj.m.pl *ximos *ítimos buenos derechos firmes graves infames modernos otros
@table noun adj.m.pl,m.pl ambientes cuadrados expertos objetivos puestos
@table noun adj.m.sg *libre alegre andaluz bueno derecho dicho europeo firme grave infame largo mal múltiple otro poco presente primero público
@table noun adj.m.sg,m.sg ambiente colectivo cuadrado ejecutivo objetivo pasado peor promedio puesto supuesto
@table noun f.pl *ades *as *aves *eces *ices *iones *migas *remas *tudes *uertes *vistas *áscaras acuarios albóndigas babas bases bicis bolcheviques burlas cables calles capitales cargadores carnes
@table noun f.pl catástrofes chances charlas clases comisarías compositores comunistas conocimientos contribuyentes corrientes costumbres coágulos cruces cumbres cámaras cárceles escaparates especies
@table noun f.pl espigas fases feministas fieras financieras flores fotos frases fuentes habas imágenes ingles leyes ligas luces manos masajes mentes mercedes mieles motos mujeres navieras nieves
@table noun f.pl noches nubes paredes partes perlas pesqueros pestes pieles pirámides pistas planicies ramas razones raíces reses sales sartenes sedes tardes teles trabas tribus urbes vides vidrieras
@table noun f.pl,m.pl *antes *gües *iatras *icidas *illeres *iotas *istas *lutas *líes *metas *sortes *tiles acciones activistas agentes anécdotas atletas cazas celtas clientes curas cátedras cónyuges
@table noun f.pl,m.pl extraterrestres golpes guías intérpretes invitados jueces labores mejores modelos mártires papas peces pijamas pilotos poetas policías psicópatas radios viajeros voces órdenes
@table noun f.sg *a *adería *adía *alía *amba *anga *antía *anía *ardía *arquía *ave *azón *dad *dea *dora *erba *flor *itis *ión *jía *ldía *lea *lería *logía *lícita *mbría *miga *nea *nería *noche
@table noun f.sg *oba *ografía *onomía *onía *oría *patía *pía *quis *rea *red *rema *rgía *rienda *ringa *sora *sía *tad *tería *tora *tría *tud *uerte *umbre *vista *z *áscara *ótesis abordaje
@table noun f.sg acuario aguacero alba alegría aleluya algarabía amarga anatomía anfitriona antítesis aorta ara arábiga atea augusta aurora avería azotea baba bahía barba barriga base bici bilis
@table noun f.sg bolchevique bomba boutique brujería burla cable cabría caliza calle calvicie capital carga cargador caries carne carnicería carrocería catástrofe cañería ceniza cepa chance charla
@table noun f.sg chusma cirrosis cirugía cita clarinete clase clímax comadre comisaría compañía compositor comunista concejala conga congresista conocimiento conquista contraseña corriente corta
@table noun f.sg coágulo crisis cría cuchara cueva cuya cámara cárcel cómplice cúspide dinamita dosis elipse encomienda escaparate esfinge especie especulación espiga eucaristía eyaculación fase
@table noun f.sg fatiga fe feminista fiera filosofía financiera flema flora forma foto frase fría fuente fuerza funda gripe grúa guardería guayaba góndola haba hacienda hambre higiene hipnosis hoja
@table noun f.sg hora hueva húngara imagen improvisa ingeniera ingeniería ingle iris jara jovencita laringe leche lencería ley liga lora lámina lámpara mamá manipulación mano masaje melancolía melaza
@table noun f.sg melodía mendiga menta mente mercancía merced mestiza metáfora metástasis miel mies mili mina ministra misma mora morgue moto mugre mujer mía naviera neurosis nieve notaría nube náusea
@table noun f.sg nómina odisea once orfebrería ovulación paliza paradoja parte parálisis paz pedagogía peluquería pelvis penitenciaría pepa pepita perla pesquero peste piel pirámide pista pita pizca
@table noun f.sg planicie plataforma playera plaza prenda profecía prole prueba psicosis póliza pólvora púa rama rata regulación relojero res riera roja rojiza romina réplica sal salud sandía sangre
@table noun f.sg sartén sed seo señora sintaxis sonora suiza superiora suya talle tarde tele tienda tigresa tormenta torta traba tribu tuya tácita tártara tía urbe vacía vergüenza vidriera vía
@table noun f.sg,m.sg *ante *ebre *estre *golpe *iatra *icida *iller *ista *oz *rata *sorte acción activista agente anécdota atleta azahar cava caza celta chicha cliente clítoris cura cátedra cónyuge
@table noun f.sg,m.sg era frente gilipollas guía hélice intérprete invitado juez labor mayo mejor meta modelo mártir orden orina papa patriota pez pijama piloto poeta policía psicópata radio viajero
@table noun m.pl *ajes *ases *ates *ces *ches *cidentes *edientes *emas *eses *etes *eyes *fantes *fes *ics *iernos *iomas *ipes *les *ndices *nes *ontes *ornos *os *ostes *otes *pices *presidentes
@table noun m.pl *ques *ramas *res *riones *ternos *ts *uentes *urnos *éspedes *ísimos *ónimos abades abandonos aceites acérrimos ajustes albergues alcaldes altitudes amos animales antecedentes
@table noun m.pl antenas aristócratas aromas artes asistentes aspas astronautas ataúdes auriculares autómatas bebes bebés bikinis bordes buses bytes cafés camaradas camiones canales canallas cebras
@table noun m.pl celulares chefs chimpancés chismes chistes cientos cineastas clichés climas clubes combustibles comerciantes comités comparsas componentes concejales condes continentes convertibles
@table noun m.pl convoyes cortes creaciones cristales cromosomas cuadernos cuernos céntimos derrames descendientes detectives dientes dioses diplomas dirigentes días eclipses ejes elites escapes
@table noun m.pl escondites escorpiones esmaltes espagueti espíritus extras extremos fantasmas festivales fraudes gorilas gramos guardas hablas hematomas hemorroides hinchas hospitales héroes incas
@table noun m.pl informes integrantes interiores iones lentes límites manifestantes mapas maricas materiales memos metales miligramos monjes mínimos pasaportes patriarcas países pañales perfumes
@table noun m.pl pernos pies pilares piratas planetas pliegues pociones portales portes primos profetas préstamos pumas páramos quistes racimos ramos reclamos relieves relojes remos restaurantes rocks
@table noun m.pl rubíes semanales sublimes supremos tales taxis titulares transportes águilas álamos álbumes ánimas ánimos áreas íntimos últimos
@table noun m.pl,m.sg *ps *tis *viones paraguas
@table noun m.sg *aile *aje *anque *análisis *asis *auce *che *cidente *diente *el *ema *endente *ey *falo *fante *fe *fil *frán *hete *iler *inete *ioma *ip *irante *itre *lde *let *lete *lon *mbre
@table noun m.sg *mole *mueble *nce *ndum *nje *o *oble *oce *ol *onte *or *origen *oste *ot *ote *parabrisas *piz *presidente *rama *reloj *ril *rión *rral *rry *sil *sma *stre *tamen *tavoz *tomate
@table noun m.sg *tún *uate *uete *ul *uque *valo *vión *án *és *ésped *ín *ón *ú abad aceite acné adobe aguacate aguafiestas aire ajedrez ajuar ajuste ají alacrán albatros albergue alcázar almacén
@table noun m.sg almanaque almíbar alquitrán altar altitud amanecer andén animal anochecer antena anís anómalo aplique aprendiz apéndice arce aroma arroz arsenal arte as asfixia asistente aspa
@table noun m.sg astronauta atardecer atlas autobús autómata avestruz ayudante azufre azúcar bar barniz bate bazar baúl bebe bebé belén bienestar bikini billar bis bisturí bit blando bloque borde
@table noun m.sg bosque brandy brindis bucle bufete bulevar bus cacique cadáver café cal calamar califa camarada camión camping campus can canal canalla canon cantar caos cardenal cargo carnaval carné
@table noun m.sg carrete carácter castidad catre caviar cañar cebo cebra celular celuloide celulosa cenit cent centenar chaval chef cheque chicle chihuahua chimpancé chinchilla chisme chiste chocolate
@table noun m.sg chofer choque chupete cierre cine cineasta cisne clan clic cliché clima cloroformo club cobre cofre colibrí collar colmenar comandante comando combate combustible cometa comité
@table noun m.sg compadre comparsa componente compás concejal conde confort conserje contable continente contraataque contrabando contraste convertible convoy copete coral corazón corpus corsé corte
@table noun m.sg cosmos creación crimen cristal cromosoma cruce cumpleaños cupo cáncer cómic cónclave deber delincuente demente derrame desagüe desfile desgaste desorden despegue detalle detective
@table noun m.sg dios diploma dirigente disfraz disparate día eclipse educando eje elite elixir empate empuje enjuague enlace ente envase equívoco ere escape escondite escorpión escándalo ese eslogan
@table noun m.sg esmalte espantapájaros espécimen espíritu estrés examen examinando extra fax festival fin flan folclore fraude funeral galgo galo gas gen germen gil glaciar glande golf gong gorila
@table noun m.sg grupo guarda guardacostas guardaespaldas habla harén haz hidalgo hincha historial hogar hojaldre hospital héroe inca informe instante interior internet interés islam jabalí jaguar
@table noun m.sg jaque jarabe jerez jueves lamer lavamanos lavaplatos lavavajillas levante lugar lunes láser líder límite malo mando manjar mapa mar margen marica mariquita mariscal mate mateo
@table noun m.sg material maíz mediodía memorando mercader mercantil merengue mes mesías metal microondas millar mito miércoles molar muelle módem nene norte nueve octubre orbe pagaré pajar paladar
@table noun m.sg palo pan pando papá par paracaídas parachoques parecer parque parto paréntesis pasaporte patriarca paté país peine penalti pene perfume pesar picaporte pie pilar pinar pique pirata
@table noun m.sg placer plan planeta pliegue plural plus poción poder polen poni poniente portal porte porvenir primer profeta príncipe puente pulgar puma puntapié puré pus páncreas pésame pétalo
@table noun m.sg póquer quehacer quiste radar rape rascacielos re recital regalo rehén relieve remate remolque rescate restaurante resumen retrete retén revólver rifle robustez rock rompecabezas ron
@table noun m.sg roque rubí récord régimen saque semanal set soez sofá sorbete sr sublime sumo sur tal taller taxi teniente tenis tercer tigre titular top transporte tren turquesa té ultimátum valle
@table noun m.sg viajar viernes vinagre volante yate yogur zoo águila álbum ámbar ánima ápice área ímpetu índice índole ñame
@table noun none *abas *abrías *ad *aigo *alo *alogo *amos *ando *aneo *angulo *anima *ara *arga *arías *asificación *ataca *auda *audo *augura *ba *baja *bajas *bajes *borda *bración *buta *bías
@table noun none *cambia *canta *cargo *ceda *cedo *cerca *cientas *cientos *cierra *cila *cita *clama *clina *colecta *comoda *conciliar *conecta *confío *conoce *conoces *crea *cubra *cubro *cuerdas
@table noun none *culpo *cuta *dable *delante *deno *dentro *dijo *dona *donas *drías *dujo *e *ea *eaciones *eación *ebo *eche *ed *edica *edicas *edico *elata *embolso *emos *empeña *ence *engas
@table noun none *engo *entras *entres *enza *enías *epa *eparo *ernación *erza *espero *eva *eías *firma *forma *fronta *funda *fundo *gasta *gra *grega *gresa *guarda *guno *h *hala *i *ibas *icula
@table noun none *ideres *ienda *iendo *iera *ieras *ieres *ieses *ifica *ificas *ifico *iga *igas *ilita *imos *imula *indica *inicia *integra *iona *iono *ipula *irías *istra *istre *itulo *iza
@table noun none *jala *judica *l *laza *lca *lgo *liaciones *liación *licito *linea *loras *lumbra *m *menta *mente *meta *meter *metes *meto *mina *miro *mita *mito *monta *mpla *muestre *muestres
@table noun none *muestro *n *ncluyo *ndola *ndoles *ndolo *ndolos *ndones *ndonos *ndote *ng *nga *nibles *nlo *nostico *note *noto *nova *nsta *ntente *ntiendas *ntra *nuncio *ocupa *ocupas *odera
@table noun none *olida *olido *ondeo *oo *opera *opina *opinas *opta *ora *orea *oreo *orna *orrea *orres *orta *osotras *osotros *parta *parto *peo *peres *pira *pita *plante *plantes *plica *plico
@table noun none *poco *pongas *pongo *ponía *portas *porto *prenda *prendo *presento *pro *probación *pugna *puso *quiero *r *rafico *rdad *reces *reda *refiero *responda *rija *rijo *rinda *rindo
@table noun none *rla *rlas *rles *rlo *rlos *rmo *rnos *rolla *rolo *ron *rán *s *salta *scribo *selo *servo *seña *sienta *siente *sigo *sisto *specho *stimo *struyo *suena *sumo *suso *t *taco
@table noun none *tajo *teja *telo *teración *testo *ticipa *ticipo *tienes *torno *trajo *tralización *trasa *trata *trena *u *udia *uelva *uelvo *uerda *ulación *unca *upera *upero *upo *urra *usta
@table noun none *uvo *uya *vierta *vierto *visa *visas *viva *voca *voco *vuelvas *x *y *yendo *yera *zca *zcas *zco *á *ársela *é *í *ía *ímos *ñala *ó *úa a abajo abasto aboga abono abra abras
@table noun none abraza abrazo abres abro abunda aburro abusa acaso acelera acepto acerco acero acierta aclaraciones aclaración aclaro acompaña acompaño aconseja aconsejo acontecido acoso acostumbra
@table noun none acostumbras acostumbro activación acuda acuesta acuesto acumula acusa acuña adapta adelanta ademas adivina adivino adjudicación administraciones administración admira admiración adora
@table noun none adoración adoro afirmaciones afirmación aforo agarra agarras agarro agita agotado agrada agrava agrego agrupa agrupaciones agrupación aguado aguanta aguante aguanto ahoga ahorita
@table noun none ahorra aja al alberga alcanza alega alegaciones alegro alejo algunos alias alienación alienta almagro altera alteraciones alucinaciones ambas amerita animaciones animación animas
@table noun none animo anoche anota antaño ante antes anticipación anula anuncia apa apache apaga apela apelaciones apelación apenas apesta aplicaciones aplicación apodado apoya apoyas apoyo
@table noun none apreciación aprecio aprendas aprieta apropiación aprovecha aprovecho aproxima aproximaciones aproximación apuesta apuestas apuesto apunta apuntas apunto apuro aquel aquellos aquéllos
@table noun none aquí arbitro arboles ares arica arranca arranco arrastra arrecho arregla arrepiente arrepiento arriesga arruina articulaciones articulo asalto asegura aseguro asemeja asigna
@table noun none asignaciones asignación asilo asimilación asimismo asocia asociaciones asociación asoma asombra asomo aspiraciones aspiración asuma ata ataques atrapa atraviesa atrevo avala avanza
@table noun none avda aveces avecina avena averigua aya ayudo ayúdanos añado añadía bailo baje bardo beneficia besa bla bombeo bonificación borro brilla burdeos busco busques ca caga cagas cago
@table noun none calcula calculo calificaciones calificación calor cambias caminas cancela cancelación capta caracas carmena cartografía cas cases cela celebra celebraciones celebre celebro
@table noun none certificaciones certificación ces cesa chama chamo chequeo chingo chivas cho cierro circula circulo cito clasificaciones cocino codificación coincido colaboraciones colaboración
@table noun none colación colapso colima colmo colo coloca colocación coloración coma comas combina combinaciones combinación combo comentas comento comicios comienzas comillas como comparaciones
@table noun none comparación compensa compilación complete complicaciones complicación comprendido compres comunica con concentraciones concentración concertación concienciación concilio concuerdo
@table noun none concurso condecoración condesa confiesa confieso configura confundas confías congela conjunta conjuntas conjunto conjuro conmigo conocías considera consideras considero consuela
@table noun none consuma contacta contacto contigo contrasta contrato controla conversa coordina copio coreografía corra correas correos corro cosquillas creados creas creo critica criticas critico
@table noun none cruza cruzas cruzo cta cuela cuente cuentes cuidad cuido cultiva cumples cumplo cursa cuán cuándo cuéntanos cómo da dad dales danos daros das daña debajo debas debates deberías decida
@table noun none decidas decido deciros declaro decías defina dejo del dela delimitación demanda demandas demuestra denota dependa deposita deposito deprisa depto derogación derroche desacuerdo
@table noun none desagrado desalojo desata desayuno descansa descargas descaro descarta descubres descuento descuida deseas desecho desembarco desemboca desempeño desencadena desencanto desesperanza
@table noun none desgracia desgracias deshonesto deshonra designa desiguales desmanes desmayo desmiente desordenado despacio despacito despilfarro despliega desprecio desprestigio después destaca
@table noun none destina destroza destruido detalla detecta diabetes dibuja dices dicta dificulta digitalización digo dijera dijeras diles dilo dio disfruta disfrutas disfruto disponible dista
@table noun none diversas diversos domino dora dota dpto dudo duerma durante dímelo echa echas educa ejercito el electrificación elegibles elija elijas elijo ella ellas ello ellos emana empero empieza
@table noun none empiezas empiezo empuja encabeza encaja encarna encima enclave encuesta encuestas enfada enfoca enfoques enfrenta enfrente engancha engaña engañas engloba enmarca enojo ensayo
@table noun none enseguida enserio enseñas enseño ensueño entonces entrego entretanto entro enumera envidio envías equivocas eres ergo escapa escapo escuche escuches escucho eso espada espadas esta
@table noun none estalla estomago estudias están estés etc evita evo excepto exija exijo exilio exista existo explicas explota explote fa fabrica fascina fastidia filtra financia fiscalización fo
@table noun none folla formula forra fra fracasa fragmentación franquismo frena frio fuera fueras ganes gano gastas genera genero goza gral gta guardo guayas guita gustas ha habido habita hable hablo
@table noun none hacelo hacia hacés hacías haga hagas hago halla has hasta hazlo hizo hockey hola hubo hércules ignoro imagina imaginas imagino impacta impera impida impulsa impulso incapaz inclino
@table noun none incluido incluso incomodo indigna indigno influencia influencias ingenio inquieta inquieto inserta instala insulta intensa intensas intenso intentes interacciones intercambio interesa
@table noun none intermedia intermedias interpreta interpretaciones interpretación intervino inunda inventa involucra irrita ja jamaica jamas jazz jo joda jodas judas juega juegas junior junto juntos
@table noun none juzga juzgo ka la lagrimas lance las lastima lavo lea leas legitima lejos leo les levanta levantas levanto libera liberalización lidera lineas lio liquido llamo llego llevo llores
@table noun none lloro lo logras los lucas luche lucho luego maneja manejas maquina maquinas marche marginación marines marques mas masacres maso matamoros mato mañana mediante mejía mencionas meno
@table noun none menos meo mercadeo meternos meza mido mienta mientas miento mio mitre monto moría moya muero muevas muevo murcia mítines nada nado navega necesita necesitas necesito negocia niega
@table noun none ninguna no nombra nombro normalización nos notes novo nro numero o observa odia odias oigo olvida olvidas opino optimización ordena ordenes orienta origina os ostenta otorga oxigeno
@table noun none pagina paginas pases patrulla patrullas paula paulo peleo penetra peques peralta percibo perdono perdura permitas pero peronismo perteneces petroleo pida pidas pido piensa piensas
@table noun none pienses pierda pierdas pierdo pio plagio planea platica podido podías pol ponte por poseo postula pp practica practicas practico predominante pregunto preludio presencia presiento
@table noun none presto pretenda pretendo priva procesa profundas promesa promesas promociones pronto propaga propones prospecto prospera protesta protestas pts publica publicas publico pudo pueda
@table noun none puedas puedo puno quedo quejo quemo querías quinientos quiso quiénes ra radica radiografía ratio reacciones rebaño rebote rebotes rechaza reconquista recopila reformas regala regresas
@table noun none regreses regula reinicio reitera reitero relaja remesas repito reposo represa representa represente rescata reseñas respalda respecta respeta respiro respondas respondo resulto reta
@table noun none retina retira retiro reutilización revela revienta reviso revuelo reza reúna ria rindas rio rita ro roa roba robas rocha rodrigo rompa rompas rompo rompía ruega sabiendas sabés
@table noun none salvavidas salvo salía saturación seas sendos sepas serías sido sientas sientes siento simón singles sino sirva sirvo so sobremanera sobrepasa sobretodo solo somos sopla sos srta
@table noun none subas subo subraya subsuelo suda sueña sufra sufro sugiero suicida suicidas supermercado surja sustenta sólo ta tardo tas tel temo temprano tenés terminas termines termino tez tiembla
@table noun none timo tires titula to toco todo tolera tos trabaje transito tras traslada trates triunfa tú ubica ultima ultimas ultimo una unas uno unos usa usas utilizas va vacunación valga valoro
@table noun none varias varios vas veas venda vendas veo versa viaja viajas viajo vibra victima victimas vienes vigila vincula vio visito vita vito vol vos vota vote votes vuela víctor víveres web ya
@table noun none yo york za zas ésa
@table noun unknown *ables *aceros *ael *anzo *aqui *aras *aterra *ble *cular *eches *edita *ermas *hi *ii *jaja *livia *lizo *oja *on *ope *recia *rés *sista *teo *ter *texto *toma *uel *ueles *vente
@table noun unknown *ús alberto alejandro alemania algun am américa ana andalucía antonio asi asia australia barcelona basado bogotá by cambiado canadá carlos cataluña chávez co colombia conseguido
@table noun unknown convertido cooperación creado daniel dedicado dedo dedos despues dia dias dirigido dr díaz eduardo eeuu empresa empresas escuchado españa estan europa fernando fernández for
@table noun unknown francia george gonzález google guatemala gómez h habia harry i ilegal importante importantes imposible independencia información inmediato inversiones inversión it italia javier
@table noun unknown john josé l llevado londres lópez m ma maria mario martin martínez mm méxico n nicolás online pa pablo pais paul portugal post preparado producido promoción publicada publicado
@table noun unknown pérez quedado r reacción realizada realizado reconocimiento recursos relacionado relacionados representación república reunión ricardo rodríguez s sevilla super sánchez t te tenido
@table noun unknown terminado the tres unidas unido unidos uruguay us utilizado venezuela venido x you youtube
