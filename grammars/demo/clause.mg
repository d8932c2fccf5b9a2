# A fragment of German for grammar checking, after Behr's thesis (2009).
#   Maria berichtet, dass Peter den schönen heißen Kaffee gekocht hat.
# The function words come first; the silent heads below them build phrases and clauses.
# What is marked ~ is a marked order, which a diagnosis assumes only if it must.

@start sentence
@tokens
@spelling ä ae
@spelling ö oe
@spelling ü ue

# A diagnosis blames earlier attributes rather than later ones, and fixed ones never.
@attribute gender    masculine feminine neuter
@attribute number    singular plural
@attribute case      nominative accusative dative genitive
@attribute ending    e en er es em
@attribute noun      countable mass
@attribute form      finite infinitive zu_infinitive participle
@attribute auxiliary haben sein
@fixed frame place bracket nom acc dat role particle tensed untensed moves stays bare

# These only narrow a variable: in [place=P, tensed=P], P is left, split or right.
@attribute tensed   left split right
@attribute untensed participle infinitive zu
@attribute moves    left split
@attribute stays    right participle infinitive zu raised
@attribute bare     infinitive raised

# What a verb's phrases pass up. `nom`, `acc` and `dat` tell whether that argument is due or met.
@bundle V    place=P number=N auxiliary=X
@bundle AUX  bracket=P number=N auxiliary=X
@bundle VP   place=P number=N auxiliary=X acc=A dat=D
@bundle IP   place=P number=N auxiliary=X acc=A dat=D nom=S
@bundle CP   place=P number=N nom=S
@bundle FULL acc=met dat=met
@bundle END  place=left|split|right|participle|zu

@bundle AGR    gender=G number=N case=C
@bundle MASC   gender=masculine number=singular
@bundle FEM    gender=feminine number=singular
@bundle NEUT   gender=neuter number=singular
@bundle PLURAL gender=G number=plural
@bundle DIRECT case=nominative|accusative

@label object[case=accusative] "accusative object"
@label object[case=dative]     "dative object"
@label subject                 "subject"
@label agent                   "infinitive subject"
@label comma                   "comma"
@label dp                      "noun phrase"
@label pp                      "prepositional phrase"
@label cp                      "subordinate clause"
@label reason                  "adverbial clause"
@label modifier                "relative clause"
@label sentence                "main clause"
@label report                  "reported clause"
@label zu_clause               "infinitive clause"
@label infinitival             "infinitive clause"
@label zu                      "infinitive marker"
@label wh                      "question phrase"

@wordclass "noun"               np
@wordclass "name"               name
@wordclass "verb"               verb
@wordclass "adjective"          adjective
@wordclass "adverb"             adverb
@wordclass "degree adverb"      ≈adjective
@wordclass "article"            =np nominal
@wordclass "pronoun"            dp
@wordclass "preposition"        =governed pp
@wordclass "conjunction of an adverbial clause" =final =edge +front reason

@projection C    sentence main statement inverted predicate cp reason relative
@projection I    final tp[nom=met] clause[nom=met] core[nom=met]
@projection V    verb lead vp tp clause core aci
@projection D    dp nominal anaphor wh pronoun thing
@projection N    np name
@projection A    adjective
@projection Adv  adverb ≈adjective ≈adverb
@projection P    pp goal wh_pp pronoun_pp
@projection Conj group conjoined series pairs verbs comparison
@headfinal I

@include "clause/words.mg"
@include "clause/extensions.mg"

# ---- Articles. Each tells the adjectives after it which ending to have.

der | dieser | jeder        :: =np[MASC, case=nominative, ending=e] nominal[MASC, case=nominative]
ein | kein | sein | ihr     :: =np[MASC, case=nominative, ending=er] nominal[MASC, case=nominative]
das | dieses | jedes        :: =np[NEUT, DIRECT, ending=e] nominal[NEUT, DIRECT]
ein | kein | sein | ihr     :: =np[NEUT, DIRECT, ending=es] nominal[NEUT, DIRECT]
die | diese | jede | eine | keine | seine | ihre        :: =np[FEM, DIRECT, ending=e] nominal[FEM, DIRECT]
den | diesen | jeden | einen | keinen | seinen | ihren  :: =np[MASC, case=accusative, ending=en] nominal[MASC, case=accusative]
dem | diesem | jedem | einem | keinem | seinem | ihrem  :: =np[MASC, case=dative, ending=en] nominal[MASC, case=dative]
dem | diesem | jedem | einem | keinem | seinem | ihrem  :: =np[NEUT, case=dative, ending=en] nominal[NEUT, case=dative]
der | dieser | jeder | einer | keiner | seiner | ihrer  :: =np[FEM, case=dative, ending=en] nominal[FEM, case=dative]
des | dieses | jedes | eines | keines | seines | ihres  :: =np[MASC, case=genitive, ending=en] nominal[MASC, case=genitive]
des | dieses | jedes | eines | keines | seines | ihres  :: =np[NEUT, case=genitive, ending=en] nominal[NEUT, case=genitive]
der | dieser | jeder | einer | keiner | seiner | ihrer  :: =np[FEM, case=genitive, ending=en] nominal[FEM, case=genitive]

