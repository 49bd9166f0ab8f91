"""Form fields that ask for a model's terms one by one, and may be left blank."""

from typing import Any

from django import forms
from django.db import models
from django.utils.text import capfirst

from advisories.publishing.admin.amendment_forms import TextField
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.forms import TimeInput, reference_field
from advisories.publishing.models import Recorded, Values


def term_field(draft_context: DraftContext, model: type[Recorded], name: str, **overrides: Any) -> forms.Field:
    field = _form_field(draft_context, model.value_fields()[name])
    for attribute, value in ({"required": False, "initial": None} | overrides).items():
        setattr(field, attribute, value)
    return field


def _form_field(draft_context: DraftContext, field: Any) -> Any:
    if field.is_relation:
        return reference_field(draft_context, field)
    if isinstance(field, models.BooleanField):
        choices = [("", "---------"), ("yes", "Yes"), ("no", "No")]
        label = capfirst(field.verbose_name)
        return forms.TypedChoiceField(label=label, choices=choices, coerce="yes".__eq__, empty_value=None)
    if field.choices:
        return field.formfield(choices=field.get_choices())
    if isinstance(field, models.TimeField):
        return field.formfield(widget=TimeInput)
    if isinstance(field, models.TextField):
        return field.formfield(form_class=TextField, validators=[field.run_validators])
    if isinstance(field, models.IntegerField):
        return field.formfield(min_value=None, validators=[field.run_validators])
    return field.formfield(validators=[field.run_validators])


def filled_in(cleaned_data: dict[str, Any]) -> Values:
    """What was typed or chosen, with a chosen row as its key."""
    filled = {name: value for name, value in cleaned_data.items() if value not in forms.Field.empty_values}
    return {name: value.key if isinstance(value, Recorded) else value for name, value in filled.items()}
