"""The ways in which company sign-on can fail, as staff are told of them."""

from typing import NamedTuple


class _Failure(NamedTuple):
    status: int
    title: str
    message: str


DOWN = _Failure(
    503,
    "Company sign-on is not answering",
    "The portal cannot reach your company’s sign-on. The public table is not affected. Try again in a few minutes.",
)
UNTRUSTED = _Failure(
    502,
    "The sign-on could not be verified",
    "The portal could not accept the answer from your company’s sign-on. If it happens again, tell whoever runs the "
    "portal. Its log gives the cause.",
)
STALE = _Failure(
    400,
    "This sign-in has expired",
    "It has been used already, took more than an hour, or was begun in another browser.",
)
DECLINED = _Failure(403, "You were not signed in", "Your company’s sign-on refused the request, or it was cancelled.")
NO_ROLE = _Failure(
    403,
    "You have no access",
    "You are in none of the company groups that may use this portal. Ask whoever manages those groups to add you.",
)
INACTIVE = _Failure(
    403, "Your account is inactive", "It has been turned off in this portal. A superuser can make it active again."
)


class SignOnFailed(Exception):
    """The cause is for the log, since it may quote the provider or name a private address."""

    def __init__(self, failure: _Failure, cause: str) -> None:
        self.failure, self.cause = failure, cause
