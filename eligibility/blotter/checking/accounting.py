"""Searching what an audit set aside. It cannot know every layout, so a Rule 524 code or word there is a doubt."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice

import polars as pl

from eligibility.engine.book.rulebook import Rulebook
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import counted, quoted
from eligibility.engine.market.vocabulary import Reason, Verdict
from eligibility.tabular.source import Source, Unreadable

from ..results import LEANS_ELIGIBLE, Audited
from ..trades import Role, TradeFile, Trades, UnreadPart
from .outcomes import result_columns

# “Tam” is a name and “taco” a dish, so those two count only in capitals.
_WORDS = (
    "TAM|TACO|(?i:tas|btic|tmac|matched order|basis trade at|trad(?:e|ed|ing)[ _-]at[ _-](?:settle(?:ment)?|marker))"
)
# Trade files are full of these, as time zones and as words such as BOT for “bought”. As codes they need a month.
_TIME_ZONES = ("ADT", "AST", "BST", "CCT", "EST", "GMT", "HST", "IST", "MST", "NPT", "PST", "SGT")
_EVERYDAY = (*_TIME_ZONES, "ART", "BAT", "BET", "BIT", "BOT", "BUN", "LET", "NET", "NIT", "RET", "SET")
_MONTH_NAME = "(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[A-Za-z]*"
_MONTH = f"[ ,;|_-]{{1,2}}(?:{_MONTH_NAME}[ '-]?(?:20)?[0-9]{{2}}|20[0-9]{{4}}(?:00)?)"
_START, _END = "(?:^|[^0-9A-Za-z])", "(?:$|[^0-9A-Za-z])"
_LINES_SEARCHED = 20_000
_DOUBT = {"verdict": Verdict.UNKNOWN.value, "reason": Reason.NO_RECORD.value, "likely": "", "field": "symbol"}
_ADVICE = "If it is a Rule 524 trade, give its code as the symbol, or read that column (--column symbol=HEADER)."


class Accounting:
    def __init__(self, book: Rulebook) -> None:
        codes = sorted(book.roots.of_rule_524, key=len, reverse=True)
        any_code, plain_code = "|".join(codes), "|".join(code for code in codes if code not in _EVERYDAY)
        self._contract = f"(?i:{any_code}) ?(?i:[{LETTERS}])(?:20)?[0-9]{{1,2}}"
        self._hit = f"{_START}({self._contract}|(?:{any_code}){_MONTH}|{plain_code or _WORDS}|{_WORDS}){_END}"
        self.notes: list[str] = []

    def with_hits(self, file: TradeFile, trades: Trades, results: pl.DataFrame) -> pl.DataFrame:
        """Put in doubt each row that was not checked, or that passed, if what was not read of it tells otherwise."""
        if (hits := self.hits(file, trades, results)).is_empty():
            return results
        doubts = {**_DOUBT, "message": hits["message"]}
        return results.with_columns(results[name].scatter(hits["index"], doubt) for name, doubt in doubts.items())

    def hits(self, file: TradeFile, trades: Trades, results: pl.DataFrame) -> pl.DataFrame:
        """The `index` of each such row, and a `message`."""
        is_other = (pl.col("reason") == Reason.NOT_APPLICABLE.value) & (pl.col("role") != Role.SET_ASIDE.value)
        passes = (pl.col("reason") == Reason.OK.value) | LEANS_ELIGIBLE
        unread = self._unread_text(file, trades, results)
        rows = results.select("reason", "role", "likely", "symbol", "message").with_columns(unread).with_row_index()
        return pl.concat([self._in_others(rows.filter(is_other)), self._other_contracts(rows.filter(passes))])

    def _unread_text(self, file: TradeFile, trades: Trades, results: pl.DataFrame) -> pl.Series:
        """The cells of the columns that were not read, or the whole of a row that was not."""
        read = {*file.columns.values(), *file.also_read}
        columns = zip(file.header, trades.cells, strict=True)
        unread = [cells for name, cells in columns if name not in read and (cells != "").any()]
        unread += [trades.fields["unread"]] if "unread" in trades.fields else []
        text = pl.concat_str([*map(pl.lit, unread), pl.lit("")], separator="|")
        if (is_whole := results["role"] == Role.UNREAD.value).any():
            text = (
                pl.when(is_whole).then(pl.concat_str(*map(pl.lit, trades.cells), text, separator="|")).otherwise(text)
            )
        return results.with_columns(text=text)["text"]

    def _in_others(self, rows: pl.DataFrame) -> pl.DataFrame:
        found = rows.with_columns(hit=pl.col("text").str.extract(self._hit)).drop_nulls("hit")
        is_whole = pl.col("role") == Role.UNREAD.value
        aside = pl.format("{} It names “{}”, so it may hold a Rule 524 trade that was not checked.", "message", "hit")
        other = pl.format("The row was read as {}, but it also says “{}”. " + _ADVICE, "symbol", "hit")
        return found.select("index", message=pl.when(is_whole).then(aside).otherwise(other))

    def _other_contracts(self, rows: pl.DataFrame) -> pl.DataFrame:
        """A checked row's other cells may repeat its contract or its legs, and a remark may mention any."""
        cell = rf"(?:^|\|)[ /@]*{self._contract}\b"
        rows = rows.filter(pl.col("text").str.contains(cell))
        found = rows.select("index", "symbol", hit=pl.col("text").str.extract_all(cell)).explode("hit")
        found = found.with_columns(pl.col("hit").str.strip_chars("| /@"))
        # A year is compared by its last digit.
        short = {name: pl.col(name).str.replace_all(r"[0-9]*([0-9])\b| ", "$1") for name in ("symbol", "hit")}
        found = found.filter(~short["symbol"].str.contains(short["hit"].str.to_uppercase(), literal=True))
        message = pl.format("The row was checked as {}, but it also names {}. " + _ADVICE, "symbol", "hit")
        return found.unique("index", keep="first").select("index", message=message)

    def hits_in(self, parts: Iterable[UnreadPart], width: int) -> Iterator[Audited]:
        """A row of its own, with `width` blank cells, for each part that has a hit."""
        for part in parts:
            count, first = 0, None
            lines = iter(part.lines())
            while some := list(islice(lines, _LINES_SEARCHED)):
                frame = pl.DataFrame(some, {"line": pl.Int64, "text": pl.String}, orient="row")
                hits = frame.select("line", hit=pl.col("text").str.extract(self._hit)).drop_nulls()
                count, first = count + hits.height, first or next(hits.iter_rows(), None)
            if first:
                where = f"{quoted(first[1])} on line {first[0]}"
                where += f", and has {counted(count, 'such line')} in all" if count > 1 else ""
                doubt = f"{part.name} was not read, and may hold Rule 524 trades: it names {where}. {part.advice}"
                yield _doubt_row(doubt.strip(), first[0], width)
            else:
                self.notes.append(f"{part.name} was not read. It has no Rule 524 code or word.")

    def hits_in_refused(self, refusal: Unreadable, width: int) -> Iterator[Audited]:
        """A folder may hold a file that is no trade file. One that cannot even be searched is a doubt."""
        source = refusal.source
        part = UnreadPart(f"The file {quoted(source.name, 200)}", partial(_lines_of, source), str(refusal))
        try:
            yield from self.hits_in([part], width)
        except Unreadable:
            yield _doubt_row(f"{part.name} could be neither read nor searched. {refusal}", 1, width)


def _lines_of(source: Source) -> Iterator[tuple[int, str]]:
    with source.text() as text:
        yield from enumerate(text, start=1)


def _doubt_row(message: str, line: int, width: int) -> Audited:
    """An exception that belongs to no row of the file."""
    given = pl.DataFrame([{**_DOUBT, "field": "", "message": message, "line": line, "role": Role.UNREAD.value}])
    cells = pl.DataFrame({str(place): [""] for place in range(width)})
    return Audited(cells, given.select(result_columns(given.columns)))
