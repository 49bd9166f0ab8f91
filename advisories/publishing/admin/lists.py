"""A list of published rows, with the working draft's laid over it."""

from functools import reduce
from typing import Any

from django.contrib import admin
from django.contrib.admin.views.main import ChangeList
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from ..models import Recorded
from .draft_context import DraftContext


class DraftedList(ChangeList):
    """Filters run in the database, which holds no draft, so the rows that a draft adds head the first page."""

    model: type[Recorded]

    def get_filters_params(self, params: Any = None) -> Any:
        return {name: value for name, value in super().get_filters_params(params).items() if name != "amendment"}

    def get_results(self, request: HttpRequest) -> None:
        super().get_results(request)
        draft_context = DraftContext.of(request)
        changes = draft_context.shown.changes if draft_context.shown else []
        self.drafted = {change.key: change for change in changes if change.model_class is self.model}
        if not self.drafted:
            return
        rows = {row.key: row for row in draft_context.state.all(self.model) if row.key in self.drafted}
        added = [
            row for row in rows.values() if not draft_context.live.get(self.model, row.key) and self._is_found(row)
        ]
        listed = [rows.get(row.key, row) for row in self.result_list]
        self.result_list = [*added, *listed] if self.page_num == 1 else listed
        self.result_count += len(added)
        self.list_display = [*self.list_display, self.in_the_draft]

    @admin.display(description="Draft")
    def in_the_draft(self, row: Recorded) -> str:
        change = self.drafted.get(row.key)
        return format_html('<b class="drafted {0}">{0}</b>', change.action) if change else ""

    def url_for_result(self, result: Any) -> str:
        """A row that the draft removes has no form there, only a history."""
        if result.key in self.drafted and not self.drafted[result.key].after:
            return reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_history", args=[result.key])
        return super().url_for_result(result)

    def _is_found(self, row: Any) -> bool:
        paths = (name.lstrip("^=@").split("__") for name in self.search_fields)
        values = (reduce(lambda value, name: getattr(value, name, ""), path, row) for path in paths)
        text = " ".join(map(str, values)).lower()
        return all(word in text for word in self.query.lower().split())
