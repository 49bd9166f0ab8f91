"""A new product that trades like one on record."""

from collections.abc import Collection
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError

from advisories.publishing.changes import Change
from advisories.publishing.models import Recorded, Values
from advisories.publishing.state import State
from eligibility.engine.market.vocabulary import Certainty, Venue, weakest
from eligibility.models import (
    BlockMinimum,
    Caveat,
    Code,
    EarlyClose,
    EntryHours,
    LegCounting,
    LegPricing,
    Product,
    Rule,
    SettlementPeriod,
    SpecialHours,
)

# Only what is listed is shared, so a field that products gain later stays each one's own.
SHARED = (
    *("exchange", "asset_class", "family", "order"),
    *("listed_months", "expiry", "roll", "disputed_roll", "rolls_after_expiry"),
    *("tick", "unit", "spread_tick_unknown", "fractions", "dollars_below", "may_pass_daily_limit"),
)
NAMES = ("symbol", "name", "chapter")
RULE_TERMS = ("positions", "cycle", "spreads", "max_ticks", "block_minimum")
# What a new product may leave off the record, rather than take from the old one.
OPEN_TERMS = {
    "expiry": "Last trading day",
    "tick": "Tick",
    "max_ticks": "Range",
    "block_minimum": "Block minimum",
    "closes": "Entry hours",
}


