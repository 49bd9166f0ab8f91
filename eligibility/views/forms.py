"""The public forms. They are made from the descriptions of their fields, whose readers decide what is valid."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Self

from django import forms

from eligibility.engine.checking.fields import Field, FieldKind, by_name
from eligibility.engine.checking.orders import ORDER_FIELDS
from eligibility.engine.checking.trades import PRICE_FIELDS
from eligibility.engine.market.prose import sentence
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import BadInput
from eligibility.limits.fields import CLOSING_TIME, REPLAY_FIELDS
from eligibility.limits.kept import pack, unpack
from eligibility.record.viewpoint import AS_OF_FIELDS, VIEWPOINT_FIELDS
from eligibility.review.thresholds import THRESHOLD_FIELDS
from eligibility.tabular.source import Source
from eligibility.web.columns import COLUMN_LABELS, for_the_page
from eligibility.web.reviews import REVIEW_UPLOADS
from eligibility.web.uploads import AUDIT_FIELDS, NAME_FIELDS, OPTION_FIELDS, UPLOADS

WIDE = ("symbol", "time")
MOST_HEADERS = 300
FILE_OPTIONS = (OPTION_FIELDS["date_order"], OPTION_FIELDS["decimal_mark"])
FILE_IS_KEPT = "This page keeps it until you type quotes or upload others."
FILE_IS_TOO_LARGE = "It is too large to keep, so choose it again each time."
AUDIT_DATE = replace(VIEWPOINT_FIELDS["date"], help="For a file with no dates. The default is the current trade date.")
_NUMBERS = (FieldKind.INTEGER, FieldKind.DECIMAL, FieldKind.PRICE)
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(?![0-9,])")
# The pages ask for one figure and its unit. The unit's value is the name of the order's field that the figure fills.
_DIFFERENTIAL = Field(
    "differential",
    "Price (the differential)",
    "Such as -2 ticks, or 0.05 in another unit. Blank is flat.",
    str,
    FieldKind.DECIMAL,
)
ANY_UNIT = "Dollars, cents or points"
_UNITS = {"ticks": "Ticks", "price": ANY_UNIT}


class _NumberField(forms.CharField):
    """Takes “1,000” and “6,850.12”. Any other comma stays, so that the field's reader refuses it."""

    def to_python(self, value: Any) -> str:
        typed = super().to_python(value) or ""
        whole = _THOUSANDS.match(typed)
        return whole[0].replace(",", "") + typed[whole.end() :] if whole else typed


def text(label: str, help_text: str = "", **attrs: str) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": "off", "spellcheck": "false", **attrs})
    return forms.CharField(label=label, help_text=help_text, required=False, widget=widget)


def select(label: str, choices: list[tuple[str, str]], help_text: str = "") -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, required=False, widget=forms.Select(choices=choices))


class _SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


def upload(label: str, help_text: str, widget: type[forms.FileInput] | None = None) -> forms.FileField:
    return forms.FileField(label=label, help_text=help_text, required=False, allow_empty_file=True, widget=widget)


def lines(label: str, help_text: str, rows: int) -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, required=False, widget=forms.Textarea({"rows": rows}))


def form_field(field: Field, no_choice: str) -> forms.CharField:
    if field.choices:
        return select(field.label, [("", no_choice), *field.choices], field.help)
    attrs = {}
    if field.kind is FieldKind.DATE:
        attrs["type"] = "date"
    if field.minimum is not None and field.minimum >= 0:
        attrs["inputmode"] = "numeric"  # A phone's keypad has no minus sign, so other numbers get the keyboard.
    if field.name in WIDE:
        attrs["size"] = "40"
    plain = text(field.label, field.help, **attrs)
    if field.kind in _NUMBERS:
        return _NumberField(label=field.label, help_text=field.help, required=False, widget=plain.widget)
    return plain


