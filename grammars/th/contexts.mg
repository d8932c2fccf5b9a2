# What Thai digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=บวก
@when [amount:*] / <word> -> link=ต่อ per=ต่อ
@when [number:*|range:*] บาท|ครั้ง|คน|ดอลลาร์ / <word> -> per=ต่อ
@when วันที่ [sequence:0#] -> numbering link=_
@when [sequence:0#] <month> -> numbering link=_

# A clock time is said with its units, which น. stands for: สิบสี่นาฬิกาสามสิบนาที.

@include "../../semantics/time.mg"

นาฬิกา :: =time.nothing =numbering.0..24 time.said.hours                   ; λ_ h. hour(h)
นาที   :: =time.nothing =numbering.1..59 time.said.minutes                 ; λ_ m. minute(m)
ε      :: =time.said.hours time.spoken[style=clock]
ε      :: =time.said.minutes =time.said.hours time.spoken[style=clock]    ; both
~น. | ~นาฬิกา :: time.abbreviation
~ε     :: =time.abbreviation =time.clock.figures time.written             ; both
~ε     :: =time.abbreviation =time.clock.pointed time.written             ; both

@when [time:#:##*|time:##:##*|time:#.##*|time:##.##*] -> style=clock
@when เวลา [time:#.##|time:##.##] <end> -> time

# A point also parts hours from minutes, and ends an abbreviation: ม.3.

@when [number:#.##|number:##.##|range:*.##] น.|นาฬิกา -> keep
@when เวลา [number:#.##|number:##.##|range:*.##] -> keep
@when เวลา [number:#.##|number:##.##] วินาที|นาที|ชั่วโมง|วัน|ปี -> numbering
@when ม|ป|อ|ปวช|ปวส|ศ|ซ|ถ [number:.#*] -> keep

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=กับ

# Scores.

@words score ชนะ แพ้ เสมอ สกอร์ คะแนน ประตู นำ อัตราส่วน

@when <score> [time:*|range:#-#] -> never
@when <score> [sequence:#-#|sequence:##-#|sequence:#:#] -> link=ต่อ

# Codes and phone numbers.

@words code โทร โทร. โทรศัพท์ เบอร์ เบอร์โทร สายด่วน รหัส รหัสไปรษณีย์ รหัสผ่าน รหัสยืนยัน หมายเลข บัญชี เลขที่บัญชี เลขบัตร
@words code คำสั่งซื้อ พัสดุ ลงท้ายด้วย ลงท้าย แฟกซ์ ทะเบียน เที่ยวบิน otp pin

@when <code> [sequence:###*] -> digits
@when <code> คือ|:|ที่|เลขที่ [sequence:###*] -> digits
@when <code> ของคุณคือ [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> [number:###*] บาท|เครื่อง|ชิ้น|รายการ|ครั้ง|ล้าน -> numbering
