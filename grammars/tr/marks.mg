# Turkish words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large kentilyon seksilyon
@words ordinary yüzücü
@words ordinary yetmiyor birincil ikincil milyoner milyarder birincilik sekse ikiyüzlü sıfırdan

@words one bir
@include "../patterns/article.mg"

@numeral saat [bir]
@never   [*-bir] şey|kez-daha|daha
@lone    [yüz] yüze|ifadesi

# "yüz" is also "face" and "swim", "bin" "get on", and "altı" "its underside".
@words pronoun bir bu şu o güzel güler asık
@lone    <pronoun> [yüz] <end>|ile|var
@lone    [yüz] bakımı|tanıma|maskesi|kremi|hatları|vermek|verme|çevirmek|tutmuş|üstü|felci|kızartıcı|nakli|germe
@lone    *de|*da|hadi|haydi [yüz] <end>
@lone    *ya|*ye|*ına|*ine|otobüse|trene|uçağa|hadi|haydi [bin] <end>|ve|de
@lone    [bin] Ladin|Selman|Abdülaziz|Zayed|Raşid|Hamad
@lone    yer|su|deniz|göz [altı] <end>|ve|ile
@lone    *nın|*nin|*nun|*nün [altı]

# At the end of a clause "yedi" is "ate".
@words measure kişi yıl ay hafta gün saat dakika saniye lira dolar tane kez kat ili ilinde maddesi
@lone    <word> [yedi] <end>|ve|ama|mi|diye
@numeral saat|sayı|*sayısı|yaş|yaşı|numara|yüzde|artı|eksi|cevap|yanıt|sonuç|toplam|ve|veya|<number> [yedi]
@numeral [altı|yedi] <measure>|<number>
@numeral [altı|yedi] ,|ve <number>

@lone    [sıfır] araba|araç|tolerans|atık
@lone    [ikinci|üçüncü] el|kişi*|şahıs*|taraf*
@lone    [yarım|çeyrek|ilk|ikide-bir|onda-*|binde-bir]
@never   [uç]
@numeral [uç] <number>
@never   [nokta-*|virgül-*|*-çift]
@lone    [bir-çift|milyon|milyar|trilyon]

# A numeral with a case ending is not read, so the words before it are only a piece: yirmi beşi.
@words declined biri bire birde birden ikisi ikiyi ikiye ikide ikiden üçü üçe üçte üçten dördü dörde
@words declined dörtte dörtten beşi beşe beşte beşten altısı altıyı altıya altıda altıdan yedisi
@words declined yediyi yediye yedide yediden sekizi sekize sekizde sekizden dokuzu dokuza dokuzda dokuzdan
@lone [*on|*yirmi|*otuz|*kırk|*elli|*altmış|*yetmiş|*seksen|*doksan|*yüz|*bin] <declined>

# A year is written with no group separator.
@numeral [<numbering-year>] yılı|yılında|yılının|yılından|senesi|senesinde

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler ıı ııı ee eee şey hmm hm ıhm
@words plus artı
@words letter a b c d e f g h i j k l m n p q r s t u v w x y z

# A clock time is no other number: saat yedi buçuk.
@never saat [*-buçuk|yarım]
@lone  saat [*] buçuk
@lone  [*] buçukta|buçuğa|buçuğu|buçuktan
