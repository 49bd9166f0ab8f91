"""The rules, the regulation and the core principles that a letter cites."""

import re

from advisories.models import Submission
from advisories.models.submission import CORE_PRINCIPLES

from .phrases import sentences

# Such as 524, 10102, 200102.C or 358A02.I.
_RULE = r"\b(?:[0-9]{1,4}[A-Z]{1,2}[0-9]{2,3}|[0-9]{3,7})(?:\.(?:[A-Z]|[0-9]{1,2})\b)*(?![\w/-])"
# A title in brackets, which may hold brackets of its own.
_TITLE = r"\((?:[^()]|\([^()]{0,40}\)){0,200}\)"
_AND = r"(?:[,;]? (?:and|&) |[,;] ?)"
_SECTION = r"(40\.[0-9]+) ?(\([a-z]\))?"
_CITED_SECTION = rf"(?:(?i:Regulations?|Rules?|Section)|C\.?F\.?R\.?) (?:§+ ?)?{_SECTION}"
_TICKED_SECTION = rf"(?:[☒☑]|\[[xX]\]) ?(?:Certification|Approval|Notification) § ?{_SECTION}"
# Each of these has one filing type, so it is often cited without its paragraph.
_WHOLE_SECTIONS = {"40.2": "(a)", "40.5": "(a)"}
_OTHER_NAMES = {
    "3": "Contracts Not Readily Susceptible to Manipulation",
    "5": "Position Limits (?:or|and) Accountability",
    "12": "Protection of Market Participants",
}
_LONGEST_RULES = 100


def rules_in(letter: str, subject: str) -> str:
    """Those on the cover sheet, or else those in the “Re:” line."""
    rules = _listed(r"Rule Numbers?:", _RULE, letter) or _listed(r"\bRules?", _RULE, subject)
    return ", ".join(rules) if len(", ".join(rules)) <= _LONGEST_RULES else ""


def regulation_in(letter: str) -> str:
    """The first that is a filing type. A cover sheet prints them all, so only a ticked one counts there."""
    cited = [*re.findall(_CITED_SECTION, letter), *re.findall(_TICKED_SECTION, letter)]
    sections = (section + (paragraph or _WHOLE_SECTIONS.get(section, "")) for section, paragraph in cited)
    return next((each for each in sections if each in Submission.Regulation.values), "")


def principles_in(prose: str) -> list[str]:
    numbers = _listed(r"(?i:Core Principles?(?: Nos?\.)?:?)", r"\b[0-9]{1,2}\b", prose)
    mentions = sentences(prose, r"(?i)core principle")
    return [
        number
        for number, name in CORE_PRINCIPLES
        if number in numbers or _is_named(rf"\b(?:{name}|{_OTHER_NAMES.get(number, name)})\b", prose, mentions)
    ]


def _is_named(name: str, prose: str, mentions: list[str]) -> bool:
    """As a paragraph's heading, or in a sentence on the principles. Outside a list, only capitals make it a name."""
    in_a_list = rf"(?i)core principles?(?::| of| on|, namely) (?:.{{0,400}}(?:[,;)]|\band) )?{name}"
    is_heading = re.search(rf"(?i){name} ?(?:[:–—]|- )", prose)
    return bool(is_heading) or any(re.search(name, each) or re.search(in_a_list, each) for each in mentions)


def _listed(label: str, item: str, text: str) -> list[str]:
    """The items after each label, as in “Rules 524 (“TAS”), 526 and 10102”."""
    lists = re.findall(rf"{label} ((?:{item}\.?(?: ?{_TITLE})?{_AND}){{0,30}}{item})", text)
    return list(dict.fromkeys(found for each in lists for found in re.findall(item, re.sub(_TITLE, "", each))))
