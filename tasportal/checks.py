"""What `tasportal check --deploy` adds to Django's own checks."""

from collections.abc import Iterator
from typing import Any

from django.conf import settings
from django.core import checks


@checks.register(checks.Tags.security, deploy=True)
def deployment(**kwargs: Any) -> list[checks.CheckMessage]:
    return list(_warnings())


def _warnings() -> Iterator[checks.Warning]:
    if not settings.REQUIRE_APPROVAL:
        yield checks.Warning(
            "One person can publish a change to the table without a second person's approval.",
            hint="Set TASPORTAL_REQUIRE_APPROVAL=1.",
            id="tasportal.W001",
        )
