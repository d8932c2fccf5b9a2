# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Ιανουαρίου | ~Ιανουάριος :: time.month ; month(1)
~Ιαν. | ~Ιαν :: time.month.short ; month(1)
Φεβρουαρίου | ~Φεβρουάριος :: time.month ; month(2)
~Φεβ. | ~Φεβ :: time.month.short ; month(2)
Μαρτίου | ~Μάρτιος :: time.month ; month(3)
~Μαρ. | ~Μαρ | ~Μάρ. | ~Μάρ :: time.month.short ; month(3)
Απριλίου | ~Απρίλιος :: time.month ; month(4)
~Απρ. | ~Απρ :: time.month.short ; month(4)
Μαΐου | ~Μάιος :: time.month ; month(5)
~Μαΐ. | ~Μαΐ | ~Μάι. | ~Μάι :: time.month.short ; month(5)
Ιουνίου | ~Ιούνιος :: time.month ; month(6)
~Ιουν. | ~Ιουν | ~Ιούν. | ~Ιούν :: time.month.short ; month(6)
Ιουλίου | ~Ιούλιος :: time.month ; month(7)
~Ιουλ. | ~Ιουλ | ~Ιούλ. | ~Ιούλ :: time.month.short ; month(7)
Αυγούστου | ~Αύγουστος :: time.month ; month(8)
~Αυγ. | ~Αυγ | ~Αύγ. | ~Αύγ :: time.month.short ; month(8)
Σεπτεμβρίου | ~Σεπτέμβριος :: time.month ; month(9)
~Σεπ. | ~Σεπ :: time.month.short ; month(9)
Οκτωβρίου | ~Οκτώβριος :: time.month ; month(10)
~Οκτ. | ~Οκτ :: time.month.short ; month(10)
Νοεμβρίου | ~Νοέμβριος :: time.month ; month(11)
~Νοε. | ~Νοε | ~Νοέ. | ~Νοέ :: time.month.short ; month(11)
Δεκεμβρίου | ~Δεκέμβριος :: time.month ; month(12)
~Δεκ. | ~Δεκ :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Δευτέρα | ~Δευ. | ~Δευ :: time.weekday.short ; weekday(1)
Τρίτη | ~Τρί. | ~Τρί :: time.weekday.short ; weekday(2)
Τετάρτη | ~Τετ. | ~Τετ :: time.weekday.short ; weekday(3)
Πέμπτη | ~Πέμ. | ~Πέμ :: time.weekday.short ; weekday(4)
Παρασκευή :: time.weekday ; weekday(5)
~Παρ. | ~Παρ :: time.weekday.short ; weekday(5)
Σάββατο :: time.weekday ; weekday(6)
~Σάβ. | ~Σάβ :: time.weekday.short ; weekday(6)
Κυριακή :: time.weekday ; weekday(7)
~Κυρ. | ~Κυρ :: time.weekday.short ; weekday(7)

προχθές :: time.day ; days(-2)
χθες :: time.day ; days(-1)
σήμερα :: time.day ; days(0)
αύριο :: time.day ; days(1)
μεθαύριο :: time.day ; days(2)
τώρα :: time.moment ; now
προηγούμενη εβδομάδα :: time.relative ; weeks(-1)
τρέχουσα εβδομάδα :: time.relative ; weeks(0)
επόμενη εβδομάδα :: time.relative ; weeks(1)
προηγούμενος μήνας :: time.relative ; months(-1)
τρέχων μήνας :: time.relative ; months(0)
επόμενος μήνας :: time.relative ; months(1)
προηγούμενο τρίμηνο :: time.relative ; quarters(-1)
τρέχον τρίμηνο :: time.relative ; quarters(0)
επόμενο τρίμηνο :: time.relative ; quarters(1)
πέρσι :: time.relative ; years(-1)
φέτος :: time.relative ; years(0)
επόμενο έτος :: time.relative ; years(1)
~προηγούμενη Δευτέρα :: time.next.day ; weekday(1) & direction(-1)
~αυτήν τη Δευτέρα :: time.next.day ; weekday(1) & direction(0)
~επόμενη Δευτέρα :: time.next.day ; weekday(1) & direction(1)
~προηγούμενη Τρίτη :: time.next.day ; weekday(2) & direction(-1)
~αυτήν την Τρίτη :: time.next.day ; weekday(2) & direction(0)
~επόμενη Τρίτη :: time.next.day ; weekday(2) & direction(1)
~προηγούμενη Τετάρτη :: time.next.day ; weekday(3) & direction(-1)
~αυτήν την Τετάρτη :: time.next.day ; weekday(3) & direction(0)
~επόμενη Τετάρτη :: time.next.day ; weekday(3) & direction(1)
~προηγούμενη Πέμπτη :: time.next.day ; weekday(4) & direction(-1)
~αυτήν την Πέμπτη :: time.next.day ; weekday(4) & direction(0)
~επόμενη Πέμπτη :: time.next.day ; weekday(4) & direction(1)
~προηγούμενη Παρασκευή :: time.next.day ; weekday(5) & direction(-1)
~αυτήν την Παρασκευή :: time.next.day ; weekday(5) & direction(0)
~επόμενη Παρασκευή :: time.next.day ; weekday(5) & direction(1)
~προηγούμενο Σάββατο :: time.next.day ; weekday(6) & direction(-1)
~αυτό το Σάββατο :: time.next.day ; weekday(6) & direction(0)
~επόμενο Σάββατο :: time.next.day ; weekday(6) & direction(1)
~προηγούμενη Κυριακή :: time.next.day ; weekday(7) & direction(-1)
~αυτήν την Κυριακή :: time.next.day ; weekday(7) & direction(0)
~επόμενη Κυριακή :: time.next.day ; weekday(7) & direction(1)

