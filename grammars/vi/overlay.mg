# What people say in Vietnamese beyond the rules.

@include cldr
@include decimals
@include fractions
@include quotients
@include dozens
@unaccented
@spelling đ d

@form fraction fraction.number 4

# mươi may be left out where the unit shows that it was there: ba mốt, hăm hai.

mốt        :: changed  ; 1
tư         :: changed  ; 4
lăm | nhăm :: changed  ; 5

ε :: =changed unit
ε :: =cardinal.2..3 unit
ε :: =cardinal.6..9 unit

~" "     :: =changed =cardinal.2..9 cardinal.21..95  ; λy. λx. 10*x + y
~"hăm "  :: =unit cardinal.21..29                    ; λy. 20 + y
~"băm "  :: =unit cardinal.31..39                    ; λy. 30 + y
~" chục" :: =end =cardinal.1..9 number.unsigned      ; λe. λx. 10*x
~" chục" :: =end =cardinal.2..9 cardinal.20..90      ; λe. λx. 10*x

# In a longer numeral any unit will do, but for the next after the ten: "hai ba triệu" is two or
# three million. At its start năm is no ten, as "năm hai nghìn" is the year 2000.

"hai "  :: =cardinal.2 short                    ; λy. 20 + y
" "     :: =cardinal.6..9 =cardinal.2..4 short  ; λy. λx. 10*x + y
" "     :: =cardinal.2..3 =cardinal.3..4 short  ; λy. λx. 10*x + y
" "     :: =cardinal.2..3 =cardinal.6..9 short  ; λy. λx. 10*x + y
" sáu"  :: =end =cardinal.6..9 short            ; λe. λx. 10*x + 6
" bảy"  :: =end =cardinal.7..9 short            ; λe. λx. 10*x + 7
" tám"  :: =end =cardinal.8..9 short            ; λe. λx. 10*x + 8
"sáu "  :: =cardinal.8..9 short                 ; λy. 60 + y
" chín" :: =end =cardinal.7 short               ; λe. λx. 79
" chín" :: =end =cardinal.9 short               ; λe. λx. 99

# Where only a number can stand, so will every unit.

ε :: =cardinal.2..3 plain
ε :: =cardinal.6..9 plain

" " :: =plain =cardinal.2..9 pair  ; λy. λx. 10*x + y

~ε :: =pair quotient.numerator
~ε :: =pair quotient.denominator
ε  :: =pair =number.minus number.other                                   ; λx. λw. -x
ε  :: =pair rest[below=1000]
ε  :: =numbering.places =number.point =pair decimals.number[size=small]  ; λy. λw. λx. $point(x, y)

" nghìn " | " ngàn " :: =pair =count number.unsigned  ; λy. λx. 1000*x + y

# By itself such a pair is more often two digits of a code, so the marks ask for a measure after it.

ε :: =short number.unsigned

ε :: =short decimals.whole[size=small]
ε :: =short count
ε :: =cardinal.1..999 count

ε :: =end rest
ε :: =after-thousand-or-more.1..999 rest[below=1000]
ε :: =after-million.1..999999 rest[below=10^6]
ε :: =after-million.1..999999999 rest[below=10^9]

# Before a scale word, năm after mươi cannot be "years".

ε           :: =short rough
" mươi năm" :: =end =cardinal.2..9 rough  ; λe. λx. 10*x + 5

" nghìn " | " ngàn " :: =rest[below=1000] =rough number.unsigned  ; λy. λx. 1000*x + y
" triệu "            :: =rest[below=10^6] =rough number.unsigned  ; λy. λx. 10^6*x + y
" tỷ " | " tỉ "      :: =rest[below=10^9] =rough number.unsigned  ; λy. λx. 10^9*x + y

" triệu "       :: =rest[below=10^6] =pair rough_millions  ; λy. λx. 10^6*x + y
" tỷ " | " tỉ " :: =rough_millions =count number.unsigned  ; λy. λx. 10^9*x + y

# With a rest after it, no count is "two or three": hai ba triệu sáu trăm nghìn.

" nghìn " | " ngàn " :: =cardinal.100..999 =pair number.unsigned            ; λy. λx. 1000*x + y
" triệu "            :: =cardinal.100..999999 =pair number.unsigned         ; λy. λx. 10^6*x + y
" tỷ " | " tỉ "      :: =cardinal.1000000..999999999 =pair number.unsigned  ; λy. λx. 10^9*x + y

# A last digit with no lẻ before it counts the next smaller unit, and rưỡi is 5 of them:
# một triệu hai is 1,200,000. Not so năm: "một trăm năm" is a hundred years.

