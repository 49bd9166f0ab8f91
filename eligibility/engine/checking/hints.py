"""What someone may have meant by a code that is not listed."""

from datetime import date

from ..book.rulebook import Rulebook
from ..market.products import Product
from ..market.prose import series, unique
from ..market.trade_types import TradeType

MOST_SUGGESTED = 3


def hint_for(book: Rulebook, root: str, day: date) -> str:
    """The end of a sentence, or nothing."""
    if product := book.by_symbol.get(root):
        roots = roots_of(book, product, day)
        return f"; it is the future itself, which trades under {series(roots, 'or')}" if roots else ""
    if code := book.roots.of_vendors.get(root):
        return f"; it is a vendor's name for {code.root} when that was the code of {code.product.name}"
    near = near_roots(book, root, day)
    return f"; check whether you meant {series(near, 'or')}" if near else ""


def roots_of(book: Rulebook, product: Product, day: date) -> tuple[str, ...]:
    """The product's codes of that day or, if it had none, of any day."""
    codes = [code for code in book.codes_of(product) if code.root != product.symbol]
    return unique(code.root for code in [code for code in codes if book.rules_on(code, day)] or codes)


def symbols_meant(book: Rulebook, symbol: str, day: date) -> list[str]:
    """For a future's own symbol, the same months under each of its codes, TAS first: CLTK20 for CLK20."""
    try:
        legs = book.legs_of(symbol, day)
    except ValueError:
        return []
    root = legs[0].root
    product = book.by_symbol.get(root)
    if not product or book.code(root, day) or root in book.unlisted or legs[-1].root != root:
        return []
    tas = {code.root for code in book.codes_of(product) if code.type is TradeType.TAS}
    roots = sorted(roots_of(book, product, day), key=lambda each: each not in tas)
    return ["-".join(each + (leg.month.suffix if leg.month else "") for leg in legs) for each in roots]


def near_roots(book: Rulebook, root: str, day: date) -> list[str]:
    """The listed codes that are one slip of the hand away. Two letters swapped is the likeliest slip."""
    near = book.roots.swapped(root) or book.roots.one_letter_from(root)
    return [other for other in near if any(book.rules_on(code, day) for code in book.by_root[other])][:MOST_SUGGESTED]
