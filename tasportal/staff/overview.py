"""What the admin's home page reports. The template shows each part only to those who may see it."""

from typing import Any

from django.conf import settings
from django.db.models import Count, Min

from advisories.publishing.models import Amendment, Publication, stamps
from eligibility.alerts.models import Envelope, Subscription, Webhook
from eligibility.display.verification import verification_warnings
from eligibility.models import Verification
from eligibility.record.viewpoint import Viewpoint

MOST = 8


def overview() -> dict[str, Any]:
    viewpoint, failed_mail = Viewpoint.present(), Envelope.objects.exclude(outcome="").order_by()
    return {
        "in_review": Amendment.objects.in_review(),
        "drafts": Amendment.objects.filter(status=Amendment.Status.DRAFT)[:MOST],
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
