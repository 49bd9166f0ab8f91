"""Field validators. The engine's parsers decide what is well formed."""

from decimal import Decimal
from functools import cache
from zoneinfo import available_timezones

from django.core.exceptions import ValidationError

from advisories.publishing.fields import readable_by
from eligibility.engine.book.minimums import parse_block_minimum, parse_main_hours
from eligibility.engine.book.seasons import parse_seasons
from eligibility.engine.book.spreads import parse_spreads
from eligibility.engine.market.clocks import parse_clock_ranges, parse_yearly_days
from eligibility.engine.market.months import Month, parse_months, parse_positions

# Listing them reads hundreds of files.
_time_zones = cache(available_timezones)


def validate_months(text: str) -> None:
    readable_by(parse_months, text)


def validate_contract_month(text: str) -> None:
    readable_by(Month.parse, text)


def validate_positions(text: str) -> None:
    readable_by(parse_positions, text)


def validate_seasons(text: str) -> None:
    readable_by(parse_seasons, text)


def validate_spreads(text: str) -> None:
    readable_by(parse_spreads, text)


def validate_block_minimum(text: str) -> None:
    readable_by(parse_block_minimum, text)


def validate_main_hours(text: str) -> None:
    readable_by(parse_main_hours, text)


def validate_tick(tick: Decimal) -> None:
    if tick <= 0:
        raise ValidationError("A tick is more than zero.")


def validate_time_zone(name: str) -> None:
    if name not in _time_zones():
        raise ValidationError(f"“{name}” is not a time zone. Write it like America/Chicago.")


def validate_stretches(text: str) -> None:
    readable_by(parse_clock_ranges, text)


def validate_yearly_days(text: str) -> None:
    readable_by(parse_yearly_days, text)
