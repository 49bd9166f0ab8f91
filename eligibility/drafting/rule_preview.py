"""The contracts that a rule would yield, while it is still being typed."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from itertools import islice

from advisories.publishing.state import State
from eligibility import models
from eligibility.display.lines import Line
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.book.rules import Rule
from eligibility.engine.market.vocabulary import Period
from eligibility.engine.table.rolls import rolls
from eligibility.record.builder import Builder

from .typed import Typed, first_day, read_row, terms_for

ROLLS_SHOWN = 4


@dataclass
class RulePreview:
    errors: list[str] = field(default_factory=list)
    rule: Rule | None = None
    days: list[tuple[date, Line]] = field(default_factory=list)
    block_minimum: str = ""


def preview_rule(state: State, values: Typed, on: str = "") -> RulePreview:
    row, errors = read_row(state, models.Rule, values)
    if errors:
        return RulePreview(errors)
    rule = replace(Builder(state).rule(row), period=Period())
    book = terms_for(state, [rule.code])
    first = book.calendar.on_or_after(first_day(book, values, on))
    coming = rolls(Rulebook(book.calendar, rules=(rule,)), rule.code, first, first + timedelta(730))
    days = [first, *(roll.day for roll in islice(coming, ROLLS_SHOWN))]
    lines = [(day, Line(rule, rule.window(day), rule.venues, book.block_words(rule, day))) for day in days]
    return RulePreview([], rule, lines, book.block_words(rule, first))
