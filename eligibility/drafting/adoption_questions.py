"""What staff must confirm and decide before the table can be some exchanges' own."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.engine.book.caveats import Situation
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import series, unique
from eligibility.engine.market.vocabulary import Certainty, Venue
from eligibility.models import BlockMinimum, Caveat, Code, EntryHours, LegCounting, LegPricing, Rule, SpecialHours
from eligibility.models.base import Sourced

from .code_terms import CodeTerms
from .doubts import Doubt, DoubtKind, doubts_of
from .sheets.columns import COLUMNS
from .terms.confirming import is_stated

# The rows that hold a code's terms, and the terms that staff see when they confirm each.
HOLDERS: dict[type[Sourced], tuple[str, ...]] = {
    Rule: ("months", "spreads", "venues", "max_ticks", "tick"),
    BlockMinimum: ("block_minimum",),
    EntryHours: ("hours",),
}
_OUR_READING = (DoubtKind.INFERRED, DoubtKind.LAST_KNOWN)


class Choice(NamedTuple):
    """One answer. It sets the question's codes' `terms`, and its caveat's `fate` is "end", "restate" or nothing."""

    words: str
    terms: Values | None = None
    only_at: Sequence[str] = ()
    fate: str = ""


class Question(NamedTuple):
    """A dispute has no `usual` choice, so it must be decided."""

    heading: str
    text: str
    choices: Sequence[Choice]
    codes: Sequence[Code] = ()
    row: Caveat | None = None
    usual: int | None = None

    @property
    def key(self) -> str:
        """An answer holds only for the question as it was read."""
        words = [self.heading, self.text, *(each.words for each in self.choices), *(each.key for each in self.codes)]
        return f"q{hashlib.sha256(repr(words).encode()).hexdigest()[:12]}"


class Part(NamedTuple):
    """The terms of one code that one kind of row holds, with the texts of the caveats that end if they are adopted."""

    code: Code
    model: type[Sourced]
    caveats: tuple[str, ...]

    @property
    def key(self) -> str:
        return f"{self.code.key}:{self.model._meta.model_name}"


class Inferred(NamedTuple):
    """Something to confirm: a code's `Part`, by its key, or a `row` that concerns whole exchanges."""

    key: str
    why: str
    words: str
    row: Sourced | None = None


