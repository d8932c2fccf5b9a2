# Vietnamese words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary triều triêu
@words measure đồng đô euro tuổi phần-trăm độ phút giây giờ ngày cân mét

@words one một
@include "../patterns/article.mg"

@numeral [một] giờ
@lone    [không]
@numeral <number>|số [không]
@numeral [không] <number>|độ
@lone    mỗi|hàng|nhiều|vài|cuối|đầu|trong [năm]
@lone    [năm] nay|ngoái|sau|trước|tới|mới|học|<number>
@lone    <number> [năm] <word>
@numeral <number> [năm] <number>
@lone    mươi|mười|trăm|nghìn|ngàn|triệu|tỷ|tỉ|chục|những|các|mấy|nửa|cả|suốt|từ|vào|của [năm]
@lone    [năm] ấy|đó|qua|gần|nào|ngoài|tháng|thứ|xưa|sinh

# "ba" is also "father", "chín" "ripe", "tỷ" "ratio", and the weekdays are ordinals.
@lone [ba] mẹ|má|ơi|tôi|con|em|anh|lô|Lan|của|hoa|chỉ|Đình|Vì|Bể|ba
@lone nấu|đã|chưa|trái|quả|cơm|thịt|lúa [chín] <end>|rồi|và
@lone [chín] chắn|muồi|vàng|đỏ|mọng|rộ|tới|kỹ|đều|mềm
@lone [bốn] bề|phương
@lone [tám] chuyện
@lone cả [hai|ba] đều|cùng|<end>
@lone anh|chị|bà|ông|cô|chú|dì|cậu|bác|thím [hai|ba|năm|sáu|bảy|tám|chín]
@numeral [hai|ba|sáu|bảy|tám|chín] <measure>
@lone [thứ-hai|thứ-ba|thứ-tư|thứ-năm|thứ-sáu|thứ-bảy] tuần|này|tới|ngày|hàng
@lone vào|hôm|sáng|chiều|tối|là [thứ-hai|thứ-ba|thứ-tư|thứ-năm|thứ-sáu|thứ-bảy]
@lone [tư|tỷ|tỉ|triệu|nửa|chục|tá|đầu-tiên|ba-tư]
@lone phần|hàng|vài|mấy [trăm|nghìn|ngàn]

# These begin words of two syllables: symptom, billionaire, ratio, document.
@never [*-triệu] chứng|phú|tập|hồi
@never [*-tỷ|*-tỉ] phú|lệ|số|giá|trọng|suất
@never [*-vạn] vật|sự
@never [*-tư] liệu|vấn|nhân|lệnh|tưởng|duy|thế|pháp|cách

# "hai ba trăm" is two or three hundred, and "hai mươi mấy" twenty-odd.
@words digit hai ba bốn sáu bảy bẩy tám chín
@lone [<digit>] <digit>|năm trăm|chục|nghìn|ngàn|triệu|tỷ|tỉ
@lone <digit> [*-trăm|*-chục|*-nghìn|*-ngàn|*-triệu|*-tỷ|*-tỉ]
@lone [*mươi|*mười|*trăm|*nghìn|*ngàn|*triệu] mấy
@lone hàng|vài|mấy|nhiều [chục-*|trăm-*]
@lone [*nghìn|*ngàn|*triệu] không trăm

# Two digits are one number only before a measure.
@words pair hai-hai hai-sáu hai-bảy hai-tám hai-chín ba-hai ba-ba ba-sáu ba-bảy ba-tám ba-chín
@words pair bốn-hai bốn-ba bốn-sáu bốn-bảy bốn-tám bốn-chín sáu-hai sáu-ba sáu-sáu sáu-tám sáu-chín
@words pair bảy-hai bảy-ba bảy-sáu bảy-bảy bảy-chín tám-hai tám-ba tám-sáu tám-bảy tám-tám
@words pair chín-hai chín-ba chín-sáu chín-bảy chín-tám chín-chín
@never   [<pair>]
@numeral [<pair>] <measure>

# Without their accents, numerals are other words, unless the rest has none either.
@words bare sau nam tam bay bon tu chin mot muoi tram ngan lam le ty ti trieu khong
@words bare-edge sau-* nam-* tam-* bay-* bon-* tu-* chin-* *-sau *-nam *-tam *-bay *-bon *-tu *-chin *-lam
@never   [<bare>|<bare-edge>|*-sau-*|*-nam-*|*-tam-*|*-bay-*]
@numeral [muoi-*|*-muoi*|*-tram*|*-nghin*|*-ngan*|*-trieu*]

# After a month and before thousands, "năm" is "year", also among digits.
@lone  tháng <word> [năm]
@lone  tháng mười một|hai [năm]
@never tháng <word> [digits:năm]
@never tháng mười một|hai [digits:năm]
@never [digits:năm] <number> nghìn|ngàn
@lone  [năm] một-chín|một-tám|hai-không
@never [digits:năm] một-chín|một-tám|hai-không <word> <word>

# A year is written with no group separator.
@numeral năm [<numbering-year>]

# Elsewhere "nhất" is "most", and after a price "một" is "per".
@never   [nhất|nhì]
@numeral hạng|giải [nhất|nhì]
@lone    đồng|đô|la|euro [một]
@lone    [*-tỷ|*-tỉ] tỷ|tỉ

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler ờ ừm ờm ừ à
@words plus cộng

# "bảy rưỡi" is also half past seven.

@lone lúc|hồi [*-rưỡi]
@lone [*-rưỡi] sáng|trưa|chiều|tối|đêm
@numeral lúc|hồi [*-triệu-rưỡi|*-trăm-rưỡi|*-nghìn-rưỡi|*-ngàn-rưỡi|*-tỷ-rưỡi]
