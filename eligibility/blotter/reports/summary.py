"""What an audit found in the file as a whole, once its rows have been read. Every report words it from here."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from eligibility.engine.market.prose import counted
from eligibility.engine.market.vocabulary import Reason, Verdict

from ..audit import Audit

NOTHING_CHECKED = (
    "Nothing was checked: no row was recognised as a Rule 524 order or fill. This is not a clean result. "
    "If the file holds such trades, see which column was read as the symbol (--column symbol=HEADER)."
)
LIKELY_ELIGIBLE = (
    "A likely eligible row falls in a gap in the record, which allows it both before and after. "
    "Its verdict is unknown, so it is still an exception."
)
NOT_GIVEN = "(not given)"
NO_EXCEPTION = (Verdict.ELIGIBLE, Verdict.NOT_APPLICABLE)
TALLIED = [verdict for verdict in Verdict if verdict is not Verdict.NOT_APPLICABLE]


class Tally(NamedTuple):
    """The checked rows of one account, operator or product."""

    name: str
    verdicts: Counter[Verdict]
    likely_eligible: int = 0

    @property
    def exceptions(self) -> int:
        return sum(count for verdict, count in self.verdicts.items() if verdict not in NO_EXCEPTION)

    @property
    def need_a_look(self) -> int:
        return self.exceptions - self.likely_eligible

    @property
    def counts(self) -> list[int]:
        """Under TALLY_HEAD."""
        return [self.exceptions, *(self.verdicts[verdict] for verdict in TALLIED), self.need_a_look]


TALLY_HEAD = ("Exceptions", *(verdict.label for verdict in TALLIED), "Need a look")


def tally_head(audit: Audit) -> tuple[str, ...]:
    """For a reader. The last of TALLY_HEAD differs from the first only where some rows are likely eligible."""
    return (*TALLY_HEAD[:-1], *(["Exceptions, without the likely eligible"] if audit.likely_eligible else []))


def ranked(counts: Counter[Any]) -> list[tuple[Any, int]]:
    """Largest first. Equal counts go by name, so that one file always gives one report."""
    return sorted(counts.items(), key=lambda each: (-each[1], each[0]))


def checked(audit: Audit) -> int:
    return audit.rows - audit.totals[Reason.NOT_APPLICABLE]


def warnings(audit: Audit) -> list[str]:
    return [] if checked(audit) else [NOTHING_CHECKED]


def assumptions(audit: Audit) -> list[str]:
    return [*warnings(audit), *audit.notes]


def headline(audit: Audit) -> str:
    counts = f"{counted(audit.rows, 'row')} and {counted(audit.exceptions, 'exception')}"
    return f"{counts} ({parting(audit)})" if audit.likely_eligible else counts


def parting(audit: Audit) -> str:
    return f"{audit.need_a_look:,} to look at, {audit.likely_eligible:,} likely eligible"


def findings(audit: Audit) -> list[tuple[Reason, int]]:
    """The rows by reason, without those that are likely eligible."""
    return ranked(audit.totals - Counter({Reason.NO_RECORD: audit.likely_eligible}))


def tallies(audit: Audit) -> dict[str, list[Tally]]:
    """By account, operator and product, where the file names any. Those with most to look at come first."""
    groups = {}
    for group, totals in audit.totals_by.items():
        if any(totals):
            likely = audit.likely_eligible_by[group]
            each = (Tally(name or NOT_GIVEN, verdicts, likely[name]) for name, verdicts in totals.items())
            groups[group] = sorted(each, key=lambda tally: (-tally.need_a_look, -tally.exceptions, tally.name))
    return groups


def columns_read(audit: Audit) -> str:
    return ", ".join(f"{field} from “{header}”" for field, header in audit.file.columns.items())


def as_values(audit: Audit) -> dict[str, Any]:
    return {
        "revision": audit.viewpoint.revision.number,
        "layout": audit.file.layout,
        "columns": list(audit.file.header),
        "columns_read": dict(audit.file.columns),
        "rows": audit.rows,
        "checked": checked(audit),
        "exceptions": audit.exceptions,
        "need_a_look": audit.need_a_look,
        "likely_eligible": audit.likely_eligible,
        "totals": _plain(audit.totals),
        "totals_by": {
            group: {name: _plain(verdicts) for name, verdicts in totals.items()}
            for group, totals in audit.totals_by.items()
        },
        "not_applicable": _plain(audit.not_applicable),
        "decided_by_log": audit.decided_by_log,
        "notes": assumptions(audit),
    }


def as_lines(audit: Audit, most: int = 20) -> Iterator[str]:
    """For a terminal, where the last lines are the ones that are seen."""
    yield f"Layout: {audit.file.layout}. Read {columns_read(audit)}."
    yield from audit.notes
    for group, each in tallies(audit).items():
        yield f"{'Rows to look at' if audit.likely_eligible else 'Exceptions'} and rows by {group}:"
        yield from (f"{one.need_a_look:>12,} of {one.verdicts.total():<9,}  {one.name}" for one in each[:most])
        yield from _more(len(each) - most)
    if audit.not_applicable:
        yield "Not applicable, and so not checked:"
        yield from (f"{count:>12,}  {root}" for root, count in ranked(audit.not_applicable)[:most])
        yield from _more(len(audit.not_applicable) - most)
    yield f"{headline(audit)}, at revision {audit.viewpoint.revision.number}."
    yield from (f"{count:>12,}  {reason}" for reason, count in findings(audit))
    if audit.likely_eligible:
        yield f"{audit.likely_eligible:>12,}  {Reason.NO_RECORD}, likely eligible. {LIKELY_ELIGIBLE}"
    yield from (f"WARNING. {warning}" for warning in warnings(audit))


def _more(count: int) -> list[str]:
    return [f"{'':12}  and {count:,} more, which XLSX and JSON output list"] if count > 0 else []


def _plain(counts: Counter[Any]) -> dict[str, int]:
    return {str(name): count for name, count in ranked(counts)}
