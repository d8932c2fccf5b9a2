# Turkish amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal
@words unread yeni

lira | ~liraya | ~liradan | ~lirayı | ~liralık :: currency  ; TRY
~liradır | ~liranın | ~lirası    :: currency  ; TRY
dolar | ~dolara | ~dolardan | ~doları | ~dolarlık :: currency  ; dollar
avro | ~euro | ~avroya | ~euroya :: currency  ; EUR
sterlin                          :: currency  ; GBP
~"Amerikan doları"               :: currency  ; USD
~TL | ~tl                        :: sign      ; TRY
~"TL'ye" | ~"TL'den" | ~"TL'lik" | ~"TL'dir" | ~"TL'yi" :: currency  ; TRY

kuruş | ~kuruşa | ~kuruşluk | ~kr :: subunit  ; λn. TRY(n/100)
sent                              :: subunit  ; cent

ε   :: =coins =money amount  ; and
~ve :: and

~%                  :: leading_symbol                ; percent
~kilo               :: unit                          ; kilogram
~sene               :: unit                          ; year
~dk                 :: unit                          ; minute
~"derece santigrat" :: unit                          ; celsius
saatte              :: =at_speed measure
kilometre           :: kilometers                    ; 'kilometer-per-hour'
ε                   :: =kilometers =number at_speed  ; counted

"yarım saat"  :: measure                                 ; hour(1/2)
"çeyrek saat" :: measure                                 ; hour(1/4)
~yarım        :: number[size=fraction, written=article]  ; 1/2

~eksi :: minus

~santim                      :: unit  ; centimeter
~sn                          :: unit  ; second
~gr                          :: unit  ; gram
~lt                          :: unit  ; liter
~santigrat | ~"santigrat derece" | ~"° santigrat" | ~selsiyus :: unit  ; celsius
~fahrenayt | ~fahrenhayt | ~"derece fahrenayt" | ~"° fahrenayt" | ~"derece fahrenhayt" :: unit  ; fahrenheit
~C                           :: letter  ; celsius
~F                           :: letter  ; fahrenheit
~"sıfırın altında"           :: below_zero
~"sıfırın altında"           :: =measure amount  ; λx. -x

# A unit has the ending of its case, or that of an adjective: on dakikalık. D, A and I vary with the stem.

@paradigm declined STEM UNIT DATIVE D A I
  ~{STEM}{DATIVE} | ~{STEM}{D}{A} | ~{STEM}{D}{A}n | ~{STEM}l{I}k | ~{STEM}{D}{I}r :: unit  ; {UNIT}

@row declined saniye     second     ye d e i
@row declined dakika     minute     ya d a ı
@row declined saat       hour       e  t e i
@row declined gün        day        e  d e ü
@row declined hafta      week       ya d a ı
@row declined ay         month      a  d a ı
@row declined yıl        year       a  d a ı
@row declined sene       year       ye d e i
@row declined derece     degree     ye d e i
@row declined metre      meter      ye d e i
@row declined kilometre  kilometer  ye d e i
@row declined santimetre centimeter ye d e i
@row declined litre      liter      ye d e i
@row declined mililitre  milliliter ye d e i
@row declined gram       gram       a  d a ı
@row declined kilo       kilogram   ya d a u
@row declined kilogram   kilogram   a  d a ı

# Ranges. The word for an open one follows an ablative: on liradan az.

ila                               :: range.to
~ile | ~ve                        :: range.and
~arası | ~arasında | ~arasındaki  :: range.between.after
"en az"                           :: range.above
"en fazla" | ~"en çok"            :: range.below
~"ve üzeri" | ~"ve üstü" | ~üzeri :: range.above.after
~"ve altı"                        :: range.below.after
~değil :: range.not.after

@paradigm compared ENDING
  ~"\-{ENDING} fazla" | ~"'{ENDING} fazla" | ~"\-{ENDING} çok" | ~"'{ENDING} çok" :: range.above.after
  ~"\-{ENDING} az" | ~"'{ENDING} az" | ~"\-{ENDING} ucuz" | ~"'{ENDING} ucuz"     :: range.below.after

@row compared den
@row compared dan
@row compared ten
@row compared tan
