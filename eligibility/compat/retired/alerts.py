"""A webhook's sender now reads the reply's headers too."""

from collections.abc import Mapping

from eligibility.alerts.posting import reply_to_post


def post(url: str, body: bytes, headers: Mapping[str, str]) -> int:
    return reply_to_post(url, body, headers).status
