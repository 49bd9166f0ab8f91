from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from advisories.publishing.admin.base import admin_page, require
from advisories.publishing.admin.confirming import ConfirmingAdmin
from advisories.publishing.admin.draft_context import DraftContext
from advisories.publishing.admin.pages import page
from eligibility.drafting.adoption_questions import Questions
from eligibility.engine.market.prose import counted, series

from .adoption_forms import AdoptionForm, ScopeForm
from .rows import StaffTable
from .sheets import may_change

_WRITTEN = ("adoption", "rule", "blockminimum", "entryhours", "specialhours", "caveat", "legpricing", "legcounting")


class AdoptionPage(ConfirmingAdmin):
    @page("adopt/", "adopt")
    def adopt_view(self, request: HttpRequest) -> HttpResponse:
        require(may_change(request, *_WRITTEN) and request.user.has_perm("advisories.add_notice"))
        context, table, form = DraftContext.of(request), StaffTable.of(request), None
        first = context.amendment.effective if context.amendment else None
        scope = ScopeForm(request.GET if "effective" in request.GET else None, context.state, first)
        if scope.is_valid() and not table.is_draft_faulty:
            exchanges, day = scope.cleaned_data["exchanges"], scope.cleaned_data["effective"]
            questions = Questions(context.state, exchanges, day)
            form = AdoptionForm(request.POST or None, draft_context=context, questions=questions)
            if form.is_valid():
                draft = form.draft(
                    f"Adopt the table for {series(exchanges)}", effective=day, notice=form.adoption.notice
                )
                if form.unconfirmed:
                    left = counted(form.unconfirmed, "inferred term")
                    messages.warning(request, f"You left {left} unconfirmed. Answers that rest on one stay inferred.")
                return redirect(draft.admin_url)
        return admin_page(
            self, request, "table/adopt.html", title="Adopt the table", table=table, scope=scope, form=form
        )
