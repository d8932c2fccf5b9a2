# Thai amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal
@join ""

บาท | ~บาทถ้วน             :: currency  ; THB
ดอลลาร์ | ~ดอลล่าร์ | ~เหรียญ :: currency  ; dollar
ปอนด์                      :: currency  ; sterling
เยน                       :: currency  ; JPY
หยวน                      :: currency  ; CNY
วอน                       :: currency  ; won
~ปอนด์สเตอร์ลิง              :: currency  ; GBP

สตางค์ :: subunit  ; λn. THB(n/100)
เซนต์  :: subunit  ; cent

ε          :: =coins =money amount  ; and
~กับ | ~และ :: and

~ร้อยละ           :: leading_unit  ; percent
~เปอร์เซนต์        :: unit          ; percent
ตัน               :: unit          ; tonne
ปอนด์ | ปอนด์น้ำหนัก :: unit          ; pound

ครึ่งชั่วโมง :: measure                                 ; hour(1/2)
~ครึ่ง     :: number[size=fraction, written=article]  ; 1/2
~ครึ่ง     :: and_half

# Ranges.

ถึง :: range.to
