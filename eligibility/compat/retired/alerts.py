"""Parts of release 1.1's courier."""

from collections.abc import Mapping

from eligibility.alerts.posting import reply_to_post

STOPPING_SECONDS = 5


def post(url: str, body: bytes, headers: Mapping[str, str]) -> int:
    return reply_to_post(url, body, headers).status
