# Cantonese amounts in simplified characters. The included file reads both scripts.

@include "../zh/units.mg"
