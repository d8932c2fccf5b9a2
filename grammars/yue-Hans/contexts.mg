# What digits mean in Cantonese in simplified characters. The included file reads both scripts.

@include "../zh/contexts.mg"
