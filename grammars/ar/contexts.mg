# What Arabic digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"
@include "nouns.mg"

@words proclitic ال الـ وال والـ بال بالـ

@when + [] -> sign=زائد
@when "#" [] -> sign=رقم
@when بين [range:*] -> link=و
@when [amount:*] / <word> -> link=لكل

# With nothing to count a number is masculine. Otherwise it has the gender of its noun's singular:
# a plural follows 3 to 10, and a singular all others.

@words month كانون شباط آذار اذار نيسان أيار ايار حزيران تموز آب اب أيلول ايلول تشرين ابريل اغسطس اكتوبر
@words particle في فى من إلى الى على عن مع بعد قبل حتى أو او و ثم أي هو هي لم لن لا أن إن كان كانت قد فقط
@words particle عند منذ بين خلال فوق تحت م ق.م هـ ال* وال* بال* لل* بالمئة بالمائة
@words masculine كتب كتاب أيام ايام يوم أشهر اشهر شهر شهور عام أعوام أشخاص اشخاص شخص رجال رجل أطفال طفل
@words masculine طلاب طالب أسابيع اسابيع أسبوع أهداف هدف أمتار متر آلاف ألف الف ملايين مليون مليار مليارات
@words masculine دولارات ريالات جنيهات كيلومترات لترات اجتماعات طلبات أجزاء قدم ضيوف مقاعد يورو *اً *ًا
@words masculine مستشفيات مؤتمرات مطارات مستويات امتحانات اختبارات خيارات قرارات حسابات ملفات إشعارات منتجات
@words feminine سنوات سنين ساعات دقائق ثوان ثواني مرات نقاط دول مدن غرف ليال ليالي نساء بنات بنت رسائل تذاكر
@words feminine سيارات شركات طائرات جامعات مباريات ولايات صفحات حلقات محاولات مكالمات خطوات وحدات كلمات
@words feminine طالبات لغات شاحنات وجبات حبات قطع حقائب شقق مدارس مراحل صور

@when [] -> gender=masculine
@when [] <word> -> gender=unknown number=construct
@when [] <noun:m.sg> -> gender=masculine
@when [] <noun=f>|*ة -> gender=feminine
@when [3..10] <word> -> gender=unknown
@when [3..10] <noun:m.pl> -> gender=masculine
@when [3..10] <noun:f.pl> -> gender=unknown
@when [] <noun=m>|<masculine> -> gender=masculine
@when [] *ات -> gender=unknown
@when [] <noun=f>|<feminine> -> gender=feminine
@when [] <noun=none>|<particle>|<month> -> gender=masculine number=_
@when [] <masculine> -> gender=masculine number=construct
@when [] إلى|الى|أو|او <number> <noun=f>|<feminine> -> gender=feminine

# One follows its noun, and two is the noun's dual.

@when [1..2] <noun:m>|<noun:f>|<masculine>|<feminine> -> keep
@when [1..2] <particle>|<month> -> numeral

# A preposition, and a noun that the number completes, take the genitive.

@words governing من إلى الى في فى على عن مع بعد قبل حتى خلال منذ بين نحو حوالي حوالى قرابة عند فوق تحت ضمن
@words governing لمدة بنسبة بخصم بسعر بقيمة بمبلغ بنحو بمقدار بمساحة بعمق بطول بارتفاع بمعدل مجموع كل أفضل
@words governing أول آخر ال الـ ب ل ك بـ لـ وب ول ومن وفي وبعد وقبل ومنذ وحتى لنحو بحوالي
@words year عام سنة العام لعام بعام وعام لسنة عامي للعام صيف شتاء ربيع خريف

@when <governing>|<year>|<month> [] -> case=genitive
@when بين|عامي <number> و [] -> case=genitive
@declined genitive two:دولاران=دولارين two:جنيهان=جنيهين two:ريالان=ريالين two:ديناران=دينارين
@declined genitive two:درهمان=درهمين two:ليرتان=ليرتين two:متران=مترين two:لتران=لترين
@declined genitive two:كيلومتران=كيلومترين two:كيلوغرامان=كيلوغرامين two:سنتيمتران=سنتيمترين
@declined genitive two:درجتان=درجتين two:مئويتان=مئويتين two:أمريكيان=أمريكيين two:مصريان=مصريين
@declined genitive two:سعوديان=سعوديين two:إسترلينيان=إسترلينيين two:إماراتيان=إماراتيين

# A year counts nothing, and neither does a number that is a name.

@when <year>|<month> [100..2199|range:####-####] -> gender=masculine number=_
@when كانون|تشرين الأول|الاول|الثاني [1000..2199] -> gender=masculine number=_ case=genitive
@when رقم|الرقم|برقم|غرفة|الغرفة|صفحة|القناة|قناة [] -> gender=masculine number=_
@when رقم|الرقم|برقم|غرفة|الغرفة|صفحة|القناة|قناة [1..2] -> numeral

# Days, hours and places in a row are ordinals, but for the first hour.

@words nth-masculine القرن الطابق الدور الفصل الجزء المركز الصف الباب الأسبوع الموسم البند
@words nth-feminine المرتبة الدورة الذكرى الحلقة الجولة الدقيقة المادة النسخة الطبعة المرحلة

@when [1..31] <month> -> ordinal gender=masculine after=من
@when <nth-masculine> [1..99] -> ordinal gender=masculine number=_
@when <nth-feminine> [1..99] -> ordinal gender=feminine number=_
@when <governing> <nth-masculine>|<nth-feminine> [1..99] -> case=genitive
@when <nth-masculine>|<nth-feminine> ال|الـ [] -> keep
@when الساعة|الساعه [time:#|time:##] -> time
@when القرن [roman:*] -> ordinal-masculine
@when [time:*] -> style=bare case=nominative
@when <governing>|يوم|بتاريخ [time:*] -> case=genitive
@when <governing> الساعة [time:*] -> case=genitive

# The comma is also a decimal sign, as in the Maghreb. A mixed number would be said as one fraction.

@when [decimal:*] -> numeral
@when [fraction:*#-#/3|fraction:*#-#/5|fraction:*#-#/6|fraction:*#-#/7|fraction:*#-#/8] -> keep

# Scores.

@when بنتيجة|النتيجة|نتيجة|فاز|خسر|تعادل|التعادل|فوز [range:#-#] -> never
@when بنتيجة|النتيجة|نتيجة|فاز|خسر|تعادل|التعادل|فوز [sequence:#-#] -> link=– gender=masculine number=_

# Codes and phone numbers.

@words code الرمز رمز الكود كود التحقق التأكيد السري البريدي المرور هاتف الهاتف هاتفي هاتفك الجوال جوال جوالي
@words code فاكس الحساب حسابك حسابي البطاقة بطاقتك الطلب طلبك الحجز حجزك الرحلة رقمي رقمك التتبع

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> هو|:|رقم [sequence:####*|sequence:###-*] -> digits
@when <code> الخاص بك|بي هو [sequence:####*] -> digits
@when رقم|الرقم|برقم|بالرقم [sequence:#####*|sequence:###-*] -> digits
@when اتصل|اتصلوا|الاتصال على|ب|بـ|بالرقم [sequence:###*] -> digits
@when المنتهية|المنتهي|تنتهي|ينتهي ب|بـ|بالرقم|بالأرقام [sequence:###*] -> digits
