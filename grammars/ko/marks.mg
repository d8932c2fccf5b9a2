# Korean words that are usually no number. docs/running-text.md explains the directives.

@words counter 원 년 월 일 시 분 초 개 명 번 살 층 도 호 권 잔 장 마리 대 병 주 회 인분 퍼센트 킬로 미터 달러
@words counter 척 등 등석 위 조각 점 자루 번째 세 배 그램 센티 리터 프로 페이지 차 가지 켤레 송이 군데 유로 엔
@words counter 가구 곳 건 표 석 톤 평 쪽 학년 주년 사람 시간 개월 그루 벌 채 통 봉지 상자 바퀴 위안
@words noun 문제 문항 과목 그릇 칸 줄 판 편 곡 달 팀 학기 단계 종류 글자 스푼 숟가락 모금 걸음 경기 인치 마일 컵 박자 강 식구
@words particle 이 가 은 는 을 를 과 와 의 에 에서 로 으로 도 만 만큼 부터 까지 보다 간 동안
@words particle 이다 입니다 이고 이며 이면 이라 이었 였 다 예요 이에요 야 이야
@words particle 밖에 쯤 여 여명 여개 씩 나 이나 이서 마다 처럼 조차 이란 인 라는 정도 가량 이상 이하 짜리

# A numeral begins a word, and only a counter, a noun that serves as one or a particle is joined to it.
@never   [*]
@numeral <space> [*] <space>|<counter>
@numeral <space> [*] <noun> <space>|<particle>
@numeral <space> [*] <particle> <space>
@numeral <space> [*] <particle> <particle> <space>
@numeral <space> [*] 입니다|입니까|인가|이었|였|이라
@numeral <space> [*0|*1|*2|*3|*4|*5|*6|*7|*8|*9]

# Inside a word, digits count before a unit or after a currency's code, and so does the second part
# of an amount: 총3만원, EUR20, 삼달러오십센트.
@words figures 0* 1* 2* 3* 4* 5* 6* 7* 8* 9*
@words latin *a *b *c *d *e *f *g *h *i *j *k *l *m *n *o *p *q *r *s *t *u *v *w *x *y *z
@numeral [<figures>] <counter>|%
@numeral <latin> [<figures>]
@numeral 달러|불|유로|파운드|시간|분|년|미터|킬로그램 [*] 센트|펜스|분|초|개월|센티|그램
@numeral 달러|유로|파운드 [*십*] <end>
@numeral 영하 [*] 도

# A last 이 before these is the verb "to be". After a numerator, 만 is "only".
@never   [*이] 다|고|며|면|라|었|에요|야
@never   [*분의*만]
@never   [*만] 큼

# After a scale word, 이 before these verbs marks the subject. Before other words it may.
@words verb 넘 되 된 됐 될 돼 아니 아닌 아닙 있 없 나오 나온 나왔 남았 남는 남아 맞 필요 모자 정답 답이 답입 훨씬 조금 최대 최소 적당 충분
@words unsure *백이 *천이 *만이 *억이 *조이
@lone    <space> [<unsure>] <space> <word>
@numeral <space> [<unsure>] <space> <counter> <space>|<particle>
@numeral <space> [<unsure>] <space> 킬로|센티|더하기|빼기|곱하기|나누기
@never   [*십이|<unsure>] <space> <verb>

