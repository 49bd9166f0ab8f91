"""The trade files of one audit, and the one set of columns under which their rows are reported."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import polars as pl

from eligibility.engine.market.prose import counted, series, unique
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source, Unreadable

from .layouts import open_trades
from .results import COLUMNS
from .trades import TradeFile, Trades

# An earlier audit's results are replaced, and not repeated.
_OWN_COLUMNS = (*COLUMNS, "assumptions", "file")


class FileSet:
    """Raises Unreadable if no file can be read. Any other that cannot is in `refused`."""

    def __init__(self, sources: Sequence[Source], options: Options) -> None:
        self.files: list[TradeFile] = []
        self.refused: list[Unreadable] = []
        for source in sources:
            try:
                file = open_trades(source, options)
            except Unreadable as error:
                self.refused.append(error)
                continue
            # An open file holds its first rows, so each of several is opened again when its turn comes.
            file = replace(file, batches=partial(_batches, source, options)) if len(sources) > 1 else file
            self.files.append(replace(file, also_read=(*file.also_read, *_earlier_results(file))))
        if not self.files:
            raise self.refused[0]
        self._columns = list(dict.fromkeys(column for file in self.files for column in _columns_of(file)))

    @property
    def as_one(self) -> TradeFile:
        """What the reports say of the files together. It has every column of any of them."""
        first = self.files[0]
        header = [name for name, _ in self._columns]
        if len(self.files) + len(self.refused) == 1:
            return replace(first, header=header)
        return replace(
            first,
            source=replace(first.source, name=counted(len(self.files) + len(self.refused), "file")),
            layout=series(unique(file.layout for file in self.files)),
            header=header,
            columns={field: name for file in reversed(self.files) for field, name in file.columns.items()},
        )

    def cells(self, file: TradeFile, cells: pl.DataFrame) -> pl.DataFrame:
        """Some rows of one file, under the columns of all."""
        own = _columns_of(file)
        columns = (cells[:, own[column]] if column in own else pl.repeat("", cells.height) for column in self._columns)
        return cells.select(column.alias(str(place)) for place, column in enumerate(columns))


def _batches(source: Source, options: Options) -> Iterator[Trades]:
    return open_trades(source, options).batches()


def _earlier_results(file: TradeFile) -> list[str]:
    header = list(file.header)
    start = header.index("verdict") if "verdict" in header else len(header)
    is_ours = tuple(header[start : start + 4]) == COLUMNS[:4]
    return [name for name in header[start:] if is_ours and name in _OWN_COLUMNS]


def _columns_of(file: TradeFile) -> dict[tuple[str, int], int]:
    """Each column's place, by its heading and by how many before it have that heading."""
    seen: Counter[str] = Counter()
    places, earlier = {}, _earlier_results(file)
    start = list(file.header).index("verdict") if earlier else len(file.header)
    for place, name in enumerate(file.header):
        if place < start or name not in earlier:
            places[name, seen[name]] = place
            seen[name] += 1
    return places
