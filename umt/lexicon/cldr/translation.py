"""A language's rule sets as a lexicon, with a form for each public one."""

from collections.abc import Mapping

from umt.errors import LexiconError
from umt.lexicon.cldr.figures import PLAIN, figure_sets
from umt.lexicon.cldr.forms import Forms
from umt.lexicon.cldr.integers import Integers
from umt.lexicon.cldr.layers import Layers
from umt.lexicon.cldr.numbers import NATURAL
from umt.lexicon.cldr.phrases import EntryWriter, Gap, Template, link
from umt.lexicon.cldr.rule_reader import read_rule_sets
from umt.lexicon.cldr.rules import FIGURES, NumberRule, Role, Rulebook, RuleSet, Substitution
from umt.lexicon.cldr.scales import scale_words, scaled_figures
from umt.lexicon.cldr.slots import Slots, slot
from umt.lexicon.entries import Form, Lexicon, Setting
from umt.lexicon.locales.locale_data import babel_locale, digit_format

_DEFAULT, _YEAR = "numbering", "numbering-year"
# The first of these that a form's name has gives its rank. Cardinals have rank 1.
_RANKS = {"year": None, "figures-ordinal": 4, "ordinal": 3, FIGURES: 2}
_SETTINGS = (Setting("join", ("",)), Setting("figures", ()))


class Translation:
    """The entries for the rule sets of a locale, or for given `layers` in that locale.

    More categories can be made afterwards. The first `core` entries are those of the forms. The
    others serve patterns and overlays, and may go unused.
    """

    def __init__(self, tag: str, layers: Layers | None = None) -> None:
        self.tag = tag
        layers = layers or Layers.of_locale(tag)
        self.sources = layers.sources
        locale, self.digits = babel_locale(tag), digit_format(tag)
        written = read_rule_sets(layers.sets, self.digits.decimal_signs[0])
        sets = figure_sets(self.digits) | written | _defaults(written)
        self.book = Rulebook(sets, {"cardinal": locale.plural_form, "ordinal": locale.ordinal_form})
        self.writer = EntryWriter(f"CLDR {tag}")
        self.integers = Integers(self.book, self.writer)
        self.categories = Forms(self.integers)
        public = sorted((name for name in sets if sets[name].public), key=_place)
        starts = {name: self.categories.start(name) for name in public}
        self.forms = tuple(Form(name, c, _rank(name)) for name, c in starts.items() if c)
        if not starts[_DEFAULT]:
            raise LexiconError("its first rule set has no words for any number")
        self.core = len(self.writer.entries)
        self._fill_slots([sets[name] for name in public if _rank(name) in (0, 1)])

    def lexicon(self) -> Lexicon:
        return Lexicon(self.tag, tuple(self.writer.entries), self.forms, _SETTINGS, self.sources)

    def _fill_slots(self, cardinals: list[RuleSet]) -> None:
        """Add the entries that the shared patterns select.

        They also let the form `figures` read scale words and leading zeros.
        """
        words = scale_words(self.tag, self.book, cardinals)
        scaled = scaled_figures(self.categories, words, _DEFAULT)
        self.writer.add(slot("figures.scaled"), [link(scaled)])
        padded, plain = slot("zero-padded"), self.integers.category(PLAIN, NATURAL)
        self.writer.add(padded, [Template(["0", Gap(rest)]) for rest in (plain, padded)])
        self.writer.add(slot(FIGURES), [link(padded, preferred=False)])
        for category, phrase in Slots(self.categories, cardinals, self.digits, words).phrases():
            self.writer.add(category, [phrase])


def _defaults(sets: Mapping[str, RuleSet]) -> dict[str, RuleSet]:
    """Stand-ins for the rule sets of `numbering` and of years, where a locale has none.

    `numbering` is then the first public rule set, and years are said as `numbering`.
    """
    words = [name for name in sets if sets[name].public and not name.startswith(FIGURES)]
    if not words:
        raise LexiconError("there is no public rule set for words, such as %spellout-numbering")
    meant = {_DEFAULT: min(words, key=_place), _YEAR: _DEFAULT}
    return {
        name: RuleSet(name, [NumberRule(0, 1, (Substitution(Role.SAME, other),))], public=True)
        for name, other in meant.items()
        if name not in words
    }


def _rank(form: str) -> int | None:
    return 0 if form == _DEFAULT else next((_RANKS[word] for word in _RANKS if word in form), 1)


def _place(form: str) -> tuple[bool, int]:
    """A key that sorts forms by rank, with those that must be asked for last."""
    return _rank(form) is None, _rank(form) or 0
