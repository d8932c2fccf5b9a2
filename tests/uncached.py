from umt import Transducer
from umt.engine.compiler import compile_lexicon


def from_lexicon(lexicon):
    """The transducer of a lexicon that is in no file."""
    return Transducer(compile_lexicon(lexicon))
