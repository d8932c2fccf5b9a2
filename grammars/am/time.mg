# Amharic times.

@include "calendar.mg"
@include "../patterns/paused-time.mg"
