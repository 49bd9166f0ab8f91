"""What the admin's home page reports. The template shows each part only to those who may see it."""

from typing import Any

from django.conf import settings
from django.db.models import Count, Min, Q

from advisories.publishing.drafts.amendments import bar_to_publishing
from advisories.publishing.models import Amendment, Kind, Publication, stamps
from eligibility.alerts.models import Envelope, Subscription, Webhook
from eligibility.display.due import falling_due
from eligibility.display.verification import verification_warnings
from eligibility.models import Verification
from eligibility.record.viewpoint import Viewpoint

MOST = 8


def overview(user: Any = None) -> dict[str, Any]:
    viewpoint, failed_mail = Viewpoint.present(), Envelope.objects.exclude(outcome="").order_by()
    return {
        **_to_do(user),
        "is_unofficial": bool(viewpoint.book.unofficial_on(viewpoint.today)),
        "due": falling_due(viewpoint),
        "coming": viewpoint.snapshot.announced(viewpoint.today)[: MOST * 2],
        "publications": Publication.objects.defer("changes")[:MOST],
        "verification_warnings": verification_warnings(viewpoint),
        "verifications": viewpoint.state.all(Verification)[:3],
        "coverage": [(name, viewpoint.book.coverage_on(name, viewpoint.today)) for name in viewpoint.book.exchanges],
        "clock_doubts": list(stamps.doubts()),
        "failed_webhooks": Webhook.objects.exclude(gave_up_at=None),
        "mail_is_on": settings.MAIL_IS_ON,
        "subscribers": Subscription.objects.filter(is_on=True).count(),
        "waiting_mail": Envelope.objects.aggregate(count=Count("pk"), since=Min("queued_at")),
        "mail_failures": failed_mail.values_list("outcome", flat=True).distinct()[:3],
    }


def _to_do(user: Any) -> dict[str, Any]:
    """The optional drafts that come with the portal are no one's task. One that an upgrade has held back is."""
    is_open = Amendment.objects.open().filter(
        Q(document="") | Q(kind=Kind.BUNDLED) | Q(status=Amendment.Status.IN_REVIEW)
    )
    drafts, in_review = is_open.filter(status=Amendment.Status.DRAFT), is_open.in_review()
    mine = drafts.filter(authors=user).prefetch_related("send_backs__by")
    to_review = [each for each in in_review if user and not bar_to_publishing(each, user)]
    return {
        "sent_back": [(each, each.send_backs.all()[0]) for each in mine if each.send_backs.all()],
        "drafts": [each for each in mine if not each.send_backs.all()],
        "in_review": to_review,
        "submitted": [each for each in in_review.filter(authors=user) if each not in to_review],
        "held": drafts.filter(kind=Kind.BUNDLED).order_by("pk"),
        "others": is_open.filter(document="").exclude(authors=user).exclude(pk__in=[e.pk for e in to_review]).count(),
    }
