"""Adding a code to a product that is on record."""

from collections.abc import Sequence
from typing import Any

from django import forms

from advisories.publishing.admin.forms import DateInput, ProposalForm
from advisories.publishing.changes import Change
from advisories.publishing.hooks import Intent
from advisories.publishing.state import State
from advisories.publishing.validation import validate_year
from eligibility.drafting.product_copy import ProductCopy
from eligibility.engine.market.vocabulary import Certainty
from eligibility.models import Code, Product, Rule

from ..term_fields import filled_in, term_field


class NewCodeForm(ProposalForm):
    def __init__(self, *args: Any, product: Product, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.product, context = product, self.draft_context
        like = "The new code takes this one's type and terms. You can change each of them afterwards."
        first = context.amendment.effective if context.amendment else None
        self.fields = {
            "code": term_field(context, Code, "code", required=True, label="New code", help_text="Such as CLT."),
            "like": term_field(context, Rule, "code", required=True, label="Trades like", help_text=like),
            "marker": term_field(context, Code, "marker", help_text="Only where it differs from that code's."),
            "effective": forms.DateField(
                label="First trade date", widget=DateInput, initial=first, validators=[validate_year]
            ),
            **self.fields,
        }

    def propose(self, state: State) -> Sequence[Change]:
        if not state.get(Product, self.product.key):
            raise forms.ValidationError({"destination": "This product exists only in a draft, so save this there."})
        given = filled_in(self.cleaned_data) | {"product": self.product.key, "certainty": Certainty.INFERRED.value}
        return ProductCopy(state, given["like"], self.cleaned_data["effective"], given).changes

    @property
    def own_row(self) -> tuple[str, str]:
        return self.changes[0].row_id

    @property
    def intent(self) -> Intent:
        return Intent([Code(code=self.cleaned_data["code"])], self.cleaned_data["effective"])
