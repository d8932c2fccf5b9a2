# What Korean digits mean in their context. docs/contexts.md has the notation.

@words native 개 명 살 마리 번째 권 잔 병 장 시 사람 가지 그릇 벌 켤레 송이 군데 시간 달 곳 척 채 그루 자루 조각 통 봉지
@words native 상자 바퀴 배 곡 편 줄 칸 판 건 컵 스푼 숟가락 큰술 작은술 모금 걸음 팀 과목 문제 글자 마디 차례 끼 골 알 쌍 갑
@words native 박스 봉 팩 캔 캡슐 방울 다발 포기 접시 공기 식구 가족 종류 경기 작품 표 발 정거장 잎 칸
@words sino 년 월 일 층 호 위 회 등 학년 학기 세 점 개월 개국 개년 개소 개사 개교 인 페이지 쪽 분 초 주 차 기 급 단계 등급 도
@words sino 원 달러 유로 엔 위안 파운드 센트 퍼센트 프로 포인트 미터 킬로 센티 밀리 그램 리터 톤 평 헥타르 에이커 마일 피트 인치
@words sino 가구 세대 세기 박 부 조 항 절 과 교시 반 동 호선 번지 번선 번가 라운드 세트 승 패 무 타 루 종 석 개조 배속 할 푼
@words sino 십 백 천 만 억 여 성급 극 차원 관왕 연승 연패 칼로리 기가 메가 와트 볼트 바이트 편성 장조 권역 명당 시즌 강 군 심
@words particle 이 가 은 는 을 를 과 와 의 에 에서 에는 로 으로 도 부터 까지 보다 이다 입니다 이고 이며 이면 이었다 였다 예요 이에요 이나 나

# A counter takes native or Sino-Korean numerals. Before an unknown one, digits under 100 stay.

