"""What `tasportal check --deploy` adds to Django's own checks."""

import os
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
    if not settings.REQUIRE_SECOND_FACTOR:
        yield checks.Warning(
            f"A password alone can sign {'a superuser' if settings.SIGN_ON else 'staff'} in.",
            hint="Set TASPORTAL_REQUIRE_SECOND_FACTOR=1.",
            id="tasportal.W002",
        )
    if not (settings.BEHIND_TLS and settings.TRUSTED_PROXIES):
        yield checks.Warning(
            "The portal is not set to run behind a proxy that holds its TLS certificate.",
            hint="Set TASPORTAL_TLS=1, and TASPORTAL_PROXIES to the proxy's address.",
            id="tasportal.W003",
        )
    if settings.MAIL_IS_ON and not (settings.PUBLIC_URL.startswith("https:") and os.environ.get("TASPORTAL_MAIL_FROM")):
        yield checks.Warning(
            "Mail needs a sender, and one-click unsubscribing needs an https address.",
            hint="Set TASPORTAL_MAIL_FROM, and TASPORTAL_URL to the portal's public address.",
            id="tasportal.W004",
        )
    if settings.SIGN_ON and not settings.SIGN_ON.issuer.startswith("https:"):
        yield checks.Warning(
            "Company sign-on trusts whichever program listens at a port on this machine.",
            hint="Set TASPORTAL_OIDC_ISSUER to the provider's https address.",
            id="tasportal.W005",
        )
