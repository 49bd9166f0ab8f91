"""The facts in a CFTC filing or an advisory notice. Line breaks mean nothing here, since conversions move them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from advisories.models import Notice, Submission
from advisories.models.submission import CORE_PRINCIPLES

from .body import as_markdown
from .text import cleaned

DATE = r"(?:[A-Z][a-z]{2,8}\.? [0-9]{1,2},? [0-9]{4}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2})"
ON_DATE = rf"(?:[A-Z][a-z]+day,? )?({DATE})"
NOTICE_NUMBER = r"\bRA[0-9]{4}-[0-9]+R*\b"
SUBMISSION_NUMBER = r"\b[0-9]{2}-[0-9]{3}[A-Z]*\b"
HEADER = {
    "exchanges": r"Exchanges?",
    "subject": r"Subject",
    "rules": r"Rule\s+References?",
    "issued": r"Advisory\s+Date",
    "number": r"Advisory\s+Number",
    "effective": r"Effective\s+Date",
}
HEADER_REACH = 900
INTRODUCTION = 2500


@dataclass
class Filing:
    """Each dict holds the fields that were found, as a change would give them."""

    notice: dict[str, Any] = field(default_factory=dict)
    submission: dict[str, Any] = field(default_factory=dict)
    superseded: dict[str, date | None] = field(default_factory=dict)
    unused_words: int = 0
    mended: list[str] = field(default_factory=list)


def read_filing(text: str, exchanges: Iterable[str]) -> Filing:
    text, mended = cleaned(text)
    filing, known = Filing(mended=mended), list(exchanges)
    header, start, end = _header(text)
    letter = _flat(text[:start])
    if header:
        filing.notice, filing.superseded = _notice(header, text[end:], known)
    filing.submission = _submission(letter, filing.notice, known)
    filing.unused_words = len(letter.split())
    return filing


def _flat(text: str) -> str:
    return " ".join(text.replace("*", "").replace("|", " ").split())


def _first(pattern: str, text: str) -> str:
    match = re.search(pattern, text)
    return match[match.lastindex or 0].strip() if match else ""


def _date(text: str) -> date | None:
    for form in ("%B %d %Y", "%b %d %Y", "%m/%d/%Y", "%m/%d/%y", "%Y-%m-%d"):
        with suppress(ValueError):
            return datetime.strptime(re.sub(r"[.,]", "", text), form).date()  # noqa: DTZ007
    return None


def _found(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value}


def _named(exchanges: list[str], text: str) -> list[str]:
    return [code for code in exchanges if re.search(rf"\b{code}\b(?! Group| Globex)", text)]


def _header(text: str) -> tuple[dict[str, str], int, int]:
    """The notice's header fields, where the notice starts, and where its body starts."""
    if not (anchor := re.search(rf"\b{HEADER['number']}(?=[\s:|*][^.]{{0,60}}?{NOTICE_NUMBER})", text, re.IGNORECASE)):
        return {}, len(text), len(text)
    reach = max(anchor.start() - HEADER_REACH, 0)
    titles = list(re.finditer(r"MARKET\s+REGULATION\s+ADVISORY\s+NOTICE", text[reach : anchor.start()]))
    start = reach + titles[-1].start() if titles else reach
    region = text[start : anchor.end() + HEADER_REACH // 3]
    labels = ((name, re.search(rf"\b{label}\b", region, re.IGNORECASE)) for name, label in HEADER.items())
    places = sorted((match.start(), match.end(), name) for name, match in labels if match)
    # The last value has no label after it. It is a date or a number, or else the rest of its line.
    last = re.match(
        rf"[\s:|*]*(?:{ON_DATE}|[^\n]{{0,40}}?(?:See Below|{NOTICE_NUMBER})|[^\n]{{0,60}})[ |*]*",
        region[places[-1][1] :],
    )
    end = places[-1][1] + (last.end() if last else 0)
    ends = [*(place[0] for place in places[1:]), end]
    header = {
        name: _flat(region[after:until]).strip(":- ") for (_, after, name), until in zip(places, ends, strict=True)
    }
    return header, start + (0 if titles else places[0][0]), start + end


def _notice(header: dict[str, str], body: str, exchanges: list[str]) -> tuple[dict[str, Any], dict[str, date | None]]:
    number, introduction = _first(NOTICE_NUMBER, header["number"]), _flat(body[:INTRODUCTION])
    stated = re.findall(DATE, header.get("effective", "")) or re.findall(rf"for trade date {ON_DATE}", introduction)
    effective = sorted(set(filter(None, map(_date, stated))))
    sentence = _first(r"(?:will )?supersedes? .{0,500}?(?:\. [A-Z]|, and is |$)", introduction)
    cited = re.findall(rf"({NOTICE_NUMBER})(?:,? (?:from|dated|of) ({DATE}))?", sentence)
    superseded = {each: _date(issued) for each, issued in cited if each != number}
    when = Notice.Supersession.EFFECTIVE if sentence.startswith("will") else Notice.Supersession.ISSUED
    values = {
        "number": number,
        "exchanges": _named(exchanges, header.get("exchanges") or header["number"]),
        "subject": header.get("subject"),
        "rules": header.get("rules"),
        "issued": _date(_first(DATE, header.get("issued", ""))),
        "effective": effective[0] if effective else None,
        "last_effective": effective[-1] if len(effective) > 1 else None,
        "supersedes": list(superseded),
        "supersession": when.value if superseded else "",
        "body": as_markdown(body),
    }
    return _found(values) if number else {}, superseded


def _submission(letter: str, notice: dict[str, Any], exchanges: list[str]) -> dict[str, Any]:
    numbered = re.search(
        rf"(?:Identifier Code.{{0,20}}?|Submission No\.? ?)({SUBMISSION_NUMBER})(?: \(([0-9]+ of [0-9]+)\))?", letter
    )
    if not numbered:
        return {}
    subject = _first(r"\bR[Ee]: (.{1,600}?)(?: (?:[A-Z]+ & )?[A-Z]+ Submission No| Dear )", letter)
    prose = letter.partition(" Dear ")[2] or letter
    effective = _first(rf"for trade date {ON_DATE}", prose) or _first(rf"effective (?:on )?{ON_DATE}", prose)
    regulation = _first(r"CFTC Regulation (40\.[0-9]+\([a-z]\))", letter)
    values = {
        "number": numbered[1],
        "part": numbered[2],
        "description": (_first(r"Filing Description: (.{1,600}?) (?:SPECIFY FILING|Please note)", letter) or subject)[
            :500
        ],
        "exchanges": _named(exchanges, prose[:1000].partition("collectively")[0]),
        "filer": next(iter(_named(exchanges, _first(r"Organization: (.{1,120}?\))", letter))), None),
        "filing_as": _first(r"(?:☒|☑|\[[xX]\]|\\times \$) ?(DCM|SEF|DCO|SDR)\b", letter),
        "regulation": regulation if regulation in Submission.Regulation.values else "",
        "rules": _first(r"Rule Numbers: ([0-9]{3}(?:, [0-9]{3})*)", letter) or _first(r"Rule ([0-9]{3})", subject),
        "filed": _date(_first(rf"Filing Date.{{0,15}}?: ({DATE})", letter) or _first(DATE, letter)),
        "announced": notice.get("issued"),
        "certified": _date(_first(rf"self-certified on {ON_DATE}", prose)),
        "effective": _date(effective) or notice.get("effective"),
        "core_principles": [number for number, name in CORE_PRINCIPLES if f"{name}:".lower() in prose.lower()],
    }
    return _found(values)
