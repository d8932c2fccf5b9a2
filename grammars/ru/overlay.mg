# What people say and write in Russian beyond the numbers of rules.rbnf.

@include cldr
@include arithmetic
@include decimals
@include long-places
@include digit-pairs
@include dozens
@include fractions
@include added-fractions
@include quotients
@spelling е ё
@form fraction fraction.number 4
@form compound thousandsprefixconjoined.1..999 asked  # the first part of a word: пятилетний

@variant ноль нуль
@variant ноля нуля
@variant нолю нулю
@variant нулем нолем
@variant нуле ноле
@variant одной одною
@variant девяносто девяноста
@variant восемью восьмью
@variant восемьюдесятью восьмьюдесятью
@variant тысячей тысячью тысячею
@variant пятьдесят "пять десят"
@variant шестьдесят "шесть десят"
@variant семьдесят "семь десят"
@variant восемьдесят "восемь десят"
@variant тысяча тыща
@variant тысячи тыщи
@variant тысячу тыщу
@variant тысяч тыщ

# "одна" and "один" are usually left out before a scale word: тысяча двести, миллион. A bare
# "тысячи" is not read, since it mostly means "thousands".

@variant "одна тысяч" тысяч

~ε :: cardinal-masculine.1..999.count[plural=one]             ; 1
~ε :: cardinal-masculine-genitive.1..999.count[plural=one]    ; 1
~ε :: cardinal-masculine-dative.1..999.count[plural=one]      ; 1
~ε :: cardinal-masculine-accusative.1..999.count[plural=one]  ; 1
~ε :: cardinal-masculine-locative.1..999.count[plural=one]    ; 1
~ε :: cardinal-masculine-ablative.1..999.count[plural=one]    ; 1
~ε :: cardinal-feminine.1..999.count[plural=one]              ; 1
~ε :: cardinal-feminine-dative.1..999.count[plural=one]       ; 1
~ε :: cardinal-feminine-accusative.1..999.count[plural=one]   ; 1
~ε :: cardinal-feminine-locative.1..999.count[plural=one]     ; 1
~ε :: cardinal-feminine-ablative.1..999.count[plural=one]     ; 1

~"тысячи " :: =cardinal-masculine-genitive.1..999 cardinal-masculine-genitive.1001..1999  ; λx. 1000 + x

# In years people decline the thousands too: двух тысяч пятого.

~"двух тысяч " :: =ordinal-masculine-genitive.1..99 ordinal-masculine-genitive  ; λx. 2000 + x
~"двух тысяч " :: =ordinal-masculine-locative.1..99 ordinal-masculine-locative  ; λx. 2000 + x

# The collective numerals: двое детей, столик на троих.

~двое | ~двоих | ~двоим | ~двоими :: cardinal-masculine  ; 2
~трое | ~троих | ~троим | ~троими :: cardinal-masculine  ; 3

четвер                :: collective -k  ; 4
пятер                 :: collective -k  ; 5
шестер                :: collective -k  ; 6
семер                 :: collective -k  ; 7
восьмер               :: collective -k  ; 8
девятер               :: collective -k  ; 9
десятер               :: collective -k  ; 10
~о | ~ых | ~ым | ~ыми :: =collective +k cardinal-masculine

# A denominator is a word of its own: "пяти десятых" is 0.5, but "пятидесятых" the fifties.

@tokens " десятых" " десятым" " десятыми" " сотых" " сотым" " сотыми"
@tokens " тысячных" " тысячным" " тысячными"

# Decimals as they are dictated: три запятая четырнадцать, три целых четырнадцать.

" запятая " | " точка " :: number.point                                                                          ; 0
"точка " | "запятая "   :: decimals.bare-point                                                                   ; 0
" целых " | " целая "   :: =fractions-feminine.places =cardinal-feminine.0..999 number.multiplier[sort=decimal]  ; decimal

полтора | полторы | полутора :: halves                      ; 1.5
" с половиной"               :: =end =number.count halves   ; λe. λx. $point(x, "5")
ε                            :: =halves number.unsigned
" с половиной"               :: =end =oblique_count halves  ; λe. λx. $point(x, "5")
ε                            :: =cardinal-masculine-genitive.2..999 oblique_count
ε                            :: =cardinal-masculine-dative.2..999 oblique_count
ε                            :: =cardinal-masculine-ablative.2..999 oblique_count
ε                            :: =halves number.multiplier[sort=decimal]

полтораста | полутораста :: number.unsigned  ; 150
"пол\-сотни"             :: number.unsigned  ; 50
"пол\-тысячи"            :: number.unsigned  ; 500
"пол\-миллиона"          :: number.unsigned  ; 500000
"пол\-миллиарда"         :: number.unsigned  ; 500000000
"пол\-дюжины"            :: number.unsigned  ; 6

# Fractions are feminine: одна пятая, две трети, семь двадцатых. A round numerator takes no
# denominator that could complete it, since "двадцать седьмых" is an ordinal.

ε   :: =unround.1..9.count[plural=P] fraction.numerator[agree=P]
ε   :: =unround.10..999.count[plural=P] fraction.numerator[agree=P, size=large]
" " :: =ordinal-plural-genitive.10..1000 =cardinal-feminine.20..99.count[plural=many] fraction.simple     ; over
" " :: =ordinal-plural-genitive.100..1000 =cardinal-feminine.100..999.count[plural=many] fraction.simple  ; over

" "  :: =ordinal-feminine.2 fraction.denominator[agree=one]
" "  :: =ordinal-feminine.5..1000 fraction.denominator[agree=one, size=large]
" "  :: =ordinal-plural-genitive.5..1000 fraction.denominator[agree=few|many, size=large]
~" " :: =ordinal-feminine.3..4 fraction.denominator[agree=one]
" "  :: =ordinal-plural-genitive.3..4 fraction.denominator[agree=many]
~" " :: =ordinal-plural-genitive.2..4 fraction.denominator[agree=few|many]
~" " :: =ordinal-plural.2..1000 fraction.denominator[agree=few, size=large]

