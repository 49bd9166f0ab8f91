"""What an audit covered, and what it did not examine."""

from collections import defaultdict
from datetime import date

from eligibility.engine.book.caveats import OLD_AFTER
from eligibility.engine.checking.answers import Unchecked
from eligibility.engine.market.prose import counted, long_date, quoted, series
from eligibility.engine.market.vocabulary import Reason
from eligibility.tabular.options import DATE_ORDERS, DECIMAL_MARKS, Options

from ..audit import Audit
from .findings import Findings
from .summary import ranked

ORDINARY = (
    "Rows counted under a symbol were taken as ordinary futures, options or stocks, which Rule 524 does not govern. "
    "The same product may also have Rule 524 trades, which were checked."
)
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


def warnings(audit: Audit) -> list[str]:
    return [*_old_tables(audit), *audit.warnings]


def _old_tables(audit: Audit) -> list[str]:
    """Of the exchanges whose products were checked. One that has adopted the table has no other to verify it by."""
    book = audit.viewpoint.book
    traded = {book.by_symbol[name].exchange for name in audit.totals_by["product"] if name in book.by_symbol}
    latest: dict[str, tuple[date, date]] = {}
    for day in sorted(audit.trade_dates):
        for name in filter(traded.__contains__, book.unofficial_on(day)):
            if (verified := book.last_verified(day, [name])) and day - verified > OLD_AFTER:
                latest[name] = verified, day
    alike = defaultdict(list)
    for name, days in latest.items():
        alike[days].append(name)
    return [
        f"The table for {series(names)} was last verified on {long_date(verified)}, {(day - verified).days:,} days "
        f"before trade date {long_date(day)}. Later changes to the rules may be missing."
        for (verified, day), names in alike.items()
    ]


def chosen(options: Options) -> list[str]:
    """What the user said of the files, on which a verdict may rest."""
    choices = {
        "time zone": options.timezone and f"{options.timezone}, for times that give none",
        "date order": DATE_ORDERS.get(options.date_order),
        "decimal mark": DECIMAL_MARKS.get(options.decimal_mark),
        "price units": options.price_units and options.price_units.label,
    }
    for field, header in options.columns.items():
        choices[f"{field.replace('_', ' ')} column"] = quoted(header) if header else "None"
    return [f"Chosen as the {name}: {choice}." for name, choice in choices.items() if choice]


def not_examined(audit: Audit, findings: Findings) -> list[str]:
    counts, unreadable = findings.unchecked, audit.totals[Reason.INVALID]
    terms = [words.format(rows=counted(counts[term], "row")) for term, words in _UNCHECKED.items() if counts[term]]
    applying = {
        f"{counted(unreadable, 'row')} that could not be read.": unreadable,
        _set_aside(audit): audit.not_applicable,
        **dict.fromkeys(filter(_is_of_an_unread_part, audit.notes), True),
        _NO_LOG: not audit.log,
    }
    return [*findings.unread_parts, *terms, *(words for words, applies in applying.items() if applies), *_NEVER]


def assumed(audit: Audit) -> list[str]:
    """The audit's notes, without those that are shown as warnings or as not examined."""
    return [note for note in audit.notes if note not in audit.warnings and not _is_of_an_unread_part(note)]


def _is_of_an_unread_part(note: str) -> bool:
    return any(words in note for words in ("was not read. It has no", "copied and not read", "and was left out"))


def _set_aside(audit: Audit) -> str:
    causes = ranked(audit.not_applicable)
    named = [f"{cause[:80]} ({count:,})" for cause, count in causes[:_CAUSES_NAMED]]
    more = [counted(len(causes) - len(named), "other")] if len(causes) > len(named) else []
    rows = counted(audit.not_applicable.total(), "row")
    return f"{rows} set aside as no Rule 524 order or fill: {series([*named, *more])}. {ORDINARY}"
