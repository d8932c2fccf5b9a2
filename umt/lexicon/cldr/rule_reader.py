"""From the text of rule sets to their rules, with substitutions, plurals and alternatives."""

import re
from collections.abc import Iterator, Mapping

from umt.errors import LexiconError, quoted
from umt.lexicon.cldr.numbers import HIGHEST, NATURAL, POSITIVE, ZERO, Numbers
from umt.lexicon.cldr.rule_text import ACCEPTED, CORRECTING, WrittenRule, WrittenSet
from umt.lexicon.cldr.rules import (
    FIGURES,
    DecimalRule,
    NumberRule,
    Part,
    Parts,
    Plural,
    Role,
    RuleSet,
    SignRule,
    Substitution,
    roles,
)
from umt.lexicon.cldr.spellings import Spellings

_TOKEN = re.compile(r"(→→→|←[%#0][^←\s]*←←|←[^←]*←|→[^→]*→|=[^=]*=|\$\(.*?\)\$)")
_OPTIONAL = re.compile(r"\[([^|\]]*)\|?([^\]]*)\]")


def read_rule_sets(written: Mapping[str, WrittenSet], decimal_sign: str) -> dict[str, RuleSet]:
    """The rule sets by their names as forms. The decimal sign chooses between `x.x` and `x,x`."""
    names, spellings = _short_names(written), Spellings(written)
    readers = (_Reader(found, names, spellings, decimal_sign) for found in written.values())
    return {found.name: found for reader in readers for found in reader.read()}


def _short_names(written: Mapping[str, WrittenSet]) -> dict[str, str]:
    """The name of each rule set as a form. A private one yields where two would be the same."""
    names: dict[str, str] = {}
    for name in sorted(written, key=lambda name: not written[name].public):
        short = re.sub("^digits-", f"{FIGURES}-", name.removeprefix("spellout-"))
        names[name] = f"{short}-private" if short in (FIGURES, *names.values()) else short
    return names