" треть"      :: fraction.denominator[agree=one|accusative]  ; 3
" трети"      :: fraction.denominator[agree=few|oblique]     ; 3
~" третей"    :: fraction.denominator[agree=many|genitive]   ; 3
" четверть"   :: fraction.denominator[agree=one|accusative]  ; 4
" четверти"   :: fraction.denominator[agree=few|oblique]     ; 4
~" четвертей" :: fraction.denominator[agree=many|genitive]   ; 4

# In the other cases: одну пятую, одной пятой, двух третей, трем пятым, тремя пятыми.

~одну  :: fraction.numerator[agree=accusative]  ; 1
~одной :: fraction.numerator[agree=oblique]     ; 1
~ε     :: =cardinal-feminine-genitive.2..19 fraction.numerator[agree=genitive, size=large]
~ε     :: =cardinal-feminine-dative.2..19 fraction.numerator[agree=dative, size=large]
~ε     :: =cardinal-feminine-ablative.2..19 fraction.numerator[agree=instrumental, size=large]

" " :: =ordinal-feminine-accusative.2..100 fraction.denominator[agree=accusative, size=large]
" " :: =ordinal-feminine-genitive.2..100 fraction.denominator[agree=oblique, size=large]
" " :: =ordinal-plural-genitive.2..100 fraction.denominator[agree=genitive, size=large]
" " :: =ordinal-plural-dative.2..100 fraction.denominator[agree=dative, size=large]
" " :: =ordinal-plural-ablative.2..100 fraction.denominator[agree=instrumental, size=large]

" третям"     :: fraction.denominator[agree=dative]        ; 3
" третями"    :: fraction.denominator[agree=instrumental]  ; 3
" третях"     :: fraction.denominator[agree=genitive]      ; 3
" четвертям"  :: fraction.denominator[agree=dative]        ; 4
" четвертями" :: fraction.denominator[agree=instrumental]  ; 4
" четвертях"  :: fraction.denominator[agree=genitive]      ; 4

~половина | ~половину :: fraction.word  ; 1/2
~треть                :: fraction.word  ; 1/3
~четверть             :: fraction.word  ; 1/4

# Mixed numbers: два с половиной, две целых три седьмых.

полтора         :: fraction.mixed[size=small]  ; 3/2
" с половиной"  :: fraction.addend             ; 1/2
~" с четвертью" :: fraction.addend             ; 1/4
" с половиной"  :: number.share                ; 1/2
~" и " | ~" целая " | ~" целая и " | ~" целых " | ~" целых и " :: fraction.and                ; 0
~ε              :: =cardinal-feminine.1..999 fraction.whole[size=small]
~" целую " | ~" целую и " | ~" целой " | ~" целой и " :: fraction.and                ; 0
~одну | ~одной  :: fraction.whole[size=small]  ; 1

~" делить на " | ~" разделить на " | ~" деленное на " :: quotient.over  ; 0

" дюжина" | " дюжины" | " дюжин" | " дюжину" :: dozens.dozen                                  ; 0
" десяток" | " десятка" | " десятков" :: dozens.ten                                    ; 0
" сотня" | " сотни" | " сотен" | " сотню" :: =end =cardinal-feminine.1..9 number.unsigned  ; λe. λx. 100*x
дюжина | дюжину                       :: number.unsigned                               ; 12
десяток                               :: number.unsigned                               ; 10
сотня | сотню                         :: number.unsigned                               ; 100
пара | пару                           :: number.unsigned                               ; 2

# Abbreviations after digits: 5 тыс., 3 млн.

~" тыс" | ~" тыс\-."   :: scale.1000               ; 1000
~" млн" | ~" млн\-."   :: scale.1000000            ; 10^6
~" млрд" | ~" млрд\-." :: scale.1000000000         ; 10^9
~" трлн" | ~" трлн\-." :: scale.1000000000000      ; 10^12
к                      :: figures.thousand-letter  ; 0

# Ordinals in digits with the whole ending: 4-ый, 3-ья, 1-ого.

ε                      :: =figures.0..999999 ranked -k
~-ый | ~-ой | ~-ий     :: =ranked +k figures-ordinal-masculine
~-ое | ~-ье            :: =ranked +k figures-ordinal-neuter
~-ая | ~-ья            :: =ranked +k figures-ordinal-feminine
~-ые | ~-ьи            :: =ranked +k figures-ordinal-plural
~-ого | ~-его | ~-ьего :: =ranked +k figures-ordinal-masculine-genitive
~-ому | ~-ему | ~-ьему :: =ranked +k figures-ordinal-masculine-dative
~-ом | ~-ем | ~-ьем    :: =ranked +k figures-ordinal-masculine-locative
~-ым | ~-им | ~-ьим    :: =ranked +k figures-ordinal-masculine-ablative
~-ей | ~-ьей           :: =ranked +k figures-ordinal-feminine-genitive
~-ую | ~-ью            :: =ranked +k figures-ordinal-feminine-accusative
~-ых | ~-их | ~-ьих    :: =ranked +k figures-ordinal-plural-genitive
~-ыми | ~-ими          :: =ranked +k figures-ordinal-plural-ablative

# In a sentence these words are more often no number.

@lone  [половина|половину|треть|четверть|дюжина|дюжину|десяток|сотня|сотню|пара|пару]
@never [*-на-*]
@never [точка-*|запятая-*|*-к|1к|2к|3к|4к]
@never [одна-вторая|две-вторые|две-вторых|три-вторых] <word>
