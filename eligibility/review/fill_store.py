"""A review's fills, held on disk in parts, so that memory does not grow with the files."""

from collections.abc import Iterator
from itertools import count
from pathlib import Path

import polars as pl

from eligibility.tabular.source import MEGABYTE

_INPUT_IN_A_PART = 10 * MEGABYTE


class FillStore:
    """All of one owner's fills on one trade date are in the same part, wherever they stood in the files."""

    def __init__(self, folder: Path, input_size: int) -> None:
        self._folder, self._numbers = folder, count()
        self._paths: list[list[Path]] = [[] for _ in range(input_size // _INPUT_IN_A_PART + 1)]

    def add(self, fills: pl.DataFrame) -> None:
        parts = fills.with_columns(part=self._part_of(fills)).partition_by("part", as_dict=True, include_key=False)
        for (number,), part in parts.items():
            part.write_parquet(path := self._folder / str(next(self._numbers)), compression="lz4", statistics=False)
            self._paths[number].append(path)

    def parts(self) -> Iterator[pl.DataFrame]:
        return (pl.read_parquet(paths, glob=False) for paths in self._paths if paths)

    def of(self, days: pl.DataFrame) -> pl.DataFrame:
        """The fills of each `owner` and `day`, of which there must be some."""
        parts = (pl.scan_parquet(self._paths[number], glob=False) for number in self._part_of(days).unique())
        return pl.concat(part.join(days.lazy(), on=["owner", "day"], how="semi").collect() for part in parts)

    def _part_of(self, rows: pl.DataFrame) -> pl.Series:
        return rows.select("owner", "day").hash_rows() % len(self._paths)
