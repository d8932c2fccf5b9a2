# What French digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/romance-contexts.mg"

@words naming numéro n° no page chapitre article quai voie salle ligne chambre porte vol bus niveau option
@words naming étape type phase groupe table place an année
@words in-year en depuis dès avant après vers an année
@words person *istes *iste *aires *aire enfant enfants adulte adultes élève élèves membre membres jeunes collègues
@words feminine toutes-les
@words either ou
@words coded téléphone tél. tél tel portable mobile fax appelez appelle appeler appelez-moi appelez-nous
@words coded appelle-moi rappelez-moi composez joignable code PIN digicode carte IBAN SIRET
@words coded terminant-par termine-par finissant-par finit-par numéro-de-compte numéro-de-commande
@words coded numéro-de-dossier numéro-de-suivi numéro-de-réservation numéro-client numéro-de-client
@words numbered numéro n° compte commande dossier référence réservation facture contrat colis
@words leading est le au : numéro n° postal secret bancaire de-vérification de-confirmation de-sécurité
@words leading d'accès de-crédit
@words scoring gagné gagne perdu perd battu bat imposé imposée imposés incliné mène victoire défaite nul score
@words timing à vers version
@words article le la du au
@words part chapitre tome acte livre titre volume partie scène phase annexe type article Vatican
@words king Louis Henri Charles Napoléon François Philippe Jean Paul Pie Benoît Léon Grégoire Clément Innocent
@words king Édouard George Georges Guillaume Richard Jacques Frédéric Ferdinand Alexandre Nicolas Pierre
@words king Albert Léopold Ramsès Mohammed Hassan Constantin Alphonse Joseph Urbain Darius
@words queen Élisabeth Elisabeth Elizabeth Catherine Marie Isabelle Jeanne Cléopâtre

@row signs plus numéro par à entre et
@row millions <noun=pl> de
@when [number:*#000000|number:*.000.000|number:*-000-000] a*s|e*s|é*s|i*s|o*s|u*s|a*x|habitants|hommes|heures|hectares -> after=d'
@when [number:*] <noun=none> -> after=_
@row roman <part> numbering numbering
@row roman <king> ordinal-masculine numbering
@row roman <queen> ordinal-feminine numbering
@when <king>|<queen> [roman:II*|roman:IV|roman:VI*|roman:IX] -> numbering
@when <king>|<queen> [roman:V|roman:X] <end>|<noun=none>|<noun=adj> -> numbering

# A Roman numeral with an ending is an ordinal: XIXe siècle. "Le" and "Ce" are words.

@when [roman.ending:II*e|roman.ending:IV*e|roman.ending:VI*e|roman.ending:IX*e|roman.ending:X*e] -> ordinal-masculine
@when [roman.ending:vie|roman.ending:vite|roman.ending:vide|roman.ending:vive|roman.ending:ivre] -> never
@when [roman.ending:Ve|roman.ending:Vème|roman.ending:VIe] siècle|République|arrondissement|et -> ordinal-masculine
@when [roman.ending:Ier] -> ordinal-masculine
@when [roman.ending:Ire|roman.ending:Ière] <word> -> ordinal-feminine

@when [ordinal:*ère] -> ordinal-feminine
@when [ordinal:*ères] -> ordinal-feminine-plural
@when [ordinal:*ier] -> ordinal-masculine
@when [number:1|number:01] <month> -> ordinal-masculine
@when à|vers [number:1|number:21] h -> cardinal gender=feminine
@when à|vers|dès [time.marked:*.*] <end> -> time
@when le|du|au [time.marked:*/*] <end>|à|au|et|vers|pour -> time
@when [sequence:#/20|sequence:##/20] -> numbering link=sur
@when [fraction:#/20|fraction:##/20] -> never

# The word in a mixed number: 2 1/3.

@when [fraction:*#-#*] -> link=et
