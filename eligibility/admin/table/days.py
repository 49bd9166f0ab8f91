from datetime import date

from django.contrib import messages
from django.http import HttpRequest

from advisories.publishing.admin.draft_context import DraftContext
from eligibility.engine.checking.fields import read_date
from eligibility.record.snapshot import Snapshot


def asked_day(request: HttpRequest) -> date:
    """The date that is asked for. Failing that, today or, in a draft, the day on which it takes effect."""
    draft, published = DraftContext.of(request).shown, Snapshot.newest()
    today = published.today()
    day = max(today, draft.effective or today) if draft else today
    if asked := request.GET.get("date"):
        try:
            day = read_date(asked)
        except ValueError as error:
            messages.error(request, f"{error} This page shows {day}.")
    return published.book.calendar.on_or_after(day)
