"""Which fills of a file were later busted or corrected. Only the reports that a bust or correction names are held."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

_SORTS_AS_TEXT = re.compile(r"[0-9]{4}-?[0-9]{2}-?[0-9]{2}[-T ][0-9]{2}:")
# In tag 19, iLink 2 gives only the end of the fill's tag 17.
SHORT_ID = 9


class Execution(NamedTuple):
    """A fill, a bust or a correction. A term that it does not give is blank."""

    # Where it is in the file.
    place: int
    is_bust: bool
    is_correction: bool
    # Its own IDs, and those by which it names an earlier report.
    ids: Sequence[str]
    references: Sequence[str]
    sent: str
    time: str
    trade_date: str
    symbol: str
    side: str
    account: str
    order_id: str
    quantity: str
    price: str
    venue: str = ""
    is_leg: bool = False
    # A trade capture always names its trade, and a replacement may be the first report of it.
    is_capture: bool = False

    @property
    def names(self) -> set[str]:
        """All by which a later report may find this one."""
        return {*self.ids, *(each[-SHORT_ID:] for each in self.ids), *self.references, self.order_id} - {""}

    @property
    def sought(self) -> set[str]:
        return {*self.ids, *self.references, self.order_id} - {""} if self.is_bust or self.is_correction else set()


@dataclass
class Revisions:
    # The places of the fills that no longer stand.
    busted: set[int] = field(default_factory=set)
    corrected: set[int] = field(default_factory=set)
    # The fill as it was first reported, by the place of each correction.
    originals: dict[int, Execution] = field(default_factory=dict)


def revisions_in(executions: Iterable[Execution]) -> Revisions:
    """Each bust or correction takes the place of one earlier fill, so an ID that is used again hides nothing."""
    reports = list(executions)
    if all(_SORTS_AS_TEXT.match(each.sent) for each in reports):
        reports.sort(key=lambda each: each.sent)
    found = Revisions()
    standing: dict[str, dict[int, Execution]] = defaultdict(dict)
    for report in reports:
        earlier = {place: fill for name in report.sought for place, fill in standing[name].items()}
        for fill in _revised_by(report, [each for each in earlier.values() if each.is_leg == report.is_leg]):
            (found.busted if report.is_bust else found.corrected).add(fill.place)
            if report.is_correction:
                found.originals[report.place] = found.originals.get(fill.place, fill)
            for name in fill.names:
                del standing[name][fill.place]
        if not report.is_bust:
            for name in report.names:
                standing[name][report.place] = report
    return found


def _revised_by(report: Execution, fills: list[Execution]) -> list[Execution]:
    found = [fill for fill in fills if _is_named(fill, report)] or _found_by_terms(report, fills)
    if not found:
        return []
    terms = ("symbol", "side", "order_id", "trade_date", "account")
    best = max(found, key=lambda fill: ([_agree(fill, report, term) for term in terms], fill.sent, fill.place))
    # A bust that gives no side undoes both sides of a trade.
    others = [fill for fill in found if fill.side != best.side and (fill.ids, fill.sent) == (best.ids, best.sent)]
    return [best, *others] if report.is_bust and not report.side else [best]


def _is_named(fill: Execution, report: Execution) -> bool:
    if (fill.names - ({fill.order_id} - set(fill.ids))) & set(report.references):
        return _agree(fill, report, "symbol") or fill.order_id == report.order_id != ""
    # A trade may keep its ID for life, but that is unique only on its day.
    return bool(set(fill.ids) & set(report.ids)) and _agree(fill, report, "symbol", "side", "trade_date")


def _found_by_terms(report: Execution, fills: list[Execution]) -> list[Execution]:
    """A report that names no fill is matched within its order, where that leaves no doubt."""
    if report.references or report.is_capture or not (report.order_id and report.quantity):
        return []
    terms = ("symbol", "side", "trade_date", "account", "quantity")
    found = [fill for fill in fills if fill.order_id == report.order_id and _agree(fill, report, *terms)]
    if report.is_bust and report.price:
        return [fill for fill in found if _agree(fill, report, "price")]
    return found if len(found) == 1 else []


def _agree(one: Execution, other: Execution, *terms: str) -> bool:
    pairs = ((plain_number(getattr(one, term)), plain_number(getattr(other, term))) for term in terms)
    return all(first == second or not (first and second) for first, second in pairs)


def plain_number(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
