# Czech amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine cardinal-neuter

@words cardinal-masculine units dolar dolary dolarů dolaru
@words cardinal-feminine  millisecond second minute hour foot mile tonne ounce pint fluid-ounce tablespoon teaspoon
@words cardinal-feminine  mile-per-hour kilowatt-hour kilocalorie koruna koruny korun libra libry liber
@words cardinal-neuter    percent permille euro eura eur

koruna :: currency[form=cardinal-feminine, plural=one]       ; either(CZK, SEK, NOK, DKK, ISK)
koruny :: currency[form=cardinal-feminine, plural=few|many]  ; either(CZK, SEK, NOK, DKK, ISK)
korun  :: currency[form=cardinal-feminine, plural=other]     ; either(CZK, SEK, NOK, DKK, ISK)
~korunu | ~korunami | ~korunách :: currency[form=cardinal-feminine]  ; either(CZK, SEK, NOK, DKK, ISK)
haléř  :: subunit[form=cardinal-masculine, plural=one]       ; λn. CZK(n/100)
haléře :: subunit[form=cardinal-masculine, plural=few|many]  ; λn. CZK(n/100)
haléřů :: subunit[form=cardinal-masculine, plural=other]     ; λn. CZK(n/100)

ε     :: =coins =money amount  ; and
~a    :: and
~", −" :: no_cents
~"a půl" :: and_half
~"pod nulou" :: below_zero

~sekundu | ~vteřina | ~vteřinu | ~vteřiny | ~vteřin | ~sekundách :: unit[form=cardinal-feminine]  ; second
~minutu | ~minutách | ~minutami :: unit[form=cardinal-feminine]  ; minute
~hodinu | ~hodinách | ~hodinami | ~"hod." :: unit[form=cardinal-feminine]  ; hour
~dnů | ~dnech  :: unit[form=cardinal-masculine]  ; day
~týdnech       :: unit[form=cardinal-masculine]  ; week
~měsících      :: unit[form=cardinal-masculine]  ; month
~letech | ~lety :: unit[form=cardinal-masculine]  ; year
~kilo | ~kila | ~kil :: unit[form=cardinal-neuter]  ; kilogram
~deka          :: unit[form=cardinal-neuter]     ; λn. gram(10*n)

~hodinu | ~hodina :: measure  ; hour(1)
~minutu | ~minuta :: measure  ; minute(1)
~"půl\-hodiny" | ~půlhodinu | ~půlhodina :: measure  ; hour(1/2)
~"čtvrt\-hodiny" | ~čtvrthodinu :: measure  ; hour(1/4)
~"tři čtvrtě hodiny" :: measure  ; hour(3/4)
~půl :: number[size=fraction, written=article]  ; 1/2

# Ranges.

až | ~do :: range.to
~od :: range.from
~mezi :: range.between
~a :: range.and
alespoň | ~aspoň | ~nejméně | ~minimálně | ~"více než" | ~"víc než" :: range.above
nejvýše | ~nanejvýš | ~maximálně | ~"méně než" | ~"míň než" :: range.below
~"a více" | ~"a víc" | ~"nebo více" :: range.above.after
~"nebo méně" :: range.below.after
~ne :: range.not
