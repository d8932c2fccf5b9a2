# What Hebrew digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"
@include "nouns.mg"

@words proclitic ה וה מה שה

@when + [] -> sign=פלוס
@when "#" [] -> sign=מספר
@when בין [range:*] -> link=לבין

# With nothing to count a number is feminine. Otherwise it has the gender of its noun.

@words particle ב ל מ ו של על עם את אל עד או אבל כי אם לא גם רק הוא היא היה בבוקר בערב בלילה בצהריים אחרי לפני
@words masculine ימים יום חודשים חודש שבועות שבוע שקלים שקל ש״ח דולר דולרים יורו אירו אחוז אחוזים אנשים איש
@words masculine ילדים ספרים מטר מטרים קילומטר קילומטרים ק״מ ק״ג גרם קילו ליטר לילות מקומות חדרים שולחנות
@words masculine אלף אלפים מיליון מיליארד כרטיסים סועדים
@words feminine שנים שנה שעות שעה דקות דקה שניות פעמים נשים ערים מעלות נקודות הודעות הזמנות ביצים מילים אגורות

@when [] -> gender=feminine number=standalone
@when [] <word> -> gender=unknown number=_
@when [] <noun=none> -> gender=feminine number=standalone
@when [] <noun:m.pl> -> gender=masculine
@when [] <noun:f.pl> -> gender=unknown
@when [] <noun=m>|<masculine> -> gender=masculine number=_
@when [] <noun=f>|<feminine> -> gender=feminine number=_
@when [] <masculine> -> gender=masculine
@when [] <particle> -> gender=feminine number=standalone
@when [] עד|או <number> <noun=m>|<masculine> -> gender=masculine number=standalone

# One follows its noun. Before the article, three to ten have another form: שלושת הילדים.

@when [1..1] <noun=m>|<noun=f>|<masculine>|<feminine> -> keep
@when [3..10] ה*ים|ה*ות -> keep
@when [3..10] <noun=m.pl.def> -> construct-masculine
@when [3..10] <noun=f.pl.def>|<feminine> -> construct-feminine

# A year, an hour and a number that is a name count nothing. The day of a month is masculine.

@words naming שנת בשנת משנת לשנת שעה השעה בשעה מספר קו חדר בחדר עמוד בעמוד ערוץ קומה בקומה גיל בגיל כביש סעיף
@words in-month בינואר בפברואר במרץ במרס באפריל במאי ביוני ביולי באוגוסט בספטמבר באוקטובר בנובמבר בדצמבר
@words in-month לינואר לפברואר למרץ לאפריל למאי ליוני ליולי לאוגוסט לספטמבר לאוקטובר לנובמבר לדצמבר

@when <naming>|<month>|<in-month>|המאה-ה|במאה-ה|שנות-ה|בשנות-ה [] -> gender=feminine number=standalone
@when ב|מ [1700..2099] -> gender=feminine number=standalone
@when ב|מ [1700..2099] <masculine> -> gender=masculine
@when שנת|בשנת|משנת|לשנת|<month>|<in-month> [2020..2099] -> year
@when <naming> [1..1] -> numeral
@when [1..31] <in-month> -> cardinal gender=masculine number=standalone

# After the article, a number up to ten is an ordinal, whose gender is that of the word before.

@when ה [1..10] -> keep
@when <noun=m> ה [1..10] -> ordinal-masculine
@when <noun=f>|המאה|במאה|בקומה|בפעם ה [1..10] -> ordinal-feminine
@when <noun=m> ה [11..99] <end> -> gender=masculine
@when ה [1..31] <in-month> -> cardinal

# Codes and phone numbers.

@words code קוד הקוד סיסמה הסיסמה טלפון הטלפון נייד פקס מיקוד המיקוד חשבון החשבון כרטיס הכרטיס הזמנה ההזמנה
@words code זהות האימות אימות

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> הוא|היא|:|מספר|שלך|שלי|שלך-הוא|שלי-הוא [sequence:####*|sequence:###-*] -> digits
@when מספר|למספר|במספר [sequence:#####*] -> digits
@when המסתיים|שמסתיים|מסתיים ב|בספרות [sequence:###*] -> digits
@when [sequence:1-###-###-###|sequence:1-###-##-##-##] -> digits