die | diese | alle | keine | seine | ihre       :: =np[PLURAL, DIRECT, ending=en] nominal[PLURAL, DIRECT]
den | diesen | allen | keinen | seinen | ihren  :: =np[PLURAL, case=dative, ending=en] nominal[PLURAL, case=dative]
der | dieser | aller | keiner | seiner | ihrer  :: =np[PLURAL, case=genitive, ending=en] nominal[PLURAL, case=genitive]

# Plurals and mass nouns need no article.

ε :: =np[PLURAL, DIRECT, ending=e] nominal[PLURAL, DIRECT]
ε :: =np[PLURAL, case=dative, ending=en] nominal[PLURAL, case=dative]
ε :: =np[MASC, case=nominative, ending=er, noun=mass] nominal[MASC, case=nominative]
ε :: =np[MASC, case=accusative, ending=en, noun=mass] nominal[MASC, case=accusative]
ε :: =np[MASC, case=dative, ending=em, noun=mass] nominal[MASC, case=dative]
ε :: =np[NEUT, DIRECT, ending=es, noun=mass] nominal[NEUT, DIRECT]
ε :: =np[NEUT, case=dative, ending=em, noun=mass] nominal[NEUT, case=dative]

# ---- Pronouns

er    :: dp[MASC, case=nominative]
ihn   :: dp[MASC, case=accusative]
ihm   :: dp[gender=masculine|neuter, number=singular, case=dative]
sie   :: dp[FEM, DIRECT]
ihr   :: dp[FEM, case=dative]
es    :: dp[NEUT, DIRECT]
sie   :: dp[number=plural, DIRECT]
ihnen :: dp[number=plural, case=dative]
mich | dich :: dp[number=singular, case=accusative]
mir | dir   :: dp[number=singular, case=dative]
uns | euch  :: dp[number=plural, case=accusative|dative]

sich     :: anaphor[case=accusative|dative]
einander :: anaphor[case=accusative|dative, number=plural]

wer       :: wh[case=nominative, number=singular]
wen | was :: wh[case=accusative, number=singular]
wem       :: wh[case=dative, number=singular]
wo | wann | warum :: wh_pp
wohin     :: goal -front[role=question]
was       :: content -front[role=question]
~was      :: thing[number=singular] -front[role=question]

welcher :: =np[MASC, case=nominative, ending=e] wh[MASC, case=nominative]
welchen :: =np[MASC, case=accusative, ending=en] wh[MASC, case=accusative]
welchem :: =np[MASC, case=dative, ending=en] wh[MASC, case=dative]
welches :: =np[NEUT, DIRECT, ending=e] wh[NEUT, DIRECT]
welchem :: =np[NEUT, case=dative, ending=en] wh[NEUT, case=dative]
welche  :: =np[FEM, DIRECT, ending=e] wh[FEM, DIRECT]
welcher :: =np[FEM, case=dative, ending=en] wh[FEM, case=dative]
welche  :: =np[PLURAL, DIRECT, ending=en] wh[PLURAL, DIRECT]
welchen :: =np[PLURAL, case=dative, ending=en] wh[PLURAL, case=dative]

der | welcher   :: pronoun[MASC, case=nominative]
den | welchen   :: pronoun[MASC, case=accusative]
dem | welchem   :: pronoun[gender=masculine|neuter, number=singular, case=dative]
die | welche    :: pronoun[FEM, DIRECT]
der | welcher   :: pronoun[FEM, case=dative]
das | welches   :: pronoun[NEUT, DIRECT]
die | welche    :: pronoun[number=plural, DIRECT]
denen | welchen :: pronoun[number=plural, case=dative]

