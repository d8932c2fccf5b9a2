# Burmese beyond its rules: "hundred" and "thousand" are also written with the creaky tone where nothing follows.

@include cldr

~ထောင့် :: =end =cardinal.1..9 cardinal.1000..9999  ; λe. λx. 1000*x
~ရာ့    :: =end =cardinal.1..9 cardinal.100..999    ; λe. λx. 100*x
