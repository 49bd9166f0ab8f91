"""A holiday schedule: a sheet of days, codes and closes."""

import io
import re
from collections.abc import Iterator, Mapping
from datetime import date, datetime, time
from zoneinfo import ZoneInfo

from advisories.publishing.changes import Problem
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.display.holidays import holidays_without_schedule
from eligibility.drafting.code_terms import CodeTerms
from eligibility.engine.market.clocks import CHICAGO, clock_words
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import quoted
from eligibility.models import Code, EntryHours, SpecialHours
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout

from .hours import place_of, read_clock, read_place
from .upload import Setting, Upload
from .writing import as_csv

_HEAD = ("day", "codes", "closes", "opens", "time_zone", "holiday")
_SHUT, _AS_USUAL = ("closed", "no session"), ("as usual", "usual", "normal", "regular")
_A_YEAR = 366
# From the widest way to name codes to the narrowest.
_ALL, _ASSET_CLASS, _PRODUCT, _CODE = range(4)


def holiday_sheet(state: State, today: date, kind: str) -> bytes:
    """The coming schedules that are on record, and a row to fill in for each asset class that lacks one."""
    rows = sorted([*_on_record(state, today), *_lacking(state, today)])
    if kind == "csv":
        return as_csv(_HEAD, rows)
    from eligibility.tabular.workbook import Workbook

    output = io.BytesIO()
    with Workbook(output) as workbook:
        workbook.list_sheet("Schedule", _HEAD, rows, workbook.text).set_column(1, 1, 40, workbook.text)
    return output.getvalue()


def _on_record(state: State, today: date) -> Iterator[tuple[str, ...]]:
    for row in (each for each in state.all(SpecialHours) if each.day >= today):
        roots = ", ".join(code.root for key in row.codes if (code := state.get(Code, key)))
        closes, opens = (clock_words(each) if each else "" for each in (row.closes, row.opens))
        yield str(row.day), roots, closes or _SHUT[0], opens, place_of(row.time_zone), ""


def _lacking(state: State, today: date) -> Iterator[tuple[str, ...]]:
    book = Snapshot.of(state).book
    for holiday in holidays_without_schedule(book, today, _A_YEAR):
        scheduled = {key for row in state.where(SpecialHours, "day", holiday.day) for key in row.codes}
        begun = {code.product.asset_class for code in book.codes if code.key in scheduled}
        for name, codes in grouped(holiday.codes, lambda code: code.product.asset_class).items():
            named = ", ".join(code.root for code in codes) if name in begun else name
            yield str(holiday.day), named, "", "", place_of(CHICAGO.key), holiday.name


class HolidayUpload(Upload):
    labels = {"day": "Day", "codes": "Codes", "closes": "Close", "opens": "Pre-open", "time_zone": "Time zone"}
    layout = Layout(
        {"day": ("date",), "codes": ("code", "products"), "closes": ("close",), "opens": ("pre-open",)}
        | dict.fromkeys(("time_zone", "holiday"), ()),
        needs=[("day",), ("codes",), ("closes",)],
    )

    def __init__(self, source: Source, options: Options, state: State, citation: Values, first: date) -> None:
        super().__init__(source, options, state, citation, first)
        self.title = f"Holiday schedule from {source.name}"
        self._codes = [terms.code for terms in CodeTerms.from_date(state, first)]
        for line, row in self.rows():
            if "closes" in row:
                self._read(line, row)
        self.settle(["closes"])
        self.first = min((setting.first for setting in self.settings), default=first)

    def _read(self, line: int, row: Mapping[str, str]) -> None:
        day, named = None, None
        with self.reading(line, "day"):
            day = self._day(row.get("day", ""))
        with self.reading(line, "codes"):
            named = self._named(row.get("codes", ""))
        schedule = self._schedule(line, row)
        if not (day and named and schedule is not None):
            return
        for code, rank in named:
            if usual := CodeTerms(self.before, code, day).hours:
                own = _within(schedule, usual, day) if rank < _CODE or not schedule else schedule
                self.ask(Setting(line, "closes", code, day, rank, [({"special_day": own}, ())]))
            elif rank == _CODE:
                self.fault(line, "codes", f"{code.root} has no usual hours on {day}. Give them in a terms sheet first.")

    def _day(self, text: str) -> date:
        if not text:
            raise ValueError("Give the day on which the session closes.")
        if (day := self.cells.day(text)) < self.first:
            raise ValueError(f"{day} is before {self.first}, and a sheet never changes earlier days.")
        return day

    def _named(self, text: str) -> list[tuple[Code, int]]:
        found: list[tuple[Code, int]] = []
        for name in re.split(r" ?[,;] ?", text):
            for each in [name] if self._meant_by(name) else name.split() or [""]:
                if not (meant := self._meant_by(each)):
                    raise ValueError(f"{quoted(each)} is no code, future or asset class of the table, and not “all”.")
                found += meant
        return found

    def _meant_by(self, name: str) -> list[tuple[Code, int]]:
        ranked = [
            (code, rank) for code in self._codes for rank, each in enumerate(_names(code)) if each == name.lower()
        ]
        return [each for each in ranked if each[1] == max(rank for _, rank in ranked)]

    def _schedule(self, line: int, row: Mapping[str, str]) -> Values | None:
        """Empty for the usual hours, and None if a cell is bad."""
        if row["closes"].lower() in _AS_USUAL:
            return {}
        schedule: Values = {"closes": None, "opens": None, "time_zone": CHICAGO.key}
        faults = len(self.errors)
        with self.reading(line, "time_zone"):
            schedule["time_zone"] = read_place(row.get("time_zone", CHICAGO.key))
        for name in ("closes", "opens"):
            if name in row and row["closes"].lower() not in _SHUT:
                with self.reading(line, name):
                    if not re.search(r"[0-9]|noon", row[name].lower()):
                        raise ValueError(f"{quoted(row[name])} is not a time such as 12:30, “closed” or “as usual”.")
                    schedule[name], zone = read_clock(row[name])
                    if name == "opens" and zone not in ("", schedule["time_zone"]):
                        raise ValueError("Give the pre-open on the same clock as the close.")
                    schedule["time_zone"] = zone or schedule["time_zone"]
        return schedule if len(self.errors) == faults else None

    def column_of(self, problem: Problem) -> str:
        return problem.field if problem.field in self.labels else ""


def _names(code: Code) -> list[str]:
    return [name.lower() for name in ("all", code.product.asset_class.name, code.product.symbol, code.root)]


def _within(schedule: Values, usual: EntryHours, day: date) -> Values:
    """A row for many codes keeps none open past its usual close, as a London marker would be among the metals."""

    def moment(closes: time, zone: str) -> datetime:
        return datetime.combine(day, closes, ZoneInfo(zone))

    is_later = schedule.get("closes") and moment(schedule["closes"], schedule["time_zone"]) > moment(
        usual.closes, usual.time_zone
    )
    return (
        {"closes": usual.closes, "opens": None, "time_zone": usual.time_zone} if is_later or not schedule else schedule
    )
