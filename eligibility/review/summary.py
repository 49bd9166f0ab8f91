"""A review in words. The command, the page and every report say it from here."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from eligibility.blotter.reports.summary import ranked
from eligibility.engine.market.prose import counted, plain, quoted, series

from .leads import Kind, Lead
from .review import NO_ACCOUNT, Review

NOT_A_VERDICT = (
    "These are leads for a person to look into, and never verdicts. "
    "Offsetting a TAS position in the close is also ordinary hedging."
)
_NO_FUTURES = (
    "The files hold no futures fills, so no offset at the close could be found. This is not a clean result. "
    "Add the same accounts' fills in the futures themselves, such as CLG27 beside CLTG27."
)
_NOTHING_REVIEWED = (
    "No row was recognised as a fill in a Rule 524 instrument, so nothing was reviewed. This is not a clean result."
)
_ONE_OWNER = f"Fills that name no account were taken to have one owner, “{NO_ACCOUNT}” (--column account=HEADER)."
_MOST_NAMED = 20


def headline(review: Review) -> str:
    kinds = Counter(lead.kind for lead in review.leads)
    offsets, matches = kinds[Kind.OFFSET_AT_CLOSE], kinds[Kind.SELF_MATCH]
    found = {
        f"{counted(offsets, 'offset')} at the close": offsets,
        f"{matches:,} self-match{'es' * (matches > 1)}": matches,
    }
    parts = series(words for words, count in found.items() if count)
    fills = counted(review.fills_by_code.total() + review.futures_fills, "fill")
    return f"{counted(len(review.leads), 'lead')} in {fills}: {parts}." if review.leads else f"No leads in {fills}."


def in_words(lead: Lead) -> str:
    """What the owner did, in a few sentences."""
    if lead.kind is Kind.SELF_MATCH:
        how = f"in trade {lead.trade_id}" if lead.trade_id else "at the same time, price and size"
        return f"{lead.owner} both bought and sold {counted(lead.net_lots, 'lot')} of {lead.symbol} {how}."
    took, offset = ("bought", "sold") if lead.net_lots > 0 else ("sold", "bought")
    kind, period = (f"at the marker ({lead.marker})", "marker") if lead.marker else ("by TAS", "settlement")
    parts = [(lead.lots_before, f"just before the {period} period"), (lead.lots_in_period, f"in the {period} period")]
    futures = series(f"{offset if lots > 0 else took} {abs(lots):,} {when}" for lots, when in parts if lots)
    words = f"{lead.owner} {took} a net {counted(abs(lead.net_lots), 'lot')} of {lead.contract} {kind} that day."
    words += f" In the future itself, it {futures}."
    if lead.settlement is None or lead.price_before is None or lead.price_before == lead.settlement:
        return words
    gap = lead.price_before - lead.settlement
    side = "above" if gap > 0 else "below"
    return f"{words} Those before the period were {offset} {plain(abs(gap))} {side} the {period}, on average."


def warnings(review: Review) -> list[str]:
    """Why the absence of a lead may mean little."""
    accounts = review.accounts
    unmatched = [quoted(account) for account in review.owners if account not in accounts]
    unread = f"{counted(review.unread_rows, 'row')} that may hold fills could not be read, so a position may be wrong."
    found = {
        _NOTHING_REVIEWED: not review.fills_by_code,
        _NO_FUTURES: review.fills_by_code and not review.futures_fills,
        " ".join([unread, *review.unread[:_MOST_NAMED]]): review.unread_rows,
        _ONE_OWNER: "" in accounts,
        f"These accounts in the owners file have no fills: {_some(unmatched)}.": unmatched,
    }
    return [warning for warning, applies in found.items() if applies]


def not_reviewed(review: Review) -> list[str]:
    """The Rule 524 fills that could not be reviewed for an offset. They were still searched for self-matches."""
    book, causes = review.viewpoint.book, defaultdict[str, Counter[str]](Counter)
    for (code, day), count in review.fills_by_code.items():
        if not code.type.traits.has_settlement_period:
            causes["BTIC and TACO settle on an index"][code.root] += count
        elif not book.settlement_period(code, day):
            causes["Their settlement or marker period is not on record"][code.root] += count
    return [
        f"{cause}, so these fills were not reviewed for offsets: {series(_counts(causes[cause]))}."
        for cause in sorted(causes)
    ]


def assumptions(review: Review) -> list[str]:
    left_out = _some(_counts(review.left_out))
    found = {
        "No owners file was given, so each account was taken as its own owner (--owners).": not review.owners,
        f"These rows are no fills in a Rule 524 instrument or its future, and were not counted: {left_out}.": left_out,
    }
    return [*review.notes, *(words for words, applies in found.items() if applies)]


def _counts(counts: Counter[str]) -> list[str]:
    return [f"{name} ({count:,})" for name, count in ranked(counts)]


def as_lines(review: Review) -> Iterator[str]:
    """For a terminal, where the last lines are the ones that are seen."""
    yield f"Layout: {review.files.as_one.layout}."
    yield from assumptions(review)
    yield review.thresholds.words
    yield f"{headline(review).removesuffix('.')}, at revision {review.viewpoint.revision.number}."
    yield NOT_A_VERDICT
    yield from (f"WARNING. {warning}" for warning in (*not_reviewed(review), *warnings(review)))


def _some(names: Iterable[str]) -> str:
    every = list(names)
    return series([*every[:_MOST_NAMED], *([f"{len(every) - _MOST_NAMED:,} more"] if every[_MOST_NAMED:] else [])])
