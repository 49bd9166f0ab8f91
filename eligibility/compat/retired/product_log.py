"""Which publications concern a product, from the history of every row that names it."""

from advisories.publishing.state import State
from eligibility.models import (
    Caveat,
    Code,
    EntryHours,
    ExpiryOverride,
    FormerName,
    LimitContract,
    LimitGroup,
    LimitTerms,
    Product,
    Rule,
)


def revisions_touching(state: State, symbol: str) -> set[int]:
    product = state.where(Product, "symbol", symbol)[0]
    codes = set(Code.history.filter(product=product.key).values_list("key", flat=True))
    histories = [
        Product.history.filter(key=product.key),
        Rule.history.filter(code__in=codes),
        *(model.history.filter(product=product.key) for model in (Code, FormerName, ExpiryOverride)),
    ]
    groups = LimitGroup.history.filter(primary=product.key)
    histories += [
        groups,
        *(model.history.filter(group__in=groups.values("key")) for model in (LimitContract, LimitTerms)),
    ]
    for model in EntryHours, Caveat:
        naming = {key for key, named in model.history.values_list("key", "codes") if codes.intersection(named)}
        histories.append(model.history.filter(key__in=naming))
    return {number for history in histories for number in history.values_list("publication", flat=True)}
