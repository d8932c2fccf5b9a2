# Indonesian words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary sebelah Pertamina Pertamax kegelapan empati miliarder kesebelasan sambilan sebelahku
@words ordinary keenakan pertamanan keduanya ketiganya keempatnya

# "salah satu" is "one of", and "kedua" before a noun "both".
@lone salah|sama|tak|tidak [satu]
@lone [satu] sama-lain|satunya|per-satu|persatu|pun
@lone satu-per [satu]
@lone [kedua] belah|orang|negara|tangan|mata|kaki|pihak|tim
@lone [pertama] tama|kali|kalinya
@lone [setengah-*] <end>|pagi|siang|sore|malam
@lone [setengah|separuh|kosong]
@numeral [kosong] <number>|kosong
@numeral <number> [kosong] <number>|kosong

# Idioms and names.
@lone kaki|simpang [lima]
@lone segi [tiga|empat|lima|enam]
@lone [dua|tiga] duanya|tiganya
@lone [empat] mata
@lone [tujuh] keliling
@lone kepulauan|langkah|kaki [seribu]
@lone pihak|orang|dunia [ketiga]

# A year is written with no group separator.
@numeral tahun [<numbering-year>]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler eh ehm em emm anu hmm hm eee ee
@words plus plus
@words letter a b c d e f g h i j k l m n o p q r s t u v w x y z

# These are parts of a clock time.

@lone lewat|kurang|lebih [seperempat] <end>|pagi|siang|sore|malam
@lone setengah [*] <end>|pagi|siang|sore|malam