# ---- Prepositions. The number of a pp, as of an object, is the one that its anaphor needs.

in | an | auf | aus | bei | mit | nach | von | zu :: =governed[case=dative, number=N] pp[number=N]
in | an | auf | aus | bei | mit | nach | von | zu :: =wh[case=dative] wh_pp
in | an | auf | aus | bei | mit | nach | von | zu :: =pronoun[case=dative, gender=G, number=N] pronoun_pp[gender=G, number=N]
für | durch | ohne :: =governed[case=accusative, number=N] pp[number=N]
für | durch | ohne :: =wh[case=accusative] wh_pp
für | durch | ohne :: =pronoun[case=accusative, gender=G, number=N] pronoun_pp[gender=G, number=N]
im | am | beim | vom | zum :: =np[gender=masculine|neuter, number=singular, case=dative, ending=en] pp
zur           :: =np[FEM, case=dative, ending=en] pp
in | an | auf :: =dp[case=accusative] goal
in | an | auf :: =wh[case=accusative] goal -front[role=question]
ins           :: =np[NEUT, case=accusative, ending=e] goal
miteinander | füreinander | voneinander :: pp[number=plural]

# ---- Conjunctions

dass | ob :: =final =edge +front[role=none] cp
dass      :: =final +front[role=passing] cp
weil | wenn :: =final =edge +front[role=none] reason
um | ohne :: =core[place=zu, nom=due] =edge +front[role=none] reason
wie       :: =dp[case=C] comparison[case=C]

und  :: =dp[case=C, gender=G] =dp[case=C] group[case=C, gender=G, number=plural]
oder :: =dp[AGR] =dp[case=C] group[AGR]
oder :: =dp[case=C, gender=G, number=singular] =dp[case=C, number=plural] group[case=C, gender=G, number=plural]
~oder :: =dp[case=nominative, number=singular] =dp[case=nominative, number=singular] subject[number=plural, role=word]
","  :: =group[AGR] =dp[case=C] group[AGR]

und | oder :: =dp[case=C] =anaphor[case=C, number=N] anaphor[case=C, number=N]
und | oder :: =anaphor[case=C, number=N] =dp[case=C] anaphor[case=C, number=N]
und | oder | "," :: =adjective[ending=E] =adjective[ending=E] adjective[ending=E]
~und | ~oder :: =np[PLURAL, case=C, ending=E] =np[number=plural, case=C, ending=E] np[PLURAL, case=C, ending=E]
und | oder :: =aci[place=infinitive, number=N] =aci[place=infinitive, number=N] =edge +front[role=none] aci[place=infinitive, number=N]
und | oder :: =pp[number=N] =pp[number=N] pp[number=N]
und | oder | ", und" | ", oder" :: =cp =cp cp
und | oder | ", und" | ", oder" :: =reason =reason reason
und | oder | ", und" | ", oder" :: =relative[gender=G, number=N] =relative[gender=G, number=N] relative[gender=G, number=N]
und | oder | ", und" | ", oder" | ", aber" | ", denn" | "," :: =sentence =sentence sentence

# Verb phrases share what they still lack: den Kaffee [kocht] und [dem Kind schenkt].
# `edge` keeps anything from moving out of just one of them.
und | oder :: =clause[VP, stays=P, nom=due] =clause[VP, nom=due] =edge +front[role=none] conjoined[VP, nom=due]
und | oder :: =clause[place=right, nom=met, acc=A, dat=D] =clause[place=right, nom=met, acc=A, dat=D] =edge +front[role=none] conjoined[nom=met, acc=A, dat=D]
ε          :: =conjoined[VP, nom=due] vp[VP]
ε          :: =conjoined[nom=met, acc=A, dat=D] tp[place=right, nom=met, acc=A, dat=D, auxiliary=haben]
und | oder | "," :: =predicate[number=N] =inverted[CP] inverted[CP]

# Commas join all but the last of a series: den Kaffee kocht, sich kratzt und das Kind sieht.
","        :: =clause[V, FULL, nom=due, stays=P] =clause[V, FULL, nom=due] =edge +front[role=none] series[V]
","        :: =clause[V, FULL, nom=due] =series[V] =edge +front[role=none] series[V]
und | oder :: =clause[V, FULL, nom=due] =series[V] =edge +front[role=none] conjoined[V, FULL, nom=due]

