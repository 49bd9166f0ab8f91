"""The fields of a choice, for the public's form and the admin's."""

import re
from typing import Any

from django import forms

from advisories.publishing.state import State
from eligibility.engine.market.grouping import grouped
from eligibility.models import AssetClass, Product

from .choices import Choice, Topic


class CheckboxList(forms.MultipleChoiceField):
    """Checkboxes. An address or a program may also give several values in one, with commas, in any letter case."""

    widget = forms.CheckboxSelectMultiple
    default_error_messages = {"invalid_choice": "“%(value)s” is not on record."}

    def __init__(self, label: str, options: dict[str, str], **kwargs: Any) -> None:
        super().__init__(label=label, required=False, **{"choices": list(options.items()), **kwargs})
        self._values = {value.lower(): value for value in options}

    def to_python(self, value: Any) -> list[str]:
        named = [name for text in super().to_python(value) or () for name in self._names_in(text.strip())]
        return list(dict.fromkeys(self._values.get(name.lower(), name) for name in named if name))

    def _names_in(self, text: str) -> list[str]:
        # The name of an asset class may have a comma in it.
        return [text] if text.lower() in self._values else re.split(r"\s*,\s*", text)


def choice_fields(state: State) -> dict[str, CheckboxList]:
    classes, products = state.all(AssetClass), state.all(Product)
    labels = {row.symbol: f"{row.symbol} {row.name}" for row in products}
    by_class = grouped(products, lambda row: row.asset_class_id)
    groups = [(each.name, [(row.symbol, labels[row.symbol]) for row in by_class.get(each.key, ())]) for each in classes]
    return {
        "asset_class": CheckboxList("Asset classes", {row.name: row.name for row in classes}),
        "product": CheckboxList("Products", labels, choices=[group for group in groups if group[1]]),
        "topic": CheckboxList("What to send", {topic.value: topic.label for topic in Topic}),
    }


def choice_in(cleaned: dict[str, Any], state: State) -> Choice:
    """With no topic ticked, it is publications."""
    return Choice(
        tuple(row.key for row in state.all(Product) if row.symbol in cleaned["product"]),
        tuple(row.key for row in state.all(AssetClass) if row.name in cleaned["asset_class"]),
        tuple(topic.value for topic in Topic if topic in cleaned["topic"]) or Choice().topics,
    )


def values_of(choice: Choice, state: State) -> dict[str, list[str]]:
    return {"product": choice.symbols(state), "asset_class": choice.class_names(state), "topic": list(choice.topics)}
