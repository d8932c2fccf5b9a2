# Vietnamese amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

đồng | ~"Việt Nam đồng" | ~"đồng Việt Nam" :: currency  ; VND
"đô la" | ~đô | ~đôla                      :: currency  ; dollar
~"đô Mỹ" | ~"Mỹ kim"                       :: currency  ; USD
~"đô Úc"                                   :: currency  ; AUD
~"đô Sing"                                 :: currency  ; SGD
~"đô Canada"                               :: currency  ; CAD
~"đô Hồng Kông"                            :: currency  ; HKD
~"đô Đài Loan" | ~"Đài tệ"                 :: currency  ; TWD
~baht | ~"bạt Thái"                        :: currency  ; THB
~"rinh gít"                                :: currency  ; MYR
~uôn                                       :: currency  ; won
~tệ                                        :: currency  ; CNY
~"ru pi" | ~rupi                           :: currency  ; rupee
euro | ~"ơ rô"                             :: currency  ; EUR
yên                                        :: currency  ; JPY
~bảng                                      :: currency  ; GBP
won                                        :: currency  ; won
~dirham | ~dirhams                         :: currency  ; dirham
~đ | ~VNĐ | ~vnđ | ~vnd                    :: sign      ; VND

xu | ~xen | ~cent | ~cents :: subunit  ; cent
~penny | ~pennies | ~pence :: subunit  ; penny

ε   :: =coins =money amount  ; and
~và :: and

"phần trăm"                              :: unit     ; percent
~"trăm phần trăm"                        :: measure  ; percent(100)
giờ | ~tiếng | ~"tiếng đồng hồ"          :: unit     ; hour
"ki lô mét" | ~"cây số"                  :: unit     ; kilometer
"ki lô gam" | ~ký | ~kí | ~cân           :: unit     ; kilogram
"xen ti mét" | ~"xăng ti mét" | ~phân    :: unit     ; centimeter
"mi li gam" :: unit ; milligram
"mi li lít" :: unit ; milliliter
"mi li mét" :: unit ; millimeter
"ki lô bai" :: unit ; kilobyte
"mê ga bai" :: unit ; megabyte
"gi ga bai" :: unit ; gigabyte
~lạng :: unit ; λn. gram(100*n)
~gb :: symbol ; gigabyte
~tb :: symbol ; terabyte
~p :: letter ; minute
~s :: letter ; second
~v :: letter ; volt
tấn                                      :: unit     ; tonne
"ki lô mét trên giờ" | ~"cây số một giờ" :: unit     ; 'kilometer-per-hour'
"mét trên giây"                          :: unit     ; 'meter-per-second'
"độ C" | ~"độ xê"                        :: unit     ; celsius
"dặm trên giờ"                           :: unit     ; 'mile-per-hour'

"nửa giờ" | ~"nửa tiếng" :: measure                                 ; hour(1/2)
~nửa                     :: number[size=fraction, written=article]  ; 1/2
~rưỡi                    :: and_half

@never lúc|vào [hour:*giờ*]
@never [hour:*giờ*|minute:*giờ*] sáng|trưa|chiều|tối|đêm|kém|rưỡi-sáng|rưỡi-chiều|rưỡi-tối
@never [*đồng] hồ|chí|nghiệp
@lone  [*bảng|*phân|*ký] <word>
@never ngày [month:*]
@never thứ [day:*|week:*|month:*|year:*]
@never [*tệ] nạn|hại|quá
@never [*-tê|*-te]

# After a price, một is "per".
@lone đồng|đô|la|euro [một-*]

# Ranges.

đến :: range.to
~tới :: range.to
~từ :: range.from
~giữa | ~"trong khoảng" :: range.between
~và :: range.and
"ít nhất" | ~hơn | ~trên | ~"nhiều hơn" | ~"lớn hơn" | ~"cao hơn" | ~"tối thiểu" | ~"ít nhất là" :: range.above
"tối đa" | ~dưới | ~"ít hơn" | ~"nhỏ hơn" | ~"thấp hơn" | ~"nhiều nhất" | ~"chưa đến" | ~"chưa tới" | ~"chưa đầy" :: range.below
~"không quá" | ~"không tới" | ~"không đến" | ~"không vượt quá" :: range.below
~"trở lên" :: range.above.after
~"trở xuống" | ~"đổ lại" :: range.below.after
~không :: range.not
~ε :: =range.above.after =range.end =range.from range.spoken  ; λ_ a _. low(a)
~ε :: =range.below.after =range.end =range.from range.spoken  ; λ_ b _. high(b)
