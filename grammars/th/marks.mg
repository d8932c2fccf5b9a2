# Thai words that have a numeral's letters in them. docs/running-text.md explains the directives.

@never [ห้า] ม|ง|ว
@never [เก้า] อี้
@never [หก] ล้ม
@never โก [หก]
@never [สาม] ารถ|ัญ|เณร
@never [พัน] ธ
@never สัม|ผูก|ผลิต [พัน]
@never เรียบ [ร้อย]
@never [ร้อย] ละ|ตำรวจ|ตรี|โท|เอก|มาลัย|กรอง
@never มือ [สอง]
@never น้ำ|ทำ [หก] ใส่|เลอะ|รด
@never [ศูนย์] กลาง|การค้า|บริการ
@lone  [แสน|ล้าน|พัน|หมื่น]
@lone  [ครึ่ง|นึง|ร้อยเอ็ด]
@never ส่วน|อัน|น้ำ [หนึ่ง] เดียว|ใจ
@never [สอง] แถว
@never [สี่] แยก|เหลี่ยม
@never [สาม] แยก|เหลี่ยม
@never [ศูนย์] อาหาร|วิจัย|ข้อมูล|รวม|หน้า
@never [แสน] สุข|ดี|สบาย
@lone  ส่วน|วัน|คน|ครั้ง|อย่าง|แห่ง [หนึ่ง]

# A year is written with no group separator.
@numeral ปี|พ.ศ.|ค.ศ. [<numbering-year>]

# Hesitations inside a numeral.
@words filler เอ่อ อืม อ่า

# ตีห้าครึ่ง is half past five.

@lone ตี|บ่าย [*ครึ่ง]
