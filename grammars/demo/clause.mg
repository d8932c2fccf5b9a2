# A fragment of German for grammar checking, after Behr's thesis (2009).
#   Maria berichtet, dass Peter den schönen heißen Kaffee gekocht hat.
# The words come first; the silent heads below them build phrases and clauses.
# What is marked ~ is a marked order, which a diagnosis assumes only if it must.

@start sentence
@spelling ä ae
@spelling ö oe
@spelling ü ue

# A diagnosis blames earlier attributes rather than later ones, and fixed ones never.
@attribute gender masculine feminine neuter
@attribute number singular plural
@attribute case   nominative accusative dative genitive
@attribute ending e en er es em
@attribute noun   countable mass
@attribute form   finite infinitive participle
@fixed frame place bracket nom acc dat role

@label object[case=accusative] "accusative object"
@label object[case=dative]     "dative object"
@label subject                 "subject"
@label agent                   "infinitive subject"
@label comma                   "comma"
@label dp                      "noun phrase"
@label pp                      "prepositional phrase"
@label cp                      "subordinate clause"
@label modifier                "relative clause"
@label sentence                "main clause"

# ---- Names and nouns

Peter | Hans :: name[gender=masculine]
Maria        :: name[gender=feminine]

Kaffee  :: np[gender=masculine, number=singular, case=nominative|accusative|dative, noun=mass]
Kaffees :: np[gender=masculine, number=singular, case=genitive, noun=mass]
Kaffees :: np[gender=masculine, number=plural, noun=countable]

Küche  :: np[gender=feminine, number=singular, noun=countable]
Küchen :: np[gender=feminine, number=plural, noun=countable]

Kind | Buch       :: np[gender=neuter, number=singular, case=nominative|accusative|dative, noun=countable]
Kindes | Buches   :: np[gender=neuter, number=singular, case=genitive, noun=countable]
Kinder | Bücher   :: np[gender=neuter, number=plural, case=nominative|accusative|genitive, noun=countable]
Kindern | Büchern :: np[gender=neuter, number=plural, case=dative, noun=countable]

# ---- Adjectives

schöne | heiße   :: adjective[ending=e]
schönen | heißen :: adjective[ending=en]
schöner | heißer :: adjective[ending=er]
schönes | heißes :: adjective[ending=es]
schönem | heißem :: adjective[ending=em]

# ---- Articles. Each tells the adjectives after it which ending to have.

der         :: =np[gender=masculine, number=singular, case=nominative, ending=e] nominal[gender=masculine, number=singular, case=nominative]
ein         :: =np[gender=masculine, number=singular, case=nominative, ending=er] nominal[gender=masculine, number=singular, case=nominative]
den | einen :: =np[gender=masculine, number=singular, case=accusative, ending=en] nominal[gender=masculine, number=singular, case=accusative]
dem | einem :: =np[gender=masculine, number=singular, case=dative, ending=en] nominal[gender=masculine, number=singular, case=dative]
des | eines :: =np[gender=masculine, number=singular, case=genitive, ending=en] nominal[gender=masculine, number=singular, case=genitive]

die | eine  :: =np[gender=feminine, number=singular, case=nominative|accusative, ending=e] nominal[gender=feminine, number=singular, case=nominative|accusative]
der | einer :: =np[gender=feminine, number=singular, case=dative, ending=en] nominal[gender=feminine, number=singular, case=dative]
der | einer :: =np[gender=feminine, number=singular, case=genitive, ending=en] nominal[gender=feminine, number=singular, case=genitive]

das         :: =np[gender=neuter, number=singular, case=nominative|accusative, ending=e] nominal[gender=neuter, number=singular, case=nominative|accusative]
ein         :: =np[gender=neuter, number=singular, case=nominative|accusative, ending=es] nominal[gender=neuter, number=singular, case=nominative|accusative]
dem | einem :: =np[gender=neuter, number=singular, case=dative, ending=en] nominal[gender=neuter, number=singular, case=dative]
des | eines :: =np[gender=neuter, number=singular, case=genitive, ending=en] nominal[gender=neuter, number=singular, case=genitive]

