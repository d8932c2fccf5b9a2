"""Lexicons small enough that their trees and traces can be written out in a test."""

TOY = """@start c
zwei :: d        ; 2
vier :: d -k     ; 4
zig  :: =d +k d  ; λx. 10*x
und  :: =d =d c  ; λy. λx. y + x
ε    :: =c d
"""

QUESTIONS = """@start c
Mary | John :: d
who   :: d -wh
likes :: =d =d v
knows :: =c =d v
ε     :: =v c
ε     :: =v +wh c
"""

TWO_MOVES = """@start c
who    :: d -k -wh        ; john
sleeps :: =d +k v         ; 1
ε      :: =v +wh c        ; λf. λx. sleep(x)
"""

SUMS = """@start n
one   :: n        ; 1
two   :: n        ; 2
plus  :: =n =n n  ; λy. λx. x + y
times :: =n =n n  ; λy. λx. x * y
ε     :: =n m
ε     :: =m n
"""

TALLY = """@start n
o :: n     ; 0
i :: =n n  ; λx. x + 1
"""


def as_options(folder, lexicons):
    """Write each text to NAME.mg, and return the options that make `umt serve` serve them."""
    for name, text in lexicons.items():
        (folder / f"{name}.mg").write_text(text, encoding="utf-8")
    return [f"--lexicon={folder / name}.mg" for name in lexicons]