class PublicForm(forms.Form):
    """It has a field for each one that is `described`, and then those that it declares."""

    template_name = "parts/form.html"
    described: Mapping[str, Field] = {}
    no_choice = "Default"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""
        described = {name: form_field(field, self.no_choice) for name, field in self.described.items()}
        self.fields = {**described, **self.fields}
        self.order_fields(self.field_order)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Put the engine's complaints beside their fields."""
        try:
            yield
        except BadInput as error:
            for name, message in error.errors.items():
                self._report(name, for_the_page(message))

    def _report(self, name: str, message: str) -> None:
        self.add_error(name if name in self.fields else None, message)


class OrderForm(PublicForm):
    """An order. Those of its fields that are not in `field_order` are folded away."""

    template_name = "parts/order_form.html"
    described = {name: field for name, field in ORDER_FIELDS.items() if name not in _UNITS} | by_name(
        replace(ORDER_FIELDS["symbol"], help="Such as CLTG27, CLT Feb27 or CLTG27-CLTH27."),
        replace(ORDER_FIELDS["date"], help="Blank is the current one."),
        _DIFFERENTIAL,
        *AS_OF_FIELDS.values(),
    )
    differential_in = forms.ChoiceField(label="Unit", choices=list(_UNITS.items()), required=False)
    field_order = ["symbol", "differential", "differential_in", "date"]
    # What the prices are quoted in, once the symbol is known.
    unit = ""
    # A price that the address gave beside ticks.
    _unread_price = ""

    @classmethod
    def from_query(cls, query: Mapping[str, str]) -> Self:
        """An address may give `ticks` or `price`, as the API does. One that lacks a required field only fills it in."""
        given = {name: query[name] for name in query}
        units = [name for name in _UNITS if given.get(name, "").strip()] if not given.get("differential") else []
        if units:
            given |= {"differential": given[units[0]], "differential_in": units[0]}
        is_sent = all(name in given for name, field in cls.described.items() if field.required)
        form = cls(given) if is_sent else cls(initial=given)
        form._unread_price = given["price"] if len(units) > 1 else ""
        return form

    @property
    def values(self) -> dict[str, str]:
        """The fields that are filled in, under the API's names."""
        typed = self.cleaned_data if self.is_bound else self.initial
        values = {name: typed.get(name) for name in self.fields} | {"price": self._unread_price}
        values[values.pop("differential_in") or "ticks"] = values.pop("differential")
        return {name: value for name, value in values.items() if value}

    @property
    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.field_order]

    @property
    def folded_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in self.field_order]

    @property
    def is_unfolded(self) -> bool:
        """Nothing that bears on the answer stays out of sight."""
        return any(field.value() or field.errors for field in self.folded_fields)

    def _report(self, name: str, message: str) -> None:
        if name == "ticks":
            message += " For a price that is not in ticks, change the unit."
        super()._report("differential" if name in _UNITS else name, message)

    @property
    def price_fields(self) -> list[str]:
        return [name for name, field in self.described.items() if field.kind is FieldKind.PRICE]

    @classmethod
    def labels_for(cls, type: TradeType | None) -> dict[str, str]:
        """What a type of trade calls its prices. Without a type, they have their general names."""
        if not type:
            return {name: cls.described[name].label for name in cls.labels_for(TradeType.TAS)}
        labels = {
            "differential": f"Price (the {type.traits.differential})",
            "settlement": sentence(type.traits.reference),
            "far_settlement": f"Far leg's {type.traits.reference}",
        }
        return {name: label for name, label in labels.items() if name in cls.described}

    def name_prices(self, type: TradeType | None) -> None:
        for name, label in self.labels_for(type).items():
            self[name].label = label

    def name_quoting_unit(self, words: str) -> None:
        self.fields["differential_in"].widget.choices = list((_UNITS | {"price": words}).items())


class PriceForm(OrderForm):
    described = (
        OrderForm.described
        | PRICE_FIELDS
        | by_name(replace(PRICE_FIELDS["settlement"], help="For a spread, the nearby leg's."))
    )
    field_order = [*OrderForm.field_order, "settlement", "far_settlement"]


class FileOptionsForm(PublicForm):
    described = OPTION_FIELDS
    no_choice = "As the file shows"


