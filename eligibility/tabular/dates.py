"""Dates and times as people and spreadsheets write them. What could be read two ways is never guessed."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import lru_cache

from eligibility.engine.checking.fields import in_range
from eligibility.engine.market.months import BY_NAME, LETTERS, Month
from eligibility.engine.market.prose import quoted
from eligibility.engine.market.symbols import parse_symbol

from .options import ZONES, read_zone

EXCEL_EPOCH = date(1899, 12, 30)
WEEKDAY = re.compile(r"^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,? ")
NUMERIC = re.compile(r"([0-9]{1,2})([-/. ]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})\b")
CLOCK = re.compile(
    r"(?:^|(?<=[\sT,;-]))(?P<hour>[0-9]{1,2}):(?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:[.,](?P<part>[0-9]+))?)?"
    r"\s*(?P<half>[AP](?=\.?M\b))?(?(half)\.?M\.?)\s*(?P<zone>.*)$",
    re.IGNORECASE,
)
OFFSET = re.compile(r"(?:UTC|GMT)?([+-])([0-9]{1,2})(?::?([0-9]{2}))?")
_ZONE_NAME = "|".join(name.replace(" ", "[ _]?") for name in sorted(ZONES, key=len, reverse=True) if name != "Z")
# From the most exact way of naming a zone to the least.
_ZONES_IN_HEADERS = (
    re.compile(r"(?:Africa|America|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US)/[\w/+-]+"),
    re.compile(r"(?i)(?:UTC|GMT|(?<![^\s(\[]))\s*[+−-]\s*[0-9][0-9:.]*"),
    re.compile(rf"(?:(?<![A-Za-z])(?i:{_ZONE_NAME})|(?<=[a-z])(?:{_ZONE_NAME}))(?![A-Za-z])"),
)
SERIAL = re.compile(r"([3-7][0-9]{4})(?:[.,]([0-9]+))?")
# FIX defines its timestamps as UTC.
FIX_TIME = re.compile(r"[0-9]{8}-[0-9]{2}:[0-9:.]+")
# Since 1970: seconds, with or without decimals, or milli-, micro- or nanoseconds.
EPOCH_TIME = re.compile(r"([1-3][0-9]{9})(?:[.,]([0-9]+)|((?:[0-9]{3}){0,3})(?:\.0+)?)")
# A time without colons, as in 20261222;101500.
PACKED_TIME = re.compile(
    r"(?:([0-9]{8})[;, T_-]*|([0-9/.-]{8,10})[;, T]+)([0-9]{2})([0-9]{2})([0-9]{2})[.,]?([0-9]{0,9})([ Z+-].*)?"
)

# Asked for "dmy", "mdy" or "" only when a date needs it, since finding out can mean reading the whole file.
DateOrder = Callable[[], str]


def order_shown_by(text: str) -> str:
    """The order of day and month, if this date can be read in only one."""
    match = NUMERIC.match(text.strip())
    first, second = (int(match[1]), int(match[3])) if match else (0, 0)
    if 31 >= first > 12 >= second:
        return "dmy"
    return "mdy" if 31 >= second > 12 >= first else ""


def read_day(text: str, order: DateOrder, epoch: date = EXCEL_EPOCH) -> date:
    tidy = WEEKDAY.sub("", " ".join(text.upper().lstrip("'").split()))
    if match := SERIAL.fullmatch(tidy):
        return in_range(epoch + timedelta(int(match[1])))
    parts = _numeric(tidy, order) or _year_first(tidy) or _with_month_name(tidy)
    try:
        day = date(*parts) if parts else None
    except ValueError:
        day = None
    if not day:
        raise ValueError(f"{quoted(text)} is not a date. Write it like 2015-07-06.")
    return in_range(day)


def _year(digits: str) -> int:
    return int(digits) if len(digits) == 4 else 1990 + (int(digits) - 90) % 100


def _numeric(text: str, order: DateOrder) -> tuple[int, int, int] | None:
    if not (match := NUMERIC.fullmatch(text)):
        return None
    first, second = int(match[1]), int(match[3])
    which = "mdy" if first == second or not 0 < min(first, second) <= 12 else order() or order_shown_by(text)
    if not which:
        raise ValueError(
            f"In {quoted(text)} the day and month cannot be told apart. Set the date order (--date-order)."
        )
    return (_year(match[4]), second, first) if which == "dmy" else (_year(match[4]), first, second)


def _year_first(text: str) -> tuple[int, int, int] | None:
    match = re.fullmatch(r"([0-9]{4})[-/. ]([0-9]{1,2})[-/. ]([0-9]{1,2})", text)
    match = match or re.fullmatch(r"([0-9]{4})([0-9]{2})([0-9]{2})(?:\.0+)?", text)
    return (int(match[1]), int(match[2]), int(match[3])) if match else None


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    words = re.findall(r"[A-Z]+|[0-9]+", re.sub(r"(?<=[0-9])(ST|ND|RD|TH)\b", "", text))
    names, numbers = [word for word in words if word.isalpha()], [word for word in words if word.isdigit()]
    if len(names) != 1 or names[0] not in BY_NAME or len(numbers) != 2:
        return None
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return (_year(year), BY_NAME[names[0]], int(day)) if len(year) in (2, 4) and len(day) <= 2 else None


def read_month(text: str, year_text: str, near: int) -> Month:
    """A contract month, whose year may have a column of its own. `near` places a short year."""
    if year_text:
        text = f"{year_text}-{text}" if text.isdigit() and len(text) <= 2 else f"{text}{year_text}"
    # CME writes a month as a date whose day is 00.
    text = re.sub(r"^([0-9]{6}|[0-9]{4}[-/.][0-9]{2})[-/.]?00(?:\.0+)?$", r"\1", text)
    if match := re.fullmatch(r"([0-9]{4})[-/.]?([0-9]{1,2})(?:[-/.]0?1(?:[T ]00:00(?::00)?)?|\.0+)?", text):
        return Month.parse(f"{match[1]}-{match[2]:0>2}")
    if match := re.fullmatch(r"([0-9]{1,2})[-/.]([0-9]{4})", text):
        return Month.parse(f"{match[2]}-{match[1]:0>2}")
    match = re.fullmatch(r"([A-Za-z]+)[- ]?([0-9]{1,2}|[0-9]{4})", text)
    if match and match[1].upper() in (*BY_NAME, *LETTERS):
        return parse_symbol(f"X {match[1]}{match[2]}", near)[0].month or Month.parse(text)
    return Month.parse(text)


def split_moment(text: str) -> tuple[str, time | None]:
    """The date part, still as text, and the time of day with any zone that is written. Either may be missing."""
    text = _with_colons(text.strip()[:200])
    if (match := SERIAL.fullmatch(text)) and match[2]:
        milliseconds = min(round(float(f"0.{match[2]}") * 86_400_000), 86_399_999)
        return match[1], (datetime.min + timedelta(milliseconds=milliseconds)).time()  # noqa: DTZ901
    if not (match := CLOCK.search(text)):
        return text, None
    hour = int(match["hour"])
    if match["half"] and hour <= 12:
        hour = hour % 12 + (12 if match["half"].upper() == "P" else 0)
    microseconds = int((match["part"] or "").ljust(6, "0")[:6])
    zone = _written_zone(match["zone"].strip("()[] "))
    try:
        clock = time(hour, int(match["minute"]), int(match["second"] or 0), microseconds, zone)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a time of day.") from None
    return re.sub(r"(?<=[0-9])T$|[\s,;-]+$", "", text[: match.start()]), clock


def _with_colons(text: str) -> str:
    """An epoch time or a packed one, in the usual spelling. Other text is left alone."""
    if match := EPOCH_TIME.fullmatch(text):
        return f"{datetime.fromtimestamp(int(match[1]), UTC):%Y-%m-%d %H:%M:%S}.{match[2] or match[3] or 0}Z"
    if match := PACKED_TIME.fullmatch(text):
        return "{}{} {}:{}:{}.{}0{}".format(*match.groups(""))
    return text


def nanoseconds_in(text: str) -> int:
    """What a timestamp gives beyond its microsecond, which a datetime cannot hold."""
    match = CLOCK.search(_with_colons(text.strip()[:200]))
    decimals = match and match["part"]
    return int(decimals.ljust(9, "0")[6:9]) if decimals else 0


def _written_zone(text: str) -> tzinfo | None:
    if match := OFFSET.fullmatch(text):
        with suppress(ValueError):
            return time.fromisoformat(f"00:00{match[1]}{match[2]:0>2}:{match[3] or '00'}").tzinfo
    return read_zone(text) if text else None


def zone_named_in(header: str) -> tzinfo | None:
    """The zone in a header such as “Time (CT)”, “Time (UTC-5)”, “London time” or “Time (Asia/Tokyo)”."""
    return split_zone(header)[1]


@lru_cache(maxsize=1024)
def split_zone(header: str) -> tuple[str, tzinfo | None]:
    """A header without its zone, and the zone. One that cannot be read is left in the header."""
    match = next(filter(None, (pattern.search(header) for pattern in _ZONES_IN_HEADERS)), None)
    if not match:
        return header, None
    name = match[0] if "/" in match[0] else re.sub(r"[\s_]", "", match[0].upper().replace("−", "-"))
    try:
        zone = next((ZONES[each] for each in ZONES if each.replace(" ", "") == name), None) or _written_zone(name)
    except ValueError:
        return header, None
    return f"{header[: match.start()]} {header[match.end() :]}", zone


def place_in_time(day: date, clock: time, zone: tzinfo | None, text: str) -> datetime:
    if not (zone := clock.tzinfo or zone):
        raise ValueError(f"{quoted(text)} has no time zone. Add an offset, or set the time zone (--timezone).")
    moment = datetime.combine(day, clock, zone)
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        raise ValueError(f"{quoted(text)} falls in a change of daylight saving, so it needs an offset.")
    return moment


def read_moment(
    text: str, zone: tzinfo | None, order: DateOrder, day: date | None = None, epoch: date = EXCEL_EPOCH
) -> datetime:
    """A timestamp or, with `day`, a time of day. `zone` is for one that writes none."""
    written_day, clock = split_moment(text)
    if clock is None and SERIAL.fullmatch(written_day):
        clock = time()
    if clock is None:
        raise ValueError(f"{quoted(text)} is not a timestamp. Write it like 2015-07-06T09:30:00-05:00.")
    if written_day:
        day = read_day(written_day, order, epoch)
    if not day:
        raise ValueError(f"{quoted(text)} has no date.")
    return place_in_time(day, clock, zone, text)
