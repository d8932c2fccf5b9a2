# Hindi amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

# The names of currencies are spelled in several ways.

@spelling रुपए रुपये रूपए रूपये
@spelling दिनार दीनार
@spelling डॉलर डालर
@spelling फ़ फ
@spelling ज़ ज
@spelling ियाई ियन ीयाई
@spelling अर् आर्
@spelling आर् अर्
@spelling ब्राज़ीली ब्राज़ीलियाई ब्राजीलियाई ब्राज़ीलियन
@spelling ग़ ग
@spelling ख़ ख
@spelling क़ क

रुपया                                  :: currency[plural=one]    ; rupee
रुपये                                   :: currency[plural=other]  ; rupee
~रुपए | ~रुपयों | ~रूपये | ~रूपए | ~रूपया    :: currency                ; rupee
~रुपैया | ~रुपेया | ~रुपिया | ~रुपीस        :: currency                ; rupee
डॉलर | ~डालर | ~डॉलरों                 :: currency                ; dollar
पाउंड | ~पाउण्ड                         :: currency                ; sterling
~"अमेरिकी डॉलर" | ~"अमरीकी डॉलर"       :: currency                ; USD
लीरा | ~लिरा | ~"तुर्की लिरा"           :: currency                ; TRY
वॉन | ~वोन                            :: currency                ; won
टका | ~टाका                           :: currency                ; BDT
नाइरा | ~नायरा                        :: currency                ; NGN
येन                                    :: currency                ; JPY
युआन                                   :: currency                ; CNY
~दिनार | ~दीनार                       :: currency                ; dinar
~फ़्रैंक | ~फ्रैंक                           :: currency                ; franc
~रैंड                                   :: currency                ; ZAR
~ड्राम                                 :: currency                ; AMD
~मनात                                 :: currency                ; either(XXX, AZN, TMT)
~फ्लोरिन                               :: currency                ; AWG
~क्रोना | ~क्रोन                        :: currency                ; crown
~"सऊदी रियाल"                         :: currency                ; SAR
~"मेक्सिकन पेसो"                         :: currency                ; MXN
~"स्वीडिश क्रोना"                       :: currency                ; SEK
~"थाई बाट" | ~"थाई बात"               :: currency                ; THB
~"अज़रबैजानी मनात"                      :: currency                ; AZN
~"आर्मेनियाई ड्राम"                      :: currency                ; AMD
~"हांगकांग डॉलर"                        :: currency                ; HKD
~"ताइवानी डॉलर"                       :: currency                ; TWD
~"यूएई दिरहम"                          :: currency                ; AED
~"नेपाली रुपये" | ~"नेपाली रुपए"           :: currency                ; NPR
~"ब्रिटिश पाउंड"                        :: currency                ; GBP
~"मोरक्कन दिरहम"                       :: currency                ; MAD
~"डेनिश क्रोन"                          :: currency                ; DKK
~"चेक कोरुना"                           :: currency                ; CZK
~"कैनेडियन डॉलर"                        :: currency                ; CAD
~"बहामियन डॉलर" | ~"बहामा डॉलर"       :: currency                ; BSD
~"ब्रुनेई डॉलर"                          :: currency                ; BND
~"पूर्वी कैरेबियन डॉलर"                   :: currency                ; XCD
~"कांगो फ़्रैंक"                           :: currency                ; CDF
~"अरूबान फ्लोरिन" | ~"अरूबा फ्लोरिन"      :: currency                ; AWG
~"केमैन आइलैंड्स डॉलर" | ~"कैमन आइलैंड्स डॉलर" :: currency                ; KYD
~"ब्राज़ीली रियल" | ~"ब्राज़ीली रियाल"    :: currency                ; BRL
~"यूक्रेनी रिव्निया"                      :: currency                ; UAH
~"बल्गेरियाई लेव"                        :: currency                ; BGN
~"कंबोडियाई रील"                       :: currency                ; KHR
~"बोत्सवाना पुला"                       :: currency                ; BWP
~"भूटानी नगुल्ट्रम" | ~नगुल्ट्रम             :: currency                ; BTN
~"कज़ाख़िस्तानी टेंगे" | ~टेंगे                :: currency                ; KZT
~क्वान्ज़ा | ~क्वांज़ा                      :: currency                ; AOA
~शेकेल | ~शेकल                           :: currency                ; ILS
~डोंग                                  :: currency                ; VND
~बहत | ~बाहत                          :: currency                ; THB
~रु | ~"रु." | ~रू | ~"रू." | ~रु॰         :: sign                    ; rupee

