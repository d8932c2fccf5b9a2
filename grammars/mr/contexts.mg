# What Marathi digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=प्लस

# An ungrouped 1100 to 1999 is said in hundreds where it is a year.

@when सन|इ.स.|इ.स.पू.|वर्ष|<month> [1100..1999] -> year
@when <month> , [1100..1999] -> year
@when [1100..1999|range:1###-1###] साली|सालच्या|सालापासून|मध्ये|पासून|पर्यंत|च्या|ला -> year

@when [time:*] वाजता|वाजले|वाजे* -> style=bare

# A postposition is written onto the digits: १९९०मध्ये.

@when [] मध्ये|पासून|पर्यंत|च्या|चा|ची|चे|ला|नंतर -> joined=yes

# Codes and phone numbers.

@words code कोड पिन पिनकोड ओटीपी otp फोन मोबाईल मोबाइल कार्ड खाते ऑर्डर आधार
@words numbered नंबर क्रमांक क्र.

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|:|आहे [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> :|आहे [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> :|आहे [sequence:#####*] -> digits
@when [sequence:6####-#####|sequence:7####-#####|sequence:8####-#####|sequence:9####-#####] -> digits
@when [range:#####-#####] -> never
