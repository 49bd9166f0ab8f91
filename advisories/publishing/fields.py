"""Model fields for recorded rows."""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from django import forms
from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.text import capfirst

if TYPE_CHECKING:
    Reference = models.ForeignKey
else:

    class Reference(models.ForeignKey):
        """A foreign key whose target may so far exist only in a draft. `publish` checks that it exists."""

        def validate(self, value: Any, model_instance: models.Model | None) -> None:
            models.Field.validate(self, value, model_instance)


class ListField(models.JSONField):
    """A short list of strings. Unlike a many-to-many link, it is part of its row's history."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        kwargs.setdefault("default", list)
        super().__init__(*args, **kwargs)

    def to_python(self, value: Any) -> list[str]:
        items = re.findall(r"[^\s,;]+", value) if isinstance(value, str) else value or ()
        return list(dict.fromkeys(items))


class ChoiceList(ListField):
    def __init__(self, *args: Any, options: Sequence[tuple[str, str]] = (), **kwargs: Any) -> None:
        self.options = dict(options)
        super().__init__(*args, **kwargs)

    def to_python(self, value: Any) -> list[str]:
        chosen = [item.lower() for item in super().to_python(value)]
        return [option for option in self.options if option in chosen] + [
            item for item in chosen if item not in self.options
        ]

    def validate(self, value: Any, model_instance: models.Model | None) -> None:
        super().validate(value, model_instance)
        for item in value:
            if item not in self.options:
                raise ValidationError(f"“{item}” is not one of {', '.join(self.options)}.")

    def formfield(self, *args: Any, **kwargs: Any) -> forms.Field:
        return forms.MultipleChoiceField(
            label=capfirst(self.verbose_name),
            help_text=self.help_text,
            required=not self.blank,
            choices=list(self.options.items()),
            widget=forms.CheckboxSelectMultiple,
        )


class ReferenceList(ListField):
    """The keys of other recorded rows."""

    def __init__(self, *args: Any, of: str = "", **kwargs: Any) -> None:
        self.of = of
        super().__init__(*args, **kwargs)

    def to_python(self, value: Any) -> list[str]:
        return sorted(super().to_python(value))


def target_of(field: "models.Field[Any, Any]") -> Any:
    """The model that a field refers to, if any."""
    return apps.get_model(field.of) if isinstance(field, ReferenceList) else field.related_model


def readable_by(parse: Callable[[str], object], text: str) -> None:
    """Turn a parser's complaint into a field error."""
    try:
        parse(text)
    except ValueError as error:
        raise ValidationError(str(error)) from None
