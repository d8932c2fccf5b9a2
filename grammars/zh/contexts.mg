# What Chinese digits mean in their context, in both scripts. docs/contexts.md has the notation.

# Two is 两 before a scale word or a classifier, and 二 where it names or orders.

@when [number:*|range:#*] -> cardinal-alternate2
@when [number:2|number:-2|range:#-2|range:#~2] -> numbering

@include "../patterns/contexts.mg"

@words counted 个 個 本 只 隻 张 張 条 條 件 位 名 次 种 種 辆 輛 台 臺 部 家 间 間 杯 瓶 碗 双 雙 对 對 套 份 把 支 块 塊
@words counted 岁 歲 人 天 周 週 倍 遍 场 場 首 篇 封 头 頭 匹 棵 朵 座 架 艘 颗 顆 片 包 盒 箱 斤 句 项 項 门 門 点 點
@words counted 打 年 秒 分钟 分鐘 小时 小時 星期 礼拜 禮拜 晚 夜 元 毛 美元 欧元 歐元 英镑 英鎊 日元 港币 港幣 蚊 米 克 吨 噸
@words counted 公里 公斤 公分 公尺 公升 公顷 公頃 千米 千克 厘米 毫米 毫升 升 英里 英尺 英寸 平方 亩 畝 成 口 根 袋 桶 笔 筆
@words counted 趟 顿 頓 圈 步 页 頁 节 節 层 層 段 所 处 處 款 类 類 批 组 組 枚 粒 幅 栋 棟 户 戶 票 球 局 轮 輪 届 屆 站 道
@words counted 册 冊 集 声 聲 下 例 起 则 則 座 盘 盤 勺 罐 串 束 排 行 列 床 室 厅 廳 碟 千 万 萬 亿 億 百
@words counted 大 寸 尺 岁半 季
@words named 月 日 号 號 楼 樓 年级 年級 班 路 期 季度 世纪 世紀 等 级 級 线 線 环 環

@when [number:*000000*] -> cardinal-alternate2
@when [number:2|number:##########*|range:#-2|range:#~2] <counted> -> cardinal-alternate2
@when [number:#|number:##|number:###|range:#*] <named> -> numbering
@when 第|星期|礼拜|禮拜 [number:*|range:#*] -> numbering
@when [ordinal:*] -> ordinal
@when [number:2] 至|到|或 <word> -> cardinal-alternate2
@when [number:2] 至|到|或 <month>|*日|*号|*號|*楼|*樓|*级|*級 -> numbering
@when 在|到|去|住|地下|负|負 [number:2] 层|層 -> numbering
@when [number:*万亿|number:*萬億] -> never
@when [number:2|fraction:*] 分之 -> numbering
@when 分之 [number:2] -> numbering
@when [sequence:0#] 月|日|号|號|点|點|时|時|秒 -> numbering link=_
@when [sequence:02] 点|點 -> cardinal-alternate2

@when [time:####-##|time:####/##] 年|财年|財年|赛季|賽季|学年|學年 -> never

@when 年|月|日|号|號|点|點|时|時|分|岁|歲|元 ~|〜|– [] -> sign=到
@when 年|月|日|号|號|点|點|时|時|分|岁|歲|元 [] -> sign=到
@when ≥ [] -> sign=大于等于
@when ≤ [] -> sign=小于等于
@when + [] -> sign=正
@when + [sequence:##*###|sequence:#-*###] -> sign=加
@when 0..99999 + [] -> sign=加
@when 0..99999 × [] -> sign=乘
@when 0..99999 = [] -> sign=等于
@when ± [] -> sign=正负
@when [number:#] G*|K*|D*|S店 -> apart=yes
@when [number:*] mah*|hz*|khz*|mhz*|ghz*|mbps*|dpi*|fps*|db* -> apart=yes

# Four digits before 年 are a year. A round number of years is more often a duration.

@words era 公元 公元前 西元 西元前 公元前约 公元前約 西元前約
@words year-ends 年代 年初 年底 年末 年春 年夏 年秋 年冬 年度

@when [1000..2199|range:1###-1###|range:1###-2###|range:2###-2###|range:####~####] 年|财年|財年|赛季|賽季|届|屆|级|級|款|版|学年|學年 -> year
@when [sequence:1###-##|sequence:20##-##|sequence:20##/##] 年|财年|財年|赛季|賽季|学年|學年 -> year link=到
@when [1001..2199] 至|到|和|与|與|、|或 1*年|2*年 -> year
@when ( [1801..1999|2001..2099] ) -> year
@when ( [range:1###-1###|range:1###-20##|range:20##-20##] ) -> year
@when [2001..2099] 世界杯|世界盃|奥运|奧運|冬奥|冬奧|春晚|高考|新年|春节|春節 -> year
@when [number:1#00] 年 -> keep
@when [number:1#00|2000] 年前|年来|年來|年历史|年歷史|年的历史|年的歷史|年之久 -> cardinal-alternate2
@when 了|有|近|达|達|超过|超過|距今|历经|歷經|长达|長達 [number:1#00|2000] 年 -> cardinal-alternate2
@when <era>|于|於|自|从|從|至|到 [number:1#00] 年 -> year
@when [number:1#00] <year-ends> -> year
@when [number:1#00] 年 <month> -> year
@when <era> [number:####] 年 -> year
@when [number:##|sequence:0#] 年 <month> -> digits
@when 民国|民國|历|曆|歷 [number:##] 年 -> numbering

# Dates in digits, and events that are named after a day.

@when 在|于|於|到|至|从|從|截止|日期|日期: [time:#/#*|time:##/#*] 举行|舉行|开|開|发|發|前|之前|到|至|上午|下午|晚上|(|<end> -> time
@when [time:#/#*|time:##/#*] 上午|下午|晚上|星期|周|週|(周|(週|(星期 -> time
@when [1..12] ·|・ 1..31|*事件|*地震 -> keep
@when [decimal:#.##|decimal:##.##] 晚会|晚會|事件|地震|事变|事變 -> keep
@when [618|315|520|911] 大促|购物|購物|晚会|晚會|活动|活動|表白 -> digits
@when [61..99] 年出生|年生|年毕业|年畢業|年的时候|年的時候|年那 -> digits

# Roman numerals.

@when 第 [roman:I*|roman:V*|roman:X*] -> numbering
@when [roman:I*|roman:V*|roman:X*] 世|型|期|级|級|类|類|卷|章 -> numbering
@when [roman:X|roman:V] 型|级|級|世代|世界 -> never

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=又

# Scores and ratios.

@words score 比分 比例 比率 比数 比數 总比分 總比分 比值 比赛以 比賽以
@words outcome 战胜 戰勝 击败 擊敗 获胜 獲勝 取胜 取勝 大胜 大勝 险胜 險勝 力克 不敌 不敵 负于 負於 惜败 惜敗 战平 戰平
@words outcome 领先 領先 落后 落後 淘汰 逆转 逆轉 横扫 橫掃 输给 輸給 赢 贏 胜 勝 的比分 的比例 的比數

@when [sequence:#:#|sequence:#:##|sequence:##:#|sequence:##:##|sequence:#:###*|sequence:###:##|sequence:###:###|sequence:##:###] -> numbering link=比
@when <score> [time:*|range:*] -> never
@when <score> 是|为|為|:|定格在|达到|達到 [time:*|range:*] -> never
@when [time:*|range:*] <outcome> -> never
@when <score> [sequence:#*-#*] -> numbering link=比
@when <score> 是|为|為|:|定格在 [sequence:#*-#*] -> numbering link=比
@when [sequence:#*-#*] <outcome> -> numbering link=比

# Rates.

@words measured 元 块 塊 美元 港元 港币 港幣 万元 萬元 次 人 个 個 件 米 公里 千米 克 毫克 公斤 千克 升 毫升 吨 噸 转 轉 字

@when [amount:*] / <word> -> link=每 per=每
@when [number:*|range:*] <measured> / <word> -> per=每

# Codes, rooms, bus lines, service numbers and generations are named digit by digit.

@words code 电话 電話 号码 號碼 手机 手機 手机号 手機號 拨打 撥打 致电 致電 热线 熱線 传真 傳真 分机 分機 座机 座機 客服
@words code 邮编 郵編 编码 編碼 区号 區號 验证码 驗證碼 密码 密碼 取件码 取件碼 代码 代碼 口令 尾号 尾號 尾数 末四位 后四位 後四位
@words code 卡号 卡號 账号 帳號 賬號 帐号 账户 帳戶 单号 單號 订单 訂單 编号 編號 工号 工號 学号 學號 证号 證號 身份证 身份證 身分證
@words code 房间号 房間號 房号 房號 航班 航班号 航班號 车次 車次 车牌 車牌 车牌号 車牌號 序列号 序號 会员号 會員號 *pin *pin码 *pin碼 *qq *qq号 波音
@words service 110 119 120 122 114 999 911 12306 12315 12345 10086 10010 10000

@when <code> [sequence:###*] -> digits
@when <code> 是|为|為|:|係 [sequence:###*] -> digits
@when <code> 是|为|為 : [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> 是|为|為|:|係 [range:###*] -> never
@when 手机|手機|订单|訂單|账户|帳戶|航班|客服|电话|電話 [number:###*] <counted>|多|余|餘 -> cardinal-alternate2
@when <service> 或|或者|和|、 [sequence:###*] -> digits
@when 打|拨|撥|报|報|叫 [110|119|120|122|911|12306|12315|12345|10086|10010] -> digits
@when [110|119|120|911] 报警|報警|急救|火警|指挥|指揮|救护|救護|事件 -> digits
@when [number:12306|number:12315|number:10086] <end>|网|網|客服|热线|熱線 -> digits
@when [number:###|number:####] 室|房间|房間|房|号房|號房|路|高校|次列车|次列車|次航班|国道|國道 -> digits
@when 房间|房間 [number:###|number:####] <end> -> digits
@when [211|985|863|973] 工程|大学|大學|院校|计划|計劃 -> digits
@when [996] 工作|加班 -> digits
@when [number:50|number:60|number:70|number:80|number:85|number:90|number:95|sequence:00] 后|後 -> digits
@when 满|滿|到|过|過|于|於 [50..99] 后|後 -> numbering
@when [sequence:1##-####-####|sequence:400-###-####|sequence:0##-########|sequence:0###-#######*] -> digits

# A duration or a record is no clock time and no score.

@when 用时|用時|时长|時長|耗时|耗時|成绩|成績|长|長|纪录|紀錄|配速 [time:*:*|sequence:*:*] -> keep
@when 用时|用時|时长|時長|耗时|耗時|成绩|成績|纪录|紀錄|配速 是|为|為|: [time:*:*|sequence:*:*] -> keep
