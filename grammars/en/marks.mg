# English words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words too-large septillion octillion nonillion decillion
@words ordinary acronym
@words ordinary tendon thirdly quarterback halfback

@article a one
@article an one

# "oh" and "o" are 0 only among digits.
@article oh zero
@article o zero
@words   oh oh o
@never   [<oh>]
@numeral <number> [<oh>] <number>|<oh>
@numeral <oh> [<oh>] <number>
@numeral <number> <oh> [<oh>]
@numeral <number> <number> [<oh>] <end>
@numeral [<oh>] <number>|<oh> <number>|<oh>
@never   [oh] oh oh|no|<end>
@numeral <number> [oh] oh
@never   [o] '|clock
@words   consonant b c d f g h j k l m n p q r s t v w x y z
@never   <consonant> [digits:o] <consonant>
@never   <consonant> [o] <consonant>

@words month January February March April May June July August September October November December
@words determiner the my your his her its our their
@words scale hundred thousand million billion trillion quadrillion quintillion sextillion
@words vague few several many couple some multi per of

# Two numbers are one year after these words, unless they count something.
@words dating in since until till from by before after during circa year of early late mid around
@words dating spring summer autumn fall winter born founded copyright
@words counted seconds minutes hours days weeks months years percent dollars euros pounds cents
@words counted miles feet meters metres degrees times people am pm a.m p.m o'clock
@numeral <dating>|<month> [<numbering-year>]
@numeral <month> <word> [<numbering-year>]
@numeral <month> <word> , [<numbering-year>]
@numeral <month> the|twenty|thirty <word> [<numbering-year>]
@never   [<numbering-year>] <counted>

# "two forty seven" is 247 as a label or a count, and otherwise may be a time or a list.
@words place room suite apartment apt office extension locker
@words label flight route highway interstate gate page channel exit box unit number hymn section
@numeral <place>|<label> [hundreds:]
@numeral <place>|number is|was [hundreds:]
@numeral [hundreds:] dollars|bucks|euros|pounds|degrees|miles|kilos|grams|calories|people
@numeral [hundreds:*-point-*]
@never   [hundreds:] am|pm|a.m|p.m|a-m|p-m|o'clock|seconds|minutes|dollar

# "one" is a number, except as a pronoun.
@words pointer the this that which whichever no any some each every either neither another other such
@words quality next last previous same the-only right wrong new old good bad best better big bigger small
@words quality smaller little large larger long short cheap cheaper nice different similar loved
@words quality red green blue yellow black white left top bottom middle latest favorite favourite
@words verb can cannot could may might must shall should would never who whom whose that which knows
@words measure percent o'clock dollar euro pound cent hour minute week month year degree mile pm

@lone    <pointer>|<quality>|<ordinal> [one]
@lone    a|an|the|my|your <word> [one] <end>|please|with|without|in|on|for|from|is|was|I|you|we|to|but
@lone    [one] <verb>|another|of|by-one|on-one|has-to|does-not|doesn't
@lone    one-by|one-on [one]
@lone    as [one] <end>
@lone    [one] <hyphen> sided|off|way|time|liner|stop
@lone    [one] day I|we|you|he|she|they
@lone    [one] and only|the-same
@lone    if|when|unless|whether|how|what|where|as [one] is|has|does|wants|needs|thinks|looks|considers
@lone    how|why|what|where can|could|should|would|does|might [one]
@lone    I-for|we-for|at [one] am|are|will|would|think|do|don't|with
@lone    for [one] thing|,
@lone    is|'s|was [one] thing|way|to-talk
@words function-word I you we he she they it me him her them the my your our their his to for from
@words function-word with without about like at on in by if when because but so too also here there now
@words function-word please today tomorrow yet already again instead anyway myself yourself was has had
@words taking need needs needed want wants wanted have has had get gets got buy bought find found take took
@words taking pick picked choose chose try tried see saw seen use used own bring brought give gave
@words taking me him her us them borrow send sent like prefer become became be been
@words thinking feels thinks wonders says sees finds gets needs wants hopes expects learns assumes does
@words thinking believes hears tends always often rarely hardly simply just usually sometimes ought will
@lone    <taking> [one] <function-word>
@lone    <taking> [one] <end>
@lone    [one] <thinking>|I|you|we|he|she|they
@lone    a|an|the|my|your|that|this <word> [one] <function-word>|is|are|looks|over|there
@lone    a|an|the|my|your|that|this <word> <word> [one] I|you|we|please|is|was|with|looks
@lone    does|did|can|could|should|would|must|may|might [one] <word>
@numeral <taking> [one] to <number>
@numeral [one] <measure>
@numeral [one] of <number>
@numeral [one] <number>
@lone    this|that|which|each|<ordinal> [one] <number>
@numeral number|chapter|page|room|line|level|step|option|channel|volume [one]
@never   [*-one] another

