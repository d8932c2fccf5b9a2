# What Turkish digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=artı
@when "#" [] -> sign=numara
@when [amount:*] / <word> -> link=bölü

# The ending after an apostrophe is spelled for the number's words, so it is only joined to them.

@words ending 'a* 'e* 'ı* 'i* 'u* 'ü* 'd* 't* 'l* 'n* 's* 'ş* 'y* 'c* 'ç*
@words bare-ending de da te ta den dan ten tan li lı lu lü lik lık luk lük lerde larda

@when [] <ending> -> joined=yes
@when [] <bare-ending> -> joined=yes
@joint dört e dörde
@joint dört ü dördü

# The ending of a symbol follows the sound of its letters, and the noun may need another.

@joint lira ye liraya
@joint lira yi lirayı
@joint lira de lirada
@joint lira dir liradır
@joint lira lik liralık
@joint lira nin liranın
@joint lira si lirası

# A dash is said as a pause, since "ila" would not go with the "arası" that mostly follows.

@when [range:*] arası|arasında|arasındaki|yılları|yıllarında|sezonu|sezonunda|dönemi -> link=–
@when [sequence:1###-##|sequence:20##-##] -> link=–

@words score skor skoru maç maçı sonuç sonucu
@words winning yendi yenildi yenerek yenen kazandı kaybetti bitti berabere mağlup galip önde geride

@when <score> [range:#-#] -> never
@when <score> [sequence:#-#] -> link=–
@when [range:#-#|range:##-##|range:#-##] <winning>|'l* -> never
@when [sequence:#-#|sequence:##-##|sequence:#-##|sequence:##-#] <winning>|'l* -> link=–
@when [sequence:7/24] -> link=–

# A point after digits makes an ordinal, also before a title: York 3. Dükü.

@words ranked Dük* Kont* Ordu* Kolordu* Tümen* Sokak Sokağ* Cadde* Bölüm* Madde* Lig* Kat Sınıf* Dünya
@words ranked Uluslararası Ulusal Kongre* Cumhurbaşkan* Başkan* Yüzyıl* Dönem* Sezon* Hafta* Yıl*
@words ruler Mehmet Mehmed Murat Murad Selim Süleyman Bayezid Beyazıt Ahmet Ahmed Mustafa Osman Mahmut
@words ruler Mahmud Abdülhamit Abdülhamid Elizabeth Charles Henry George Louis Edward Ramses Napolyon
@words opener bu şu o bir ama ancak fakat daha sonra ben biz siz onlar lütfen

@when [ordinal:*] <ranked>|<ruler> -> ordinal
@when [roman.ending:*.] <ranked>|<ruler>|yüzyıl*|asır*|bölüm*|cilt|dönem* -> ordinal

# A sensor writes a point, and a timetable a point for the colon.

@when [decimal:*] -> numeral
@when [time:*] -> style=bare
@when saat [time:#.##|time:##.##] -> time
@when [decimal:0#.##|decimal:1#.#0|decimal:2#.#0|decimal:1#.#5|decimal:2#.#5] <end> -> keep
@when [time:#.##|time:##.##] 'd*|'t*|'a|'e|'y* -> time

# Codes and phone numbers.

@words code kod kodu kodunuz kodum şifre şifresi şifreniz şifrem pin pini otp dahili tel tel. telefon faks
@words code numaram numaranız numarası numaramız no no. iban hanesi

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> : [sequence:####*|sequence:###-*] -> digits
@when [sequence:####*] ile-biten|ile-başlayan|numaralı|nolu|no'lu -> digits
@when [sequence:0###-###-##-##|sequence:0-###-###-##-##|sequence:5##-###-##-##|sequence:444-#-###] -> digits
