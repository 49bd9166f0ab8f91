"""A choice of products and asset classes in a few characters, for a calendar's address.

Each product has a bit, in the order in which the products first came on record, and so has each asset class. History
is only added to, so an address keeps its meaning. For example, “5.2” is the first and third products and the second
asset class. The two numbers are in base 36.
"""

import re

from django.utils.http import int_to_base36

from eligibility.engine.market.vocabulary import BadInput
from eligibility.models import AssetClass, Product

from .choices import Choice


def shortened(choice: Choice) -> str:
    chosen = zip((choice.products, choice.asset_classes), _keys_in_order(), strict=True)
    return ".".join(int_to_base36(sum(1 << keys.index(key) for key in some)) for some, keys in chosen)


def read_short_choice(text: str) -> Choice:
    """Raises BadInput."""
    damaged = BadInput(choice="This address is damaged. Make a new one on the Subscribe page.")
    if not re.fullmatch(r"[0-9a-z]{1,250}\.[0-9a-z]{1,250}", text):
        raise damaged
    parts = [(int(bits, 36), keys) for bits, keys in zip(text.split("."), _keys_in_order(), strict=True)]
    if any(bits >> len(keys) for bits, keys in parts):
        raise damaged
    return Choice(*(tuple(key for place, key in enumerate(keys) if bits >> place & 1) for bits, keys in parts))


def _keys_in_order() -> list[list[str]]:
    histories = (model.history.order_by("history_id") for model in (Product, AssetClass))
    return [list(dict.fromkeys(history.values_list("key", flat=True))) for history in histories]
