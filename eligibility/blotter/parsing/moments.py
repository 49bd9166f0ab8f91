"""Timestamps, as epoch nanoseconds. The usual spellings are read by column, and the rest one at a time."""

import re
from datetime import UTC, date, datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo

import polars as pl

from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.cells import Cells

from .columns import IS_SOUND, per_distinct

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
MICROSECOND = timedelta(microseconds=1)
YEAR = "(?:199[1-9]|20[0-8][0-9])"
CLOCK = r"[0-9]{1,2}:[0-9]{2}:[0-5][0-9](?:\.[0-9]{1,9})?"
ISO = f"{YEAR}-[0-9]{{2}}-[0-9]{{2}}"
OFFSET = "(?:Z|[+-](?:0[0-9]|1[0-4]):[0-5][0-9])"
SLASHED = f"[0-9]{{1,2}}/[0-9]{{1,2}}/{YEAR}"
SINCE_EPOCH = "%s"
# Each pattern's format. DAY stands for the file's order of day and month.
SPELLINGS = {
    f"{ISO}T{CLOCK}{OFFSET}": "%Y-%m-%dT%H:%M:%S%.f%#z",
    f"{YEAR}[0-9]{{4}}-{CLOCK}": "%Y%m%d-%H:%M:%S%.f",
    f"{ISO} {CLOCK}": "%Y-%m-%d %H:%M:%S%.f",
    f"{ISO}T{CLOCK}": "%Y-%m-%dT%H:%M:%S%.f",
    f"{ISO} {CLOCK}{OFFSET}": "%Y-%m-%d %H:%M:%S%.f%#z",
    f"{ISO}, {CLOCK}": "%Y-%m-%d, %H:%M:%S%.f",
    f"{YEAR}[0-9]{{4}};[0-9]{{4}}[0-5][0-9]": "%Y%m%d;%H%M%S",
    f"{SLASHED} {CLOCK}": "DAY/%Y %H:%M:%S%.f",
    "1[0-9]{9}(?:[0-9]{3}){0,3}": SINCE_EPOCH,
}
DAY_FORMATS = {"mdy": "%m/%d", "dmy": "%d/%m"}
BEYOND_MICROSECONDS = re.compile(r"(?::[0-9]{2}[.,][0-9]{6})([0-9]{1,3})")


def as_datetime(nanoseconds: int) -> datetime:
    return EPOCH + nanoseconds // 1000 * MICROSECOND


def with_moments(rows: pl.DataFrame, cells: Cells, zone: tzinfo | None) -> pl.DataFrame:
    """Add `moment` from `stamp`. A time of day alone is taken to be on `clock_day`."""

    def read(text: str, day: date | None) -> tuple[int]:
        try:
            moment = cells.moment(text, zone, day)
        except ValueError as error:
            raise BadInput(time=str(error)) from None
        rest = BEYOND_MICROSECONDS.search(text)
        return ((moment - EPOCH) // MICROSECOND * 1000 + (int(rest[1].ljust(3, "0")) if rest else 0),)

    stamps = rows["stamp"]
    is_clock = stamps.str.contains(f"^{CLOCK}$")
    if is_clock.any():
        stamps = (rows["clock_day"].cast(pl.String) + " " + stamps).zip_with(is_clock, stamps)
    rows = rows.with_columns(usual=_by_column(stamps, cells, zone))
    is_odd = IS_SOUND & pl.col("stamp").is_not_null() & pl.col("usual").is_null()
    rows = per_distinct(rows, ["stamp", "clock_day"], read, {"moment": pl.Int64}, where=is_odd)
    return rows.with_columns(moment=pl.coalesce("usual", "moment")).drop("usual")


def _by_column(stamps: pl.Series, cells: Cells, zone: tzinfo | None) -> pl.Series:
    """Null for what is left to Cells. It reads one stamp of each spelling too, and so says which zone that keeps."""
    moments = pl.repeat(None, len(stamps), dtype=pl.Int64, eager=True)
    for pattern, spelling in SPELLINGS.items():
        if moments.null_count() == stamps.null_count():
            break
        places = stamps.str.contains(f"^{pattern}$").arg_true()
        if places.is_empty() or ("DAY" in spelling and not cells.date_order()):
            continue
        try:
            first = cells.moment(stamps[places[0]], zone)
        except ValueError:
            continue
        dated = spelling.replace("DAY", DAY_FORMATS[cells.date_order()]) if "DAY" in spelling else spelling
        moments.scatter(places, _parsed(stamps.gather(places), dated, first))
    return moments


def _parsed(stamps: pl.Series, spelling: str, first: datetime) -> pl.Series:
    if spelling == SINCE_EPOCH:
        return stamps.str.pad_end(19, "0").cast(pl.Int64)
    parsed = stamps.str.to_datetime(spelling, time_unit="ns", strict=False, cache=False)
    if spelling.endswith("z"):
        return parsed.dt.epoch("ns")
    if isinstance(first.tzinfo, ZoneInfo):
        return parsed.dt.replace_time_zone(first.tzinfo.key, ambiguous="null", non_existent="null").dt.epoch("ns")
    return parsed.dt.epoch("ns") - (first.utcoffset() or timedelta()) // MICROSECOND * 1000
