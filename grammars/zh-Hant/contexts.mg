# What digits mean in Chinese in traditional characters. The included file reads both scripts.

@include "../zh/contexts.mg"

@when ± [] -> sign=正負
@when ≥ [] -> sign=大於等於
@when ≤ [] -> sign=小於等於
@when 0..99999 = [] -> sign=等於
