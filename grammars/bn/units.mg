# Bengali amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

টাকা | ~টাকার | ~টাকায় | ~টাকাও :: currency  ; either(BDT, INR)
রুপি | ~রুপী                      :: currency  ; rupee
ডলার | ~ডলারের | ~ডলারে         :: currency  ; dollar
পাউন্ড                           :: currency  ; sterling
ইয়েন                            :: currency  ; JPY

পয়সা | ~পয়সার :: subunit  ; λn. either(BDT, INR)(n/100)
সেন্ট          :: subunit  ; cent

ε         :: =coins =money amount  ; and
~এবং | ~ও :: and

~শতাংশের | ~পার্সেন্ট     :: unit            ; percent
~শতকরা                  :: leading_symbol  ; percent
~ঘন্টা | ~ঘণ্টার | ~ঘণ্টায় :: unit            ; hour
~মিনিটে | ~মিনিটের      :: unit            ; minute
~দিনে | ~দিনের          :: unit            ; day
ডিগ্রি                   :: unit            ; degree
"ডিগ্রি সেলসিয়াস"        :: unit            ; celsius
পাউন্ড | "পাউন্ড ওজন"     :: unit            ; pound

"আধ ঘণ্টা" | ~"আধা ঘণ্টা" | ~"আধ ঘন্টা" :: measure  ; hour(1/2)

# Ranges.

থেকে :: range.to
