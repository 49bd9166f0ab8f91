"""Which codes and dates a set of changes can touch, so that the others need not be compared."""

from collections.abc import Iterable
from datetime import date

from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility import models
from eligibility.engine.diff.effects import SEARCHED
from eligibility.engine.market.vocabulary import FIRST_DATE

# Beside the documents, these say nothing of any code's terms.
BESIDE_THE_TERMS = (
    *(models.LimitContract, models.LimitGroup, models.LimitTerms),
    *(models.Adoption, models.Coverage, models.UnlistedCode, models.Verification, models.VendorRoot),
)
OF_A_PRODUCT = (models.ExpiryOverride, models.FormerName)
MOVE_CONTRACTS = (
    *(models.Calendar, models.CalendarDay, models.Schedule),
    *(models.Code, models.ExpiryOverride, models.Product),
)


def dates_reached(changes: Iterable[Change], today: date) -> list[tuple[date, date]]:
    """Where contracts may move though no rule does: on any past day, and until a year after the last that is named."""
    moving = [change for change in changes if change.model_class in MOVE_CONTRACTS]
    rows = [values for change in moving for values in (change.before, change.after) if values]
    named = (values.get(name) for values in rows for name in ("day", "last_trading_day"))
    days = {date.fromisoformat(day) for day in named if isinstance(day, str)}
    return [(FIRST_DATE, max({today, *days}) + SEARCHED)] if moving else []


def codes_reached(changes: Iterable[Change], before: State, after: State) -> set[str]:
    reached: set[str] = set()
    for change in changes:
        for state in before, after:
            if values := state.values(*change.row_id):
                reached.update(_reach(change, values, state))
    return reached


def _reach(change: Change, values: Values, state: State) -> list[str]:
    """A row whose reach is not known here, such as a holiday, may touch every code."""
    model = change.model_class
    if model in BESIDE_THE_TERMS or model._meta.app_label == "advisories":
        return []
    if model is models.Code:
        # A product's other codes decide whose tick its own is.
        return _codes_of(values["product"], state)
    if model is models.Rule:
        return [values["code"]]
    if model is models.Product:
        return _with_followers(change.key, state)
    if model in OF_A_PRODUCT:
        return _with_followers(values["product"], state)
    return values.get("codes") or _every_code(state)


def _with_followers(key: str, state: State) -> list[str]:
    """Other products may count their days from this one's."""
    if state.where(models.Schedule, "follows_id", key):
        return _every_code(state)
    return _codes_of(key, state)


def _codes_of(product: str, state: State) -> list[str]:
    return [code.key for code in state.where(models.Code, "product_id", product)]


def _every_code(state: State) -> list[str]:
    return [code.key for code in state.all(models.Code)]
