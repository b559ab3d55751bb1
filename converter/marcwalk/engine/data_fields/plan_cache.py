"""Keeps the plan for each kind of field, so that the rules are read once and not for each field."""

from collections import Counter
from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, Generic, TypeVar

from marcwalk.engine.rules.conditions import Ask, Question, Scope

Plan = TypeVar("Plan")


class Fork:
    """A question that planning had to ask, with a plan or another fork for each answer."""

    __slots__ = ("branches", "question", "test")

    def __init__(self, question: Question) -> None:
        self.question = question
        self.test = question.test
        self.branches: dict[Hashable, Any] = {}


class PlanCache(Generic[Plan]):
    """Holds a plan for each shape of field or, where values matter too, a tree of forks."""

    def __init__(self, most_plans: int, *, settings_vary: bool = False) -> None:
        self.by_shape: dict[Hashable, Any] = {}
        # Damaged input may have no end of shapes; memory must stay flat all the same.
        self._most_plans = most_plans
        self._settings_vary = settings_vary
        self._size = 0
        self._sizes: Counter[Hashable] = Counter()
        self._lock = Lock()

    def plan(self, shape: Hashable, answer: Ask, make_plan: Callable[[Ask], Plan]) -> Plan:
        node = self.by_shape.get(shape)
        while type(node) is Fork:
            node = node.branches.get(answer(node.question))
        known: Plan | None = node
        return self._add(shape, answer, make_plan) if known is None else known

    def _add(self, shape: Hashable, answer: Ask, make_plan: Callable[[Ask], Plan]) -> Plan:
        answers: dict[Question, Any] = {}

        def ask(question: Question) -> Any:
            varies = self._settings_vary and question.uses_setting
            if question.scope is Scope.SHAPE and not varies:
                return answer(question)
            if question not in answers:
                answers[question] = answer(question)
            return answers[question]

        plan = make_plan(ask)
        with self._lock:
            if self._size >= self._most_plans:
                self._forget_the_later_half()
            self._size += 1
            self._sizes[shape] += 1
            branches, key = self.by_shape, shape
            for question, given in answers.items():
                branches, key = branches.setdefault(key, Fork(question)).branches, given
            branches[key] = plan
        return plan

    def _forget_the_later_half(self) -> None:
        """The shapes that came first are likely to be the commonest."""
        while self._size > self._most_plans // 2:
            shape, _ = self.by_shape.popitem()
            self._size -= self._sizes.pop(shape)
