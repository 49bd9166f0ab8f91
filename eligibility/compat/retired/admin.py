"""What release 1.1's admin had, and today's does another way."""

from typing import Any

from advisories.publishing.admin.pages import under_lock
from eligibility.record import values

FIRST_MODELS = ("Amendment", "Rule", "Product", "Code", "Notice", "Submission")
APP_ORDER = ("publishing", "eligibility", "advisories")


def locked(view: Any, request: Any) -> Any:
    return under_lock(lambda *_: view())(None, request)


def calendar(builder: Any) -> Any:
    return lambda row: builder._parts.make("calendars", values.calendar(row, builder.state))