@when [number:###*|range:###*|decimal:*|fraction:*|number:*,*|number:*.*|number:*십|number:*백|number:*천|number:*만|number:*억|number:*조] -> cardinal-sinokorean
@when [number:#|number:##] <particle> <space> -> cardinal-sinokorean
@when [number:#|number:##] 더하기|빼기|곱하기|나누기|대신|이상|이하|미만|초과 -> cardinal-sinokorean

@include "../patterns/contexts.mg"

@when [number:#|number:##|range:#*] <sino> -> cardinal-sinokorean
@when [number:#|number:##|range:#-#|range:#~#|range:#-##|range:#~##|range:##-##|range:##~##] <native> -> cardinal-native-attributive
@when [number:#|number:##|range:#*] 개월|개국|개년|개소|개사|개교|달러|배속|시즌|권역 -> cardinal-sinokorean
@when [number:#|number:##] 인분|세트장 -> cardinal-sinokorean
@when [number:*|range:#*] <native>|<sino>|대|번 -> apart=yes
@when [number:*|range:#*] 월|십|백|천|만|억|조|여|분의 -> joined=yes
@when [ordinal:*번째] -> ordinal-native-count
@when [sequence:0#] 년|월|일|분|초 -> cardinal-sinokorean link=_
@when [sequence:0#] 시 -> cardinal-native-attributive link=_

# 유월 and 시월 are words of their own.

@when [range:6*|range:10*|range:*6|range:*10] 월 -> keep

# The hours after twelve are Sino-Korean, and so is whatever 제 or a name numbers.

@when [13..24] 시 -> cardinal-sinokorean
@when [13..24] 시간 -> cardinal-native-attributive
@when 제|시즌|시리즈|버전|채널|레벨|볼륨|아이폰|갤럭시|윈도우|탑|톱|챕터|그림|표|번호|분의 [number:#|number:##] -> cardinal-sinokorean
@when 시즌|시리즈|채널|표|그림 [number:#|number:##] <native> -> cardinal-native-attributive

# 대 and 번 count machines and times in native numerals, and name ages and places in the others.

@when [number:#|number:##] 번|번도|번이나|번씩|번만|번은|번을|번의 <space> -> keep
@when [number:#|number:##] 번이나|번씩|번도|번의|번밖에|번-정도|번-이상|번-더|번-반복|대의|대를|대가|대씩 -> cardinal-native-attributive
@when 하루|하루에|일주일에|달에|년에|총|벌써 [number:#|number:##] 번 -> cardinal-native-attributive
@when [number:#|number:##] 번 버스|출구|게이트|창구|국도|채널|문제|시드|타자|방|테이블|트랙|승강장|플랫폼|홀|좌석|고객|선수|째 -> cardinal-sinokorean
@when [number:#|number:##] 번을-누|번을-눌|번으로 -> cardinal-sinokorean
@when [number:#0] 대 남|여|초반|중반|후반|청년|직장인|젊은|주부|부부|노인|이상|이하|때 -> cardinal-sinokorean
@when [number:#|number:##] 대 대통령|국회|총선|대선|회장|왕|기업|도시|<number> -> cardinal-sinokorean
@when <number> 대 [number:#|number:##] -> cardinal-sinokorean

@when [number:##########|number:###########|number:*000000*] -> cardinal-sinokorean
@when [number:##########*] 원|명|개|건|달러 -> cardinal-sinokorean
@when [sequence:0#########*] -> digits

@when 년|월|일|시|분|세|원|) ~|〜|– [] -> sign=부터
@when 년|월|일|시|분|세|원 [] -> sign=부터
@when + [] -> sign=플러스
@when + [sequence:#*-*###] -> sign=국가번호
@when [amount:*] / <word> -> link=퍼 per=퍼
@when [number:*|range:*] 원|만원|회|명|개|건|달러 / <word> -> per=퍼
@when [number:#] G*|K*|D* -> cardinal-sinokorean apart=yes

# Events are named after their month and day.

@when [decimal:#.#|decimal:#.##|decimal:##.##] 전쟁|운동|혁명|사태|사건|민주화|절 -> keep

@when [time:#/#*|time:##/#*] (월|(화|(수|(목|(금|(토|(일|오전|오후|부터|까지 -> time
@when [roman:I*|roman:V*|roman:X*] 세 <space>|<particle> -> cardinal-sinokorean apart=yes

# The parts of a mixed number are said one by one.

@when [fraction:*#-#*/#*] -> never
@when 1..999 [fraction:#/#|amount:#/#*] -> before=하고

# Scores and ratios.

@words score 스코어 비율 점수 스코어는 비율은 점수는
@words outcome 승 로-이 으로-이 로-승 으로-승 로-패 으로-패 로-졌 으로-졌 로-꺾 으로-꺾 로-비겼 으로-비겼 로-앞 으로-앞 무승부 비율 의-비율 완승 완패

@when [sequence:#:#|sequence:#:##|sequence:##:#|sequence:##:##|sequence:#:###*] -> cardinal-sinokorean link=대
@when <score> [time:*|range:*] -> never
@when [time:*|range:*] <outcome> -> never
@when <score> [sequence:#*-#*] -> cardinal-sinokorean link=대
@when [sequence:#*-#*] <outcome> -> cardinal-sinokorean link=대

# Codes and phone numbers.

@words code 번호 전화 연락처 휴대폰 핸드폰 팩스 내선 코드 계좌 뒷자리 끝자리 핀 pin 암호 고객센터

@when <code> [sequence:###*] -> digits
@when <code> 는|은|가|이|: [sequence:###*] -> digits
@when <code> [range:###*] -> never
@when <code> 는|은|가|이|: [range:###*] -> never
@when 전화|휴대폰|핸드폰|계좌|코드 [number:###*] 대|건|통|개|원|만|줄 -> cardinal-sinokorean
@when [112|114|119|911] 에-신고|에-전화|신고|구급|구조|로-전화|로-신고 -> digits
@when [range:15##-####|range:16##-####|range:18##-####] <end>|로|으로|번|입니다 -> never
@when [sequence:15##-####|sequence:16##-####|sequence:18##-####] <end>|로|으로|번|입니다 -> digits
@when [range:###-###.####] -> never
@when [sequence:###-###.####|sequence:###-####-####] -> digits
