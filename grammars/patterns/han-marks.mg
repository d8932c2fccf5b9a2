# Chinese words that have numeral characters in them, in simplified and traditional writing.

@words digit 一 二 三 四 五 六 七 八 九 十 两 兩 零 〇
@words unit 年 月 日 号 號 天 周 週 秒 分 小时 小時 个小时 個小時 个月 個月 个星期 個星期 点钟 點鐘 点半 點半 岁 歲
@words unit 元 块 塊 毛 角 圆 圓 美元 度 米 公 斤 克 吨 噸 升 楼 樓 层 層 次 倍 页 頁 章 人 位 名 张 張 本 杯 瓶 份 件 台 辆 輛

# With a number before them, these make no word of their own. scripts/ordinary_words.py reads them.
@words counter 个 個 只 隻 条 條 家 种 種 项 項 场 場 部 支 双 雙 套 间 間 座 片 篇 首 包 盒 箱 颗 顆 架 门 門
@words counter 分钟 分鐘 秒钟 秒鐘 公里 公斤 公分 厘米 毫米 千米 千克 英里 英尺 月份 年级 年級 年代 世纪 世紀
@words counter 周年 週年 星期 级 級 届 屆 期 集 季度 册 冊 排 行 节 節 票 点 點 成 折 日元 欧元 歐元 英镑 英鎊 多
@words counter 对 對 句 圈 尺 碗 卷 声 聲 夜 餐 局 站 笔 筆 段 顿 頓 趟 遍 根 棵 朵 把 封 幅 袋 桶 步 题 題
@words after-unit 前 后 後 半 间 間 内 內 来 來 多 钱 錢

# "一" is also the article and "once", and the scale words mean "many".
@lone    [一]
@never   [一] 到
@numeral [一] 到 <digit>|百|千
@numeral [一] <unit>|至|或|加|减|減|乘|除
@numeral [一] <digit>
@numeral <digit>|加|减|減|乘|以|于|於|之 [一] <end>|<digit>
@numeral <end> [一] <end>
@numeral 午|晨|上|夜|到 [一] 点|點
@lone    块|塊|元|毛|钱|錢 [一] 份|斤|公斤|张|張|本|杯|瓶|件|台|次|人|位|天|米|升|吨|噸|小时|小時
@lone    [百|千|万|萬|亿|億|兆|京|千万|千萬|半百|万一|萬一|万万|萬萬|百万|百萬|亿万|億萬|俩|倆|仨]
@numeral [百万|百萬] <unit>

# The characters for cheques are ordinary words too: 大陆, 收拾, 队伍, 參加.
@lone    [壹|贰|貳|叁|參|肆|伍|陆|陸|柒|捌|玖|拾|佰|仟]
@numeral [壹|贰|貳|叁|參|肆|伍|陆|陸|柒|捌|玖|拾] 元|圆|圓|角|分
@never   大|海|内|內|着|著|登|收|队|隊|放|北|南|东|東 [陆*|陸*|拾*|伍*|肆*|京*]

# No numeral begins inside these words.
@never 统|統|唯|同|万|萬|单|單|逐|专|專|划|劃 [一*]
@never 星期|礼拜|禮拜|周|週 [一*|二*|三*|四*|五*|六*]
@never 老|小|高|大|初 [二|三]
@never 老 [百*]
@never 张|張 [三] <end>|和|与|與|说|說|的|是|在|李
@never 李 [四]

# "前十" is the top ten, and a number in a sentence. This keeps it off the list of ordinary words.
@never <end> 前 [三|五|十] <end>
@never <end> 前 [三|五|十] 名|位 <end>

@never [*百] 姓
@never 胜|勝|欺|辜|担|擔|背|抱|自|肩|正 [负*|負*]
@never 几|幾|数|數|好几|好幾 [十*|百*|千*|万*|萬*]
@never 当|當|最|起 [初*]
@lone  [初*]
@never [一] 起|样|樣|直|定|些|般|切|共|下|会|會|边|邊|旦|致|向|再|同|律|生|辈|輩|点点|點點|点儿|點兒|路
@never [二] 手|胡|维码|維碼|氧化
@never [三] 明治|文鱼|文魚|角形|国|國|亚|亞|峡|峽|星
@never [四] 川|处|處|周围|周圍|季|肢
@never [五] 官|金|香|颜六色|顏六色|花八门|花八門
@never [八] 卦
@never [九] 寨|龙|龍
@never [十] 字|足|全
@never [零] 下|食|钱|錢|件|售|用|碎|花
@never [两|兩] 岸|者|边|邊|旁
@never [百] 分|姓|货|貨|度|科|合
@never 乱|亂 [七]
@never [八] 糟
@never 一心 [一]
@never [一] 心|意|模一|五一十
@never 独一无|獨一無 [二]
@never 独|獨 [一]
@words ordinary 五一假期 五一长假 五一長假 五一节 五一節 五一劳动节 五一勞動節 五四运动 五四運動 十一假期 三八妇女节 三八婦女節
@words ordinary 六一儿童节 六一兒童節

