from collections.abc import Sequence

from django import template

from advisories.publishing import row_names
from advisories.publishing.changes import Change
from advisories.publishing.drafts.review import Review
from eligibility.alerts.bulletins.store import entries_of
from eligibility.drafting.by_product import by_product
from eligibility.drafting.impact import Impact
from eligibility.drafting.preview import earliest_date
from eligibility.record.viewpoint import viewpoint_in

register = template.Library()
register.filter("by_product", by_product)
register.filter("earliest_date", earliest_date)
register.filter("bulletin", entries_of)


@register.simple_tag
def impact_of(review: Review) -> Impact:
    return Impact.of(review.amendment, review.before, review.after)


@register.simple_tag(takes_context=True)
def named_changes(context: template.Context, changes: Sequence[Change]) -> list[row_names.NamedChange]:
    return row_names.named_changes(changes, (context.get("draft_context") or viewpoint_in(context)).state)
