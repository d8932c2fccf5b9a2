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
~dakikada | ~dakikaya | ~dakikalık | ~dk :: unit                          ; minute
~saatte | ~saatlik  :: unit                          ; hour
~günde | ~günlük    :: unit                          ; day
~"derece santigrat" :: unit                          ; celsius
saatte              :: =at_speed measure
kilometre           :: kilometers                    ; 'kilometer-per-hour'
ε                   :: =kilometers =number at_speed  ; counted

"yarım saat"  :: measure                                 ; hour(1/2)
"çeyrek saat" :: measure                                 ; hour(1/4)
~yarım        :: number[size=fraction, written=article]  ; 1/2

~eksi :: minus
