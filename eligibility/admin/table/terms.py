"""The terms that staff can change, and each one's value in words."""

from datetime import date

from advisories.models import Notice
from eligibility.display.lines import lines_of
from eligibility.display.settlement_periods import period_words
from eligibility.display.terms import ticks_by_venue
from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.diff.summaries import full_summary
from eligibility.engine.market.clocks import clock_words, zone_words
from eligibility.engine.market.products import Code
from eligibility.engine.market.prose import sentence
from eligibility.engine.market.vocabulary import Venue
from eligibility.record.snapshot import Snapshot

from .base_form import TermForm
from .month_forms import MonthsForm, SpreadsForm
from .period_form import SettlementPeriodForm
from .term_forms import (
    EarlyClosesForm,
    HoursForm,
    MinimumForm,
    RangeForm,
    SourceForm,
    SpecialDayForm,
    TakeOutForm,
    TickForm,
    VenuesForm,
)

FORMS: dict[str, type[TermForm]] = {
    "months": MonthsForm,
    "spreads": SpreadsForm,
    "range": RangeForm,
    "tick": TickForm,
    "venues": VenuesForm,
    "block_minimum": MinimumForm,
    "hours": HoursForm,
    "early_closes": EarlyClosesForm,
    "special_day": SpecialDayForm,
    "settlement_period": SettlementPeriodForm,
    "source": SourceForm,
    "out": TakeOutForm,
}
NOT_ON_RECORD = "Not on record"


def terms_in_words(snapshot: Snapshot, code: Code | None, day: date) -> dict[str, str]:
    """By the name of each term's form. `contracts` and `close` are for the table. Empty for an unlisted code."""
    if not (code and (summary := full_summary(snapshot.book, code, day))):
        return {}
    book, row = snapshot.book, snapshot.lister.row(code, day)
    only_unconfirmed = any(rule.unknown_spreads for rule in row.rules) and not any(rule.spreads for rule in row.rules)
    specials = sorted((each for each in book.special_hours_of(code) if each.day >= day), key=lambda each: each.day)
    return summary | {
        "contracts": "; ".join(dict.fromkeys(line.month_words for line in lines_of(row))),
        "spreads": "Not confirmed" if only_unconfirmed else summary["spreads"],
        "range": summary["range"] if code.type.traits.has_range else "Any basis",
        "tick": sentence(ticks_by_venue(row)),
        "block_minimum": summary["block_minimum"] or "No blocks",
        "close": _close(book, code, day),
        "early_closes": summary["early_closes"] or "None",
        "special_day": sentence("; ".join(each.words for each in specials)) or "None is coming",
        "settlement_period": period_words(book, code, day) if code.type.traits.has_settlement_period else "None",
        "source": f"{', '.join(_title(snapshot, each) for each in row.sources)} ({row.certainty.value})",
    }


def _title(snapshot: Snapshot, source: str) -> str:
    """A notice or a filing is known by its number. Other documents have only a number of our own."""
    document = snapshot.documents.get(source)
    return document.subject if isinstance(document, Notice) and document.kind == Notice.Kind.OTHER else source


def _close(book: Rulebook, code: Code, day: date) -> str:
    hours = book.hours_on(code, Venue.GLOBEX, day)
    return f"{clock_words(hours.closes)} {zone_words(hours.zone)}" if hours else NOT_ON_RECORD
