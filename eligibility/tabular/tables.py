"""The one reader of tables: CSV, TSV or XLSX, as people save them."""

from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice, repeat

from eligibility.engine.market.prose import name_key, quoted, series

from .delimited import LONGEST_LINE, Batch, Chunk, batches_of, chunks_of, split_line
from .sheets import Rows, Sheet, all_sheets, is_workbook
from .source import Source

DELIMITERS = ",;\t|"
TITLE_LINES = 50
ROWS_IN_A_BATCH = 2000
MOST_COLUMNS = 2000
# Of a column's heading, or of a name by which rows are totalled.
LONGEST_NAME = 1000


@dataclass(frozen=True)
class Layout:
    """The columns that a kind of file may have, each with its names from best to worst."""

    names: Mapping[str, Sequence[str]]
    # The header has at least one column from each group.
    needs: Sequence[Sequence[str]]
    # What to do when no header is found.
    advice: str = ""

    def match(self, header: Sequence[str]) -> dict[str, int] | None:
        keys = [name_key(name) for name in header]
        found = {}
        for column, names in self.names.items():
            if best := next((key for key in map(name_key, (column, *names)) if key in keys), None):
                found[column] = keys.index(best)
                keys = ["" if key == best else key for key in keys]
        return found if all(found.keys() & set(group) for group in self.needs) else None

    def has_choices(self, header: Sequence[str]) -> bool:
        """Whether a header has every column that the user named."""
        return True

    def passes_over(self, title: str, header: Sequence[str]) -> bool:
        """Whether a sheet's name shows that it holds something else, although its columns fit."""
        return False


