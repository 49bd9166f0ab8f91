"""The facts in a submission's cover sheet and letter, which are read as one line."""

import re
from datetime import date
from typing import Any

from .citations import principles_in, regulation_in, rules_in
from .dates import DATE, ON_DATE, as_trade_date, read_date, trade_dates
from .phrases import first, found, named
from .statements import expected_impact_in, read_statements

SUBMISSION_NUMBER = r"\b[0-9]{2}-[0-9]{3}[A-Z]*\b"
NUMBER_LABEL = r"(?i:Submission(?: Nos?\.?| Number)?[ :#]*)"
NUMBER_AND_PART = rf"({SUBMISSION_NUMBER})(?: \(([0-9]+ of [0-9]+)\))?"
LONGEST_DESCRIPTION = 500


def read_letter(letter: str, notice: dict[str, Any], exchanges: list[str]) -> dict[str, Any]:
    numbered = re.search(rf"(?:Identifier Code.{{0,20}}?|{NUMBER_LABEL}){NUMBER_AND_PART}", letter)
    if not numbered:
        return {}
    subject = _subject(letter)
    description = first(r"Filing Description: (.{1,600}?) (?:SPECIFY FILING|Please note)", letter) or subject
    prose = letter.partition(" Dear ")[2] or letter
    values = {
        "number": numbered[1],
        "part": numbered[2],
        "description": description[:LONGEST_DESCRIPTION],
        "exchanges": named(exchanges, prose[:1000].partition("collectively")[0]),
        "filer": next(iter(named(exchanges, first(r"Organization: (.{1,120}?\))", letter))), None),
        "filing_as": first(r"(?:☒|☑|\[[xX]\]|\\times \$) ?(DCM|SEF|DCO|SDR)\b", letter),
        "regulation": regulation_in(letter),
        "rules": rules_in(letter, subject),
        "filed": read_date(first(rf"Filing Date.{{0,15}}?: ({DATE})", letter) or first(DATE, letter)),
        "announced": notice.get("issued"),
        "certified": read_date(first(rf"self-certified on {ON_DATE}", prose)),
        "effective": _effective(prose) or notice.get("effective"),
        "core_principles": principles_in(prose),
        "expected_impact": expected_impact_in(letter),
    }
    return found(values) | read_statements(letter)


def _subject(letter: str) -> str:
    """The “Re:” line without the submission's number. Its start may come before the label, after the address."""
    reference = rf"(?:[A-Z]+(?: & |/|, | and ))*(?:[A-Z]{{3,}} )?{NUMBER_LABEL}{NUMBER_AND_PART}"
    above = first(r"(?:DC|D\.C\.),? [0-9]{5} (?!(?i:via|att))(.{1,300}?) R[Ee] ?: ", letter)
    below = first(r"\bR[Ee] ?: (.{1,900}?) Dear ", letter) or first(r"\bR[Ee] ?: (.{1,600}?) Submission\b", letter)
    line = f"{above} {below}"
    title = first(rf"{reference} ?: (.+)", line)
    return title or " ".join(re.sub(rf"{reference}\.?", "", line).split())


def _effective(prose: str) -> date | None:
    if stated := trade_dates(prose):
        return stated[0]
    return as_trade_date(read_date(first(rf"[Ee]ffective (?:on |as of )?{ON_DATE}", prose)), stated)
