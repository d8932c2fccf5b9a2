# Arabic words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary السابق السابقه السابقين السابقون الرابط الأولية المائية المائي المائدة الأولاد الاولاد
@words ordinary السادة السادات الثانوي الخام الأولوية الأولمبي الراب الألفاظ العاشق الثالوث ثلاثي ثلاثية

# With a proclitic, an ordinal, 0 or 1 is often part of an idiom: "at first", "as one".
@lone <proclitic> [any-ordinal:|صفر|زيرو|واحد|واحدة|واحده|واحدا|واحداً|واحدًا]

# "أحد" is "someone" and Sunday, "الاثنين" Monday, and "واحد" often "a single" or "each one".
@lone    [أحد|احد|إحدى|احدى|الأحد|الاحد|الاثنين|الإثنين|الواحد]
@lone    كل|أي|اي|ولا [واحد|واحدة]
@lone    [واحد|واحدة] من|منهم|منها|منا|تلو
@numeral [واحد] من <number>

# "في المائة" is "percent", "ثانية" a second, and "ألف شكر" many thanks.
@lone    في|فى [المائة|المئة|الألف|المائه|المئه|المية]
@lone    [ثانية|ثانيا|ثانياً|أولا|أولاً|نصف|ربع|ثلث|ثمن|تمن|أول|اول|ثاني|تاني]

# In speech, these are also "lady", "water", "dead", "solid" and "alpha".
@words homograph ست مية ميه ميت متين ألفا الفا
@words measure جنيه ريال دينار درهم دولار ليرة ساعات دقائق أيام سنوات سنين مرات
@include "../patterns/homograph.mg"
@lone    [ألف] شكر|مبروك|سلامة

@lone    [ألف] ليلة-وليلة
@lone    <end> [ألف] ال*
@lone    شهر [صفر]
@lone    لا [تسع]
@lone    [الأول|الأولى|الاول|الاولى] من-نوعه|من-نوعها|أن
@lone    بضعة|بضع [عشر|عشرة]

# "And" and the short prepositions. With the article the word is mostly "percent" or a name.
@words proclitic و ف ب ل ك وب ول وك فب بـ لـ كـ وبـ ولـ
@lone  <proclitic> [الم*|الفين|تمان]

# A year is written with no group separator.
@numeral عام|سنة|العام [<numbering-year>]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler اه آه إيه ام امم اممم إمم ممم يعني
@words plus زائد

# A clock time is no other number: الساعة ثلاثة ونصف is not 3.5.
@never الساعة|الساعه [*] عشر|عشرة
@never الساعة|الساعه <word> [عشر|عشرة|عشر-و*|عشرة-و*]
@never الساعة|الساعه [*نصف|*نص|*ربع|*ثلث|*تلت]
@never الساعة|الساعه [*] ونصف|ونص|وربع|وثلث|والنصف|والربع|والثلث|إلا|الا
