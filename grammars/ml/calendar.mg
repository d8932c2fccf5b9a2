# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ജനുവരി :: time.month ; month(1)
~ജനു :: time.month.short ; month(1)
ഫെബ്രുവരി :: time.month ; month(2)
~ഫെബ്രു :: time.month.short ; month(2)
മാർച്ച് :: time.month ; month(3)
~മാർ :: time.month.short ; month(3)
ഏപ്രിൽ :: time.month ; month(4)
~ഏപ്രി :: time.month.short ; month(4)
മേയ് :: time.month ; month(5)
ജൂൺ :: time.month ; month(6)
ജൂലൈ :: time.month ; month(7)
ഓഗസ്റ്റ് :: time.month ; month(8)
~ഓഗ :: time.month.short ; month(8)
സെപ്റ്റംബർ :: time.month ; month(9)
~സെപ്റ്റം :: time.month.short ; month(9)
ഒക്‌ടോബർ :: time.month ; month(10)
~ഒക്ടോ :: time.month.short ; month(10)
നവംബർ :: time.month ; month(11)
~നവം :: time.month.short ; month(11)
ഡിസംബർ :: time.month ; month(12)
~ഡിസം :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

തിങ്കളാഴ്‌ച :: time.weekday ; weekday(1)
~തിങ്കൾ :: time.weekday.short ; weekday(1)
ചൊവ്വാഴ്ച | ~ചൊവ്വാഴ്‌ച :: time.weekday ; weekday(2)
~ചൊവ്വ :: time.weekday.short ; weekday(2)
ബുധനാഴ്‌ച :: time.weekday ; weekday(3)
~ബുധൻ :: time.weekday.short ; weekday(3)
വ്യാഴാഴ്‌ച :: time.weekday ; weekday(4)
~വ്യാഴം :: time.weekday.short ; weekday(4)
വെള്ളിയാഴ്‌ച :: time.weekday ; weekday(5)
~വെള്ളി :: time.weekday.short ; weekday(5)
ശനിയാഴ്‌ച :: time.weekday ; weekday(6)
~ശനി :: time.weekday.short ; weekday(6)
ഞായറാഴ്‌ച :: time.weekday ; weekday(7)
~ഞായർ :: time.weekday.short ; weekday(7)