# "second" is a unit, unless it is used as an ordinal.
@words timed timer delay pause break interval intervals video clip ad countdown alarm rest wait timeout
@lone    [second]
@numeral [second] <word>
@lone    a|any|each|last|next|this|that|same|very|single|half|I|we|to|'ll|'d [second]
@numeral a [second] chance|language|opinion|child|cup|ticket|person|room
@numeral <determiner>|'s|<month>|and|or|came|finished|on|in [second]
@numeral [second] of|<month>|place|floor|time|half|one|row|edition|century|grade|round|option|item
@numeral <ordinal> [second]
@numeral <ordinal> , [second]
@numeral <end> [second] <end>
@numeral [second] <ordinal>
@numeral [second] , <ordinal>
@lone    one|per|split|every|<number> [second]
@lone    a [second] <end>|of|and|or
@lone    [second] hand|thought|thoughts|nature|guess|to-none
@never   [*-seconds]
@never   a|an [*-second]
@never   [*-second] <timed>
@never   minute|minutes|minute-and|minutes-and|wait|for|in [*-second]
@numeral [*-second] birthday|anniversary|floor|place|century|street|of|<month>

@lone [first] of-all|aid|name|names|hand|and-foremost|lady|responder|responders|thing
# After a verb or its subject, "first" is an adverb.
@words helper must should will would shall can could may might to 'll 'd I we you he she they who
@words helper was were is are had have has when please let's but
@lone    <helper> [first] <word>
@numeral <helper> [first] place|floor|gear|grade|class|base|prize|of|in|on|and|or|<ordinal>
@lone    it|this|that|me|you|him|her|them|us|go|goes|come|comes|things [first] <end>
@lone    <end> [first] I|we|you|things|off|let|let's|the
@lone at [first] <end>|nobody|no-one|the|there|this|sight|glance|I|we|you|he|she|it|they
@lone    comes|come|put|puts [first] in|for|when|and
@lone    <end> [first|second|third] , <word>
@numeral [first|second|third] , <ordinal>
@numeral <ordinal> , [second|third]

# Set phrases.
@lone square|formula|air-force|xbox|capital [one]
@lone Mr|Mrs|Ms|Miss|Mr.|Mrs.|Ms. [one|two|three|four|five|six|seven|eight|nine|ten|eleven]
@lone cloud [nine]
@lone high [five]
@lone thanks|once-in [a-million]
@lone ground [zero]
@lone [zero] tolerance|in-on|sum
@lone a|the|to|with|by [third] party|parties|world

# Before a noun, "a third" is an article and an ordinal.
@words part a-third a-fourth a-fifth a-sixth a-seventh a-eighth an-eighth a-ninth a-tenth
@never   [<part>|a-*th|an-*th|a-*first|a-*third] <word>
@numeral [<part>|a-*th|an-*th] of|cup|mile|inch|more|less|is|are|was|were|and|or|to|full
@numeral [*-and-*|a-hundred-*|a-thousand-*] <word>
@lone    [half|a-half|*-halves|*-quarters]
@numeral [three-quarters|*-and-three-quarters]
@lone    [a-quarter] past|to|after|till
@lone    <vague>|<number> [<scale>|hundred-thousand|hundred-million|hundred-billion]
@lone    [one-hundredth|one-thousandth|one-millionth|one-billionth] of
@never   [*-first|*-second|*-third|*-fourth|*-fifth] class|grader|graders
@never   [*-third] party
@lone    for|to [naught|nought] <end>
@lone    [nil]

# "between five hundred and one thousand" names two numbers, unless another "and" follows.
@never   between [*-and-*-thousand|*-and-*-million|*-and-*-billion]
@numeral between [*-and-*] and

@never the|this|that|some|any|which|what|my|your|his|her|its|their|good|no|<number> [point-*]
@never <end> at [one-point-*]
@lone  at [one] point
@never plus-or|plus [minus-*]
@never false|tested|test [negative-*]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler uh uhh uhm um umm er erm ehm hm hmm ah eh mm
@words plus plus
@words letter b c d e f g h j k l m n p q r s t u v w x y z
@words letter alpha alfa bravo charlie delta echo foxtrot golf hotel india juliet juliett kilo lima mike
@words letter november oscar papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu

# A decade in words has no form in digits: the nineteen eighties.
@never   [sixteen|seventeen|eighteen|nineteen|twenty] twenties|thirties|forties|fifties|sixties|seventies|eighties|nineties
