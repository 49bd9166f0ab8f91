"""The exhibits that show what is added and what is struck out. Each is empty where nothing changes."""

from collections.abc import Iterable, Iterator
from datetime import date

from advisories.blackline import Piece, paragraphs_blackline, words_blackline
from eligibility.engine.market.months import Month
from eligibility.engine.market.prose import long_date, series
from eligibility.exports.document import Block, Heading, Paragraph, Run, Table, Text

from .contracts import ContractChange
from .gaps import gap
from .papers import Papers
from .terms import FiledTerms

KEY = Paragraph(
    [Run("Additions are "), Run("underlined", "added"), Run("; deletions are "), Run("struck out", "removed"), Run(".")]
)
COLUMNS = Paragraph(
    "Each row gives the contracts that are eligible on a month's first trade date under the amendments."
)

Legs = tuple[Month, ...]


def _runs(pieces: Iterable[Piece]) -> list[Run]:
    return [Run(*piece) for piece in pieces]


def rule_exhibit(papers: Papers) -> Iterator[Block]:
    if versions := papers.new_rule_texts():
        yield KEY
    for new in versions:
        old = papers.text_before(new)
        exchanges = series(each.code for each in papers.exchanges_of(new.exchanges) if each.key in new.exchanges)
        yield Heading(f"Rule {new.rule}, {exchanges}, effective {long_date(new.effective_from)}")
        if new.is_summary:
            yield Paragraph(gap(f"the official text of Rule {new.rule}, in place of a summary"))
        elif old.is_summary:
            yield Paragraph([Run("The earlier text is a summary of the rule.", "italic")])
        lines = paragraphs_blackline([old.title, *old.paragraphs], [new.title, *new.paragraphs])
        yield from (Paragraph(_runs(line)) for line in lines if line)


def table_exhibit(papers: Papers) -> Iterator[Block]:
    if changes := [change for change in papers.contracts if change.old.eligibility != change.new.eligibility]:
        yield from (KEY, COLUMNS)
    for change in changes:
        yield Heading(f"{change.title}, {change.code.type.label}, effective for trade date {long_date(change.day)}", 3)
        if change.code.has_calendar and all(rule.has_calendar for rule in change.old.rules):
            yield Paragraph(_runs(words_blackline(change.old.dealing, change.new.dealing)), keeps_with_next=True)
            yield _grid(change)
        else:
            yield Paragraph(_runs(words_blackline(change.old.eligibility, change.new.eligibility)))


def _grid(change: ContractChange) -> Table:
    """A row for each of the twelve months that start with the change."""
    rows: list[list[Text]] = []
    for month in (Month.of(change.day).plus(step) for step in range(12)):
        day = max(change.new.book.calendar.on_or_after(month.day(1)), change.day)
        old, new = _contracts(change.old, day), _contracts(change.new, day)
        rows.append([long_date(day), _cell(old, new, 1), _cell(old, new, 2)])
    if any(spreads for *_, spreads in rows):
        return Table((3, 4, 7), rows, ("Trade date", "Contract months", "Calendar spreads"))
    return Table((3, 11), [row[:2] for row in rows], ("Trade date", "Contract months"))


def _contracts(terms: FiledTerms, day: date) -> set[Legs]:
    windows = [window for rule in terms.rules if (window := rule.window(day))]
    outrights: set[Legs] = {(month,) for window in windows for month in window.months.eligible}
    return outrights.union(*(window.spreads for window in windows))


def _cell(old: set[Legs], new: set[Legs], legs: int) -> list[Run]:
    runs = []
    for contract in sorted(each for each in old | new if len(each) == legs):
        name = "/".join(month.label for month in contract)
        if contract not in new:
            runs += [Run(", "), Run(name, "removed")]
        else:
            runs += [Run(", "), Run(name, "" if contract in old else "added")]
    return runs[1:]


def minimum_exhibit(papers: Papers) -> Iterator[Block]:
    rows: list[list[Text]] = []
    for change in papers.contracts:
        old, new = change.old, change.new
        if (old.minimum, old.takes_blocks) == (new.minimum, new.takes_blocks):
            continue
        figure = _runs(words_blackline(old.minimum, new.minimum))
        if new.takes_blocks and not new.minimum:
            figure.append(Run(gap(f"the block minimum of {change.code.root}")))
        rows += [[change.name, change.code.root, long_date(change.day), figure]] if figure else []
    if rows:
        yield from (
            KEY,
            Table((3, 1, 2, 4), rows, ("Contract title", "Code", "Effective trade date", "Minimum quantity")),
        )
