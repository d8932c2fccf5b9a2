# What Vietnamese digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=cộng
@when giữa [range:*] -> link=và
@when [amount:*] / <word> -> link=một
@when [number:*|range:*] đồng|triệu|tỷ|nghìn|ngàn|đô|lần|người|lít|viên / <word> -> per=một
@when [ordinal:*] -> ordinal
@when [decimal:#.#|decimal:##.#|decimal:-#.#|decimal:-##.#] °|độ|%|kg|km|m|cm|triệu|tỷ|lít -> numeral
@when ngày|mùng|mồng|tháng|quý|lúc|số [sequence:0#] -> numbering link=_
@when [sequence:0#] tháng|giờ|phút|giây|năm|ngày|người|cái|chiếc|bộ|bản|tuổi -> numbering link=_

@when [gram:*|milligram:*|kilogram:*|liter:*|milliliter:*|meter:*|kilometer:*] / <word> -> link=trên
@when [number:##########*] đồng|người|đô -> numbering

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=và

# April is "tháng tư", but four a month are "bốn".

@when mỗi|một|hàng [time:tháng-4] -> never

# A day and its month look like a fraction.

@words dating ngày hôm sáng trưa chiều tối đêm lễ dịp mùng mồng hạn

@when từ|đến [fraction:#/#|fraction:#/##|fraction:##/##] -> keep
@when <dating>|<weekday> [time:#*/#*|time:##-##] -> time
@when <dating>|<weekday> [fraction:*|range:#*-#*-*] -> keep
@when 1..31 / 1..12 và|,|–|đến [time:#*/#*] -> time
@when 1..31 / 1..12 và|,|–|đến [fraction:#/#|fraction:#/##|fraction:##/##] -> keep

# Roman numerals.

@words part thế-kỷ thế-kỉ chương phần mục đoạn khóa khoá số phụ-lục quý tập quyển điều cấp loại hạng đại-hội
@words part thế-chiến giai-đoạn khu-vực kỳ kì bậc độ nhóm vùng thiên-niên-kỷ
@words ruler Elizabeth Louis Henry Charles George Edward Napoleon Napoléon Phaolô Paul Benedict Rama

@when <part>|<ruler>|thứ [roman:*] -> numbering
@when [roman:C|roman:D|roman:L|roman:M|roman:CD|roman:MC|roman:CV|roman:MV|roman:DC|roman:CM|roman:MD] -> never
@when chương [roman:C|roman:L] -> numbering
@when thứ [roman:I|roman:IV] -> keep

# Scores.

@words score tỷ-số tỉ-số thắng thua hòa hoà dẫn dẫn-trước tỷ-lệ tỉ-lệ

@when <score> [time:*|range:#-#|range:#-##|range:##-##] <end>|trước|ở|trong|tại|sau|trên|với|cho|và|nghiêng -> never
@when <score> là [time:*|range:#-#|range:#-##|range:##-##] <end> -> never
@when <score> [sequence:#-#|sequence:#-##|sequence:##-#|sequence:##-##|sequence:#:#] -> link=_
@when <score> là|<capital> [sequence:#-#|sequence:#-##|sequence:##-#|sequence:##-##|sequence:#:#] -> link=_

# Codes and phone numbers.

@words code tổng-đài mã otp pin điện-thoại sđt đt hotline fax tài-khoản stk số-thẻ đơn-hàng mật-khẩu xác-nhận xác-thực
@words code mã-số bưu-chính bưu-điện cccd cmnd căn-cước đuôi số-cuối máy-lẻ đường-dây-nóng biển-số vận-đơn

@when <code> [sequence:###*] -> digits
@when <code> là|:|số [sequence:###*] -> digits
@when <code> của <word> là [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> là|:|số [range:###*] -> never
@when <code> [number:###*] đồng|nghìn|ngàn|triệu|tỷ|mah|đô -> numbering
@when <code> là [number:###*] đồng|nghìn|ngàn|triệu|tỷ|mah|đô -> numbering
@when gọi|gọi-số [111..115|sequence:####*] -> digits
@when [sequence:1800-####*|sequence:1900-####*] <end>|để|hoặc -> digits
