# Hindi words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary छत्तीसगढ़ छत्तीसगढ बत्ती करोड़पति चालीसा नौकरों पॉइंट्स प्वाइंट्स

@words one एक
@include "../patterns/article.mg"

@numeral [एक] बजे
@lone    [पहले|दूसरे|दूसरा|दूसरी|आधा|आधी|आधे|पाव|अव्वल|छ]
@numeral [पहले|दूसरे|दूसरा|दूसरी] दिन|स्थान|नंबर|मंज़िल|मंजिल|बार|साल|चरण|अध्याय
@lone    एक [दूसरे]
@lone    कई|कुछ [सौ|हज़ार|हजार|लाख|करोड़|दर्जन|सौ-करोड़|हज़ार-करोड़|हजार-करोड़|लाख-करोड़]
@never   का|की|के|को|ने|कुल [ऋण-*]

# "दो" is also "give", which ends its clause. As a number it stands before what it counts.
@words stem कर दे बता रहने जाने आने करने ला भेज छोड़ रख लगा बना दिखा हटा खोल बंद-कर चला सुना लिख डाल
@lone    <word> [दो] <end>|ना|न|और|तो|कि|मुझे|प्लीज़|प्लीज|भाई|यार|जी
@lone    <stem> [दो]
@numeral <number>|नंबर|संख्या|अध्याय|चैनल|पृष्ठ|बटा|दशमलव|जमा|गुणा [दो]
@numeral <number> ,|और|या|से [दो]
@numeral [दो] ,|और|या|से <number>
@numeral [दो] बजे|मिनट|घंटे|दिन|साल|रुपये|बार|लोग

# "दो-तीन सौ" is two or three hundred, and neither part is a number by itself.
@words rough दो तीन चार पाँच पांच छह छः सात आठ दस बारह पंद्रह बीस पच्चीस तीस चालीस पचास
@words scale सौ हज़ार हजार लाख करोड़
@lone [<rough>] <rough> <scale>
@lone <rough> [*-सौ|*-हज़ार|*-हजार|*-लाख|*-करोड़]

# Idioms.
@lone [लाख] कोशिश|कोशिशों|समझाया|समझाने|मना|चाहे|टके
@lone [चार] चाँद|चांद
@lone [दो] टूक|राय
@lone [छत्तीस] का आंकड़ा|आँकड़ा
@lone [सोलह] आने|शृंगार|श्रृंगार
@lone [नौ] दो ग्यारह
@lone नौ [दो] ग्यारह
@lone नौ दो [ग्यारह]

# A year is written with no group separator.
@numeral सन|सन्|साल|वर्ष [<numbering-year>]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler अं अम्म उम्म उह अह हम्म आं उम uh um
@words plus प्लस

# A clock time is no other number: साढ़े सात बजे is not 7.5.
@words clock बजे बजा बज बजकर बजने
@never [साढ़े-*|साढे-*|साड़े-*|सवा-*|पौने-*|पौन|सवा|डेढ़|डेढ|ढाई|अढ़ाई] <clock>
@never साढ़े|साढे|साड़े|सवा|पौने [*] <clock>