~δευτερόλεπτο | ~δευτερόλεπτα :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~δευτερόλεπτο | ~δευτερόλεπτα :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~λεπτό | ~λεπτά :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~λεπτό | ~λεπτά :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~ώρα | ~ώρες :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ώρα | ~ώρες :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~ημέρα | ~ημέρες :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ημέρα | ~ημέρες :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~εβδομάδα | ~εβδομάδες :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~εβδομάδα | ~εβδομάδες :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~μήνα | ~μήνες :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~μήνα | ~μήνες :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~έτος | ~έτη :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~έτος | ~έτη :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~π.μ. | ~π.μ :: time.meridiem ; pm(0)
~μ.μ. | ~μ.μ :: time.meridiem ; pm(1)
~πρωί :: time.part.marked ; part(4, 12)
~το πρωί :: time.part ; part(4, 12)
~μεσημέρι | ~μεσημ. :: time.part.marked ; part(12, 17)
~το μεσημέρι :: time.part ; part(12, 17)
~απόγευμα | ~απόγ. :: time.part.marked ; part(17, 20)
~το απόγευμα :: time.part ; part(17, 20)
~βράδυ :: time.part.marked ; part(20, 4)
~το βράδυ :: time.part ; part(20, 4)
~στις :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
Ιανουάριος :: time.cldr.alone ; month(1)
Φεβρουάριος :: time.cldr.alone ; month(2)
Μάρτιος :: time.cldr.alone ; month(3)
Απρίλιος :: time.cldr.alone ; month(4)
Μάιος :: time.cldr.alone ; month(5)
Ιούνιος :: time.cldr.alone ; month(6)
Ιούλιος :: time.cldr.alone ; month(7)
Αύγουστος :: time.cldr.alone ; month(8)
Σεπτέμβριος :: time.cldr.alone ; month(9)
Οκτώβριος :: time.cldr.alone ; month(10)
Νοέμβριος :: time.cldr.alone ; month(11)
Δεκέμβριος :: time.cldr.alone ; month(12)
ε :: =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~σε :: time.cldr.word1
~πριν από :: time.cldr.word2

@words month ιανουαρίου ιανουάριος ιαν. ιαν φεβρουαρίου φεβρουάριος φεβ. φεβ μαρτίου μάρτιος μαρ.
@words month μαρ μάρ. μάρ απριλίου απρίλιος απρ. απρ μαΐου μάιος μαΐ. μαΐ μάι. μάι ιουνίου
@words month ιούνιος ιουν. ιουν ιούν. ιούν ιουλίου ιούλιος ιουλ. ιουλ ιούλ. ιούλ αυγούστου
@words month αύγουστος αυγ. αυγ αύγ. αύγ σεπτεμβρίου σεπτέμβριος σεπ. σεπ οκτωβρίου οκτώβριος
@words month οκτ. οκτ νοεμβρίου νοέμβριος νοε. νοε νοέ. νοέ δεκεμβρίου δεκέμβριος δεκ. δεκ
@words weekday δευτέρα δευ. δευ τρίτη τρί. τρί τετάρτη τετ. τετ πέμπτη πέμ. πέμ παρασκευή παρ. παρ
@words weekday σάββατο σάβ. σάβ κυριακή κυρ. κυρ