# Two verbs are no head, so they go to the front as a phrase: Peter [kocht und sieht] den Kaffee.
und | oder :: =verb[form=finite, number=N, frame=F] =verb[form=finite, number=N, frame=F] verbs[number=N, frame=F] -verb
~ε         :: =verbs[number=N, frame=F] lead[place=left, bracket=split, number=N, frame=F, auxiliary=haben]

# Pairs of objects share a verb: schenkt [dem Kind das Buch] und [Peter den Kaffee].
ε          :: =object[case=accusative, number=N] =object[case=dative, number=N] pair[number=N]
~ε         :: =object[case=dative, number=N] =object[case=accusative, number=N] pair[number=N]
und | oder :: =pair[number=N] =pair[number=N] pairs[number=N]
ε          :: =>vp[V, acc=due, dat=due] =pairs[number=N] vp[V, FULL]

# A subordinate clause opens with a comma, and may close with one.
","     :: comma
"," | ε :: closing

# ---- Modifiers adjoin.

ε  :: =adjective[ending=E] ≈np[ending=E]
~ε :: =nominal[case=genitive] nominal≈
ε  :: =pp[number=singular] dp≈
ε  :: =modifier[gender=G, number=N] dp[gender=G, number=N]≈
~ε :: =postponed[gender=G, number=N] dp[gender=G, number=N]≈
ε  :: =closing =comparison[case=C] =comma dp[case=C]≈
ε  :: =adjunct[number=N] ≈vp[number=N]
ε  :: =adjunct[number=N] ≈tp[number=N, nom=met]
ε  :: =closing =reason =comma core[place=left|split|right]≈

ε :: =pp[number=N] adjunct[number=N]
ε :: =adverb adjunct

# ---- Noun phrases

~ε :: =name[gender=G] np[gender=G, number=singular, case=nominative|accusative|dative, noun=countable]

ε :: =name[gender=G] dp[gender=G, number=singular, case=nominative]
~ε :: =name[gender=G] dp[gender=G, number=singular, case=accusative|dative]
ε :: =nominal[AGR] dp[AGR]
ε :: =group[AGR] dp[AGR]

ε :: =dp[case=nominative, number=N] subject[number=N, role=phrase]
ε :: =dp[case=C] governed[case=C]
ε :: =anaphor[case=C, number=N] governed[case=C, number=N]
ε :: =governed[case=C, number=N] object[case=C, number=N]

# A question word may stay in place: Wer kocht was?
ε  :: =wh[case=nominative, number=N] subject[number=N, role=phrase]
~ε :: =wh[case=C] object[case=C]
~ε :: =wh[case=accusative, number=N] agent[number=N]
~ε :: =wh_pp adjunct

# ---- Where the verb stands. Every head above `lead` raises the head below it. A verb that is that
# head ends in C, the left bracket; any other stays behind, in the right one.
# `bracket` is the place of a clause that has another verb too: then the two brackets are split.

ε :: =>verb[form=finite, number=N, frame=F, particle=none] lead[place=left, bracket=split, number=N, frame=F, auxiliary=haben]
ε :: =verb[form=finite, number=N, frame=F] lead[place=right, bracket=right, number=N, frame=F, auxiliary=haben]
ε :: =verb[form=infinitive, frame=F] lead[place=infinitive, bracket=infinitive, frame=F, auxiliary=haben]
ε :: =verb[form=zu_infinitive, frame=F] lead[place=zu, bracket=zu, frame=F, auxiliary=haben]
ε :: =verb[form=participle, frame=F, auxiliary=X] lead[place=participle, bracket=participle, frame=F, auxiliary=X]

# ---- The verb phrase. Objects join in any order, and the subject binds every anaphor.

ε :: =>lead[V, frame=intransitive]           vp[V, FULL]
ε :: =>lead[V, frame=transitive]             vp[V, acc=due, dat=met]
ε :: =>lead[V, frame=dative]                 vp[V, acc=met, dat=due]
ε :: =>lead[V, frame=ditransitive]           vp[V, acc=due, dat=due]
ε :: =>lead[V, frame=goal] =goal             vp[V, FULL]
ε :: =>lead[V, frame=clause] =content        vp[V, FULL]
ε :: =>lead[V, frame=dative_clause] =content vp[V, acc=met, dat=due]
ε :: =>lead[V, frame=accusative_clause] =content vp[V, acc=due, dat=met]

ε :: =>lead[V, frame=statement] =report        vp[V, FULL]
ε :: =>lead[V, frame=dative_statement] =report vp[V, acc=met, dat=due]