पैसा                :: subunit[plural=one]    ; paisa
पैसे                 :: subunit[plural=other]  ; paisa
~पैसों               :: subunit                ; paisa
सेंट | ~सेंट्स | ~सेण्ट   :: subunit                ; cent
पेंस | ~पेनी          :: subunit                ; λn. GBP(n/100)
~कुरुश | ~कुरुस | ~कुरस :: subunit                ; λn. TRY(n/100)
~कोबो              :: subunit                ; λn. NGN(n/100)
~जिओन              :: subunit                ; λn. KRW(n/100)

ε   :: =coins =money amount  ; and
~और :: and

~फ़ीसदी | ~फीसदी | ~फ़ीसद | ~परसेंट | ~पर्सेंट | ~परसेन्ट | ~पर्सेन्ट | ~percent :: unit     ; percent
~"प्रति शत" | ~"फ़ी सदी" | ~"per cent"                                 :: unit     ; percent
~"शत प्रतिशत"                                                         :: measure  ; percent(100)
~घंटों | ~घण्टा | ~घण्टे | ~घण्टों                                          :: unit     ; hour
~मिनटों                                                               :: unit     ; minute
~सेकेंड | ~सेकण्ड                                                         :: unit     ; second
~दिनों                                                                :: unit     ; day
~हफ़्ता | ~हफ़्ते | ~हफ़्तों | ~हफ्ता | ~हफ्ते                                  :: unit     ; week
~महीनों                                                               :: unit     ; month
साल | ~सालों | ~वर्षों | ~बरस                                           :: unit     ; year
~किलो | ~किग्रा                                                       :: unit     ; kilogram
~किमी                                                                :: unit     ; kilometer
~सेमी                                                                 :: unit     ; centimeter
डिग्री                                                                :: unit     ; degree

"आधा घंटा" | ~"आधे घंटे" :: measure                                 ; hour(1/2)
~आधा | ~आधे | ~आधी    :: number[size=fraction, written=article]  ; 1/2

# Ranges.

से :: range.to
~तक                  :: range.to.after
~और                  :: range.and
~"के बीच"             :: range.between.after
"कम से कम" | ~न्यूनतम   :: range.above
"ज़्यादा से ज़्यादा" | ~"अधिक से अधिक" | ~अधिकतम :: range.below
~"से ज़्यादा" | ~"से अधिक" | ~"से ऊपर" | ~"या ज़्यादा" | ~"या अधिक" | ~"या उससे अधिक" :: range.above.after
~"से कम" | ~"से नीचे" | ~"या कम" | ~"या उससे कम" :: range.below.after
~नहीं :: range.not.after

# Everyday names, and the English symbols that Hindi texts use.

~दिवस                               :: unit  ; day
~महीना | ~महीने                       :: unit  ; month
~फ़ारेनहाइट | ~"डिग्री फ़ारेनहाइट" | ~"° फ़ारेनहाइट" :: unit  ; fahrenheit
~सेल्सियस | ~"° सेल्सियस" | ~"डिग्री सेंटीग्रेड"      :: unit  ; celsius
~"शून्य से नीचे"                        :: below_zero
~t               :: letter  ; tonne
~yr | ~yrs       :: symbol  ; year
~hr | ~hrs       :: symbol  ; hour
~sec             :: symbol  ; second
~yd              :: symbol  ; yard
~mi              :: symbol  ; mile
~ha              :: letter  ; hectare
~ac              :: letter  ; acre
~gal             :: symbol  ; gallon
~qt              :: symbol  ; quart
~"km/hr" | ~kmph :: symbol  ; 'kilometer-per-hour'
~"mi/hr"         :: symbol  ; 'mile-per-hour'
