# Indonesian amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

rupiah                             :: currency  ; IDR
dolar                              :: currency  ; dollar
euro                               :: currency  ; EUR
yen                                :: currency  ; JPY
ringgit                            :: currency  ; MYR
~"dolar AS" | ~"dolar Amerika"     :: currency  ; USD
~poundsterling | ~"pound sterling" :: currency  ; GBP

sen :: subunit  ; λn. either(IDR, USD, EUR, MYR, SGD, AUD, XXX)(n/100)

ε    :: =coins =money amount  ; and
~dan :: and

~kilo              :: unit      ; kilogram
ton                :: unit      ; tonne
~"derajat Celcius" :: unit      ; celsius
pon                :: unit      ; pound
cangkir            :: unit      ; cup
~rb                :: thousand  ; 1000
~jt                :: thousand  ; 10^6

"setengah jam"   :: measure  ; hour(1/2)
"seperempat jam" :: measure  ; hour(1/4)
~sejam           :: measure  ; hour(1)
~semenit         :: measure  ; minute(1)
~sehari          :: measure  ; day(1)
~seminggu        :: measure  ; week(1)
~sebulan         :: measure  ; month(1)
~setahun         :: measure  ; year(1)
~sedetik :: measure ; second(1)
~sekilo :: measure ; kilogram(1)
~seliter :: measure ; liter(1)
~semeter :: measure ; meter(1)
~setengah :: number[size=fraction, written=article] ; 1/2
~setengah        :: and_half

# Ranges.

sampai :: range.to
~hingga | ~"sampai dengan" | ~"s/d" | ~"s.d." :: range.to
~dari | ~"mulai dari" :: range.from
~antara :: range.between
~dan :: range.and
minimal | ~setidaknya | ~sedikitnya | ~"paling sedikit" | ~"paling tidak" | ~"lebih dari" | ~"di atas" :: range.above
maksimal | ~"paling banyak" | ~"kurang dari" | ~"di bawah" | ~"tidak sampai" :: range.below
~"ke atas" | ~"atau lebih" :: range.above.after
~"ke bawah" | ~"atau kurang" :: range.below.after
~tidak | ~tak | ~bukan :: range.not