ε :: =>vp[VP, acc=due] =object[case=accusative, number=N] vp[VP, acc=met]
ε :: =>vp[VP, dat=due] =object[case=dative, number=N]     vp[VP, dat=met]

# ---- Accusative with infinitive. The accusative binds the anaphors of the infinitive.

ε  :: =dp[case=accusative, number=N] agent[number=N]
ε  :: =core[CP, bare=P] =agent[number=N] aci[place=P]
~ε :: =core[CP, bare=P] =front[case=accusative, number=N] aci[place=P]
~ε :: =core[CP, bare=P] =anaphor[case=accusative, number=N] aci[place=P, number=N]
ε  :: =>lead[AUX, frame=infinitive] =aci[place=infinitive, number=N] vp[V, FULL]
~ε :: =>lead[AUX, tensed=P, frame=infinitive] =core[place=infinitive, number=N] =subject[number=N] =anaphor[case=accusative, number=N] tp[V, FULL, nom=met]
~ε :: =>lead[AUX, tensed=P, frame=infinitive] =core[place=infinitive, number=M] =subject[number=N] =agent[number=M] tp[V, FULL, nom=met]

# The auxiliary stands before two infinitives: dass Maria das Kind hat kochen sehen.
ε :: agreement[number=N] -agreement[number=N]
ε :: =verb[form=infinitive, frame=F] =verb[form=finite, number=N, frame=perfect] =agreement[number=N] lead[place=raised, bracket=raised, frame=F, auxiliary=haben]
ε :: =verb[form=infinitive, frame=infinitive] =aci[place=raised, number=N] +agreement[number=N] vp[FULL, place=right, number=N, auxiliary=haben]

# ---- Auxiliaries and modals take a verb phrase, and what it still lacks.

ε :: =>vp[VP] tp[VP, nom=due]
ε :: =>lead[AUX, frame=perfect]           =vp[VP, place=participle, auxiliary=haben] tp[VP, nom=due]
ε :: =>lead[AUX, frame=perfect_with_sein] =vp[VP, place=participle, auxiliary=sein]  tp[VP, nom=due]
ε :: =>lead[AUX, frame=modal]             =vp[VP, place=infinitive, auxiliary=haben] tp[VP, nom=due]

# ---- Infinitives with zu. One that stands before its verb is taken as by a modal:
# dass Peter den Kaffee zu kochen scheint. Any other is a clause, and goes to the end.

zu :: zu
ε  :: =verb[form=infinitive, frame=F, particle=none] =zu verb[form=zu_infinitive, frame=F]

ε  :: =>lead[AUX, tensed=P, frame=zu] =tp[VP, place=zu, auxiliary=haben, nom=due] tp[VP, nom=due]
~ε :: =>lead[AUX, untensed=P, frame=zu] =tp[VP, place=zu, auxiliary=haben, nom=due] vp[VP]

ε  :: =core[place=zu, number=N, nom=due] =edge +front[role=none] infinitival[number=N]
ε  :: =core[place=zu, number=N, nom=due] +front[role=passing] infinitival[number=N]
ε  :: =closing =infinitival[number=N] =comma zu_clause[number=N] -late[END]
~ε :: =closing =infinitival[number=N] zu_clause[number=N] -late[END]
ε  :: =>lead[V, frame=zu_clause] =zu_clause[number=N] vp[V, FULL]
ε  :: =>lead[V, frame=dative_zu_clause] =zu_clause     vp[V, acc=met, dat=due]
ε  :: =>lead[V, frame=accusative_zu_clause] =zu_clause vp[V, acc=due, dat=met]

# ---- I takes the subject. An object may be scrambled in front of it.

ε  :: =>tp[V, tensed=P, nom=due, FULL]             =subject[number=N] tp[V, nom=met, FULL]
~ε :: =>tp[VP, tensed=P, nom=due, acc=due]         =subject[number=N] tp[VP, nom=met, acc=due]
~ε :: =>tp[V, tensed=P, nom=due, acc=met, dat=due] =subject[number=N] tp[V, nom=met, acc=met, dat=due]
ε  :: =>tp[VP, nom=met, acc=due] =object[case=accusative, number=N]   tp[VP, nom=met, acc=met]
ε  :: =>tp[VP, nom=met, dat=due] =object[case=dative, number=N]       tp[VP, nom=met, dat=met]

