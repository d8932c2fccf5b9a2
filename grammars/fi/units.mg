# Finnish amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

# A unit stands in any case, as its number does: kymmeneksi minuutiksi. A is "a" or "ä".

@paradigm declined WEAK STRONG ILLATIVE A MEANING NOUN
  ~{WEAK}n | ~{WEAK}ksi | ~{STRONG}n{A} | ~{ILLATIVE}        :: {NOUN}  ; {MEANING}
  ~{WEAK}ss{A} | ~{WEAK}st{A}                                :: {NOUN}  ; {MEANING}
  ~{WEAK}ll{A} | ~{WEAK}lt{A} | ~{WEAK}lle                   :: {NOUN}  ; {MEANING}

@row declined sekunni     sekunti     sekuntiin     a second     unit
@row declined minuuti     minuutti    minuuttiin    a minute     unit
@row declined tunni       tunti       tuntiin       a hour       unit
@row declined päivä       päivä       päivään       ä day        unit
@row declined vuorokaude  vuorokaute  vuorokauteen  a day        unit
@row declined viiko       viikko      viikkoon      a week       unit
@row declined kuukaude    kuukaute    kuukauteen    a month      unit
@row declined vuode       vuote       vuoteen       a year       unit
@row declined millimetri  millimetri  millimetriin  ä millimeter unit
@row declined senttimetri senttimetri senttimetriin ä centimeter unit
@row declined metri       metri       metriin       ä meter      unit
@row declined kilometri   kilometri   kilometriin   ä kilometer  unit
@row declined maili       maili       mailiin       a mile       unit
@row declined gramma      gramma      grammaan      a gram       unit
@row declined kilo        kilo        kiloon        a kilogram   unit
@row declined kilogramma  kilogramma  kilogrammaan  a kilogram   unit
@row declined millilitra  millilitra  millilitraan  a milliliter unit
@row declined desilitra   desilitra   desilitraan   a deciliter  unit
@row declined litra       litra       litraan       a liter      unit
@row declined hehtaari    hehtaari    hehtaariin    a hectare    unit
@row declined astee       astee       asteeseen     a degree     unit
@row declined prosenti    prosentti   prosenttiin   a percent    unit
@row declined euro        euro        euroon        a EUR        currency
@row declined dollari     dollari     dollariin     a dollar     currency
@row declined punna       punta       puntaan       a sterling   currency
@row declined kruunu      kruunu      kruunuun      a crown      currency
@row declined rupla       rupla       ruplaan       a ruble      currency
@row declined senti       sentti      senttiin      ä cent       subunit

~kilo | ~kiloa                         :: unit      ; kilogram
~desi | ~desiä                         :: unit      ; deciliter
~kilsa | ~kilsaa                       :: unit      ; kilometer
~minsa | ~minsaa                       :: unit      ; minute
~vuorokausi | ~vuorokautta             :: unit      ; day
~dollari | ~dollaria | ~taala | ~taalaa :: currency  ; dollar
~punta | ~puntaa                       :: currency  ; sterling
~kruunu | ~kruunua                     :: currency  ; crown
~sentti | ~senttiä                     :: subunit   ; cent
~ja                                    :: and
~pakkasta                              :: below_zero
ε :: =coins =money amount  ; and

~vartti | ~vartin | ~vartiksi | ~vartissa | ~varttitunti | ~varttitunnin :: measure  ; minute(15)
~"kolme varttia" | ~"kolmen vartin"                                     :: measure  ; minute(45)

~puoli | ~puolen | ~puoleksi | ~puolessa | ~puoleen | ~puolella :: number[size=fraction, written=article]  ; 1/2
~puolentoista | ~puoleksitoista | ~puolessatoista | ~puoleentoista :: number[size=fraction, written=article]  ; 3/2

# A unit with no number is one: tunnin ja viiden minuutin, minuutin ajastin.

~ε :: =unit amount             ; λunit. unit(1)
~ε :: =measure =and =unit amount  ; λy _ unit. unit(1) + y

@numeral [minuutin|tunnin] ajasti*|päästä|kuluttua
@numeral ajasti* [minuutiksi|tunniksi|minuuttiin|tuntiin]

# Ranges.

viiva                       :: range.to
~ja                         :: range.and
~välillä | ~väliltä         :: range.between.after
vähintään | ~yli | ~ainakin | ~"enemmän kuin"          :: range.above
enintään | ~alle | ~korkeintaan | ~"vähemmän kuin"     :: range.below
~"tai enemmän"              :: range.above.after
~"tai vähemmän"             :: range.below.after
~ei :: range.not
