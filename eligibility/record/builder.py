"""A state of the record as the engine's Rulebook, or as a rulebook file."""

from datetime import date
from typing import Any

from advisories.publishing.revisions import Revision
from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.book.building import MAKERS, Parts
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rulebook_file import write_rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.market.calendars import Calendar
from eligibility.engine.market.products import Code, Product
from eligibility.engine.market.schedules import Schedule

from . import values


class _ValuesOnDemand(dict[str, list[Any]]):
    """A state's values, each kind listed when it is first needed. A draft's other rows may not be valid yet."""

    def __init__(self, state: State) -> None:
        self._state = state

    def __missing__(self, kind: str) -> list[Any]:
        self[kind] = values.KINDS[kind](self._state)
        return self[kind]


class Builder:
    """Builds a state's rulebook, or a single part of it."""

    def __init__(self, state: State) -> None:
        self.state = state
        self._parts = Parts(_ValuesOnDemand(state))

    def rulebook(self) -> Rulebook:
        return self._parts.rulebook()

    def trading_calendar(self) -> Calendar:
        return self._parts.trading_calendar()

    def schedule(self, row: models.Schedule) -> Schedule:
        return self._parts.make("schedules", values.schedule(row, self.state))

    def product(self, row: models.Product) -> Product:
        return self._parts.make("products", values.product(row, self.state))

    def code(self, row: models.Code) -> Code:
        return self._parts.make("codes", values.code(row, self.state))

    def rule(self, row: models.Rule) -> Rule:
        """Made afresh each time, because a preview's row differs from the recorded one with its key."""
        return MAKERS["rules"](values.rule(row, self.state), self._parts)


def build_rulebook(state: State) -> Rulebook:
    return Builder(state).rulebook()


def rulebook_file(revision: Revision) -> bytes:
    content = values.rulebook_values(revision.state)
    last_verified = Parts(content).rulebook().last_verified(date.max)
    return write_rulebook(content, revision.number, revision.digest, last_verified)
