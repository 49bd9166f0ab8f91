"""The terms sheet as it is downloaded: a row for each code."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from advisories.publishing.state import State
from eligibility.drafting.code_terms import CodeTerms
from eligibility.drafting.doubts import Doubt, DoubtKind, doubts_of
from eligibility.engine.market.grouping import grouped
from eligibility.engine.market.prose import sentence
from eligibility.models import Schedule
from eligibility.record.builder import Builder
from eligibility.tabular.writing import write_csv

from .columns import COLUMNS

# The columns that say whose terms a row holds.
NAMING = {
    "code": "The Rule 524 code, such as CLT. A code that is not on record is added.",
    "product": "The future's symbol, such as CL. In a row without a code, it stands for all of that future's codes.",
    "name": "The future's name. It is read only for a new future.",
    "type": "TAS, TAM, BTIC, TACO or TMAC. It is read only for a new code.",
    "exchange": "It is read only for a new future.",
    "asset_class": "It is read only for a new future.",
    "like": "For a new code: the code whose terms it takes, wherever its own cells are blank.",
    "downloaded": "Leave it alone. By it, a cell that you have not edited undoes nothing that was published since.",
}
_HEAD = (*list(NAMING)[:4], *COLUMNS, *list(NAMING)[4:])
_ABOUT_CELLS = (
    "A blank cell, a missing row or a missing column changes nothing. A doubt follows its term in brackets, as in "
    "“50 (last known)”. To confirm or correct that term, type it without the brackets."
)
_WIDTHS = {
    "name": 40,
    "months": 55,
    "spreads": 25,
    "venues": 24,
    "block_minimum": 24,
    "hours": 55,
    "expiry": 40,
    "roll": 32,
}


def terms_sheet(state: State, day: date, kind: str, *, only_missing: bool = False, revision: int = 0) -> bytes:
    """`kind` is csv or xlsx. With `only_missing`, it has the codes that have a doubt, and those cells are blank."""
    stamp = {"downloaded": f"Revision {revision} on {day}" if revision else ""}
    rows = [(row | stamp, notes) for row, notes in _rows(state, day, only_missing)]
    if kind == "csv":
        return as_csv(_HEAD, [[row[name] for name in _HEAD] for row, _ in rows])
    return _workbook(state, rows)


def as_csv(head: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    return write_csv([head, *rows]).encode("utf-8-sig")


def _rows(state: State, day: date, only_missing: bool) -> Iterator[tuple[dict[str, str], dict[str, str]]]:
    """Each row, with a note for each column in which it has a doubt."""
    for terms in CodeTerms.from_date(state, day):
        doubts = grouped(doubts_of(terms), lambda doubt: doubt.term)
        marks = {name: own[0].kind for name, own in doubts.items()}
        if terms.day != day or (only_missing and not marks):
            continue
        row, product = {name: column.write(terms) for name, column in COLUMNS.items()}, terms.product
        notes = {name: _note(row[name], own) for name, own in doubts.items()}
        row |= {name: "" if only_missing or not row[name] else f"{row[name]} ({mark})" for name, mark in marks.items()}
        names = {
            **{"code": terms.code.root, "product": "" if product.symbol_is_label else product.symbol},
            **{"name": product.name, "type": terms.code.get_type_display(), "like": ""},
            **{"exchange": product.exchange.code, "asset_class": product.asset_class.name},
        }
        yield row | names, notes


def _note(present: str, doubts: Sequence[Doubt]) -> str:
    now = f"The table has “{present}”." if present else ""
    return " ".join(filter(None, (f"{doubts[0].kind.label}.", now, *(doubt.why for doubt in doubts))))


def _workbook(state: State, rows: Sequence[tuple[dict[str, str], dict[str, str]]]) -> bytes:
    from eligibility.tabular.workbook import Workbook

    output, schedule = io.BytesIO(), Builder(state).schedule
    formulas = [(each.name, sentence(schedule(each).words)) for each in state.all(Schedule)]
    with Workbook(output) as workbook:
        sheet = workbook.list_sheet("Terms", _HEAD, ([row[name] for name in _HEAD] for row, _ in rows), workbook.text)
        sheet.freeze_panes(1, 1)
        shaded = workbook.book.add_format({"num_format": "@", "bg_color": "#fff2cc"})
        for number, (row, doubted) in enumerate(rows, start=1):
            for name, note in doubted.items():
                sheet.write_string(number, _HEAD.index(name), row[name], shaded)
                if note != f"{DoubtKind.UNKNOWN.label}.":
                    sheet.write_comment(number, _HEAD.index(name), note, {"x_scale": 2.5, "y_scale": 1.6})
        for name, width in _WIDTHS.items():
            sheet.set_column(_HEAD.index(name), _HEAD.index(name), width, workbook.text)
        for place in map(_HEAD.index, ("expiry", "roll")):
            offered = {"validate": "list", "source": f"=Formulas!$A$2:$A${len(formulas) + 1}", "show_error": False}
            sheet.data_validation(1, place, len(rows), place, offered)
        helps = NAMING | {name: column.help for name, column in COLUMNS.items()}
        guide = [
            ("Every cell", f"{_ABOUT_CELLS} Those cells are shaded, and their notes say what is in doubt."),
            *((name, helps[name]) for name in _HEAD),
        ]
        wrapped = workbook.book.add_format({"text_wrap": True, "valign": "top"})
        for title, head, lines in (("Guide", ("Column", "Meaning"), guide), ("Formulas", ("Formula", "Day"), formulas)):
            notes = workbook.list_sheet(title, head, lines, wrapped)
            notes.set_column(0, 0, 50 if lines is formulas else 20)
            notes.set_column(1, 1, 110)
    return output.getvalue()
