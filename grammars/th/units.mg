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
~ชม. :: unit ; hour
~อาทิตย์ :: unit ; week
~กิโลฯ | ~กก. :: unit ; kilogram
~ขีด :: unit ; λn. gram(100*n)
~ซีซี :: unit ; milliliter
ตัน               :: unit          ; tonne
ปอนด์ | ปอนด์น้ำหนัก :: unit          ; pound

ครึ่งชั่วโมง :: measure                                 ; hour(1/2)
~ครึ่ง     :: number[size=fraction, written=article]  ; 1/2
~ครึ่ง     :: and_half

# Ranges.

ถึง :: range.to
~จาก | ~ตั้งแต่ :: range.from
~ระหว่าง :: range.between
~กับ | ~และ :: range.and
อย่างน้อย | ~มากกว่า | ~เกิน | ~สูงกว่า | ~ขั้นต่ำ :: range.above
ไม่เกิน | ~น้อยกว่า | ~ต่ำกว่า | ~ไม่ถึง | ~อย่างมาก | ~สูงสุด :: range.below
~ขึ้นไป :: range.above.after
~ลงมา | ~ลงไป :: range.below.after
~ไม่ :: range.not
