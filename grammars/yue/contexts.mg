# What digits mean in Cantonese. The included file reads both scripts.

@include "../zh-Hant/contexts.mg"
