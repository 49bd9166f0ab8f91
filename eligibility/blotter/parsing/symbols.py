"""Which instrument a row is for, and whether Rule 524 has anything to do with it."""

import re
from datetime import date
from typing import NamedTuple

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import quoted, series
from eligibility.engine.market.spellings import unmarked
from eligibility.engine.market.symbols import Leg, require_ascii
from eligibility.engine.market.trade_types import TradeType
from eligibility.tabular.cells import is_empty

from .contract_months import contract_months

LONGEST_ROOT_SHOWN = 12
TOTAL = re.compile(r"(?:GRAND |SUB[ -]?)?TOTALS?\b.*|.* (?:SUB)?TOTALS?:?")
NAMES_RULE_524 = re.compile(r"\b(?:TAS|TAM|BTIC|TACO|TMAC)\b")
OPTION_TYPE = re.compile(r"\b(?:OPT|OPTIONS?|FOP|FSFOP|OOF|OOC|CALL|PUT)\b")
OTHER_TYPE = re.compile(
    r"STK|(?:COMMON |PREFERRED )?STOCKS?|SHARES?|CS|PS|EQ|EQUITY|EQUITIES|ETFS?|ADR|(?:MUTUAL )?FUNDS?|MF"
    r"|BONDS?|(?:TREASURY )?BILLS?|WAR|WARRANTS?|CFDS?|CASH|FOREX|FX|FXSPOT"
)
# An option in the Options Symbology Initiative's form or its short forms, and a stock as Bloomberg writes it.
SECURITY = re.compile(r"[.-]?([A-Z][A-Z0-9]{0,5}?) ?[0-9]{6}[CP][0-9.]+|([A-Z0-9/]+) .*\bEQUITY")
# A stock such as TSLA, or its option. It may begin with a code, but what follows is no month letter.
TICKER = re.compile(rf"[A-Z]{{3}}(?![{LETTERS}])[A-Z](?: .* (?:C|P|CALL|PUT))?")
STARTS_AS_SYMBOL = re.compile(r"[./^$-]{0,2}[A-Z0-9]")
WORD = re.compile(r"[A-Z0-9]+")


class Identified(NamedTuple):
    # As the check takes it.
    symbol: str
    # What the summary counts the row by.
    root: str
    is_rule_524: bool


def identify(
    book: Rulebook,
    symbol: str,
    month: str,
    year: str,
    security_type: str,
    day: date,
    states_rule_524: bool,
    marked: str = "",
    is_flat: bool = False,
) -> Identified:
    """`states_rule_524` is whether the row's own ticks or type say so, and `marked` is that type.

    `is_flat` is for a row with an offset of zero and no price, which marks only what is spelt like a code.

    Raises ValueError for a row that is, or may be, under Rule 524 and cannot be read.
    """
    symbol, month, year, kind = map(_filled, (symbol, month, year, security_type))
    plain, kind = unmarked(symbol), kind.upper()
    if TOTAL.fullmatch(plain):
        return Identified(symbol, "Total", False)
    legs = _legs(book, symbol, day)
    has_code = _has_code(book, legs)
    worded = NAMES_RULE_524.search(f"{kind} {month.upper()}")
    marked = marked or (worded[0].lower() if worded else "")
    is_stated = states_rule_524 or marked

    # “Equity” or “FX” beside a contract month is a future's asset class.
    is_other_type = OPTION_TYPE.search(kind) or (OTHER_TYPE.fullmatch(kind) and not month)
    if is_other_type and not (has_code and legs[0].month):
        if not is_stated:
            return Identified(symbol, _first_root(book, plain, day) or kind, False)
        if has_code:
            raise ValueError(f"The row is marked as a Rule 524 trade, but its security type is {quoted(kind)}.")

    if named := _named_beside(book, symbol, legs, month, day):
        return _checked(named, day)
    if not symbol:
        raise ValueError("This is empty.")
    if has_code or is_stated or (is_flat and _is_spelt_like_a_code(book, legs)):
        legs = _with_months(book, book.legs_of(symbol, day), month, year, day)
        return _checked(legs if has_code else _under_code(book, legs, marked, day), day)
    if is_flat and legs and (legs[0].month or month) and (codes := _codes_of(book, legs[0].root, TradeType.TAS, day)):
        raise ValueError(
            f"With an offset of zero and no price, {quoted(symbol)} may be a flat TAS trade or the future itself. "
            f"Write its code, {series(codes, 'or')}, or leave the offset blank."
        )
    require_ascii(symbol)
    if security := SECURITY.fullmatch(plain):
        return Identified(symbol, security[1] or security[2], False)
    is_stock = TICKER.fullmatch(plain) and not month
    if not is_stock and _may_be_garbled(book, plain, legs, day):
        raise ValueError(
            f"{quoted(symbol)} is not a symbol that can be checked, and may be a Rule 524 trade. "
            "Write it like CLTG27, or give a stock or an option its security type."
        )
    return Identified(symbol, legs[0].root if legs else _first_root(book, plain, day), False)


