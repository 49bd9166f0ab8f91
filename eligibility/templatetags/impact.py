from django import template

from advisories.publishing.drafts.review import Review
from eligibility.drafting.impact import Impact

register = template.Library()


@register.simple_tag
def impact_of(review: Review) -> Impact:
    return Impact(review.amendment, review.before, review.after)
