# The contexts that all languages share. A language's contexts.mg includes this and adds its own.
# docs/contexts.md has the notation. Of the lines that fit, the last one decides.

@words gender masculine feminine neuter common reale personal animate before-consonant

# A year in two halves, as `verbalize` says it, is one number wherever a context says `year`.

@kind year
~ε :: =numbering-year.1100..2099[written=words] year.spoken.marked

# A code with leading zeros, and phone and card numbers by their shape.

@when [sequence:0#*] -> digits
@when [sequence:0#:*|sequence:0#.*|sequence:0#/*|sequence:0#-##|sequence:0#-##-##|sequence:0#-##-####] -> never
@when [sequence:###-###-####|sequence:###.###.####|sequence:1-###-###-####|sequence:###-##-####] -> digits
@when [sequence:(##)*###|sequence:(###)*###|sequence:(####)*###|sequence:(#####)*###] -> digits
@when [sequence:(1###)*|sequence:(20##)*] -> never
@when [sequence:####-####-####-####|sequence:####-######-#####|sequence:####-####-####] -> digits
@when [sequence:###-####] -> digits
@when [range:###-####] -> never
@when [range:###-##00] -> numeral
@when [sequence:###-##00] -> never
@when [number:##########|number:###########|number:############|number:#############|number:################] -> digits
@when [number:#######000|number:########000|number:#########000|number:##########000] -> numeral

@when + [sequence:###-*####|sequence:##-*####|sequence:#-*####|sequence:*##-##-##|sequence:*###-###|sequence:#######*] -> digits

# With nothing to count, three groups of three are as often a phone number.

@when [number:###-###-###] <end> -> keep
@when [number:###-###-000] -> numeral

@when version|ver.|v.|v [number:*.*|time:*] -> keep