ε    :: =cardinal.2..4 next
ε    :: =cardinal.6..9 next
mốt  :: next  ; 1
tư   :: next  ; 4
rưỡi :: next  ; 5
rưởi :: next  ; 5

~" trăm "              :: =next =cardinal.1..9 cardinal.110..990                     ; λy. λx. 100*x + 10*y
~" nghìn " | ~" ngàn " :: =next =count cardinal.1100..999900               ; λy. λx. 1000*x + 100*y
~" vạn "               :: =next =cardinal.1..99 cardinal.11000..999000               ; λy. λx. 10^4*x + 1000*y
~" triệu "             :: =next =count cardinal.1100000..999900000         ; λy. λx. 10^6*x + 10^5*y
~" tỷ " | ~" tỉ "      :: =next =count cardinal.1100000000..999900000000   ; λy. λx. 10^9*x + 10^8*y

# Then even một may go: trăm rưỡi.

"trăm "            :: =changed_next number.unsigned  ; λy. 100 + 10*y
"nghìn " | "ngàn " :: =changed_next number.unsigned  ; λy. 1000 + 100*y
"triệu "           :: =changed_next number.unsigned  ; λy. 10^6 + 10^5*y

mốt  :: changed_next  ; 1
rưỡi :: changed_next  ; 5

~" vạn"                                                 :: scale.10000          ; 10000
~" nghìn tỷ" | ~" nghìn tỉ" | ~" ngàn tỷ" | ~" ngàn tỉ" :: scale.1000000000000  ; 10^12

" vạn"        :: =end =cardinal.100..999 number.unsigned            ; λe. λx. 10^4*x
" chục"       :: =end =figures.1..9 figures.other                   ; λe. λx. 10*x
" tỷ" | " tỉ" :: =end =decimals.number[size=large] number.unsigned  ; λe. λx. 10^9*x

~"chục nghìn" | ~"chục ngàn" :: number.unsigned  ; 10^4
~"trăm nghìn" | ~"trăm ngàn" :: number.unsigned  ; 10^5

# Digits take turns with scale words, and tr is short for triệu: 3 triệu 500 nghìn, 3 triệu 2, 1tr5.

" triệu " | tr  :: million  ; 0
" tỷ " | " tỉ " :: billion  ; 0

tr :: =end =figures.before-letter figures.other            ; λe. λx. 10^6*x
ε  :: =figures.1..9 =million =figures.count figures.other  ; λy. λw. λx. 10^6*x + 10^5*y
ε  :: =figures.1..9 =billion =figures.count figures.other  ; λy. λw. λx. 10^9*x + 10^8*y

" nghìn " | " ngàn " :: thousand  ; 0

ε :: =thousand =figures.10..999 thousands                   ; λw. λx. 1000*x
ε :: =figures.10..999 =thousand =figures.10..999 thousands  ; λy. λw. λx. 1000*x + y
ε :: =thousands figures.other
ε :: =thousands =million =figures.count figures.other       ; λy. λw. λx. 10^6*x + y

# The places are single digits or one number. In pairs, "ba mươi bốn" could be 30 and 4.

@drop ε :: =numbering.groups decimals.places

ε :: =numbering.10..99 decimals.as-one  ; λx. $digits(x)

~tư  :: cardinal.places  ; "4"
~lăm :: cardinal.places  ; "5"

~"tư " :: =cardinal.places cardinal.places  ; λy. $join("4", y)

# Ranks and prizes have numerals of their own: hạng nhất, giải nhì.

nhất :: number.unsigned  ; 1
nhì  :: number.unsigned  ; 2

# Fractions. "phần trăm" is per cent.

" phần " | ~" trên " | ~" chia " :: quotient.over  ; 0
" và "                           :: quotient.and   ; 0

tư              :: quotient.denominator  ; 4
~nghìn | ~ngàn  :: quotient.denominator  ; 1000
~triệu          :: quotient.denominator  ; 10^6
~nửa | ~"một nửa" :: fraction.word       ; 1/2

~" rưỡi" :: =end =cardinal.1..99 fraction.mixed[size=small]  ; λe. λx. x + 1/2
~" rưỡi" :: number.share                                     ; 1/2
" tá"    :: dozens.dozen                                     ; 0

~tư :: digits.digit  ; 4

# A year is also said digit by digit: một chín bốn lăm, hai không linh sáu.

@form numbering-year year.digits asked

~"một "  :: year.thousands  ; 1
~"hai "  :: year.thousands  ; 2
~ε       :: =digits.digit year.digit
~linh | ~lẻ :: year.digit   ; 0
~ε       :: =changed year.digit
~" "     :: =year.digit year.next
~ε :: =year.next =year.next =digits.digit =year.thousands year.digits  ; λd. λc. λb. λa. 1000*a + 100*b + 10*c + d
