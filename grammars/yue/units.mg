# Cantonese amounts: what CLDR lacks.

@include "../zh-Hant/units.mg"


# One may be left out before "and a half": 個半鐘.

~個半鐘 | ~個半鐘頭 | ~個半小時 :: measure ; hour(3/2)
~個半月 :: measure ; month(3/2)
~分半鐘 :: measure ; minute(3/2)

# A fraction needs no 之: 四分一升.

~分 :: =cardinal.1..9 =cardinal.2..10 number[size=fraction, written=words]  ; λa b. a/b
