"""The forms of the subscription pages."""

from typing import Any

from django import forms

from advisories.publishing.state import State
from eligibility.alerts.choices import Choice
from eligibility.alerts.forms import CheckboxList, choice_fields, choice_in
from eligibility.alerts.subscribing import address_as_sent
from eligibility.engine.market.vocabulary import Venue
from eligibility.models import Product

from .downloads import LONGEST_NAME
from .forms import PublicForm


class ChoiceForm(PublicForm):
    everything = forms.BooleanField(label="Every product", required=False)

    def __init__(self, state: State, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.state = state
        self.fields |= choice_fields(state)

    @property
    def needs_ticks(self) -> bool:
        """The page always sends `everything`. A program that leaves it out gets the defaults for what it omits."""
        return "everything" in self.data

    def clean(self) -> None:
        if not self.needs_ticks or self.errors.keys() & {"product", "asset_class", "topic"}:
            return
        is_narrowed = bool(self.cleaned_data["product"] or self.cleaned_data["asset_class"])
        if is_narrowed and self.cleaned_data["everything"]:
            self.add_error("everything", "Untick either this or the single products and asset classes.")
        elif not (is_narrowed or self.cleaned_data["everything"]):
            self.add_error("everything", "Tick this, or at least one product or asset class.")
        if not self.cleaned_data["topic"]:
            self.add_error("topic", "Tick at least one kind of mail.")

    @property
    def choice(self) -> Choice:
        return choice_in(self.cleaned_data, self.state)

    @property
    def product_groups(self) -> list[tuple[str, list[Any], bool]]:
        """Each asset class, its products' checkboxes, and whether any is ticked."""
        field = self["product"]
        groups = field.field.widget.optgroups(field.html_name, field.value() or [])
        return [(name, boxes, any(box["selected"] for box in boxes)) for name, boxes, _ in groups]


class SubscribeForm(ChoiceForm):
    """One choice of products serves mail, a calendar and a feed."""

    email = forms.EmailField(label="Email address", max_length=254, widget=forms.EmailInput({"autocomplete": "email"}))
    name = forms.CharField(label="Name of the calendar", max_length=LONGEST_NAME, required=False)
    venue = CheckboxList("Venues", {venue.value: venue.label for venue in Venue})

    def __init__(self, *args: Any, is_for_mail: bool, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["email"].required = is_for_mail
        self.fields["email"].disabled = self.is_bound and not is_for_mail

    @property
    def needs_ticks(self) -> bool:
        return super().needs_ticks and self.fields["email"].required

    def clean_email(self) -> str:
        try:
            sent: str = self.cleaned_data["email"] and address_as_sent(self.cleaned_data["email"])
        except ValueError:
            raise forms.ValidationError("Enter a plain email address, such as desk@firm.example.") from None
        self.fields["email"].run_validators(sent)
        return sent

    @property
    def filters(self) -> dict[str, str]:
        """The choice as a feed or a calendar takes it. They narrow by each filter, so a mixed choice is spelled out."""
        symbols, classes = self.cleaned_data["product"], self.cleaned_data["asset_class"]
        if not symbols:
            return {"asset_class": ",".join(classes)} if classes else {}
        members = (row.symbol for row in self.state.all(Product) if row.asset_class.name in classes)
        return {"product": ",".join(dict.fromkeys([*symbols, *members]))}
