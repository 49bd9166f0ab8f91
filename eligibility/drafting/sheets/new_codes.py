"""A row of the terms sheet that adds a code, and perhaps its future."""

from collections.abc import Mapping
from datetime import date

from django.core.exceptions import ValidationError

from advisories.models import Exchange
from advisories.models.validators import validate_code
from advisories.publishing.changes import Change
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.drafting.product_copy import ProductCopy
from eligibility.drafting.terms.calendars import usual_roll
from eligibility.engine.checking.fields import choice_reader
from eligibility.engine.market.prose import quoted, series
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import AssetClass, Code, Product, Rule


def adding(state: State, row: Mapping[str, str], like: Code | None, day: date, citation: Values) -> list[Change]:
    """The code, with the terms of the one that it is like, or with none. Raises ValidationError, by column."""
    root, symbol = row["code"].upper(), row.get("product", "").upper()
    product = next(iter(state.where(Product, "symbol", symbol)), None)
    needed = ["product", *([] if like else ["type", "venues", "months"])]
    needed += [] if product or not symbol else ["name", *([] if like else ["exchange", "asset_class"])]
    if lacking := [name for name in needed if name not in row]:
        other_way = "" if like else " Or give its product, and under like a code whose terms it takes."
        message = f"{quoted(root)} is not on record. To add it, also give its {series(lacking)}.{other_way}"
        raise ValidationError({"code": message})
    for column, text in (("code", root), ("product", symbol)):
        try:
            validate_code(text)
        except ValidationError as error:
            raise ValidationError({column: error}) from None
    given = {"product": product.key} if product else _future(state, row) | {"symbol": symbol}
    kind = _type(row["type"]) if "type" in row else ""
    if like and kind not in ("", like.type):
        raise ValidationError({"like": f"{like.root} is a {like.get_type_display()} code. Name one of the same type."})
    if like:
        return ProductCopy(state, like.key, day, given | {"code": root, "source": citation.get("source")}).changes
    changes = [] if product else [Change.creating(Product.from_values("", given), state)]
    code = Code(code=root, type=kind, product_id=product.key if product else changes[0].key, effective_from=day)
    code.roll_id = usual_roll(state, code) if product and product.expiry else None
    changes.append(Change.creating(code, state))
    rule = {"code": code.key, "effective_from": day, "venues": [Venue.GLOBEX.value], "unknown_spreads": "all"}
    return [*changes, Change.creating(Rule.from_values("", citation | rule), state)]


def _type(text: str) -> str:
    try:
        return str(choice_reader({each.value: each.value for each in TradeType})(text))
    except ValueError as error:
        raise ValidationError({"type": str(error)}) from None


def _future(state: State, row: Mapping[str, str]) -> Values:
    values = {"name": row["name"]}
    for column, model in (("exchange", Exchange), ("asset_class", AssetClass)):
        keys = {str(each).lower(): each.key for each in state.all(model)}
        try:
            values |= {column: choice_reader(keys)(row[column])} if column in row else {}
        except ValueError as error:
            raise ValidationError({column: str(error)}) from None
    return values