class _Reader:
    """Reads one rule set, and the one that it took the place of."""

    def __init__(
        self, written: WrittenSet, names: dict[str, str], spellings: Spellings, decimal_sign: str
    ) -> None:
        self.spellings = spellings
        self.written = written
        self.names = names
        self.decimal_sign = decimal_sign
        self.set = RuleSet(names[written.name], public=written.public)
        self.helpers: list[RuleSet] = []
        self.current = WrittenRule(0, 1, "")

    def read(self) -> list[RuleSet]:
        others = []
        for rule in self.written.rules:
            if isinstance(rule.base, int):
                self.current = rule
                spelled = [
                    self.rule(rule.base, rule.divisor, body) for body in self.spellings.of(rule)
                ]
                if rule.mark != ACCEPTED:
                    self.append(spelled.pop(0))
                others += spelled
        self.set.alternatives = [(rule, self.reach(rule, others)) for rule in others]
        if not self.has_word_before_digits():
            self.set.signs = [SignRule(self.sign(body), said) for body, said in self.special("-x")]
        self.set.decimals = list(self.decimals())
        if self.written.former and not self.written.correcting:
            former = _Reader(self.written.former, self.names, self.spellings, self.decimal_sign)
            self.accept(*former.read())
        return [self.set, *self.helpers]

    def fault(self, cause: str) -> LexiconError:
        return LexiconError(cause, self.current.file, self.current.line)

    def append(self, rule: NumberRule) -> None:
        if self.set.rules and rule.base < self.set.rules[-1].base:
            raise self.fault(f"the rule for {rule.base} follows one for a larger number")
        self.set.rules.append(rule)

    def reach(self, rule: NumberRule, others: list[NumberRule]) -> Numbers:
        """The numbers that an alternative serves: all it can tell apart, up to the next rule."""
        later = [*self.set.rules, *(other for other in others if other.divisor > rule.divisor)]
        end = min((other.base - 1 for other in later if other.base > rule.base), default=HIGHEST)
        if not roles(rule.parts):
            end = rule.base
        elif roles(rule.parts) == [Role.REMAINDER]:
            end = min(end, (rule.base // rule.divisor + 1) * rule.divisor - 1)
        return Numbers(rule.base, end)

    def accept(self, former: RuleSet, *helpers: RuleSet) -> None:
        """Add the rules of the former rule set as alternatives, so that its words are still read.

        Those that a new rule marks as wrong are left out.
        """
        wrong = {rule.base for rule in self.written.rules if rule.mark == CORRECTING}
        for old, numbers in [*former.spans(NATURAL), *former.alternatives]:
            for new, share in self.set.spans(numbers):
                if new != old and new.base not in wrong:
                    self.set.alternatives.append((old, share))
        self.set.alternatives = list(dict.fromkeys(self.set.alternatives))
        if "-x" not in wrong:
            known = [rule.parts for rule in self.set.signs]
            self.set.signs += [SignRule(r.parts, False) for r in former.signs if r[0] not in known]
        if wrong.isdisjoint(("x.x", "x,x")):
            known = [rule.parts for rule in self.set.decimals]
            others = [rule for rule in former.decimals if rule.parts not in known]
            self.set.decimals += [rule._replace(preferred=False) for rule in others]
        self.helpers[:0] = helpers

    def special(self, *bases: str) -> Iterator[tuple[str, bool]]:
        """The spellings of the rules with these descriptors, each with whether it is said."""
        rules = [rule for base in bases for rule in self.written.rules if rule.base == base]
        said = next((rule for rule in rules if rule.mark != ACCEPTED), None)
        for rule in rules:
            self.current = rule
            yield from (
                (body, rule is said and not i) for i, body in enumerate(self.spellings.of(rule))
            )

    def sign(self, body: str) -> Parts:
        parts = self.parts(re.sub("^-", "−", body) if self.written.in_digits else body)
        if len(roles(parts)) != 1 or any(isinstance(part, Plural) for part in parts):
            raise self.fault("the rule for negative numbers needs one substitution, such as >>")
        return parts

    def has_word_before_digits(self) -> bool:
        """Whether this rule set writes a word before its digits, as in "ke-5" and "第5".

        A dash next to a word reads as a hyphen, so "-ke-5" and "第-5" would lose their sign.
        """
        starts = [rule.parts[0] for rule in self.set.rules if rule.parts]
        words = (start for start in starts if isinstance(start, str) and not start.isdigit())
        return self.written.in_digits and any(words)

    def rule(self, base: int, divisor: int, body: str) -> NumberRule:
        parts = tuple(map(self.bound, self.parts(_OPTIONAL.sub(r"\1", body))))
        if base % divisor:
            rolls_back = Role.REMAINDER in roles(parts) and self.set.rules
            rollback = self.set.rules[-1]._replace(rollback=None) if rolls_back else None
            return NumberRule(base, divisor, parts, rollback)
        if base and _OPTIONAL.search(body):
            if Role.SAME in roles(parts) and 100 % divisor:
                raise self.fault("brackets in a rule with == need a base value below 1000")
            bare = self.parts(_OPTIONAL.sub(r"\2", body))
            return NumberRule(base, divisor, parts, NumberRule(base, divisor, bare))
        return NumberRule(base, divisor, parts)

    def bound(self, part: Part) -> Part:
        """The part, with a call of a new rule set in place of `>>>`.

        In an integer's rule, `>>>` calls the rule before, which thus becomes a rule set of its own.
        """
        if not isinstance(part, Substitution) or part.role is not Role.UNSPACED_PLACES:
            return part
        if not self.set.rules:
            raise self.fault(">>> needs a rule before it")
        before = self.set.rules[-1]
        helper = RuleSet(f"{self.set.name}-rule-{before.base}")
        helper.rules.append(NumberRule(0, before.divisor, before.parts))
        self.helpers.append(helper)
        return Substitution(Role.REMAINDER, helper.name)

    def decimals(self) -> Iterator[DecimalRule]:
        proper = next((body for body, _ in self.special("0.x", "0,x")), None)
        keys = ("x,x", "x.x") if self.decimal_sign == "," else ("x.x", "x,x")
        for body, preferred in self.special(*keys):
            parts = self.parts(_OPTIONAL.sub(r"\1", body))
            below_one = proper or _OPTIONAL.sub(r"\2", body)
            if below_one == body:
                yield DecimalRule(parts, NATURAL, preferred)
                continue
            yield DecimalRule(parts, POSITIVE, preferred)
            yield DecimalRule(self.parts(below_one), ZERO, preferred)
            yield DecimalRule(parts, ZERO, preferred=False)

    def parts(self, body: str) -> Parts:
        # A zero-width space only marks a boundary, so it becomes the one that is not written.
        pieces = _TOKEN.split(re.sub(r"\s+", " ", body).replace("\u200b", "\u00ad"))
        if stray := re.search(r"[←→=\[\]{}]|\$\(", "".join(pieces[::2])):
            sign = stray[0].replace("←", "<").replace("→", ">")
            raise self.fault(f"{quoted(sign)} lacks its counterpart")
        return tuple(
            self.token(piece) if i % 2 else piece for i, piece in enumerate(pieces) if piece
        )

    def token(self, token: str) -> Part:
        if token.startswith("$"):
            kind, _, choices = token[2:].partition(",")
            texts = tuple(re.findall(r"(\w+)\{(.*?)\}", choices))
            if kind not in ("cardinal", "ordinal") or "other" not in dict(texts):
                raise self.fault("write a plural as $(cardinal,one{…}other{…})$")
            return Plural(kind, texts)
        called = token.strip(token[0])
        role = Role(token.replace(called, ""))
        if called.startswith(("#", "0")):
            return Substitution(role, FIGURES if self.written.in_digits else None)
        if called and not (called.startswith("%") and called.lstrip("%") in self.names):
            raise self.fault(f"there is no rule set {quoted(called)}")
        return Substitution(role, self.names[called.lstrip("%")] if called else self.set.name)
