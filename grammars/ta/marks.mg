# Tamil words that are usually no number. docs/running-text.md explains the directives.

@include "ordinary.mg"
@words ordinary ஒன்றும் ஒன்றுமே ஒன்றுடன் ஒன்றுகூடி பத்தாது

@words one ஒரு ஓர்
@include "../patterns/article.mg"

@numeral [ஒரு] மணி|மணிக்கு|ரூபாய்|சதவீதம்

# "ஆறு" is also "river", "முதல்" "from", "கால்" "leg", and "ஒன்று" "something".
@lone காவிரி|கங்கை|வைகை|இந்த|அந்த|ஒரு [ஆறு] <end>|ஓடுகிறது|பாய்கிறது
@lone [முதல்|கால்|அரை|சைபர்|கோடி]
@numeral <number> [சைபர்]
@numeral [சைபர்] <number>
@numeral [முதல்] முறை|முறையாக|நாள்|இடம்|மாடி|வகுப்பு|பரிசு
@lone [ஒன்று] சேர்ந்து|கூடி|சேர
@lone ஏதோ|ஏதாவது|*ில்|*ுள் [ஒன்று]

# Hesitations inside a numeral, and the words of codes and phone numbers.
@words filler ம்ம் ம்ம்ம் உம்ம் ஹ்ம்ம்
@words plus பிளஸ்