@dataclass
class FileTable:
    source: Source
    header: list[str]
    columns: dict[str, int]
    header_line: int
    raw_batches: Callable[[], Generator[Batch]]
    delimiter: str = ""
    notes: list[str] = field(default_factory=list)
    # The same rows as text, in chunks of a given size, where the file is text.
    chunks: Callable[[int], Generator[Chunk]] | None = None
    # Every row of the file or sheet, with those above the header.
    whole: Callable[[], Generator[Batch]] | None = None
    other_sheets: Sequence[Sheet] = ()
    # Where several tables were joined into this one: the numbered rows that nothing accounts for.
    left_out: Callable[[], Iterator[tuple[int, list[str]]]] | None = None

    def __post_init__(self) -> None:
        if len(self.header) > MOST_COLUMNS:
            # A spreadsheet saves thousands of empty columns if whole rows were formatted.
            self.header = bare_header(self.header)
        require_header_within_limits(self.source, self.header)

    def batches(self) -> Generator[Batch]:
        """Rows as wide as the header, without empty ones. Each call starts from the top."""
        width, index = len(self.header), min(self.columns.values())
        untidy = {"", self.header[index]}
        with closing(self.raw_batches()) as batches:
            for batch in batches:
                is_tidy = batch.widths == {width} and untidy.isdisjoint(map(str.strip, batch.column(index)))
                yield batch if is_tidy else self.tidied(batch)

    def column(self, batch: Batch, name: str) -> Iterable[str]:
        return batch.column(self.columns[name]) if name in self.columns else repeat("", len(batch.numbers))

    def records(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Each row's line number and known cells, for files in which one bad row spoils the whole."""
        for batch in self.batches():
            for number, row in zip(batch.numbers, batch.rows, strict=True):
                if number in batch.faults:
                    raise self.source.refuse(f"Line {number}: {batch.faults[number]}")
                yield number, {name: row[index].strip() for name, index in self.columns.items()}

    def name_of(self, column: str) -> str:
        return self.header[self.columns[column]] if column in self.columns else column

    @cached_property
    def usual_width(self) -> int:
        """Some programs end every row with a separator. One row that is wider than the rest has been split wrongly."""
        with closing(self.raw_batches()) as batches:
            widths = Counter(len(row) for batch in islice(batches, 1) for row in batch.rows if any(row))
        return max(len(self.header), *(width for width, _ in widths.most_common(1)), 0)

    def tidied(self, batch: Batch) -> Batch:
        width, numbers, rows = len(self.header), [], []
        for number, row in zip(batch.numbers, batch.rows, strict=True):
            bare = [cell.strip("\0\x1a\ufeff").strip() for cell in row]
            if not any(bare) or bare[:width] == self.header:
                continue
            if any(bare[width:]) or len(row) > self.usual_width:
                ending = quoted(",".join(row[width - 1 :]), 200)
                extra = f"The row has {len(row)} cells and the header has {width}; it ends {ending}."
                batch.faults.setdefault(number, f"{extra} Put quotes round a value that holds the separator.")
            numbers.append(number)
            rows.append(row[:width] + [""] * (width - len(row)))
        tidied = Batch(numbers, rows, batch.faults)
        tidied.progress = batch.progress
        return tidied


def bare_header(row: Sequence[str]) -> list[str]:
    header = [cell.strip("\ufeff").strip() for cell in row]
    while header and not header[-1]:
        header.pop()
    return header


def require_header_within_limits(source: Source, header: Sequence[str]) -> None:
    if len(header) > MOST_COLUMNS:
        raise source.refuse(f"It has {len(header):,} columns, and the limit is {MOST_COLUMNS:,}. Delete unused ones.")
    if len(longest := max(header, key=len, default="")) > LONGEST_NAME:
        raise source.refuse(f"The heading {quoted(longest)} is longer than the limit of {LONGEST_NAME:,} characters.")


def open_table(source: Source, layout: Layout) -> FileTable:
    """Find the header, under any title. Raises Unreadable."""
    table = find_table(source, layout)
    keys = [name_key(name) for name in table.header]
    for index in table.columns.values():
        if keys.count(keys[index]) > 1:
            raise source.refuse(f"Two columns are named {quoted(table.header[index])}. Rename or delete one.")
    return table


def find_table(source: Source, layout: Layout) -> FileTable:
    """Like `open_table`, for a reader that can itself choose between columns of one name."""
    if not source.start.strip():
        raise source.refuse("The file is empty.")
    tables = list(_workbook_tables(source, layout) if is_workbook(source) else _text_tables(source, layout))
    if not tables:
        wanted = series(series((f"“{name}”" for name in group), "or") for group in layout.needs)
        missing = f"No header row was found in the first {TITLE_LINES} lines."
        raise source.refuse(f"{missing} It needs a column named {wanted}.{layout.advice}")
    return max(tables, key=lambda each: len(each.columns))


def _best_header(rows: Iterable[list[str]], layout: Layout) -> tuple[list[str], dict[str, int], int] | None:
    headers = ([cell.strip("\ufeff").strip() for cell in row] for row in islice(rows, TITLE_LINES))
    found = [(row, columns, number) for number, row in enumerate(headers, start=1) if (columns := layout.match(row))]
    return max(found, key=lambda each: len(each[1]), default=None)


def _text_tables(source: Source, layout: Layout) -> Iterator[FileTable]:
    with source.text() as text:
        lines = [text.readline(LONGEST_LINE).removesuffix("\n") for _ in range(TITLE_LINES)]
    for delimiter in DELIMITERS:
        if found := _best_header((split_line(line, delimiter) for line in lines), layout):
            batches, chunks = partial(batches_of, source, delimiter), partial(chunks_of, source, found[2])
            below, whole = partial(batches, found[2]), partial(batches, 0)
            yield FileTable(source, *found, below, delimiter, chunks=chunks, whole=whole)


def _workbook_tables(source: Source, layout: Layout) -> Iterator[FileTable]:
    every = list(all_sheets(source))
    visible = (sheet for sheet in every if not sheet.is_hidden)
    fitting = [(name, rows, found) for name, rows, _ in visible if (found := _best_header(rows(), layout))]
    sheets = [(name, rows, found) for name, rows, found in fitting if not layout.passes_over(name, found[0])] or fitting
    sheets = [(name, rows, found) for name, rows, found in sheets if layout.has_choices(found[0])] or sheets
    most = max((len(found[1]) for _, _, found in sheets), default=0)
    if len(alike := [name for name, _, found in sheets if len(found[1]) == most]) > 1:
        raise source.refuse(f"The sheets {series(map(quoted, alike))} each hold such a table. Send one at a time.")
    for name, rows, found in sheets:
        notes = [f"Only the sheet {quoted(name)} was read."] if len(fitting) > 1 else []
        below, whole = partial(_sheet_batches, rows, found[2]), partial(_sheet_batches, rows, 0)
        others = [sheet for sheet in every if sheet.name != name]
        yield FileTable(source, *found, below, notes=notes, whole=whole, other_sheets=others)


def _sheet_batches(rows: Rows, skip: int) -> Generator[Batch]:
    remaining, first = islice(rows(), skip, None), skip + 1
    while batch := list(islice(remaining, ROWS_IN_A_BATCH)):
        yield Batch(range(first, first + len(batch)), batch)
        first += len(batch)
