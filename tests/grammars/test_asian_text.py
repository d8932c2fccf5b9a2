"""Running text and amounts in the languages of Asia. A line with no arrow stays as it is."""

import pytest

import umt

TEXTS = """
zh  明天早上七点零五
vi  lúc bảy rưỡi
ko  삼월 이십일에 → 3월 20일에
th  ตีห้าครึ่ง
zh  月薪1万2。
zh  有1万2的人
ar  بـخمسة → بـ5
ko  답은 삼십이다 → 답은 30이다
ar  كتاب وخمسة وعشرون قلما بالمئة → كتاب و25 قلما بالمئة
he  כשלושים אלף איש לראשונה → כ30000 איש לראשונה
zh  一千零几，三十好几万
zh  张三和李四的五一假期
zh  营收1.2千万 → 营收12000000
ja  二、三十人と三十余万人
ja  十人十色の第一印象
ja  売上は500百万円 → 売上は500000000円
ko  옷을 사 왔고 집을 팔 생각이 없다
ko  이 일은 한 번도 안 했다
ko  몇 백만, 이십 몇만
ko  사 년 동안 삼십여 명 → 4 년 동안 30여 명
ko  오분의 일만 남았다 → 0.2만 남았다
ko  공 일 공 칠 팔 → 0 1 0 7 8
hi  दो-तीन सौ लोग
hi  लाख कोशिश के बाद दो टूक जवाब
vi  năm hai nghìn không trăm hai mươi → năm 2020
vi  hai mươi năm sau → 20 năm sau
vi  những năm gần đây, ba bốn triệu
vi  chín tám bảy sáu → 9 8 7 6
vi  chín chín tuổi → 99 tuổi
ar  بنصف مليون وبأحد عشر رجلا → ب500000 وب11 رجلا
ar  الحبل متين في شهر صفر
he  כשני מיליון → כ2000000
he  באלף תשע מאות שמונים וארבע → ב1984
th  ร้อยตำรวจเอกซื้อของมือสอง
id  pedagang kaki lima
zh  他得了九十八点五分，排名前十 → 他得了98.5分，排名前10
zh  他一到家就从一到十地数 → 他一到家就从1到10地数
ja  さんじゅう個ください → 30個ください
ko  이천이백이 넘는 사람 → 2200이 넘는 사람
ko  백만이 훨씬 넘는다 → 1000000이 훨씬 넘는다
ko  이 문제는 구천이 강하다
ko  다섯문제 → 5문제
ko  설탕 이분의 일컵 → 설탕 0.5컵
vi  hai tỷ phú và mười tư vấn viên → 2 tỷ phú và 10 tư vấn viên
vi  đẹp nhất và hạng nhất → đẹp nhất và hạng 1
hy  մեկը եկավ
"""
AMOUNTS = """
zh  三毛五            0.35 CNY
zh  新台币300元       300 TWD
zh  百万分之五        0.0005 percent
ja  三割二分五厘      32.5 percent
ja  1,200百万円       1200000000 JPY
hi  दस कुवैती दीनार    10 KWD
vi  ba mươi đô Úc     30 AUD
ar  ساعة ونصف         1.5 hour
ar  ثلاثة دراهم وربع  3.25 AED
he  שקל וחצי          1.5 ILS
he  חמישה אחוזים      5 percent
zh  五块一份          5 CNY
zh  負佰分之八        -8 percent
ja  30パ ーセ ント    30 percent
ko  천 일본 엔        1000 JPY
ko  EUR20             20 EUR
ko  총3만원           30000 KRW
ko  삼달러오십센트    3.50 USD
ko  한시간이십분      80 minute
ko  삼할 오푼         35 percent
ar  دولار وخمسون سنت  1.50 USD
he  שקל ועשרים אגורות 1.20 ILS
"""
PERCENT = """
he  חמישה אחוזים
ig  pasent ise
om  dhibbeentaa shan
rw  gatanu ku ijana
sd  پنج سيڪڙو
yo  ìdá márùn-ún nínú ọgọ́rùn-ún
"""
SPOKEN = """
zh  双11打8.5折 → 双十一打八点五折
zh  2年级的2万人住在202室 → 二年级的两万人住在二零二室
zh  有1500年的历史 → 有一千五百年的历史
ja  1/2に会いましょう → 一月二日に会いましょう
ko  20대 남성 → 이십 대 남성
ko  20대
ko  14시에 → 십사 시에
hi  पिन कोड 4021 → पिन कोड चार शून्य दो एक
ar  من 20 إلى 30 يوما → من عشرين إلى ثلاثين يوما
ar  الساعة 12 → الساعة الثانية عشرة
ar  مع 200 رجل → مع مائتي رجل
vi  thứ 4, ngày 1/5 → thứ tư, ngày một tháng năm
th  ชั้น ม.3 เวลา 14.30 น. → ชั้น ม.3 เวลา สิบสี่นาฬิกาสามสิบนาที
id  kode pos 123 → kode pos satu dua tiga
"""


@pytest.mark.parametrize("line", TEXTS.strip().splitlines())
def test_no_piece_and_no_ordinary_word_is_replaced(line):
    tag, rest = line.split(maxsplit=1)
    text, _, expected = rest.partition(" → ")
    assert umt.load(tag).replace(text) == (expected or text)


@pytest.mark.parametrize("line", AMOUNTS.strip().splitlines())
def test_an_amount_is_found_whole(line):
    tag, *words, value, unit = line.split()
    spans = umt.load(tag).find(" ".join(words), amounts=True)
    assert [span.value for span in spans] == [umt.Amount(value, unit)]


@pytest.mark.parametrize("line", PERCENT.strip().splitlines())
def test_five_percent_is_said(line):
    tag, words = line.split(maxsplit=1)
    assert umt.load(tag).say(umt.Amount(5, "percent")) == words


@pytest.mark.parametrize("line", SPOKEN.strip().splitlines())
def test_digits_are_said_as_their_context_asks_or_stay(line):
    tag, rest = line.split(maxsplit=1)
    text, _, expected = rest.partition(" → ")
    assert umt.load(tag).verbalize(text) == (expected or text)


@pytest.mark.parametrize(
    ("tag", "text", "expected"),
    [("zh", "十点十分开会", "10:10开会"), ("ko", "오후 세시 십오분에", "오후 3:15에")],
)
def test_a_clock_time_in_digits_has_no_counter_left(tag, text, expected):
    assert umt.load(tag).replace(text, kinds={"time"}) == expected