def futures_legs(book: Rulebook, symbol: str, month: str, year: str, security_type: str, day: date) -> tuple[Leg, ...]:
    """The legs of a row that is no Rule 524 trade, if it is in a future that has a code. Raises ValueError."""
    symbol, month, year, kind = map(_filled, (symbol, month, year, security_type.upper()))
    legs = _legs(book, symbol, day)
    is_future = legs and all(leg.root in book.by_symbol for leg in legs) and not OPTION_TYPE.search(kind)
    # With no month at all, a root such as CL may as well be a stock.
    if not is_future or not (legs[0].month or month or "FUT" in kind):
        return ()
    return _with_months(book, legs, month, year, day)


def _filled(cell: str) -> str:
    """A failed lookup, such as #N/A, must not pass for a blank."""
    return "" if is_empty(cell) and "#" not in cell else cell.strip()


def _legs(book: Rulebook, text: str, day: date) -> tuple[Leg, ...]:
    try:
        return book.legs_of(text, day)
    except ValueError:
        return ()


def _has_code(book: Rulebook, legs: tuple[Leg, ...]) -> bool:
    return any(leg.root in book.roots.of_rule_524 for leg in legs)


def _is_spelt_like_a_code(book: Rulebook, legs: tuple[Leg, ...]) -> bool:
    """Most codes are their future's symbol and one more letter, or end in T."""
    roots = [leg.root for leg in legs if leg.month and leg.root not in book.by_symbol]
    return any(root[:-1] in book.by_symbol or (len(root) > 2 and root.endswith("T")) for root in roots)


def _first_root(book: Rulebook, text: str, day: date) -> str:
    """The root of the first word, such as LO for the option LOG7 C6000."""
    if not (word := WORD.search(text)):
        return ""
    legs = _legs(book, word[0], day)
    return legs[0].root if legs else word[0][:LONGEST_ROOT_SHOWN]


def _may_be_garbled(book: Rulebook, plain: str, legs: tuple[Leg, ...], day: date) -> bool:
    if not STARTS_AS_SYMBOL.match(plain) or NAMES_RULE_524.search(plain):
        return True
    words = WORD.findall(plain)
    if not legs and _has_code(book, _legs(book, "".join(words), day)):
        return True
    roots = [leg.root for leg in legs] or [_first_root(book, word, day) for word in words]
    return any(root.startswith(tuple(book.roots.of_rule_524)) for root in roots if root not in book.by_symbol)


def _named_beside(book: Rulebook, symbol: str, legs: tuple[Leg, ...], month: str, day: date) -> tuple[Leg, ...]:
    """The legs of a whole Rule 524 symbol in the month's column, beside its code or its future."""
    named = _legs(book, month, day) if month else ()
    if not (_has_code(book, named) and named[0].month) or set(named) <= set(legs):
        return ()
    root = named[0].root
    own_roots = {root, *(code.product.symbol for code in book.by_root.get(root, ()))}
    if legs and legs[0].month:
        agrees = legs[0].root in own_roots and [leg.month for leg in legs] == [leg.month for leg in named]
    else:
        # A Globex group, such as CT beside CLTG7, names no product.
        agrees = bool(legs) and (
            legs[0].root in own_roots or not (_has_code(book, legs) or legs[0].root in book.by_symbol)
        )
    if symbol and not agrees:
        raise ValueError(f"{quoted(symbol)} and its contract, {quoted(month)}, do not name the same code.")
    return named


def _codes_of(book: Rulebook, future: str, kind: str, day: date) -> list[str]:
    """A future's codes for one type of trade: those of the day or, failing them, those of any time."""
    product = book.by_symbol.get(future)
    codes = [code for code in book.codes_of(product) if code.type == kind] if product else []
    return sorted({code.root for code in [code for code in codes if day in code.period] or codes})


def _under_code(book: Rulebook, legs: tuple[Leg, ...], kind: str, day: date) -> tuple[Leg, ...]:
    """A future that is marked as TAS, BTIC or the like trades under its code for that."""
    future = legs[0].root
    codes = _codes_of(book, future, kind, day)
    if len(codes) > 1:
        raise ValueError(f"{future} as {kind.upper()} could be {series(codes, 'or')}. Give the code as the symbol.")
    return tuple(Leg(codes[0], leg.month) if codes and leg.root == future else leg for leg in legs)


def _with_months(book: Rulebook, legs: tuple[Leg, ...], month: str, year: str, day: date) -> tuple[Leg, ...]:
    """A bare code's legs, from the month's column. A symbol's own month stands."""
    root = legs[0].root
    code = book.code(root, day)
    product = code.product if code else book.by_symbol.get(root)
    if legs[0].month or not month or not product:
        return legs
    futures = _legs(book, month, day)
    if futures and all(leg.root == product.symbol and leg.month for leg in futures):
        return tuple(Leg(root, leg.month) for leg in futures)
    return tuple(Leg(root, each) for each in contract_months(month, year, product, day))


def _checked(legs: tuple[Leg, ...], day: date) -> Identified:
    return Identified("-".join(_written(leg, day) for leg in legs), legs[0].root, True)


def _written(leg: Leg, day: date) -> str:
    if not leg.month:
        return leg.root
    if abs(leg.month.year - day.year) < 50:
        return leg.root + leg.month.suffix
    # Two digits would be read as another century's.
    return f"{leg.root} {leg.month}"