die         :: =np[gender=G, number=plural, case=nominative|accusative, ending=en] nominal[gender=G, number=plural, case=nominative|accusative]
den         :: =np[gender=G, number=plural, case=dative, ending=en] nominal[gender=G, number=plural, case=dative]
der         :: =np[gender=G, number=plural, case=genitive, ending=en] nominal[gender=G, number=plural, case=genitive]

# Plurals and mass nouns need no article.

ε :: =np[gender=G, number=plural, case=nominative|accusative, ending=e] nominal[gender=G, number=plural, case=nominative|accusative]
ε :: =np[gender=G, number=plural, case=dative, ending=en] nominal[gender=G, number=plural, case=dative]
ε :: =np[gender=masculine, number=singular, case=nominative, ending=er, noun=mass] nominal[gender=masculine, number=singular, case=nominative]
ε :: =np[gender=masculine, number=singular, case=accusative, ending=en, noun=mass] nominal[gender=masculine, number=singular, case=accusative]
ε :: =np[gender=masculine, number=singular, case=dative, ending=em, noun=mass] nominal[gender=masculine, number=singular, case=dative]

# ---- Pronouns

sich     :: anaphor[case=accusative|dative]
einander :: anaphor[case=accusative|dative, number=plural]

wer       :: wh[case=nominative]
wen | was :: wh[case=accusative]
wem       :: wh[case=dative]
wo        :: wh_pp
was       :: content -front[role=question]
~was      :: thing -front[role=question]

der   :: pronoun[gender=masculine, number=singular, case=nominative]
den   :: pronoun[gender=masculine, number=singular, case=accusative]
dem   :: pronoun[gender=masculine|neuter, number=singular, case=dative]
die   :: pronoun[gender=feminine, number=singular, case=nominative|accusative]
der   :: pronoun[gender=feminine, number=singular, case=dative]
das   :: pronoun[gender=neuter, number=singular, case=nominative|accusative]
die   :: pronoun[number=plural, case=nominative|accusative]
denen :: pronoun[number=plural, case=dative]

# ---- Prepositions. The number of a pp, as of an object, is the one that its anaphor needs.

in | mit :: =governed[case=dative, number=N] pp[number=N]
in | mit :: =wh[case=dative] wh_pp
in | mit :: =pronoun[case=dative, gender=G, number=N] pronoun_pp[gender=G, number=N]
für      :: =governed[case=accusative, number=N] pp[number=N]
für      :: =wh[case=accusative] wh_pp
für      :: =pronoun[case=accusative, gender=G, number=N] pronoun_pp[gender=G, number=N]
im       :: =np[gender=masculine|neuter, number=singular, case=dative, ending=en] pp
in       :: =dp[case=accusative] goal

# ---- Verbs. `frame` lists what each may take.

kochen           :: verb[form=infinitive, frame=intransitive|transitive|ditransitive]
kocht | kochte   :: verb[form=finite, number=singular, frame=intransitive|transitive|ditransitive]
kochen | kochten :: verb[form=finite, number=plural, frame=intransitive|transitive|ditransitive]
gekocht          :: verb[form=participle, frame=intransitive|transitive|ditransitive]

kratzen            :: verb[form=infinitive, frame=transitive]
kratzt | kratzte   :: verb[form=finite, number=singular, frame=transitive]
kratzen | kratzten :: verb[form=finite, number=plural, frame=transitive]
gekratzt           :: verb[form=participle, frame=transitive]

schenken             :: verb[form=infinitive, frame=ditransitive]
schenkt | schenkte   :: verb[form=finite, number=singular, frame=ditransitive]
schenken | schenkten :: verb[form=finite, number=plural, frame=ditransitive]
geschenkt            :: verb[form=participle, frame=ditransitive]