class Questions:
    def __init__(self, state: State, exchanges: Sequence[str], day: date) -> None:
        self.state, self.exchanges, self.day = state, list(exchanges), day
        listed = (each for each in CodeTerms.from_date(state, day) if each.product.exchange_id in exchanges)
        self._doubts = {terms: doubts_of(terms) for terms in listed}

    @cached_property
    def parts(self) -> list[Part]:
        return [
            Part(terms.code, model, unique(each.why for each in doubts if each.is_caveat and each.model is model))
            for terms, doubts in self._doubts.items()
            for model in HOLDERS
        ]

    @cached_property
    def inferred(self) -> list[Inferred]:
        of_codes = (self._inferred(terms, model) for terms in self._doubts for model in HOLDERS)
        conventions = [row for row in self._conventions if row not in self.reported]
        caveats = [row for row in self._caveats if not (row.codes or row.leaves_open) and row.certainty == "inferred"]
        rows: list[Any] = [*conventions, *caveats]
        general = (Inferred(f"{row._meta.model_name}:{row.key}", _GENERAL, _words(row), row) for row in rows)
        return [*sorted(filter(None, of_codes), key=lambda each: each.why), *general]

    @cached_property
    def reported(self) -> list[Sourced]:
        """The conventions that are adopted without asking."""
        firm = (row for row in self._conventions if row.certainty_in(self.state) == Certainty.REPORTED)
        return [row for row in firm if not getattr(row, "known_until", None)]

    @cached_property
    def disputes(self) -> list[Question]:
        found = []
        for terms, doubts in self._doubts.items():
            disputed = grouped((each for each in doubts if each.kind is DoubtKind.DISPUTED), lambda each: each.term)
            found += [_dispute(terms, own) for own in disputed.values()]
        alike = grouped(found, lambda each: (each.heading, each.text, repr(each.choices)))
        return [same[0]._replace(codes=[each.codes[0] for each in same]) for same in alike.values()]

    @cached_property
    def notes(self) -> list[Question]:
        """The caveats that are no doubt about one code's term."""
        settled = {each.row for each in self.inferred}
        texts = {text for part in self.parts for text in part.caveats}
        rows = (row for row in self._caveats if row not in settled and row.text not in texts)
        return [self._note(row) for row in sorted(rows, key=lambda row: not row.leaves_open)]

    @property
    def all(self) -> list[Question]:
        return [*self.disputes, *self.notes]

    @property
    def incomplete(self) -> list[str]:
        """The codes that will still have a term which is unknown, apart from a status group."""
        lacks = {
            terms: {each.term for each in own if each.kind is DoubtKind.UNKNOWN} for terms, own in self._doubts.items()
        }
        return [terms.code.root for terms, names in lacks.items() if names - {"status_group"}]

    def _inferred(self, terms: CodeTerms, model: type[Sourced]) -> Inferred | None:
        doubts = [each for each in self._doubts[terms] if each.model is model and each.kind in _OUR_READING]
        unfirm = [row for row in self._rows(terms, model) if row.certainty_in(self.state) == Certainty.INFERRED]
        if not (doubts or unfirm):
            return None
        is_last_known = any(each.kind is DoubtKind.LAST_KNOWN for each in doubts)
        why = (
            " ".join(unique(each.why for each in doubts if each.is_caveat)) or _USUAL_WHY[bool(doubts) + is_last_known]
        )
        words = "; ".join(
            f"{COLUMNS[name].label}: {COLUMNS[name].write(terms) or 'unknown'}" for name in HOLDERS[model]
        )
        days = sorted({str(row.day) for row in unfirm if isinstance(row, SpecialHours)})
        more = f"; and the schedules of {series(days)}" if days else ""
        label = "Rules" if model is Rule else COLUMNS[HOLDERS[model][0]].label
        return Inferred(Part(terms.code, model, ()).key, f"{label}. {why}", f"{terms.code.root}. {words}{more}")

    def _rows(self, terms: CodeTerms, model: Any) -> list[Any]:
        if model is Rule:
            return terms.rules_to_come
        days = (row for row in self.state.all(SpecialHours) if row.day >= self.day and terms.code.key in row.codes)
        return [*terms.rows_to_come(model), *(days if model is EntryHours else ())]

    def _concerning(self, model: Any) -> Iterator[Any]:
        keys = {terms.code.key for terms in self._doubts}
        for row in self.state.all(model):
            codes, exchanges = getattr(row, "codes", None), row.exchanges or self.exchanges
            is_ours = {*exchanges} & {*self.exchanges} and (not codes or keys & {*codes})
            if is_ours and row.span[1] >= self.day and not is_stated(row.values()):
                yield row

    @cached_property
    def _conventions(self) -> list[Sourced]:
        return [*self._concerning(LegPricing), *self._concerning(LegCounting)]

    @cached_property
    def _caveats(self) -> list[Caveat]:
        return [row for row in self._concerning(Caveat) if self._codes_under(row)]

    def _codes_under(self, row: Caveat) -> list[CodeTerms]:
        def is_under(terms: CodeTerms) -> bool:
            own = ([terms.code.key], [terms.product.exchange_id], [terms.code.type], terms.by_venue)
            scopes = (row.codes, row.exchanges, row.types, row.venues)
            return all({*mine} & {*scope} for mine, scope in zip(own, scopes, strict=True) if scope)

        return list(filter(is_under, self._doubts))

    def _note(self, row: Caveat) -> Question:
        """A note on a whole type of trade is a condition of the rule. Others say where we found a term."""
        if not row.leaves_open:
            choices = [Choice("Keep it, as the exchange's own", fate="restate"), Choice("End it", fate="end")]
            return Question("A note on answers", row.text, choices, row=row, usual=0 if row.types else 1)
        choices = [Choice("Leave it unknown"), Choice("It may trade", fate="end")]
        codes = [each.code for each in self._codes_under(row) if any(rule.spreads for rule in each.rules)]
        if row.situation == Situation.SPREAD:
            choices.append(Choice("It may not", {"spreads": "", "unknown_spreads": ""}, row.venues, "end"))
        return Question("An open question", row.text, choices, codes, row, None if row.certainty == "disputed" else 0)


_GENERAL = "Conventions for whole exchanges."
_USUAL_WHY = (
    "Entered by staff, with no document.",
    "Our reading of the documents.",
    "The last known figure, which may have changed since.",
)


def _dispute(terms: CodeTerms, doubts: Sequence[Doubt]) -> Question:
    column = COLUMNS[doubts[0].term]
    as_it_is = f"Leave it as {column.write(terms) or 'unknown'}. For another value, change it before you adopt."
    options = [option for each in doubts for option in each.options] or [(as_it_is, {})]
    ended = {"ended_caveats": [each.why for each in doubts if each.is_caveat]}
    choices = [Choice(words, values | ended) for words, values in options]
    text = " ".join(unique(each.why for each in doubts)).strip() or "The documents disagree."
    return Question(column.label, text, choices, [terms.code])


def _words(row: Sourced) -> str:
    if isinstance(row, LegPricing):
        places = series(venue.phrase for venue in Venue if venue in row.nearby_venues)
        nearby = f", but a positive one {places} is added to the nearby leg" if places else ""
        return f"{series(row.codes or row.exchanges)}. A spread's differential is taken off the far leg{nearby}"
    if isinstance(row, LegCounting):
        return f"{series(row.codes or row.exchanges)}. A spread's two legs count together towards the block minimum"
    return str(getattr(row, "text", row))
