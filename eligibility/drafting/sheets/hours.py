"""Entry hours in one cell, such as “opens 16:45 Chicago; closes 13:30 Chicago; Sunday opens 16:00”."""

import re
from datetime import time
from functools import cache
from zoneinfo import available_timezones

from advisories.publishing.models import Values
from eligibility.engine.market.clocks import CHICAGO, clock_words
from eligibility.engine.market.prose import quoted
from eligibility.models import EntryHours

EXAMPLE = "“opens 16:45 Chicago; closes 13:30 Chicago; Sunday opens 16:00”"
_CLOCK = re.compile(r"([0-9]{1,2})(?::([0-9]{2}))?(?::([0-9]{2}))? ?(?:([ap])\.?m\b\.?)? ?(.*)", re.IGNORECASE)
_FROM_AND_TO = re.compile(
    r"(?:(?:sun|mon)[a-z]*(?: ?[-–] ?| to )fri[a-z]*:? )?([0-9].*?) ?(?:[-–]| to ) ?(.+)", re.IGNORECASE
)
# From this hour on, people who write 8:30 mean the morning.
_MORNING = 7
_CLOCKS = {
    "opens": "opens",
    "closes": "closes",
    "sunday opens": "sunday_opens",
    "next trade date at": "trade_date_turns",
}


def hours_words(row: EntryHours) -> str:
    clauses = (
        f"opens {clock_words(row.opens)} {place_of(row.opens_time_zone or row.time_zone)}",
        f"closes {clock_words(row.closes)} {place_of(row.time_zone)}",
        row.sunday_opens and f"Sunday opens {clock_words(row.sunday_opens)}",
        row.random_start and f"random start {row.random_start} seconds",
        *(f"also barred {bar.strip()}" for bar in row.other_bars.split(";") if bar.strip()),
        row.trades_weekends and "trades weekends",
        row.trade_date_turns and f"next trade date at {clock_words(row.trade_date_turns)}",
    )
    return "; ".join(clause for clause in clauses if isinstance(clause, str))


def read_hours(text: str, present: EntryHours | None) -> Values:
    """Only what the cell gives. A time without a place is on the other time's clock, or else on its present one."""
    hours: Values = {}
    zones: dict[str, str] = {}
    for clause in _clauses(text):
        lowered = clause.lower()
        if label := next((each for each in _CLOCKS if lowered.startswith(f"{each} ")), None):
            hours[_CLOCKS[label]], zones[_CLOCKS[label]] = read_clock(clause[len(label) + 1 :].removeprefix("at "))
        elif match := re.fullmatch(r"random start ([0-9]{1,4}) seconds", lowered):
            hours["random_start"] = int(match[1])
        elif lowered.startswith("also barred "):
            hours["other_bars"] = "; ".join(filter(None, (hours.get("other_bars"), clause.split(" ", 2)[2])))
        elif lowered == "trades weekends":
            hours["trades_weekends"] = True
        else:
            raise ValueError(f"{quoted(clause)} is not a part of the hours. Write them like {EXAMPLE}.")
    return hours | _zones(zones, present or EntryHours())


def _clauses(text: str) -> list[str]:
    clauses = [clause.strip() for clause in text.split(";") if clause.strip()]
    if clauses and (match := _FROM_AND_TO.fullmatch(clauses[0])):
        clauses[:1] = f"opens {match[1]}", f"closes {match[2]}"
    return clauses


def _zones(given: dict[str, str], present: EntryHours) -> Values:
    closing, opening = present.time_zone, present.opens_time_zone or present.time_zone
    named = given.get("closes") or given.get("opens")
    closing = given["closes"] or named or closing if "closes" in given else closing
    opening = given["opens"] or named or opening if "opens" in given else opening
    for name, zone in (("sunday_opens", opening), ("trade_date_turns", closing)):
        if given.get(name, "") not in ("", zone):
            raise ValueError(f"Give the time in {place_of(given[name])} on the clock of {place_of(zone)} instead.")
    return {"time_zone": closing, "opens_time_zone": "" if opening == closing else opening}


def read_clock(text: str) -> tuple[time, str]:
    """A time such as “13:30” or “1:30 p.m. CT”, and its time zone if it names one."""
    match = _CLOCK.fullmatch(re.sub(r"(?i)^(12 )?noon", "12:00", text))
    hour, minute, second = (int(each or 0) for each in match.groups()[:3]) if match else (0, 0, 0)
    if not (match and (match[2] or match[4])) or hour > (12 if match[4] else 23) or max(minute, second) > 59:
        raise ValueError(f"{quoted(text)} is not a time of day. Write it like 13:30.")
    if match[4]:
        hour = hour % 12 + 12 * (match[4].lower() == "p")
    elif len(match[1]) == 1 and 0 < hour < _MORNING:
        raise ValueError(
            f"{quoted(text)} could be either 0{hour}:{minute:02} or {hour + 12}:{minute:02}. Write one of those."
        )
    return time(hour, minute, second), match[5] and read_place(match[5])


def read_place(text: str) -> str:
    if not (zone := _zones_by_place().get(text.lower().removesuffix(" time"))):
        raise ValueError(f"{quoted(text)} is not a time zone. Name a city, such as Chicago or London.")
    return zone


def place_of(zone: str) -> str:
    return zone.rpartition("/")[2].replace("_", " ")


@cache
def _zones_by_place() -> dict[str, str]:
    """Zones such as EST keep no summer time, so only those of cities are taken."""
    zones = sorted((zone for zone in available_timezones() if "/" in zone), reverse=True)
    places = {name.lower(): zone for zone in zones for name in (zone, place_of(zone))}
    return places | {"ct": CHICAGO.key, "et": "America/New_York"}