മിനിഞ്ഞാന്ന് :: time.day ; days(-2)
ഇന്നലെ :: time.day ; days(-1)
ഇന്ന് :: time.day ; days(0)
നാളെ :: time.day ; days(1)
മറ്റന്നാൾ :: time.day ; days(2)
ഇപ്പോൾ :: time.moment ; now
കഴിഞ്ഞ ആഴ്‌ച :: time.relative ; weeks(-1)
ഈ ആഴ്ച :: time.relative ; weeks(0)
അടുത്ത ആഴ്ച :: time.relative ; weeks(1)
കഴിഞ്ഞ മാസം :: time.relative ; months(-1)
ഈ മാസം :: time.relative ; months(0)
അടുത്ത മാസം :: time.relative ; months(1)
കഴിഞ്ഞ പാദം :: time.relative ; quarters(-1)
ഈ പാദം :: time.relative ; quarters(0)
അടുത്ത പാദം :: time.relative ; quarters(1)
കഴിഞ്ഞ വർഷം :: time.relative ; years(-1)
ഈ വർ‌ഷം :: time.relative ; years(0)
അടുത്തവർഷം :: time.relative ; years(1)
~കഴിഞ്ഞ തിങ്കളാഴ്ച :: time.next.day ; weekday(1) & direction(-1)
~ഈ തിങ്കളാഴ്ച :: time.next.day ; weekday(1) & direction(0)
~അടുത്ത തിങ്കളാഴ്ച :: time.next.day ; weekday(1) & direction(1)
~കഴിഞ്ഞ ചൊവ്വാഴ്ച :: time.next.day ; weekday(2) & direction(-1)
~ഈ ചൊവ്വാഴ്ച :: time.next.day ; weekday(2) & direction(0)
~അടുത്ത ചൊവ്വാഴ്ച :: time.next.day ; weekday(2) & direction(1)
~കഴിഞ്ഞ ബുധനാഴ്ച :: time.next.day ; weekday(3) & direction(-1)
~ഈ ബുധനാഴ്ച :: time.next.day ; weekday(3) & direction(0)
~അടുത്ത ബുധനാഴ്ച :: time.next.day ; weekday(3) & direction(1)
~കഴിഞ്ഞ വ്യാഴാഴ്ച :: time.next.day ; weekday(4) & direction(-1)
~ഈ വ്യാഴാഴ്ച :: time.next.day ; weekday(4) & direction(0)
~അടുത്ത വ്യാഴാഴ്ച :: time.next.day ; weekday(4) & direction(1)
~കഴിഞ്ഞ വെള്ളിയാഴ്ച :: time.next.day ; weekday(5) & direction(-1)
~ഈ വെള്ളിയാഴ്ച :: time.next.day ; weekday(5) & direction(0)
~അടുത്ത വെള്ളിയാഴ്ച :: time.next.day ; weekday(5) & direction(1)
~കഴിഞ്ഞ ശനിയാഴ്ച :: time.next.day ; weekday(6) & direction(-1)
~ഈ ശനിയാഴ്ച :: time.next.day ; weekday(6) & direction(0)
~അടുത്ത ശനിയാഴ്ച :: time.next.day ; weekday(6) & direction(1)
~കഴിഞ്ഞ ഞായറാഴ്ച :: time.next.day ; weekday(7) & direction(-1)
~ഈ ഞായറാഴ്ച :: time.next.day ; weekday(7) & direction(0)
~അടുത്ത ഞായറാഴ്ച :: time.next.day ; weekday(7) & direction(1)

~സെക്കൻഡിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~സെക്കൻഡ് മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~മിനിറ്റിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~മിനിറ്റ് മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~മണിക്കൂറിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~മണിക്കൂർ മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ദിവസത്തിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ദിവസം മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ആഴ്ചയിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ആഴ്ച മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~മാസത്തിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~മാസം മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~വർഷത്തിൽ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~വർഷം മുമ്പ് :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~ഉച്ച :: time.named ; noon
~അർദ്ധരാത്രി :: time.named ; midnight
~പുലർച്ചെ :: time.part.marked ; part(3, 6)
~രാവിലെ :: time.part.marked ; part(6, 12)
~ഉച്ചയ്ക്ക് :: time.part.marked ; part(12, 14)
~ഉച്ചതിരിഞ്ഞ് :: time.part.marked ; part(14, 15)
~വൈകുന്നേരം :: time.part.marked ; part(15, 18)
~സന്ധ്യ :: time.part.marked ; part(18, 19)
~രാത്രി :: time.part.marked ; part(19, 3)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month ജനുവരി ജനു ഫെബ്രുവരി ഫെബ്രു മാർച്ച് മാർ ഏപ്രിൽ ഏപ്രി മേയ് ജൂൺ ജൂലൈ ഓഗസ്റ്റ് ഓഗ
@words month സെപ്റ്റംബർ സെപ്റ്റം ഒക്‌ടോബർ ഒക്ടോ നവംബർ നവം ഡിസംബർ ഡിസം
@words weekday തിങ്കളാഴ്‌ച തിങ്കൾ ചൊവ്വാഴ്ച ചൊവ്വാഴ്‌ച ചൊവ്വ ബുധനാഴ്‌ച ബുധൻ വ്യാഴാഴ്‌ച വ്യാഴം
@words weekday വെള്ളിയാഴ്‌ച വെള്ളി ശനിയാഴ്‌ച ശനി ഞായറാഴ്‌ച ഞായർ
