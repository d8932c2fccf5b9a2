# Persian amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

ریال           :: currency  ; either(IRR, SAR, QAR, OMR)
دلار           :: currency  ; dollar
پوند           :: currency  ; sterling
افغانی         :: currency  ; AFN
~درهم          :: currency  ; dirham
~لیر | ~لیره   :: currency  ; TRY
~تومان | ~تومن :: currency  ; λn. IRR(10*n)

سنت :: subunit  ; cent

و  :: =coins =money amount  ; and
~و :: and

~"در صد"          :: unit  ; percent
~کیلو             :: unit  ; kilogram
تن                :: unit  ; tonne
پوند | "پوند وزن" :: unit  ; pound
~"درجه سلسیوس" | ~"درجه سانتیگراد" | ~"درجه سانتی\-گراد" :: unit  ; celsius

"نیم ساعت"    :: measure                                 ; hour(1/2)
"یک ربع ساعت" :: measure                                 ; hour(1/4)
~نیم          :: number[size=fraction, written=article]  ; 1/2
~"و نیم"      :: and_half
~"زیر صفر"    :: below_zero

# Ranges.

تا :: range.to
~از :: range.from
~بین :: range.between
~و :: range.and
