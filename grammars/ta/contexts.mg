# What Tamil digits mean in their context. docs/contexts.md has the notation.

@include "../patterns/contexts.mg"

@when + [] -> sign=பிளஸ்

# A case ending is written onto the digits, and takes the place of a last "u": 1990இல், 5க்கு.

@when [] இல்|ல்|இன்|க்கு -> joined=yes
@joint ு இல் ில்
@joint ு ல் ில்
@joint ு இன் ின்
@joint ம் இல் த்தில்
@joint ம் ல் த்தில்
@joint ம் இன் த்தின்
@joint ம் க்கு த்துக்கு

# Codes and phone numbers.

@words code குறியீடு பின்கோடு pin ஓடிபி otp தொலைபேசி கைபேசி மொபைல் அட்டை கணக்கு ஆர்டர் ஆதார்
@words numbered எண் நம்பர்

@when <code> [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered>|: [sequence:####*|sequence:###-*] -> digits
@when <code> <numbered> : [sequence:####*|sequence:###-*] -> digits
@when <numbered> [sequence:#####*] -> digits
@when <numbered> : [sequence:#####*] -> digits
@when [sequence:6####-#####|sequence:7####-#####|sequence:8####-#####|sequence:9####-#####] -> digits
@when [range:#####-#####] -> never
