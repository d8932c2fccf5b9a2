"""Meanings as programs for a stack machine, which the automaton runs from right to left.

The stack holds the meaning of each phrase that has been read. For "forty two" the program of
"two" pushes 2, and that of "forty" replaces the top x by 40 + x. Sums of whole numbers that follow
each other are worked out beforehand, so "zweiundvierzig" is the one instruction "push 42".
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from operator import itemgetter
from typing import Any, TypeAlias

from umt import limits
from umt.engine.evaluation import evaluate
from umt.engine.grammar import WORD, Grammar, Rule
from umt.errors import LimitExceeded
from umt.meaning.arithmetic import PRIMITIVE_FUNCTIONS, IllTyped, exact, operate
from umt.meaning.terms import CONSTANTS, Operation, Slot, Term

# A sum is a constant, then a factor for each value that it pops. An int is the index of a rule.
Sum: TypeAlias = tuple[int, ...]
Instruction: TypeAlias = Sum | int
Program: TypeAlias = tuple[Instruction, ...]
# A linked list: None, or the top and the rest.
Stack: TypeAlias = Any
# A program that is ready to run. It raises IllTyped if a phrase means nothing.
Action: TypeAlias = Callable[[Stack], Stack]
# By the identities of a rule and its parts: the meaning, and the parts, which so keep theirs.
_Reduced: TypeAlias = dict[tuple[int, ...], tuple[Term, list[Term]]]

# A meaning is remembered if it took no more steps, which bounds its size.
_FEW_STEPS = 100
_ARITHMETIC = {"+", "-", "*", "/", "neg", *PRIMITIVE_FUNCTIONS}


def joined(first: Program, second: Program) -> Program:
    """The program that does what one and then the other does."""
    if not (first and second):
        return first or second
    program = list(first)
    for instruction in second:
        while (
            program
            and isinstance(instruction, tuple)
            and len(instruction) > 1
            and isinstance(earlier := program[-1], tuple)
        ):
            own, factor, *others = instruction
            constant, *factors = [factor * number for number in earlier]
            instruction = (own + constant, *factors, *others)
            exact(max(map(abs, instruction)))
            program.pop()
        program.append(instruction)
    return tuple(program)


class Programs:
    """The programs of one grammar's rules, and their actions. `not_whole` may have been stored."""

    def __init__(self, grammar: Grammar, not_whole: set[int] | None = None) -> None:
        self.grammar = grammar
        if not_whole is not None:
            self.not_whole = not_whole
        self._actions: dict[Program, Action] = {(): lambda stack: stack}
        self._reduced: _Reduced = {}

    def of_rule(self, index: int) -> Program:
        """The program that makes a rule's meaning from those of its parts, the first on top."""
        rule = self.grammar.rules[index]
        if len(rule.arguments) == 1 and rule.meanings == (Slot(0, 0),):
            return ()
        if not rule.linear or not self.not_whole.isdisjoint(rule.arguments):
            return (index,)
        constant, multiples = rule.linear[0]
        factors = {argument: factor for argument, _, factor in multiples}
        return ((constant, *(factors.get(argument, 0) for argument in _order(rule))),)

    def action(self, program: Program) -> Action:
        if (action := self._actions.get(program)) is None:
            if len(program) > 1:
                action = self._composed(program)
            elif isinstance(instruction := program[0], tuple):
                action = _adding(*instruction)
            else:
                action = _applying(self.grammar.rules[instruction], self._reduced)
            self._actions[program] = action
        return action

    def _composed(self, program: Program) -> Action:
        """The action of several instructions. Those at its beginning that pop nothing are run now.

        So "push 7, take its digits" becomes "push the digits 7".
        """
        actions = [self.action((instruction,)) for instruction in program]
        stack: Stack = None
        done = 0
        with suppress(IllTyped, LimitExceeded):
            while done < len(program) and self._pops(program[done]) == bool(done):
                stack, done = actions[done](stack), done + 1
        if done > 1:
            constant = stack[0]
            actions[:done] = [lambda below: (constant, below)]
        return _in_turn(actions) if actions[1:] else actions[0]

    def _pops(self, instruction: Instruction) -> int:
        """How many values an instruction takes from the stack."""
        if isinstance(instruction, tuple):
            return len(instruction) - 1
        return len(self.grammar.rules[instruction].arguments)

    @cached_property
    def not_whole(self) -> set[int]:
        """The nonterminals that may mean something else than a whole number."""
        users: dict[int, list[int]] = {}
        for rule in self.grammar.rules:
            for argument in rule.arguments:
                users.setdefault(argument, []).append(rule.phrase)
        found = [rule.phrase for rule in self.grammar.rules if not rule.linear]
        for phrase in found:
            found += users.pop(phrase, ())
        return set(found)


def _order(rule: Rule) -> list[int]:
    """The arguments in the order of their words."""
    return [piece[0] for piece in rule.layout[0] if piece != WORD]


def _in_turn(actions: list[Action]) -> Action:
    def action(stack: Stack) -> Stack:
        for each in actions:
            stack = each(stack)
        return stack

    return action


def _adding(constant: int, *factors: int) -> Action:
    if not factors:
        return lambda stack: (constant, stack)
    if len(factors) == 1:
        (factor,) = factors
        return lambda stack: (constant + factor * stack[0], stack[1])

    def action(stack: Stack) -> Stack:
        total = constant
        for factor in factors:
            value, stack = stack
            total += factor * value
        return total, stack

    return action


def _applying(rule: Rule, reduced: _Reduced) -> Action:
    order = _order(rule)
    calculate = _calculation(rule.meanings[0])

    def action(stack: Stack) -> Stack:
        parts: list[Any] = order.copy()
        are_constants = True
        for argument in order:
            parts[argument], stack = stack
            are_constants &= type(parts[argument]) in CONSTANTS
        if calculate and are_constants:
            return calculate(parts), stack
        if known := reduced.get(key := (id(rule), *map(id, parts))):
            return known[0], stack
        budget = limits.Budget(limits.MEANING_STEPS, "finding a meaning")
        if not (meanings := evaluate(rule, [(part,) for part in parts], budget)):
            raise IllTyped("the parts do not fit the term")
        if len(reduced) >= limits.REMEMBERED_SHAPES:
            reduced.clear()
        if budget.limit - budget.left <= _FEW_STEPS:
            reduced[key] = meanings[0], parts
        return meanings[0], stack

    if not calculate or len(order) != 2:
        return action
    is_swapped = order[0] > order[1]

    def on_two(stack: Stack) -> Stack:
        """The same without a loop, for the usual rule of a decimal or a code."""
        first, (second, rest) = stack
        if type(first) in CONSTANTS and type(second) in CONSTANTS:
            return calculate((second, first) if is_swapped else (first, second)), rest
        return action(stack)

    return on_two


def _calculation(term: Term) -> Callable[[Sequence[Any]], Any] | None:
    """The term as a function of constants, if it is arithmetic and needs no reduction."""
    if isinstance(term, Slot):
        return itemgetter(term.argument)
    if isinstance(term, CONSTANTS):
        return lambda parts: term
    if not isinstance(term, Operation) or term.operator not in _ARITHMETIC:
        return None
    operator, operands = term.operator, list(filter(None, map(_calculation, term.operands)))
    if len(operands) < len(term.operands):
        return None
    function = PRIMITIVE_FUNCTIONS.get(operator) or (lambda *values: operate(operator, values))
    if len(operands) != 2:
        return lambda parts: function(*[operand(parts) for operand in operands])
    left, right = operands
    return lambda parts: function(left(parts), right(parts))