# One syllable and a counter make too many other words: 사원, 일주, 공원, 구분. By itself it is also
# "buy", "arm", "hit" or "oh", so it counts before a counter, among digits, and as an answer.
@words syllable 일 이 삼 사 오 육 칠 팔 구 십 백 천 만 억 조 경 영 공 한 두 세 네 열 쉰 반
@words digit 일 이 삼 사 오 육 칠 팔 구 영 공
@never   [<syllable>]
@numeral <space> [삼|육|십|백|두] <space>
@lone    <space> [사|오|칠|팔|구|천|영|쉰] <space>
@numeral <space> [<syllable>] <space> <counter> <space>|<particle>|입니다|예요
@numeral <space> [<syllable>] <space> 퍼센트|킬로|센티|미터|그램|리터|달러|시간|개월|더하기|빼기|곱하기|나누기
@numeral <space> [<syllable>] <space> <digit> <space>
@numeral <space> <digit>|더하기|빼기|곱하기|나누기|번호|채널|볼륨 <space> [<syllable>] <space>
@numeral <space> [<syllable>] , <digit> <space>
@numeral <space> <digit> , [<syllable>] <space>
@numeral <end> [<syllable>] <end>
@lone    [오] ,|!
@numeral <space> [오] , <digit> <space>
@lone    <space> [삼|사|오|육|칠|팔|구|십|백|천|영] 은|는|을|를|이다|입니다 <space>
@numeral 답은|값은|합은 <space> [<syllable>] 이다|입니다|이에요|예요|이야|야|다|<end>
@numeral 번호|채널|볼륨|온도 <space> [<syllable>] 로|으로 <space>
@numeral <space> [삼|오|육|칠|팔|십] 분|초|년|월|층|퍼센트
@numeral <space> [삼|칠|팔|십] 등|위|번|호 <space>|<particle>
@numeral <space> [십|백|천] 이 <space> <verb>
@numeral <space> [십|백|천|만|억] 원
@numeral <space> [십|백] 개 <space>|<particle>
@numeral 월 <space> [<syllable>] 일 <space>|<particle>
@numeral <space> [한|두|세|네|열] 시|개|명|살|잔|마리|권|켤레|송이|군데|가지|그릇|문제|과목|사람|자루|조각
@numeral <space> [두|세] <space> <noun> <space>|<particle>
@numeral <space> [두] 배|번|달|장|병|대

# Alone, these mean "this", "work", "yes", "only", "ball", "if", "angel" and the like.
@words homograph 일 이 만 조 경 공 한 세 네 열 반 절반 만일 천사 이만 오만 구조 일조 제일 제사 제조 제구 제육 제오
@words homograph 제로 조사 만사 백조 만조 사조 경사 경이 사천 이천
@never   [<homograph>]
@lone    <space> [<homograph>] <space>
@lone    <space> [반|절반] <particle> <space>
@numeral <space> [일|이|만|한|세|네|열|이만|오만|이천|사천] <counter> <space>|<particle>
@numeral <space> [일조|구조|백조|사조] 원|달러
@numeral 답은|값은|합은 <space> [일|이|만] 입니다|이에요|예요|<end>
@numeral <space> [이천|사천|오만] <particle> <space>
@numeral <space> [이천|사천] <space>

# "이 일" is "this work", "한 번도" "never", and "둘 다" "both".
@lone    <space> [이] <space> 일|분|점|차|배|병|시|장|위|잔|개|가지|조각|페이지|사람|곳|건|표|쪽|시간|가구|상자|통|벌
@lone    [한] 번도
@lone    [둘|셋] 다 <space>

# Three digits in a row are a code.
@numeral <space> [<digit>] <space> <digit> <space> <digit> <space>
@numeral <space> <digit> <space> [<digit>] <space> <digit> <space>
@numeral <space> <digit> <space> <digit> <space> [<digit>] <space>

# "몇 백만" is some millions, and "이십 몇" twenty-odd.
@never   몇|수 [십*|백*|천*|만*]
@lone    <space> [*십|*백|*천|*만] 몇|여만|여억

# Before an age, 만 is "full".
@never   [만-*] 세|살

# A year is written with no group separator.
@numeral <space> [<numbering-year>] 년

# A denominator is no number by itself.
@never [*] 분의

# Hesitations inside a numeral.
@words filler 어 음 으음

# After a month, 이십일 is the twentieth day and not 21.

@never 월 [*십일] <space>|<particle>
@numeral 월 [*십일] <space> 일|명|개|원|번|건|회
@numeral 월 [*십] 일 <space>|<particle>
