# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

janar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
shkurt :: time.month ; month(2)
~shk. | ~shk :: time.month.short ; month(2)
mars :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
prill :: time.month ; month(4)
~pri. | ~pri :: time.month.short ; month(4)
maj :: time.month ; month(5)
qershor :: time.month ; month(6)
~qer. | ~qer :: time.month.short ; month(6)
korrik :: time.month ; month(7)
~korr. | ~korr :: time.month.short ; month(7)
gusht :: time.month ; month(8)
~gush. | ~gush :: time.month.short ; month(8)
shtator :: time.month ; month(9)
~sht. | ~sht :: time.month.short ; month(9)
tetor :: time.month ; month(10)
~tet. | ~tet :: time.month.short ; month(10)
nëntor :: time.month ; month(11)
~nën. | ~nën :: time.month.short ; month(11)
dhjetor :: time.month ; month(12)
~dhj. | ~dhj :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

e hënë :: time.weekday ; weekday(1)
~hën. | ~hën :: time.weekday.short ; weekday(1)
e martë :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
e mërkurë :: time.weekday ; weekday(3)
~mër. | ~mër :: time.weekday.short ; weekday(3)
e enjte :: time.weekday ; weekday(4)
~enj. | ~enj :: time.weekday.short ; weekday(4)
e premte :: time.weekday ; weekday(5)
~pre. | ~pre :: time.weekday.short ; weekday(5)
e shtunë :: time.weekday ; weekday(6)
~sht. | ~sht :: time.weekday.short ; weekday(6)
e diel :: time.weekday ; weekday(7)
~die. | ~die :: time.weekday.short ; weekday(7)

dje :: time.day ; days(-1)
sot :: time.day ; days(0)
nesër :: time.day ; days(1)
tani :: time.moment ; now
javën e kaluar :: time.relative ; weeks(-1)
këtë javë :: time.relative ; weeks(0)
javën e ardhshme :: time.relative ; weeks(1)
muajin e kaluar :: time.relative ; months(-1)
këtë muaj :: time.relative ; months(0)
muajin e ardhshëm :: time.relative ; months(1)
tremujorin e kaluar :: time.relative ; quarters(-1)
këtë tremujor :: time.relative ; quarters(0)
tremujorin e ardhshëm :: time.relative ; quarters(1)
vjet :: time.relative ; years(-1)
sivjet :: time.relative ; years(0)
mot :: time.relative ; years(1)
~të hënën e kaluar :: time.next.day ; weekday(1) & direction(-1)
~këtë të hënë :: time.next.day ; weekday(1) & direction(0)
~të hënën e ardhshme :: time.next.day ; weekday(1) & direction(1)
~të martën e kaluar :: time.next.day ; weekday(2) & direction(-1)
~këtë të martë :: time.next.day ; weekday(2) & direction(0)
~të martën e ardhshme :: time.next.day ; weekday(2) & direction(1)
~të mërkurën e kaluar :: time.next.day ; weekday(3) & direction(-1)
~këtë të mërkurë :: time.next.day ; weekday(3) & direction(0)
~të mërkurën e ardhshme :: time.next.day ; weekday(3) & direction(1)
~të enjten e kaluar :: time.next.day ; weekday(4) & direction(-1)
~këtë të enjte :: time.next.day ; weekday(4) & direction(0)
~të enjten e ardhshme :: time.next.day ; weekday(4) & direction(1)
~të premten e kaluar :: time.next.day ; weekday(5) & direction(-1)
~këtë të premte :: time.next.day ; weekday(5) & direction(0)
~të premten e ardhshme :: time.next.day ; weekday(5) & direction(1)
~të shtunën e kaluar :: time.next.day ; weekday(6) & direction(-1)
~këtë të shtunë :: time.next.day ; weekday(6) & direction(0)
~të shtunën e ardhshme :: time.next.day ; weekday(6) & direction(1)
~të dielën e kaluar :: time.next.day ; weekday(7) & direction(-1)
~këtë të diel :: time.next.day ; weekday(7) & direction(0)
~të dielën e ardhshme :: time.next.day ; weekday(7) & direction(1)

~sekonde | ~sekondash :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekondë më parë | ~sekonda më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minute | ~minutash :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutë më parë | ~minuta më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ore | ~orësh :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~orë më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~dite | ~ditësh :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ditë më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~jave | ~javësh :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~javë më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~muaji | ~muajsh :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~muaj më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~viti | ~vjetësh :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~vit më parë | ~vjet më parë :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~e paradites | ~paradite | ~p.d. | ~p.d :: time.meridiem ; pm(0)
~e pasdites | ~pasdite | ~m.d. | ~m.d :: time.meridiem ; pm(1)
~e mesditës | ~mesditë :: time.named ; noon
~e mesnatës | ~mesnatë :: time.named ; midnight
~natë :: time.part.marked ; part(0, 4)
~e natës :: time.part ; part(0, 4)
~mëngjes :: time.part.marked ; part(4, 9)
~e mëngjesit :: time.part ; part(4, 9)
~paradite :: time.part.marked ; part(9, 12)
~e paradites :: time.part ; part(9, 12)
~pasdite :: time.part.marked ; part(12, 18)
~e pasdites :: time.part ; part(12, 18)
~mbrëmje :: time.part.marked ; part(18, 24)
~e mbrëmjes :: time.part ; part(18, 24)
~në :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~pas :: time.cldr.word1

@words month janar jan. jan shkurt shk. shk mars mar. mar prill pri. pri maj qershor qer. qer
@words month korrik korr. korr gusht gush. gush shtator sht. sht tetor tet. tet nëntor nën. nën
@words month dhjetor dhj. dhj
@words weekday e-hënë hën. hën e-martë mar. mar e-mërkurë mër. mër e-enjte enj. enj e-premte pre.
@words weekday pre e-shtunë sht. sht e-diel die. die
