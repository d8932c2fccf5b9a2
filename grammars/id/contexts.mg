# What Indonesian digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=plus
@when "#" [] -> sign=nomor
@when antara [range:*] -> link=dan
@when [amount:*] / <word> -> link=per
@when [number:*|range:*] rupiah|ribu|juta|dolar|kali|orang / <word> -> per=per
@when [ordinal:*] -> ordinal
@when [decimal:#.#|decimal:##.#|decimal:-#.#|decimal:-##.#] °|derajat|%|persen|kg|km|m|cm|juta|miliar|liter -> numeral
@when tanggal|pukul|jam [sequence:0#] -> numbering link=_
@when [sequence:0#] <month> -> numbering link=_
@when [sequence:1###-##|sequence:20##-##] -> link=sampai

# Decades and rough numbers: 1970-an.

@when [number:*0] an|nya <space> -> joined=yes

# Clock times have a point.

@when pukul|jam|pkl|pkl. [time:#.##|time:##.##] -> time
@when [time:#.##|time:##.##] wib|wita|wit|pagi|siang|sore|malam -> time
@when tanggal|tgl|tgl. [time:#*/#*] -> time
@when tanggal|tgl|tgl. [fraction:*] -> keep

# Roman numerals.

@words part bab jilid bagian pasal kelas tahap tingkat golongan kuartal triwulan semester babak seri lampiran perang-dunia
@words ruler Elizabeth Louis Henry Charles George Edward Richard Napoleon Paulus Benediktus Willem Hamengkubuwono Pakubuwono Buwono

@when <part> [roman:I*|roman:V*|roman:X*] -> numbering
@when abad|<ruler> [roman:I*|roman:V*|roman:X*] -> ordinal

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=dan

# Scores.

@words score skor menang kalah unggul imbang seri kemenangan kekalahan tertinggal kedudukan

@when <score> [time:*|range:#-#|range:#-##|range:##-##] <end>|atas|dari|melawan|lawan|di|pada|dalam|untuk|dengan -> never
@when <score> [sequence:#-#|sequence:#-##|sequence:##-#|sequence:##-##] -> link=_
@when rasio|perbandingan|skala [time:*] -> never
@when [sequence:#:#] -> link=banding
@when rasio|perbandingan|skala [sequence:#*:#*] -> link=banding

# Codes and phone numbers.

@words code kode kode-pos pin otp telepon telp telp. hp ponsel wa whatsapp faks rekening nomor-kartu nomor-pesanan resi
@words code sandi verifikasi nik npwp ktp ekstensi berakhiran akhiran

@when <code> [sequence:###*] -> digits
@when <code> adalah|:|nomor|anda|anda-adalah|saya|saya-adalah|kamu [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> [number:###*] rupiah|ribu|juta|kali|unit|dolar -> numbering
@when hubungi [110..119|sequence:####*] <end>|untuk|atau|sekarang|jika -> digits
@when nomor|no. [sequence:#####*] -> digits

# After the word for the hour, a number does not count the part of the day: jam 8 pagi.

@when jam|pukul [time.marked:*] -> time
