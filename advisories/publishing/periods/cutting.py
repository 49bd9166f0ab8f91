"""Giving dated rows other terms between two trade dates, while they keep their own on every other day.

For example, one row gives CLT and NGT a block minimum of 50. To give CLT 10 for February alone, it is cut into four:

    January          February       From March 1
    CLT, NGT: 50     NGT: 50        CLT, NGT: 50
                     CLT: 10
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise

from .. import hooks
from ..changes import Change
from ..models import Dated, Values
from ..state import State
from .dating import trade_date
from .subject_changes import DatedRow, applying, edges, extend

# Takes a row and all that apply beside it, and gives the terms of the rows that take its place, if any.
Rewrite = Callable[[DatedRow, Sequence[DatedRow]], Sequence[Values]]


class PeriodEdit:
    """Collects the changes. `ended_by` has the documents to cite for a row that this brings to an end."""

    def __init__(self, state: State, first: date, last: date | None = None, ended_by: Values | None = None) -> None:
        self.state, self.start = state, trade_date(state, first)
        self.stop = hooks.domain.day_after(state, last) if last else date.max
        self.changes: list[Change] = []
        self._ended_by = ended_by or {}

    def reaching(self, rows: Iterable[Dated]) -> list[DatedRow]:
        """Those of the rows that apply on some day of the period."""
        dated = (DatedRow.of(row.key, row.values(), self.state) for row in rows)
        return [row for row in dated if max(row.start, self.start) < min(row.stop, self.stop)]

    def gaps_in(self, rows: Iterable[Dated]) -> list[tuple[date, date]]:
        """The parts of the period in which none of the rows applies."""
        dated = self.reaching(rows)
        days = sorted(day for day in edges(dated) | {self.start, self.stop} if self.start <= day <= self.stop)
        return [(start, stop) for start, stop in pairwise(days) if not applying(dated, start)]

    def rewrite(self, model: type[Dated], rows: Iterable[Dated], new_terms: Rewrite) -> None:
        dated = self.reaching(rows)
        for row in dated:
            pieces = [self._with_dates(each, row) for each in self._pieces(row, dated, new_terms)]
            after = model.from_values(row.key, pieces[0]).values() if pieces else None
            if after != row.values:
                self.changes.append(Change(model._meta.label_lower, row.key, row.values, after))
            for piece in pieces[1:]:
                self._add(model, piece)

    def add(self, model: type[Dated], terms: Values, days: tuple[date, date] | None = None) -> None:
        """A new row for the whole period, or for one of its gaps."""
        start, stop = days or (self.start, self.stop)
        last = None if stop == date.max else hooks.domain.day_before(self.state, stop)
        self._add(model, terms | {"effective_from": start, "effective_to": last})

    def _pieces(self, row: DatedRow, rows: Sequence[DatedRow], new_terms: Rewrite) -> list[DatedRow]:
        pieces: list[DatedRow] = []
        days = sorted(day for day in edges(rows) | {self.start, self.stop} if row.start <= day <= row.stop)
        for start, stop in pairwise(days):
            for terms in new_terms(row, applying(rows, start)) if self.start <= start < self.stop else [row.terms]:
                extend(pieces, replace(row, start=start, stop=stop, terms=terms))
        return pieces

    def _with_dates(self, piece: DatedRow, row: DatedRow) -> Values:
        opening = row.opening if piece.start == row.start else {"effective_from": piece.start}
        if piece.stop == row.stop:
            return piece.terms | opening | row.closing
        closing = {name: self._ended_by.get(name) for name in row.closing}
        return piece.terms | opening | closing | {"effective_to": hooks.domain.day_before(self.state, piece.stop)}

    def _add(self, model: type[Dated], values: Values) -> None:
        row = model.from_values("", values)
        row.key = row.new_key(self.state, also_taken={each.key for each in self.changes if each.model_class is model})
        self.changes.append(Change.adding(row))
