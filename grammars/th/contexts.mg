# What Thai digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=บวก
@when [amount:*] / <word> -> link=ต่อ
@when [ordinal:*] -> ordinal
@when วันที่ [sequence:0#] -> numbering link=_
@when [sequence:0#] <month> -> numbering link=_

# A point also parts hours from minutes, and ends an abbreviation: ม.3.

@when [number:#.##|number:##.##|range:*.##] น.|นาฬิกา -> keep
@when เวลา [number:#.##|number:##.##|range:*.##] -> keep
@when เวลา [number:#.##|number:##.##] วินาที|นาที|ชั่วโมง|วัน|ปี -> numbering
@when ม|ป|อ|ปวช|ปวส|ศ|ซ|ถ [number:.#*] -> keep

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
