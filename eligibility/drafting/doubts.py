"""Which of a code's terms are unknown, inferred, disputed or only last known. Terms are named as in the sheet."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from advisories.publishing.models import Values
from eligibility.engine.book.caveats import Situation
from eligibility.engine.market.clocks import clock_words
from eligibility.engine.market.prose import counted, ordinal, sentence
from eligibility.engine.market.vocabulary import Certainty, Term, Venue
from eligibility.models import BlockMinimum, Caveat, EntryHours, Rule
from eligibility.models.base import Cited
from eligibility.record.builder import Builder

from .code_terms import CodeTerms
from .terms.calendars import is_alike

# A caveat in any other situation is about the months.
_TERM_OF_A_CAVEAT = {
    Situation.PRICE: "tick",
    Situation.SPREAD: "spreads",
    Situation.WIDE_SPREAD: "spread_max_ticks",
    Situation.BARRED_HOURS: "hours",
}
_HELD_IN: dict[str, type[Cited]] = {"block_minimum": BlockMinimum, "hours": EntryHours}

# One way to decide a dispute: its words, and the argument of `set_terms`.
Option = tuple[str, Values]


class DoubtKind(Term):
    """From gravest to slightest."""

    DISPUTED = "disputed", "Disputed"
    LAST_KNOWN = "last known", "Last known"
    INFERRED = "inferred", "Inferred"
    UNKNOWN = "incomplete", "Unknown"


class Doubt(NamedTuple):
    """`is_caveat` says that `why` is the text of a caveat, which ends when the term is confirmed."""

    term: str
    kind: DoubtKind
    why: str = ""
    options: Sequence[Option] = ()
    is_caveat: bool = False

    @property
    def model(self) -> type[Cited]:
        return _HELD_IN.get(self.term, Rule)


def doubts_of(terms: CodeTerms) -> list[Doubt]:
    """The gravest come first. What staff have entered themselves is no doubt of ours, even without a document."""
    found = [
        *(_about_the_caveat(terms, caveat) for caveat in terms.caveats if _is_doubtful(caveat)),
        *(doubt for rule in terms.rules for doubt in _about_the_rule(terms, rule)),
        *_about_the_minimum(terms),
        *_about_globex(terms),
        *_about_the_calendar(terms),
    ]
    return sorted({doubt[:3]: doubt for doubt in found}.values(), key=lambda doubt: [*DoubtKind].index(doubt.kind))


def _is_doubtful(row: Cited) -> bool:
    return row.certainty in (Certainty.INFERRED, Certainty.DISPUTED)


def _about_the_source(term: str, row: Cited) -> Iterator[Doubt]:
    if row.certainty == Certainty.DISPUTED or (_is_doubtful(row) and (row.source_id or row.submission_id)):
        yield Doubt(term, DoubtKind(row.certainty))


def _about_the_caveat(terms: CodeTerms, caveat: Caveat) -> Doubt:
    term, options = _TERM_OF_A_CAVEAT.get(Situation(caveat.situation), "months"), list[Option]()
    if caveat.situation == Situation.DISPUTED_ROLL and not any(rule.disputed_from_day for rule in terms.rules):
        term = "roll"
    if caveat.situation == Situation.WIDE_SPREAD:
        options = [
            ("Spreads have the same range as outrights", {"spread_max_ticks": None}),
            (f"Spreads may trade within ±{caveat.up_to_ticks} ticks", {"spread_max_ticks": caveat.up_to_ticks}),
        ]
    return Doubt(term, DoubtKind(caveat.certainty), caveat.text, options, is_caveat=True)


def _about_the_rule(terms: CodeTerms, rule: Rule) -> Iterator[Doubt]:
    yield from _about_the_source("months", rule)
    if not (rule.positions or rule.seasons):
        yield Doubt("months", DoubtKind.UNKNOWN)
    elif rule.at_least or rule.later_months_unknown or rule.following_extra_unknown:
        yield Doubt("months", DoubtKind.UNKNOWN, "Further months may be eligible.")
    if day := rule.disputed_from_day:
        early = f"The next month joins on the {ordinal(day)} of the month of the roll"
        options: list[Option] = [
            (early, {"joins_on": day, "disputed_from_day": None}),
            ("The next month joins only at the roll", {"disputed_from_day": None}),
        ]
        yield Doubt("months", DoubtKind.DISPUTED, options=options)
    if rule.unknown_spreads:
        yield Doubt("spreads", DoubtKind.UNKNOWN, "Further spreads may be eligible." if rule.spreads else "")
    if terms.code.traits.has_range and rule.max_ticks is None:
        yield Doubt("max_ticks", DoubtKind.UNKNOWN)
    if not terms.tick_of(rule):
        yield Doubt("tick", DoubtKind.UNKNOWN)
    if rule.spreads and terms.product.spread_tick_unknown and not rule.spread_tick:
        yield Doubt("spread_tick", DoubtKind.UNKNOWN)


def _about_the_minimum(terms: CodeTerms) -> Iterator[Doubt]:
    rule, row = terms.by_venue.get(Venue.BLOCK), terms.minimum
    if not row:
        yield from [Doubt("block_minimum", DoubtKind.UNKNOWN)] if rule and not rule.block_minimum else []
        return
    yield from _about_the_source("block_minimum", row)
    if row.known_until and row.known_until < terms.day:
        yield Doubt("block_minimum", DoubtKind.LAST_KNOWN, f"The figure is from {row.known_until.year}.")
    if row.main_hours and not row.lots_at_other_times:
        yield Doubt("block_minimum", DoubtKind.UNKNOWN, "The lower figure outside its main hours is not on record.")
    if row.disputed_lots:
        options = [(counted(lots, "lot"), {"block_minimum": str(lots)}) for lots in (row.lots, row.disputed_lots)]
        yield Doubt("block_minimum", DoubtKind.DISPUTED, "The documents give two minimums.", options)


def _about_globex(terms: CodeTerms) -> Iterator[Doubt]:
    if Venue.GLOBEX not in terms.by_venue:
        return
    if not terms.code.status_group:
        yield Doubt("status_group", DoubtKind.UNKNOWN)
    if not (row := terms.hours):
        yield Doubt("hours", DoubtKind.UNKNOWN)
        return
    yield from _about_the_source("hours", row)
    if row.disputed_close:
        place = row.time_zone.rpartition("/")[2].replace("_", " ")
        closes = (row.closes, row.disputed_close)
        options = [(f"{clock_words(each)} {place} time", {"hours": {"closes": each}}) for each in closes]
        yield Doubt("hours", DoubtKind.DISPUTED, "The documents give two closing times.", options)


def _about_the_calendar(terms: CodeTerms) -> Iterator[Doubt]:
    product = terms.product
    if not product.expiry:
        yield Doubt("expiry", DoubtKind.UNKNOWN)
    if product.roll and product.disputed_roll and not terms.code.roll:
        formulas = (product.roll, product.disputed_roll)
        if not is_alike(*formulas):
            schedule = Builder(terms.state).schedule
            options = [(sentence(schedule(each).words), {"roll": each.key}) for each in formulas]
            yield Doubt("roll", DoubtKind.DISPUTED, options=options)