# A thing does nothing for anybody: so "was" is not the subject of "Was kocht Maria den Kaffee".
ε :: =>lead[V, tensed=P, frame=intransitive] =thing[number=N] tp[V, nom=met, FULL]
ε :: =>lead[V, tensed=P, frame=transitive]   =thing[number=N] tp[V, nom=met, acc=due, dat=met]
ε :: =>lead[AUX, tensed=P, frame=perfect] =lead[place=participle, frame=intransitive, auxiliary=haben] =thing[number=N] tp[V, nom=met, FULL]

# ---- The end of the clause. A dass clause goes there, and a relative clause may pass a verb.
# To leave it last, the rest moves too. If nothing goes there, `void` keeps all else from leaving.

ε :: =closing =cp =comma content -late[END]
ε :: =closing =statement =comma report -late[END]
ε :: =modifier[gender=G, number=N] postponed[gender=G, number=N] -late[place=split|right|participle|zu]
ε :: void -late[END]

ε :: =>tp[IP] rest[IP] -rest
ε :: =>rest[IP] +late[place=P] +rest clause[IP]
ε :: =>tp[IP] =void +late[place=P] clause[IP]
ε :: =vp[VP, bare=P] clause[VP, nom=due]

# ---- What goes to the front: a topic, a question word or a relative pronoun, but no anaphor.

ε  :: =dp[case=C, number=N] front[case=C, number=N] -front[role=topic]
ε  :: =subject[number=N, role=word] front[case=nominative, number=N] -front[role=topic]
~ε :: =pp[number=N] front_pp[number=N] -front[role=topic]
~ε :: =adverb front_pp -front[role=topic]
~ε :: =closing =reason front_pp -front[role=topic]
~ε :: =goal goal -front[role=topic]
~ε :: =closing =cp content -front[role=topic]
~ε :: =comma =infinitival[number=N] zu_clause[number=N] -front[role=topic]
~ε :: =comma =statement report -front[role=topic]
~ε :: =vp[VP, untensed=P] topic[VP] -front[role=topic]
ε  :: =topic[VP] vp[VP]
ε  :: =wh[case=C, number=N] front[case=C, number=N] -front[role=question]
ε  :: =wh_pp front_pp -front[role=question]
ε  :: =wh[case=accusative, number=N] front[case=accusative, number=N] -front[role=passing] -front[role=topic]
ε  :: =wh[case=dative] front[case=dative, number=singular] -front[role=passing] -front[role=topic]
ε  :: =pronoun[AGR] front[case=C, number=N] -front[role=relative, gender=G, number=N]
ε  :: =pronoun_pp[gender=G, number=N] front_pp -front[role=relative, gender=G, number=N]

# It joins last, so that each sentence has one derivation for it.
ε :: =>clause[CP, FULL] core[CP]
ε :: =>clause[CP, FULL] =front_pp[number=N] core[CP]
ε :: =>clause[CP, acc=due, dat=met] =front[case=accusative] core[CP]
ε :: =>clause[CP, acc=met, dat=due] =front[case=dative] core[CP]
ε :: =>clause[CP, FULL, tensed=P, nom=due] =front[case=nominative, number=N] core[CP, nom=met]

# ---- Clauses with the verb last. `edge` fills the front, so that nothing else gets out.

ε :: =core[place=right, nom=met] final
ε :: edge -front[role=none]
ε :: =final +front[role=question] cp
ε :: =final +front[role=relative, gender=G, number=N] relative[gender=G, number=N]
ε :: =closing =relative[gender=G, number=N] =comma modifier[gender=G, number=N]

# ---- Main clauses: the verb moves to C. It is first in a yes/no question, and else second.

ε :: =>core[CP, moves=P] inverted[CP]
ε :: =core[CP] +verb inverted[CP]
ε :: =inverted[number=N, nom=due] =edge +front[role=none] predicate[number=N]
ε :: =inverted[place=P, nom=met] main[place=P]
ε :: =inverted[place=P, nom=met] +front[role=topic|question] main[place=P]
ε :: =main sentence
ε :: =main[place=split] main_rest -rest
ε :: =main_rest +late +rest sentence

# A verb of saying may take a clause with the verb second: Maria sagt, Peter kocht den Kaffee.
# Like `edge` and `void`, `bound` keeps the verb from getting out.
ε :: bound -verb
ε :: =inverted[nom=met] +front[role=topic] =void +late =bound +verb statement
