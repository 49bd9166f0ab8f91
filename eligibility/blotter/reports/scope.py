"""What an audit covered, and what it did not examine."""

from eligibility.engine.checking.answers import Unchecked
from eligibility.engine.market.prose import counted, long_date, series
from eligibility.engine.market.vocabulary import Reason

from ..audit import Audit
from .findings import Findings
from .summary import ranked

_CAUSES_NAMED = 5
_UNCHECKED = {
    Unchecked.ENTRY_HOURS: "Entry hours, for {rows} without the time at which the order was entered.",
    Unchecked.BLOCK_MINIMUM: "The block minimum, for {rows} without a quantity.",
    Unchecked.MONTH: "The contract month, for {rows} without one.",
}
_NO_LOG = "When each pre-open message was received. No status log was given, so times were held to the published hours."
_NEVER = (
    "Whether the price or basis of a block was fair and reasonable, and whether it was reported in time.",
    "Whether an EFP or an EFR had a genuine related position.",
    "Trading at the close: whether any order or trade was meant to move a settlement, a marker or an index close.",
    "Whether the files hold all of the firm's orders and trades for the period.",
)


def period(audit: Audit) -> str:
    if not audit.trade_dates:
        return "No trade date was checked"
    first, last = min(audit.trade_dates), max(audit.trade_dates)
    return f"Trade date {long_date(first)}" if first == last else f"Trade dates {long_date(first)} to {long_date(last)}"


def not_examined(audit: Audit, findings: Findings) -> list[str]:
    counts, unreadable = findings.unchecked, audit.totals[Reason.INVALID]
    terms = [words.format(rows=counted(counts[term], "row")) for term, words in _UNCHECKED.items() if counts[term]]
    applying = {
        f"{counted(unreadable, 'row')} that could not be read.": unreadable,
        _set_aside(audit): audit.not_applicable,
        **dict.fromkeys(filter(_is_of_an_unread_part, audit.notes), True),
        _NO_LOG: not audit.log,
    }
    return [*terms, *(words for words, applies in applying.items() if applies), *_NEVER]


def assumed(audit: Audit) -> list[str]:
    """The audit's notes, without those that are shown as warnings or as not examined."""
    return [note for note in audit.notes if note not in audit.warnings and not _is_of_an_unread_part(note)]


def _is_of_an_unread_part(note: str) -> bool:
    return "was not read. It has no" in note or "copied and not read" in note


def _set_aside(audit: Audit) -> str:
    causes = ranked(audit.not_applicable)
    named = [f"{cause[:80]} ({count:,})" for cause, count in causes[:_CAUSES_NAMED]]
    more = [counted(len(causes) - len(named), "other")] if len(causes) > len(named) else []
    rows = counted(audit.not_applicable.total(), "row")
    return f"{rows} set aside as no Rule 524 order or fill: {series([*named, *more])}."
