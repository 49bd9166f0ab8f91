"""What one FIX message says by itself: its sides, its legs, its instrument and its venue."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from datetime import UTC

from eligibility.engine.market.months import LETTERS
from eligibility.tabular import dates
from eligibility.tabular.fix import Message, Pairs

CONTRACT = re.compile(rf"[A-Z0-9]+[{LETTERS}][0-9]{{1,2}}\b")
SPREAD = r"[0-9]\s*[-/]\s*[A-Za-z]|:"
VENUES = {"1": "block", "38": "block", "2": "efp", "11": "efr"}
# For a regular trade, by tag 1430.
_MARKETS = {"": "globex", "E": "globex", "P": "pit"}
_SUBTYPES = {"40": "TAS", "42": "TAM"}
_OF_A_SIDE = {"54", "1", "11", "37", "1009", "1506", "1507", "1851"}
_OF_A_LEG = {"600", "602", "609", "610", "620", "623", "624"}
_MONTH = re.compile(r"20([0-9]{2})-?(0[1-9]|1[0-2])")
_OUTRIGHT = re.compile(r"[A-Z0-9]{0,8}")

Tags = dict[str, str]


def first(tags: Tags, *names: str) -> str:
    for name in names:
        if tags.get(name, "") not in ("", "[N/A]"):
            return tags[name]
    return ""


def by_side(message: Message) -> Iterator[Message]:
    """A trade capture report once for each side that has an account. The other side is the counterparty's."""
    starts = [place for place, (tag, _) in enumerate(message.pairs) if tag == "54"] if is_capture(message.tags) else []
    if len(starts) < 2:
        yield message
        return
    shared = [pair for pair in message.pairs if pair[0] not in _OF_A_SIDE and pair[0] not in ("448", "452")]
    groups = (message.pairs[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True))
    own = ([pair for pair in group if pair[0] in _OF_A_SIDE or pair[0] in ("448", "452")] for group in groups)
    sides = [message._replace(tags=dict(reversed(pairs + shared)), pairs=pairs + shared) for pairs in own]
    yield from [side for side in sides if account(side)] or sides[:1]


def is_capture(tags: Tags) -> bool:
    return tags.get("35") == "AE"


def account(message: Message) -> str:
    return message.tags.get("1") or _party(message, "24")


def operator(message: Message) -> str:
    """An execution report is addressed to the operator, and a trade capture report names one among its parties."""
    tags = message.tags
    if is_capture(tags):
        return _party(message, "44") or _party(message, "12") or first(tags, "5392")
    return first(tags, "5392", "57", "50") if tags.get("35") == "8" else first(tags, "5392", "50")


def _party(message: Message, role: str) -> str:
    parties = _groups(message.pairs, ("448", "452")) if "452" in message.tags else []
    return next((party.get("448", "") for party in parties if party.get("452") == role), "")


def _groups(pairs: Pairs, members: Collection[str]) -> list[Tags]:
    groups: list[Tags] = []
    for tag, value in pairs:
        if tag in members:
            if not groups or tag in groups[-1]:
                groups.append({})
            groups[-1][tag] = value
    return groups


def contract(tags: Tags) -> str:
    """iLink 2 has the contract in tag 107 and only its group in 55. Brokers put a description in 107."""
    return next((tags[name] for name in ("107", "55", "48") if CONTRACT.match(tags.get(name, ""))), "")


def symbol(tags: Tags, known: Mapping[str, str]) -> str:
    """`known` has the symbols that other messages give to security IDs."""
    security, has_month = tags.get("48", ""), bool(first(tags, "200", "541"))
    if named := contract(tags) or (security.isdigit() and known.get(security)):
        return named
    code = first(tags, "55") or ("" if security.isdigit() else security)
    may_be_group = len(code) <= 2 and not has_month
    return (first(tags, "107") or code) if may_be_group else (code or first(tags, "107"))


def legs(message: Message) -> list[Tags]:
    """Nearest first. A leg's own report may repeat its spread's legs, and has none."""
    if message.tags.get("442") == "2" or _OF_A_LEG.isdisjoint(message.tags):
        return []
    found = _groups(message.pairs, _OF_A_LEG)
    return sorted(found, key=lambda leg: leg["610"]) if all("610" in leg for leg in found) else found


def spread_of(legs: list[Tags], code: str, known: Mapping[str, str]) -> str:
    """The symbol of two futures, one bought for each one sold. Blank for any other legs."""
    if len(legs) != 2 or any(first(leg, "609") not in ("", "FUT") for leg in legs):
        return ""
    near, far = legs
    is_even = len({(first(leg, "623") or "1").partition(".")[0] for leg in legs}) == 1
    is_opposed = not first(near, "624") or near["624"] != far.get("624")
    names = [_leg_symbol(leg, code, known) for leg in legs]
    return "-".join(names) if is_even and is_opposed and all(names) else ""


def _leg_symbol(leg: Tags, code: str, known: Mapping[str, str]) -> str:
    tags = {own: leg[tag] for own, tag in (("55", "600"), ("48", "602"), ("107", "620"), ("200", "610")) if tag in leg}
    name, month = symbol(tags, known) or code, _MONTH.match(leg.get("610", ""))
    letter = LETTERS[int(month[2]) - 1] if month else "[A-Z]"
    # A code such as TXOM0 only looks like a contract.
    if CONTRACT.fullmatch(name) and (not month or re.search(f"{letter}[0-9]?{month[1][1]}$", name)):
        return name
    return f"{name}{letter}{month[1]}" if month and name else ""


def is_unnamed_spread(message: Message, name: str) -> bool:
    """Whether a message has several legs, and a symbol that would pass for an outright's."""
    tags = message.tags
    is_multileg = tags.get("35") in ("AB", "AC") or tags.get("167") == "MLEG" or tags.get("442") == "3"
    return (is_multileg or len(legs(message)) > 1) and bool(_OUTRIGHT.fullmatch(name))


def venue(tags: Tags) -> str:
    """Blank if the trade's type or market is not one that the check knows."""
    kind = tags.get("828", "").lstrip("0")
    return VENUES.get(kind, "") if kind else _MARKETS.get(tags.get("1430", ""), "")


def marked_type(tags: Tags) -> str:
    """Clearing may report a TAS or TAM trade under its future."""
    return _SUBTYPES.get(tags.get("829", ""), "")


def fill_price(tags: Tags) -> str:
    """Clearing gives the differential beside a price that includes the settlement."""
    is_from_settlement = marked_type(tags) or tags.get("10024") == "0"
    return first(tags, "1522", "10033", "31", "44") if is_from_settlement else first(tags, "31", "44")


def time(tags: Tags, *names: str) -> str:
    """iLink 3 counts nanoseconds, and FIXML has offsets. What is no time at all is left for the audit to name."""
    stamp = first(tags, *names)
    if stamp and not dates.FIX_TIME.fullmatch(stamp):
        with suppress(ValueError):
            moment = dates.read_moment(stamp, UTC, lambda: "").astimezone(UTC)
            return f"{moment:%Y%m%d-%H:%M:%S.%f}{dates.nanoseconds_in(stamp):03}"
    return stamp
