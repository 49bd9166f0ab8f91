"""What a filing says of confidential treatment, opposing views and its expected impact. Silence is not a “no”."""

import re
from typing import Any

from .phrases import first, sentences

BOX_LABEL = r"(?i:(?:IMPORTANT ?: )?Check box if Confidential Treatment is requested)[.:]?"
TICKED = r"(?:[☒☑✓✔]|\[[xX]\]|X\b)"
EMPTY = r"(?:[☐□]|\[ ?\])"
REQUESTED = (
    r"(?i)confidential treatment:? (?:(?:is|was|has been|is being|is hereby) )?requested"
    r"|(?:request(?:s|ed|ing)?|petition)(?: for)?(?: FOIA)? confidential treatment"
)
DENIAL = r"(?i)\b(?:no|not|none|never|neither|nor|unaware|without)\b"
CONDITION = r"(?i)\b(?:if|whether|may|should)\b"
EXCEPTION = r"(?i)\b(?:except|other than|apart from|but|however|although)\b"
OPPOSING = r"(?i)\b(?:opposing|dissenting) (?:views?|opinions?)\b"
NO_OPPOSING = (
    r"(?i)\b(?:no|(?:not|unaware)\b[a-z ]{0,30} any) (?:\w+ ){0,2}opposing views?\b"
    r"|opposing views?[: ]+(?:there were )?none\b"
)
HEARD = r"(?i)\b(?:expressed|raised|received|voiced|were|was|following|follows)\b"
NEXT_TOPIC = r" (?:The Exchanges? (?:hereby )?certif|Should you|If you|Sincerely)"
LONGEST_ACCOUNT = 2000
_IMPACT_LABEL = r"(?:Expected|Anticipated) [Ii]mpact(?: (?:on|of) [^.:]{1,100})? ?:"
_AFTER_IMPACT = (
    rf"{NEXT_TOPIC}| (?:Pursuant to|The Exchanges? (?:has |have )?reviewed|There were no|[A-Z][\w ]{{2,50}}:)"
)


def read_statements(letter: str) -> dict[str, Any]:
    """The submission's `confidential` and `opposing_views`, each only if the letter tells."""
    values = {"confidential": _confidential(letter), "opposing_views": _opposing_views(letter)}
    return {name: value for name, value in values.items() if value is not None}


def expected_impact_in(letter: str) -> str:
    """Only a passage that the letter itself labels so, as far as the next topic."""
    return first(rf"{_IMPACT_LABEL} (.{{1,{LONGEST_ACCOUNT}}}?\.)(?:{_AFTER_IMPACT}|$)", letter)


def _has_box(mark: str, letter: str) -> bool:
    return bool(re.search(rf"{BOX_LABEL} ?{mark}|(?<!\w){mark} ?{BOX_LABEL}", letter))


def _confidential(letter: str) -> bool | None:
    """Conversion to text usually loses the cover sheet's box, ticked or not."""
    prose = re.sub(BOX_LABEL, ".", letter)
    requests = [each for each in sentences(prose, REQUESTED) if not re.search(CONDITION, each)]
    if _has_box(TICKED, letter) or any(not re.search(DENIAL, each) for each in requests):
        return True
    declined = r"(?i)confidential treatment:? (?:is )?not (?:being )?requested|(?:not request\w*|no) confidential treat"
    return False if _has_box(EMPTY, letter) or re.search(declined, prose) else None


def _opposing_views(letter: str) -> str | None:
    """The letter's account of them, or nothing if it says that there were none."""
    mentions = sentences(letter, OPPOSING)
    denials = [each for each in mentions if _denies_opposition(each)]
    for sentence in (each for each in mentions if each not in denials):
        if re.search(HEARD, sentence) and not re.search(CONDITION, sentence):
            return first(rf"^(.{{1,{LONGEST_ACCOUNT}}}?)(?:{NEXT_TOPIC}|$)", letter[letter.index(sentence) :]) or None
    return "" if denials and denials == mentions else None


def _denies_opposition(sentence: str) -> bool:
    return bool(re.search(NO_OPPOSING, sentence)) and not re.search(EXCEPTION, sentence)