class ProductCopy:
    """The rows of a product that copies a code's terms as they stand on its first trade date.

    `given` holds its names, its source and certainty, and each term that differs. `unknown` names terms to leave open.
    With a `product` among the given, the code is added to that one, which is on record already.
    """

    def __init__(self, state: State, like: str, day: date, given: Values, unknown: Collection[str] = ()) -> None:
        code = state.get(Code, like)
        self.rules = [rule for rule in state.where(Rule, "code_id", like) if rule.applies_on(day)]
        if not (code and self.rules):
            raise ValidationError({"like": f"{like} has no rule on {day}, so there is nothing to copy."})
        if both := [name for name in unknown if name in given]:
            raise ValidationError(dict.fromkeys(both, "Give this or mark it as not on record, but not both."))
        self.before = self.after = state
        self.like, self.day, self.given, self.unknown = code, day, given, unknown
        self.changes: list[Change] = []
        self.product = given.get("product") or self._add(Product, self._product())
        self.code = self._add(Code, self._code())
        self._copy_rules()
        self._copy_hours()
        self._copy_other_terms()
        self._copy_caveats()

    @property
    def rows(self) -> dict[str, list[Any]]:
        """The new rows, by the name of their model."""
        rows: dict[str, list[Any]] = {}
        for change in self.changes:
            rows.setdefault(change.model_class.__name__, []).append(self.after.get(change.model_class, change.key))
        return rows

    def _add(self, model: type[Recorded], values: Values) -> str:
        self.changes.append(Change.creating(model.from_values("", values), self.after))
        self.after = self.after.apply(self.changes[-1:])
        return self.changes[-1].key

    def _differs(self, term: str) -> bool:
        return term in self.given or term in self.unknown

    def _product(self) -> Values:
        old = self.like.product.values() | {"tick": self.like.usual_tick(self.before)}
        values = {name: old[name] for name in SHARED if name not in self.unknown}
        if "expiry" in self.unknown and self.like.traits.stops_before_expiry:
            values["roll"] = None
        if self._differs("tick") and any(rule.spread_tick for rule in self.rules):
            values["spread_tick_unknown"] = True
        return values | {name: self.given[name] for name in (*NAMES, *SHARED) if name in self.given}

    def _code(self) -> Values:
        old = self.like.values()
        kind = {name: old[name] for name in ("type", "marker", "is_financing_spread")}
        if not self._differs("closes"):
            kind |= {name: old[name] for name in ("reference_time", "reference_zone")}
        if self.like.roll and "expiry" not in self.unknown:
            kind["roll"] = self.given.get("roll", old["roll"])
        kind["marker"] = self.given.get("marker", old["marker"])
        return kind | {"code": self.given.get("code", ""), "product": self.product, "effective_from": self.day}

    def _start(self) -> Values:
        cited = {"source": self.given.get("source"), "submission": None}
        return {"effective_from": self.day, "effective_to": None, **cited}

    def _copy_rules(self) -> None:
        if "tick" in self.given:
            self._require_alike("tick", self.rules)
        takers = {term: self._rules_taking(term) for term in RULE_TERMS if term in self.given}
        own = {"code": self.code, "certainty": self.given.get("certainty", Certainty.INFERRED.value)}
        dropped = {"ended_by", "ending_submission", "note", *self.unknown}
        if self._differs("tick") or self.given.get("product") not in (None, self.like.product_id):
            dropped |= {"tick", "spread_tick"}
        for rule in self.rules:
            kept = {name: value for name, value in rule.values().items() if name not in dropped}
            given = {term: self.given[term] for term, rules in takers.items() if rule in rules}
            self._add(Rule, kept | self._start() | own | given)

    def _rules_taking(self, term: str) -> list[Rule]:
        """A flat month beside ranged ones stays flat, and only a rule that allows blocks has a minimum."""
        rules = self.rules
        if term == "max_ticks":
            rules = [rule for rule in rules if rule.max_ticks != 0] or rules
        if term == "block_minimum":
            rules = [rule for rule in rules if Venue.BLOCK in rule.venues]
        if not rules:
            raise ValidationError({term: f"{self.like.root} does not trade as a block, so this would not either."})
        self._require_alike(term, rules)
        return rules

    def _require_alike(self, term: str, rules: list[Rule]) -> None:
        if len({getattr(rule, term) for rule in rules}) > 1:
            message = f"{self.like.root} has rules that differ in this. Leave it blank, then edit each new rule."
            raise ValidationError({term: message})

    def _naming_it(self, model: type[Recorded]) -> list[Any]:
        rows: list[Any] = self.before.all(model)
        return [row for row in rows if self.like.key in row.codes]

    def _in_force(self, model: type[Recorded]) -> list[Any]:
        return [row for row in self._naming_it(model) if row.applies_on(self.day)]

    def _infer(self, row: Any, **values: Any) -> None:
        """No document gives the old code's fact for the new one, so the copy is no firmer than our own reading."""
        certainty = weakest((Certainty(row.certainty), Certainty.INFERRED))
        own = {"codes": [self.code], "certainty": certainty.value}
        self._add(type(row), row.values() | self._start() | own | values)

    def _copy_hours(self) -> None:
        if "closes" in self.unknown:
            return
        hours, close = self._in_force(EntryHours), self.given.get("closes")
        if close and not any(row.venue == Venue.GLOBEX for row in hours):
            raise ValidationError({"closes": f"{self.like.root} has no Globex hours to copy. Enter them afterwards."})
        for row in hours:
            if close and row.venue == Venue.GLOBEX:
                self._infer(row, closes=close, disputed_close=None)
            else:
                self._infer(row)
        for row in self._in_force(EarlyClose):
            self._infer(row)
        for row in self._naming_it(SpecialHours):
            # A day's announced close belongs with the usual one. A day without a session holds whatever that is.
            if row.day >= self.day and not (close and row.closes):
                self._infer(row)

    def _copy_other_terms(self) -> None:
        if not self._differs("block_minimum"):
            for row in self._in_force(BlockMinimum):
                self._infer(row)
        # Another close, or another marker, means another period.
        if not self._differs("closes") and self.given.get("marker", self.like.marker_id) == self.like.marker_id:
            for row in self._in_force(SettlementPeriod):
                self._infer(row)
        for row in self._in_force(LegCounting):
            self._infer(row)
        for row in self._in_force(LegPricing):
            self._infer(row, exchanges=[self.after.tables[Product._meta.label_lower][self.product]["exchange"]])

    def _copy_caveats(self) -> None:
        for row in self._naming_it(Caveat):
            if row.span[1] >= self.day:
                dates = {"effective_from": max(row.span[0], self.day), "effective_to": row.effective_to}
                self._infer(row, text=f"As for {self.like.root}: {row.text}", exchanges=[], **dates)
