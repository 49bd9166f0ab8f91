"""The public forms. They hold labels and widgets; the engine's readers decide what is valid."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms

from .engine.terms import BadInput, TradeType, Venue


def text(label: str, help_text: str = "", **attrs: str) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": "off", "spellcheck": "false", **attrs})
    return forms.CharField(label=label, help_text=help_text, required=False, widget=widget)


def select(label: str, choices: list[tuple[str, str]], help_text: str = "") -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, required=False, widget=forms.Select(choices=choices))


class PublicForm(forms.Form):
    template_name = "parts/form.html"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Put the engine's complaints beside their fields."""
        try:
            yield
        except BadInput as error:
            for name, message in error.errors.items():
                self.add_error(name if name in self.fields else None, message)


class OrderForm(PublicForm):
    symbol = text("Symbol", "Such as CLTG27, CLT Feb27, the spread CLTG27-CLTH27, or just the code CLT.", size="40")
    date = text("Trade date", "Blank for the current one.", type="date")
    venue = select("Venue", [("", "Default"), *Venue.choices()], "The default is Globex, or the pit for an MO.")
    ticks = text("Ticks", "Such as -2. Blank for flat.")
    quantity = text("Quantity", "Lots, for a block.", inputmode="numeric")
    time = text("Entry time", "Checks entry hours. Such as 2015-07-06T09:30-05:00.", size="40")
    position = text("Position", "With a bare code; 1 is spot.", inputmode="numeric")
    type = select("Type", [("", "TAS or TAM"), (TradeType.MO, "Matched Order")], "An MO takes the futures symbol.")
    revision = text("As of revision", "Blank for the newest.", inputmode="numeric")
    known_at = text("Or as known at", "Such as 2026-12-24T15:00Z.")
