"""A derivation as a tree of MCFG rules."""

from collections.abc import Iterable, Iterator

from umt import limits
from umt.engine.evaluation import Meanings, evaluate, unevaluated
from umt.engine.grammar import CHOICE, WORD, Grammar, Rule
from umt.meaning.terms import Term


class Derivation:
    """A rule, with a derivation for each of its arguments. Nothing here recurses."""

    __slots__ = ("children", "rule")

    def __init__(self, rule: Rule, children: "list[Derivation]") -> None:
        self.rule = rule
        self.children = children

    @staticmethod
    def from_preorder(rules: Iterable[Rule]) -> "Derivation":
        built: list[Derivation] = []
        for rule in reversed(list(rules)):
            built.append(Derivation(rule, [built.pop() for _ in rule.arguments]))
        return built[0]

    @staticmethod
    def from_predictions(rules: Iterable[Rule]) -> "Derivation":
        """The tree of these rules, given in the order in which a parser predicts them."""
        upcoming = iter(rules)
        root = Derivation(next(upcoming), [])
        children: dict[Derivation, dict[int, Derivation]] = {root: {}}
        pending = [(root, piece) for piece in reversed(root.rule.layout[0])]
        while pending:
            parent, piece = pending.pop()
            if piece != WORD:
                argument, chain = piece
                if argument not in children[parent]:
                    children[parent][argument] = child = Derivation(next(upcoming), [])
                    children[child] = {}
                child = children[parent][argument]
                pending += [(child, piece) for piece in reversed(child.rule.layout[chain])]
        for node, found in children.items():
            node.children = [found[argument] for argument in range(len(found))]
        return root

    @property
    def is_gap(self) -> bool:
        """Whether this node is a placeholder for a phrase that a refused text did not reach."""
        return self.rule.entry == CHOICE and not self.children

    def preorder(self) -> Iterator["Derivation"]:
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += reversed(node.children)

    def meanings(self, budget: limits.Budget) -> Meanings | None:
        """The meaning of each chain, or None if the derivation is ill-typed."""
        stack: list[Meanings] = []
        for node in reversed(list(self.preorder())):
            found = evaluate(node.rule, [stack.pop() for _ in node.children], budget)
            if found is None:
                return None
            stack.append(found)
        return stack[0]

    def calculation(self, budget: limits.Budget) -> Term:
        """The meaning of a well-typed derivation with its arithmetic undone: 4*10 + 2."""
        stack: list[Meanings] = []
        for node in reversed(list(self.preorder())):
            stack.append(unevaluated(node.rule, [stack.pop() for _ in node.children], budget))
        return stack[0][0]

    def exponents(self, grammar: Grammar) -> list[str]:
        """The exponents that are not silent, in the order in which they are said."""
        said = []
        pending = [(self, piece) for piece in reversed(self.rule.layout[0])]
        while pending:
            node, piece = pending.pop()
            if piece == WORD:
                said.append(grammar.exponent(node.rule))
            else:
                child = node.children[piece[0]]
                pending += [(child, inner) for inner in reversed(child.rule.layout[piece[1]])]
        return [exponent for exponent in said if exponent]

    def origins(self, grammar: Grammar) -> tuple[int, ...]:
        """The entries as they were written, in preorder. They determine the tree."""
        entries = (node.rule.entry for node in self.preorder())
        return tuple(grammar.origins[entry] for entry in entries if entry != CHOICE)
