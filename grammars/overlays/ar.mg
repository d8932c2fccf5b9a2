# The conjunction is often typed apart from the tens, and the hamza left out.

@include cldr
@spelling أ ا
@spelling إ ا

@variant مائة مئة
@variant وعشرون "و عشرون"
@variant وثلاثون "و ثلاثون"
@variant وأربعون "و أربعون"
@variant وخمسون "و خمسون"
@variant وستون "و ستون"
@variant وسبعون "و سبعون"
@variant وثمانون "و ثمانون"
@variant وتسعون "و تسعون"
