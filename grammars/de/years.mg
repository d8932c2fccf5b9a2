# German years: from 1100 to 1999 they count hundreds, and otherwise they are cardinals.

@include arithmetic

ε  :: =from1100to1999[end=eins] year_count
~ε :: =number[below=10^24, end=eins] year_count

# People also say them in two halves: neunzehn vierundachtzig, zwanzig null fünf.

ε           :: =from11to19 century
"zwan\-zig" :: century                           ; 20
ε           :: =ten year_of_century
ε           :: =from11to19 year_of_century
ε           :: =from20to99 year_of_century
"null "     :: =one[end=eins] year_of_century
"null "     :: =from2to9 year_of_century
~" "        :: =year_of_century =century halves  ; scale(100)
~ε          :: =halves year_count

ε        :: =zero year
ε        :: =year_count year
"minus " :: =year_count year  ; negative