berichten               :: verb[form=infinitive, frame=intransitive|dative|clause|dative_clause]
berichtet | berichtete  :: verb[form=finite, number=singular, frame=intransitive|dative|clause|dative_clause]
berichten | berichteten :: verb[form=finite, number=plural, frame=intransitive|dative|clause|dative_clause]
berichtet               :: verb[form=participle, frame=intransitive|dative|clause|dative_clause]

sehen         :: verb[form=infinitive, frame=transitive|goal|clause|infinitive]
sieht | sah   :: verb[form=finite, number=singular, frame=transitive|goal|clause|infinitive]
sehen | sahen :: verb[form=finite, number=plural, frame=transitive|goal|clause|infinitive]
gesehen       :: verb[form=participle, frame=transitive|goal|clause|infinitive]
sehen         :: verb[form=participle, frame=infinitive]

haben          :: verb[form=infinitive, frame=transitive]
hat | hatte    :: verb[form=finite, number=singular, frame=perfect|transitive]
haben | hatten :: verb[form=finite, number=plural, frame=perfect|transitive]
gehabt         :: verb[form=participle, frame=transitive]

# ---- Conjunctions

dass | ob :: =final =edge +front[role=none] cp
dass      :: =final +front[role=passing] cp

und  :: =dp[case=C, gender=G] =dp[case=C] group[case=C, gender=G, number=plural]
oder :: =dp[case=C, gender=G, number=N] =dp[case=C] group[case=C, gender=G, number=N]
oder :: =dp[case=C, gender=G, number=singular] =dp[case=C, number=plural] group[case=C, gender=G, number=plural]
~oder :: =dp[case=nominative, number=singular] =dp[case=nominative, number=singular] subject[number=plural]
","  :: =group[case=C, gender=G, number=N] =dp[case=C] group[case=C, gender=G, number=N]

und | oder :: =dp[case=C] =anaphor[case=C, number=N] anaphor[case=C, number=N]
und | oder :: =anaphor[case=C, number=N] =dp[case=C] anaphor[case=C, number=N]
und | oder | "," :: =adjective[ending=E] =adjective[ending=E] adjective[ending=E]
~und | ~oder :: =np[gender=G, number=plural, case=C, ending=E] =np[number=plural, case=C, ending=E] np[gender=G, number=plural, case=C, ending=E]
und | oder :: =aci[place=infinitive, number=N] =aci[place=infinitive, number=N] aci[place=infinitive, number=N]
und | oder :: =pp[number=N] =pp[number=N] pp[number=N]
und | oder | ", und" | ", oder" :: =cp =cp cp
und | oder | ", und" | ", oder" :: =relative[gender=G, number=N] =relative[gender=G, number=N] relative[gender=G, number=N]
und | oder | ", und" | ", oder" | "," :: =sentence =sentence sentence

# Verb phrases share what they still lack: den Kaffee [kocht] und [dem Kind schenkt].
und | oder :: =clause[place=P, number=N, nom=S, acc=A, dat=D] =clause[place=P, number=N, nom=S, acc=A, dat=D] v[place=P, number=N, nom=S, acc=A, dat=D]
und | oder :: =clause[place=right, nom=met, acc=A, dat=D] =clause[place=right, nom=met, acc=A, dat=D] v[place=right, nom=met, acc=A, dat=D]
und | oder | "," :: =predicate[number=N] =inverted[place=P, number=N, nom=S] inverted[place=P, number=N, nom=S]
und | oder :: =verb[form=finite, number=N, frame=F] =verb[form=finite, number=N, frame=F] head[place=left, bracket=split, number=N, frame=F] -verb

# Commas join all but the last of a series: den Kaffee kocht, sich kratzt und das Kind sieht.
","        :: =clause[place=P, number=N, nom=due, acc=met, dat=met] =clause[place=P, number=N, nom=due, acc=met, dat=met] series[place=P, number=N]
","        :: =clause[place=P, number=N, nom=due, acc=met, dat=met] =series[place=P, number=N] series[place=P, number=N]
und | oder :: =clause[place=P, number=N, nom=due, acc=met, dat=met] =series[place=P, number=N] v[place=P, number=N, nom=due, acc=met, dat=met]

