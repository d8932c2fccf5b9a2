"""Kinds of value: amounts, ranges, times, and those that a user declares.

A kind has one typed meaning, with a spoken and a written form in the lexicon. Its entries select
the language's numerals, which the automaton of the numerals reads and says:

    half past seven  ↔  half past ⟨cardinal.1..12⟩  ↔  time(#1, 30)  ↔  Time(hour=7, minute=30)
"""