class AuditForm(FileOptionsForm):
    described = AUDIT_FIELDS | NAME_FIELDS | by_name(AUDIT_DATE, AS_OF_FIELDS["revision"])
    file = upload(*UPLOADS["file"], _SeveralFiles)
    settlements = upload(*UPLOADS["settlements"], _SeveralFiles)
    status_log = upload(*UPLOADS["status_log"], _SeveralFiles)
    definitions = upload(*UPLOADS["definitions"], _SeveralFiles)
    field_order = [*UPLOADS, *NAME_FIELDS, "timezone", "price_units", "date"]


class ReviewForm(FileOptionsForm):
    described = AUDIT_FIELDS | NAME_FIELDS | THRESHOLD_FIELDS | by_name(AS_OF_FIELDS["revision"])
    file = upload(*REVIEW_UPLOADS["file"], _SeveralFiles)
    owners = upload(*REVIEW_UPLOADS["owners"], _SeveralFiles)
    settlements = upload(*REVIEW_UPLOADS["settlements"], _SeveralFiles)
    field_order = [*REVIEW_UPLOADS, *THRESHOLD_FIELDS, *NAME_FIELDS, "timezone", "price_units"]


class ColumnsForm(PublicForm):
    """A choice of column for each field. Every choice is sent as `column`, written FIELD=HEADER as in the API."""

    def __init__(self, mappings: Sequence[str], header: Sequence[str], read: Mapping[str, str] | None = None) -> None:
        super().__init__(auto_id=False)
        names = [name for name in dict.fromkeys(header) if name][:MOST_HEADERS]
        for field, label in COLUMN_LABELS.items():
            chosen = next((mapping for mapping in mappings if mapping.startswith(f"{field}=")), "")
            choices = {"": "Automatic", f"{field}=": "Not read", **{f"{field}={name}": name for name in names}}
            if read and not chosen:
                choices[""] = f"{read[field]} (automatic)" if field in read else "None found"
            choices.setdefault(chosen, chosen.partition("=")[2])
            self.fields[field] = select(f"{label} column", list(choices.items()))
            self.fields[field].widget.attrs |= {"form": "audit", "id": f"column-{field}"}
            self.fields[field].initial = chosen

    def add_prefix(self, field_name: str) -> str:
        return "column"


class ReplayForm(PublicForm):
    described = by_name(VIEWPOINT_FIELDS["date"], *REPLAY_FIELDS.values(), CLOSING_TIME, *FILE_OPTIONS)
    no_choice = "As the quotes show"
    quotes = lines(
        "Quotes",
        "Time, bid, offer and, for a floor quote, “floor”. Times are New York's. Leave blank for the limits alone.",
        6,
    )
    file = upload("Or upload the quotes", "CSV or XLSX, with columns time, bid and offer, and any date and symbol.")
    kept_name = forms.CharField(label="File in use", required=False, widget=forms.HiddenInput)
    kept_content = forms.CharField(required=False, widget=forms.HiddenInput)
    actions = lines(
        "Actions by the exchange", "A line each: “10:00 halt”, “10:05 resume”, “10:10 change 12” or “10:15 remove”.", 2
    )
    field_order = ["date", "product", "lead_month", "prior_settlement", "levels", "quotes", "file", "kept_name"]

    def quote_file(self, upload: Any) -> Source | None:
        """The file just uploaded or, unless quotes were typed, the one before. The form carries it on."""
        fields = self.cleaned_data
        self.data = fields | {"kept_name": "", "kept_content": ""}
        if upload:
            source = Source.from_upload(upload)
        elif fields["kept_name"] and not fields["quotes"]:
            source = unpack(fields["kept_name"], fields["kept_content"])
        else:
            return None
        content = pack(source)
        self.data = fields | {"quotes": "", "kept_name": source.name, "kept_content": content}
        self.fields["kept_name"].widget = forms.Select(choices=[(source.name, source.name), ("", "None")])
        self["kept_name"].help_text = FILE_IS_KEPT if content else FILE_IS_TOO_LARGE
        return source
