# What German digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"
@include "nouns.mg"

# Nouns have capitals, so only these words surely begin a sentence.

@words opener Der Die Das Den Dem Ein Eine Ich Du Er Sie Es Wir Ihr Man Aber Dann Danach Da Damit
@words opener Was Wer Wie Wo Wenn Und Oder Bitte Im In Am An Auf Bei Mit Nach Seit Von Vor Für Zu Als
@words opener Doch Auch Dort Hier Heute Jetzt Dies Diese Dieser Dieses Sein Seine Ihre Noch So Danke

# Signs, rates and scores.

@words scoring gewann gewannen gewinnt gewonnen verlor verloren verliert siegte siegten führt führte
@words scoring steht stand endete unterlag besiegte schlug Ergebnis Endstand Spielstand Verhältnis Maßstab
@words result Sieg Erfolg Niederlage Führung Unentschieden gewonnen verloren besiegt geschlagen gegen

@when + [] -> sign=plus
@when § [] -> sign=Paragraf
@when zwischen [range:*] -> link=und
@when [amount:*] / <word> -> link=pro
@when [] Euro|Cent|Dollar|Franken / <word> -> per=pro
@when [number:*] / km|km²|m²|kg|Tag|Woche|Monat|Jahr|Stunde|Person -> link=pro
@when <scoring> [sequence:#:#|sequence:##:#|sequence:#:##|sequence:#:###*] -> link=zu
@when <scoring> <word> [sequence:#:#|sequence:##:#] -> link=zu
@when <scoring> <word> <word> [sequence:#:#|sequence:##:#] -> link=zu
@when mit|zum|ein|einem|das [sequence:#:#] -> link=zu
@when [sequence:#:#|sequence:##:#] <result> -> link=zu
@when [decimal:*] Grad|Prozent|Volt|Watt|Meter|Kilometer|Liter|Kilogramm|Sekunden|Stunden -> numeral
@when [decimal:-*|fraction:1/*] -> numeral

# The case, by the word before. It shows in "ein", in a date, and in the plural of some units.

@words dative mit bei von nach seit aus zu vor in ab binnen unter am im vom zum zur beim dem
@words accusative für um durch ohne gegen bis bis-zu über den
@words accusative kostet kosten kostete dauert dauern dauerte wiegt wog gibt gab hat habe hast haben
@words accusative hatte hatten hätte hätten brauche braucht brauchen möchte möchten will nehme nehmen
@words accusative zahle zahlt zahlen spart sparen kaufe kauft kaufte bestelle enthält bekommt bekommen
@words subject ich du er wir man
@words filling noch nur schon bitte gern gerne auch genau etwa jetzt heute es

@when <subject> <word> [] -> case=accusative
@when bin|bist|ist|sind|war|waren|wird|bleibt [] -> case=nominative
@when <accusative> [] -> case=accusative
@when <accusative> <filling>|<subject>|sie [] -> case=accusative
@when <dative> [] -> case=dative
@when <dative> nur|etwa|rund|knapp|fast|über|mehr-als|genau|ca. [] -> case=dative
@when innerhalb|während|wegen|des [] -> case=genitive
@when der [time:*] -> case=nominative
@when <weekday> ,|dem|den [time:*] -> case=dative
@declined nominative
@declined accusative
@declined genitive
@declined dative other:Tage=Tagen other:Monate=Monaten other:Jahre=Jahren other:Meter=Metern other:Liter=Litern
@declined dative other:Kilometer=Kilometern other:Zentimeter=Zentimetern other:Millimeter=Millimetern
@declined dative other:Quadratmeter=Quadratmetern

# Only 1 shows a gender. It counts a noun, and is "eins" before other words and after a label.

@words label Gleis Platz Nummer Nr. Seite S. Kapitel Raum Zimmer Linie Teil Band Stufe Klasse Gruppe
@words label Punkt Tag Schritt Taste Kanal Halle Tor Absatz Abs. Paragraf Artikel Folge Staffel Phase
@words label Version Abbildung Tabelle Formel Terminal Typ Rang Runde Woche Option
@words declined *e *em *en *er *es

@when [1|number:*01] -> numbering
@when [1] <capital> -> cardinal
@when [1] <declined> <capital> -> cardinal
@when [1] <declined> <noun:n.sg> -> gender=neuter
@when [1] <declined> <noun:m.sg> -> gender=masculine
@when [1] <declined> <noun:f.sg> -> gender=feminine
@when [1] <noun:n.sg> -> gender=neuter
@when [1] <noun:m.sg> -> gender=masculine
@when [1] <noun:f.sg> -> gender=feminine
@when [1] <noun=none> -> numbering
@when [1] Uhr|Mal -> cardinal-neuter case=nominative
@when <label> [1] -> numbering
@when <label> [fraction:*] -> keep
@when <dative>|innerhalb|während|wegen [number:1-Million|number:1-Milliarde|number:1-Billion] -> never
@when <dative>|innerhalb|während|wegen [number:1-Mio*|number:1-Mrd*] -> keep

# An ungrouped 1100 to 1999 is a year, unless it counts something.

@words dating Jahr Jahre Jahres Jahren Anfang Mitte Ende Frühjahr Frühling Sommer Herbst Winter anno
@words dating Baujahr Jahrgang Saison
@words roughly rund etwa über fast knapp ca. circa mehr-als mindestens höchstens insgesamt
@words counted Euro Dollar Franken Mark Pfund Meter Kilometer Liter Gramm Kilo Kilogramm Watt Volt
@words counted Mann Stück Mal Hektar Quadratmeter Einwohner Mitarbeiter Teilnehmer Besucher

@when [1100..1999|range:1###-1###|range:1###-20##] -> year
@when [1100..1999|range:1###-1###|range:1###-20##] <capital> -> cardinal
@when [1100..1999] <noun=sg>|<opener> -> year
@when <roughly> [1100..1999] -> cardinal
@when <dating>|<month>|seit [1100..1999] -> year
@when [1100..1999] <counted>|Jahre|Jahren -> cardinal
@when [sequence:1###-##|sequence:20##-##] -> year link=bis
@when [sequence:####-0#] -> keep
@when [sequence:1###/##|sequence:20##/##|sequence:1###/1###|sequence:20##/20##] -> year link=_

# Ordinals take their ending from the words before them, and stay where those do not tell it.

@words weak am im vom zum zur beim dem den des einem einen eines seinem seinen seines ihrem ihren
@words weak ihres meinem meinen meines unserem unseren unseres jedem jeden diesem diesen dieses
@words plain die das ins ans aufs eine seine ihre meine unsere jede jeder jedes diese
@words feminine der einer seiner ihrer meiner unserer dieser
@words governing in an auf bei mit nach seit von vor zu aus ab während wegen unter über
@words governing Ende Anfang Beginn Mitte

@when [ordinal:1..999] <word> -> keep
@when <sentence> [ordinal:1..999] Platz|Stock|Teil|Tag|Akt|Satz|Preis|Advent|Weltkrieg -> ordinal-r
@when <sentence> [ordinal:1..999] Klasse|Liga|Bundesliga|Auflage|Etage|Runde|Minute -> ordinal
@when [ordinal:1..31] <month> -> ordinal-r
@when bis|ab|seit|für|von [ordinal:1..31] <month> -> ordinal-n
@when <plain>|der [ordinal:1..999] <word> -> ordinal
@when der [ordinal:1..31] <end> -> ordinal
@when ein|sein|ihr|mein|unser [ordinal:1..999] <noun:n.sg> -> ordinal-s
@when ein|sein|ihr|mein|unser [ordinal:1..999] <noun:m.sg> -> ordinal-r
@when <capital> der [ordinal:1..999] <capital> -> keep
@when der [ordinal:1..999] <noun:f.sg> -> ordinal-n
@when <governing> <feminine> [ordinal:1..999] <word> -> ordinal-n
@when der [ordinal:1..31] <month> -> ordinal
@when <weak>|der *en [ordinal:1..999] <word> -> ordinal-n
@when <plain>|der *e [ordinal:1..999] <word> -> ordinal
@when ein|sein|ihr *es [ordinal:1..999] <word> -> ordinal-s
@when [ordinal:*.] <opener> -> never
@when <weak> [ordinal:1..999] -> ordinal-n
@when <weak>|zwischen 1..999 . und|oder|bis [ordinal:1..999] -> ordinal-n
@when <weak> 1..999 . [ordinal:1..999] -> ordinal-n
@when <weak>|bis|ab|seit|der [time.day:*.*] . -> time

# Clock times. Without "Uhr" or a preposition, 2:15 may be a score.

@when [time:#:##|time:10:##|time:11:##|time:12:##] -> keep
@when [time:*:0#|time:*:30|time:*:45] -> time
@when 0..59 [time.hour:*] -> sign=bis
@when um|ab|bis|von|gegen|seit|vor|nach|ist|zwischen|und|auf [time:*:*] -> time
@when um|ab|gegen [time.hour:*.*] <end> -> time
@when [time.hour:*] Uhr -> time
@when um|gegen [time.day:#.##|time.day:##.##] -> never
@when [time.day:*] Uhr -> never

# Roman numerals.

@words king Ludwig Karl Heinrich Friedrich Wilhelm Otto Georg Paul Benedikt Pius Leo Napoleon Philipp
@words king Franz Ferdinand Leopold Maximilian Joseph Rudolf Konrad Albrecht Alexander Nikolaus Peter
@words king Johannes Gregor Clemens Innozenz Urban Eduard Richard Jakob Gustav Christian Ramses Charles
@words king Edward Henry George Louis Thutmosis Amenophis Ptolemaios Iwan Alfons Sixtus Julius Mehmed
@words queen Elisabeth Elizabeth Katharina Maria Isabella Margrethe Kleopatra
@words title König Königin Kaiser Kaiserin Papst Zar Zarin Herzog Sultan Pharao
@words part Kapitel Band Teil Akt Abschnitt Artikel Anhang Stufe Phase Typ Klasse Buch Sekundarstufe

@when <capital> [roman:II|roman:III|roman:IV|roman:VII|roman:VIII|roman:XI*|roman:XV*] -> numbering
@when <capital> [roman.ending:II*.|roman.ending:IV.|roman.ending:VI*.|roman.ending:XI*.] <word> -> keep
@when [roman.ending:*.] <opener> -> never
@when <part> [roman.ending:*.] -> never
@when <part> [roman:I*|roman:V*|roman:X*] -> numbering
@when <king> [roman.ending:*.] -> ordinal before=der capital=yes
@when <queen> [roman.ending:*.] -> ordinal before=die capital=yes
@when <dative> <king> [roman.ending:*.] -> ordinal-n before=dem
@when <dative> <title>|Johannes <king> [roman.ending:*.] -> ordinal-n before=dem
@when für|gegen|durch|ohne|um <king> [roman.ending:*.] -> ordinal-n before=den
@when für|gegen|durch|ohne|um <title>|Johannes <king> [roman.ending:*.] -> ordinal-n before=den
@when <dative> <queen> [roman.ending:*.] -> ordinal-n before=der
@when <dative> <title> <queen> [roman.ending:*.] -> ordinal-n before=der
@when Ludwigs|Karls|Heinrichs|Friedrichs|Wilhelms|Ottos|Georgs|Philipps [roman.ending:*.] -> ordinal-n before=des capital=yes
@when <weak> [roman.ending:*.] <capital> -> ordinal-n
@when das|die [roman.ending:*.] <capital> -> ordinal
@when [roman.ending:C.|roman.ending:D.|roman.ending:L.|roman.ending:M.] -> never

# Codes: phone, card, account, order and postal numbers.

@words coded Telefon Tel. Tel Durchwahl Vorwahl Fax Handy Hotline Notruf PIN TAN PLZ Postleitzahl Code
@words coded IBAN BLZ Bankleitzahl ISBN Endung Endziffern endet-auf endend-auf
@words coded Telefonnummer Rufnummer Handynummer Kundennummer Kontonummer Kartennummer Bestellnummer
@words coded Auftragsnummer Rechnungsnummer Buchungsnummer Sendungsnummer Vertragsnummer Seriennummer
@words coded Versicherungsnummer Ticketnummer Artikelnummer Geheimzahl Bestätigungscode Sicherheitscode
@words numbered Nummer Nr. Konto Karte Bestellung Auftrag Rechnung Buchung Sendung

@when <coded> [sequence:###*] -> digits
@when <coded> ist|lautet|: [sequence:###*] -> digits
@when <numbered> [sequence:#####*|sequence:####-####*] -> digits
@when <numbered> ist|lautet|: [sequence:#####*] -> digits
@when ISBN|IBAN [sequence:#*] -> digits
@when 1..999 , [sequence:#####] <capital> -> digits
@when in|nach [sequence:####1|sequence:####3|sequence:####5|sequence:####7|sequence:####9] <noun=sg> -> digits
@when <numbered> [number:*] <counted> -> cardinal

# Digits in words: die 80er, 3-mal, die 28-Jährige, 3-Zimmer-Wohnung.

@words stem er ern mal malig* fach* jährig* tägig* stündig* minütig* wöchig* monatig* köpfig*
@words stem stellig* prozentig* teilig* seitig* stöckig* spurig* sprachig*

@when [number:*] <hyphen> <capital> -> capital=yes
@when [1] <hyphen> -> cardinal-neuter case=nominative
@when [number:*] <stem> -> joined=word
@when [1] mal|malig*|fach*|*ig|*ige|*igen|*iger|*iges -> cardinal-neuter case=nominative
@when [1] mal 1..999 -> numbering
@when [1100..1999] er|ern -> year
@when Q|G [1..20] <space> -> apart=yes
@when COVID|Covid [19] -> apart=yes
@when [2..5] D|G <space> -> apart=yes
