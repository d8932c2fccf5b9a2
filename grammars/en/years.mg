# English years come in two halves: nineteen seventy-four, nineteen oh-five, nineteen hundred.

@include arithmetic

ε :: =ten from10to99
ε :: =from11to99[kind=cardinal] from10to99

hundred                              :: early  ; 0
"oh-" | ~"o-" | ~"zero " | ~"aught " :: =from1to9[kind=cardinal] early

" " :: =from10to99 =from10to99 year_count           ; scale(100)
" " :: =early =from11to99[kind=unround] year_count  ; scale(100)

# The first ten years of a millennium are cardinals, like the years below 1000 and above 9999.

ε    :: =ten millennium
ε    :: =tens millennium
~ε   :: =early early_in_millennium
~" " :: =early_in_millennium =millennium year_count  ; scale(100)
~ε   :: =positive[kind=cardinal, style=plain] year_count

# four seventy-six, eight oh-five.

~ε     :: =from10to99 late
~"oh-" :: =from1to9[kind=cardinal] late
~" "   :: =late =from1to9[kind=cardinal] year_count  ; scale(100)

ε                       :: =zero year
ε                       :: =year_count year
"minus " | ~"negative " :: =year_count year  ; negative

# Rooms, flights and prices leave out "hundred" too: two forty-seven, one oh three point five.

ε          :: =from10to99 clipped_rest
"oh-"      :: =from1to9[kind=cardinal] clipped_rest
" "        :: =clipped_rest =from1to9[kind=cardinal] clipped_whole  ; scale(100)
ε          :: =clipped_whole clipped
" hundred" :: =no_rest =from1to9[kind=cardinal] clipped              ; scale(100)
~" point " :: =after_point =clipped_whole clipped                   ; decimal