# Pairs of objects share a verb: schenkt [dem Kind das Buch] und [Peter den Kaffee].
ε          :: =object[case=accusative, number=N] =object[case=dative, number=N] pair[number=N]
~ε         :: =object[case=dative, number=N] =object[case=accusative, number=N] pair[number=N]
und | oder :: =pair[number=N] =pair[number=N] pairs[number=N]
ε          :: =v[place=P, number=N, nom=S, acc=due, dat=due] =pairs[number=N] v[place=P, number=N, nom=S, acc=met, dat=met]

# A subordinate clause opens with a comma, and may close with one.
","     :: comma
"," | ε :: closing

# ---- Noun phrases

ε :: =np[gender=G, number=N, case=C, ending=E, noun=K] =adjective[ending=E] np[gender=G, number=N, case=C, ending=E, noun=K]
~ε :: =name[gender=G] np[gender=G, number=singular, case=nominative|accusative|dative, noun=countable]

ε :: =name[gender=G] dp[gender=G, number=singular, case=nominative]
~ε :: =name[gender=G] dp[gender=G, number=singular, case=accusative|dative]
ε :: =nominal[gender=G, number=N, case=C] dp[gender=G, number=N, case=C]
ε :: =group[gender=G, number=N, case=C] dp[gender=G, number=N, case=C]

~ε :: =nominal[case=genitive] =nominal[gender=G, number=N, case=C] nominal[gender=G, number=N, case=C]
ε :: =pp[number=singular] =dp[gender=G, number=N, case=C] dp[gender=G, number=N, case=C]
ε :: =modifier[gender=G, number=N] =dp[gender=G, number=N, case=C] dp[gender=G, number=N, case=C]
~ε :: =postponed[gender=G, number=N] =nominal[gender=G, number=N, case=C] dp[gender=G, number=N, case=C]
~ε :: =postponed[gender=G, number=plural] =group[gender=G, number=plural, case=C] dp[gender=G, number=plural, case=C]
~ε :: =postponed[gender=G, number=singular] =name[gender=G] dp[gender=G, number=singular, case=nominative|accusative|dative]

ε :: =dp[case=nominative, number=N] subject[number=N]
ε :: =dp[case=C] governed[case=C]
ε :: =anaphor[case=C, number=N] governed[case=C, number=N]
ε :: =governed[case=C, number=N] object[case=C, number=N]
ε :: =pp[number=N] adjunct[number=N]

# A question word may stay in place: Wer kocht was?
ε  :: =wh[case=nominative] subject[number=singular]
~ε :: =wh[case=C] object[case=C]
~ε :: =wh[case=accusative] agent[number=singular]
~ε :: =wh_pp adjunct

# ---- Where the verb stands. It moves to the left bracket, or stays in the right one.
# `bracket` is the place of a clause that has another verb too: then the two brackets are split.

ε :: =verb[form=finite, number=N, frame=F] head[place=left, bracket=split, number=N, frame=F] -verb
ε :: =verb[form=finite, number=N, frame=F] head[place=right, bracket=right, number=N, frame=F]
ε :: =verb[form=infinitive, frame=F] head[place=infinitive, bracket=infinitive, frame=F]
ε :: =verb[form=participle, frame=F] head[place=participle, bracket=participle, frame=F]

# ---- What the verb takes. `nom`, `acc` and `dat` tell whether that argument is due or met.

ε :: =head[place=P, number=N, frame=intransitive] v[place=P, number=N, nom=due, acc=met, dat=met]
ε :: =head[place=P, number=N, frame=transitive] v[place=P, number=N, nom=due, acc=due, dat=met]
ε :: =head[place=P, number=N, frame=dative] v[place=P, number=N, nom=due, acc=met, dat=due]
ε :: =head[place=P, number=N, frame=ditransitive] v[place=P, number=N, nom=due, acc=due, dat=due]
ε :: =head[place=P, number=N, frame=goal] =goal v[place=P, number=N, nom=due, acc=met, dat=met]
ε :: =head[place=P, number=N, frame=clause] =content v[place=P, number=N, nom=due, acc=met, dat=met]
ε :: =head[place=P, number=N, frame=dative_clause] =content v[place=P, number=N, nom=due, acc=met, dat=due]

