"""The few things that the audit does to columns.

A row's first fault is kept in `fault`, with its field in `fault_field`, and later stages pass such a row by.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.cells import EMPTY

IS_SOUND = pl.col("fault").is_null()
PLACES = 12
_MOST_KEPT = 60_000
# The last row of each table, which is all nulls.
_NOT_ASKED = 2**64 - 1
EXACT = pl.Decimal(38, PLACES)


class Kept(dict[tuple[str, ...], pl.DataFrame]):
    """Tables of answers that last from one batch to the next, one for each set of keys and columns."""


def per_distinct(
    rows: pl.DataFrame,
    keys: Sequence[str],
    answer: Callable[..., Sequence[object]],
    columns: Mapping[str, Any],
    *,
    sample: Sequence[str] = (),
    where: pl.Expr = IS_SOUND,
    by_name: bool = False,
    kept: Kept | None = None,
) -> pl.DataFrame:
    """Add the columns that `answer` gives, calling it once for each combination of the keys that is not `kept`.

    It takes the keys, and then the `sample` columns of one row that has them, in order or `by_name`.
    If it raises BadInput, that is the fault. The rows outside `where` get nulls.
    """
    is_asked = rows.select(where).to_series().fill_null(False)
    if rows.is_empty() or not is_asked.any():
        return rows.with_columns(pl.lit(None, kind).alias(name) for name, kind in columns.items())
    schema = {"key": pl.UInt64, **columns, "new_field": pl.String, "new_fault": pl.String}
    kept, name = Kept() if kept is None else kept, (*keys, *columns)
    if name not in kept or kept[name].height > _MOST_KEPT:
        kept[name] = pl.DataFrame([{"key": _NOT_ASKED}], schema)
    # A table is sorted by a 64-bit hash of its keys, which is several times quicker to find than the keys themselves.
    hashes = rows[list(keys)].hash_rows().zip_with(is_asked, kept[name]["key"].tail(1))
    places = kept[name]["key"].search_sorted(hashes)
    if (is_new := kept[name]["key"].gather(places) != hashes).any():
        firsts = is_new.arg_true().gather(hashes.filter(is_new).arg_unique())
        asked = zip(hashes.gather(firsts), rows[[*keys, *sample]][firsts].iter_rows(named=True), strict=True)
        new = [(key, *_answered(answer, values, by_name, len(columns))) for key, values in asked]
        found = pl.DataFrame(list(zip(*new, strict=True)), schema, orient="col")
        kept[name] = pl.concat([kept[name], found]).sort("key")
        places = kept[name]["key"].search_sorted(hashes)
    table = kept[name]
    if table["new_fault"].null_count() < table.height:
        fault, field = (pl.lit(table[each].gather(places)) for each in ("new_fault", "new_field"))
        rows = with_fault(rows, where, fault, field)
    return rows.with_columns(table[each].gather(places) for each in columns)


def _answered(
    answer: Callable[..., Sequence[object]], values: dict[str, object], by_name: bool, width: int
) -> Sequence[object]:
    """The answer's columns, and then the field at fault and its fault."""
    try:
        return *(answer(**values) if by_name else answer(*values.values())), None, None
    except BadInput as error:
        return *[None] * width, *next(iter(error.errors.items()))


def parted(rows: pl.DataFrame, goes_on: pl.Expr) -> tuple[pl.DataFrame, pl.DataFrame]:
    mask = rows.select(goes_on).to_series()
    return (rows, rows.clear()) if mask.all() else (rows.filter(mask), rows.filter(~mask))


def only(rows: pl.DataFrame, where: pl.Expr, costly: pl.Expr) -> pl.Expr:
    """Text that is worked out for some rows alone, and is null for the rest. `pl.when` would work it out for all."""
    numbers = rows.select(where).to_series().arg_true()
    texts = pl.Series([None], dtype=pl.String).new_from_index(0, rows.height)
    if numbers.is_empty():
        return pl.lit(texts)
    some = rows[list(dict.fromkeys(costly.meta.root_names()))][numbers]
    return pl.lit(texts.scatter(numbers, some.select(costly).to_series()))


def with_fault(rows: pl.DataFrame, where: pl.Expr, fault: pl.Expr, field: pl.Expr | None = None) -> pl.DataFrame:
    is_first = IS_SOUND & where
    faults = {"fault": fault, "fault_field": field}
    return rows.with_columns(pl.when(is_first).then(new).otherwise(name).alias(name) for name, new in faults.items())


def with_step(rows: pl.DataFrame, column: str, by: str, steps: Mapping[Any, set[int]]) -> pl.DataFrame:
    """Add `{column}_step`, the last step that a row's value has reached among those of its `by`."""
    name = f"{column}_step"
    owners = [owner for owner, values in steps.items() for _ in values]
    values = [value for values in steps.values() for value in values]
    table = pl.DataFrame({by: owners, name: values}, {by: rows.schema[by], name: pl.Int64}).sort(name)
    asked = rows.select(by, column).with_row_index().filter(pl.col(by).is_in(list(steps))).drop_nulls().sort(column)
    found = asked.join_asof(table, left_on=column, right_on=name, by=by, check_sortedness=False)
    blank = pl.repeat(None, rows.height, dtype=pl.Int64, eager=True)
    return rows.with_columns(blank.scatter(found["index"], found[name]).alias(name))


def is_blank(cell: pl.Expr) -> pl.Expr:
    return cell.str.contains(f"(?i)^(?:{'|'.join(sorted(EMPTY))})$")


def plus(first: pl.Expr, second: pl.Expr, sign: int = 1) -> pl.Expr:
    """The exact sum or difference of two numbers in text, to as many places as the longer has."""
    total = first.cast(EXACT) + second.cast(EXACT) if sign > 0 else first.cast(EXACT) - second.cast(EXACT)
    places = pl.max_horizontal(_places(first), _places(second)).clip(0, PLACES)
    # The space keeps the count of characters to drop above zero.
    return (total.cast(pl.String) + " ").str.head(places - PLACES - 1).str.strip_suffix(".")


def _places(number: pl.Expr) -> pl.Expr:
    point = number.str.find(".", literal=True).cast(pl.Int64)
    return (number.str.len_bytes().cast(pl.Int64) - point - 1).fill_null(0)
