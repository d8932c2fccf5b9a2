# Ukrainian amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine cardinal-neuter
@words cardinal-masculine units долар долари доларів долара євро
@words cardinal-feminine  millisecond second minute hour mile tonne ounce pint cup fluid-ounce tablespoon teaspoon
@words cardinal-feminine  mile-per-hour kilowatt-hour kilocalorie

гривня         :: currency[form=cardinal-feminine, plural=one]        ; UAH
гривні         :: currency[form=cardinal-feminine, plural=few|other]  ; UAH
гривень        :: currency[form=cardinal-feminine, plural=many]       ; UAH
~гривню        :: currency[form=cardinal-feminine]                    ; UAH
долар          :: currency[form=cardinal-masculine, plural=one]       ; dollar
долари         :: currency[form=cardinal-masculine, plural=few]       ; dollar
доларів        :: currency[form=cardinal-masculine, plural=many]      ; dollar
долара         :: currency[form=cardinal-masculine, plural=other]     ; dollar
~грн | ~"грн." :: sign                                                ; UAH
копійка        :: subunit[form=cardinal-feminine, plural=one]         ; λn. UAH(n/100)
копійки        :: subunit[form=cardinal-feminine, plural=few|other]   ; λn. UAH(n/100)
копійок        :: subunit[form=cardinal-feminine, plural=many]        ; λn. UAH(n/100)
~коп | ~"коп." :: subunit[form=cardinal-feminine]                     ; λn. UAH(n/100)
цент           :: subunit[form=cardinal-masculine, plural=one]        ; cent
центи          :: subunit[form=cardinal-masculine, plural=few]        ; cent
центів         :: subunit[form=cardinal-masculine, plural=many]       ; cent
цента          :: subunit[form=cardinal-masculine, plural=other]      ; cent

ε        :: =coins =money amount  ; and
~і | ~та :: and

~процент | ~проценти | ~процентів | ~процента :: unit[form=cardinal-masculine]  ; percent

~секунду | ~секундах | ~"сек." | ~сек :: unit[form=cardinal-feminine]  ; second
~хвилину | ~хвилинах | ~хвилинами | ~хвилинку | ~хвилинки | ~хвилинок :: unit[form=cardinal-feminine]  ; minute
~годину | ~годинах | ~годинами :: unit[form=cardinal-feminine]  ; hour
~доба | ~добу | ~доби | ~діб   :: unit[form=cardinal-feminine]  ; day
~кіло :: unit[form=cardinal-masculine]  ; kilogram

~година | ~годину   :: measure  ; hour(1)
~хвилина | ~хвилину :: measure  ; minute(1)
~"пів\-години"      :: measure  ; hour(1/2)
~"чверть години"    :: measure  ; hour(1/4)
~"пів\-хвилини"     :: measure  ; minute(1/2)
~"пів\-року"        :: measure  ; year(1/2)
~"пів\-літра"       :: measure  ; liter(1/2)
~"пів\-кіло" | ~"пів\-кілограма" :: measure  ; kilogram(1/2)
~"з половиною"      :: and_half
~морозу | ~"нижче нуля" :: below_zero

# Ranges.

до :: range.to
~від :: range.from
~між :: range.between
~і | ~та | ~й :: range.and
щонайменше | ~принаймні | ~мінімум | ~понад | ~більше | ~"більше ніж" :: range.above
щонайбільше | ~максимум | ~менше | ~"менше ніж" :: range.below
~"і більше" | ~"або більше" :: range.above.after
~"або менше" :: range.below.after
~не :: range.not
