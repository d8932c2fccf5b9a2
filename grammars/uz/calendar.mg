# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

yanvar :: time.month ; month(1)
~yan. | ~yan :: time.month.short ; month(1)
fevral :: time.month ; month(2)
~fev. | ~fev :: time.month.short ; month(2)
mart :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
aprel :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
may :: time.month ; month(5)
iyun :: time.month ; month(6)
~iyn. | ~iyn :: time.month.short ; month(6)
iyul :: time.month ; month(7)
~iyl. | ~iyl :: time.month.short ; month(7)
avgust :: time.month ; month(8)
~avg. | ~avg :: time.month.short ; month(8)
sentabr :: time.month ; month(9)
~sen. | ~sen :: time.month.short ; month(9)
oktabr :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
noyabr :: time.month ; month(11)
~noy. | ~noy :: time.month.short ; month(11)
dekabr :: time.month ; month(12)
~dek. | ~dek :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

dushanba :: time.weekday ; weekday(1)
~Dush. | ~Dush :: time.weekday.short ; weekday(1)
seshanba :: time.weekday ; weekday(2)
~Sesh. | ~Sesh :: time.weekday.short ; weekday(2)
chorshanba :: time.weekday ; weekday(3)
~Chor. | ~Chor :: time.weekday.short ; weekday(3)
payshanba :: time.weekday ; weekday(4)
~Pay. | ~Pay :: time.weekday.short ; weekday(4)
juma :: time.weekday ; weekday(5)
~Jum. | ~Jum :: time.weekday.short ; weekday(5)
shanba :: time.weekday ; weekday(6)
~Shan. | ~Shan :: time.weekday.short ; weekday(6)
yakshanba :: time.weekday ; weekday(7)
~Yak. | ~Yak :: time.weekday.short ; weekday(7)

kecha :: time.day ; days(-1)
bugun :: time.day ; days(0)
ertaga :: time.day ; days(1)
hozir :: time.moment ; now
o‘tgan hafta :: time.relative ; weeks(-1)
shu hafta :: time.relative ; weeks(0)
keyingi hafta :: time.relative ; weeks(1)
o‘tgan oy :: time.relative ; months(-1)
shu oy :: time.relative ; months(0)
keyingi oy :: time.relative ; months(1)
o‘tgan chorak :: time.relative ; quarters(-1)
shu chorak :: time.relative ; quarters(0)
keyingi chorak :: time.relative ; quarters(1)
o‘tgan yil :: time.relative ; years(-1)
shu yil :: time.relative ; years(0)
keyingi yil :: time.relative ; years(1)
~o‘tgan dushanba :: time.next.day ; weekday(1) & direction(-1)
~shu dushanba :: time.next.day ; weekday(1) & direction(0)
~keyingi dushanba :: time.next.day ; weekday(1) & direction(1)
~o‘tgan seshanba :: time.next.day ; weekday(2) & direction(-1)
~shu seshanba :: time.next.day ; weekday(2) & direction(0)
~keyingi seshanba :: time.next.day ; weekday(2) & direction(1)
~o‘tgan chorshanba :: time.next.day ; weekday(3) & direction(-1)
~shu chorshanba :: time.next.day ; weekday(3) & direction(0)
~keyingi chorshanba :: time.next.day ; weekday(3) & direction(1)
~o‘tgan payshanba :: time.next.day ; weekday(4) & direction(-1)
~shu payshanba :: time.next.day ; weekday(4) & direction(0)
~keyingi payshanba :: time.next.day ; weekday(4) & direction(1)
~o‘tgan juma :: time.next.day ; weekday(5) & direction(-1)
~shu juma :: time.next.day ; weekday(5) & direction(0)
~keyingi juma :: time.next.day ; weekday(5) & direction(1)
~o‘tgan shanba :: time.next.day ; weekday(6) & direction(-1)
~shu shanba :: time.next.day ; weekday(6) & direction(0)
~keyingi shanba :: time.next.day ; weekday(6) & direction(1)
~o‘tgan yakshanba :: time.next.day ; weekday(7) & direction(-1)
~shu yakshanba :: time.next.day ; weekday(7) & direction(0)
~keyingi yakshanba :: time.next.day ; weekday(7) & direction(1)

~soniyadan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~soniya oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~daqiqadan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~daqiqa oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~soatdan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~soat oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~kundan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~kun oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~haftadan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~hafta oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~oydan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~oy oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~yildan keyin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~yil oldin :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~TO :: time.meridiem ; pm(0)
~TK :: time.meridiem ; pm(1)
~tush payti :: time.named ; noon
~yarim tun :: time.named ; midnight
~ertalab :: time.part.marked ; part(6, 11)
~kunduzi :: time.part.marked ; part(11, 18)
~kechqurun :: time.part.marked ; part(18, 22)
~kechasi :: time.part.marked ; part(22, 6)

"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing

@words month yanvar yan. yan fevral fev. fev mart mar. mar aprel apr. apr may iyun iyn. iyn iyul
@words month iyl. iyl avgust avg. avg sentabr sen. sen oktabr okt. okt noyabr noy. noy dekabr
@words month dek. dek
@words weekday dushanba dush. dush seshanba sesh. sesh chorshanba chor. chor payshanba pay. pay
@words weekday juma jum. jum shanba shan. shan yakshanba yak. yak