# A thing does nothing for anybody: so "was" is not the subject of "Was kocht Maria den Kaffee".
ε :: =head[place=P, number=singular, frame=intransitive] =thing v[place=P, number=singular, nom=met, acc=met, dat=met]
ε :: =head[place=P, number=singular, frame=transitive] =thing v[place=P, number=singular, nom=met, acc=due, dat=met]

# Arguments and prepositional phrases join in any order. The subject binds every anaphor.

ε  :: =v[place=P, number=N, nom=S, acc=due, dat=D] =object[case=accusative, number=N] v[place=P, number=N, nom=S, acc=met, dat=D]
ε  :: =v[place=P, number=N, nom=S, acc=A, dat=due] =object[case=dative, number=N] v[place=P, number=N, nom=S, acc=A, dat=met]
ε  :: =v[place=P, number=N, nom=S, acc=A, dat=D] =adjunct[number=N] v[place=P, number=N, nom=S, acc=A, dat=D]
ε  :: =v[place=P, number=N, nom=due, acc=met, dat=met] =subject[number=N] v[place=P, number=N, nom=met, acc=met, dat=met]
~ε :: =v[place=P, number=N, nom=due, acc=due, dat=D] =subject[number=N] v[place=P, number=N, nom=met, acc=due, dat=D]
~ε :: =v[place=P, number=N, nom=due, acc=met, dat=due] =subject[number=N] v[place=P, number=N, nom=met, acc=met, dat=due]

# ---- Accusative with infinitive. The accusative binds the anaphors of the infinitive.

ε  :: =dp[case=accusative, number=N] agent[number=N]
ε  :: =core[place=P, number=N, nom=due] =agent[number=N] aci[place=P]
~ε :: =core[place=P, number=N, nom=due] =front[case=accusative, number=N] aci[place=P]
~ε :: =core[place=P, number=N, nom=due] =anaphor[case=accusative, number=N] aci[place=P, number=N]
ε  :: =head[bracket=P, number=N, frame=infinitive] =aci[place=infinitive, number=N] v[place=P, number=N, nom=due, acc=met, dat=met]
~ε :: =head[bracket=P, number=N, frame=infinitive] =core[place=infinitive, number=N, nom=due] =subject[number=N] =anaphor[case=accusative, number=N] v[place=P, number=N, nom=met, acc=met, dat=met]
~ε :: =head[bracket=P, number=N, frame=infinitive] =core[place=infinitive, number=M, nom=due] =subject[number=N] =agent[number=M] v[place=P, number=N, nom=met, acc=met, dat=met]

# The auxiliary stands before two infinitives: dass Maria das Kind hat kochen sehen.
ε :: agreement[number=N] -agreement[number=N]
ε :: =verb[form=infinitive, frame=F] =verb[form=finite, number=N, frame=perfect] =agreement[number=N] head[place=raised, bracket=raised, frame=F]
ε :: =verb[form=infinitive, frame=infinitive] =aci[place=raised, number=N] +agreement[number=N] v[place=right, number=N, nom=due, acc=met, dat=met]

# ---- The perfect

ε :: =v[place=P, number=N, nom=S, acc=A, dat=D] tp[place=P, number=N, nom=S, acc=A, dat=D]
ε :: =head[bracket=P, number=N, frame=perfect] =v[place=participle, number=N, nom=S, acc=A, dat=D] tp[place=P, number=N, nom=S, acc=A, dat=D]

# ---- The end of the clause. A dass clause goes there, and a relative clause may pass a verb.
# To leave it last, the rest moves too. If nothing goes there, `void` keeps all else from leaving.

