"""Limits of size, depth and work. docs/limits.md has those that users meet."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from umt.errors import LimitExceeded, TooManySteps

# Input.
UTTERANCE_LENGTH = 10_000
NUMBER_DIGITS = 1_000
NUMERAL_LENGTH = 600
KIND_LENGTH = 400  # Of an amount, a range or a time.
SEARCHED_LINE = 10_000_000
PROOFREAD_BYTES = 16 * 2**20

# Lexicons.
LEXICON_BYTES = 64 * 2**20
LINE_LENGTH = 10_000
INCLUDE_DEPTH = 20
TERM_DEPTH = 100
ENTRY_INSTANCES = 10_000
COMPILER_STATES = 200_000
GRAMMAR_RULES = 300_000

# Results.
MEANING_DEPTH = 150
LISTED_UTTERANCES = 1_000
LISTING_SECONDS = 2
FRACTION_MULTIPLES = 100
DRAWN_TREES = 500
LISTED_HYPOTHESES = 1_000
DIAGNOSED_WORDS = 60

# Work. Each budget is spent within seconds.
REDUCTION_STEPS = 100_000  # Of one term.
COMPILER_STEPS = 1_000_000  # Merges, to find the combinations of features.
PARSER_STEPS = 500_000
MEANING_STEPS = 500_000  # For all meanings of one text.
AUTOMATON_STEPS = 60_000  # Past this the chart takes over.
CALENDAR_YEARS = 50  # How far from now the periods of a time are looked for.
TABLE_MISSES = 2000  # Rows of numbers in a row that give no value of a kind.
KIND_PATHS = 600  # Ways to read the beginning of one value.
LISTED_OUTLINES = 3_000  # To say one value.
ACCEPTED_OUTLINES = 200  # Of those, with merely accepted words.
PRIMING_STEPS = 100_000
WORDING_STEPS = 250_000  # To list the accepted wordings that priming reads.
GENERATOR_STEPS = 300_000  # For the next utterance of a number.
ASSEMBLY_STEPS = 600_000  # For the utterances of a term.
LONG_PHRASE_WORDS = 5_000_000  # Morphemes past the hundredth of each phrase, over one listing.
REPEATED_UTTERANCES = 3_000  # Derivations in a row that repeat an earlier utterance.
SKIPPED_TREES = 5_000  # In search of the best tree, or of the next distinct one.
HYPOTHESIS_STEPS = 200_000  # In search of the next hypothesis.
COMPLETIONS_TRIED = 200  # After one morpheme, where meanings can be ill-typed.
DIAGNOSIS_STEPS = 150_000  # And half as many each for phrases and for word order.
NUMERAL_DIAGNOSIS_STEPS = 20_000
WORKBENCH_STEPS = 500_000  # For each stage of `check` and `simplify`.
COUNTING_STEPS = 2_000_000
SAMPLE_STEPS = 25_000  # For a number that is said only to see how the lexicon writes it.
SILENT_MEANINGS = 30  # That `simplify` removes, for each entry and category.

# Learning.
LEARNER_QUESTIONS = 400
QUESTIONS_PER_FURTHER_DIGIT = 60
ANSWER_LENGTH = 1_000
WORDINGS = 100
LEARNED_BELOW = 10**18
LEARNED_EXAMPLES = 20_000
TABLE_BYTES = 4 * 2**20

# Memory.
AUTOMATON_SIZE = 150_000
SCANNER_SIZE = 100_000
REMEMBERED_WORDS = 40_000
REMEMBERED_NUMERALS = 2_048
REMEMBERED_SHAPES = 5_000
LOADED_LEXICONS = 32

# How long a fork waits for the lexicons that other threads are loading.
FORK_SECONDS = 10

# The service.
REQUEST_BYTES = 2**20
REQUEST_SECONDS = 30
DEADLINE_SECONDS = 30
SHUTDOWN_SECONDS = 5
LARGE_REQUESTS = 8
CONNECTIONS = 2_000
SERVED_TREE_TEXT = 500
SERVED_TREES = 100
SERVED_LEXICONS = 24

# Long work calls this function now and then. Whoever sets one can stop the work by raising in it.
checkpoint: ContextVar[Callable[[], None]] = ContextVar("checkpoint", default=lambda: None)
_STEPS_TO_CHECKPOINT = 256


class Budget:
    """Counts steps of work, refuses the one that passes the limit, and calls the `checkpoint`."""

    __slots__ = ("_pause", "left", "limit", "what")

    def __init__(self, limit: int, what: str) -> None:
        self.left = self.limit = limit
        self.what = what
        self._pause = limit - _STEPS_TO_CHECKPOINT if limit > _STEPS_TO_CHECKPOINT else 0

    def spend(self, steps: int = 1) -> None:
        self.left -= steps
        if self.left < self._pause:
            if self.left < 0:
                raise TooManySteps(f"{self.what} takes more than {self.limit:,} steps")
            self._pass_checkpoint()

    def renew(self) -> None:
        self.left = self.limit
        self._pass_checkpoint()

    def _pass_checkpoint(self) -> None:
        self._pause = max(self.left - _STEPS_TO_CHECKPOINT, 0)
        checkpoint.get()()


@contextmanager
def in_all(steps: int, what: str) -> Iterator[None]:
    """A limit on all budgets within together, for a long row of searches that each have their own.

    It counts by checkpoints, so a search that ends before its first one is free.
    """
    outer, left = checkpoint.get(), steps

    def count() -> None:
        nonlocal left
        outer()
        left -= _STEPS_TO_CHECKPOINT
        if left < 0:
            raise LimitExceeded(f"{what} takes more than {steps:,} steps")

    token = checkpoint.set(count)
    try:
        yield
    finally:
        checkpoint.reset(token)
