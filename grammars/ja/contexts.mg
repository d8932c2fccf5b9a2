# What Japanese digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

# Phone numbers begin with a zero, so other long numbers are mostly quantities.

@when [number:##########|number:###########|number:*000000*] -> numbering
@when [number:##########*] 円|人|個|件|ドル|番目 -> numbering
@when 第 [number:*] -> numbering
@when [ordinal:第*] -> ordinal
@when [ordinal:*番目] -> ordinal-count
@when [sequence:0#########*] -> digits

@when 年|月|日|時|分|歳|円|) ~|〜|– [] -> sign=から
@when 年|月|日|時|分|歳|円 [] -> sign=から
@when [time:####-##|time:####/##] 年|シーズン -> never
@when + [] -> sign=プラス
@when ± [] -> sign=プラスマイナス
@when [sequence:0#] 月|日|時|分|秒 -> numbering link=_
@when [number:0|sequence:00] 時 -> cardinal-financial
@when [number:#] G*|K*|D*|LDK* -> apart=yes
@when [amount:*] / <word> -> link=毎 per=毎
@when [number:*|range:*] 円|万円|回|人|個|件|ドル|メートル|キロ / <word> -> per=毎

# A month and its day look like a fraction.

@when [fraction:#/#|fraction:#/##|fraction:##/##] に|は|から|まで|より|(|〜|~ -> keep
@when [time:#/#*|time:##/#*] (月|(火|(水|(木|(金|(土|(日 -> time

@when [roman:I*|roman:V*|roman:X*] 世|型|期|章|巻 -> numbering
@when [roman:X|roman:V] 型|世代 -> never

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=と

# Scores and ratios.

@words score スコア 比率 比 割合 得点
@words outcome で勝 で負 で敗 で快勝 で圧勝 で完勝 で引き分 で逆転 でリード で下 の割合 の比率 の同点

@when [sequence:#:#|sequence:#:##|sequence:##:#|sequence:##:##|sequence:#:###*] -> link=対
@when <score> [time:*|range:*] -> never
@when <score> は|が|: [time:*|range:*] -> never
@when [time:*|range:*] <outcome> -> never
@when <score> [sequence:#*-#*] -> link=対
@when <score> は|が|: [sequence:#*-#*] -> link=対
@when [sequence:#*-#*] <outcome> -> link=対

# Codes, phone numbers and the parts of an address.

@words code 電話 番号 携帯 内線 tel fax ファックス 〒 コード パスワード パスコード pin 下4桁 下四桁 末尾 口座 ナンバー id

@when <code> [sequence:###*] -> digits
@when <code> は|が|: [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> は|が|: [range:###*] -> never
@when 電話|携帯|口座|コード [number:###*] 件|台|本|円|回|個|行 -> numbering
@when [110|119|118] 番 -> numbering
@when [sequence:#-#-#|sequence:#-#-##|sequence:#-##-#|sequence:#-##-##] -> link=の
@when 丁目 [range:*] -> never
@when 丁目 [sequence:#*-#*] -> link=の

# A record is no clock time and no score.

@when タイム|記録|再生時間 は|: [time:*:*|sequence:*:*] -> keep
