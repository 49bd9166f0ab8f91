"""The form that adds or edits one recorded row."""

import json
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from typing import Any

from django import forms

from .. import hooks
from ..changes import Change
from ..hooks import Intent
from ..models import Amendment, Dated, Values
from ..periods.dating import succession
from ..row_names import in_words
from ..state import State
from ..validation import validate_year
from .forms import ProposalForm


class RecordForm(ProposalForm, forms.ModelForm):
    """Adds or edits one row. With a `predecessor`, it adds that row's successor and ends the row."""

    opened = forms.CharField(widget=forms.HiddenInput, required=False)

    predecessor: Dated | None = None
    inherited: Values = {}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        base = self.predecessor or (self.instance if self.instance.key else None)
        self.base: Values | None = base.values() if base else None
        self.fields["opened"].initial = json.dumps(self.base)
        for field in self.fields.values():
            if isinstance(field, forms.DateField):
                field.validators.append(validate_year)
        if self.predecessor:
            self.fields["effective_to"].help_text = "For a temporary change. The present terms resume after it."
        if self.is_bound:
            self.initial = {**self.initial, **self.inherited}
            for name in filter(self._was_left_out, self.fields.keys() & self.instance.value_fields().keys()):
                self.fields[name].disabled = True

    @cached_property
    def _seen(self) -> Values | None:
        """The row as it stood when the form was opened."""
        seen = None
        with suppress(ValueError, RecursionError):
            seen = json.loads(self.data.get("opened", ""))
        return seen if isinstance(seen, dict) else None

    def _was_left_out(self, name: str) -> bool:
        """A form from an earlier release lacks the newer fields, which then keep their values."""
        if name in self.data:
            return False
        if self._seen and name not in self._seen:
            return True
        # An unticked box is never sent, so its absence means “no”.
        is_omitted = self.fields[name].widget.value_omitted_from_data(self.data, self.files, name)
        return is_omitted and (not self.fields[name].required or self.instance.value_fields()[name].has_default())

    def clean(self) -> dict[str, Any]:
        super().clean()
        if self.base is not None:
            self._refuse_if_stale(self.base)
        return self.cleaned_data

    def _refuse_if_stale(self, current: Values) -> None:
        if (seen := self._seen) is None:
            raise forms.ValidationError("This form is out of date. Reload the page and make your edit again.")
        for name, field in self.instance.value_fields().items():
            is_kept = name in self.fields and self.fields[name].disabled
            if not is_kept and seen.get(name) != current[name]:
                now = in_words(self.draft_context.state, field, current[name]) or "blank"
                message = f"Someone changed this to “{now}” after you opened the form. Reload it and edit again."
                self.add_error(name if name in self.fields else None, message)

    @property
    def own_row(self) -> tuple[str, str] | None:
        return self.changes[-1].row_id

    @property
    def intent(self) -> Intent:
        """The author has chosen a day only by typing one. An edit of anything else is taken to be meant from today."""
        row, edited = self.instance, self.changes[-1].edited
        if isinstance(row, Dated) and edited.get("effective_from"):
            return Intent([row], row.effective_from)
        if isinstance(row, Dated) and edited.get("effective_to"):
            return Intent([row], row.effective_to)
        day = getattr(row, "day", None) if "day" in edited else None
        return Intent([row], min(day, hooks.domain.today()) if isinstance(day, date) else None)

    def propose(self, state: State) -> Sequence[Change]:
        row = self.instance
        if self.predecessor:
            return self._succeed(self._there(state, self.predecessor.key), state)
        if self.base is None:
            return [Change(row._meta.label_lower, row.new_key(state), None, row.values())]
        edit = Change(row._meta.label_lower, row.key, self.base, row.values())
        return [edit.onto(self._there(state, row.key).values())]

    def deliver(self, title: str, **how: Any) -> Amendment | None:
        """A draft gives a new key to a row whose name is mended, so the form's own change follows it."""
        own, state = self.changes[-1], self.draft_context.state_at(self.cleaned_data["destination"])
        draft = super().deliver(title, **how)
        if draft and own.before:
            added = (each for each in draft.changes if each.model == own.model and not state.values(*each.row_id))
            self.changes = [next(added, own)]
        return draft

    def _succeed(self, row: Dated, state: State) -> list[Change]:
        day = self.instance.effective_from
        if not day or not row.span[0] < day <= row.span[1]:
            message = f"Choose a day after the first on which the present one applies ({row.dates})."
            raise forms.ValidationError({"effective_from": message})
        return self.succession(state, row)

    def succession(self, state: State, row: Any) -> list[Change]:
        return succession(state, row, self.instance)

    def _there(self, state: State, key: str) -> Any:
        if not (row := state.get(type(self.instance), key)):
            raise forms.ValidationError({"destination": "This row exists only in a draft, so it must be saved there."})
        return row
