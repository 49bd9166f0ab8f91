"""The words that say whose table this is not. They end, exchange by exchange, as each adopts it."""

from collections.abc import Iterable
from datetime import date

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.prose import series


def unofficial_words(book: Rulebook | None, days: Iterable[date]) -> str:
    """As in “This is …”. Empty if every exchange had adopted the table on each of the trade dates."""
    exchanges = book.exchanges if book else ()
    unofficial = {name for day in days for name in book.unofficial_on(day)} if book else set()
    if unofficial.issuperset(exchanges):
        return "not CME Group's official table"
    return f"not the official table of {series(filter(unofficial.__contains__, exchanges), 'or')}" if unofficial else ""


def with_disclaimer(text: str, book: Rulebook | None, *days: date) -> str:
    words = unofficial_words(book, days)
    return f"{text} This is {words}." if words else text