# 二十几 is twenty-odd, and 十多万 a hundred thousand and more. Neither has an exact number in it.
@lone  [*十|*百|*千|*万|*萬|*亿|*億] 几|幾|零几|零幾|好几|好幾
@lone  [*] 多|余|餘|来|來 万|萬|亿|億
@never 多|余|餘|来|來|几|幾 [万*|萬*|亿*|億*]
@never [零] 几|幾
@lone  [*亿|*億] 亿|億

# A figure after a scale word has no reading, and neither part is the number: 1万2.
@lone [*百|*千|*万|*萬|*亿|*億] 1|2|3|4|5|6|7|8|9 <end>
@lone 百|千|万|萬|亿|億 [1|2|3|4|5|6|7|8|9] <end>

# Halves, dozens and shares, whose characters begin other words.
@lone    [半|千一|百一|千三]
@numeral [半] 个|個|小时|小時|天|年|斤|公斤|分钟|分鐘
@never   [*个半|*個半] 导体|導體|圆|圓|岛|島
@never   [*打] 开|開|算|电话|電話|扫|掃|印|折|工|架|败|敗|击|擊|球|字|听|聽
@never   [*打半] 天|场|場|小时|小時|个|個
@never   [*份*]
@numeral [*份之*]
@numeral [*份*] <end>
@never 清|归|歸|凋|飘|飄 [零]

# A year is written with no group separator.
@numeral [<numbering-year>] 年

# "十分" is "very", unless it tells the time or a score.
@lone    [十] 分
@numeral [十] 分钟|分鐘|分之
@numeral 点|點|得|得了|差|过|過 [十] 分

# Between an hour and its minutes, 点 is no decimal point.
@never   [*点*|*點*] 十|分|刻
@numeral [*点*|*點*] 分钟|分鐘|分贝|分貝
@numeral [三十*|四十*|五十*|六十*|七十*|八十*|九十*|*百*点*|*百*點*] 分
@never   [*点零|*點零] <digit>
@lone    点|點 [零] <digit>

# After a count, 两 is the weight. 幺 is 1 only among digits.
@lone    二|三|四|五|六|七|八|九|十|半|斤 [两|兩]
@lone    [幺]
@numeral [幺] <digit>|幺
@numeral <digit>|幺 [幺]

# Before a counter, a last 一 is "per": 两千一个月 is two thousand a month, and not 2100.
@never [*百一|*千一|*万一|*萬一] <counter>|年|月|天|周|週|小时|小時|斤|人|位|张|張|本|杯|瓶|件|台|辆|輛|次|米|吨|噸|平|晚|份
@lone  百|千|万|萬 [一] <counter>|年|月|天|周|週|小时|小時|斤|人|位|张|張|本|杯|瓶|件|台|辆|輛|次|米|吨|噸|平|晚|份

# A digit after a surname is a given name, unless it counts something: 王五, 赵六.
@words surname 王 李 赵 趙 刘 劉 陈 陳 杨 楊 吴 吳 孙 孫 郑 鄭 冯 馮 韩 韓 郭 邓 鄧 蔡 潘 袁 魏 蒋 蔣 沈 吕 呂 姚
@words given 二 三 四 五 六 七 八 九
@lone    <surname> [<given>]
@numeral <surname> [<given>] <unit>|<counter>|<digit>

# After a part of the day or before an alarm's words, 七点零五 is a clock time and no decimal.

@words day-part 凌晨 清晨 早上 早晨 上午 中午 下午 傍晚 晚上 今早 今晚 明早 明晚 昨晚 夜里 夜裡 半夜 朝早 晏昼 晏晝 下昼 下晝
@words clock-shape *点零一 *点零二 *点零三 *点零四 *点零五 *点零六 *点零七 *点零八 *点零九 *點零一 *點零二 *點零三 *點零四 *點零五
@words clock-shape *點零六 *點零七 *點零八 *點零九

@never <day-part> [*点*|*點*]
@lone  今天|明天|后天|後天|每天|<day-part> [<clock-shape>]
@lone  [<clock-shape>] 叫|提醒|起床|出发|出發|见|見|的闹钟|的鬧鐘
@never <day-part> [<clock-shape>] 分
@words quantity 度 元 块 塊 米 公 斤 升 倍 万 萬 亿 億 毫 个 個 小时 小時
@numeral <day-part> [*点*|*點*] <quantity>
@numeral [<clock-shape>] <quantity>
