"""What the admins of cited facts share: their certainty as answers read it, and a quick way to pick codes."""

from typing import Any, ClassVar

from django.contrib import admin
from django.http import HttpRequest

from advisories.publishing import revisions
from advisories.publishing.admin import RecordedAdmin
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.row_names import in_words
from eligibility.engine.market.grouping import grouped
from eligibility.models import Code
from eligibility.models.base import Cited

DATES = ("effective_from", "effective_to")
SOURCE: Any = ("Source", {"fields": ("source", "submission", "certainty")})
CERTAINTY_HELP = "Without a source, Stated and Reported are published as Inferred."


class FactAdmin(RecordedAdmin):
    search_fields: ClassVar[Any] = ("key", "source__number")

    @admin.display(description="Codes")
    def code_list(self, row: Any) -> str:
        return in_words(revisions.newest().state, row.value_fields()["codes"], row.codes)

    @admin.display(description="Certainty")
    def certainty_read(self, row: Cited) -> str:
        certainty = row.certainty_in(revisions.newest().state)
        return certainty.capitalize()

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.name == "certainty":
            field.help_text = CERTAINTY_HELP
        if db_field.name == "codes":
            field.choices = _by_asset_class(DraftContext.of(request))
        return field

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        row = context["original"]
        if row and row.certainty_in(DraftContext.of(request).state) != row.certainty:
            context["remark"] = "This row cites no document, so answers give it as Inferred until it has a source."
        return super().render_change_form(request, context, *args, **kwargs)


def _by_asset_class(draft_context: DraftContext) -> list[tuple[str, list[tuple[str, str]]]]:
    classes = grouped(draft_context.citable(Code).values(), lambda choice: _asset_class(choice[0]))
    return [(name, [(code.key, label) for code, label in classes[name]]) for name in sorted(classes)]


def _asset_class(code: Any) -> str:
    return str(code.product.asset_class) if code.product else "Other"