ε :: =closing =cp =comma content -late[place=left|split|right|participle]
ε :: =modifier[gender=G, number=N] postponed[gender=G, number=N] -late[place=split|right|participle]
ε :: void -late[place=left|split|right|participle]

ε :: =tp[place=P, number=N, nom=S, acc=A, dat=D] rest[place=P, number=N, nom=S, acc=A, dat=D] -rest
ε :: =rest[place=P, number=N, nom=S, acc=A, dat=D] +late[place=P] +rest clause[place=P, number=N, nom=S, acc=A, dat=D]
ε :: =tp[place=P, number=N, nom=S, acc=A, dat=D] =void +late[place=P] clause[place=P, number=N, nom=S, acc=A, dat=D]
ε :: =v[place=infinitive, number=N, nom=due, acc=A, dat=D] clause[place=infinitive, number=N, nom=due, acc=A, dat=D]
ε :: =v[place=raised, number=N, nom=due, acc=A, dat=D] clause[place=raised, number=N, nom=due, acc=A, dat=D]

# ---- What goes to the front: a topic, a question word or a relative pronoun, but no anaphor.

ε :: =dp[case=C, number=N] front[case=C, number=N] -front[role=topic]
~ε :: =pp[number=N] front_pp[number=N] -front[role=topic]
~ε :: =goal goal -front[role=topic]
~ε :: =closing =cp content -front[role=topic]
~ε :: =v[place=participle, number=N, nom=due, acc=A, dat=D] v[place=participle, number=N, nom=due, acc=A, dat=D] -front[role=topic]
~ε :: =v[place=infinitive, number=N, nom=due, acc=A, dat=D] v[place=infinitive, number=N, nom=due, acc=A, dat=D] -front[role=topic]
ε :: =wh[case=C] front[case=C, number=singular] -front[role=question]
ε :: =wh_pp front_pp -front[role=question]
ε :: =wh[case=accusative] front[case=accusative, number=singular] -front[role=passing] -front[role=topic]
ε :: =wh[case=dative] front[case=dative, number=singular] -front[role=passing] -front[role=topic]
ε :: =pronoun[case=C, gender=G, number=N] front[case=C, number=N] -front[role=relative, gender=G, number=N]
ε :: =pronoun_pp[gender=G, number=N] front_pp -front[role=relative, gender=G, number=N]

# It joins last, so that each sentence has one derivation for it.
ε :: =clause[place=P, number=N, nom=S, acc=met, dat=met] core[place=P, number=N, nom=S]
ε :: =clause[place=P, number=N, nom=S, acc=met, dat=met] =front_pp[number=N] core[place=P, number=N, nom=S]
ε :: =clause[place=P, number=N, nom=S, acc=due, dat=met] =front[case=accusative] core[place=P, number=N, nom=S]
ε :: =clause[place=P, number=N, nom=S, acc=met, dat=due] =front[case=dative] core[place=P, number=N, nom=S]

# ---- Clauses with the verb last. `edge` fills the front, so that nothing else gets out.

ε :: =core[place=right, nom=met] final
ε :: =core[place=right, number=N, nom=due] =front[case=nominative, number=N] final
ε :: edge -front[role=none]
ε :: =final +front[role=question] cp
ε :: =final +front[role=relative, gender=G, number=N] relative[gender=G, number=N]
ε :: =closing =relative[gender=G, number=N] =comma modifier[gender=G, number=N]

# ---- Main clauses: the verb first in a yes/no question, and else second.

ε :: =core[place=P, number=N, nom=S] +verb inverted[place=P, number=N, nom=S]
ε :: =inverted[number=N, nom=due] =edge +front[role=none] predicate[number=N]
ε :: =inverted[place=P, nom=met] main[place=P]
ε :: =inverted[place=P, number=N, nom=due] =subject[number=N] main[place=P]
ε :: =inverted[place=P, nom=met] +front[role=topic|question] main[place=P]
ε :: =main sentence
ε :: =main[place=split] main_rest -rest
ε :: =main_rest +late +rest sentence
